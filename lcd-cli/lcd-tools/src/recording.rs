//! A file of transfers, in trace notation or as a vendor's source.

use std::path::Path;
use std::sync::Arc;

use lcd_import::Import;
use lcd_input::{Context, Diagnostic, MAX_TEXT_BYTES, Place, Source, Spanned, decode_text};
use lcd_sim::{Trace, Transfer};
use lcd_target::{Module, Pasted};

/// What a file sends, and where it says so.
#[derive(Debug)]
pub(crate) struct Recording {
    pub source: Arc<Source>,
    pub trace: Trace,
    /// `None` for trace notation.
    import: Option<Import>,
}

impl Recording {
    /// Reports what cannot be read. With no module, only a trace can be.
    pub fn read(cx: &Context, file: &Path, module: Option<&Module>) -> Option<Self> {
        let bytes = cx.ok(cx.read(file, MAX_TEXT_BYTES))?;
        let text = lcd_import::decode(&bytes);
        if lcd_import::is_source(&text) {
            cx.ok(refuse_binary(file, &text))?;
            let source = Source::new(file.display().to_string(), "", &text);
            return Self::of_source(cx, source, module?);
        }
        let source = cx.ok(decode_text(file, &bytes).and_then(unless_empty))?;
        let place = source.place(0..source.text.len());
        let pasted = Pasted::parse(cx, Spanned { value: source.text.clone(), place })?;
        Some(Self { source, trace: pasted.trace, import: None })
    }

    fn of_source(cx: &Context, source: Arc<Source>, module: &Module) -> Option<Self> {
        match lcd_import::read(&source.text, module.hardware().controller()) {
            Ok(import) => Some(Self { source, trace: import.to_trace(), import: Some(import) }),
            Err(errors) => {
                for error in errors {
                    let place = source.place(error.span());
                    cx.report(Diagnostic::error(error.problem()).at(&place, "").help(error.help()));
                }
                None
            }
        }
    }

    /// Where a transfer was typed.
    pub fn place(&self, transfer: usize) -> Option<Place> {
        let span = match &self.import {
            Some(import) => import.span(transfer),
            None => self.trace.span(transfer),
        };
        Some(self.source.place(span?))
    }

    /// The function that was taken for the init.
    pub fn function(&self) -> Option<&str> {
        self.import.as_ref()?.function()
    }

    /// The transfers before the mark `init`, or all.
    pub fn init(&self) -> &[Transfer] {
        let transfers = self.trace.transfers();
        let mark = self.trace.marks().iter().find(|mark| mark.name().eq_ignore_ascii_case("init"));
        &transfers[..mark.map_or(transfers.len(), |mark| mark.position())]
    }
}

/// Such a file is not quoted, since it may be anything.
fn refuse_binary(file: &Path, text: &str) -> Result<(), Diagnostic> {
    let Some(line) = text.lines().position(|line| line.contains('\0')) else { return Ok(()) };
    Err(Diagnostic::error(format!("`{}` is not a text file", file.display()))
        .note(format!("line {} holds a zero byte", line + 1))
        .help("check the name, or delete that byte"))
}

/// A failed capture would otherwise pass for a blank glass.
fn unless_empty(source: Arc<Source>) -> Result<Arc<Source>, Diagnostic> {
    if source.text.trim().is_empty() {
        return Err(Diagnostic::error(format!("`{}` is empty", source.name))
            .help("record or paste it again; a trace has lines such as `C AF`"));
    }
    Ok(source)
}
