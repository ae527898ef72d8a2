//! From bytes in a controller's layout back to dots.

use std::path::Path;

use lcd_assets::native::{self, SET_BIT_DRIVES};
use lcd_input::{Context, Diagnostic, MAX_TEXT_BYTES, Mention, decode_text, resolve, sentence};
use lcd_picture::Bitmap;
use lcd_runtime::format::Rotation;
use lcd_target::Graphics;

use crate::array::{self, Array};
use crate::words::counted;

const BYTE_EXTENSIONS: [&str; 3] = ["bin", "dat", "raw"];
const SOURCE_EXTENSIONS: [&str; 9] = ["c", "cc", "cpp", "h", "hpp", "inc", "ino", "rs", "txt"];

/// Native bytes have no signature. Going by the name keeps a damaged picture from passing for them.
pub(crate) fn may_be(file: &str) -> bool {
    has_extension(file, &BYTE_EXTENSIONS) || has_extension(file, &SOURCE_EXTENSIONS)
}

fn has_extension(file: &str, extensions: &[&str]) -> bool {
    let found = Path::new(file).extension().unwrap_or_default();
    extensions.iter().any(|extension| found.eq_ignore_ascii_case(extension))
}

/// A file that may hold native bytes.
pub(crate) struct NativeFile<'a> {
    pub name: &'a str,
    /// The size of its picture, if the user gave it.
    pub size: Option<[u16; 2]>,
    /// Whether the user said that it does.
    pub is_certain: bool,
}

impl NativeFile<'_> {
    /// The dots in view coordinates, or `None` if the file is an ordinary picture after all.
    pub fn read(&self, cx: &Context, graphics: &Graphics) -> Result<Option<Bitmap>, Diagnostic> {
        let path = resolve(cx.files(), Path::new(""), self.name);
        let file = cx.read(&path, MAX_TEXT_BYTES)?;
        let is_picture = || !self.is_certain && lcd_picture::is_picture(&file);
        let array = || array::parse(&decode_text(&path, &file)?);
        let plain = || Array { bytes: file.clone(), size: None };
        let unpacked =
            |array: Array| unpack(&path, &array.bytes, self.size.or(array.size), graphics);

        if has_extension(self.name, &BYTE_EXTENSIONS) {
            return match unpacked(plain()) {
                Err(_) if is_picture() => Ok(None),
                dots => Ok(Some(dots?)),
            };
        }
        // Our own C looks like an XBM file, whose bits lie in another order.
        let is_ours = decode_text(&path, &file).is_ok_and(|it| it.text.contains(SET_BIT_DRIVES));
        if !is_ours && is_picture() {
            return Ok(None);
        }
        let array = if may_be(self.name) { array()? } else { array().unwrap_or_else(|_| plain()) };
        Ok(Some(unpacked(array)?))
    }
}

fn unpack(
    path: &Path,
    bytes: &[u8],
    size: Option<[u16; 2]>,
    graphics: &Graphics,
) -> Result<Bitmap, Diagnostic> {
    let (width, height) = size.map_or(graphics.view_size(), |size| size.map(usize::from).into());
    let (back, (across, down)) = match graphics.rotation {
        Rotation::Quarter => (Rotation::ThreeQuarters, (height, width)),
        Rotation::ThreeQuarters => (Rotation::Quarter, (height, width)),
        same => (same, (width, height)),
    };
    let (byte_width, byte_height) = graphics.layout.byte_size();
    let expected = across.div_ceil(byte_width.into()) * down.div_ceil(byte_height.into());
    if bytes.len() != expected {
        let (name, found) = (path.display(), counted(bytes.len(), "byte"));
        return Err(Diagnostic::error(format!(
            "`{name}` holds {found}, but {width}x{height} dots take {expected}"
        ))
        .note("it is read as plain bytes in the layout of the module's controller")
        .help(sentence!["give the picture's width and height with ", Mention::Key("size")]));
    }
    Ok(native::turned(&native::unpack(bytes, across, down, graphics.layout), back))
}
