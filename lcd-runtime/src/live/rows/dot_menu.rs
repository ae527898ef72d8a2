//! A menu in dots.

use super::controls::MenuControls;
use super::dot_lines::DotLines;
use super::menu::{Focus, Menu, byte, mode, position};
use super::texts::Texts;
use crate::live::face::{Face, number_in};
use crate::live::layer::{Layer, Paint};
use crate::live::window::Window;

/// A glyph's number takes `W` bytes. `TRIM` is whether it may have a title or a scroll bar.
#[derive(Clone, Copy, Debug)]
pub struct DotMenu<'a, const W: usize, const TRIM: bool> {
    menu: Menu<'a>,
    lines: DotLines<'a>,
    /// No value has a dot to the left of this.
    values_left: u16,
    texts: Texts<'a, W>,
}

impl<'a, const W: usize, const TRIM: bool> DotMenu<'a, W, TRIM> {
    /// `numbers` are those of a [`Menu`]; the width of a line, its padding, and the left and top of
    /// a glyph in it; where values start; and the texts in a language, or 0 if there is one.
    pub const fn new(
        numbers: [u16; 11],
        pages: &'a [u8],
        rows: &'a [u8],
        amounts: &'a [u8],
        starts: &'a [u8],
        texts: &'a [u8],
        face: &'a Face<'a>,
    ) -> Self {
        let [menu @ .., width, padding, left, top, values_left, stride] = numbers;
        Self {
            menu: Menu::new(menu, pages, rows, amounts),
            lines: DotLines::new([width, padding, left, top], face),
            values_left,
            texts: Texts::new(stride, starts, texts),
        }
    }

    fn paint_label(&self, window: &mut Window<'_>, text: u16, top: i32) {
        let numbers = self.texts.get(window.language, text).iter().map(number_in);
        self.lines.text(window, numbers, self.lines.padding.into(), top);
    }

    #[inline(always)]
    fn paint_line(&self, window: &mut Window<'_>, values: &[u8], number: u16, top: i32) {
        let Some(line) = self.menu.line(values, number) else { return };
        let (width, padding) = (i32::from(self.lines.width), i32::from(self.lines.padding));
        self.paint_label(window, line.label, top);
        let mut x = width - padding;
        if window.left + window.columns.len() as i32 > self.values_left.into() {
            for number in self.texts.value(window.language, &line) {
                x -= self.lines.face.advance(number);
                self.lines.glyph(window, number, x, top);
            }
        }
        if line.is_disabled {
            // Strokes of one dot could not be read if they were greyed.
            window.dotted_line(top + i32::from(self.menu.lines.height / 2));
        }
        match line.focus {
            Focus::None => {}
            Focus::Row => window.flip(0),
            Focus::Value => window.narrowed(x - padding, width).flip(0),
        }
    }

    /// The title has a line of its own, then a rule and a blank row.
    fn paint_trim(&self, window: &mut Window<'_>, values: &[u8]) {
        let (lines, rule) = (&self.menu.lines, i32::from(self.menu.lines.top) - 2);
        if window.top <= rule && rule > 0 {
            self.paint_label(window, self.menu.title(values), 0);
            window.fill([0, rule, i16::MAX.into(), rule + 1]);
        }
        if byte(values, 0) != mode::ASKING {
            self.lines.scroll_bar(lines, window, position(values).top, || self.menu.total(values));
        }
    }
}

impl<const W: usize, const TRIM: bool> Paint for DotMenu<'_, W, TRIM> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.lines.each(&self.menu.lines, window, |line, window, top| {
            self.paint_line(window, values, line, top)
        });
        if TRIM {
            self.paint_trim(window, values);
        }
    }
}

impl<const W: usize, const TRIM: bool> Layer<DotMenu<'_, W, TRIM>> {
    /// What it is worked through.
    #[inline(always)]
    pub fn controls(&self) -> MenuControls<'_> {
        MenuControls::in_dots(&self.place, &self.kind.menu)
    }
}
