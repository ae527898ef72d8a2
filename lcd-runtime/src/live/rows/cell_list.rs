//! A list in cells.

use super::lines::Lines;
use super::list::{List, ListControls, line, total};
use crate::encoding::CharMap;
use crate::live::cell_screen::CellPaint;
use crate::live::layer::Paint;
use crate::live::place::Place;
use crate::live::window::Window;

/// By itself it paints nothing.
#[derive(Clone, Copy, Debug)]
pub struct CellList<'a> {
    lines: Lines,
    width: u16,
    marker: u8,
    /// The code for a character that it lacks.
    replacement: u8,
    characters: CharMap<'a>,
}

impl<'a> CellList<'a> {
    /// `numbers` are the lines, the top of the first, their height, 1 if the cursor wraps around, the
    /// width, and the codes of the cursor's marker and of the replacement.
    pub const fn new(numbers: [u16; 7], characters: &'a [u8]) -> Self {
        let [lines @ .., width, marker, replacement] = numbers;
        Self {
            lines: Lines::new(lines),
            width,
            marker: marker as u8,
            replacement: replacement as u8,
            characters: CharMap::new(characters),
        }
    }
}

impl Paint for CellList<'_> {
    fn paint(&self, _: &mut Window<'_>, _: &[u8]) {}
}

impl CellPaint for CellList<'_> {
    fn is_set(&self, values: &[u8]) -> bool {
        total(values) > 0
    }
}

impl List for CellList<'_> {
    const REST: u16 = 2;

    fn controls<'a>(&'a self, place: &'a Place) -> ListControls<'a> {
        ListControls { place, lines: &self.lines }
    }

    fn overhang(&self, text: &str) -> u16 {
        (text.chars().count() + 1).saturating_sub(self.width.into()).min(i16::MAX as usize) as u16
    }

    fn paint_rows<'t>(
        &self,
        window: &mut Window<'_>,
        values: &[u8],
        text: &dyn Fn(usize) -> &'t str,
    ) {
        let Some(line) = line(values, window.top as usize) else { return };
        if let (true, [first]) = (line.is_cursor, window.span(0, 1).0) {
            *first = self.marker;
        }
        let (cells, before) = window.span(1, self.width.into());
        for (cell, character) in
            cells.iter_mut().zip(text(line.index).chars().skip(before + usize::from(line.scrolled)))
        {
            *cell = self.characters.get(character).map_or(self.replacement, |code| code as u8);
        }
    }
}
