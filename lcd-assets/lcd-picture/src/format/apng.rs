//! Animated PNG, from the decoder that `image` wraps.
//!
//! `image` 0.25 refuses frames of 16 bits, and gets disposals wrong: "previous" after "background"
//! brings the cleared pixels back.

use std::io::Cursor;

use png::{BlendOp, DisposeOp, Transformations};

use super::{Decoded, Decoder, Fault, Opened, checked_size};
use crate::Size;
use crate::pixels::{BLACK, CLEAR, Colours, OPAQUE, Pixels};
use crate::plane::Plane;

type Reader<'a> = png::Reader<Cursor<&'a [u8]>>;

pub(crate) fn open(bytes: &[u8]) -> Opened<'_> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::EXPAND | Transformations::STRIP_16);
    let reader = decoder.read_info().map_err(fault)?;
    let info = reader.info();
    let frames =
        info.animation_control.map(|control| control.num_frames).filter(|&count| count > 0);
    Ok(Box::new(Apng {
        size: checked_size(info.width, info.height)?,
        frame_count: frames.ok_or_else(|| Fault::damaged("it has no frames"))? as usize,
        has_cover: info.frame_control.is_none(),
        reader,
        canvas: None,
        colours: Colours::default(),
        shown: None,
    }))
}

fn fault(error: png::DecodingError) -> Fault {
    match error {
        png::DecodingError::IoError(_) => Fault::cut(),
        other => Fault::damaged(other),
    }
}

fn next_picture(reader: &mut Reader<'_>) -> Result<Pixels, Fault> {
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut samples).map_err(fault)?;
    let size = checked_size(frame.width, frame.height)?;
    Ok(Pixels::from_channels(size, frame.color_type.samples(), samples))
}

struct Apng<'a> {
    reader: Reader<'a>,
    size: Size,
    frame_count: usize,
    /// Whether a picture for viewers that cannot animate comes before the frames.
    has_cover: bool,
    canvas: Option<Canvas>,
    colours: Colours,
    shown: Option<Pixels>,
}

impl Decoder for Apng<'_> {
    fn size(&self) -> Size {
        self.size
    }

    fn frame_count(&self) -> usize {
        self.frame_count
    }

    fn next_frame(&mut self) -> Result<Decoded<'_>, Fault> {
        if std::mem::take(&mut self.has_cover) {
            next_picture(&mut self.reader)?;
        }
        let frame = next_picture(&mut self.reader)?;
        let control = self.reader.info().frame_control.ok_or_else(Fault::cut)?;
        self.colours.merge(frame.colours);
        let canvas = self.canvas.get_or_insert_with(|| Canvas::new(self.size));
        canvas.draw(
            (control.x_offset as usize, control.y_offset as usize),
            &frame,
            control.blend_op,
            control.dispose_op,
        );
        let per_second = if control.delay_den == 0 { 100 } else { u32::from(control.delay_den) };
        let delay_ms = (u32::from(control.delay_num) * 1000 + per_second / 2) / per_second;
        Ok((self.shown.insert(canvas.pixels(self.colours)), (delay_ms > 0).then_some(delay_ms)))
    }
}

/// Puts partial frames together.
struct Canvas {
    grey: Plane,
    alpha: Plane,
    /// What to put back before the next frame, and where.
    disposal: Option<(Size, Plane, Plane)>,
}

impl Canvas {
    fn new(size: Size) -> Self {
        Self { grey: Plane::filled(size, BLACK), alpha: Plane::filled(size, CLEAR), disposal: None }
    }

    /// Disposes of the last frame and draws the next. The decoder has seen that it lies inside.
    fn draw(&mut self, at: Size, frame: &Pixels, blend: BlendOp, disposal: DisposeOp) {
        if let Some((at, grey, alpha)) = self.disposal.take() {
            copy(&grey, grey.size(), &mut self.grey, at);
            copy(&alpha, alpha.size(), &mut self.alpha, at);
        }
        let size = frame.size();
        self.disposal = match disposal {
            DisposeOp::None => None,
            DisposeOp::Background => {
                Some((at, Plane::filled(size, BLACK), Plane::filled(size, CLEAR)))
            }
            DisposeOp::Previous => {
                Some((at, self.grey.window(at, size), self.alpha.window(at, size)))
            }
        };
        match (&frame.alpha, blend) {
            (Some(alpha), BlendOp::Over) => self.blend(at, size, &frame.grey, alpha),
            (alpha, _) => {
                copy(&frame.grey, size, &mut self.grey, at);
                let opaque = Plane::filled(size, OPAQUE);
                copy(alpha.as_ref().unwrap_or(&opaque), size, &mut self.alpha, at);
            }
        }
    }

    fn blend(&mut self, (left, top): Size, (width, height): Size, grey: &Plane, alpha: &Plane) {
        for y in 0..height {
            let (greys, alphas) = (grey.row(y), alpha.row(y));
            let greys_below = &mut self.grey.row_mut(top + y)[left..];
            let alphas_below = &mut self.alpha.row_mut(top + y)[left..];
            let mut x = 0;
            while x < width {
                if alphas[x] == OPAQUE {
                    (greys_below[x], alphas_below[x]) = (greys[x], OPAQUE);
                } else if alphas[x] != CLEAR {
                    let above = alphas[x] as u32 * 255;
                    let below = alphas_below[x] as u32 * (OPAQUE - alphas[x]) as u32;
                    let mixed = greys[x] as u32 * above + greys_below[x] as u32 * below;
                    greys_below[x] = ((mixed + (above + below) / 2) / (above + below)) as u8;
                    alphas_below[x] = ((above + below + 127) / 255) as u8;
                }
                x += 1;
            }
        }
    }

    /// What shows now.
    fn pixels(&self, colours: Colours) -> Pixels {
        Pixels { grey: self.grey.clone(), alpha: Some(self.alpha.clone()), colours }
    }
}

fn copy(source: &Plane, (width, height): Size, target: &mut Plane, (left, top): Size) {
    for y in 0..height {
        target.row_mut(top + y)[left..left + width].copy_from_slice(&source.row(y)[..width]);
    }
}
