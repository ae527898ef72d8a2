//! What an init has done so far, as a controller needs to know it.

use lcd_sim::Transfer;
use lcd_sim::ram_map::{GraphicsArea, RamMap, TextArea};

/// The model's RAM map, and the transfers that led to it.
pub(crate) struct State<'a> {
    pub map: RamMap,
    pub sent: &'a [Transfer],
    pub purpose: Purpose,
    /// Whether the user gave a start line or a display offset by name, and not as pasted bytes.
    pub names_scan_start: bool,
}

/// What the layers of RAM are wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Only the layers that are switched on count, and only whole character cells.
    Drawing,
    /// Layers are cleared before they are switched on, and so are cells that the edge cuts.
    Clearing,
}

impl State<'_> {
    /// The pages by which assets move, to make up for a scan that starts in the wrong place.
    ///
    /// A vendor's bytes hold the start line that their glass needs, so making up for those would
    /// undo them. A named one was written for this compiler.
    pub fn followed_pages(&self) -> u16 {
        let area = self.map.graphics.as_ref().filter(|_| self.names_scan_start);
        let area = area.filter(|area| area.scan_error == area.first_line);
        let line = area.map_or(0, |area| area.first_line as u16);
        if line.is_multiple_of(8) { line / 8 } else { 0 }
    }

    pub(super) fn graphics(&self) -> Option<&GraphicsArea> {
        self.map.graphics.as_ref().filter(|area| area.shown || self.takes_hidden_layers())
    }

    pub(super) fn text(&self) -> Option<&TextArea> {
        self.map.text.as_ref().filter(|area| area.shown || self.takes_hidden_layers())
    }

    /// An init may leave all layers off, for the firmware to switch on.
    fn takes_hidden_layers(&self) -> bool {
        let graphics = self.map.graphics.iter().map(|area| area.shown);
        let mut shown = graphics.chain(self.map.text.iter().map(|area| area.shown));
        self.purpose == Purpose::Clearing || !shown.any(|shown| shown)
    }

    /// The columns and rows of characters on a glass of `size` dots.
    pub(super) fn cells(&self, [width, height]: [u16; 2], area: &TextArea) -> [u16; 2] {
        [(width, area.cell_width), (height, area.cell_height)].map(|(dots, cell)| {
            let cell = u16::from(cell.max(1));
            if self.purpose == Purpose::Clearing { dots.div_ceil(cell) } else { dots / cell }
        })
    }

    /// The latest command byte that is `wanted`, on a controller whose operands are data.
    pub(super) fn last_opcode(&self, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        self.sent.iter().rev().find_map(|transfer| match *transfer {
            Transfer::Command(opcode) if wanted(opcode) => Some(opcode),
            _ => None,
        })
    }

    /// The operands that the commands which are `wanted` have left in their registers.
    pub(super) fn operands(&self, wanted: impl Fn(u8) -> bool) -> Vec<u8> {
        let (mut operands, mut next) = (Vec::new(), None);
        for transfer in self.sent {
            match (*transfer, &mut next) {
                (Transfer::Command(opcode), _) => next = wanted(opcode).then_some(0),
                (Transfer::Data(byte), Some(index)) => {
                    operands.resize(operands.len().max(*index + 1), 0);
                    operands[*index] = byte;
                    *index += 1;
                }
                _ => {}
            }
        }
        operands
    }
}
