//! The registers that decide how a picture looks, so that two inits can be compared.

use std::collections::BTreeMap;

/// Settings with their values. A flag is 0 or 1.
///
/// Where RAM is laid out and how the pointer moves are in the RAM map instead. A setting whose
/// reset value the model does not know is missing until it is set.
pub type Settings = BTreeMap<Setting, u32>;

/// A setting, by its name. Those that several models or the compiler speak of are constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Setting(pub &'static str);

impl Setting {
    /// The display is on.
    pub const ON: Self = Self("display on");
    /// Every dot is driven, whatever the RAM holds.
    pub const ALL_DOTS_ON: Self = Self("all dots on");
    /// Dots are inverted.
    pub const INVERSE: Self = Self("inverse");
    /// The bits that show the cursor and make it blink.
    pub const CURSOR: Self = Self("cursor");
    /// How far the picture is shifted sideways.
    pub const SHIFT: Self = Self("shift");
    /// How layers are combined.
    pub const COMBINE: Self = Self("combination of layers");
    /// The ROM's characters are replaced.
    pub const EXTERNAL_GLYPHS: Self = Self("external glyphs");
    /// The segments are reversed.
    pub const SEGMENTS: Self = Self("segment direction");
    /// The commons are reversed.
    pub const COMMONS: Self = Self("common direction");
    /// The RAM line at which the scan starts.
    pub const START_LINE: Self = Self("start line");
    /// The operand of an OLED's D3.
    pub const DISPLAY_OFFSET: Self = Self("display offset");
    /// The rows that are scanned.
    pub const DUTY: Self = Self("duty");
    /// An HD44780 has two lines.
    pub const TWO_LINES: Self = Self("two lines");
    /// An HD44780 has its tall font.
    pub const TALL_FONT: Self = Self("tall font");
    /// An OLED's commons alternate.
    pub const COM_PINS: Self = Self("alternating common pins");
    /// An OLED's left and right commons are swapped.
    pub const COM_SWAP: Self = Self("swapped common pins");
    /// The contrast, volume or Vop.
    pub const CONTRAST: Self = Self("contrast");
    /// The chip's code for the bias.
    pub const BIAS: Self = Self("bias");
    /// The chip's code for the regulator's gain.
    pub const RESISTOR_RATIO: Self = Self("resistor ratio");
    /// A bit for each supply circuit that runs.
    pub const POWER: Self = Self("supply circuits");
    /// The booster's factor.
    pub const BOOSTER: Self = Self("booster");
    /// The chip's code for the pump's voltage, while the pump runs.
    pub const PUMP_LEVEL: Self = Self("pump voltage");
    /// The operand of a Solomon chip's AD.
    pub const REFERENCE: Self = Self("reference current");
    /// The high nibble of an OLED's D5.
    pub const CLOCK_FREQUENCY: Self = Self("clock frequency");
    /// What an OLED's clock is divided by.
    pub const CLOCK_DIVIDER: Self = Self("clock divider");
    /// The operand of an OLED's D9.
    pub const PRECHARGE: Self = Self("precharge");
    /// The operand of an OLED's DB.
    pub const VCOM_LEVEL: Self = Self("VCOM level");
    /// The chip's code for how the voltage follows the temperature.
    pub const TEMPERATURE: Self = Self("temperature coefficient");
}
