//! A screen's state on a blocking and on an async display, which must be sent the same.

use fastrand::Rng;
use lcd_assets::Project;
use lcd_assets::replay::{Live, Sink, Verb};
use lcd_runtime::{AsyncDisplay, Bus, Display, Draw, Select, Signal};
use lcd_sim::{Simulator, Trace, Transfer};

use crate::pins::send::block_on;
use crate::support::{Inspect, ProjectPanel};

/// Something that firmware does to an item.
#[derive(Clone, Debug)]
pub struct Change {
    /// `None` gives it a value.
    pub verb: Option<Verb>,
    pub value: Option<String>,
    pub is_refused: bool,
}

impl Change {
    pub fn set(value: impl ToString) -> Self {
        Self { verb: None, value: Some(value.to_string()), is_refused: false }
    }

    pub fn plain(verb: Verb) -> Self {
        Self { verb: Some(verb), value: None, is_refused: false }
    }

    pub fn with(verb: Verb, value: impl ToString) -> Self {
        Self { verb: Some(verb), ..Self::set(value) }
    }

    pub fn refused(self) -> Self {
        Self { is_refused: true, ..self }
    }
}

/// A trace that can be told to fail.
#[derive(Default)]
struct FlakyBus {
    trace: Trace,
    writes_left: Option<usize>,
}

impl Bus for FlakyBus {
    type Error = ();

    fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), ()> {
        if let Some(left) = &mut self.writes_left {
            *left = left.checked_sub(1).ok_or(())?;
        }
        self.trace.write(select, bytes).map_err(drop)
    }

    fn wait_us(&mut self, micros: u32) -> Result<(), ()> {
        self.trace.wait_us(micros).map_err(drop)
    }

    fn signal(&mut self, signal: Signal) -> Result<(), ()> {
        self.trace.signal(signal).map_err(drop)
    }
}

impl lcd_runtime::AsyncBus for FlakyBus {
    type Error = ();

    async fn write(&mut self, select: Select, bytes: &[u8]) -> Result<(), ()> {
        Bus::write(self, select, bytes)
    }

    async fn wait_us(&mut self, micros: u32) -> Result<(), ()> {
        Bus::wait_us(self, micros)
    }

    async fn signal(&mut self, signal: Signal) -> Result<(), ()> {
        Bus::signal(self, signal)
    }
}

struct Displays<'a> {
    blocking: Display<FlakyBus, ProjectPanel<'a>>,
    not_blocking: AsyncDisplay<FlakyBus, ProjectPanel<'a>>,
}

/// One of the [`Displays`], during a send.
struct Port<'d, D> {
    display: &'d mut D,
    has_failed: bool,
}

impl<'a> Sink<ProjectPanel<'a>> for Port<'_, Display<FlakyBus, ProjectPanel<'a>>> {
    fn take(&mut self, changes: impl Draw<ProjectPanel<'a>>) {
        self.has_failed = self.display.send(changes).is_err();
    }
}

impl<'a> Sink<ProjectPanel<'a>> for Port<'_, AsyncDisplay<FlakyBus, ProjectPanel<'a>>> {
    fn take(&mut self, changes: impl Draw<ProjectPanel<'a>>) {
        self.has_failed = block_on(self.display.send(changes)).0.is_err();
    }
}

impl<'a> Displays<'a> {
    fn new(project: &'a Project) -> Self {
        let panel = ProjectPanel(project.spec());
        Self {
            blocking: Display::new(FlakyBus::default(), panel),
            not_blocking: AsyncDisplay::new(FlakyBus::default(), panel),
        }
    }

    /// `None` if the bus has failed, which it does after `writes_left`.
    #[track_caller]
    fn send(&mut self, live: &mut Live<'_>, writes_left: Option<usize>) -> Option<Vec<Transfer>> {
        for bus in [self.blocking.bus_mut(), self.not_blocking.bus_mut()] {
            *bus = FlakyBus { trace: Trace::new(), writes_left };
        }
        let mut first = Port { display: &mut self.not_blocking, has_failed: false };
        let mut second = Port { display: &mut self.blocking, has_failed: false };
        live.clone().send(&mut first);
        live.send(&mut second);
        assert_eq!(first.has_failed, second.has_failed, "only one of the displays has failed");
        let has_failed = first.has_failed;
        let sent = self.blocking.bus_mut().trace.transfers();
        assert!(sent == self.not_blocking.bus_mut().trace.transfers(), "async sends other bytes");
        (!has_failed).then(|| sent.to_vec())
    }
}

/// The state of the screen `home`, and its displays.
pub struct Stage<'a> {
    project: &'a Project,
    pub live: Live<'a>,
    displays: Displays<'a>,
    /// What has been done so far, for a failure's message.
    pub history: Vec<String>,
}

fn new_state<'a>(project: &'a Project, screen: &str) -> Live<'a> {
    Live::new(project.ir().states.iter().find(|state| state.name == screen).unwrap(), 0)
}

impl<'a> Stage<'a> {
    pub fn new(project: &'a Project) -> Self {
        let (live, displays) = (new_state(project, "home"), Displays::new(project));
        Self { project, live, displays, history: Vec::new() }
    }

    /// Makes `change`, which has to be refused if it says so, and only then.
    #[track_caller]
    pub fn change(&mut self, name: &str, change: &Change) {
        self.history.push(format!("{name}: {change:?}"));
        let (item, before) = (self.live.state.item(name).unwrap(), self.live.clone());
        let result = match change.verb {
            Some(verb) => self.live.act(verb, item, change.value.as_deref()),
            None => self.live.set(item, change.value.as_deref()),
        };
        assert_eq!(result.is_err(), change.is_refused, "{:#?}", self.history);
        assert!(
            result.is_ok() || self.live.bytes() == before.bytes(),
            "a refusal has changed {name}"
        );
    }

    pub fn translate(&mut self, language: usize) {
        self.history.push(format!("language {language}"));
        self.live.translate(language);
    }

    #[track_caller]
    pub fn send(&mut self) -> Vec<Transfer> {
        self.history.push("send".to_owned());
        self.displays.send(&mut self.live, None).unwrap()
    }

    /// Sends on a bus that fails after so many writes. What got through is lost.
    #[track_caller]
    pub fn send_failing(&mut self, writes: usize) -> Option<Vec<Transfer>> {
        self.history.push(format!("send, failing after {writes}"));
        self.displays.send(&mut self.live, Some(writes))
    }

    /// Sends the changes to `model`, perhaps after a mishap. That takes a screen called `other`.
    #[track_caller]
    pub fn send_somehow(&mut self, random: &mut Rng, model: &mut Simulator) {
        let sent = match random.u8(..10) {
            0 => {
                model.extend(self.send_other(random.choice(["other", "home"]).unwrap()));
                self.send_everything()
            }
            1 => self.send_failing(random.usize(..4)).unwrap_or_else(|| self.send_everything()),
            _ => self.send(),
        };
        model.extend(sent);
        model.end_sequence();
        assert!(model.violations().is_empty(), "{:?}", model.violations());
    }

    /// Sends a new state of `screen`.
    pub fn send_other(&mut self, screen: &str) -> Vec<Transfer> {
        self.history.push(format!("a new {screen}"));
        self.displays.send(&mut new_state(self.project, screen), None).unwrap()
    }

    /// Sends, and checks that this is as much as a display gets that has never seen the state.
    #[track_caller]
    pub fn send_everything(&mut self) -> Vec<Transfer> {
        let everything = Displays::new(self.project).send(&mut self.live.clone(), None).unwrap();
        assert!(self.send() == everything, "not all is painted after {:#?}", self.history);
        everything
    }
}
