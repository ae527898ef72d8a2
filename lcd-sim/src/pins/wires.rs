//! The levels on the module's pins.

use lcd_runtime::Select;
use lcd_runtime::bus::{ChipLines, Interface, Level};

use super::mcp23008::Mcp23008;
use super::strobes::Strobes;
use super::vcd::Edge;
use super::{Fault, Line};
use crate::{Simulator, Transfer, pin_rules, rules};

/// Records a problem, its effect on the glass and a remedy, each a format string.
macro_rules! violation {
    ($wires:expr, $rule:path, $problem:literal, $effect:literal, $help:literal $(,)?) => {
        $wires
            .simulator
            .report(&$rule, [format_args!($problem), format_args!($effect), format_args!($help)])
    };
}
pub(super) use violation;

const SLOTS: usize = 22;

#[track_caller]
fn slot(line: Line) -> usize {
    match line {
        Line::Data(bit @ 0..8) => usize::from(bit),
        Line::ChipSelect(chip @ 0..3) => 8 + usize::from(chip),
        Line::Enable(chip @ 0..2) => 11 + usize::from(chip),
        Line::Reset => 13,
        Line::SerialSelect => 14,
        Line::Select => 15,
        Line::Write => 16,
        Line::Read => 17,
        Line::ReadWrite => 18,
        Line::Clock => 19,
        Line::SerialData => 20,
        Line::Backlight => 21,
        _ => panic!("there is no line {line:?}: data lines are 0-7, chip selects 0-2, enables 0-1"),
    }
}

#[derive(Debug)]
pub(super) struct Wires {
    pub simulator: Simulator,
    pub figures: Interface,
    /// The lines that a pin was made for.
    connected: Vec<Line>,
    levels: [Level; SLOTS],
    /// The data lines that the host drives, and their levels with a pull-up on the others.
    pub driven: u8,
    pub data: u8,
    /// The data lines that are wired to the host, and so belong in a recording.
    data_lines: u8,
    pub strobes: Strobes,
    reset_since: u64,
    /// The ST7920's receiver: the select bit of the frame, and a high nibble that awaits its low one.
    pub frame: Option<(Select, Option<u8>)>,
    pub mcp23008: Mcp23008,
    pub operations: usize,
    pub failing: Option<usize>,
    pub stuck: Option<u8>,
    pub edges: Option<Vec<Edge>>,
}

impl Wires {
    pub fn new(simulator: Simulator, figures: Interface) -> Self {
        let mut wires = Self {
            simulator,
            figures,
            connected: Vec::new(),
            levels: [Level::Low; SLOTS],
            driven: 0,
            data: 0xFF,
            data_lines: 0,
            strobes: Strobes::default(),
            reset_since: 0,
            frame: None,
            mcp23008: Mcp23008::new(),
            operations: 0,
            failing: None,
            stuck: None,
            edges: None,
        };
        for line in [Line::Reset, Line::Write, Line::Read] {
            wires.levels[slot(line)] = Level::High;
        }
        let active = wires.chip_select_level();
        for chip in 0..3 {
            let tied_active = chip == 0 && wires.simulator.chip_count() == 1;
            wires.levels[slot(Line::ChipSelect(chip))] = if tied_active { active } else { !active };
        }
        wires
    }

    pub fn now(&self) -> u64 {
        self.simulator.now_ns()
    }

    pub fn wait(&mut self, nanos: u64) {
        self.simulator.advance_ns(nanos);
    }

    /// Counts an operation, and fails it if it is the chosen one.
    pub fn operate(&mut self) -> Result<(), Fault> {
        self.operations += 1;
        if self.failing == Some(self.operations - 1) { Err(Fault::Injected) } else { Ok(()) }
    }

    pub fn chip_select_level(&self) -> Level {
        match self.figures.chip_lines() {
            ChipLines::Selects(active) => active,
            _ => Level::Low,
        }
    }

    /// Wires a part to `line`, at its idle level.
    #[track_caller]
    pub fn connect(&mut self, line: Line) {
        let idle = match line {
            Line::ChipSelect(_) => !self.chip_select_level(),
            _ => self.level(line),
        };
        self.connect_at(line, idle);
    }

    /// Wires a part to `line`, which has been at `level` since power-on. A second part, as made
    /// after a restart of the host, finds the line as the first left it.
    #[track_caller]
    pub fn connect_at(&mut self, line: Line, level: Level) {
        if !self.connected.contains(&line) {
            self.levels[slot(line)] = level;
            self.connected.push(line);
        }
        self.note_connected(line);
    }

    #[track_caller]
    pub fn level(&self, line: Line) -> Level {
        match (slot(line), line) {
            (bit, Line::Data(_)) => level_of(self.bus_byte() >> bit & 1 == 1),
            (slot, _) => self.levels[slot],
        }
    }

    /// What the data lines carry: a low from either end wins.
    pub fn bus_byte(&self) -> u8 {
        self.data & self.strobes.output().unwrap_or(0xFF)
    }

    /// What the select line says, by the model's polarity.
    pub fn select(&self) -> Select {
        self.simulator.select_at(self.level(Line::Select) == Level::High)
    }

    /// Changes a line that is no data line, and acts on the edge.
    pub fn set(&mut self, line: Line, level: Level) {
        if std::mem::replace(&mut self.levels[slot(line)], level) == level {
            return;
        }
        self.note(line, Some(level));
        match (line, level) {
            (Line::Select | Line::ReadWrite | Line::ChipSelect(_), _) => self.control_changed(line),
            (Line::Write | Line::Read, Level::Low) | (Line::Enable(_), Level::High) => {
                self.strobe_starts(line)
            }
            (Line::Write | Line::Read | Line::Enable(_), _) => self.strobe_ends(line),
            (Line::Reset, Level::Low) => self.reset_since = self.now(),
            (Line::Reset, Level::High) => self.reset_ends(),
            (Line::SerialSelect, Level::Low) => self.frame = None,
            _ => {}
        }
    }

    /// Of the data lines in `lines`, drives those in `driven` with `bits` and releases the rest.
    pub fn set_data(&mut self, lines: u8, driven: u8, bits: u8) {
        let before = (self.driven, self.data);
        self.data_lines |= lines;
        self.driven = self.driven & !lines | driven & lines;
        self.data = self.data & !lines | (bits | !driven) & lines;
        if before != (self.driven, self.data) {
            self.data_changed(before.1 != self.data);
            self.note_data();
        }
    }

    /// Hands a byte to the chips in the mask `chips`.
    pub fn latch(&mut self, chips: u8, select: Select, byte: u8) {
        if self.level(Line::Reset) == Level::Low {
            return violation!(
                self,
                rules::BUSY,
                "a byte arrives while the reset pin is low",
                "the byte is lost",
                "raise the reset pin first"
            );
        }
        self.simulator.strobe_write(chips, select, byte);
    }

    fn reset_ends(&mut self) {
        let (width, least) = (self.now() - self.reset_since, self.figures.reset_pulse_ns());
        if width < least.into() {
            violation!(
                self,
                pin_rules::PULSE_WIDTH,
                "the reset pulse lasts {width} ns, but the module needs {least} ns",
                "the controller may not reset",
                "hold the reset pin low for {least} ns"
            );
        }
        self.frame = None;
        self.simulator.apply(Transfer::Reset);
    }

    pub fn check_clock(&mut self, bus: &str, hertz: u32, limit: u32) {
        if hertz > limit {
            violation!(
                self,
                pin_rules::CLOCK_RATE,
                "the {bus} clock is {hertz} Hz, but the module takes {limit} Hz",
                "bits or whole bytes are lost",
                "set the clock to {limit} Hz or less"
            );
        }
    }

    /// Clocks out the low `count` bits of `bits`, highest first; the clock rises in mid-bit.
    pub fn shift(&mut self, bits: u16, count: u8, period_ns: u64) {
        if self.edges.is_none() {
            return self.wait(period_ns * u64::from(count));
        }
        for bit in (0..count).rev() {
            self.set(Line::Clock, Level::Low);
            self.set(Line::SerialData, level_of(bits >> bit & 1 == 1));
            self.wait(period_ns / 2);
            self.set(Line::Clock, Level::High);
            self.wait(period_ns - period_ns / 2);
        }
    }

    pub fn start_recording(&mut self) {
        self.edges = Some(Vec::new());
        for line in self.connected.clone() {
            self.note_connected(line);
        }
    }

    fn note_connected(&mut self, line: Line) {
        match line {
            Line::Data(_) => self.note_data(),
            _ => self.note(line, Some(self.level(line))),
        }
    }

    pub fn note_data(&mut self) {
        if self.edges.is_none() {
            return;
        }
        let driven = if self.strobes.output().is_some() { 0xFF } else { self.driven };
        for bit in 0..8 {
            let line = Line::Data(bit);
            if self.connected.contains(&line) || self.data_lines >> bit & 1 == 1 {
                self.note(line, (driven >> bit & 1 == 1).then(|| self.level(line)));
            }
        }
    }

    fn note(&mut self, line: Line, level: Option<Level>) {
        let at_ns = self.now();
        if let Some(edges) = &mut self.edges {
            edges.push(Edge { at_ns, line, level });
        }
    }
}

/// A sort key for the pins of an expander. They change at once, so whatever changes with an edge of
/// E has no set-up or hold time.
pub(super) fn worst_order(line: Line, is_high: bool) -> u8 {
    match line {
        Line::Enable(_) if is_high => 2,
        Line::Enable(_) => 0,
        _ => 1,
    }
}

pub(super) fn level_of(high: bool) -> Level {
    if high { Level::High } else { Level::Low }
}

/// The clock period, rounded up as a divider would. A clock of zero counts as 1 Hz.
pub(super) fn period_ns(hertz: u32) -> u64 {
    1_000_000_000_u64.div_ceil(hertz.max(1).into())
}
