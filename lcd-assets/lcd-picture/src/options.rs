//! The keys that say how a picture becomes dots.

use lcd_input::{
    Diagnostic, FromValue, Mention, OptionValue, Spanned, Table, Value, ValueKind, keywords,
};

use super::array_keys::ArrayKeys;
use super::dimensions::Dimensions;
use super::plane::Orientation;

/// The least brightness that counts as light, unless `threshold` says otherwise.
pub(crate) const HALF_BRIGHTNESS: u8 = 128;

#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub dither: Dither,
    pub gamma: Gamma,
    pub threshold: u8,
    pub invert: bool,
    pub fit: Option<Spanned<Fit>>,
    pub size: Option<Spanned<Dimensions>>,
    pub anchor: Anchor,
    /// `rotate`, and then `flip`.
    pub orientation: Orientation,
    pub arrays: ArrayKeys,
    pub owner: Owner,
}

/// The kind of table that the options are in. Help may offer only the keys that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    Picture,
    /// It has no `dither`, and its `size` is of another kind.
    Font,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            dither: Dither::None,
            gamma: Gamma::Srgb,
            threshold: HALF_BRIGHTNESS,
            invert: false,
            fit: None,
            size: None,
            anchor: Anchor([50, 50]),
            orientation: Orientation::quarter_turns(0),
            arrays: ArrayKeys::default(),
            owner: Owner::Picture,
        }
    }
}

impl Options {
    /// `None` if one of them is wrong, since the dots would then only lead to further errors.
    pub fn read(table: &Table<'_>) -> Option<Self> {
        let (errors, usual) = (table.cx.error_count(), Self::default());
        let threshold = table.get_in("threshold", 0..=u8::MAX);
        let QuarterTurns(turns) = table.get("rotate").unwrap_or(QuarterTurns(0));
        let flip = table.get("flip").unwrap_or(Flip::None);
        let mut orientation = Orientation::quarter_turns(turns);
        orientation.mirror_x ^= matches!(flip, Flip::Horizontal | Flip::Both);
        orientation.mirror_y ^= matches!(flip, Flip::Vertical | Flip::Both);
        let options = Self {
            dither: table.get("dither").unwrap_or(usual.dither),
            gamma: table.get("gamma").unwrap_or(usual.gamma),
            threshold: threshold.map_or(usual.threshold, |threshold| threshold.value),
            invert: table.get("invert").unwrap_or(usual.invert),
            fit: table.get("fit"),
            size: table.get("size"),
            anchor: table.get("anchor").unwrap_or(usual.anchor),
            orientation,
            arrays: ArrayKeys::read(table),
            owner: usual.owner,
        };
        (table.cx.error_count() == errors).then_some(options)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dither {
    None,
    FloydSteinberg,
    Atkinson,
    Bayer,
}

keywords!(Dither {
    "none" => None,
    "floyd-steinberg" => FloydSteinberg,
    "atkinson" => Atkinson,
    "bayer" => Bayer,
});

/// What the share of light dots in a dithered area is equal to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gamma {
    /// The value in the file.
    Srgb,
    /// The light that a monitor gives for that value.
    Linear,
}

keywords!(Gamma { "srgb" => Srgb, "linear" => Linear });

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fit {
    Contain,
    Cover,
    Stretch,
}

keywords!(Fit { "contain" => Contain, "cover" => Cover, "stretch" => Stretch });

impl Fit {
    /// This fit, for a line of help.
    pub fn mention(self) -> Mention {
        let word = match self {
            Self::Contain => "contain",
            Self::Cover => "cover",
            Self::Stretch => "stretch",
        };
        Mention::Setting("fit", OptionValue::Word(word))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Flip {
    None,
    Horizontal,
    Vertical,
    Both,
}

keywords!(Flip {
    "none" => None,
    "horizontal" => Horizontal,
    "vertical" => Vertical,
    "both" => Both,
    "h" => Horizontal,
    "v" => Vertical,
});

/// The percentage of what is cropped or padded that lies on the left, and above.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Anchor(pub [u8; 2]);

impl FromValue for Anchor {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        match <[u8; 2]>::from_value(value) {
            Ok(percent @ [..=100, ..=100]) => Ok(Self(percent)),
            _ => Err(Diagnostic::error("`anchor` takes two percentages, from 0 to 100")
                .at(&value.place, "")
                .help("`[0, 0]` is the top left corner, and `[50, 50]` the centre")),
        }
    }
}

/// Clockwise, from degrees.
struct QuarterTurns(u8);

impl FromValue for QuarterTurns {
    fn from_value(value: &Value) -> Result<Self, Diagnostic> {
        let degrees = match &value.value {
            ValueKind::Integer(degrees) => Some(*degrees),
            ValueKind::String(text) => text.trim().parse().ok(),
            _ => None,
        };
        match degrees {
            Some(degrees @ -360..=360) if degrees % 90 == 0 => {
                Ok(Self((degrees / 90).rem_euclid(4) as u8))
            }
            _ => Err(Diagnostic::error("a picture turns by right angles only")
                .at(&value.place, "")
                .help("use 0, 90, 180 or 270, which are degrees clockwise")),
        }
    }
}
