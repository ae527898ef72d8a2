//! Where the glass of a page-addressed controller is wired, and which way up.

use lcd_input::{Diagnostic, FromValue};
use lcd_runtime::format::Rotation;

use super::Draft;
use super::pages::{Direction, Shared};

/// A chip's outputs, and how they are wired where a module does not say.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outputs {
    /// Of RAM.
    pub columns: u16,
    pub commons: u16,
    /// Whether the glass may go on from the last column to the first.
    pub columns_wrap: bool,
    pub usual_offset: u16,
    /// Of the segments and of the commons.
    pub upright: [Direction; 2],
}

/// How the glass is connected to the outputs, and so how it has to be scanned.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scan {
    pub size: [u16; 2],
    pub segments: Direction,
    pub commons: Direction,
    /// Whether those directions turn the picture by half a turn.
    turned: bool,
    pub column_offset: u16,
    /// The start line or display offset that an upright picture needs.
    pub row_offset: u16,
    /// The outputs after which the scan wraps.
    period: u16,
}

impl Scan {
    /// Reads `column_offset`, `row_offset`, `upright_segments` and `upright_commons`.
    pub fn read(draft: &mut Draft<'_>, outputs: Outputs) -> Self {
        let Outputs { columns, usual_offset, upright, .. } = outputs;
        let (width, keys) = (draft.size[0], draft.keys);
        let most = if outputs.columns_wrap { columns - 1 } else { columns - width };
        // An offset that only pushes the glass out of RAM gets a message of its own.
        let is_offset = |typed| !outputs.columns_wrap && u16::from_value(typed).is_ok();
        let readable =
            if keys.value("column_offset").is_some_and(is_offset) { u16::MAX } else { most };
        let typed = keys.get_in("column_offset", 0..=readable);
        if let Some(typed) = typed.as_ref().filter(|typed| typed.value > most) {
            let (chip, end) =
                (draft.controller.title(), u32::from(typed.value) + u32::from(width) - 1);
            let label = format!(
                "{width} columns from here end at {end}, but the {chip} ends at {}",
                columns - 1
            );
            let help = match most {
                0 => "use an offset of 0".to_owned(),
                _ => format!(
                    "use an offset from 0 to {most}; a centred {width}-column panel uses {}",
                    most / 2
                ),
            };
            let error = Diagnostic::error("the panel does not fit in the controller's RAM");
            let error = error.at(&typed.place, label).help(help);
            keys.cx.report(draft.place("width").iter().fold(error, |e, at| e.at(at, "the width")));
        }
        let column_offset = typed.map_or(usual_offset, |typed| typed.value).min(most);
        draft.fact("column_offset", column_offset);
        let row_offset = draft.fact_in("row_offset", 0..=outputs.commons - 1).unwrap_or(0);
        let segments = keys.get("upright_segments").unwrap_or(upright[0]);
        let commons = keys.get("upright_commons").unwrap_or(upright[1]);
        draft.fact("upright_segments", segments.word());
        draft.fact("upright_commons", commons.word());
        let turned = draft.rotation == Rotation::Half;
        let (segments, commons) = (segments.flipped(turned), commons.flipped(turned));
        let (size, period) = (draft.size, outputs.commons);
        Self { size, segments, commons, turned, column_offset, row_offset, period }
    }

    /// The same glass, scanned so that the picture is not turned.
    pub fn upright(self) -> Self {
        let [segments, commons] = [self.segments, self.commons].map(|it| it.flipped(self.turned));
        Self { segments, commons, turned: false, ..self }
    }

    /// The start line or display offset that puts the start of RAM at the edge of the glass, when
    /// the glass takes `used` of the `scanned` commons. Turned, the scan comes from the far end.
    pub fn offset(&self, used: u16, scanned: u16) -> u8 {
        let turned = i32::from(used) - i32::from(scanned) - i32::from(self.row_offset);
        if self.turned {
            turned.rem_euclid(self.period.into()) as u8
        } else {
            self.row_offset as u8
        }
    }

    pub fn directions(&self) -> [Shared; 2] {
        [Shared::SegmentDirection(self.segments), Shared::CommonDirection(self.commons)]
    }
}
