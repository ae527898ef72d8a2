//! A screen with `lines` in text mode.

use lcd_runtime::format::Area;
use lcd_target::{Layer, Text};

use super::layers::CellPlan;
use super::layout::Layout;
use super::live::{Backdrop, Live, Role};
use super::palette::{Mark, Palette, listed};
use super::picture::Pictures;
use super::rom::RomCodes;
use super::slots::{self, Needs, Slots};
use super::{wide, words};
use crate::ir::{Asset, Data, Purpose, Sketch};
use crate::lower::blueprint::Blueprint;
use crate::lower::lowering::{Lowering, Scene};
use crate::lower::publish::{Version, Versions, Withheld};
use crate::lower::{row, sample};
use crate::manifest::{Characters, Field, Item, Language, Lines, Screen};

/// The screen in each of its languages.
pub(in crate::lower) fn lower_lines(
    lowering: &Lowering<'_>,
    screen: &Screen,
    lines: &Lines,
) -> Option<Versions> {
    let text = lowering.cx.ok(lowering.target.text_layer(&screen.name.place))?;
    let pictures = Pictures::load(lowering, text, &lines.pictures);
    let cells = CellScreen { screen, lines, text, rom: RomCodes::new(text.rom.as_ref()), pictures };
    let is_translated = lines.rows.is_translated() || lines.items().any(is_translated);
    lowering.manifest.languages.each(is_translated, |language| cells.version(lowering, language))
}

/// A field's own characters take user glyphs, so each language has only its own.
fn is_translated(item: &Item) -> bool {
    let Item::Field(Field { characters, phrases, .. }) = item else {
        return item.has_translated_text();
    };
    matches!(characters, Characters::Also(chars) if chars.is_translated())
        || phrases.iter().any(|phrase| phrase.text.is_translated())
        || item.has_translated_text()
}

/// What all the languages of a screen share.
struct CellScreen<'a> {
    screen: &'a Screen,
    lines: &'a Lines,
    text: &'a Text,
    rom: RomCodes,
    pictures: Pictures<'a>,
}

impl CellScreen<'_> {
    fn version(&self, lowering: &Lowering<'_>, language: Language) -> Option<Version> {
        let (cx, surface, errors) = (lowering.cx, &self.text.surface, lowering.cx.error_count());
        let is_whole =
            || self.lines.is_whole && self.pictures.are_whole() && cx.error_count() == errors;
        let mut palette = Palette::new(lowering, self.text, &self.rom, &self.lines.font);
        palette.plain_letters = self.lines.plain_letters.as_ref().is_some_and(|typed| typed.value);
        let (mut rows, live) = self.lay_out(&mut palette, language);
        palette.report_impossible();
        if surface.word > 1 && is_whole() {
            words::check(&palette, &rows, &live, surface.word);
            words::join(&mut palette, &mut rows);
        }

        let cells: Vec<_> = rows.iter().flatten().map(|&(_, cell)| cell).collect();
        let mut always = cells.clone();
        always.extend(live.iter().flat_map(|live| live.role.always()));
        let needs = Needs { always, by_turns: live.iter().map(|live| live.role.turns()).collect() };
        let menus = || {
            live.iter().enumerate().filter_map(|(index, live)| match &live.role {
                Role::Menu(menu) => Some((index, menu)),
                _ => None,
            })
        };
        // A menu can say which of its rows are too many for the slots.
        let explained = |error| {
            menus()
                .find_map(|(_, menu)| menu.check_views(&palette, &needs.always, language).err())
                .unwrap_or(error)
        };
        let mut slots =
            cx.ok(Slots::plan(&palette, &needs, &self.screen.name).map_err(explained))?;
        // Hiding rows may bring more glyphs together than were planned for.
        menus().for_each(|(index, _)| {
            slots.give_spare(index, palette.shape.map_or(0, |shape| shape.slots()))
        });
        if !is_whole() {
            return None;
        }

        let mut contents = surface.unknown();
        let whole = Area::new(0, 0, surface.columns, surface.lines);
        let codes = slots.codes(&palette, &cells);
        contents.write(whole, &codes);
        let (palette, slots) = (&palette, &slots);
        let optimize = self.screen.optimize;
        let backdrop = Backdrop { text: self.text, palette, slots, contents: &contents, optimize };
        let asset = |(index, live): (usize, &Live)| {
            Some(sample::with_typed(
                lowering,
                backdrop.asset(index, live)?,
                live.sample.as_ref(),
                language,
            ))
        };
        let items: Vec<_> = live.iter().enumerate().map(asset).collect();
        let resident = || slots.resident(palette).map(|(slot, drawing)| (slot, &drawing.dots));
        let scene = Scene {
            layer: Layer::Text,
            contents: contents.clone(),
            glyphs: palette.shape.map(|shape| shape.contents(resident())),
            live: live.iter().map(|live| words::widened(live.area, surface.word)).collect(),
            live_glyphs: slots
                .swapped()
                .filter_map(|slot| Some(palette.shape?.area(slot)))
                .collect(),
        };
        let sketch = rows.iter().map(|row| wide::characters(row).map(|marks| marks[0].0).collect());
        let program = lowering.screen(None, &scene, optimize);
        let blueprint =
            Blueprint::Cells(CellPlan::new(&backdrop, &live, &items, codes, program.clone()));
        let program = Data::program(Purpose::Screen, program);
        let screen = Asset {
            sketch: Some(Sketch::Rows(sketch.collect())),
            ..Asset::declared(&self.screen.name, program, summary(palette, slots))
        };
        let withheld: Vec<_> = live.iter().filter_map(withheld).collect();
        let needs_state = !withheld.is_empty() || items.iter().any(Option::is_none);
        let items = items.into_iter().flatten().collect();
        Some(Version { screen, scene, items, needs_state, withheld, blueprint })
    }

    fn lay_out(
        &self,
        palette: &mut Palette<'_>,
        language: Language,
    ) -> (Vec<Vec<Mark>>, Vec<Live>) {
        let (lowering, surface) = (palette.lowering, &self.text.surface);
        let (rows, room) = (self.lines.rows.get(language), usize::from(surface.lines));
        lowering.cx.ok(row::check_count(rows, room, &lowering.target.name));
        let mut layout = Layout::new(palette, &self.pictures, language, surface.columns.into());
        rows.iter().take(room).for_each(|row| layout.add(row));
        layout.finish(room);

        let Layout { rows, mut live, characters, .. } = layout;
        for live in &mut live {
            if let Role::Field(field) = &mut live.role {
                self.complete(&mut field.characters, &characters);
            }
        }
        (rows, live)
    }

    /// Adds the characters of the lines to a field's own, and drops the ROM's ASCII.
    fn complete(&self, characters: &mut Vec<Mark>, of_lines: &[Mark]) {
        // A user glyph that covers a whole word cannot be put in one cell.
        let is_usable = |(_, cell): &&Mark| self.text.surface.word == 1 || cell.drawing().is_none();
        characters.extend(of_lines.iter().filter(is_usable));
        characters
            .retain(|&(character, _)| !character.is_ascii() || self.rom.get(character).is_none());
        characters.sort_by_key(|&(character, _)| character);
        characters.dedup_by_key(|&mut (character, _)| character);
    }
}

fn withheld(live: &Live) -> Option<Withheld> {
    let Role::Field(field) = &live.role else { return None };
    Some(Withheld {
        name: live.name.clone(),
        reason: Withheld::for_key(field.definition.state_key()?),
    })
}

fn summary(palette: &Palette<'_>, slots: &Slots) -> String {
    let mut summary = String::from("A text-mode screen. It replaces the whole glass");
    if let Some(shape) = palette.shape.filter(|_| slots.used() > 0) {
        summary += &format!(", and takes {} of the {} user glyphs", slots.used(), shape.slots());
        let drawn = slots::characters(slots.resident(palette).map(|(_, drawing)| drawing));
        if !drawn.is_empty() {
            summary += &format!(" ({})", listed(drawn));
        }
    }
    let plain = slots.plain_letters(palette);
    if !plain.is_empty() {
        summary += &format!(". These are shown as plain letters: {}", listed(plain));
    }
    summary.replace('`', "") + "."
}
