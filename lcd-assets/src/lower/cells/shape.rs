//! The dots of one cell: fitting a font's glyph into them, and packing them for glyph RAM.

use lcd_input::{Diagnostic, Place};
use lcd_picture::{Bitmap, Destination, Memory};
use lcd_runtime::format::Area;
use lcd_sim::Transfer;
use lcd_target::{Contents, GlyphRam, Target, Text, plan};
use lcd_typeset::{Font, describe};

use crate::lower::placement::destination;
use crate::native;

/// The cells of a display that has user glyphs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape<'a> {
    pub ram: &'a GlyphRam,
    pub width: usize,
    pub height: usize,
    /// The cells that one user glyph covers: two where the RAM has two cells to a word.
    pub cells_per_glyph: usize,
}

impl<'a> Shape<'a> {
    pub fn of(text: &'a Text) -> Option<Self> {
        let ram = text.glyphs.as_ref()?;
        let bytes_per_row = u16::from(ram.width).div_ceil(ram.layout.byte_size().0);
        let cells_per_glyph = usize::from(text.surface.word);
        let width = usize::from(ram.width) / cells_per_glyph;
        Some(Self {
            ram,
            width,
            height: (ram.surface.columns / bytes_per_row).into(),
            cells_per_glyph,
        })
    }

    /// That of a user glyph, even where it covers two cells.
    pub fn of_whole_slot(self) -> Self {
        Self { width: self.ram.width.into(), ..self }
    }

    pub fn slots(&self) -> usize {
        self.ram.codes.len()
    }

    /// For a picture of at most so many cells. Bytes that state nothing else are one user glyph.
    pub fn destination(&self, target: &Target, columns: usize, rows: usize) -> Destination {
        let size = Some((self.ram.width.into(), self.height));
        let memory = Memory { packing: native::packing(self.ram.layout), quarter_turns: 0, size };
        Destination { memory, ..destination(target) }
            .with_room(columns * self.width, rows * self.height)
    }

    /// A character as it lies in a cell: on the baseline of the ROM's letters if there is room, and
    /// else moved as little as it takes.
    pub fn draw(&self, font: &Font, character: char, place: &Place) -> Result<Bitmap, Diagnostic> {
        let glyph = font.glyph(character).ok_or_else(|| font.missing(character, place))?;
        let (ink, width, height) = (&glyph.bitmap, self.width, self.height);
        if ink.width() > width || ink.height() > height {
            let (name, shown) = (font.name(), describe(character));
            let size = format!("in font `{name}` it is {}x{} dots", ink.width(), ink.height());
            let title = format!("{shown} does not fit a cell of {width}x{height} dots");
            let smaller = match lcd_fonts::FONT_5X7.glyph(character) {
                Some(_) => "use a smaller font, such as `builtin:5x7`",
                None => "use a smaller font",
            };
            return Err(Diagnostic::error(title)
                .at(place, size)
                .help(smaller)
                .help("or draw this character anew under the font's `glyphs`"));
        }
        let [mut x, mut baseline] = self.ram.origin.map(i32::from);
        // A font that is made for cells of this size keeps its own margins and baseline.
        let extent = font.extent();
        if extent.ascent + extent.descent <= height as i32 {
            baseline = baseline.min(height as i32 - extent.descent).max(extent.ascent);
        }
        if glyph.advance >= width as i32 {
            x = 0;
        }
        let inside = |start: i32, spare: usize| usize::try_from(start).unwrap_or(0).min(spare);
        let left = inside(x + glyph.left, width - ink.width());
        let mut cell = Bitmap::blank(width, height);
        cell.paste(ink, left, inside(baseline + glyph.top, height - ink.height()));
        Ok(cell)
    }

    /// The bytes of one slot, top row first.
    pub fn pack(&self, dots: &Bitmap) -> Vec<u8> {
        native::pack(&dots.window(0, 0, self.ram.width.into(), self.height), self.ram.layout)
    }

    /// Glyph RAM of which only these slots are to be written.
    pub fn contents<'b>(&self, glyphs: impl IntoIterator<Item = (usize, &'b Bitmap)>) -> Contents {
        let mut contents = self.ram.surface.unknown();
        for (slot, dots) in glyphs {
            contents.write(self.area(slot), &self.pack(dots));
        }
        contents
    }

    /// What loads these slots and touches no other.
    pub fn upload<'b>(
        &self,
        glyphs: impl IntoIterator<Item = (usize, &'b Bitmap)>,
    ) -> Vec<Transfer> {
        plan::fastest(&self.ram.surface, &self.ram.surface.unknown(), &self.contents(glyphs))
    }

    pub fn area(&self, slot: usize) -> Area {
        Area::new(0, slot as u16, self.ram.surface.columns, 1)
    }
}
