//! A glyph set: user glyphs in the order given, for a console or for another driver.

use lcd_input::{Diagnostic, Place, Spanned};
use lcd_picture::Bitmap;
use lcd_sim::Transfer;
use lcd_target::{Takes, Text, compress};
use lcd_typeset::normalise;

use super::charset::charset;
use super::palette::{GRAPHIC_SCREEN, listed};
use super::shape::Shape;
use crate::ir::{Asset, Cgram, Constant, ConstantValue, Data, Purpose, Sketch};
use crate::lower::lowering::{Lowering, Output};
use crate::manifest::{GlyphArt, GlyphKey, GlyphSet};
use crate::name::constant_name;

struct Member {
    key: GlyphKey,
    place: Place,
    dots: Bitmap,
}

pub(in crate::lower) fn lower_glyph_set(
    lowering: &Lowering<'_>,
    set: &GlyphSet,
    output: &mut Output,
) -> Option<()> {
    let (cx, name, errors) = (lowering.cx, &set.name, lowering.cx.error_count());
    let text = cx.ok(lowering.target.text_layer(&name.place))?;
    let Some(shape) = Shape::of(text) else {
        let title = format!("{} has no writable CGRAM for a glyph set", lowering.target.name);
        return cx.ok(Err(Diagnostic::error(title).at(&name.place, "").help(GRAPHIC_SCREEN)));
    };
    let shape = shape.of_whole_slot();

    let mut members = Vec::new();
    if let Some(Spanned { value: chars, place }) = &set.chars {
        for character in normalise(chars).chars() {
            let dots = cx.ok(shape.draw(&set.font, character, place)).unwrap_or_default();
            members.push(Member {
                key: GlyphKey::Character(character),
                place: place.clone(),
                dots,
            });
        }
    }
    for (key, art) in &set.art {
        let dots = match &art.value {
            GlyphArt::Drawn(dots) => Some(dots.clone()),
            GlyphArt::Picture(file) => file.load(cx, &shape.destination(lowering.target, 1, 1)),
        };
        let dots = dots.and_then(|dots| cx.ok(fitted(&shape, &art.place.with(dots))));
        let dots = dots.unwrap_or_default();
        members.push(Member { key: key.value.clone(), place: key.place.clone(), dots });
    }
    if cx.error_count() > errors {
        return None;
    }
    cx.ok(check(lowering, name, &shape, &members))?;

    let glyphs = members.iter().map(|member| &member.dots).enumerate();
    let upload = compress(&[shape.upload(glyphs.clone()), home(text)].concat(), set.optimize);
    let summary = format!(
        "Loads {} user glyphs. A screen that needs user glyphs replaces them.",
        members.len()
    );
    output.assets.push(Asset {
        sketch: Some(Sketch::Dots(side_by_side(&shape, &members))),
        cgram: Some(Cgram { slots: shape.contents(glyphs), live: Vec::new() }),
        ..Asset::declared(name, Data::program(Purpose::GlyphSet, upload), summary)
    });
    output.constants.extend(constants(name, &shape, &members));
    output.assets.extend(charset_with(name, text, &shape, &members));
    Some(())
}

fn fitted(shape: &Shape<'_>, art: &Spanned<Bitmap>) -> Result<Bitmap, Diagnostic> {
    let (dots, Shape { width, height, .. }) = (&art.value, *shape);
    if dots.width() > width || dots.height() > height {
        return Err(Diagnostic::error(format!(
            "this does not fit a glyph of {width}x{height} dots"
        ))
        .at(&art.place, format!("it is {}x{} dots", dots.width(), dots.height()))
        .help("draw it smaller, or cut it into several glyphs"));
    }
    Ok(dots.window(0, 0, width, height))
}

fn check(
    lowering: &Lowering<'_>,
    name: &Spanned<String>,
    shape: &Shape<'_>,
    members: &[Member],
) -> Result<(), Diagnostic> {
    if members.is_empty() {
        return Err(Diagnostic::error("this glyph set is empty")
            .at(&name.place, "")
            .help("add `chars = \"ÄÖ€\"`, or a table `art` with a drawing for each glyph"));
    }
    let show = |member: &Member| match &member.key {
        GlyphKey::Character(character) => listed([*character]),
        GlyphKey::Name(name) => format!("`{name}`"),
    };
    if let Some(first) = members.get(shape.slots()) {
        let (count, module, room) = (members.len(), &lowering.target.name, shape.slots());
        let extra: Vec<_> = members[room..].iter().take(300).map(show).collect();
        return Err(Diagnostic::error(format!(
            "this set has {count} glyphs, but the CGRAM of {module} holds {room}"
        ))
        .at(&first.place, "")
        .note(format!("no slot is left for {}", extra.join(" ")))
        .help("split it into sets that are loaded by turns, or leave out what the ROM has"));
    }
    for (index, member) in members.iter().enumerate() {
        if members[..index].iter().any(|earlier| earlier.key == member.key) {
            let title = format!("{} is in this set twice", show(member));
            return Err(Diagnostic::error(title).at(&member.place, "").help("remove one"));
        }
    }
    Ok(())
}

/// Where one pointer serves both RAMs, this points it at the text again, as other drivers expect.
fn home(text: &Text) -> Vec<Transfer> {
    let cursor = text.cursor.iter().filter(|cursor| cursor.takes == Takes::Address);
    let first = text.surface.tiles.first().map_or(0, |tile| tile.base);
    cursor.flat_map(|cursor| cursor.template.transfers(first)).collect()
}

fn side_by_side(shape: &Shape<'_>, members: &[Member]) -> Bitmap {
    const PER_ROW: usize = 12;
    let (across, down) = (shape.width + 2, shape.height + 2);
    let mut sheet =
        Bitmap::blank(across * members.len().min(PER_ROW), down * members.len().div_ceil(PER_ROW));
    for (index, member) in members.iter().enumerate() {
        sheet.paste(&member.dots, index % PER_ROW * across, index / PER_ROW * down);
    }
    sheet
}

/// `NAME_BYTES`, `NAME_CODES`, and `NAME_KEY` for each named glyph.
fn constants(name: &Spanned<String>, shape: &Shape<'_>, members: &[Member]) -> Vec<Constant> {
    let set = constant_name(&name.value);
    let constant = |suffix: &str, place: &Place, summary, value| Constant {
        name: format!("{}_{suffix}", name.value),
        place: place.clone(),
        summary,
        value,
    };
    let bytes = members.iter().flat_map(|member| shape.pack(&member.dots)).collect();
    let of_bytes = format!(
        "The glyphs of {set} as the controller stores them, for a driver of your own: {} bytes \
         each, top row first.",
        shape.ram.surface.columns
    );
    let codes = &shape.ram.codes[..members.len()];
    let of_codes = format!("The character code of each glyph of {set}, in the manifest's order.");
    let mut constants = vec![
        constant("bytes", &name.place, of_bytes, ConstantValue::Bytes(bytes)),
        constant("codes", &name.place, of_codes, ConstantValue::Bytes(codes.to_vec())),
    ];
    for (member, &code) in members.iter().zip(codes) {
        if let GlyphKey::Name(key) = &member.key {
            let summary = format!("The character code of the glyph {key} in {set}.");
            constants.push(constant(key, &member.place, summary, ConstantValue::Byte(code)));
        }
    }
    constants
}

/// `NAME_CHARSET`, unless a code takes a whole word and so cannot stand in a text of single cells.
fn charset_with(
    name: &Spanned<String>,
    text: &Text,
    shape: &Shape<'_>,
    members: &[Member],
) -> Option<Asset> {
    let mut characters = Vec::new();
    for (member, &code) in members.iter().zip(&shape.ram.codes) {
        if let GlyphKey::Character(character) = member.key {
            characters.push((character, code));
        }
    }
    let set = constant_name(&name.value);
    let summary = format!("The characters of the ROM and of {set}, which has to be sent first.");
    let sample =
        characters.iter().map(|&(character, _)| character).take(text.surface.columns.into());
    (shape.cells_per_glyph == 1).then(|| Asset {
        place: Some(name.place.clone()),
        backdrop: Some(name.value.clone()),
        sample: Some(sample.collect()),
        ..Asset::extra(format!("{}_charset", name.value), charset(text, &characters), summary)
    })
}
