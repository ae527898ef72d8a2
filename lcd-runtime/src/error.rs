use core::fmt;

/// Why [`Display::send`](crate::Display::send) failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed. The controller may be in the middle of a command: send the init again.
    Bus(E),
    /// The request was refused before anything was sent.
    Invalid(Invalid),
}

/// What is wrong with a value or a position that was chosen at run time.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/screens.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use lcd_runtime::Invalid;
///
/// let mut home = lcd_screens::Home::new();
/// assert_eq!(home.set_flow(123_456), Err(Invalid::TooLong)); // it has `length = 5`
/// assert_eq!(home.set_tank(101), Err(Invalid::OutOfRange)); // it has `max = 100`
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Invalid {
    /// The text or number has more characters than its field, or is wider.
    TooLong,
    /// The field was not compiled with one of the characters.
    UnknownCharacter,
    /// The number is outside the range of the bar, choice or setting, or a framebuffer's storage
    /// is too short.
    OutOfRange,
    /// Part of the drawing would lie outside the glass.
    OffGlass,
    /// The position is not on a byte boundary of the display's RAM.
    Misaligned,
    /// The display has no dots or no character cells to draw this with.
    Unsupported,
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TooLong => "the value has more characters than its field",
            Self::UnknownCharacter => "the value has a character that is not in the field's set",
            Self::OutOfRange => "the value is out of range",
            Self::OffGlass => "the drawing would lie outside the glass",
            Self::Misaligned => "the position is not on a byte boundary",
            Self::Unsupported => "the display cannot show this kind of drawing",
        })
    }
}

impl core::error::Error for Invalid {}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Invalid(invalid) => invalid.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl<E> From<Invalid> for Error<E> {
    fn from(invalid: Invalid) -> Self {
        Self::Invalid(invalid)
    }
}
