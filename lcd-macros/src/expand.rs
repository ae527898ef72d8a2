//! What each macro expands to: items, and then its value if it has one.

use lcd_assets::ir::ConstantValue;
use lcd_assets::{backend, pipeline};
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::Error;

use crate::arguments::{Characters, Image, Init, ManifestPath, PICTURE, Panel, Text};
use crate::compile::{self, Compiled, Result};
use crate::message;

pub(crate) fn include_lcd(ManifestPath(path): ManifestPath) -> Result<TokenStream> {
    items(compile::file(&path)?)
}

pub(crate) fn panel(Panel(keys): Panel) -> Result<TokenStream> {
    items(compile::keys(&keys)?)
}

pub(crate) fn init(Init(keys): Init) -> Result<TokenStream> {
    program(compile::keys(&keys)?, "init")
}

pub(crate) fn image(Image(keys): Image) -> Result<TokenStream> {
    program(compile::keys(&keys)?, PICTURE)
}

pub(crate) fn image_bytes(Image(keys): Image) -> Result<TokenStream> {
    let Compiled { project, notices } = compile::keys(&keys)?;
    // The project has one image, whose plain bytes are its only constant.
    let Some(ConstantValue::Bytes(bytes)) = project.constants.first().map(|plain| &plain.value)
    else {
        return Err(missing(PICTURE).into());
    };
    let bytes = Literal::byte_string(bytes);
    Ok(quote!(#notices #bytes))
}

pub(crate) fn text(Text { characters, text, warns_of_shaping }: Text) -> Result<TokenStream> {
    let (compiled, set) = match characters {
        Characters::Rom(module) => (compile::keys(&[module])?, None),
        Characters::RomAndGlyphs { manifest, set } => (compile::file(&manifest)?, Some(set)),
    };
    let Compiled { project, notices } = compiled;
    let name = set.as_ref().map(syn::LitStr::value);
    let codes = |text: &str, span| {
        let codes = pipeline::character_codes(&project, text, name.as_deref());
        codes.map_err(|error| Error::new(span, message::at_token(&error, None)))
    };
    if let Some(set) = &set {
        // What fails without any text is the set's fault.
        codes("", set.span())?;
    }
    let codes = Literal::byte_string(&codes(&text.value(), text.span())?);
    let unshaped = pipeline::unshaped_codes(&text.value()).filter(|_| warns_of_shaping);
    let warning = unshaped.map(|it| compile::warning(quote!(#text), message::without_rule(&it)));
    Ok(quote!(#notices #warning #codes))
}

fn items(Compiled { project, notices }: Compiled) -> Result<TokenStream> {
    let items: TokenStream = backend::rust::source(&project).parse().map_err(Error::from)?;
    Ok(quote!(#notices #items))
}

/// The panel's type is inferred, and then compared with the module that was compiled for.
fn program(Compiled { project, notices }: Compiled, name: &str) -> Result<TokenStream> {
    let asset = project.declared().find(|asset| asset.name == name).ok_or_else(|| missing(name))?;
    let bytes = Literal::byte_string(&backend::bin::bytes(asset));
    let (version, fingerprint) = (lcd_runtime::format::VERSION, project.target.fingerprint());
    Ok(quote! {
        #notices
        const _: () = ::lcd_runtime::format::require_version(#version);
        ::lcd_runtime::format::checked_program::<_, #fingerprint>(#bytes)
    })
}

fn missing(name: &str) -> Error {
    Error::new(Span::call_site(), format!("lcd-assets made no {name}, and gave no reason"))
}
