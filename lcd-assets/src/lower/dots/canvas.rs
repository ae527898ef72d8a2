//! Draws items onto a picture of the glass.

use lcd_picture::Bitmap;
use lcd_target::{Contents, Graphics};

use super::region::Region;
use crate::native;
use crate::style::Ink;

/// The dots of one item, in their place.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamp {
    pub ink: Ink,
    /// Driven before the ink is drawn. It may reach past the glass.
    pub ground: Region,
    /// Pictures of ink, each with its top left dot. They all lie on the glass.
    pub pieces: Vec<([i32; 2], Bitmap)>,
}

impl Stamp {
    /// One picture. If the ink clears, it lies on a driven ground of its own size.
    pub fn of_picture(at: [i32; 2], picture: &Bitmap, ink: Ink) -> Self {
        let stamp = Self { ink, pieces: vec![(at, picture.clone())], ..Self::default() };
        Self { ground: ground_for(ink, stamp.bounds()), ..stamp }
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
        self.ground.holds_dot(dot) || self.pieces.iter().any(is_inked)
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
        self.fill(stamp.ground);
        stamp.dots().for_each(|dot| self.set(dot, stamp.ink == Ink::Drives));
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
