//! The board that every image runs on: start-up, a bus of three registers, and semihosting.
#![no_std]

pub mod gpio;
pub mod peer;
mod register;
mod semihosting;
#[cfg_attr(feature = "report", path = "wire/report.rs")]
#[cfg_attr(not(feature = "report"), path = "wire/registers.rs")]
mod wire;

use lcd_runtime::live::Key::{self, Enter, Next, Previous};
pub use semihosting::exit;
pub use wire::{Wire, mark_update};

/// How many times the dashboard and counter workloads update their values.
pub const UPDATES: u16 = 11;

/// The keys of the menu workload: 4 that move, 3 that scroll, an edit of 3 steps, and a toggle.
pub const MENU_KEYS: [Key; 15] = [
    Next, Next, Next, Next, Next, Next, Next, Enter, Next, Next, Next, Enter, Previous, Previous,
    Enter,
];

/// The temperature of update `index`, in tenths of a degree. The optimiser cannot see it.
#[inline(always)]
pub fn tenths(index: u16) -> i32 {
    core::hint::black_box(235 + i32::from(index))
}

/// Sample number `index` of a chart, from 0 to 38. The optimiser cannot see it.
#[inline(always)]
pub fn sample(index: u32) -> i32 {
    let phase = index % 64;
    core::hint::black_box((phase.min(63 - phase) + 5 * index % 8) as i32)
}

/// A new state of the screen `$screen`. It is a static, so that it counts as RAM and not as stack.
/// Nothing sets up static RAM here, so its zeros are those that the emulator starts with.
#[macro_export]
macro_rules! state {
    ($screen:ty) => {
        $crate::state!($screen = <$screen>::new())
    };
    ($screen:ty = $new:expr) => {{
        static mut STATE: $screen = $new;
        let state = &raw mut STATE;
        // SAFETY: only `main` uses this macro, and it runs once.
        unsafe { &mut *state }
    }};
}

/// Makes `$main`, which returns a `Result`, the reset handler.
#[macro_export]
macro_rules! entry {
    ($main:path) => {
        #[unsafe(no_mangle)]
        extern "C" fn reset() -> ! {
            $crate::exit($main())
        }
    };
}

/// Makes the instrument whose drawing code is at `$path` the whole image.
#[macro_export]
macro_rules! instrument {
    ($path:literal) => {
        #[path = $path]
        mod instrument;

        $crate::entry!(main);

        fn main() -> Result<(), lcd_runtime::Error<core::convert::Infallible>> {
            instrument::run(&mut lcd_runtime::Display::new($crate::Wire, instrument::Panel))
        }
    };
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    panicked()
}

/// Never inlined, so that an image with a path to a panic has this symbol.
#[inline(never)]
fn panicked() -> ! {
    exit(Err::<(), ()>(()))
}
