//! What a port expander must put out to work a 4-bit bus.

use super::{Interface, Level, Select};

/// Which of a PCF8574's pins go where. Boards that look alike differ in this.
///
/// | Wiring | RS | R/W | E | DB4-DB7 | Backlight |
/// |---|---|---|---|---|---|
/// | `Common` | P0 | P1 | P2 | P4-P7 | P3, on when high |
/// | `RobotArduino` | P0 | P1 | P2 | P4-P7 | P3, on when low |
/// | `Mjkdz` | P6 | P5 | P4 | P0-P3 | P7, on when low |
/// | `Lcdxio` | P4 | P5 | P6 | P0-P3 | P7, on when low |
///
/// On a 40x4 module, R/W is grounded and its pin drives the second enable line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BackpackWiring {
    /// YwRobot, DFRobot, SainSmart, Funduino and most unmarked boards.
    #[default]
    Common,
    /// Robot Arduino LCM1602.
    RobotArduino,
    /// mjkdz and GY-I2CLCD.
    Mjkdz,
    /// ElectroFun LCDXIO.
    Lcdxio,
}

/// Whether the backlight is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Backlight {
    /// Dark.
    Off,
    /// Lit.
    On,
}

/// A wiring as bit masks.
#[derive(Debug)]
pub(super) struct Masks {
    select: u8,
    read: u8,
    enable: u8,
    data_shift: u8,
    backlight: u8,
    /// The backlight bit when it is lit.
    lit: u8,
}

impl Masks {
    /// Adafruit's MCP23008 board. It grounds R/W, and GP0 is free to be a second enable line.
    pub const ADAFRUIT: Self =
        Self { select: 0x02, read: 0x01, enable: 0x04, data_shift: 3, backlight: 0x80, lit: 0x80 };
}

impl BackpackWiring {
    #[inline(always)]
    pub(super) const fn masks(self) -> Masks {
        let (select, read, enable, data_shift, backlight, lit) = match self {
            Self::Common => (0x01, 0x02, 0x04, 4, 0x08, 0x08),
            Self::RobotArduino => (0x01, 0x02, 0x04, 4, 0x08, 0),
            Self::Mjkdz => (0x40, 0x20, 0x10, 0, 0x80, 0),
            Self::Lcdxio => (0x10, 0x20, 0x40, 0, 0x80, 0),
        };
        Masks { select, read, enable, data_shift, backlight, lit }
    }
}

/// The state of the expander's outputs, and the time still owed to the controller.
#[derive(Debug)]
pub(super) struct Expander {
    masks: Masks,
    /// The backlight bit, which every write must repeat.
    light: u8,
    /// The enable lines of the addressed chips.
    enables: u8,
    /// The latest outputs without the backlight bit; unknown at first and after a failure.
    pub outputs: Option<u8>,
    pub owed_ns: u32,
}

impl Expander {
    #[inline(always)]
    pub const fn new(masks: Masks) -> Self {
        Self { light: masks.lit, enables: masks.enable, masks, outputs: None, owed_ns: 0 }
    }

    pub fn address(&mut self, interface: &Interface, chips: u8) {
        if interface.chips() > 1 {
            let first = if chips & 1 != 0 { self.masks.enable } else { 0 };
            let second = if chips & 2 != 0 { self.masks.read } else { 0 };
            self.enables = first | second;
        }
    }

    pub fn set_backlight(&mut self, backlight: Backlight) {
        self.light = match backlight {
            Backlight::On => self.masks.lit,
            Backlight::Off => self.masks.lit ^ self.masks.backlight,
        };
    }

    /// A write that starts no strobe.
    ///
    /// A PCF8574 powers up with every pin high, so the first write lowers only the enable lines.
    pub fn rest(&mut self, interface: &Interface) -> u8 {
        let second = if interface.chips() > 1 { self.masks.read } else { 0 };
        let outputs = self.outputs.unwrap_or(!self.masks.backlight);
        self.put(interface, outputs & !(self.masks.enable | second))
    }

    /// The next write for `nibble`, or `None` once it is latched. `strobed` starts as false.
    pub fn next(
        &mut self,
        interface: &Interface,
        select: Select,
        nibble: u8,
        strobed: &mut bool,
    ) -> Option<u8> {
        let Some(outputs) = self.outputs else { return Some(self.rest(interface)) };
        let rs = if interface.level(select) == Level::High { self.masks.select } else { 0 };
        let lines = rs | (nibble & 0x0F).wrapping_shl(self.masks.data_shift.into());
        let control = self.masks.select | self.masks.read | self.masks.enable;
        if *strobed {
            return (outputs != lines).then(|| self.put(interface, lines));
        }
        // RS and R/W must settle before E rises, and the chip must be ready by then.
        *strobed = outputs & control == rs && self.owed_ns <= interface.i2c_byte_ns();
        Some(self.put(interface, if *strobed { lines | self.enables } else { lines }))
    }

    fn put(&mut self, interface: &Interface, outputs: u8) -> u8 {
        self.outputs = Some(outputs);
        self.owed_ns = self.owed_ns.saturating_sub(interface.i2c_byte_ns().max(1));
        outputs | self.light
    }
}
