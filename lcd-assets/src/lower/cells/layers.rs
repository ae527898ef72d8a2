//! The layers of a text-mode screen's state.

use std::collections::BTreeSet;

use lcd_input::Diagnostic;
use lcd_runtime::format::Area;
use lcd_target::compress;
use lcd_typeset::visible;

use super::choice::OptionCells;
use super::live::{Backdrop, Live, Role};
use crate::ir::state::{
    CellBarLayer, CellFieldLayer, Inversion, Layer, LayerKind, LayerPlace, StateItem, Takes,
};
use crate::ir::{Asset, CharacterMap, Data};
use crate::lower::assembly::{Holder, Named, Proof, Row};
use crate::lower::sample;
use crate::manifest::Language;

/// A screen in one language. The characters of its fields are still mapped to their codes.
pub(in crate::lower) struct CellPlan {
    /// It shows the screen with its items empty.
    pub program: Vec<u8>,
    rows: Vec<Row>,
}

impl CellPlan {
    /// `assets` are the constants of `live`, and `codes` are the static cells.
    pub(super) fn new(
        backdrop: &Backdrop<'_>,
        live: &[Live],
        assets: &[Option<Asset>],
        mut codes: Vec<u8>,
        program: Vec<u8>,
    ) -> Self {
        let surface = &backdrop.text.surface;
        // An item that is hidden leaves blanks, even if it is not blank when it is empty.
        for Area { column, line, columns, lines } in live.iter().map(|live| live.area) {
            let rows = codes.chunks_mut(surface.columns.into()).skip(line.into());
            for row in rows.take(lines.into()) {
                row[column.into()..][..columns.into()].fill(backdrop.text.blank);
            }
        }
        let background = (surface.word > 1).then(|| Row {
            layer: Layer {
                place: place(Area::new(0, 0, surface.columns, surface.lines)),
                kind: LayerKind::CellBackground { columns: surface.columns, codes },
            },
            holder: Holder::Nobody,
        });
        let items =
            live.iter().zip(assets).enumerate().filter_map(|(index, (live, asset))| match asset {
                Some(asset) => row(backdrop, index, live, asset),
                None => listing_row(backdrop, index, live),
            });
        Self { program, rows: background.into_iter().chain(items).collect() }
    }
}

fn place(Area { column, line, columns, lines }: Area) -> LayerPlace {
    let frame = [column, line, column + columns, line + lines].map(|edge| edge as i16);
    LayerPlace { frame, ..LayerPlace::default() }
}

fn row(backdrop: &Backdrop<'_>, index: usize, live: &Live, asset: &Asset) -> Option<Row> {
    let (mut place, mut sample) = (place(live.area), asset.sample.clone().unwrap_or_default());
    let mut proofs = Vec::new();
    let (kind, takes) = match (&live.role, &asset.data) {
        (Role::Field(own), Data::CellField(field)) => {
            let (definition, characters) = (&own.definition, field.characters.clone());
            let phrase = definition
                .phrases
                .first()
                .map(|phrase| visible(&phrase.text.get(Language::default()).value));
            sample = definition.format.clock.map(sample::seconds).or(phrase).unwrap_or(sample);
            proofs.extend(Proof::of_phrases(&definition.phrases));
            let layer = CellFieldLayer {
                length: field.length,
                padding: field.padding,
                fill: field.fill,
                characters,
                codes: Vec::new(),
            };
            (
                LayerKind::CellField(layer),
                definition.format.clock.map_or(Takes::Text { least_digits: 1 }, Takes::Seconds),
            )
        }
        (_, Data::CellBar(bar)) => {
            let (cells, max, direction) =
                (bar.area.columns * bar.area.lines, bar.max, bar.direction);
            place.is_upright = direction.is_vertical();
            let layer = CellBarLayer {
                cells,
                max,
                direction,
                codes: bar.codes.clone(),
                uploads: bar.uploads.clone(),
            };
            (LayerKind::CellBar(layer), Takes::Level)
        }
        (_, Data::CellNumber(number)) => {
            let kind =
                LayerKind::CellNumber { length: number.length, shapes: number.shapes.clone() };
            (kind, Takes::Text { least_digits: number.least_digits })
        }
        (Role::Choice(options), _) => {
            let option = |OptionCells { cells, .. }: &OptionCells| {
                let turn = backdrop.slots.turn(backdrop.palette, index, cells);
                (turn.codes, compress(&backdrop.load(turn.loads), backdrop.optimize))
            };
            let (codes, uploads) = options.iter().map(option).unzip();
            let labels = options.iter().map(|option| option.label.clone()).collect();
            (LayerKind::CellChoice { codes, uploads }, Takes::Option(vec![labels]))
        }
        _ => return None,
    };
    let named = Named { proofs, ..new_item(live, asset.data.noun(), takes) }
        .sampled(live.sample.as_ref(), sample);
    Some(Row { layer: Layer { place, kind }, holder: Holder::Item(Box::new(named)) })
}

/// That of a menu or a list.
fn listing_row(backdrop: &Backdrop<'_>, index: usize, live: &Live) -> Option<Row> {
    let (kind, named) = match &live.role {
        Role::Menu(menu) => {
            let named =
                Named { parts: menu.flat.names.clone(), ..new_item(live, "menu", Takes::Keys) };
            (LayerKind::Menu(Box::new(menu.layer(backdrop, index))), named)
        }
        Role::List(list) => (
            LayerKind::List(list.layer(backdrop)),
            new_item(live, "list", Takes::Rows).sampled(None, list.sample.join("|")),
        ),
        _ => return None,
    };
    let place = LayerPlace { is_upright: true, ..place(live.area) };
    Some(Row { layer: Layer { place, kind }, holder: Holder::Item(Box::new(named)) })
}

fn new_item(live: &Live, noun: &'static str, takes: Takes) -> Named {
    Named::new(StateItem {
        name: live.name.clone(),
        noun,
        takes,
        layers: Vec::new(),
        inversion: Inversion::None,
        home: None,
        is_hidden: false,
        overlay: None,
        sample: None,
    })
}

/// The table of each language, in which a field's characters have the same numbers.
pub(in crate::lower) fn stack_tables(plans: &[&CellPlan]) -> Result<Vec<Vec<Row>>, Diagnostic> {
    let mut tables: Vec<_> = plans.iter().map(|plan| plan.rows.clone()).collect();
    for name in plans[0].rows.iter().filter_map(|row| Some(&named(row)?.item.name)) {
        let is_twin =
            |row: &&mut Row| named(row).is_some_and(|named| named.item.name.value == name.value);
        let twins = tables.iter_mut().flatten().filter(is_twin).filter_map(|row| {
            match &mut row.layer.kind {
                LayerKind::CellField(field) => Some(field),
                _ => None,
            }
        });
        number_characters(twins.collect()).map_err(|error| error.or_at(&name.place))?;
    }
    Ok(tables)
}

fn named(row: &Row) -> Option<&Named> {
    match &row.holder {
        Holder::Item(named) => Some(named),
        _ => None,
    }
}

/// Numbers the characters of one field in all languages. Where all have the same codes, those serve.
fn number_characters(twins: Vec<&mut CellFieldLayer>) -> Result<(), Diagnostic> {
    let entries = || twins.iter().flat_map(|field| field.characters.entries());
    // A slot holds no number above 255.
    let can_use_codes = twins.iter().all(|field| field.characters == twins[0].characters)
        && entries().all(|&(_, code)| code < 255);
    let all: BTreeSet<_> = entries().map(|&(character, _)| character).collect();
    if !can_use_codes && all.len() > u8::MAX.into() {
        let error =
            Diagnostic::error("this field has more than 255 characters in all its languages");
        return Err(error.help("list fewer in its `chars`"));
    }
    let numbers: CharacterMap = all.iter().copied().zip(1..).collect();
    for field in twins {
        let own = std::mem::take(&mut field.characters);
        let number = |&(character, code): &(char, u16)| {
            Some((character, if can_use_codes { code + 1 } else { numbers.get(character)? }))
        };
        field.characters = own.entries().iter().filter_map(number).collect();
        if !can_use_codes {
            // A value may outlast its language, and then have a character that the new one lacks.
            let code = |&character| {
                own.get(character).or(own.get('?')).map_or(field.fill, |code| code as u8)
            };
            field.codes = all.iter().map(code).collect();
        }
    }
    Ok(())
}
