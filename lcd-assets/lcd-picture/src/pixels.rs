//! A decoded picture: as much of it as matters on glass of one colour.

// Colour is left over when no format that has it is on.
#![cfg_attr(not(feature = "png"), allow(dead_code))]

use std::borrow::Cow;

use super::Size;
use super::plane::{Orientation, Plane};
use crate::bitmap::Bitmap;

pub(crate) const BLACK: u8 = 0;
pub(crate) const WHITE: u8 = 255;
pub(crate) const CLEAR: u8 = 0;
pub(crate) const OPAQUE: u8 = 255;

#[derive(Clone, Debug)]
pub(crate) struct Pixels {
    /// Brightness, encoded as in sRGB.
    pub grey: Plane,
    /// `None` if every pixel is opaque.
    pub alpha: Option<Plane>,
    pub colours: Colours,
}

impl Pixels {
    pub fn opaque(grey: Plane) -> Self {
        Self { grey, alpha: None, colours: Colours::Several }
    }

    /// Opaque where `dots` are driven, and clear elsewhere.
    pub fn stencil(dots: &Bitmap) -> Self {
        let size = (dots.width(), dots.height());
        let alpha = dots.dots().iter().map(|&driven| if driven { OPAQUE } else { CLEAR });
        let alpha = Some(Plane::new(size, alpha.collect()));
        Self { grey: Plane::filled(size, BLACK), alpha, colours: Colours::Marks }
    }

    /// From a byte a channel: grey; grey and alpha; red, green and blue; or those and alpha.
    pub fn from_channels(size: Size, channels: usize, mut samples: Vec<u8>) -> Self {
        let count = size.0 * size.1;
        if channels == 1 {
            samples.truncate(count);
            return Self::opaque(Plane::new(size, samples));
        }
        let (has_colour, has_alpha) = (channels >= 3, channels != 3);
        let (green, blue) = if has_colour { (1, 2) } else { (0, 0) };
        let mut grey = Plane::filled(size, BLACK);
        let mut alpha = has_alpha.then(|| Plane::filled(size, OPAQUE));
        let mut colours = if has_alpha { Colours::default() } else { Colours::Several };
        let (samples, greys) = (samples.as_slice(), grey.values.as_mut_slice());
        let alphas = alpha.as_mut().map_or(&mut [][..], |plane| &mut plane.values);
        let (mut index, mut previous, mut value) = (0, 0, BLACK);
        while index < count {
            let at = index * channels;
            let (r, g, b) = (samples[at], samples[at + green], samples[at + blue]);
            let a = if has_alpha { samples[at + channels - 1] } else { OPAQUE };
            // Most pixels are like the one before, and need no more work.
            let pixel = r as u32 | (g as u32) << 8 | (b as u32) << 16 | (a as u32) << 24;
            if pixel != previous {
                (previous, value) = (pixel, brightness([r, g, b]));
                colours.add([r, g, b], a);
            }
            greys[index] = value;
            if has_alpha {
                alphas[index] = a;
            }
            index += 1;
        }
        Self { grey, alpha, colours }
    }

    pub fn size(&self) -> Size {
        self.grey.size()
    }

    pub fn has_transparency(&self) -> bool {
        self.alpha.as_ref().is_some_and(|alpha| {
            let opaque = vec![OPAQUE; alpha.width];
            (0..alpha.height).any(|y| alpha.row(y) != opaque)
        })
    }

    /// Whether the picture is a shape of one colour on a clear ground.
    pub fn is_stencil(&self) -> bool {
        match self.colours {
            Colours::Marks => true,
            Colours::One { .. } => self.has_transparency(),
            Colours::Several => false,
        }
    }

    /// A part, which must lie inside.
    pub fn window(&self, at: Size, size: Size) -> Self {
        let alpha = self.alpha.as_ref().map(|alpha| alpha.window(at, size));
        Self { grey: self.grey.window(at, size), alpha, colours: self.colours }
    }

    pub fn turned(self, orientation: Orientation) -> Self {
        let turn = |plane| orientation.apply(Cow::Owned(plane)).into_owned();
        Self { grey: turn(self.grey), alpha: self.alpha.map(turn), ..self }
    }

    /// The brightness of the picture on a `ground`. With `ink`, that replaces every colour.
    pub fn laid_on(&self, ground: u8, ink: Option<u8>) -> Cow<'_, Plane> {
        let Some(alpha) = self.alpha.as_ref().filter(|_| ink.is_some() || self.has_transparency())
        else {
            return Cow::Borrowed(&self.grey);
        };
        let mut laid = ink.map_or_else(|| self.grey.clone(), |ink| Plane::filled(self.size(), ink));
        let (greys, alphas) = (laid.values.as_mut_slice(), alpha.values.as_slice());
        let (mut index, count) = (0, greys.len());
        while index < count {
            let alpha = alphas[index] as u32;
            let mixed = greys[index] as u32 * alpha + ground as u32 * (255 - alpha);
            greys[index] = ((mixed + 127) / 255) as u8;
            index += 1;
        }
        Cow::Owned(laid)
    }
}

/// Luma with the weights of BT.601, which is what a JPEG file stores.
fn brightness([red, green, blue]: [u8; 3]) -> u8 {
    ((299 * red as u32 + 587 * green as u32 + 114 * blue as u32 + 500) / 1000) as u8
}

/// Whether the visible pixels seen so far could all have one colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Colours {
    /// They could, if each of its channels lies in these bounds.
    One {
        least: [i32; 3],
        most: [i32; 3],
    },
    Several,
    /// There are no colours, but only marks that say which dots are driven.
    Marks,
}

impl Default for Colours {
    fn default() -> Self {
        Self::One { least: [0; 3], most: [255; 3] }
    }
}

impl Colours {
    pub fn add(&mut self, colour: [u8; 3], alpha: u8) {
        if alpha == CLEAR || matches!(self, Self::Several) {
            return;
        }
        // Editors store colour times alpha, so the fainter a pixel, the more its colour is off.
        let slack = 2 * 255 / i32::from(alpha);
        let shifted = |by: i32| colour.map(|channel| i32::from(channel) + by);
        self.merge(Self::One { least: shifted(-slack), most: shifted(slack) });
    }

    pub fn merge(&mut self, other: Self) {
        *self = match (*self, other) {
            (Self::One { least, most }, Self::One { least: other_least, most: other_most }) => {
                let least = [0, 1, 2].map(|channel| least[channel].max(other_least[channel]));
                let most = [0, 1, 2].map(|channel| most[channel].min(other_most[channel]));
                let is_possible = (0..3).all(|channel| least[channel] <= most[channel]);
                if is_possible { Self::One { least, most } } else { Self::Several }
            }
            _ => Self::Several,
        };
    }
}
