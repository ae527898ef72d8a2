//! SVG, drawn at the size at which it is shown. No font and no other file is read.

mod css;
mod markup;
mod thin;
mod variables;
mod work;

use lcd_input::{Diagnostic, Warning};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::roxmltree::Document;
use resvg::usvg::{Group, ImageHrefResolver, Node, Options, Resolvers, Tree};

use super::{Decoded, Decoder, Fault, Opened, checked_size};
use crate::pixels::Pixels;
use crate::{Size, limits};

/// Up to so many pixels, thin lines are looked for in a drawing that is so many times finer.
const FINER: [(u64, usize); 2] = [(64 * 64, 8), (320 * 256, 4)];

/// The share of the limit on work that the finer drawing may take. Past it no line is restored.
const FINER_WORK: f32 = 0.1;

/// A stroke needs this width in pixels of the finer drawing to be unbroken there.
const FINEST_STROKE: f32 = 1.5;

pub(crate) fn open(text: &str) -> Opened<'static> {
    let document = markup::parse(text)?;
    let resolved = variables::resolve(&document)?;
    let document = resolved.as_ref().map_or(Ok(document), |it| markup::parse(&it.text))?;
    let (tree, text) = (tree(&document, None)?, document.input_text().to_owned());
    let undefined = resolved.as_ref().and_then(|it| it.undefined.clone());
    let ignored = css::first_sum(&document).map(|sum| {
        Diagnostic::warning(Warning::UncomputedValue, format!("`{sum}` is not worked out"))
            .note("the drawing is made without that value")
            .help("write the result in its place")
    });
    let warn = |(name, line): (String, u32)| {
        Diagnostic::warning(
            Warning::UndefinedVariable,
            format!("the CSS variable `{name}` has no value"),
        )
        .note(format!("line {line} of the drawing uses it, so what it paints may be missing"))
        .help(format!("give it a fallback there, such as `var({name}, black)` for a colour"))
    };
    let side = |length: f32| (length.round() as u32).max(1) as usize;
    let size = (side(tree.size().width()), side(tree.size().height()));
    let doubts = undefined.map(warn).into_iter().chain(ignored).collect();
    Ok(Box::new(Svg { text, tree, size, threshold: None, doubts, drawn: None }))
}

fn tree(document: &Document<'_>, style_sheet: Option<String>) -> Result<Tree, Fault> {
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    // Another crate in the build may turn on features of `usvg` that add fields.
    #[allow(clippy::needless_update)]
    let resolvers = Resolvers { image_href, ..Resolvers::default() };
    let options = Options { style_sheet, ..Options::default() };
    Tree::from_xmltree(document, &options, &resolvers).map_err(Fault::damaged)
}

struct Svg {
    text: String,
    tree: Tree,
    size: Size,
    /// Where the pixels will be cut, if thin lines are to be kept.
    threshold: Option<u8>,
    doubts: Vec<Diagnostic>,
    drawn: Option<Pixels>,
}

impl Svg {
    fn restore_thin_lines(&self, pixels: &mut Pixels) -> Option<()> {
        let threshold = self.threshold?;
        let (_, factor) = FINER.into_iter().find(|&(most, _)| limits::area(self.size) <= most)?;
        let size = (self.size.0 * factor, self.size.1 * factor);
        let finer = |tree| draw(tree, size, FINER_WORK * work::MAX_WORK).ok();
        thin::restore(pixels, &finer(&self.tree)?, threshold);

        // Strokes that even this loses are found in one more drawing, where all have one width.
        let scale = hairline_scale(self.tree.root(), transform(&self.tree, size))?;
        let sheet = format!("* {{ stroke-width: {} !important }}", FINEST_STROKE / scale);
        let widened = tree(&markup::parse(&self.text).ok()?, Some(sheet)).ok()?;
        thin::restore(pixels, &finer(&widened)?, threshold);
        Some(())
    }
}

impl Decoder for Svg {
    fn size(&self) -> Size {
        self.size
    }

    fn prefer_size(&mut self, size: Size) {
        self.size = size;
    }

    fn keep_thin_lines(&mut self, threshold: u8) {
        self.threshold = Some(threshold);
    }

    fn doubts(&self) -> &[Diagnostic] {
        &self.doubts
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        let mut pixels = draw(&self.tree, checked_size(self.size.0, self.size.1)?, work::MAX_WORK)?;
        self.restore_thin_lines(&mut pixels);
        Ok((self.drawn.insert(pixels), None))
    }
}

fn transform(tree: &Tree, (width, height): Size) -> Transform {
    Transform::from_scale(width as f32 / tree.size().width(), height as f32 / tree.size().height())
}

fn draw(tree: &Tree, size: Size, most_work: f32) -> Result<Pixels, Fault> {
    let transform = transform(tree, size);
    work::check(tree, transform, size, most_work)?;
    let mut pixmap = Pixmap::new(size.0 as u32, size.1 as u32).ok_or_else(too_complex)?;
    resvg::render(tree, transform, &mut pixmap.as_mut());
    Ok(Pixels::from_channels(size, 4, pixmap.take_demultiplied()))
}

/// The pixels in a unit of the strokes that are too fine to show, if there are any. If they are
/// scaled differently it is the most, so that widening them makes none of them thick.
fn hairline_scale(group: &Group, outer: Transform) -> Option<f32> {
    let transform = outer.pre_concat(group.transform());
    let (across, down) = transform.get_scale();
    let scale = across.min(down);
    let scales = group.children().iter().filter_map(|child| match child {
        Node::Group(group) => hairline_scale(group, transform),
        Node::Path(path) => {
            path.stroke().filter(|it| it.width().get() * scale < FINEST_STROKE).map(|_| scale)
        }
        _ => None,
    });
    scales.reduce(f32::max)
}

fn too_complex() -> Fault {
    Fault::new("is too complex to draw", "simplify the drawing, or export it as PNG")
}
