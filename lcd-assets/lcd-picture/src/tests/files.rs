//! Makes picture files.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat};

/// Black for `#`, white for `.`, with each mark `scale` pixels square.
pub fn drawn(rows: &[&str], scale: u32) -> DynamicImage {
    let (width, height) = (rows[0].len() as u32 * scale, rows.len() as u32 * scale);
    let mark = |x: u32, y: u32| rows[(y / scale) as usize].as_bytes()[(x / scale) as usize];
    GrayImage::from_fn(width, height, |x, y| [if mark(x, y) == b'#' { 0 } else { 255 }].into())
        .into()
}

pub fn encoded(image: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(rows: &[&str]) -> Vec<u8> {
    encoded(&drawn(rows, 1), ImageFormat::Png)
}

pub fn grey_png(width: u32, height: u32, grey: impl Fn(u32, u32) -> u8) -> Vec<u8> {
    let image = GrayImage::from_fn(width, height, |x, y| [grey(x, y)].into());
    encoded(&image.into(), ImageFormat::Png)
}

/// One row of pixels.
pub fn rgba_png(pixels: &[[u8; 4]]) -> Vec<u8> {
    let image = image::RgbaImage::from_raw(pixels.len() as u32, 1, pixels.concat()).unwrap();
    encoded(&image.into(), ImageFormat::Png)
}

/// One row of 8 pixels whose left four are the opaque entry of a palette.
pub fn palette_png(grey: u8) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 8, 1);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(vec![grey; 6]);
    encoder.set_trns(vec![0, 255]);
    encoder.write_header().unwrap().write_image_data(&[1, 1, 1, 1, 0, 0, 0, 0]).unwrap();
    file
}

/// A BMP of one bit a pixel and 8 pixels a row. A negative `height` means top-down.
pub fn one_bit_bmp(palette: [u8; 2], height: i32, rows: &[u8]) -> Vec<u8> {
    let numbers = [62 + 4 * rows.len() as i32, 0, 62, 40, 8, height, 0x1_0001, 0, 0, 0, 0, 2, 0];
    let palette = palette.into_iter().flat_map(|grey| [grey, grey, grey, 0]);
    let header = b"BM".iter().copied().chain(numbers.into_iter().flat_map(i32::to_le_bytes));
    header.chain(palette).chain(rows.iter().flat_map(|&row| [row, 0, 0, 0])).collect()
}

/// Adds an EXIF segment with `orientation`, and an end marker as a thumbnail would have.
pub fn with_exif(jpeg: &[u8], orientation: u8) -> Vec<u8> {
    let tiff: &[u8] = b"Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
    let exif = [tiff, &[orientation], b"\0\0\0\0\0\0\xFF\xD9"].concat();
    [&jpeg[..2], &[0xFF, 0xE1, 0, exif.len() as u8 + 2], &exif, &jpeg[2..]].concat()
}

/// One row of an animation: `#` is black, `.` white and a space transparent.
pub struct Patch {
    pub left: u16,
    pub row: &'static str,
    /// As GIF numbers them: 1 keeps, 2 clears, 3 restores.
    pub disposal: u8,
    pub delay_ms: u16,
}

pub fn gif(width: u16, patches: &[Patch]) -> Vec<u8> {
    let palette = [0, 0, 0, 255, 255, 255, 0, 0, 0];
    let mut encoder = gif::Encoder::new(Vec::new(), width, 1, &palette).unwrap();
    for patch in patches {
        let frame = gif::Frame {
            left: patch.left,
            width: patch.row.len() as u16,
            height: 1,
            delay: patch.delay_ms / 10,
            dispose: gif::DisposalMethod::from_u8(patch.disposal).unwrap(),
            transparent: Some(2),
            buffer: patch.row.chars().map(|mark| "#. ".find(mark).unwrap() as u8).collect(),
            ..gif::Frame::default()
        };
        encoder.write_frame(&frame).unwrap();
    }
    encoder.into_inner().unwrap()
}

fn rgba(row: &str) -> Vec<u8> {
    let pixel = |mark| match mark {
        '#' => [0, 0, 0, 255],
        '.' => [255; 4],
        _ => [0; 4],
    };
    row.chars().flat_map(pixel).collect()
}

pub fn apng(width: u32, patches: &[Patch]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, 1);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_animated(patches.len() as u32, 0).unwrap();
    let mut writer = encoder.write_header().unwrap();
    for patch in patches {
        writer.reset_frame_position().unwrap();
        writer.set_frame_dimension(patch.row.len() as u32, 1).unwrap();
        writer.set_frame_position(patch.left.into(), 0).unwrap();
        writer.set_frame_delay(patch.delay_ms, 1000).unwrap();
        writer.set_blend_op(png::BlendOp::Over).unwrap();
        writer.set_dispose_op(png::DisposeOp::from_u8(patch.disposal - 1).unwrap()).unwrap();
        writer.write_image_data(&rgba(patch.row)).unwrap();
    }
    writer.finish().unwrap();
    file
}

/// WebP cannot restore, and its frames start at even positions.
pub fn animated_webp(width: u32, patches: &[Patch]) -> Vec<u8> {
    let chunk = |name: &[u8], body: &[u8]| {
        [name, &(body.len() as u32).to_le_bytes(), body, &[0][..body.len() % 2]].concat()
    };
    let triples = |numbers: &[u32]| -> Vec<u8> {
        numbers.iter().flat_map(|number| number.to_le_bytes().into_iter().take(3)).collect()
    };
    let mut body = b"WEBP".to_vec();
    body.extend(chunk(b"VP8X", &[vec![0x12, 0, 0, 0], triples(&[width - 1, 0])].concat()));
    body.extend(chunk(b"ANIM", &[0; 6]));
    for patch in patches {
        let length = patch.row.len() as u32;
        let image = image::RgbaImage::from_raw(length, 1, rgba(patch.row)).unwrap();
        let mut frame =
            triples(&[(patch.left / 2).into(), 0, length - 1, 0, patch.delay_ms.into()]);
        frame.push(patch.disposal - 1);
        frame.extend(&encoded(&image.into(), ImageFormat::WebP)[12..]);
        body.extend(chunk(b"ANMF", &frame));
    }
    chunk(b"RIFF", &body)
}
