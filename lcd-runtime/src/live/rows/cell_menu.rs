//! A menu in cells, in one language.
//!
//! Its texts are character codes. If they take two bytes, a number from 256 on is one of its own
//! glyphs, which get their slots as they come into sight. Then its values end with the slot that is
//! being loaded, and for each slot the glyph that it holds, from 1.

use super::controls::MenuControls;
use super::menu::{Focus, Menu, byte};
use super::texts::Texts;
use crate::live::cell_screen::CellPaint;
use crate::live::entries::Entries;
use crate::live::face::number_in;
use crate::live::layer::{Layer, Paint};
use crate::live::window::Window;

/// A text's number for the first of the menu's own glyphs.
const FIRST_GLYPH: u16 = 0x100;
/// A slot is loaded by three programs: its opening, the glyph's dots, and its closing.
const PROGRAMS: usize = 3;

/// A character takes `W` bytes in its texts.
#[derive(Clone, Copy, Debug)]
pub struct CellMenu<'a, const W: usize> {
    menu: Menu<'a>,
    width: u16,
    /// Where its slots start among its values.
    slots: u16,
    texts: Texts<'a, W>,
    /// For the cursor, an edit, a disabled row, the cursor on one, and a glyph with no slot; then
    /// the code of each slot.
    codes: &'a [u8],
    /// The opening and the closing of each slot, and then the dots of each glyph.
    programs: Entries<'a>,
}

impl<'a, const W: usize> CellMenu<'a, W> {
    /// The codes before those of the slots.
    pub const MARKERS: usize = 5;

    /// `numbers` are those of a [`Menu`], then its width, and where its slots start.
    #[allow(clippy::too_many_arguments)] // Generated source hands over each table by itself.
    pub const fn new(
        numbers: [u16; 7],
        pages: &'a [u8],
        rows: &'a [u8],
        amounts: &'a [u8],
        starts: &'a [u8],
        texts: &'a [u8],
        codes: &'a [u8],
        programs: &'a [u8],
    ) -> Self {
        let [menu @ .., width, slots] = numbers;
        Self {
            menu: Menu::new(menu, pages, rows, amounts),
            width,
            slots,
            texts: Texts::new(0, starts, texts),
            codes,
            programs: Entries(programs),
        }
    }

    /// Gives `visit` each character of a row of its frame, with its column.
    fn characters(&self, values: &[u8], row: u16, visit: &mut dyn FnMut(u16, u16)) {
        let mut text = |text, start| {
            (start..)
                .zip(self.texts.get(0, text))
                .for_each(|(column, slot)| visit(column, number_in(slot)))
        };
        let Some(line) = row.checked_sub(self.menu.lines.top) else {
            return text(self.menu.title(values), 0);
        };
        let Some(line) = self.menu.line(values, line.into()) else { return };
        text(line.label, 1);
        let (number, suffix) = self.menu.value(values, &line);
        let numerals = number.into_iter().flat_map(|number| self.texts.numerals(0, number));
        let from_the_last = self.texts.get(0, suffix).iter().rev().chain(numerals);
        for (column, slot) in (0..self.width).rev().zip(from_the_last) {
            visit(column, number_in(slot));
        }
        let marker = match (line.focus, line.is_disabled) {
            (Focus::None, false) => return,
            (Focus::Row, false) => 0,
            (Focus::Value, _) => 1,
            (Focus::None, true) => 2,
            (Focus::Row, true) => 3,
        };
        visit(0, byte(self.codes, marker).into());
    }

    fn slot_count(&self) -> usize {
        self.codes.len().saturating_sub(Self::MARKERS)
    }

    /// The glyph in each slot.
    fn residents<'v>(&self, values: &'v [u8]) -> &'v [u8] {
        values
            .get(usize::from(self.slots) + 1..)
            .and_then(|rest| rest.get(..self.slot_count()))
            .unwrap_or_default()
    }

    /// The first glyph in sight that `is_wanted`.
    fn find_in_sight(&self, values: &[u8], is_wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let mut found = None;
        for row in 0..self.menu.lines.top + self.menu.lines.count() as u16 {
            self.characters(values, row, &mut |_, number| {
                found = found.or(glyph_of(number).filter(|&glyph| is_wanted(glyph)))
            });
        }
        found
    }

    /// Gives a glyph that is in sight the slot of one that is not.
    fn allot(&self, values: &mut [u8]) -> Option<()> {
        let residents = self.residents(values);
        let glyph = self.find_in_sight(values, |glyph| !residents.contains(&glyph))?;
        let slot = residents.iter().position(|&resident| {
            self.find_in_sight(values, |glyph| glyph == resident).is_none()
        })?;
        let (loading, residents) = values.get_mut(self.slots.into()..)?.split_first_mut()?;
        (*loading, *residents.get_mut(slot)?) = (slot as u8, glyph);
        Some(())
    }
}

/// The menu's own glyph that a text's number stands for, from 1.
fn glyph_of(number: u16) -> Option<u8> {
    number.checked_sub(FIRST_GLYPH).map(|index| (index as u8).wrapping_add(1))
}

impl<const W: usize> Paint for CellMenu<'_, W> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let code = |number| match glyph_of(number).filter(|_| W > 1) {
            Some(glyph) => {
                let slot = self.residents(values).iter().position(|&resident| resident == glyph);
                byte(self.codes, slot.map_or(Self::MARKERS - 1, |slot| Self::MARKERS + slot))
            }
            None => number as u8,
        };
        self.characters(values, window.top as u16, &mut |column, number| {
            if let Some(cell) = window.columns.get_mut((i32::from(column) - window.left) as usize) {
                *cell = code(number);
            }
        });
    }
}

impl<const W: usize> CellPaint for CellMenu<'_, W> {
    fn is_set(&self, _: &[u8]) -> bool {
        true
    }

    fn forget_glyphs(&self, values: &mut [u8]) {
        if W > 1 {
            values
                .iter_mut()
                .skip(usize::from(self.slots) + 1)
                .take(self.slot_count())
                .for_each(|resident| *resident = 0);
        }
    }

    fn upload(&self, values: &mut [u8], step: &mut usize) -> Option<&[u8]> {
        if W == 1 {
            return None;
        }
        if *step == 0 || *step == PROGRAMS {
            self.allot(values)?;
            *step = 0;
        }
        let slot = usize::from(byte(values, self.slots.into()));
        Some(self.programs.get(match *step {
            0 => 2 * slot,
            1 => {
                2 * self.slot_count()
                    + usize::from(byte(self.residents(values), slot)).wrapping_sub(1)
            }
            _ => 2 * slot + 1,
        }))
    }
}

impl<const W: usize> Layer<CellMenu<'_, W>> {
    /// What it is worked through.
    #[inline(always)]
    pub fn controls(&self) -> MenuControls<'_> {
        MenuControls::new(&self.place, &self.kind.menu)
    }
}
