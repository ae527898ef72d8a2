//! Sizes as keys give them.

use lcd_input::{Diagnostic, FromValue, Value, ValueKind};

use super::{Size, limits};

/// A size that is written `"WxH"` or `[W, H]`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dimensions(pub Size);

impl FromValue for Dimensions {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        let pair = match &value.value {
            ValueKind::String(text) => {
                text.split_once(['x', 'X', '×']).and_then(|(left, right)| {
                    Some([left.trim().parse().ok()?, right.trim().parse().ok()?])
                })
            }
            _ => <[i64; 2]>::from_value(value).ok(),
        };
        let error = |title: &str| Diagnostic::error(title).at(&value.place, "");
        let [width, height] = pair.ok_or_else(|| {
            error("expected a width and a height").help("write `\"32x16\"` or `[32, 16]`")
        })?;
        let side = |side| usize::try_from(side).ok().filter(|n| (1..=limits::DOTS).contains(n));
        side(width).zip(side(height)).map(Self).ok_or_else(|| {
            error("this size is out of range")
                .help(format!("use 1 to {} for the width and the height", limits::DOTS))
        })
    }
}
