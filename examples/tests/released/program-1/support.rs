//! What the other files share.

use std::fmt::{Debug, Write};
use std::fs;
use std::path::{Path, PathBuf};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use lcd_runtime::{Bus, Display, Panel, Program};
use lcd_sim::{Dot, Glass, Simulator};

/// Types that a program may well have. Generated source beside them must not gain their names.
macro_rules! own_types {
    () => {
        own_types!(Menu, Status, Home, Key, Event);
    };
    ($($name:ident),+) => {$(
        #[allow(dead_code)]
        pub struct $name;
    )+};
}

/// Sends each drawing in turn.
macro_rules! send {
    ($display:expr, $($drawing:expr),+ $(,)?) => {{
        $($display.send($drawing).unwrap();)+
    }};
}

/// A path from this program's folder.
pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/program-1").join(name)
}

/// A display on the model that has been sent its init.
pub fn started<P: Panel>(panel: P, init: Program<'_, P>) -> Display<Simulator, P> {
    let mut display = Display::new(Simulator::new(panel), panel);
    send!(display, init);
    display
}

/// The glass after `programs` have gone over `bus`, which leads to the model that `model` gives.
pub fn glass_after<P: Panel>(
    bus: impl Bus<Error: Debug>,
    panel: P,
    programs: [Program<'_, P>; 2],
    model: impl FnOnce() -> Simulator,
) -> Glass {
    let mut display = Display::new(bus, panel);
    send!(display, programs[0], programs[1]);
    model().glass()
}

/// Runs a future that waits for nothing but the virtual clock.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// What the glass showed at several moments.
#[derive(Default)]
pub struct Album(String);

impl Album {
    /// Adds the smallest rectangle that holds every dot that is driven or was never written.
    pub fn dots(&mut self, title: &str, model: &Simulator) {
        let glass = model.glass();
        let all = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
        let inked: Vec<_> = all.filter(|&(x, y)| glass.dot(x, y) != Some(Dot::Undriven)).collect();
        let (Some(&(_, top)), Some(&(_, bottom))) = (inked.first(), inked.last()) else {
            return writeln!(self.0, "== {title}: blank").unwrap();
        };
        let left = inked.iter().map(|&(x, _)| x).min().unwrap();
        let right = inked.iter().map(|&(x, _)| x).max().unwrap();
        writeln!(self.0, "== {title}: from ({left}, {top})").unwrap();
        for y in (top..=bottom).step_by(2) {
            let row: String = (left..=right).map(|x| two_dots(&glass, x, y)).collect();
            writeln!(self.0, "{}", row.trim_end()).unwrap();
        }
    }

    /// Compares with `glass/NAME.txt`. If they differ, this album is left in a file to compare.
    #[track_caller]
    pub fn assert_as_released(&self, name: &str) {
        let stored = path(&format!("glass/{name}.txt"));
        let released = fs::read_to_string(&stored).unwrap_or_default().replace("\r\n", "\n");
        if self.0 != released {
            let shown = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("glass-{name}.txt"));
            fs::write(&shown, &self.0).unwrap();
            panic!("the glass has changed: diff {} {}", stored.display(), shown.display());
        }
    }
}

/// A dot and the one below it.
fn two_dots(glass: &Glass, x: usize, y: usize) -> char {
    match [y, y + 1].map(|y| glass.dot(x, y).unwrap_or(Dot::Undriven)) {
        [Dot::Unwritten, _] | [_, Dot::Unwritten] => '?',
        [Dot::Driven, Dot::Driven] => '█',
        [Dot::Driven, Dot::Undriven] => '▀',
        [Dot::Undriven, Dot::Driven] => '▄',
        [Dot::Undriven, Dot::Undriven] => ' ',
    }
}
