//! A menu in dots.

use super::controls::MenuControls;
use super::dot_lines::DotLines;
use super::menu::{Focus, Line, Menu, position};
use super::texts::Texts;
use crate::live::face::{Face, Slot};
use crate::live::layer::{Layer, Paint};
use crate::live::window::Window;

/// A glyph's number takes `W` bytes. `BAR` is whether it may have a scroll bar.
#[derive(Clone, Copy, Debug)]
pub struct DotMenu<'a, const W: usize, const BAR: bool> {
    pub(super) menu: Menu<'a>,
    pub(super) lines: DotLines<'a>,
    /// No label, title or question has a dot from here on.
    labels_right: u16,
    /// No value has a dot to the left of this.
    values_left: u16,
    pub(super) texts: Texts<'a, W>,
}

impl<'a, const W: usize, const BAR: bool> DotMenu<'a, W, BAR> {
    /// `numbers` are those of a [`Menu`]; the width of a line, its padding, and the left and top of
    /// a glyph in it; where labels end and values start; and the texts in a language, or 0 if there is one.
    pub const fn new(
        numbers: [u16; 12],
        pages: &'a [u8],
        rows: &'a [u8],
        amounts: &'a [u8],
        starts: &'a [u8],
        texts: &'a [u8],
        face: &'a Face<'a>,
    ) -> Self {
        let [menu @ .., width, padding, left, top, labels_right, values_left, stride] = numbers;
        Self {
            menu: Menu::new(menu, pages, rows, amounts).in_dots(),
            lines: DotLines::new([width, padding, left, top], face),
            labels_right,
            values_left,
            texts: Texts::new(stride, starts, texts),
        }
    }

    /// Paints glyphs from the pen `x` on, in the line that starts at `top`.
    #[inline(never)]
    pub(super) fn paint_glyphs(
        &self,
        window: &mut Window<'_>,
        glyphs: &[Slot<W>],
        x: i32,
        top: i32,
    ) {
        let (x, y) = self.lines.origin(x, top);
        self.lines.face.paint_all(window, glyphs, x, y);
    }

    #[inline(never)] // It is used for labels, titles and units.
    pub(super) fn text(&self, language: u8, text: usize) -> &[Slot<W>] {
        self.texts.get(language, text)
    }

    #[inline(always)]
    fn paint_label(&self, window: &mut Window<'_>, text: usize, top: i32) {
        if window.left < self.labels_right.into() {
            self.paint_glyphs(
                window,
                self.text(window.language, text),
                self.lines.padding.into(),
                top,
            );
        }
    }

    /// Gives the pen that it starts at.
    #[inline(always)]
    fn paint_value(
        &self,
        window: &mut Window<'_>,
        values: &[u8],
        line: &Line<'_>,
        top: i32,
    ) -> i32 {
        let (face, mut x) =
            (self.lines.face, i32::from(self.lines.width) - i32::from(self.lines.padding));
        if window.right() <= self.values_left.into() {
            return x;
        }
        let (number, suffix) = self.menu.value(values, line);
        let suffix = self.text(window.language, suffix);
        if !suffix.is_empty() {
            x = suffix.iter().fold(x, |x, glyph| x - face.advance_of(glyph));
            self.paint_glyphs(window, suffix, x, top);
        }
        if let Some(number) = number {
            for glyph in self.texts.numerals(window.language, number) {
                x -= face.advance_of(glyph);
                self.paint_glyphs(window, core::slice::from_ref(glyph), x, top);
            }
        }
        x
    }

    #[inline(always)]
    fn paint_line(&self, window: &mut Window<'_>, values: &[u8], number: usize, top: i32) {
        let Some(line) = self.menu.line(values, number) else { return };
        self.paint_label(window, line.label, top);
        let value_left =
            self.paint_value(window, values, &line, top) - i32::from(self.lines.padding);
        if line.is_disabled {
            // Strokes of one dot could not be read if they were greyed.
            window
                .dotted_line(top + i32::from(self.menu.lines.height / 2), self.lines.width.into());
        }
        if line.focus != Focus::None {
            let left = if line.focus == Focus::Value { value_left } else { 0 };
            self.lines.invert(&self.menu.lines, window, left, top);
        }
    }
}

impl<const W: usize, const BAR: bool> Paint for DotMenu<'_, W, BAR> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        // One test, where each byte would need its own.
        if values.len() < Menu::OWN_BYTES + Menu::LEVEL_BYTES {
            return;
        }
        let lines = &self.menu.lines;
        // A title has a line of its own, then a rule and a blank row.
        let rule = i32::from(lines.top) - 2;
        if window.top <= rule && rule > 0 {
            self.paint_label(window, self.menu.title(values), 0);
            window.invert([0, rule, i16::MAX.into(), rule + 1]);
        }
        self.lines
            .each(lines, window, |line, window, top| self.paint_line(window, values, line, top));
        if BAR && !self.menu.is_asking(values) {
            self.lines.scroll_bar(lines, window, position(values).top, || self.menu.total(values));
        }
    }
}

impl<const W: usize, const BAR: bool> Layer<DotMenu<'_, W, BAR>> {
    /// What it is worked through.
    #[inline(always)]
    pub fn controls(&self) -> MenuControls<'_> {
        MenuControls::new(&self.place, &self.kind.menu)
    }

    /// Paints it, for [`painted_by`](Self::painted_by).
    #[inline(always)]
    pub fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.kind.paint(window, values);
    }

    /// What stands for it in a screen's table. `paint` names this layer's static, so the optimiser
    /// sees which menu is painted, as it cannot through the table.
    pub const fn painted_by<F>(&self, paint: F) -> Layer<PaintedBy<F>>
    where
        F: Fn(&mut Window<'_>, &[u8]) + Sync,
    {
        Layer::new(self.place, PaintedBy(paint))
    }
}

/// A layer that a function paints.
#[derive(Debug)]
pub struct PaintedBy<F>(pub(super) F);

impl<F: Fn(&mut Window<'_>, &[u8]) + Sync> Paint for PaintedBy<F> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.0(window, values);
    }
}
