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
