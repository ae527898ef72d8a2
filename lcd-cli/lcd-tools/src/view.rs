//! Pictures of the glass.

use lcd_assets::{backend, native};
use lcd_picture::Bitmap;
use lcd_sim::{Glass, Simulator};
use lcd_target::Module;

/// A picture, moving or still.
#[derive(Debug)]
pub struct View {
    /// `None` for the asset itself on the glass.
    pub caption: Option<String>,
    /// The characters in it, where they are known.
    pub text: Option<String>,
    /// At least one, all of one size.
    pub frames: Vec<Frame>,
}

/// One moment of a [`View`].
#[derive(Debug)]
pub struct Frame {
    /// What is seen.
    pub glass: Glass,
    /// `None` unless it is an animation's.
    pub delay_ms: Option<u32>,
}

/// The glass as the user sees it once the module is mounted as its `rotation` says.
pub(crate) fn mounted(module: &Module, simulator: &Simulator) -> Glass {
    (0..native::quarter_turns(module.rotation))
        .fold(simulator.glass(), |glass, _| glass.turned_left())
}

/// Rows of Braille patterns, in which one raised dot stands for `scale` dots each way.
pub fn braille(glass: &Glass, scale: usize) -> Vec<String> {
    let bitmap = Bitmap::from_fn(glass.width(), glass.height(), |x, y| glass.is_driven(x, y));
    backend::braille(&bitmap, scale)
}
