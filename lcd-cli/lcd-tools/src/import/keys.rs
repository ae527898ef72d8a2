//! Which module key may give a setting its value. The model says whether it does.

use lcd_sim::settings::Setting;

use super::module_file::{FIRST_COLUMN, FIRST_PAGE};

/// The values of a key that are worth trying.
#[derive(Clone, Copy, Debug)]
enum Values {
    /// The setting's own.
    Same,
    /// The setting's own, and then every number below this: a turned scan counts from the far end.
    Below(u32),
    /// The setting's two nibbles, the low one first.
    Nibbles,
    Hexadecimal,
    OneOf(&'static [&'static str]),
}

/// A key, and a setting that it decides on some controller.
#[derive(Clone, Copy, Debug)]
pub(super) struct Key {
    pub name: &'static str,
    pub setting: Setting,
    values: Values,
}

impl Key {
    /// In TOML, the likeliest first.
    pub fn values_for(&self, wanted: u32) -> Vec<String> {
        match self.values {
            Values::Same => vec![wanted.to_string()],
            Values::Below(end) => {
                [wanted].into_iter().chain(0..end).map(|n| n.to_string()).collect()
            }
            Values::Nibbles => vec![format!("[{}, {}]", wanted & 0x0F, wanted >> 4)],
            Values::Hexadecimal => vec![format!("{wanted:#04X}")],
            Values::OneOf(values) => values.iter().map(|&value| value.to_owned()).collect(),
        }
    }
}

const fn key(name: &'static str, setting: Setting, values: Values) -> Key {
    Key { name, setting, values }
}

const DIRECTIONS: Values = Values::OneOf(&["\"normal\"", "\"reversed\""]);
const FLAGS: Values = Values::OneOf(&["true", "false"]);
const LAYOUTS: Values = Values::OneOf(&["\"sequential\"", "\"alternating\""]);
const POWERS: Values =
    Values::OneOf(&["\"internal\"", "\"external\"", "\"regulator\"", "\"follower\""]);
const REFERENCES: Values = Values::OneOf(&["\"external\"", "\"internal\"", "\"internal-low\""]);

/// A key comes after those that change its meaning or its default.
pub(super) const KEYS: &[Key] = &[
    key("upright_segments", Setting::SEGMENTS, DIRECTIONS),
    key("upright_commons", Setting::COMMONS, DIRECTIONS),
    key("duty", Setting::DUTY, Values::Same),
    key("first_page", FIRST_PAGE, Values::Below(16)),
    key("column_offset", FIRST_COLUMN, Values::Below(132)),
    key("row_offset", Setting::DISPLAY_OFFSET, Values::Below(128)),
    key("row_offset", Setting::START_LINE, Values::Below(64)),
    key("com_pins", Setting::COM_PINS, LAYOUTS),
    key("com_swap", Setting::COM_SWAP, FLAGS),
    key("split", Setting::TWO_LINES, FLAGS),
    key("font_height", Setting::TALL_FONT, Values::OneOf(&["8", "11"])),
    key("power", Setting::POWER, POWERS),
    key("booster", Setting::BOOSTER, Values::Same),
    key("bias", Setting::BIAS, Values::OneOf(&["9", "7", "8", "6", "5", "4", "10", "11"])),
    key("resistor_ratio", Setting::RESISTOR_RATIO, Values::Same),
    key(
        "pump_volts",
        Setting::PUMP_LEVEL,
        Values::OneOf(&["7.5", "8.5", "9", "6", "6.4", "7.4", "8"]),
    ),
    key("iref", Setting::REFERENCE, REFERENCES),
    key("contrast", Setting::CONTRAST, Values::Same),
    key("clock_frequency", Setting::CLOCK_FREQUENCY, Values::Same),
    key("clock_divider", Setting::CLOCK_DIVIDER, Values::Same),
    key("precharge", Setting::PRECHARGE, Values::Nibbles),
    key("vcom_level", Setting::VCOM_LEVEL, Values::Hexadecimal),
    key("temperature_coefficient", Setting::TEMPERATURE, Values::Same),
];
