//! A screen's `pictures`, cut into user glyphs.

use lcd_input::{Diagnostic, Spanned};
use lcd_picture::Bitmap;
use lcd_target::Text;

use super::palette::{GRAPHIC_SCREEN, Mark, Palette, Usage};
use super::shape::Shape;
use crate::lower::lowering::Lowering;
use crate::manifest::CellPicture;

/// What a sketch shows for a cell of a picture.
pub(super) const PICTURE: char = '▒';

/// The dots of each by its name. `None` is one whose error has been reported.
pub(super) struct Pictures<'a>(Vec<(&'a str, Option<Bitmap>)>);

impl<'a> Pictures<'a> {
    pub fn load(lowering: &Lowering<'_>, text: &Text, pictures: &'a [CellPicture]) -> Self {
        let named =
            |picture: &'a CellPicture| (picture.name.value.as_str(), load(lowering, text, picture));
        Self(pictures.iter().map(named).collect())
    }

    pub fn are_whole(&self) -> bool {
        self.0.iter().all(|(_, dots)| dots.is_some())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|&(known, _)| known == name)
    }

    /// A picture's rows of cells. The gaps between the cells on the glass are not part of it.
    pub fn cut(&self, palette: &mut Palette<'_>, name: &Spanned<String>) -> Option<Vec<Vec<Mark>>> {
        let (_, dots) = self.0.iter().find(|&&(known, _)| known == name.value)?;
        let (dots, shape) = (dots.as_ref()?, palette.shape?);
        let usage = Usage::Item(format!("the picture `{}`", name.value));
        let mut cell = |x, y| {
            let part = dots.window(x, y, shape.width, shape.height);
            (PICTURE, palette.draw(part, usage.clone(), &name.place))
        };
        let row = |y| (0..dots.width()).step_by(shape.width).map(|x| cell(x, y)).collect();
        Some((0..dots.height()).step_by(shape.height).map(row).collect())
    }
}

fn load(
    lowering: &Lowering<'_>,
    text: &Text,
    CellPicture { name, picture }: &CellPicture,
) -> Option<Bitmap> {
    let Some(shape) = Shape::of(text) else {
        let title = format!("a picture needs user glyphs, and {} has none", lowering.target.name);
        return lowering
            .cx
            .ok(Err(Diagnostic::error(title).at(&name.place, "").help(GRAPHIC_SCREEN)));
    };
    let (columns, rows) = (usize::from(text.surface.columns), usize::from(text.surface.lines));
    picture.as_ref()?.load(lowering.cx, &shape.destination(lowering.target, columns, rows))
}
