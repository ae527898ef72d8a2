//! Fits outlines to the dot grid with `skrifa`: by the font's own instructions, or automatically if it has none.

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{
    DrawSettings, Engine, HintingInstance, HintingOptions, OutlineGlyphCollection, Target,
};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::outline::Outline;
use crate::fault::Fault;

pub struct Hinter {
    index: u32,
    instance: HintingInstance,
}

impl Hinter {
    pub fn new(data: &[u8], index: u32, size: u32) -> Result<Self, Fault> {
        let options = HintingOptions { engine: Engine::AutoFallback, target: Target::Mono };
        let size = Size::new(size as f32);
        let instance =
            HintingInstance::new(&outlines(data, index)?, size, LocationRef::default(), options);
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
    Ok(FontRef::from_index(data, index)
        .map_err(|error| Fault::damaged(error.to_string()))?
        .outline_glyphs())
}

fn failed(error: skrifa::outline::DrawError) -> Fault {
    Fault::new(
        format!("hinting failed: {error}"),
        "get a fresh copy of the font, or set `hinting = \"none\"`",
    )
}
