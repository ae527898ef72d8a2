//! One table of glyphs for each font, which all of a project's states share.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use lcd_input::Diagnostic;
use lcd_typeset::Font;

use super::art;
use crate::ir::CharacterMap;
use crate::ir::state::{Face, Glyphs};
use crate::lower::dots::canvas::{Lettering, Stamp};
use crate::lower::dots::drawing::{Drawing, Drawn};
use crate::lower::dots::region::Region;
use crate::lower::dots::repertoire::Letter;

/// About what the runtime's code for labels takes on a Cortex-M0.
const LABEL_CODE_BYTES: usize = 400;
/// The length and the position of a run of glyphs.
const RUN_BYTES: usize = 5;

pub(in crate::lower) struct Library(HashMap<String, Table>);

/// What the screens take from one font.
#[derive(Default)]
struct Needs {
    of_fields: HashSet<Letter>,
    of_menus: HashSet<Letter>,
    of_texts: HashSet<Letter>,
    /// What its texts take as dots, and as glyph numbers.
    dot_bytes: usize,
    number_bytes: usize,
}

/// The glyphs of one font. All have the same rows, and start at the same column from their pen.
pub(super) struct Table {
    numbers: HashMap<Letter, u16>,
    /// From the pen to a glyph's top left.
    pub origin: [i32; 2],
    /// With no characters.
    face: Arc<Face>,
    /// Whether static texts are stored as the numbers of these glyphs.
    sets_texts: bool,
}

impl Library {
    /// `screens` are the drawings of each screen in each language.
    pub fn new<'a>(screens: impl Iterator<Item = &'a [Drawing]>) -> Self {
        let (mut needs, mut seen) = (HashMap::<String, Needs>::new(), HashSet::new());
        for drawing in screens.flatten().flat_map(Drawing::with_parts) {
            let stamps = match &drawing.drawn {
                Drawn::Field(field) => {
                    let needs = needs.entry(field.frame.font.name().to_owned()).or_default();
                    needs.of_fields.extend(field.repertoire.all().cloned());
                    continue;
                }
                Drawn::Menu(menu) => {
                    let needs = needs.entry(menu.ruling.frame.font.name().to_owned()).or_default();
                    needs.of_menus.extend(menu.letters.iter().flatten().cloned());
                    continue;
                }
                Drawn::List(list) => {
                    let needs = needs.entry(list.ruling.frame.font.name().to_owned()).or_default();
                    needs.of_fields.extend(list.letters.iter().cloned());
                    continue;
                }
                Drawn::Text(stamp, _) => vec![stamp],
                Drawn::Choice(choice) => {
                    choice.options.iter().map(|option| &option.stamp).collect()
                }
                _ => continue,
            };
            for stamp in stamps {
                let Some(lettering) = &stamp.lettering else { continue };
                // A text that is not translated comes with every language, and is stored once.
                let words: Vec<_> = lettering.runs.iter().flat_map(|run| &run.letters).collect();
                if seen.insert((drawing.at.place.span.clone(), words)) {
                    needs
                        .entry(lettering.font.name().to_owned())
                        .or_default()
                        .add(stamp, lettering);
                }
            }
        }
        Self(needs.into_iter().filter_map(|(font, needs)| Some((font, needs.table()?))).collect())
    }

    /// The table that a field takes its glyphs from.
    pub(super) fn for_field(&self, font: &Font) -> Result<&Table, Diagnostic> {
        self.0.get(font.name()).ok_or_else(|| {
            Diagnostic::error(format!("fields take too many characters of `{}`", font.name()))
                .help("list those that each needs in its `chars`")
        })
    }

    /// The table with which `stamp` is stored, or `None` if its dots are.
    pub(super) fn for_text(&self, stamp: &Stamp) -> Option<&Table> {
        self.0.get(stamp.lettering.as_ref()?.font.name()).filter(|table| table.sets_texts)
    }
}

impl Needs {
    fn add(&mut self, stamp: &Stamp, Lettering { runs, .. }: &Lettering) {
        let bounds = stamp.bounds();
        self.dot_bytes += art::of_stamp(stamp, Region { top: bounds.top & !7, ..bounds }).len();
        for run in runs {
            self.number_bytes += RUN_BYTES + run.letters.len();
            self.of_texts.extend(run.owned_letters());
        }
    }

    /// With the glyphs of the texts, if the project is smaller for it. `None` if there are too many.
    fn table(self) -> Option<Table> {
        // In the order of their characters, so that a field's map is a few long runs.
        let sorted = |letters: HashSet<&Letter>| {
            let mut letters: Vec<_> = letters.into_iter().cloned().collect();
            letters.sort_by_cached_key(|(character, glyph)| {
                (*character, glyph.advance, glyph.left, glyph.top, glyph.bitmap.dots().to_vec())
            });
            letters
        };
        let of_menus = sorted(self.of_menus.difference(&self.of_fields).collect());
        let of_fields = [sorted(self.of_fields.iter().collect()), of_menus].concat();
        let further = sorted(
            self.of_texts
                .difference(&self.of_fields)
                .filter(|letter| !self.of_menus.contains(letter))
                .collect(),
        );
        let lean = Table::new(&of_fields)?;
        let Some(full) = Table::new(&[of_fields, further].concat()) else { return Some(lean) };
        let number_bytes =
            self.number_bytes * if full.numbers.len() > u8::MAX.into() { 2 } else { 1 };
        let is_smaller =
            full.size() + number_bytes + LABEL_CODE_BYTES < lean.size() + self.dot_bytes;
        Some(if is_smaller { Table { sets_texts: true, ..full } } else { lean })
    }
}

impl Table {
    fn new(letters: &[Letter]) -> Option<Self> {
        let count = u16::try_from(letters.len()).ok().filter(|&count| count < u16::MAX)?;
        let glyphs = || letters.iter().map(|(_, glyph)| glyph);
        let ink = Region::of_all(glyphs().map(|glyph| Region::of_ink(glyph.metrics(), [0, 0])));
        let advances: BTreeSet<_> = glyphs().map(|glyph| glyph.advance).collect();
        let least_advance = advances.first().copied().unwrap_or(0);
        let overhangs = glyphs()
            .filter(|glyph| glyph.has_ink())
            .map(|glyph| glyph.right() - ink.left - glyph.advance);
        let extra = overhangs.fold(-least_advance, i32::max);

        let (mut dots, mut bit) = (vec![0], 8);
        let mut starts = vec![0];
        for glyph in glyphs() {
            for x in ink.left..ink.left + glyph.advance + extra {
                dots.resize((bit + ink.height() as usize).div_ceil(8), 0);
                for y in ink.top..ink.bottom {
                    dots[bit / 8] |= u8::from(glyph.dot(x, y)) << (bit % 8);
                    bit += 1;
                }
            }
            if advances.len() > 1 {
                starts.push(u16::try_from(i32::from(*starts.last()?) + glyph.advance).ok()?);
            }
        }
        dots.push(0);
        let face = Face {
            height: ink.height().try_into().ok()?,
            advance: least_advance.try_into().ok()?,
            extra: extra.try_into().ok()?,
            dots: dots.into(),
            starts: if advances.len() > 1 { starts } else { Vec::new() },
            characters: CharacterMap::default(),
        };
        let numbers = letters.iter().cloned().zip(1..=count).collect();
        Some(Self { numbers, origin: [ink.left, ink.top], face: Arc::new(face), sets_texts: false })
    }

    fn size(&self) -> usize {
        self.face.dots.len() + size_of_val(self.face.starts.as_slice())
    }

    /// The number of a letter that the library was made with.
    pub fn number(&self, letter: &Letter) -> u16 {
        self.numbers.get(letter).copied().unwrap_or(0)
    }

    /// For a layer that takes the characters of `letters`, and holds numbers up to `highest`.
    pub fn glyphs(&self, letters: &[Letter], highest: u16) -> Glyphs {
        let Face { height, advance, extra, dots, starts, .. } = &*self.face;
        let face = Face {
            height: *height,
            advance: *advance,
            extra: *extra,
            dots: dots.clone(),
            starts: starts.clone(),
            characters: letters.iter().map(|letter| (letter.0, self.number(letter))).collect(),
        };
        Glyphs { face: Arc::new(face), number_bytes: if highest > u8::MAX.into() { 2 } else { 1 } }
    }
}
