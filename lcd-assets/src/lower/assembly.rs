//! Gives the layers of a screen their bytes in its state, in dots and cells alike.

use std::collections::HashMap;
use std::rc::Rc;

use lcd_input::{Diagnostic, Spanned};
use lcd_runtime::format::live::Place;
use lcd_typeset::visible;

use crate::ir::state::{Inversion, Layer, LayerKind, LayerTable, State, StateItem, Takes};
use crate::manifest::Phrase;
use crate::name::constant_name;

/// A layer in one table, before it has an offset.
#[derive(Clone)]
pub(super) struct Row {
    pub layer: Layer,
    pub holder: Holder,
}

/// What a layer is changed through.
#[derive(Clone)]
pub(super) enum Holder {
    Nobody,
    Item(Box<Named>),
    /// It inverts the overlay with this name.
    NegativeOf(String),
    /// The menu with this name marks its values in it.
    ValuesOf(String),
}

/// An item with no layers yet.
#[derive(Clone)]
pub(super) struct Named {
    pub item: StateItem,
    pub proofs: Vec<Proof>,
    /// The names of its rows, which give methods as its own does.
    pub parts: Vec<Spanned<String>>,
}

/// A value from the manifest that an item has to take.
#[derive(Clone)]
pub(super) struct Proof {
    pub value: Spanned<String>,
    pub purpose: ProofPurpose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ProofPurpose {
    Sample,
    /// It is one of the `[strings]`, in the language with this index.
    Phrase(usize),
}

impl Proof {
    pub fn of_phrases(phrases: &[Rc<Phrase>]) -> impl Iterator<Item = Self> {
        let texts = phrases.iter().flat_map(|phrase| phrase.text.all().iter().enumerate());
        texts.map(|(language, text)| Self {
            value: text.place.with(visible(&text.value)),
            purpose: ProofPurpose::Phrase(language),
        })
    }
}

impl Named {
    pub fn new(item: StateItem) -> Self {
        Self { item, proofs: Vec::new(), parts: Vec::new() }
    }

    /// With the sample that the user `typed`, or else the `usual` one.
    pub fn sampled(mut self, typed: Option<&Spanned<String>>, usual: String) -> Self {
        self.item.sample = Some(typed.map_or(usual, |typed| typed.value.clone()));
        self.proofs.extend(
            typed.map(|typed| Proof { value: typed.clone(), purpose: ProofPurpose::Sample }),
        );
        self
    }
}

/// A state that is given its tables one by one. An item keeps its bytes in all of them.
pub(super) struct Assembly {
    pub state: State,
    /// For each of its items.
    pub proofs: Vec<Vec<Proof>>,
    /// The names of the rows of its menus.
    pub parts: Vec<Spanned<String>>,
    /// The index and the offset of each item, by its identifier.
    known: HashMap<String, (usize, u16)>,
    /// The most that each takes in any language. A menu has as many slots as its language needs.
    sizes: HashMap<String, usize>,
}

impl Assembly {
    /// `state` has no layers yet.
    pub fn new(state: State) -> Self {
        // A byte for its turn on the display, and perhaps one for its language.
        let size = 1 + usize::from(state.is_translated);
        Self {
            state: State { size, ..state },
            proofs: Vec::new(),
            parts: Vec::new(),
            known: HashMap::new(),
            sizes: HashMap::new(),
        }
    }

    /// Adds the table of each language, with the program that goes before it.
    pub fn add_tables(&mut self, tables: Vec<(Vec<Row>, Vec<u8>)>) -> Result<(), Diagnostic> {
        for Row { layer, holder } in tables.iter().flat_map(|(rows, _)| rows) {
            if let Holder::Item(named) = holder {
                let most = self.sizes.entry(constant_name(&named.item.name.value)).or_default();
                *most = layer.kind.state_bytes().max(*most);
            }
        }
        tables.into_iter().try_for_each(|(rows, program)| self.add_table(rows, program))?;
        match self.state.items.iter().find(|item| item.layers.len() < self.state.tables.len()) {
            Some(StateItem { name, .. }) => {
                Err(Diagnostic::error(format!("`{}` is missing in a language", name.value))
                    .at(&name.place, "")
                    .help("give every language the same changing items"))
            }
            None => Ok(()),
        }
    }

    fn add_table(&mut self, rows: Vec<Row>, program: Vec<u8>) -> Result<(), Diagnostic> {
        let mut layers = Vec::new();
        for Row { mut layer, holder } in rows {
            layers.push(match holder {
                Holder::Nobody => self.keep(layer),
                Holder::Item(named) => self.add_item(layer, *named)?,
                Holder::ValuesOf(menu) => {
                    let offset =
                        self.known.get(&constant_name(&menu)).map_or(0, |&(_, offset)| offset);
                    layer.place.offset = offset.saturating_sub(Place::HEADER_BYTES as u16);
                    self.keep(layer)
                }
                Holder::NegativeOf(overlay) => {
                    layer.place.offset = self.reserve(&layer, layer.kind.state_bytes())?;
                    let index = self.keep(layer);
                    let overlays =
                        self.state.items.iter_mut().filter(|item| item.name.value == overlay);
                    overlays.for_each(|item| item.inversion = Inversion::Negative(index));
                    index
                }
            });
        }
        self.state.tables.push(LayerTable { layers, program });
        Ok(())
    }

    fn add_item(
        &mut self,
        mut layer: Layer,
        Named { item, proofs, parts }: Named,
    ) -> Result<usize, Diagnostic> {
        let identifier = constant_name(&item.name.value);
        let (index, offset) = match self.known.get(&identifier).copied() {
            Some((index, offset)) => {
                self.join(index, item)?;
                (index, offset)
            }
            None => {
                let added = (
                    self.state.items.len(),
                    self.reserve(&layer, self.sizes[&identifier])
                        .map_err(|error| error.or_at(&item.name.place))?,
                );
                self.known.insert(identifier, added);
                self.state.items.push(item);
                self.proofs.push(proofs);
                self.parts.extend(parts);
                added
            }
        };
        layer.place.offset = offset;
        let layer = self.keep(layer);
        self.state.items[index].layers.push(layer);
        Ok(layer)
    }

    /// Adds what a further language has of the item with this index.
    fn join(&mut self, index: usize, translation: StateItem) -> Result<(), Diagnostic> {
        let first = &mut self.state.items[index];
        if first.layers.len() > self.state.tables.len() {
            return Err(Diagnostic::error(format!(
                "two items of this screen are called `{}`",
                first.name.value
            ))
            .at(&translation.name.place, "this is the second")
            .at(&first.name.place, "this is the first")
            .help("rename one of them"));
        }
        if let (Takes::Option(labels), Takes::Option(more)) = (&mut first.takes, translation.takes)
        {
            labels.extend(more);
        }
        Ok(())
    }

    /// Gives the offset of so many new `bytes` for `layer`.
    fn reserve(&mut self, layer: &Layer, bytes: usize) -> Result<u16, Diagnostic> {
        let before = match &layer.kind {
            // For the layer of its values.
            LayerKind::Menu(_) if layer.kind.glyphs().is_some() => Place::HEADER_BYTES,
            _ if layer.place.moves => Place::MOVING_BYTES,
            _ => 0,
        };
        let offset = self.state.size + before;
        self.state.size = offset + bytes;
        if self.state.size > u16::MAX.into() {
            let error = Diagnostic::error(format!(
                "this screen's state takes more than {} bytes of RAM",
                u16::MAX
            ));
            return Err(error.help(
                "make its canvases and charts smaller, or share them out among several screens",
            ));
        }
        Ok(offset as u16)
    }

    /// The index of `layer`, which an earlier table may have too.
    fn keep(&mut self, layer: Layer) -> usize {
        let layers = &mut self.state.layers;
        let twin = (!self.state.tables.is_empty())
            .then(|| layers.iter().position(|other| *other == layer));
        twin.flatten().unwrap_or_else(|| {
            layers.push(layer);
            layers.len() - 1
        })
    }
}
