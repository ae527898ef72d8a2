//! What sets each chip of the family apart.

use lcd_runtime::Select;

use super::{RULES, St7565};
use crate::model::Controller;
use crate::port::Nibbles;

pub(crate) static ST7565: Controller = Controller { rules: RULES, ..FAMILY };

/// What the chips that copy the ST7565 start from.
const FAMILY: Controller = Controller {
    names: &["st7565", "st7565s", "st7565p", "st7565r", "splc502"],
    facts: &[
        "booster",
        "booster_command",
        "booster_limit",
        "drive_max",
        "drive_min",
        "irs",
        "power",
        "row_offset",
    ],
    rules: &[],
    nibbles: Nibbles::No,
    command_high: false,
    status_select: Select::Command,
    build: |hardware| St7565::build(hardware, &ST7565_CHIP),
};

pub(crate) static KS0713: Controller = Controller {
    names: &["ks0713"],
    build: |hardware| St7565::build(hardware, &Variant { booster: Booster::Absent, ..ST7565_CHIP }),
    ..FAMILY
};

pub(crate) static NT7534: Controller = Controller {
    names: &["nt7534"],
    build: |hardware| {
        St7565::build(hardware, &Variant { extras: Extras::PartialDisplay, ..ST7565_CHIP })
    },
    ..FAMILY
};

const ST7565_CHIP: Variant = Variant {
    reference_volts: 2.1,
    ratios: [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5],
    reset_ratio: None,
    max_volts: None,
    booster: Booster::Ratios([Some(4), Some(5), None, Some(6)]),
    extras: Extras::Indicator,
    needs_reset: true,
    reset_wait_us: (0, 1000),
};

pub(crate) static ST7567: Controller = Controller {
    names: &["st7567", "st7567s"],
    build: |hardware| St7565::build(hardware, &ST7567_CHIP),
    ..FAMILY
};

pub(crate) static ST7567A: Controller = Controller {
    names: &["st7567a"],
    build: |hardware| {
        St7565::build(hardware, &Variant { extras: Extras::ExtensionSet, ..ST7567_CHIP })
    },
    ..FAMILY
};

const ST7567_CHIP: Variant = Variant {
    reset_ratio: Some(4),
    booster: Booster::Unconfirmed,
    extras: Extras::Unconfirmed,
    needs_reset: false,
    ..ST7565_CHIP
};

pub(crate) static UC1701: Controller = Controller {
    names: &["uc1701", "uc1701x"],
    build: |hardware| St7565::build(hardware, &UC1701_CHIP),
    ..FAMILY
};

const UC1701_CHIP: Variant = Variant {
    reference_volts: 1.68,
    ratios: [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143],
    reset_ratio: Some(4),
    max_volts: Some(11.5),
    booster: Booster::Ignored,
    extras: Extras::AdvancedControl,
    needs_reset: false,
    reset_wait_us: (1000, 5000),
};

/// What sets one chip of the family apart.
#[derive(Debug)]
pub(super) struct Variant {
    pub reference_volts: f64,
    /// The regulator's gain for commands 20 to 27.
    pub ratios: [f64; 8],
    pub reset_ratio: Option<u8>,
    pub max_volts: Option<f64>,
    pub booster: Booster,
    pub extras: Extras,
    pub needs_reset: bool,
    /// The least and the safe wait after a reset pulse.
    pub reset_wait_us: (u32, u32),
}

/// The commands that not every chip of the family has.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Extras {
    /// AC and AD.
    Indicator,
    /// Those, and FA.
    AdvancedControl,
    /// Revisions differ, and not all are known, so none of those commands is an error.
    Unconfirmed,
    /// As that, but FF and FE are known to enter and leave an extension set.
    ExtensionSet,
    /// AC and AD, and commands for partial display, line inversion and the clocks.
    PartialDisplay,
}

impl Extras {
    pub fn is_unconfirmed(&self) -> bool {
        matches!(self, Self::Unconfirmed | Self::ExtensionSet)
    }
}

/// What F8 does.
#[derive(Debug)]
pub(super) enum Booster {
    /// It picks the highest factor, by operands 0 to 3.
    Ratios([Option<u8>; 4]),
    /// It is believed to pick 4x or 5x, which is too little to base an error on.
    Unconfirmed,
    Ignored,
    /// The chip lacks the command.
    Absent,
}
