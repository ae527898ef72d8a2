//! The names of the compiler's own warnings.

/// A warning that `allow` can silence, beside those of the controller models.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    /// Plain bytes or an array do not state their layout.
    AssumedLayout,
    /// Plain bytes or an array leave their size in doubt.
    AssumedSize,
    /// All the dots of a picture are alike.
    BlankPicture,
    /// A font has no character in one of its `ranges`.
    EmptyRange,
    /// A font names an encoding that is not known.
    FontEncoding,
    /// A variable font is drawn at a default weight that is far from regular.
    FontWeight,
    /// Only wiping a layer that no screen uses takes the assets over their `flash_budget`.
    OverBudget,
    /// A pixel-style outline font is drawn at a size that makes its squares uneven.
    PixelGrid,
    /// A file holds several X bitmaps, and the first is taken.
    SeveralPictures,
    /// A text runs into another item.
    TextOverlap,
    /// A derived init guesses what panels of its size differ in.
    UncertainPanel,
    /// A drawing leaves a value to `calc()` or the like.
    UncomputedValue,
    /// A drawing uses a CSS variable that has no value.
    UndefinedVariable,
    /// A text needs shaping, and does not get it.
    UnshapedText,
    /// A text that is shaped seems to have been put in visual order already.
    VisualOrder,
    /// An init mirrors or turns pictures.
    WrongOrientation,
    /// A picture does not show as it should after an init.
    WrongPicture,
}

impl Warning {
    /// Every one.
    pub const ALL: &[Self] = &[
        Self::AssumedLayout,
        Self::AssumedSize,
        Self::BlankPicture,
        Self::EmptyRange,
        Self::FontEncoding,
        Self::FontWeight,
        Self::OverBudget,
        Self::PixelGrid,
        Self::SeveralPictures,
        Self::TextOverlap,
        Self::UncertainPanel,
        Self::UncomputedValue,
        Self::UndefinedVariable,
        Self::UnshapedText,
        Self::VisualOrder,
        Self::WrongOrientation,
        Self::WrongPicture,
    ];

    /// What `allow` calls it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::AssumedLayout => "assumed-layout",
            Self::AssumedSize => "assumed-size",
            Self::BlankPicture => "blank-picture",
            Self::EmptyRange => "empty-range",
            Self::FontEncoding => "font-encoding",
            Self::FontWeight => "font-weight",
            Self::OverBudget => "over-budget",
            Self::PixelGrid => "pixel-grid",
            Self::SeveralPictures => "several-pictures",
            Self::TextOverlap => "text-overlap",
            Self::UncertainPanel => "uncertain-panel",
            Self::UncomputedValue => "uncomputed-value",
            Self::UndefinedVariable => "undefined-variable",
            Self::UnshapedText => "unshaped-text",
            Self::VisualOrder => "visual-order",
            Self::WrongOrientation => "wrong-orientation",
            Self::WrongPicture => "wrong-picture",
        }
    }
}
