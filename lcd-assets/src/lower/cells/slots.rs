//! Deals out the slots of glyph RAM.
//!
//! A drawing is *resident* if it is loaded with the screen and stays. A bar or a choice shows only
//! some of its drawings at a time, so when slots are short it *swaps*: it keeps a few slots to
//! itself, and loads into them what each value needs.

use std::collections::{BTreeMap, BTreeSet};

use lcd_input::{Diagnostic, Spanned};
use lcd_picture::Bitmap;

use super::palette::{Cell, Drawing, PLAIN_LETTERS, Palette, Usage, listed};
use super::wide;

type Drawings = BTreeSet<usize>;

/// The cells that a screen may show.
pub(super) struct Needs<'a> {
    /// Those that must be ready at all times, once for each use.
    pub always: Vec<Cell>,
    /// For each changing item, the sets of cells of which it shows one at a time.
    pub by_turns: Vec<Vec<&'a [Cell]>>,
}

/// Which drawing has which slot.
#[derive(Debug, Default)]
pub(super) struct Slots {
    /// The slot of each resident drawing.
    resident: BTreeMap<usize, usize>,
    /// The slots that each item keeps for swapping.
    own: Vec<std::ops::Range<usize>>,
    /// The drawings that are shown as a plain letter instead.
    plain: Drawings,
}

/// Cells as codes, and the glyphs that have to be loaded first.
pub(super) struct Encoded<'a> {
    pub codes: Vec<u8>,
    pub loads: Vec<(usize, &'a Bitmap)>,
}

impl Slots {
    pub fn plan(
        palette: &Palette<'_>,
        needs: &Needs<'_>,
        screen: &Spanned<String>,
    ) -> Result<Self, Diagnostic> {
        let room = palette.shape.map_or(0, |shape| shape.slots());
        let mut slots = Self::thriftiest(needs, Drawings::new(), room);
        if slots.used() > room && palette.plain_letters {
            let mut uses = BTreeMap::new();
            let all = needs.always.iter().chain(needs.by_turns.iter().flatten().copied().flatten());
            all.filter_map(|cell| cell.drawing())
                .for_each(|index| *uses.entry(index).or_insert(0) += 1);
            // The rarest go first, and of those the last in the text.
            let mut letters: Vec<_> = uses.into_iter().rev().collect();
            letters.retain(|&(index, _)| palette.drawings[index].plain.is_some());
            letters.sort_by_key(|&(_, uses)| uses);
            let without = |count: usize| {
                Self::thriftiest(
                    needs,
                    letters[..count].iter().map(|&(index, _)| index).collect(),
                    room,
                )
            };
            let counts: Vec<_> = (0..letters.len()).collect();
            slots = without(counts.partition_point(|&count| without(count).used() > room));
        }
        if slots.used() > room {
            Err(slots.too_many(palette, needs, screen, room))
        } else {
            Ok(slots)
        }
    }

    /// Lets as few items swap as `room` allows, since swapping costs flash and bus time.
    fn thriftiest(needs: &Needs<'_>, plain: Drawings, room: usize) -> Self {
        let drawings = |cells: &[Cell]| -> Drawings {
            cells
                .iter()
                .filter_map(|cell| cell.drawing())
                .filter(|index| !plain.contains(index))
                .collect()
        };
        let always = drawings(&needs.always);
        let by_turns: Vec<Vec<_>> = needs
            .by_turns
            .iter()
            .map(|turns| turns.iter().map(|cells| drawings(cells)).collect())
            .collect();
        let deal = |swaps: &[bool]| {
            let settled = by_turns.iter().zip(swaps).filter(|(_, swaps)| !**swaps);
            let mut resident = always.clone();
            resident.extend(settled.flat_map(|(turns, _)| turns).flatten());
            let mut next = resident.len();
            let own = by_turns.iter().map(|turns| {
                let start = next;
                next +=
                    turns.iter().map(|turn| turn.difference(&resident).count()).max().unwrap_or(0);
                start..next
            });
            let own = own.collect();
            Self { resident: resident.into_iter().zip(0..).collect(), own, plain: plain.clone() }
        };
        let mut swaps = vec![false; by_turns.len()];
        let mut best = deal(&swaps);
        if best.used() <= room {
            return best;
        }
        swaps.fill(true);
        best = deal(&swaps);
        for item in
            (0..swaps.len()).filter(|&item| by_turns[item].iter().any(|turn| !turn.is_empty()))
        {
            swaps[item] = false;
            match deal(&swaps) {
                settled if settled.used() <= room.max(best.used()) => best = settled,
                _ => swaps[item] = true,
            }
        }
        best
    }

    pub fn used(&self) -> usize {
        self.own.last().map_or(self.resident.len(), |own| own.end)
    }

    /// Each resident drawing, after its slot.
    pub fn resident<'a>(
        &self,
        palette: &'a Palette<'_>,
    ) -> impl Iterator<Item = (usize, &'a Drawing)> {
        self.resident.iter().map(|(&index, &slot)| (slot, &palette.drawings[index]))
    }

    /// The slots that change at run time.
    pub fn swapped(&self) -> std::ops::Range<usize> {
        self.resident.len()..self.used()
    }

    /// The letters that lose their accents.
    pub fn plain_letters(&self, palette: &Palette<'_>) -> Vec<char> {
        characters(self.plain.iter().map(|&index| &palette.drawings[index]))
    }

    /// The codes of cells that are always ready.
    pub fn codes(&self, palette: &Palette<'_>, cells: &[Cell]) -> Vec<u8> {
        self.encode(palette, cells, 0).codes
    }

    /// The code of `cell`, unless it has to be swapped in.
    pub fn fixed_code(&self, palette: &Palette<'_>, cell: Cell) -> Option<u8> {
        let is_ready = |index| self.resident.contains_key(&index) || self.plain.contains(&index);
        cell.drawing().is_none_or(is_ready).then(|| self.codes(palette, &[cell])[0])
    }

    /// The slots that the changing item with this index keeps for swapping.
    pub fn own(&self, item: usize) -> std::ops::Range<usize> {
        self.own[item].clone()
    }

    /// Gives an item that swaps the slots that nothing needs, of the display's `room`.
    pub fn give_spare(&mut self, item: usize, room: usize) {
        let spare = if self.own[item].is_empty() { 0 } else { room - self.used() };
        self.own[item].end += spare;
        self.own[item + 1..].iter_mut().for_each(|own| *own = own.start + spare..own.end + spare);
    }

    /// One turn of the changing item with the index `item`.
    pub fn turn<'a>(&self, palette: &'a Palette<'_>, item: usize, cells: &[Cell]) -> Encoded<'a> {
        self.encode(palette, cells, self.own[item].start)
    }

    fn encode<'a>(
        &self,
        palette: &'a Palette<'_>,
        cells: &[Cell],
        first_own: usize,
    ) -> Encoded<'a> {
        let slot_codes = palette.shape.map_or(&[][..], |shape| &shape.ram.codes);
        let mut loaded = BTreeMap::new();
        let code = |&cell: &Cell| match cell {
            Cell::Rom(code) | Cell::Lead(code) => code,
            Cell::Drawn(index) => {
                let plain = palette.drawings[index].plain.filter(|_| self.plain.contains(&index));
                plain.unwrap_or_else(|| {
                    let next = first_own + loaded.len();
                    let resident = self.resident.get(&index).copied();
                    slot_codes[resident.unwrap_or_else(|| *loaded.entry(index).or_insert(next))]
                })
            }
        };
        let codes = cells.iter().map(code).collect();
        let loads = loaded.into_iter().map(|(index, slot)| (slot, &palette.drawings[index].dots));
        Encoded { codes, loads: loads.collect() }
    }

    fn too_many(
        &self,
        palette: &Palette<'_>,
        needs: &Needs<'_>,
        screen: &Spanned<String>,
        room: usize,
    ) -> Diagnostic {
        let swapping =
            needs.by_turns.iter().flatten().copied().flatten().filter_map(|cell| cell.drawing());
        let mut wanted: Drawings = self.resident.keys().copied().chain(swapping).collect();
        wanted.retain(|index| !self.plain.contains(index));
        let wanted: Vec<_> = wanted.into_iter().map(|index| &palette.drawings[index]).collect();
        let (used, module) = (self.used(), &palette.lowering.target.name);
        let mut error = Diagnostic::error(format!(
            "screen `{}` needs {used} user glyphs, but the CGRAM of {module} holds {room}",
            screen.value
        ));
        error = match self.resident(palette).nth(room) {
            Some((_, first)) => error.at(&first.place, "no slot is left for this"),
            None => error.at(&screen.place, ""),
        };
        let letters = characters(wanted.iter().copied());
        if !letters.is_empty() {
            error = error
                .note(format!("these characters are not in the ROM: {}", listed(letters.clone())));
        }
        let items = items(wanted.iter().copied());
        if !items.is_empty() {
            error = error.note(format!("slots are needed for {}", items.join(", ")));
        }
        error = error.help(format!(
            "do without {} of them, or move some to another screen: each screen has all {room} slots",
            used - room
        ));
        error = wide::offer_rom(error, palette.layer, &letters);
        let accented =
            (0..palette.drawings.len()).filter(|&index| palette.drawings[index].plain.is_some());
        let would_fit = !palette.plain_letters
            && Self::thriftiest(needs, accented.collect(), room).used() <= room;
        if would_fit { error.help(PLAIN_LETTERS) } else { error }
    }
}

/// The characters that some drawings show, each once.
pub(super) fn characters<'a>(drawings: impl Iterator<Item = &'a Drawing>) -> Vec<char> {
    let mut seen = BTreeSet::new();
    let usages = drawings.flat_map(|drawing| &drawing.usages);
    let characters = usages.filter_map(|usage| match usage {
        Usage::Character(character) => Some(*character),
        Usage::Item(_) => None,
    });
    characters.filter(|&character| seen.insert(character)).collect()
}

/// The things other than characters that some drawings belong to, each once.
fn items<'a>(drawings: impl Iterator<Item = &'a Drawing>) -> Vec<&'a str> {
    let mut seen = BTreeSet::new();
    let items = drawings.flat_map(|drawing| &drawing.usages).filter_map(|usage| match usage {
        Usage::Item(item) => Some(item.as_str()),
        Usage::Character(_) => None,
    });
    items.filter(|&item| seen.insert(item)).collect()
}
