//! Every exhibit on one PNG picture.

use lcd_tools::Gallery;

use super::canvas::{Canvas, LETTER_WIDTH, LINE_HEIGHT, Palette, scale_for, unencodable};
use crate::failure::Outcome;
use crate::progress;

const GAP: usize = 24;
/// A row of cards ends before it gets wider than this.
const ROW_WIDTH: usize = 2200;
const MAX_PIXELS: usize = 1 << 28;

pub fn sheet(gallery: &Gallery) -> Outcome<Vec<u8>> {
    let (mut palette, scale) = (Palette::new(), scale_for(&gallery.blank));
    let mut cards = Vec::new();
    let (mut x, mut y) = (GAP, GAP);
    let (mut right, mut bottom) = (0, 0);
    for exhibit in &gallery.exhibits {
        progress::step(&exhibit.cost.name);
        for (caption, glass) in exhibit.stills() {
            let lines = [exhibit.cost.title(), caption.unwrap_or_else(|| exhibit.cost.figures())];
            let card = card(&lines, &Canvas::of_glass(glass, scale, &mut palette));
            if x > GAP && x + card.width > ROW_WIDTH {
                (x, y) = (GAP, bottom);
            }
            let place = (x, y);
            x += card.width + GAP;
            (right, bottom) = (right.max(x), bottom.max(y + card.height + GAP));
            if right * bottom > MAX_PIXELS {
                return Err(unencodable("there are too many assets for one sheet"));
            }
            cards.push((card, place));
        }
    }
    let footer = gallery.costs.to_string();
    let width = right.max(ROW_WIDTH.min(footer.chars().count() * LETTER_WIDTH + 2 * GAP));
    let mut sheet = Canvas::blank(width, bottom + LINE_HEIGHT + GAP);
    cards.iter().for_each(|(card, (x, y))| sheet.paste(card, *x, *y));
    sheet.write(&footer, GAP, bottom);
    sheet.to_png(&palette)
}

/// A picture under its label.
fn card(lines: &[String], picture: &Canvas) -> Canvas {
    let letters = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    let width = picture.width.max(ROW_WIDTH.min(letters * LETTER_WIDTH));
    let mut card = Canvas::blank(width, lines.len() * LINE_HEIGHT + picture.height);
    for (index, line) in lines.iter().enumerate() {
        card.write(line, 0, index * LINE_HEIGHT);
    }
    card.paste(picture, 0, lines.len() * LINE_HEIGHT);
    card
}
