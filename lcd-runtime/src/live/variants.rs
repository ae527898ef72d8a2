//! Static dots or texts that differ by option, by language, or by both.
//!
//! There is an entry for each language of each option. It is a byte of [`variant`] flags, perhaps a
//! ground, and then what is shown. The value of a choice is its option plus one, or 0 for none.

use super::art::Art;
use super::entries::Entries;
use super::face::{Face, number_in};
use super::layer::Paint;
use super::place::number;
use super::window::Window;

/// The bits of a variant's first byte.
pub mod variant {
    /// It is inverted even if its layer is not.
    pub const INVERTED: u8 = 1;
    /// Its ground is not the whole frame. Its left, top, right and bottom follow, in two bytes each.
    pub const OWN_GROUND: u8 = 2;
}

#[derive(Clone, Copy, Debug)]
struct Variants<'a> {
    entries: Entries<'a>,
    /// 1 if it is not translated.
    languages: u8,
    is_choice: bool,
}

impl<'a> Variants<'a> {
    const fn new([languages, is_choice]: [u16; 2], entries: &'a [u8]) -> Self {
        Self { entries: Entries(entries), languages: languages as u8, is_choice: is_choice != 0 }
    }

    /// Has `paint` paint the variant that is to be seen, if any is.
    #[inline(always)]
    fn paint(
        &self,
        window: &mut Window<'_>,
        values: &[u8],
        paint: impl FnOnce(&mut Window<'_>, &[u8]),
    ) {
        // A choice with no option yet has the ground of its first.
        let (option, is_shown) = match number(values) {
            _ if !self.is_choice => (0, true),
            chosen => (chosen.saturating_sub(1), chosen != 0),
        };
        let language = if self.languages > 1 { window.language } else { 0 };
        let index = usize::from(option) * usize::from(self.languages) + usize::from(language);
        let [flags, rest @ ..] = self.entries.get(index) else { return };
        let (ground, shown) = match rest.split_first_chunk::<8>() {
            Some((ground, shown)) if flags & variant::OWN_GROUND != 0 => {
                let edge = |at: usize| i32::from(number(ground.get(at..).unwrap_or_default()));
                ([edge(0), edge(2), edge(4), edge(6)], shown)
            }
            _ => ([0, 0, i16::MAX.into(), i16::MAX.into()], rest),
        };
        if is_shown && flags & variant::INVERTED != 0 && !window.is_inverted {
            // The painter flips it back.
            window.is_inverted = true;
            window.flip(0);
        }
        if window.is_inverted {
            window.erase(ground);
        }
        if is_shown {
            paint(window, shown);
        }
    }
}

/// Variants as dots: each is the bands of an [`Art`].
#[derive(Clone, Copy, Debug)]
pub struct Pictures<'a>(Variants<'a>);

impl<'a> Pictures<'a> {
    /// `numbers` are the languages, and 1 if it is a choice.
    pub const fn new(numbers: [u16; 2], entries: &'a [u8]) -> Self {
        Self(Variants::new(numbers, entries))
    }
}

impl Paint for Pictures<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.0.paint(window, values, |window, bands| Art::new(bands).paint(window, &[]));
    }
}

/// Variants as glyph numbers of `W` bytes. Each is `Entries` of lines, and a line is the x and y
/// of its first glyph, in two bytes each, and then its glyphs.
#[derive(Clone, Copy, Debug)]
pub struct Labels<'a, const W: usize> {
    variants: Variants<'a>,
    face: &'a Face<'a>,
}

impl<'a, const W: usize> Labels<'a, W> {
    /// `numbers` are as for [`Pictures`].
    pub const fn new(numbers: [u16; 2], entries: &'a [u8], face: &'a Face<'a>) -> Self {
        Self { variants: Variants::new(numbers, entries), face }
    }
}

impl<const W: usize> Paint for Labels<'_, W> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        self.variants.paint(window, values, |window, lines| {
            for line in Entries(lines) {
                let [x_low, x_high, y_low, y_high, glyphs @ ..] = line else { continue };
                let mut x = i16::from_le_bytes([*x_low, *x_high]).into();
                let y = i16::from_le_bytes([*y_low, *y_high]).into();
                if !self.face.meets(window, y) {
                    continue;
                }
                for slot in glyphs.as_chunks::<W>().0 {
                    x += self.face.paint(window, number_in(slot), x, y);
                }
            }
        });
    }
}
