//! The layers of a controller's RAM that are on the glass.

use lcd_runtime::format::{Layout, Plane, Rotation, Spec};
use lcd_sim::Transfer;
use lcd_sim::rom::Rom;

use crate::plan;
use crate::surface::{Surface, Template};

/// The layers of display RAM that the init has set up.
#[derive(Clone, Debug)]
pub struct Ram {
    /// `None` if the init shows no dots.
    pub graphics: Option<Graphics>,
    /// `None` if it shows no characters.
    pub text: Option<Text>,
    /// How the two go together.
    pub layers: Layers,
}

/// A layer of display RAM that is shown on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layer {
    /// Dots.
    Graphics,
    /// Character codes.
    Text,
}

/// How a module that has both layers shows them.
#[derive(Clone, Debug)]
pub enum Layers {
    /// All that it has, at once.
    Overlaid,
    /// One at a time.
    Switched {
        /// The one that the init leaves showing.
        after_init: Layer,
        /// Shows the dots.
        to_graphics: Vec<Transfer>,
        /// Shows the characters.
        to_text: Vec<Transfer>,
    },
}

/// The layer of dots.
#[derive(Clone, Debug)]
pub struct Graphics {
    /// In native dots.
    pub width: u16,
    /// In native dots.
    pub height: u16,
    /// How dots lie in a byte.
    pub layout: Layout,
    /// The part of the module's `rotation` that the hardware cannot do.
    pub rotation: Rotation,
    /// Its bytes.
    pub surface: Surface,
}

/// The layer of character codes. A line of its surface is a row of the glass.
#[derive(Clone, Debug)]
pub struct Text {
    /// Its bytes.
    pub surface: Surface,
    /// The code of a space.
    pub blank: u8,
    /// `None` if the init has switched the ROM off.
    pub rom: Option<Rom>,
    /// `None` if the controller has none.
    pub cursor: Option<Cursor>,
    /// `None` if there is no writable CGRAM.
    pub glyphs: Option<GlyphRam>,
}

/// Moves the visible cursor to a cell.
#[derive(Clone, Debug)]
pub struct Cursor {
    /// The writes.
    pub template: Template,
    /// The number that they are given.
    pub takes: Takes,
}

/// The number that a [`Cursor`]'s template is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// The cell's address.
    Address,
    /// `row << 8 | column`.
    Position,
}

/// Writable character generator RAM. A line of its surface is a slot, and a column a row of dots.
#[derive(Clone, Debug)]
pub struct GlyphRam {
    /// The character code of each slot.
    pub codes: Vec<u8>,
    /// The dots across a glyph.
    pub width: u8,
    /// The pen position of a ROM letter in its cell: its left dot, and the row below its feet.
    pub origin: [u8; 2],
    /// How dots lie in a byte.
    pub layout: Layout,
    /// Its bytes.
    pub surface: Surface,
}

impl Graphics {
    /// The runtime's view of this layer alone, for its geometry methods.
    pub fn spec(&self) -> Spec<'_> {
        let plane = self.surface.plane();
        Spec::new([self.width, self.height], self.layout, self.rotation, plane, Plane::ABSENT)
    }

    /// The width and height that the user draws on.
    pub fn view_size(&self) -> (usize, usize) {
        let (width, height) = self.spec().view_size();
        (width.into(), height.into())
    }
}

impl Ram {
    /// The bytes of a layer, if the init has set it up.
    pub fn surface(&self, layer: Layer) -> Option<&Surface> {
        match layer {
            Layer::Graphics => self.graphics.as_ref().map(|graphics| &graphics.surface),
            Layer::Text => self.text.as_ref().map(|text| &text.surface),
        }
    }

    /// Blanks every layer.
    pub fn clearing(&self) -> Vec<Transfer> {
        let text = self.text.iter().map(|text| (&text.surface, text.blank));
        let layers = text.chain(self.graphics.iter().map(|graphics| (&graphics.surface, 0)));
        let fill = |(surface, blank): (&Surface, u8)| {
            plan::fastest(surface, &surface.unknown(), &surface.filled(blank))
        };
        layers.flat_map(fill).collect()
    }

    /// What the generated `Panel` tells the runtime.
    pub fn spec(&self) -> Spec<'_> {
        let absent = Spec::new([0, 0], Layout::Pages, Rotation::None, Plane::ABSENT, Plane::ABSENT);
        let mut spec = self.graphics.as_ref().map_or(absent, Graphics::spec);
        spec.text = self.text.as_ref().map_or(Plane::ABSENT, |text| text.surface.plane());
        spec
    }
}
