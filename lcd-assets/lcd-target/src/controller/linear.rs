//! What the controllers with external RAM share: layers of rows, at addresses that the init sets.

use std::ops::Range;
use std::sync::Arc;

use lcd_input::{Diagnostic, Sentence, Severity};
use lcd_runtime::format::{Area, Layout, Rotation, Tile};
use lcd_sim::ram_map::{GlyphArea, GraphicsArea, TextArea};

use super::{State, stepped};
use crate::control::Control;
use crate::controller::Draft;
use crate::ram::{GlyphRam, Graphics, Ram};
use crate::surface::{Planner, Surface, Template};

/// The glass and the RAM of such a module.
#[derive(Clone, Copy, Debug)]
pub(super) struct Linear {
    pub size: [u16; 2],
    /// Whether the glass is scanned as an upper and a lower half.
    pub dual_scan: bool,
    /// In bytes.
    pub ram: usize,
}

/// How a layer is written to.
pub(super) struct Writer {
    pub open: Template,
    pub close: Template,
    pub planner: Option<Arc<dyn Planner>>,
}

impl Writer {
    fn surface(&self, size: [u16; 2], base: usize, lower: Option<usize>, stride: usize) -> Surface {
        let mut surface = Surface::new(size, base as u16, stride as u16, self.open.clone());
        if let Some(lower) = lower {
            let [columns, lines] = size;
            let upper = lines.div_ceil(2);
            surface.tiles[0].area.lines = upper;
            let area = Area::new(0, upper, columns, lines - upper);
            surface.tiles.push(Tile::new(area, lower as u16, stride as u16, 0));
        }
        Surface { close: self.close.clone(), planner: self.planner.clone(), ..surface }
    }
}

impl Linear {
    /// Reads `dual_scan`. The controller scans at most `most_lines`. RAM is filled in later.
    pub fn read(draft: &mut Draft<'_>, most_lines: u16) -> Self {
        let dual_scan = draft.keys.get("dual_scan").unwrap_or(false);
        let glass = Self { size: draft.size, dual_scan, ram: 0 };
        let (height, keys) = (draft.size[1], ["height", "dual_scan"]);
        if dual_scan && height % 16 != 0 {
            let title = format!("{height} rows do not make two halves of whole character rows");
            draft.conflict(&keys, title, "a dual-scan panel's height is a multiple of 16".into());
        } else if glass.lines() > most_lines {
            let title = format!("the {} scans at most {most_lines} rows", draft.controller.title());
            let even =
                if height % 16 == 0 { "" } else { ", with a `height` that is a multiple of 16" };
            let help =
                format!("a taller panel is scanned in two halves: say `dual_scan = true`{even}");
            draft.conflict(&keys, title, help);
        }
        if dual_scan {
            draft.fact("dual_scan", "yes");
        }
        glass
    }

    /// The rows in one scan.
    pub fn lines(&self) -> u16 {
        if self.dual_scan { self.size[1].div_ceil(2) } else { self.size[1] }
    }

    pub fn graphics(&self, area: &GraphicsArea, layout: Layout, writer: &Writer) -> Graphics {
        let [width, height] = self.size;
        let size = [width.div_ceil(layout.byte_size().0.max(1)), height];
        let surface = writer.surface(size, area.base, area.lower_base, area.stride);
        Graphics { width, height, layout, rotation: Rotation::None, surface }
    }

    /// `None` if the glass is smaller than a cell.
    pub fn cells(&self, state: &State<'_>, area: &TextArea, writer: &Writer) -> Option<Surface> {
        let size = state.cells(self.size, area);
        (!size.contains(&0)).then(|| writer.surface(size, area.base, area.lower_base, area.stride))
    }

    /// The user glyphs, unless they lie beyond the RAM. `blank` is the code of a space.
    pub fn glyphs(
        &self,
        (area, text): (&GlyphArea, &TextArea),
        (layout, origin): (Layout, [u8; 2]),
        blank: u8,
        writer: &Writer,
    ) -> Option<GlyphRam> {
        // With the ROM off, the space is a user glyph too, and stays as the init loaded it.
        let first = if area.first_code <= blank { blank + 1 } else { area.first_code };
        let skipped = usize::from(first - area.first_code);
        let (base, count) = (area.base + skipped * area.bytes_per_glyph, area.count - skipped);
        let size = [area.bytes_per_glyph.min(text.cell_height.into()) as u16, count as u16];
        (base + count * area.bytes_per_glyph <= self.ram).then(|| GlyphRam {
            codes: (first..=u8::MAX).take(count).collect(),
            width: text.cell_width,
            origin,
            layout,
            surface: writer.surface(size, base, None, area.bytes_per_glyph),
        })
    }

    /// Gives up user glyphs whose RAM overlaps a layer. That harms no init until one is loaded.
    pub fn review_glyphs(state: &State<'_>, ram: &mut Ram, help: Sentence) -> Option<Diagnostic> {
        state.map.text.as_ref().filter(|area| area.shown)?;
        let text = ram.text.as_mut()?;
        let glyphs = extents(&text.glyphs.as_ref()?.surface).next()?;
        let overlaps = |layer: &Range<usize>| layer.start < glyphs.end && glyphs.start < layer.end;
        let graphics = ram.graphics.iter().map(|graphics| ("graphics", &graphics.surface));
        let mut layers = graphics.chain([("text", &text.surface)]);
        let (name, layer) =
            layers.find_map(|(name, surface)| Some((name, extents(surface).find(overlaps)?)))?;
        text.glyphs = None;
        let show = |range: Range<usize>| format!("{:04X}-{:04X}", range.start, range.end - 1);
        let title =
            format!("the user glyphs at {} overlap the {name} at {}", show(glyphs), show(layer));
        let warning = Diagnostic::new(Severity::Warning, title).with_rule("overlapping-areas");
        let note = "loading one would put garbage on the glass, so text mode has only the ROM";
        Some(warning.note(note).help(help))
    }

    /// Scrolls the graphics by moving their start address, as far as there is free RAM after them.
    pub fn scroll(&self, ram: &Ram, template: Template) -> Option<Control> {
        let surface = &ram.graphics.as_ref().filter(|_| !self.dual_scan)?.surface;
        let (Tile { base, stride, .. }, end) = (surface.tiles[0], extents(surface).next()?.end);
        let others = ram.text.iter().flat_map(|text| {
            text.glyphs
                .iter()
                .map(|glyphs| &glyphs.surface)
                .chain([&text.surface])
                .flat_map(extents)
        });
        let next = others.map(|other| other.start).filter(|&start| start >= end).min();
        let rows = next.unwrap_or(self.ram).saturating_sub(end) / usize::from(stride.max(1));
        let summary = "Moves the graphics up by this many rows of the controller. The rows that \
            come in below show the RAM after the picture, which the init does not clear.";
        let range = 0..=rows.min(self.size[1].into()) as u16;
        (rows > 0).then(|| stepped("scroll", summary, range, (base, stride), template))
    }
}

/// The addresses from the first byte of each tile to its last.
fn extents(surface: &Surface) -> impl Iterator<Item = Range<usize>> {
    surface.tiles.iter().map(|Tile { area, base, stride, .. }| {
        let last_line = usize::from(area.lines.saturating_sub(1)) * usize::from(*stride);
        usize::from(*base)..usize::from(*base) + last_line + usize::from(area.columns)
    })
}
