//! The reference painter: items from back to front, a dot at a time.

use fastrand::Rng;
use lcd_assets::replay::Verb;

use crate::screens::reference::{Dot, Dots, Rect};
use crate::stage::Change;

/// What one kind of item shows. Its dots count from its `at`.
pub trait Model {
    /// Its keys in the manifest, but for those that all items have.
    fn keys(&self, name: &str, at: Dot) -> String;

    /// Where its ink may fall.
    fn reach(&self) -> Rect;

    fn ink(&self, language: usize) -> Vec<Dot>;

    /// What is driven behind it while it is inverted.
    fn ground(&self, _language: usize) -> Rect {
        self.reach()
    }

    /// Whether its value is inverted even if it is not.
    fn inverts_itself(&self) -> bool {
        false
    }

    /// Whether it takes no values, and so has a name only if it is given one.
    fn is_static(&self) -> bool {
        false
    }

    /// Makes up a change, and follows it unless it is to be refused.
    fn change(&mut self, _random: &mut Rng) -> Option<Change> {
        None
    }
}

pub enum Content {
    Model(Box<dyn Model>),
    /// Its size, and its items.
    Overlay(Dot, Vec<Item>),
}

pub struct Item {
    pub name: Option<String>,
    pub at: Dot,
    pub is_hidden: bool,
    pub is_inverted: bool,
    pub moves: bool,
    pub content: Content,
}

/// A list of `items`, as the manifest has it.
pub fn listed(items: &[Item]) -> String {
    let tables: Vec<_> = items.iter().map(Item::table).collect();
    format!("[\n{}\n]", tables.join(",\n"))
}

impl Item {
    /// One that is shown, is not inverted, and stays where it is.
    pub fn new(name: Option<String>, at: Dot, model: impl Model + 'static) -> Self {
        let content = Content::Model(Box::new(model));
        Self { name, at, is_hidden: false, is_inverted: false, moves: false, content }
    }

    fn table(&self) -> String {
        let (name, (x, y)) = (self.name.as_deref().unwrap_or_default(), self.at);
        let mut keys = match &self.content {
            Content::Model(model) if model.is_static() && self.name.is_some() => {
                format!("{}, name = '{name}'", model.keys(name, self.at))
            }
            Content::Model(model) => model.keys(name, self.at),
            Content::Overlay((width, height), items) => {
                format!("overlay = '{name}', size = [{width}, {height}], items = {}", listed(items))
            }
        };
        if !keys.starts_with("line") {
            keys += &format!(", at = [{x}, {y}]");
        }
        if self.moves {
            keys += ", moves = true";
        }
        format!("{{ {keys}, hidden = {}, invert = {} }}", self.is_hidden, self.is_inverted)
    }

    /// Nothing outside `clip` is touched.
    pub fn paint(&self, glass: &mut Dots, clip: Rect, language: usize) {
        let (left, top) = self.at;
        match &self.content {
            _ if self.is_hidden => {}
            Content::Model(model) => {
                let is_inverted = self.is_inverted || model.inverts_itself();
                let ground = if is_inverted { model.ground(language) } else { Rect::default() };
                let ink = model.ink(language).into_iter().map(|dot| (dot, !is_inverted));
                for ((x, y), is_driven) in ground.dots().map(|dot| (dot, true)).chain(ink) {
                    if clip.holds((left + x, top + y)) {
                        glass.set(left + x, top + y, is_driven);
                    }
                }
            }
            &Content::Overlay((width, height), ref items) => {
                let own = Rect::new(left, top, width, height);
                glass.paint(own, |_, _| false);
                own.outline().for_each(|(x, y)| glass.set(x, y, true));
                items.iter().for_each(|item| item.paint(glass, own, language));
                own.dots().for_each(|(x, y)| glass.set(x, y, glass.get(x, y) != self.is_inverted));
            }
        }
    }

    /// Makes up a change to it or to one of its items, and follows it. Gives that item's name too.
    pub fn change(&mut self, random: &mut Rng, glass: Rect) -> Option<(String, Change)> {
        let name = self.name.clone()?;
        let change = match (random.u8(..8), &mut self.content) {
            (0, _) => {
                self.is_hidden = !self.is_hidden && random.bool();
                Change::plain(if self.is_hidden { Verb::Hide } else { Verb::Show })
            }
            (1, _) => {
                self.is_inverted = random.bool();
                Change::plain(if self.is_inverted { Verb::Invert } else { Verb::Revert })
            }
            (2..=4, _) if self.moves => {
                let (x, y) = self.at;
                self.at = match random.bool() {
                    true => (x + random.i32(-3..=3), y + random.i32(-3..=3)),
                    false => (random.i32(-20..glass.width + 9), random.i32(-20..glass.height + 9)),
                };
                Change::with(Verb::Move, format!("{},{}", self.at.0, self.at.1))
            }
            (2, Content::Overlay(..)) => {
                self.is_hidden = !self.is_hidden;
                Change::plain(if self.is_hidden { Verb::Hide } else { Verb::Show })
            }
            (_, Content::Overlay(_, items)) => return random.choice(items)?.change(random, glass),
            (_, Content::Model(model)) => model.change(random)?,
        };
        Some((name, change))
    }
}
