//! Animated GIF files.

use std::borrow::Cow;

use lcd_tools::{Gallery, View};

use super::canvas::{Canvas, LINE_HEIGHT, Palette, scale_for, unencodable};
use crate::failure::Outcome;
use crate::progress;

/// How long something that does not move is shown.
const STILL_MS: u32 = 1500;
const LABEL_MARGIN: usize = 6;

/// One exhibit after another, each under its name.
pub fn film(gallery: &Gallery) -> Outcome<Vec<u8>> {
    let scale = scale_for(&gallery.blank);
    let exhibits = gallery.exhibits.iter();
    let views: Vec<_> = exhibits
        .flat_map(|exhibit| exhibit.views.iter().map(|view| (exhibit.cost.title(), view)))
        .collect();
    let firsts = views.iter().filter_map(|(_, view)| view.frames.first());
    let sizes = firsts.map(|frame| frame.glass.render_scaled(scale));
    let (width, height) = sizes.fold((1, 1), |(width, height), rendering| {
        (width.max(rendering.width() as usize), height.max(rendering.height() as usize))
    });
    let top = LINE_HEIGHT + LABEL_MARGIN;
    let mut reel = Reel::new(scale);
    for (title, view) in views {
        progress::step(&title);
        let mut backdrop = Canvas::blank(width, top + height);
        backdrop.write(&title, LABEL_MARGIN, LABEL_MARGIN);
        reel.add(view, |glass| {
            let mut canvas = backdrop.clone();
            canvas.paste(&glass, 0, top);
            canvas
        })?;
    }
    reel.finish()
}

/// One view alone.
pub fn clip(view: &View, scale: u32) -> Outcome<Vec<u8>> {
    let mut reel = Reel::new(scale);
    reel.add(view, |glass| glass)?;
    reel.finish()
}

/// Frames of one size. They are kept compressed until the palette is known.
struct Reel {
    scale: u32,
    palette: Palette,
    frames: Vec<gif::Frame<'static>>,
    last: Option<Canvas>,
}

impl Reel {
    fn new(scale: u32) -> Self {
        Self { scale, palette: Palette::new(), frames: Vec::new(), last: None }
    }

    fn add(&mut self, view: &View, mount: impl Fn(Canvas) -> Canvas) -> Outcome {
        for frame in &view.frames {
            let canvas = mount(Canvas::of_glass(&frame.glass, self.scale, &mut self.palette));
            let rows = canvas.pixels.chunks(canvas.width);
            // Only the band of rows that changed is stored.
            let (top, bottom) = self.last.as_ref().map_or((0, canvas.height - 1), |last| {
                let pairs = || rows.clone().zip(last.pixels.chunks(last.width));
                let differs = |(new, old): (&[u8], &[u8])| new != old;
                (pairs().position(differs).unwrap_or(0), pairs().rposition(differs).unwrap_or(0))
            });
            let short = |pixels: usize| u16::try_from(pixels).map_err(unencodable);
            let band = &canvas.pixels[top * canvas.width..(bottom + 1) * canvas.width];
            let mut stored = gif::Frame {
                delay: centiseconds(frame.delay_ms.unwrap_or(STILL_MS)),
                top: short(top)?,
                width: short(canvas.width)?,
                height: short(bottom + 1 - top)?,
                buffer: Cow::Owned(band.to_vec()),
                dispose: gif::DisposalMethod::Keep,
                ..gif::Frame::default()
            };
            stored.make_lzw_pre_encoded();
            self.frames.push(stored);
            self.last = Some(canvas);
        }
        Ok(())
    }

    fn finish(self) -> Outcome<Vec<u8>> {
        let (width, height) =
            self.frames.first().map_or((1, 1), |first| (first.width, first.height));
        let encode = || {
            let mut encoder = gif::Encoder::new(Vec::new(), width, height, self.palette.rgb())?;
            encoder.set_repeat(gif::Repeat::Infinite)?;
            self.frames.iter().try_for_each(|frame| encoder.write_lzw_pre_encoded_frame(frame))?;
            encoder.into_inner()
        };
        encode().map_err(unencodable)
    }
}

/// Browsers slow a frame of less than 20 ms down to 100 ms.
fn centiseconds(delay_ms: u32) -> u16 {
    u16::try_from(delay_ms.saturating_add(5) / 10).unwrap_or(u16::MAX).max(2)
}
