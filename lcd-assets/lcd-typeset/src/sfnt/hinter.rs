//! Fits outlines to the dot grid with `skrifa`: by the font's own instructions, or automatically.

use skrifa::instance::{NormalizedCoord, Size};
use skrifa::outline::{
    DrawSettings, Engine, HintingInstance, HintingOptions, OutlineGlyphCollection, Target,
};
use skrifa::{GlyphId, MetadataProvider};

use super::instance::font;
use super::outline::Outline;
use crate::fault::Fault;

/// Where the hints come from.
#[derive(Clone, Copy)]
pub enum Hints {
    /// The font's own if it has any, and else the automatic hinter.
    Either,
    Own,
    Automatic,
}

pub struct Hinter {
    index: u32,
    instance: HintingInstance,
}

impl Hinter {
    pub fn new(
        data: &[u8],
        index: u32,
        size: u32,
        coords: &[NormalizedCoord],
        hints: Hints,
    ) -> Result<Self, Fault> {
        let engine = match hints {
            Hints::Either => Engine::AutoFallback,
            Hints::Own => Engine::Interpreter,
            Hints::Automatic => Engine::Auto(None),
        };
        let options = HintingOptions { engine, target: Target::Mono };
        let size = Size::new(size as f32);
        let instance = HintingInstance::new(&outlines(data, index)?, size, coords, options);
        Ok(Self { index, instance: instance.map_err(failed)? })
    }

    /// The fitted outline, and the advance if hinting has changed it.
    pub fn outline(&self, data: &[u8], glyph: u16) -> Result<(Outline, Option<f64>), Fault> {
        let glyph = outlines(data, self.index)?.get(GlyphId::from(glyph));
        let glyph = glyph.ok_or_else(|| Fault::damaged("the glyph's outline cannot be read"))?;
        let mut outline = Outline::scaled(1.0);
        let adjusted = glyph
            .draw(DrawSettings::hinted(&self.instance, false), &mut outline)
            .map_err(failed)?;
        Ok((outline, adjusted.advance_width.map(f64::from)))
    }
}

fn outlines(data: &[u8], index: u32) -> Result<OutlineGlyphCollection<'_>, Fault> {
    Ok(font(data, index)?.outline_glyphs())
}

fn failed(error: skrifa::outline::DrawError) -> Fault {
    Fault::new(
        format!("hinting failed: {error}"),
        "get a fresh copy of the font, or set `hinting = \"none\"`",
    )
}
