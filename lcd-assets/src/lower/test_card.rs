//! `Panel::TEST_CARD`: a screen on which mirroring, offset and inversion show at a glance.

use lcd_fonts::FONT_5X7;
use lcd_picture::Bitmap;
use lcd_target::{Layer, Optimize, Text};

use super::lowering::{Lowering, Scene};
use crate::ir::{Asset, Data, Purpose, Sketch};
use crate::native;

const ADVANCE: usize = 6;
const TICK_SPACING: usize = 8;
/// Inside the border and its ticks.
const MARGIN: usize = 5;

pub(super) fn asset(lowering: &Lowering<'_>) -> Option<Asset> {
    let ram = &lowering.target.ram;
    let card = |scene: Scene, sketch, summary: &str| {
        let program =
            Data::program(Purpose::Screen, lowering.screen(None, &scene, Optimize::Speed));
        Some(Asset { sketch: Some(sketch), ..Asset::extra("test_card", program, summary) })
    };
    if let Some(graphics) = &ram.graphics {
        let (width, height) = graphics.view_size();
        let dots = dots(width, height);
        let scene = Scene::fixed(Layer::Graphics, native::place(graphics, &dots, [0, 0])?);
        let summary = "A test card: a thin border on all four sides of an undriven ground, \
                       ticks every 8 dots, and an F at the top left.";
        return card(scene, Sketch::Dots(dots), summary);
    }
    let text = ram.text.as_ref()?;
    let (rom, rows) = (text.rom.as_ref()?, rows(text));
    let mut contents = text.surface.unknown();
    for (line, row) in (0..).zip(&rows) {
        for (column, character) in (0..).zip(row.chars()) {
            let found = rom.characters().find(|&(_, other)| other == character);
            contents.set(column, line, Some(found.map_or(text.blank, |(code, _)| code)));
        }
    }
    let summary = "A test card: each row has its number at both ends, and the alphabet between.";
    card(Scene::fixed(Layer::Text, contents), Sketch::Rows(rows), summary)
}

fn rows(text: &Text) -> Vec<String> {
    let last = usize::from(text.surface.columns) - 1;
    let row = |number: u16| {
        let digit = char::from(b'0' + (number % 10) as u8);
        let letters = ('A'..='Z').chain('a'..='z').cycle();
        let cell = |column| if column == 0 || column == last { None } else { Some(column - 1) };
        (0..=last)
            .map(|column| cell(column).and_then(|n| letters.clone().nth(n)).unwrap_or(digit))
            .collect()
    };
    (1..=text.surface.lines).map(row).collect()
}

fn dots(width: usize, height: usize) -> Bitmap {
    let mut card = Bitmap::blank(width, height);
    // A panel may be too small for parts of the card, which are then left out.
    let mut fill = |x: usize, y: usize, across: usize, down: usize| {
        if x + across <= width && y + down <= height {
            card.paste(&Bitmap::from_fn(across, down, |_, _| true), x, y);
        }
    };
    fill(0, 0, width, 1);
    fill(0, height - 1, width, 1);
    fill(0, 0, 1, height);
    fill(width - 1, 0, 1, height);
    (0..width).step_by(TICK_SPACING).for_each(|x| fill(x, 0, 1, 3));
    (0..height).step_by(TICK_SPACING).for_each(|y| fill(0, y, 3, 1));

    // An F looks different under every turn and mirror.
    let stroke = (width.min(height) / 10).max(1);
    fill(MARGIN, MARGIN, stroke, 6 * stroke);
    fill(MARGIN, MARGIN, 4 * stroke, stroke);
    fill(MARGIN, MARGIN + 5 * stroke / 2, 3 * stroke, stroke);

    // A line that steps cleanly across byte borders shows that the bit order is right.
    let slope = width.min(height) / 2;
    (0..slope).for_each(|step| fill(width - 1 - step, height - slope + step, 1, 1));

    let (label, left) = (format!("{width}x{height}"), 2 * MARGIN + 4 * stroke);
    if left + label.len() * ADVANCE < width {
        for (index, glyph) in
            label.chars().filter_map(|character| FONT_5X7.glyph(character)).enumerate()
        {
            let driven = (0..7)
                .flat_map(|y| (0..5).map(move |x| (x, y)))
                .filter(|&(x, y)| glyph.dot(x as u32, y as u32));
            driven.for_each(|(x, y)| fill(left + index * ADVANCE + x, MARGIN + y, 1, 1));
        }
    }
    card
}
