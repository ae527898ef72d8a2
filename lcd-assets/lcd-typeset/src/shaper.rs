//! Applies the OpenType rules of a font file, with `harfrust`.

use std::rc::Rc;

use harfrust::font::NormalizedCoord;
use harfrust::{
    Buffer, BufferFlags, Direction, Feature, FontFuncs, GlyphId, Language, Script, ShapeOptions,
    ShaperFont, Tag,
};
use lcd_input::decoder_panic;

use crate::fault::Fault;
use crate::glyph::Glyph;
use crate::limits::GLYPH_SIDE;
use crate::text::Flow;

/// Positions are worked out in so many parts of a dot.
const FINENESS: i32 = 64;

/// Text of one direction and script.
pub struct Stretch<'a> {
    /// The rest of its paragraph decides how its ends join.
    pub before: &'a str,
    pub text: &'a str,
    pub after: &'a str,
    pub flow: Flow,
    pub script: Option<Script>,
    pub language: Option<&'a str>,
}

/// The glyphs of some characters that cannot be parted.
pub struct Cluster {
    /// The first of them.
    pub character: char,
    /// Each with its pen, from that of the cluster.
    pub glyphs: Vec<([i32; 2], Rc<Glyph>)>,
    pub advance: i32,
}

/// A glyph of the file by its number, and the advance that hinting gives it.
pub type Draw<'a> = dyn Fn(u16) -> Result<(Rc<Glyph>, i32), Fault> + 'a;

pub struct Shaper {
    font: harfrust::Font,
    dots_per_em: i32,
}

/// Has the shaper space glyphs by their hinted advances, so that those which join still touch.
struct HintedAdvances<'a>(&'a Draw<'a>);

impl FontFuncs for HintedAdvances<'_> {
    fn glyph_h_advance(&self, _: &ShaperFont, glyph: GlyphId) -> i32 {
        self.0(glyph.to_u32() as u16).map_or(0, |(_, advance)| advance * FINENESS)
    }
}

impl Shaper {
    /// `location` has a normalised coordinate for each axis of a variable font.
    /// `None` if the file's tables cannot be read.
    pub fn new(
        file: &[u8],
        index: u32,
        dots_per_em: i32,
        location: &[NormalizedCoord],
    ) -> Option<Self> {
        let font = decoder_panic::catch(|| {
            let font = harfrust::Font::new(file.to_vec(), index)?;
            Some(font.instance_builder().normalized_coords(location.iter().copied()).build())
        })??;
        Some(Self { font, dots_per_em })
    }

    /// Whether the file has a glyph for `character`.
    pub fn has(&self, character: char) -> bool {
        let glyph =
            decoder_panic::catch(|| ShaperFont::new(&self.font).nominal_glyph(character.into()));
        glyph.flatten().is_some_and(|glyph| glyph != GlyphId::NOTDEF)
    }

    /// The clusters of `stretch`, from left to right.
    pub fn shape(
        &self,
        stretch: &Stretch<'_>,
        is_kerned: bool,
        draw: &Draw<'_>,
    ) -> Result<Vec<Cluster>, Fault> {
        let buffer = decoder_panic::catch(|| self.apply_rules(stretch, is_kerned, draw)).flatten();
        let buffer =
            buffer.ok_or_else(|| Fault::damaged("its rules for shaping cannot be applied"))?;
        let dots = |fine: i64| (fine + i64::from(FINENESS / 2)).div_euclid(FINENESS.into()) as i32;
        let limited =
            |fine: i32| i64::from(fine.clamp(-GLYPH_SIDE * FINENESS, GLYPH_SIDE * FINENESS));

        let shaped: Vec<_> = buffer.glyph_infos().iter().zip(buffer.glyph_positions()).collect();
        let (mut clusters, mut pen) = (Vec::new(), 0);
        for members in shaped.chunk_by(|(one, _), (other, _)| one.cluster == other.cluster) {
            let (start, mut glyphs) = (dots(pen), Vec::new());
            for (info, position) in members {
                let x = dots(pen + limited(position.x_offset)) - start;
                let y = -dots(limited(position.y_offset));
                glyphs.push(([x, y], draw(info.glyph_id as u16)?.0));
                pen += limited(position.x_advance);
            }
            // An advance cannot be negative, so the next cluster starts no further back.
            pen = pen.max(i64::from(start * FINENESS));
            let characters = stretch.text.get(members[0].0.cluster as usize..).unwrap_or_default();
            let character = characters.chars().next().unwrap_or_default();
            clusters.push(Cluster { character, glyphs, advance: dots(pen) - start });
        }
        Ok(clusters)
    }

    fn apply_rules(
        &self,
        stretch: &Stretch<'_>,
        is_kerned: bool,
        draw: &Draw<'_>,
    ) -> Option<Buffer> {
        let mut buffer = Buffer::new();
        buffer.push_str(stretch.text);
        buffer.set_pre_context(stretch.before);
        buffer.set_post_context(stretch.after);
        buffer.set_direction(match stretch.flow {
            Flow::LeftToRight => Direction::LeftToRight,
            Flow::RightToLeft => Direction::RightToLeft,
        });
        buffer.set_script(stretch.script);
        buffer.set_language(stretch.language.and_then(Language::new));
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);

        let advances = HintedAdvances(draw);
        let font = ShaperFont::new(&self.font)
            .with_scale(self.dots_per_em * FINENESS)
            .with_font_funcs(Some(&advances));
        let unkerned = [Feature::new(Tag::new(b"kern"), 0, ..)];
        let options = ShapeOptions::new().features(if is_kerned { &[] } else { &unkerned });
        harfrust::shape(&font, &mut buffer, options).ok()?;
        buffer.allocation_successful().then_some(buffer)
    }
}
