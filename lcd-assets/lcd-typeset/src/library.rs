//! All the fonts of a project, by name.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use lcd_input::{Context, Diagnostic, FromValue, Spanned, Table, suggest};

use super::Font;
use super::formats::builtin;
use super::layer::Layer;
use crate::declaration::Declaration;

/// The most fonts that one font may fall back on, theirs included.
const MAX_FALLBACKS: usize = 32;

/// The `[fonts.NAME]` tables, and the built-in fonts, which need none.
#[derive(Debug, Default)]
pub struct Fonts {
    /// In the order of the manifest; `None` for one whose error has been reported.
    defined: Vec<(String, Option<Rc<Font>>)>,
    /// The place of each name in `defined`.
    places: BTreeMap<String, usize>,
    /// The names that any font falls back on.
    fallbacks: BTreeSet<String>,
    builtin: RefCell<BTreeMap<&'static str, Rc<Font>>>,
}

/// A table whose fallbacks, which may be defined further down, are still only names.
struct Draft<'a> {
    name: &'a Spanned<String>,
    table: &'a Table<'a>,
    layer: Option<Rc<Layer>>,
    fallbacks: Vec<Spanned<String>>,
    declaration: Declaration,
}

impl Fonts {
    /// Reads the tables that `manifest.named_tables("fonts")` gives.
    pub fn read(tables: &[(&Spanned<String>, Table)]) -> Self {
        let mut fonts = Self {
            defined: tables.iter().map(|(name, _)| (name.value.clone(), None)).collect(),
            places: tables.iter().map(|(name, _)| name.value.clone()).zip(0..).collect(),
            ..Self::default()
        };
        let drafts: Vec<_> = tables.iter().map(|(name, table)| fonts.draft(name, table)).collect();
        for (index, draft) in drafts.iter().enumerate() {
            fonts.defined[index].1 = fonts.layers(draft, &drafts).map(|layers| {
                let Spanned { value: name, place } = draft.name.clone();
                let mut font = Font { name, place: Some(place), layers, declared: None };
                font.declared = draft.declaration.resolve(draft.table, &font);
                Rc::new(font)
            });
            draft.table.finish();
            fonts.fallbacks.extend(draft.fallbacks.iter().map(|name| name.value.clone()));
        }
        fonts
    }

    fn draft<'a>(&self, name: &'a Spanned<String>, table: &'a Table<'a>) -> Draft<'a> {
        let is_wanted = !table.cx.is_flooded();
        let mut layer = is_wanted.then(|| Layer::read(table)).flatten().map(Rc::new);
        let mut fallbacks = Vec::new();
        for value in table.value("fallback").map_or(&[][..], |list| list.one_or_many()) {
            match table
                .cx
                .ok(Spanned::from_value(value).and_then(|name| self.find(&name).map(|_| name)))
            {
                Some(name) => fallbacks.push(name),
                None => layer = None,
            }
        }
        Draft { name, table, layer, fallbacks, declaration: Declaration::read(table) }
    }

    /// A font's own layer, then each fallback with its own fallbacks. Two fonts may name each other.
    fn layers(&self, draft: &Draft, drafts: &[Draft]) -> Option<Vec<Rc<Layer>>> {
        let (mut layers, mut seen, mut pending) = (Vec::new(), BTreeSet::new(), vec![draft.name]);
        while let Some(name) = pending.pop() {
            if !seen.insert(&name.value) {
                continue;
            }
            if layers.len() > MAX_FALLBACKS {
                let title =
                    format!("font `{}` has more than {MAX_FALLBACKS} fallbacks", draft.name.value);
                draft
                    .table
                    .cx
                    .report(Diagnostic::error(title).at(&draft.name.place, "").help("name fewer"));
                return None;
            }
            match self.places.get(&name.value).map(|&place| &drafts[place]) {
                Some(other) => {
                    layers.push(other.layer.clone()?);
                    pending.extend(other.fallbacks.iter().rev());
                }
                None => layers.extend(self.find(name).ok()??.layers.iter().cloned()),
            }
        }
        Some(layers)
    }

    /// The font that a `font = "..."` key names: a table's name, or one such as `builtin:5x7`.
    ///
    /// `None` means that an error has been reported, now or when the font was read.
    pub fn get(&self, cx: &Context, name: &Spanned<String>) -> Option<Rc<Font>> {
        cx.ok(self.find(name))?
    }

    /// `builtin:5x7`, for text that names no font.
    pub fn default_font(&self) -> Rc<Font> {
        self.builtin(&lcd_fonts::FONT_5X7)
    }

    /// The fonts that have a table and no error, in the order of the manifest.
    pub fn iter(&self) -> impl Iterator<Item = &Rc<Font>> {
        self.defined.iter().filter_map(|(_, font)| font.as_ref())
    }

    /// Whether another font falls back on `font`.
    pub fn is_fallback(&self, font: &Font) -> bool {
        self.fallbacks.contains(&font.name)
    }

    fn find(&self, name: &Spanned<String>) -> Result<Option<Rc<Font>>, Diagnostic> {
        if let Some(&place) = self.places.get(&name.value) {
            return Ok(self.defined[place].1.clone());
        }
        if let Some(font) = builtin::find(name) {
            return Ok(Some(self.builtin(font?)));
        }
        let help = if name.value.contains('.') {
            format!(
                "give the file a table, `[fonts.NAME]` with `source = {:?}`, and use NAME here",
                name.value
            )
        } else if let Some(font) = lcd_fonts::find(&name.value) {
            format!("did you mean `builtin:{}`?", font.name())
        } else {
            suggest(
                &name.value,
                self.defined.iter().map(|(name, _)| name.as_str()).chain(["builtin:5x7"]),
            )
        };
        Err(Diagnostic::error(format!("there is no font `{}`", name.value))
            .at(&name.place, "")
            .help(help))
    }

    fn builtin(&self, font: &'static lcd_fonts::Font) -> Rc<Font> {
        let new = || {
            let name = format!("builtin:{}", font.name());
            let layer = Layer::new(name.clone(), Some(Box::new(font)));
            Rc::new(Font { name, place: None, layers: vec![Rc::new(layer)], declared: None })
        };
        self.builtin.borrow_mut().entry(font.name()).or_insert_with(new).clone()
    }
}
