//! A list in dots.

use core::str::Chars;

use super::dot_lines::DotLines;
use super::lines::Lines;
use super::list::{List, ListControls, line, position, total};
use crate::live::face::Face;
use crate::live::layer::Paint;
use crate::live::place::Place;
use crate::live::window::Window;

/// By itself it paints only its scroll bar.
#[derive(Clone, Copy, Debug)]
pub struct DotList<'a> {
    pub(super) lines: Lines,
    dots: DotLines<'a>,
    /// The glyph for a character that the face lacks.
    replacement: u16,
}

impl<'a> DotList<'a> {
    /// `numbers` are the lines, the top of the first, their height, and 1 if the cursor wraps around;
    /// the width of a line, its padding, and the left and top of a glyph in it; and the replacement.
    pub const fn new(numbers: [u16; 9], face: &'a Face<'a>) -> Self {
        let [lines @ .., width, padding, left, top, replacement] = numbers;
        Self {
            lines: Lines::new(lines),
            dots: DotLines::new([width, padding, left, top], face),
            replacement,
        }
    }

    /// Takes the next of `characters`, and gives its glyph.
    #[inline(never)] // So that UTF-8 is decoded in one place.
    fn next_glyph(&self, characters: &mut Chars<'_>) -> Option<u16> {
        Some(self.dots.face.characters().get(characters.next()?).unwrap_or(self.replacement))
    }

    fn glyphs(&self, text: &str) -> impl Iterator<Item = u16> {
        let mut characters = text.chars();
        core::iter::from_fn(move || self.next_glyph(&mut characters))
    }

    /// Where the text of a line starts and ends.
    fn room(&self) -> (i32, i32) {
        (self.dots.padding.into(), i32::from(self.dots.width) - i32::from(self.dots.padding))
    }

    /// By how much `text` is wider than a row. It is negative for one that leaves room.
    #[inline(always)]
    pub(super) fn excess(&self, text: &str) -> i32 {
        let (left, right) = self.room();
        let end = self
            .glyphs(text)
            .fold(left, |x, glyph| x.saturating_add(self.dots.face.advance(glyph)));
        end - right
    }

    /// Paints the rows, each as far from the left as `indent` says of its text.
    #[inline(always)]
    pub(super) fn paint_indented<'t>(
        &self,
        window: &mut Window<'_>,
        values: &[u8],
        text: &dyn Fn(usize) -> &'t str,
        indent: impl Fn(&str) -> i32,
    ) {
        let (left, right) = self.room();
        self.dots.each(&self.lines, window, |number, window, top| {
            let Some(line) = line(values, number) else { return };
            let (room, text) = (&mut window.narrowed(left, right), text(line.index));
            let pen = left + indent(text) - i32::from(line.scrolled);
            let (mut x, y) = self.dots.origin(pen, top);
            for glyph in self.glyphs(text) {
                if x >= room.right() {
                    break;
                }
                x += self.dots.face.paint(room, glyph, x, y);
            }
            if line.is_cursor {
                self.dots.invert(&self.lines, window, 0, top);
            }
        });
    }
}

impl Paint for DotList<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.dots.scroll_bar(&self.lines, window, position(values).top, || total(values));
    }
}

impl List for DotList<'_> {
    const REST: u16 = 12;

    fn controls<'a>(&'a self, place: &'a Place) -> ListControls<'a> {
        ListControls { place, lines: &self.lines }
    }

    fn overhang(&self, text: &str) -> u16 {
        self.excess(text).clamp(0, i16::MAX.into()) as u16
    }

    fn paint_rows<'t>(
        &self,
        window: &mut Window<'_>,
        values: &[u8],
        text: &dyn Fn(usize) -> &'t str,
    ) {
        self.paint_indented(window, values, text, |_| 0);
    }
}
