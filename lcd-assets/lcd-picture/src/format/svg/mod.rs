//! SVG, drawn at the size at which it is shown. No font and no other file is read.

mod markup;
mod work;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{ImageHrefResolver, Options, Resolvers, Tree};

use super::{Decoded, Decoder, Fault, Opened, checked_size};
use crate::Size;
use crate::pixels::Pixels;

pub(crate) fn open(text: &str) -> Opened<'static> {
    let document = markup::parse(text)?;
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    // Another crate in the build may turn on features of `usvg` that add fields.
    #[allow(clippy::needless_update)]
    let resolvers = Resolvers { image_href, ..Resolvers::default() };
    let tree = Tree::from_xmltree(&document, &Options::default(), &resolvers);
    let tree = tree.map_err(Fault::damaged)?;
    let side = |length: f32| (length.round() as u32).max(1) as usize;
    let size = (side(tree.size().width()), side(tree.size().height()));
    Ok(Box::new(Svg { tree, size, drawn: None }))
}

struct Svg {
    tree: Tree,
    size: Size,
    drawn: Option<Pixels>,
}

impl Decoder for Svg {
    fn size(&self) -> Size {
        self.size
    }

    fn prefer_size(&mut self, size: Size) {
        self.size = size;
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        let size @ (width, height) = checked_size(self.size.0, self.size.1)?;
        let natural = self.tree.size();
        let scale = (width as f32 / natural.width(), height as f32 / natural.height());
        let transform = Transform::from_scale(scale.0, scale.1);
        work::check(&self.tree, transform, size)?;
        let mut pixmap = Pixmap::new(width as u32, height as u32).ok_or_else(too_complex)?;
        resvg::render(&self.tree, transform, &mut pixmap.as_mut());
        let pixels = Pixels::from_channels(size, 4, pixmap.take_demultiplied());
        Ok((self.drawn.insert(pixels), None))
    }
}

fn too_complex() -> Fault {
    Fault::new("is too complex to draw", "simplify the drawing, or export it as PNG")
}
