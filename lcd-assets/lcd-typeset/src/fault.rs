//! What can be wrong with a font file.

/// Why a font file cannot be used. The caller adds the file's name and its place in the manifest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub cause: String,
    pub help: String,
    /// The manifest key to blame, where it is not the file itself.
    pub key: Option<&'static str>,
}

impl Fault {
    pub fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { cause: cause.into(), help: help.into(), key: None }
    }

    pub fn damaged(cause: impl Into<String>) -> Self {
        Self::new(cause, "the file is cut short or corrupt; get a fresh copy, or export it again")
    }

    pub fn too_large(cause: impl Into<String>) -> Self {
        Self::new(cause, "use a smaller font, or cut this one down in a font editor")
    }

    pub fn blame(self, key: &'static str) -> Self {
        Self { key: Some(key), ..self }
    }
}
