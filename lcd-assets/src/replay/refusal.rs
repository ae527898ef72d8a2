//! Why an asset cannot be played with a value.

use lcd_runtime::Invalid;

pub(super) const LENGTHEN_FIELD: &str = "use a shorter value, or raise the field's `length`; in `lines` that is its placeholder's width";

/// A value that was refused.
#[derive(Debug)]
pub struct Refusal {
    pub problem: String,
    pub help: String,
    /// The value that `help` offers as a step, if it does.
    pub example: Option<String>,
}

impl Refusal {
    pub(super) fn new(problem: impl Into<String>, help: impl Into<String>) -> Self {
        Self { problem: problem.into(), help: help.into(), example: None }
    }
}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Self {
        let help = match invalid {
            Invalid::TooLong => LENGTHEN_FIELD,
            Invalid::UnknownCharacter => "add the character to `chars`",
            Invalid::Misaligned => "move it to a multiple of the dots in a byte",
            _ => "use a smaller value",
        };
        Self::new(invalid.to_string(), help)
    }
}
