//! Draws items onto a picture of the glass.

use std::rc::Rc;

use lcd_picture::Bitmap;
use lcd_target::{Contents, Graphics};
use lcd_typeset::{Font, Glyph};

use super::region::Region;
use crate::native;
use crate::style::Ink;

/// The dots of one item, in their place.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamp {
    pub ink: Ink,
    /// Driven before the ink is drawn, if that clears. It may reach past the glass.
    pub ground: Region,
    /// Pictures of ink, each with its top left dot. They all lie on the glass.
    pub pieces: Vec<([i32; 2], Bitmap)>,
    /// The same ink as glyphs, if it is a text.
    pub lettering: Option<Lettering>,
}

#[derive(Clone, Debug)]
pub(super) struct Lettering {
    pub font: Rc<Font>,
    pub runs: Vec<Run>,
}

/// Letters that follow one another by their plain advances.
#[derive(Clone, Debug)]
pub(super) struct Run {
    pub pen: [i32; 2],
    pub letters: Vec<(char, Rc<Glyph>)>,
}

impl Run {
    /// As a table of glyphs has them.
    pub fn owned_letters(&self) -> impl Iterator<Item = (char, Glyph)> {
        self.letters.iter().map(|(character, glyph)| (*character, Glyph::clone(glyph)))
    }
}

impl Stamp {
    /// One picture. If the ink clears, it lies on a driven ground of its own size.
    pub fn of_picture(at: [i32; 2], picture: &Bitmap, ink: Ink) -> Self {
        let stamp = Self { ink, pieces: vec![(at, picture.clone())], ..Self::default() };
        Self { ground: stamp.bounds(), ..stamp }
    }

    /// Ink that drives or clears its own dots and no others.
    pub fn of_dots(at: [i32; 2], dots: Bitmap, ink: Ink) -> Self {
        Self { ink, pieces: vec![(at, dots)], ..Self::default() }
    }

    /// What it drives before its ink is drawn.
    pub fn driven_ground(&self) -> Region {
        ground_for(self.ink, self.ground)
    }

    pub fn looks_like(&self, other: &Self) -> bool {
        self.ink == other.ink && self.ground == other.ground && self.pieces == other.pieces
    }

    /// The box around its pieces.
    pub fn bounds(&self) -> Region {
        let region = |(at, piece): &([i32; 2], Bitmap)| {
            Region::new(*at, [piece.width() as i32, piece.height() as i32])
        };
        self.pieces.iter().map(region).fold(Region::default(), Region::union)
    }

    /// Whether drawing it decides what `dot` shows.
    pub fn covers(&self, dot @ [x, y]: [i32; 2]) -> bool {
        let is_inked = |([left, top], piece): &([i32; 2], Bitmap)| {
            x >= *left && y >= *top && piece.get((x - left) as usize, (y - top) as usize)
        };
        self.driven_ground().holds_dot(dot) || self.pieces.iter().any(is_inked)
    }

    /// The position of each dot of ink.
    pub fn dots(&self) -> impl Iterator<Item = [i32; 2]> {
        self.pieces.iter().flat_map(|([x, y], piece)| {
            let inked = piece.dots().iter().enumerate().filter(|(_, is_inked)| **is_inked);
            inked.map(move |(index, _)| {
                [x + (index % piece.width()) as i32, y + (index / piece.width()) as i32]
            })
        })
    }
}

/// What has to be driven for `ink` in `region` to be seen.
pub(super) fn ground_for(ink: Ink, region: Region) -> Region {
    if ink == Ink::Clears { region } else { Region::default() }
}

/// A part of the glass, or all of it.
#[derive(Clone, Debug)]
pub(super) struct Canvas {
    region: Region,
    pub dots: Bitmap,
}

impl Canvas {
    pub fn blank(region: Region) -> Self {
        Self { region, dots: Bitmap::blank(region.width() as usize, region.height() as usize) }
    }

    /// A copy of `region`, which lies in this canvas.
    pub fn part(&self, region: Region) -> Self {
        let Region { left, top, .. } = region.moved([-self.region.left, -self.region.top]);
        let (width, height) = (region.width() as usize, region.height() as usize);
        Self { region, dots: self.dots.window(left as usize, top as usize, width, height) }
    }

    /// Whether every dot of `region`, which lies in this canvas, is `driven` or every dot is not.
    pub fn is_all(&self, region: Region, driven: bool) -> bool {
        let Region { left, top, right, bottom } =
            region.moved([-self.region.left, -self.region.top]);
        let row = |y: i32| {
            &self.dots.dots()[y as usize * self.dots.width()..][left as usize..right as usize]
        };
        (top..bottom).all(|y| !row(y).contains(&!driven))
    }

    pub fn fill(&mut self, region: Region) {
        let Region { left, top, right, bottom } = region.within(self.region);
        for y in top..bottom {
            (left..right).for_each(|x| self.set([x, y], true));
        }
    }

    pub fn draw(&mut self, stamp: &Stamp) {
        self.fill(stamp.driven_ground());
        self.ink(stamp, stamp.ink);
    }

    /// Draws the pieces of `stamp` alone, which lie in this canvas.
    pub fn ink(&mut self, stamp: &Stamp, ink: Ink) {
        stamp.dots().for_each(|dot| self.set(dot, ink == Ink::Drives));
    }

    /// The box around its driven dots.
    pub fn bounds(&self) -> Region {
        let mut bounds = Region::default();
        for (row, y) in self.dots.dots().chunks(self.dots.width().max(1)).zip(self.region.top..) {
            if !row.contains(&true) {
                continue;
            }
            let first = row.iter().take_while(|&&dot| !dot).count();
            let end = row.len() - row.iter().rev().take_while(|&&dot| !dot).count();
            bounds = bounds.union(Region::new(
                [self.region.left + first as i32, y],
                [(end - first) as i32, 1],
            ));
        }
        bounds
    }

    fn set(&mut self, [x, y]: [i32; 2], driven: bool) {
        self.dots.set((x - self.region.left) as usize, (y - self.region.top) as usize, driven);
    }

    /// The bytes that hold this part of the glass.
    pub fn contents(&self, graphics: &Graphics) -> Contents {
        let at = [self.region.left as u16, self.region.top as u16];
        native::place(graphics, &self.dots, at).unwrap_or_else(|| graphics.surface.unknown())
    }
}
