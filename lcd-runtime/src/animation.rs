use core::marker::PhantomData;

use crate::encoding::Spec;
use crate::sealed::Sealed;
use crate::step::Cue;
use crate::{Draw, Invalid};

/// A frame's start and end in the programs, and its delay: three bytes each, low first.
pub const FRAME_ENTRY_BYTES: usize = 9;

/// A first frame, and for each later one only what changes.
///
/// Send the frames in order and wait between them yourself, so that nothing blocks. A frame is
/// right only on top of the one before it.
///
/// ```
/// # lcd_macros::include_lcd!("../docs/assets/animations.toml");
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
/// # display.send(INIT)?;
/// # fn sleep_ms(_: u32) {}
/// // From `[animations.spinner]`.
/// for frame in SPINNER.frames() {
///     display.send(frame)?;
///     sleep_ms(frame.delay_ms());
/// }
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Animation<'a, M> {
    /// One entry for each frame, then one for the way from the last frame back to the first.
    table: &'a [[u8; FRAME_ENTRY_BYTES]],
    programs: &'a [u8],
    replaces_screen: bool,
    panel: PhantomData<M>,
}

/// `table` has an entry for each frame, and one for the delta that closes the loop.
pub const fn animation<'a, M>(table: &'a [u8], programs: &'a [u8]) -> Animation<'a, M> {
    Animation { table: table.as_chunks().0, programs, replaces_screen: true, panel: PhantomData }
}

/// The same for an animation that leaves most of the glass as it is.
pub const fn animation_patch<'a, M>(table: &'a [u8], programs: &'a [u8]) -> Animation<'a, M> {
    Animation { table: table.as_chunks().0, programs, replaces_screen: false, panel: PhantomData }
}

impl<'a, M: Copy> Animation<'a, M> {
    /// The number of frames in one pass.
    pub const fn frame_count(&self) -> usize {
        self.table.len().saturating_sub(1)
    }

    /// One pass, from the first frame to the last.
    pub const fn frames(&self) -> Frames<'a, M> {
        Frames { animation: *self, index: 0, at_end: AtEnd::Stop }
    }

    /// Frames without end. From the second pass on, the first frame is a delta too.
    pub const fn looped(&self) -> Frames<'a, M> {
        Frames { animation: *self, index: 0, at_end: AtEnd::Loop }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum AtEnd {
    Stop,
    Loop,
}

/// The frames of an [`Animation`], in order.
#[derive(Clone, Debug)]
pub struct Frames<'a, M> {
    animation: Animation<'a, M>,
    index: usize,
    at_end: AtEnd,
}

impl<'a, M: Copy> Iterator for Frames<'a, M> {
    type Item = Frame<'a, M>;

    fn next(&mut self) -> Option<Self::Item> {
        let entry = self.animation.table.get(self.index)?;
        if self.index == self.animation.frame_count() {
            if self.at_end == AtEnd::Stop {
                return None;
            }
            self.index = 0;
        }
        self.index += 1;
        let Animation { programs, replaces_screen, .. } = self.animation;
        Some(Frame { entry, programs, replaces_screen, panel: PhantomData })
    }
}

/// One frame of an [`Animation`].
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a, M> {
    entry: &'a [u8; FRAME_ENTRY_BYTES],
    programs: &'a [u8],
    replaces_screen: bool,
    panel: PhantomData<M>,
}

impl<M> Frame<'_, M> {
    /// How long this frame should stay on the glass, in milliseconds.
    pub const fn delay_ms(&self) -> u32 {
        let [.., low, middle, high] = *self.entry;
        u32::from_le_bytes([low, middle, high, 0])
    }
}

impl<M> Sealed for Frame<'_, M> {}

impl<'a, M> Draw<M> for Frame<'a, M> {
    type Steps = Cue<'a>;

    #[inline(always)]
    fn replaces_screen(&self) -> bool {
        self.replaces_screen
    }

    #[inline]
    fn steps(self, _: &Spec<'_>) -> Result<Cue<'a>, Invalid> {
        let [s0, s1, s2, e0, e1, e2, ..] = *self.entry;
        let start = u32::from_le_bytes([s0, s1, s2, 0]) as usize;
        let end = u32::from_le_bytes([e0, e1, e2, 0]) as usize;
        Ok(Cue { program: self.programs.get(..end).unwrap_or_default(), at: start })
    }
}
