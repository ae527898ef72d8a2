//! Compiles init sequences, pictures and text for monochrome LCDs, without a build script.
//!
//! [`include_lcd!`] compiles a whole manifest. The other macros each compile one thing, and take
//! the module as their first argument, in one of three forms:
//!
//! | Form | Example |
//! | --- | --- |
//! | a catalogue name | `"PE12864WRF-001HL6Q"` |
//! | the path of a module file or of a manifest | `"lcd.toml"` |
//! | the keys of a module | `{ extends = "PE12864WRF-001HL6Q", rotation = 180 }` |
//!
//! Keys and values are those of a manifest, written as Rust literals. Paths are relative to the
//! crate's `Cargo.toml`, and the crate is rebuilt when a file that was read changes. Warnings come
//! through the `deprecated` lint.

mod arguments;
mod compile;
mod expand;
mod manifest;
mod message;
#[cfg(test)]
mod remedies;
mod value;

use proc_macro::TokenStream;
use quote::quote;
use syn::parse::Parse;

use crate::compile::Failure;

/// Defines `Panel`, `INIT` and a constant for each asset of a manifest, as a build script would.
///
/// ```
/// lcd_macros::include_lcd!("tests/files/lcd.toml");
///
/// let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// display.send(INIT).unwrap();
/// display.send(ARROW).unwrap();
/// ```
#[proc_macro]
pub fn include_lcd(input: TokenStream) -> TokenStream {
    items(input, expand::include_lcd)
}

/// Defines `Panel` and `INIT` for a module, with no manifest.
///
/// After the module it takes `init`, written as for [`init!`], `allow` and `optimize`.
///
/// ```
/// lcd_macros::panel!({ extends = "PE12864WRF-001HL6Q", rotation = 90 });
///
/// assert_eq!((Panel::WIDTH, Panel::HEIGHT), (64, 128));
/// ```
#[proc_macro]
pub fn panel(input: TokenStream) -> TokenStream {
    items(input, expand::panel)
}

/// An init sequence written as named commands, as an `lcd_runtime::Program`.
///
/// It is run on a model of the controller during the build. A command is `name`, `name(value)`,
/// `name(key = value, ...)`, or a string in trace notation. After the list come `allow` and
/// `optimize`.
///
/// ```
/// use lcd_macros::{init, panel};
/// use lcd_runtime::Program;
///
/// panel!("PE12864WRF-001HL6Q");
/// const START: Program<Panel> = init!("PE12864WRF-001HL6Q", [
///     reset,
///     wait_ms(1),
///     bias("ninth"),
///     "C A0 C8",
///     resistor_ratio(4),
///     contrast(32),
///     power(booster = true, regulator = true, follower = true),
///     clear_ram,
///     display_on,
/// ]);
/// ```
#[proc_macro]
pub fn init(input: TokenStream) -> TokenStream {
    expression(input, expand::init)
}

/// A picture as an `lcd_runtime::Program` that draws it.
///
/// It takes the module, a path or `art = [...]`, and then `allow` and the keys of an `[images]`
/// table. Sending it to a panel of another module fails the build.
///
/// ```
/// use lcd_macros::{image, panel};
/// use lcd_runtime::Program;
///
/// panel!("PE12864WRF-001HL6Q");
/// const ARROW: Program<Panel> =
///     image!("PE12864WRF-001HL6Q", "tests/files/arrow.xbm", at = [60, 8], rotate = 90);
/// ```
#[proc_macro]
pub fn image(input: TokenStream) -> TokenStream {
    expression(input, expand::image)
}

/// A picture as a `&'static [u8; N]` in the controller's layout, for a driver of your own.
///
/// It takes the arguments of [`image!`]. Rows or pages are padded to whole bytes, and a set bit
/// drives its dot.
///
/// ```
/// use lcd_macros::image_bytes;
///
/// // The ST7565 takes columns with bit 0 on top, the T6963C rows with bit 7 on the left.
/// assert_eq!(image_bytes!("PE12864WRF-001HL6Q", art = ["##", "#."]), &[0b11, 0b01]);
/// assert_eq!(image_bytes!("PG24064WRM-EGAI04Q", art = ["##", "#."]), &[0xC0, 0x80]);
/// ```
#[proc_macro]
pub fn image_bytes(input: TokenStream) -> TokenStream {
    expression(input, expand::image_bytes)
}

/// A string as a `&'static [u8; N]` of the module's character codes, for a driver of your own.
///
/// A character that the ROM lacks fails the build. With a manifest's path as the first argument,
/// `glyphs = "NAME"` adds the characters of its `[glyphs.NAME]` table. Text that needs shaping
/// gets a warning, unless `shaping = false` says that it is meant as it is typed.
///
/// ```
/// assert_eq!(lcd_macros::text!("NPC1602WRP-JWA-I", "5 µs, 20°"), b"5 \xE4s, 20\xDF");
/// ```
#[proc_macro]
pub fn text(input: TokenStream) -> TokenStream {
    expression(input, expand::text)
}

type Expand<Arguments> = fn(Arguments) -> Result<proc_macro2::TokenStream, Failure>;

fn items<A: Parse>(input: TokenStream, expand: Expand<A>) -> TokenStream {
    let expansion = syn::parse(input).map_err(Failure::from).and_then(expand);
    expansion.unwrap_or_else(|Failure(messages)| messages).into()
}

/// Items and a value, or several errors, are one expression only inside a block.
fn expression<A: Parse>(input: TokenStream, expand: Expand<A>) -> TokenStream {
    let body = proc_macro2::TokenStream::from(items(input, expand));
    quote!({ #body }).into()
}
