//! What the SSD1306 and SH1106 share: the row scan, the analogue settings and the buses.

use lcd_runtime::bus::{Interface, Timing};

use super::pages::{self, CONTRAST, Direction, PAGE, Scan, Shared};
use super::{State, sequence, summary};
use crate::bus::BusKind;
use crate::command::Script;
use crate::command::table::{Instruction, choices, commands, flag, opcodes};
use crate::control::Control;
use crate::controller::{Draft, Polarity};
use crate::surface::Surface;

pub(super) const BUSES: &[BusKind] =
    &[BusKind::I2c, BusKind::Spi, BusKind::Parallel8080, BusKind::Parallel6800];

/// Most I2C boards have no reset pin but a capacitor, which is slow to let go of the chip.
const RESET_WAIT_US: u32 = 10_000;
/// On I2C a change between commands and data costs the address and a control byte.
const I2C_SWITCH_COST: u8 = 2;
const FEWEST_ROWS: u8 = 16;

choices! {
    /// How the rows of the glass are shared out among the common pins.
    ComPins { "sequential" => Sequential = 0, "alternating" => Alternating = 0x10 }
}

choices! {
    /// Where the panel's high voltage comes from.
    Power { "internal" => Internal = 1, "external" => External = 0 }
}

commands! {
    /// The commands that both OLED controllers have, beside those of [`Shared`].
    Common {
        /// `B0` to `B7`.
        Page(page: u8 [0..=7]) => opcodes([PAGE + page]);
        /// `81`: the segment current.
        Contrast(level: u8) => opcodes([CONTRAST, level]);
        /// `A8`: the rows that are scanned. One less is sent.
        Multiplex(rows: u8 [1..=64]) => opcodes([0xA8, rows - 1]);
        /// `D3`: the common output at which the scan starts.
        DisplayOffset(rows: u8 [0..=63]) => opcodes([0xD3, rows]);
        /// `D5`: the oscillator's setting, and what it is divided by.
        Clock { frequency: u8 [0..=15], divider: u8 [1..=16] = 1 } =>
            opcodes([0xD5, 16 * frequency + (divider - 1)]);
        /// `D9`: the two phases, in clock periods.
        Precharge { first: u8 [1..=15], second: u8 [1..=15] } => opcodes([0xD9, 16 * second + first]);
        /// `DA`.
        ComPins { layout: ComPins, swap: bool = false } =>
            opcodes([0xDA, 0x02 | layout as u8 | flag(swap, 0x20)]);
        /// `DB`: the voltage of the rows that are not selected, as the chip's own code.
        VcomLevel(code: u8) => opcodes([0xDB, code]);
    }
}

/// What sets one of the chips apart.
pub(super) struct Variant {
    pub columns: u16,
    /// The values after a reset.
    pub contrast: u8,
    pub frequency: u8,
    pub vcom_level: u8,
    pub cycle_ns: u32,
    pub spi_clock_hz: u32,
    pub reset_pulse_ns: u32,
}

/// An OLED panel on either chip.
#[derive(Debug)]
pub(super) struct Oled {
    pub size: [u16; 2],
    /// Whether the chip makes the panel's voltage.
    pub has_converter: bool,
    scan: Scan,
    start_line: u8,
    settings: Vec<Common>,
    contrast: u8,
    switch_cost: u8,
}

impl Oled {
    pub fn read(draft: &mut Draft<'_>, variant: &Variant) -> Self {
        let timing = Timing::new()
            .with_cycle_ns(variant.cycle_ns)
            .with_strobe_ns(variant.cycle_ns / 2)
            .with_data_setup_ns(80)
            .with_data_hold_ns(30)
            .with_read_access_ns(variant.cycle_ns / 2)
            .with_read_release_ns(140);
        draft.interface = Interface::new()
            .with_timing(timing)
            .with_reset_pulse_ns(variant.reset_pulse_ns)
            .with_spi_clock_hz(variant.spi_clock_hz)
            .with_i2c_clock_hz(400_000)
            .with_data_prefix(0x40);
        draft.usual_polarity = Polarity::Negative;

        let (size @ [width, height], keys) = (draft.size, draft.keys);
        let centred = (variant.columns - width) / 2;
        let scan = Scan::read(draft, variant.columns, centred, [Direction::Reversed; 2]);
        let usual = if height > 32 { ComPins::Alternating } else { ComPins::Sequential };
        let layout = keys.get("com_pins").unwrap_or(usual);
        let swap = keys.get("com_swap").unwrap_or(false);
        let power = keys.get("power").unwrap_or(Power::Internal);
        draft.fact("com_pins", layout.word());
        draft.fact("com_swap", swap);
        draft.fact("power", power.word());

        let rows = (height as u8).max(FEWEST_ROWS);
        let contrast = draft.number("contrast", 0..=u8::MAX).unwrap_or(variant.contrast);
        let settings = vec![
            Common::Clock { frequency: variant.frequency, divider: 1 },
            Common::Multiplex(rows),
            Common::DisplayOffset(0),
            Common::ComPins { layout, swap },
            Common::Contrast(contrast),
            Common::Precharge { first: 2, second: 2 },
            Common::VcomLevel(variant.vcom_level),
        ];
        Self {
            size,
            has_converter: power == Power::Internal,
            scan,
            start_line: scan.start_line(rows.into(), scan.commons == Direction::Reversed),
            settings,
            contrast,
            switch_cost: if draft.bus == BusKind::I2c { I2C_SWITCH_COST } else { 0 },
        }
    }

    /// The init, with the chip's `own` commands. None that is ever sent has more than `operands`.
    pub fn init<I: Instruction>(&self, operands: usize, own: Vec<I>) -> Script {
        // A command that was cut short takes the no-operations as its operands.
        Script::after_reset(RESET_WAIT_US)
            .send(vec![Shared::Nop; operands])
            .send([Shared::DisplayOff])
            .send(own)
            .send(self.settings.iter().cloned())
            .send(self.scan.directions())
            .send([
                Shared::StartLine(self.start_line),
                Shared::AllDotsOn(false),
                Shared::Invert(false),
            ])
            .clear_ram()
            .send([Shared::DisplayOn])
    }

    /// `surface`, with the costs of this module's bus.
    pub fn on_bus(&self, surface: Surface) -> Surface {
        Surface { switch_cost: self.switch_cost, ..surface }
    }

    /// `converter` gives the command that switches the chip's own supply on or off.
    pub fn controls<I: Instruction>(
        &self,
        state: &State<'_>,
        converter: fn(bool) -> I,
    ) -> Vec<Control> {
        let supply = |on| if self.has_converter { converter(on).encode() } else { Vec::new() };
        let mut controls = vec![
            sequence(
                "sleep",
                summary::SLEEP,
                [Shared::DisplayOff.encode(), supply(false)].concat(),
            ),
            sequence("wake", summary::WAKE, [supply(true), Shared::DisplayOn.encode()].concat()),
        ];
        controls.extend(pages::controls(state, u8::MAX.into(), self.contrast));
        controls
    }
}
