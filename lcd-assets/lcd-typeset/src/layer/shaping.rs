//! A layer's part in shaping: the rules of its file, and the glyphs that they give.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use super::Layer;
use crate::face::Rules;
use crate::fault::Fault;
use crate::glyph::Glyph;
use crate::shaper::{Cluster, Shaper, Stretch};

/// A glyph as the manifest styles it, and its advance in the file.
type Numbered = Result<(Rc<Glyph>, i32), Fault>;

/// What a layer prepares when it first shapes.
#[derive(Default)]
pub(super) struct Prepared {
    shaper: OnceCell<Option<Shaper>>,
    glyphs: RefCell<BTreeMap<u16, Numbered>>,
}

impl Layer {
    fn rules(&self) -> Option<(&dyn Rules, &Shaper)> {
        let rules = self.face.as_ref()?.rules()?;
        Some((rules, self.prepared.shaper.get_or_init(|| rules.shaper()).as_ref()?))
    }

    /// Whether the file's rules can set `character`. They know nothing of `glyphs` and `remap`.
    pub fn has_rules_for(&self, character: char) -> bool {
        !self.replaced.contains_key(&character)
            && self.rules().is_some_and(|(_, shaper)| shaper.has(character))
    }

    /// The clusters of text that it [has rules for](Self::has_rules_for), from left to right.
    pub fn shape(&self, stretch: &Stretch<'_>) -> Result<Vec<Cluster>, Fault> {
        let Some((rules, shaper)) = self.rules() else { return Ok(Vec::new()) };
        let mut clusters = shaper.shape(stretch, self.is_kerned, &|it| self.numbered(rules, it))?;
        for Cluster { glyphs, advance, .. } in &mut clusters {
            glyphs.iter_mut().for_each(|(pen, _)| *pen = pen.map(|dots| dots * self.scale));
            if *advance > 0 {
                *advance = (*advance * self.scale + self.spacing).max(0);
            }
        }
        Ok(clusters)
    }

    fn numbered(&self, rules: &dyn Rules, number: u16) -> Numbered {
        let draw = || {
            let mut advance = 0;
            let styled = self.counted(|| {
                let glyph = rules.numbered_glyph(number)?;
                advance = glyph.advance;
                Ok(Some(glyph))
            })?;
            Ok((styled.unwrap_or_default(), advance))
        };
        self.prepared.glyphs.borrow_mut().entry(number).or_insert_with(draw).clone()
    }
}
