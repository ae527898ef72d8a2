//! Runs the compiler, and turns its diagnostics and the files that it read into tokens.

use std::env;
use std::path::PathBuf;
use std::rc::Rc;

use lcd_assets::ir::Project;
use lcd_assets::pipeline;
use lcd_input::{Context, Diagnostic, Disk, Entry as FileEntry, Report, Severity, Source, resolve};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, LitStr};

use crate::manifest::MadeManifest;
use crate::message::{self, MacroSpelling};
use crate::value::Entry;

/// The items that show what went wrong. The last is an error.
pub(crate) struct Failure(pub TokenStream);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error.into_compile_error())
    }
}

/// A project that compiled.
pub(crate) struct Compiled {
    pub project: Project,
    /// Items that every expansion has to hold: they show the warnings and register the files.
    pub notices: TokenStream,
}

/// Compiles the manifest that `path` names.
pub(crate) fn file(path: &LitStr) -> Result<Compiled> {
    let cx = &context();
    let source = cx.ok(cx.read_text(&resolve(cx.files(), &crate_folder()?, &path.value())));
    let project = source.and_then(|source| pipeline::run(cx, &source));
    finish(cx, project, |diagnostic| (path.to_token_stream(), message::with_source(diagnostic)))
}

/// Compiles a manifest with these keys. A mistake in a file is blamed on the first, the module.
pub(crate) fn keys(entries: &[Entry]) -> Result<Compiled> {
    let (cx, made) = (&context(), MadeManifest::new(entries));
    let module = entries.first().map(|entry| entry.value.tokens.clone()).unwrap_or_default();
    let project = pipeline::run(cx, &Source::arguments(crate_folder()?, made.text.clone()));
    finish(cx, project, |diagnostic| match diagnostic.place() {
        Some(place) if place.source.is_arguments() => (
            made.tokens(&place.span).unwrap_or(&module).clone(),
            message::at_token(diagnostic, made.excerpt(&place.span)),
        ),
        _ => (module.clone(), message::with_source(diagnostic)),
    })
}

fn context() -> Context {
    Context::new(Rc::new(Disk), &MacroSpelling)
}

/// Read anew each time, because an editor expands the macros of many crates in one process.
fn crate_folder() -> syn::Result<PathBuf> {
    env::var("CARGO_MANIFEST_DIR").map(PathBuf::from).map_err(|error| {
        let help = "build with cargo, or set it to the folder that paths are relative to";
        Error::new(Span::call_site(), format!("`CARGO_MANIFEST_DIR`: {error}\nhelp: {help}"))
    })
}

/// `blame` gives the tokens that a diagnostic points at, and its message.
fn finish(
    cx: &Context,
    project: Option<Project>,
    blame: impl Fn(&Diagnostic) -> (TokenStream, String),
) -> Result<Compiled> {
    let shown = |report: &Report, severity, show: fn(TokenStream, String) -> TokenStream| {
        let diagnostics = report.diagnostics().iter().filter(|one| one.severity() == severity);
        diagnostics.map(&blame).map(|(tokens, message)| show(tokens, message)).collect()
    };
    let (project, warnings) = cx.finish(project).map_err(|report| {
        let warnings: TokenStream = shown(&report, Severity::Warning, warning);
        let errors = shown(&report, Severity::Error, error);
        // No file is registered: cargo runs a failed build again in any case.
        Failure(quote!(#warnings #errors))
    })?;
    let warnings = shown(&warnings, Severity::Warning, warning);
    let files = cx.files_read();
    let files = files.iter().filter(|file| cx.files().entry(file) == Some(FileEntry::File));
    let files = files.map(|file| file.to_string_lossy());
    let notices = quote! {
        #(const _: usize = ::core::include_bytes!(#files).len();)*
        #warnings
    };
    Ok(Compiled { project, notices })
}

fn error(tokens: TokenStream, message: String) -> TokenStream {
    Error::new_spanned(tokens, message).into_compile_error()
}

/// Using something deprecated is the only way for a macro to warn on stable Rust.
pub(crate) fn warning(tokens: TokenStream, message: String) -> TokenStream {
    let usage = quote_spanned!(tokens.span()=> LCD_WARNING);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            const LCD_WARNING: () = ();
            #usage
        };
    }
}
