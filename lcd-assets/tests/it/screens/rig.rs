//! A compiled project joined to the model of its module.

use std::cell::Cell;

use lcd_assets::Project;
use lcd_runtime::format::Rotation;
use lcd_runtime::{Display, Draw, Error, Invalid};
use lcd_sim::{Geometry, Simulator, Trace, Transfer};

use super::reference::{Dots, Rect};
use crate::support::{Inspect, ProjectPanel, catalogue, model_of, sent, try_compile};

/// A `[module]` table, with the degrees of its `rotation`.
pub struct Mounting {
    pub table: String,
    pub degrees: u16,
}

/// Every graphic module of the catalogue and each byte width, scan and set of layers, in every rotation.
pub fn mountings() -> Vec<Mounting> {
    let mut modules: Vec<_> =
        catalogue().iter().map(|name| format!("extends = '{name}'")).collect();
    modules.retain(|keys| {
        let project = try_compile(&format!("[module]\n{keys}")).unwrap();
        matches!(project.hardware().geometry(), Geometry::Dots { .. })
    });
    let t6963c = "extends = 'PG24064WRM-EGAI04Q'\nwidth = 128";
    modules.extend([5, 6, 7].map(|dots| format!("{t6963c}\nfont_width = {dots}")));
    modules.push(format!("{t6963c}\nfont_width = 5\nheight = 96\ndual_scan = true"));
    // With the graphics as the only layer.
    modules.push(format!("{t6963c}\nfont_width = 7\ninit = {T6963C_GRAPHICS_ALONE}"));
    for controller in ["lc7981", "sed1335"] {
        modules.push(format!(
            "controller = '{controller}'\nwidth = 160\nheight = 96\ndual_scan = true"
        ));
    }
    modules.extend([6, 7].map(lc7981_with_pitch));
    let mounted = |keys: &String| {
        [0, 90, 180, 270].map(|degrees| Mounting {
            table: format!("[module]\n{keys}\nrotation = {degrees}\n"),
            degrees,
        })
    };
    modules.iter().flat_map(mounted).collect()
}

const T6963C_GRAPHICS_ALONE: &str = "['reset', { wait_ms = 6 }, { graphic_home = 0 }, \
    { graphic_area = 19 }, { mode = { combine = 'or' } }, 'clear_ram', { display = { graphics = true } }]";

/// An LC7981 whose init gives each byte `dots` dots.
fn lc7981_with_pitch(dots: usize) -> String {
    let write = |register: u8, value: usize| format!("C {register:02X}\nD {value:02X}\n");
    let (bytes, on_in_graphics_mode) = (84 / dots, 0x32);
    let registers = [(1, dots - 1), (2, bytes - 1), (3, 63), (8, 0), (9, 0), (10, 0), (11, 0)];
    let init = format!(
        "R\nW 10000\n{}{}C 0C\nD{}\n{}",
        write(0, 0x12),
        registers.map(|(register, value)| write(register, value)).concat(),
        " 00".repeat(bytes * 64),
        write(0, on_in_graphics_mode),
    );
    format!("extends = 'PG24064WRU-AYA-HL1'\nwidth = 84\ninit = {init:?}")
}

thread_local!(static NEWEST: Cell<Option<TestPanel>> = const { Cell::new(None) });

pub type TestPanel = ProjectPanel<'static>;

/// The panel of the test's newest rig.
impl Default for TestPanel {
    fn default() -> Self {
        NEWEST.get().unwrap()
    }
}

impl TestPanel {
    pub fn of(project: &'static Project) -> Self {
        Self(project.spec())
    }

    pub fn size(self) -> (i32, i32) {
        let (width, height) = self.0.view_size();
        (width.into(), height.into())
    }

    /// Which byte or word of display RAM holds a dot.
    pub fn cell(self, x: i32, y: i32) -> (i32, i32) {
        let ((width, height), (across, down)) = (self.size(), self.0.grain());
        let (x, y) = match self.0.rotation {
            Rotation::None => (x, y),
            Rotation::Quarter => (height - 1 - y, x),
            Rotation::Half => (width - 1 - x, height - 1 - y),
            Rotation::ThreeQuarters => (y, width - 1 - x),
        };
        (x.div_euclid(across.into()), y.div_euclid(down.into()))
    }

    /// `rect` with all the dots that share its bytes.
    pub fn widened(self, rect: Rect) -> Rect {
        let Rect { x, y, width, height } = rect;
        let (right, bottom) = (x + width - 1, y + height - 1);
        let reach = |x: i32, y: i32, (across, down): (i32, i32)| {
            let is_shared = |n: &i32| self.cell(x + n * across, y + n * down) == self.cell(x, y);
            (1..).take_while(is_shared).count() as i32
        };
        let (before, above) = (reach(x, y, (-1, 0)), reach(x, y, (0, -1)));
        let (after, below) = (reach(right, bottom, (1, 0)), reach(right, bottom, (0, 1)));
        Rect::new(x - before, y - above, before + width + after, above + height + below)
    }
}

pub struct Rig {
    pub project: &'static Project,
    pub panel: TestPanel,
    pub model: Simulator,
    degrees: u16,
    screen: Option<String>,
}

impl Rig {
    /// The module after its init.
    pub fn new(project: Project, degrees: u16) -> Self {
        let project = &*Box::leak(Box::new(project));
        let (panel, model) = (TestPanel::of(project), model_of(project));
        NEWEST.set(Some(panel));
        let mut rig = Self { project, panel, model, degrees, screen: None };
        rig.model.extend(sent(project, &[]));
        rig
    }

    /// Plays a step of `lcd trace`, and gives what was sent for it.
    #[track_caller]
    pub fn step(&mut self, step: &str) -> Vec<Transfer> {
        let steps: Vec<&str> = self.screen.as_deref().into_iter().chain([step]).collect();
        let transfers = sent(self.project, &steps);
        self.model.extend(transfers.iter().copied());
        transfers
    }

    /// Plays a screen whose items share their names with those of another.
    pub fn enter(&mut self, screen: &str) {
        self.step(screen);
        self.screen = Some(screen.into());
    }

    /// Sends through the runtime's own interface, and gives what was sent.
    pub fn send(&mut self, drawing: impl Draw<TestPanel>) -> Result<Vec<Transfer>, Invalid> {
        let mut trace = Trace::new();
        let sent = Display::new(&mut trace, self.panel).send(drawing);
        self.model.extend(trace.transfers().iter().copied());
        match sent {
            Ok(()) => Ok(trace.transfers().to_vec()),
            Err(Error::Invalid(invalid)) if trace.transfers().is_empty() => Err(invalid),
            Err(error) => panic!("{error} after {:?}", trace.transfers()),
        }
    }

    /// The glass as its user sees it.
    #[track_caller]
    pub fn view(&self) -> Dots {
        let (glass, (width, height)) = (self.model.glass(), self.panel.size());
        assert_eq!(
            (glass.unwritten_count(), self.model.violations().len()),
            (0, 0),
            "{:?}",
            self.model.violations()
        );
        Dots::from_fn(width, height, |x, y| {
            let (x, y) = match self.degrees {
                0 => (x, y),
                90 => (height - 1 - y, x),
                180 => (width - 1 - x, height - 1 - y),
                _ => (y, width - 1 - x),
            };
            glass.is_driven(x as usize, y as usize)
        })
    }

    pub fn blank(&self) -> Dots {
        let (width, height) = self.panel.size();
        Dots::from_fn(width, height, |_, _| false)
    }

    #[track_caller]
    pub fn assert_shows(&self, expected: &Dots, context: &str) {
        let found = self.view();
        assert!(found == *expected, "{context}\n{}", found.beside(expected));
    }

    /// The glass shows `rows` from (`x`, `y`) on, and nothing else.
    #[track_caller]
    pub fn assert_only(&self, (x, y): (i32, i32), rows: &[&str]) {
        let mut expected = self.blank();
        expected.art(x, y, rows, true);
        self.assert_shows(&expected, "");
    }
}
