//! Small words that definitions and assets share.

use lcd_input::keywords;
use lcd_runtime::format::Rotation;
use lcd_runtime::format::live::ClockFormat;

use crate::native::quarter_turns;

/// Where a text lies in the room that it has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    #[default]
    Left,
    Center,
    Right,
}

keywords!(Align { "left" => Left, "center" => Center, "centre" => Center, "right" => Right });

impl Align {
    /// How many halves of the spare room go before the text.
    pub fn halves_before(self) -> u8 {
        match self {
            Self::Left => 0,
            Self::Center => 1,
            Self::Right => 2,
        }
    }

    /// How many of `spare` cells go before the text.
    pub fn cells_before(self, spare: usize) -> usize {
        spare * usize::from(self.halves_before()) / 2
    }
}

/// What an item does to the dots that it draws. Other dots stay as they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Drives,
    /// As with `invert = true`.
    Clears,
}

/// The way that a bar grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    #[default]
    Right,
    Down,
    Left,
    Up,
}

keywords!(Direction { "right" => Right, "left" => Left, "up" => Up, "down" => Down });

impl Direction {
    /// Whether it is up or down.
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Up | Self::Down)
    }

    /// Whether it runs towards lower coordinates.
    pub fn is_reversed(self) -> bool {
        matches!(self, Self::Up | Self::Left)
    }

    /// Turned clockwise.
    pub fn turned(self, rotation: Rotation) -> Self {
        let next = |direction, _| match direction {
            Self::Right => Self::Down,
            Self::Down => Self::Left,
            Self::Left => Self::Up,
            Self::Up => Self::Right,
        };
        (0..quarter_turns(rotation)).fold(self, next)
    }
}

/// How a chart draws one series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartStyle {
    Line,
    Area,
    Dots,
}

keywords!(ChartStyle { "line" => Line, "area" => Area, "dots" => Dots });

/// What a field does with a text that is wider than it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overflow {
    Refuse,
    Clip,
    Ellipsis,
    Scroll,
    Wrap,
}

keywords!(Overflow {
    "refuse" => Refuse, "clip" => Clip, "ellipsis" => Ellipsis, "scroll" => Scroll, "wrap" => Wrap
});

/// How a field shows a number of seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    pub format: ClockFormat,
    /// The least digits of the first part.
    pub first_digits: u8,
}

impl Clock {
    /// The characters that it takes while its first part has no more digits than that.
    pub fn length(self) -> u8 {
        self.first_digits + if self.format == ClockFormat::HoursMinutesSeconds { 6 } else { 3 }
    }
}

/// What a row of a menu does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Number,
    /// A number that only the program changes.
    Readout,
    Toggle,
    Select,
    /// A selection among the manifest's languages.
    Language,
    Submenu,
    Back,
    Action,
    /// An action that asks first.
    Question,
}

/// The values of a row: a number in its smallest unit, or the index of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount {
    pub least: i32,
    pub most: i32,
    pub step: u32,
    /// Its value at first.
    pub start: i32,
    pub decimals: u8,
}

impl Amount {
    /// That of a row with `count` options.
    pub fn of_options(count: usize, start: usize) -> Self {
        Self { least: 0, most: count as i32 - 1, step: 1, start: start as i32, decimals: 0 }
    }

    /// `value` as the runtime spells it.
    pub fn spelt(self, value: i32) -> String {
        let decimals = usize::from(self.decimals);
        let mut digits = format!("{:01$}", value.unsigned_abs(), decimals + 1);
        if decimals > 0 {
            digits.insert(digits.len() - decimals, '.');
        }
        if value < 0 { format!("-{digits}") } else { digits }
    }

    /// The value that `number` stands for, if it has no further decimals and fits 32 bits.
    pub fn units(decimals: u8, number: f64) -> Option<i32> {
        let scale = 10_f64.powi(decimals.into());
        let units = (number * scale).round();
        // Dividing rounds as parsing does, so this needs no tolerance.
        i32::try_from(units as i64).ok().filter(|_| units / scale == number)
    }
}
