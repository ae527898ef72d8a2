//! Which commons the glass is wired to, and the scan that reaches them.

use lcd_input::{Diagnostic, Severity};

use super::chips::{Commons, Variant};
use super::command::{ComPins, Rows, Sh1107};
use crate::command::Script;
use crate::controller::Draft;
use crate::controller::pages::{Direction, LINES, Lines};
use crate::controller::scan::{Outputs, Scan};

/// Of an SH1107.
const TALL_LINES: u16 = 128;

#[derive(Clone, Copy, Debug)]
pub(super) struct Panel {
    pub scan: Scan,
    /// The commons that are scanned.
    scanned: u8,
    offset: u8,
    start_line: u8,
    /// The layout, and whether left and right are swapped, on a chip that has the choice.
    pins: Option<(ComPins, bool)>,
}

impl Panel {
    pub fn read(draft: &mut Draft<'_>, variant: &Variant) -> Self {
        match variant.commons {
            Commons::Rows => Self::with_scanned_rows(draft, variant),
            Commons::Columns => Self::with_scanned_columns(draft, variant.columns),
        }
    }

    fn with_scanned_rows(draft: &mut Draft<'_>, variant: &Variant) -> Self {
        let Variant { columns, fewest_rows, .. } = *variant;
        let [width, height] = draft.size;
        let outputs = Outputs {
            columns,
            commons: LINES,
            columns_wrap: false,
            usual_offset: (columns - width) / 2,
            upright: [Direction::Reversed; 2],
        };
        let scan = Scan::read(draft, outputs);
        let usual = if height > 32 { ComPins::Alternating } else { ComPins::Sequential };
        let layout = draft.keys.get("com_pins").unwrap_or(usual);
        let swap = draft.keys.get("com_swap").unwrap_or(false);
        draft.fact("com_pins", layout.word());
        draft.fact("com_swap", swap);

        let duty = duty(draft, height, LINES).unwrap_or(height);
        // Some chips cannot scan so few rows. From the far end, the spare ones come first.
        let scanned = duty.max(fewest_rows);
        let spare = if scan.commons == Direction::Reversed { scanned - duty } else { 0 };
        Self {
            scan,
            scanned: scanned as u8,
            offset: scan.offset(height, duty),
            start_line: ((LINES - spare) % LINES) as u8,
            pins: Some((layout, swap)),
        }
    }

    fn with_scanned_columns(draft: &mut Draft<'_>, columns: u16) -> Self {
        let [width, height] = draft.size;
        // A module that places the scan does so to have its picture at the start of RAM.
        let places_scan = draft.keys.has("row_offset") || draft.keys.has("duty");
        let outputs = Outputs {
            columns,
            commons: columns,
            columns_wrap: true,
            usual_offset: if places_scan { 0 } else { (columns - width) / 2 },
            upright: [Direction::Normal; 2],
        };
        let mut scan = Scan::read(draft, outputs);
        // Turned, such a glass would start in the middle of a page.
        if !height.is_multiple_of(8) {
            scan = scan.upright();
        }
        draft.fact_in("first_page", 0..=(TALL_LINES - height) / 8);
        let duty = duty(draft, width, columns).unwrap_or(columns);
        // The columns in front of the glass are scanned too, at one end or the other.
        let offset = scan.offset(width + 2 * scan.column_offset, duty);
        Self { scan, scanned: duty as u8, offset, start_line: 0, pins: None }
    }

    /// Sets the length of the scan, and where it lies.
    pub fn place(&self, script: Script) -> Script {
        match self.pins {
            Some((layout, swap)) => script.send([
                Rows::Multiplex(self.scanned),
                Rows::DisplayOffset(self.offset),
                Rows::ComPins { layout, swap },
            ]),
            None => {
                script.send([Sh1107::Multiplex(self.scanned), Sh1107::DisplayOffset(self.offset)])
            }
        }
    }

    /// Sets its directions, and where in RAM it starts.
    pub fn aim(&self, script: Script) -> Script {
        let script = script.send(self.scan.directions());
        match self.pins {
            Some(_) => script.send([Lines::StartLine(self.start_line)]),
            None => script.send([Sh1107::StartLine(self.start_line)]),
        }
    }
}

/// Reads the commons that are scanned, of which `least` are on the glass.
fn duty(draft: &mut Draft<'_>, least: u16, most: u16) -> Option<u16> {
    draft.judged.push("duty");
    let duty = draft.keys.get_in("duty", 1..=512_u16)?;
    // Stored module files may hold any figure here, so this is no error.
    if !(least..=most).contains(&duty.value) {
        let title = format!("this glass cannot be scanned at a duty of 1/{}", duty.value);
        let warning = Diagnostic::new(Severity::Warning, title).with_rule("wrong-duty");
        let warning = warning.at(&duty.place, "").note("the key has no effect");
        draft.keys.cx.report(warning.help(format!("use {least} to {most}, or leave it out")));
        return None;
    }
    draft.fact("scan_rows", duty.value);
    Some(duty.value)
}
