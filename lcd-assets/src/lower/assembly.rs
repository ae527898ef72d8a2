//! Gives the layers of a screen their bytes in its state, in dots and cells alike.

use std::collections::HashMap;
use std::rc::Rc;

use lcd_input::{Diagnostic, Spanned};
use lcd_runtime::format::live::Place;

use crate::ir::state::{Inversion, Layer, LayerTable, State, StateItem, Takes};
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
    Item(Named),
    /// It inverts the overlay with this name.
    NegativeOf(String),
}

/// An item with no layers yet.
#[derive(Clone)]
pub(super) struct Named {
    pub item: StateItem,
    pub proofs: Vec<Proof>,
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
            value: text.clone(),
            purpose: ProofPurpose::Phrase(language),
        })
    }
}

impl Named {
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
    /// The index and the offset of each item, by its identifier.
    known: HashMap<String, (usize, u16)>,
}

impl Assembly {
    /// `state` has no layers yet.
    pub fn new(state: State) -> Self {
        // A byte for its turn on the display, and perhaps one for its language.
        let size = 1 + usize::from(state.is_translated);
        Self { state: State { size, ..state }, proofs: Vec::new(), known: HashMap::new() }
    }

    pub fn add_table(&mut self, rows: Vec<Row>, program: Vec<u8>) -> Result<(), Diagnostic> {
        let mut layers = Vec::new();
        for Row { mut layer, holder } in rows {
            layers.push(match holder {
                Holder::Nobody => self.keep(layer),
                Holder::Item(named) => self.add_item(layer, named)?,
                Holder::NegativeOf(overlay) => {
                    layer.place.offset = self.reserve(&layer)?;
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
        Named { item, proofs }: Named,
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
                    self.reserve(&layer).map_err(|error| error.or_at(&item.name.place))?,
                );
                self.known.insert(identifier, added);
                self.state.items.push(item);
                self.proofs.push(proofs);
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

    /// Gives the offset of the new bytes for `layer`.
    fn reserve(&mut self, layer: &Layer) -> Result<u16, Diagnostic> {
        let offset = self.state.size + if layer.place.moves { Place::MOVING_BYTES } else { 0 };
        self.state.size = offset + layer.kind.state_bytes();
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
