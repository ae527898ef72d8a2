//! What users give the compiler, and what it tells them back: files, TOML with its spans kept, and
//! diagnostics. It knows nothing of displays.

mod context;
pub mod decoder_panic;
mod diagnostic;
mod files;
mod source;
mod suggest;
mod text_encoding;
mod toml;

pub use crate::context::{Context, MAX_TEXT_BYTES};
pub use crate::diagnostic::{
    Diagnostic, InitCommand, ManifestSpelling, Mention, Need, Operands, OptionValue, Report,
    Sentence, Severity, Spelling, Styling, Warning,
};
pub use crate::files::{Disk, Entry, Files, InMemory, resolve};
pub use crate::source::{Place, Source, Spanned};
pub use crate::suggest::{nearest, suggest};
pub use crate::text_encoding::decode_text;
pub use crate::toml::{FromValue, Table, Value, ValueKind};
