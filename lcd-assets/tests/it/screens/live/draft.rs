//! Makes up a screen, and its manifest.

use std::rc::Rc;

use fastrand::Rng;

use super::instruments::{Bar, Canvas, Chart, Needle};
use super::scene::{Content, Item, Model};
use super::shapes::Shape;
use super::texts::{Choice, Field, Script, Text};
use crate::screens::reference::{Dot, Rect, random_art};

pub struct Draft {
    pub random: Rng,
    pub script: Rc<Script>,
    /// The manifest's `[images]`.
    pub images: String,
    names: usize,
}

impl Draft {
    pub fn new(random: Rng, script: Script) -> Self {
        Self { random, script: Rc::new(script), images: String::new(), names: 0 }
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("n{}", self.names)
    }

    /// An `at` that puts `reach` in `room`, quite often against an edge.
    fn anywhere(&mut self, reach: Rect, room: Rect) -> Option<Dot> {
        let mut along = |first: i32, spare: i32| {
            let (first, last) = (first.max(0), first + spare);
            (spare >= 0 && first <= last)
                .then(|| self.random.i32(first - 4..=last + 4).clamp(first, last))
        };
        let x = along(room.x - reach.x, room.width - reach.width);
        x.zip(along(room.y - reach.y, room.height - reach.height))
    }

    fn model(&mut self, room: Rect) -> Option<Box<dyn Model>> {
        let (name, script) = (self.name(), self.script.clone());
        let random = &mut self.random;
        Some(match random.u8(..18) {
            0 => {
                let (width, height) = (random.usize(1..=30), random.usize(1..=20));
                let art = random_art(random, width, height);
                self.images += &format!("[images.{name}]\nart = {art:?}\n");
                Box::new(Shape::picture(&name, &art))
            }
            1 => Box::new(Shape::rectangle(random)),
            2 => Box::new(Shape::line(random)),
            3 => Box::new(Shape::round(random)),
            4 => Box::new(Shape::ticks(random)),
            5..8 => Box::new(Text(script.clone(), script.translations(random))),
            8 => Box::new(Choice::random(random, script)),
            9..13 => Box::new(Field::random(random, script)),
            13 => Box::new(Bar::random(random, room)),
            14 | 15 => Box::new(Chart::random(random, room)),
            16 => Box::new(Needle::random(random)?),
            _ => Box::new(Canvas::random(random, room)),
        })
    }

    /// An item of an overlay, which cannot move.
    fn part(&mut self, room: Rect) -> Option<Item> {
        let model = self.model(room)?;
        let at = self.anywhere(model.reach(), room)?;
        let name = (!model.is_static() || self.random.u8(..3) == 0).then(|| self.name());
        let is_hidden = name.is_some() && self.random.u8(..6) == 0;
        let (is_inverted, content) = (self.random.u8(..3) == 0, Content::Model(model));
        Some(Item { name, at, is_hidden, is_inverted, moves: false, content })
    }

    fn overlay(&mut self, room: Rect) -> Option<Item> {
        let size = (self.random.i32(20..60), self.random.i32(16..40));
        let at = self.anywhere(Rect::new(0, 0, size.0, size.1), room)?;
        let parts = (0..6).filter_map(|_| self.part(Rect::new(at.0, at.1, size.0, size.1)));
        let content = Content::Overlay(size, parts.collect());
        let (is_hidden, is_inverted) = (self.random.bool(), self.random.u8(..4) == 0);
        Some(Item { name: Some(self.name()), at, is_hidden, is_inverted, moves: false, content })
    }

    /// Items that lie on `glass`. Most crowd into one part of it, so that they overlap.
    pub fn items(&mut self, glass: Rect) -> Vec<Item> {
        let crowd = Rect::new(0, 0, glass.width.min(80), glass.height.min(48));
        let (x, y) = self.anywhere(crowd, glass).unwrap();
        let may_move = self.random.bool();
        let item = |_| {
            let room = if self.random.u8(..4) == 0 { glass } else { crowd.moved(x, y) };
            if self.random.u8(..9) == 0 {
                return self.overlay(room);
            }
            let item = self.part(room)?;
            Some(Item { moves: may_move && item.name.is_some() && self.random.bool(), ..item })
        };
        (0..20).filter_map(item).collect()
    }

    /// So many static texts.
    pub fn texts(&mut self, count: usize, glass: Rect) -> Vec<Item> {
        let text = |_| {
            let text = Text(self.script.clone(), self.script.translations(&mut self.random));
            Some(Item::new(None, self.anywhere(text.reach(), glass)?, text))
        };
        (0..count).filter_map(text).collect()
    }
}
