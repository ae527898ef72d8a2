use core::marker::PhantomData;

use crate::encoding::{Area, Rect, Spec};
use crate::entry::AfterEntry;
use crate::raster::{Paint, Raster};
use crate::sealed::Sealed;
use crate::{Draw, Invalid};

/// A picture whose position is chosen at run time.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/pictures.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// use lcd_runtime::{Error, Invalid};
///
/// // From `[images.tick]`. A byte of this controller is 8 dots high, so y is a multiple of 8.
/// display.send(TICK_SPRITE.at(100, 8))?;
/// assert_eq!(display.send(TICK_SPRITE.at(100, 9)), Err(Error::Invalid(Invalid::Misaligned)));
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sprite<'a, M> {
    pub(crate) width: u16,
    pub(crate) height: u16,
    /// The picture, padded on the right and below to whole words, turned, and then packed.
    pub(crate) bytes: &'a [u8],
    panel: PhantomData<M>,
}

/// The size is in view coordinates, and `bytes` are native.
pub const fn sprite<M>([width, height]: [u16; 2], bytes: &[u8]) -> Sprite<'_, M> {
    Sprite { width, height, bytes, panel: PhantomData }
}

impl<'a, M: Copy> Sprite<'a, M> {
    /// The width in dots.
    pub const fn width(&self) -> u16 {
        self.width
    }

    /// The height in dots.
    pub const fn height(&self) -> u16 {
        self.height
    }

    /// The picture with its top left dot at (`x`, `y`).
    ///
    /// That dot must start a byte of the display's RAM: on a controller with pages `y` is a
    /// multiple of 8, and on the others `x` is a multiple of the dots in a byte. Whole bytes are
    /// written, so dots that share the picture's last bytes are cleared. A wrong position is
    /// [`Invalid::Misaligned`] or [`Invalid::OffGlass`].
    pub fn at(&self, x: u16, y: u16) -> impl Draw<M> + use<'a, M> {
        Placed { sprite: *self, x, y }
    }
}

struct Placed<'a, M> {
    sprite: Sprite<'a, M>,
    x: u16,
    y: u16,
}

impl<M> Sealed for Placed<'_, M> {}

impl<'a, M> Draw<M> for Placed<'a, M> {
    type Steps = AfterEntry<Raster<Packed<'a>>>;

    #[inline]
    fn steps(self, spec: &Spec<'_>) -> Result<Self::Steps, Invalid> {
        let Sprite { width, height, bytes, .. } = self.sprite;
        let area = spec.aligned_area(Rect { x: self.x, y: self.y, width, height })?;
        Ok(AfterEntry(Raster::new(area, Packed { area, bytes })))
    }
}

struct Packed<'a> {
    area: Area,
    bytes: &'a [u8],
}

impl Paint for Packed<'_> {
    fn paint(&self, _: &Spec<'_>, column: u16, line: u16, bytes: &mut [u8]) {
        let above = usize::from(line.wrapping_sub(self.area.line));
        let left = usize::from(column.wrapping_sub(self.area.column));
        let start = above.wrapping_mul(self.area.columns.into()).wrapping_add(left);
        for (byte, packed) in bytes.iter_mut().zip(self.bytes.get(start..).unwrap_or_default()) {
            *byte = *packed;
        }
    }
}
