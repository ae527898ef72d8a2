//! The OLED controllers of Solomon (SSD1305, SSD1306, SSD1309, SSD1315) and Sino Wealth (SH1106,
//! SH1107). One model runs them all from the tables in [`chips`].
//!
//! Facts read: `column_offset`, `upright_segments` (`reversed` is A1), `upright_commons`
//! (`reversed` is C8), and these, as far as the chip has the circuit:
//!
//! | Fact | Value | Default |
//! | --- | --- | --- |
//! | `row_offset` | the operand of D3 for an upright picture, with start line 0 | `0` |
//! | `scan_rows` | the operand of A8 that goes with it, plus one | the height; SH1107 `128` |
//! | `first_page` | SH1107: the page at the top of an upright picture | `0` |
//! | `com_pins` | how the rows are wired: `alternating` (DA 12), `sequential` (DA 02) | `sequential` up to 32 rows |
//! | `com_swap` | the left and right common pins are swapped (DA bit 5): `yes`, `no` | `no` |
//! | `power` | where the panel's voltage comes from: `internal`, `external` | as on most modules |
//! | `pump_volts` | the converter's voltage that the panel is made for | |
//! | `iref` | the reference current: `external`, or `internal` if no resistor is fitted | `external` |
//!
//! A running scroll is not animated: the glass shows the picture as it was when the scroll began.

pub(super) mod chips;
mod commands;
mod power;
mod scan;

use std::ops::RangeInclusive;

use self::chips::{VARIANTS, Variant};
use self::commands::Effect;
use self::power::{Power, Supply};
use self::scan::{Panel, Scan};
use super::pages::{Advance, Operands, Pending, Pointer, View};
use super::{Chips, Model};
use crate::context::{Context, Register};
use crate::ram::Ram;
use crate::ram_map::RamMap;
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts, rules};

rules! {
    WRITE_WHILE_SCROLLING: Error "write-while-scrolling" "RAM or the scroll set-up is changed while a scroll runs.";
    LOCKED: Error "locked" "RAM is written, or the init ends, while the command lock is on.";
    ADDRESSING_MODE: Warning "addressing-mode" "Data is placed with the window commands in page addressing.";
    REFERENCE_CURRENT: Warning "reference-current" "The internal reference current stays off on a module that has no other.";
}

#[derive(Clone, Debug)]
struct Oled {
    variant: &'static Variant,
    panel: Panel,
    supply: Supply,
    ram: Ram,
    /// The segment direction of the last access, on a chip that remaps as it writes.
    ram_reversed: bool,
    state: State,
    /// A command of a relative has been reported.
    has_had_foreign: bool,
}

/// What a reset clears.
#[derive(Clone, Debug)]
struct State {
    view: View,
    scan: Scan,
    power: Power,
    pointer: Pointer,
    operands: Operands,
    /// The operands still to come of a relative's command. They run as commands here.
    foreign_operands: usize,
    /// The last command byte, if it was AF and was taken as the operand of this opcode.
    swallowed_on: Option<Register<u8>>,
    /// The window command that was the last to move the pointer, until data follows it.
    placed_by_window: Option<usize>,
    scroll_pages: RangeInclusive<usize>,
    scrolling: bool,
    locked: Register<bool>,
    /// What has been set that does not change the model's picture.
    analogue: Settings,
}

impl State {
    fn new(variant: &'static Variant, panel: &Panel) -> Self {
        Self {
            view: View::default(),
            scan: Scan::new(panel),
            power: Power::new(variant),
            pointer: Pointer::new(variant.columns.into(), variant.pages.into(), variant.advance),
            operands: Operands::default(),
            foreign_operands: 0,
            swallowed_on: None,
            placed_by_window: None,
            scroll_pages: 0..=7,
            scrolling: false,
            locked: Register::default(),
            analogue: Settings::new(),
        }
    }
}

impl Oled {
    fn build(hardware: &Hardware, variant: &'static Variant) -> facts::Result<Chips> {
        let panel = Panel::new(hardware, variant)?;
        Ok(vec![Box::new(Self {
            variant,
            supply: Supply::new(hardware, variant)?,
            ram: Ram::new(usize::from(variant.columns * variant.pages)),
            ram_reversed: false,
            state: State::new(variant, &panel),
            panel,
            has_had_foreign: false,
        })])
    }

    fn operand(&mut self, byte: u8, cx: &mut Context) {
        let Some(pending) = self.state.operands.push(byte).filter(|it| !it.spoiled) else { return };
        self.state.swallowed_on = (byte == 0xAF).then(|| cx.set(pending.opcode));
        if let Some(command) = self.variant.command(pending.opcode) {
            self.run(command.effect, &pending, cx);
        }
    }

    fn opcode(&mut self, opcode: u8, cx: &mut Context) {
        let state = &mut self.state;
        let is_foreign_operand = state.foreign_operands > 0;
        state.foreign_operands = state.foreign_operands.saturating_sub(1);
        if state.pointer.command(opcode, &self.panel.wiring, &state.view, cx) {
            state.placed_by_window = None;
        } else if let Some(command) = self.variant.command(opcode) {
            match command.operands {
                0 => self.run(command.effect, &Pending::new(opcode, 0, cx), cx),
                count => state.operands.expect(opcode, count, cx),
            }
        } else if opcode >= 0xA0 && state.view.command(opcode, cx) {
            // Every chip has these.
        } else if is_foreign_operand {
            name!(cx, "ignored");
        } else if let Some(command) = VARIANTS.iter().find_map(|other| other.command(opcode)) {
            name!(cx, "a command of related chips, ignored");
            state.foreign_operands = command.operands;
            // A driver that serves two chips sends several, and that is one thing to know.
            if !std::mem::replace(&mut self.has_had_foreign, true) {
                report!(
                    cx,
                    rules::IGNORED_COMMAND,
                    "{opcode:02X} is a command of related chips, which this one lacks",
                    "it is ignored and its operands run as commands, as do those of any later such command",
                    "leave it out, or check which controller the module has"
                );
            }
        } else {
            cx.undefined(
                opcode,
                "leave it out, or check that the bytes are meant for this controller",
            );
        }
    }

    fn access(&mut self, cx: &mut Context) {
        self.check_still("the RAM", cx);
        if self.variant.remaps_on_write && self.ram_reversed != self.state.view.segments_reversed {
            self.ram_reversed = !self.ram_reversed;
            self.ram.mirror(self.panel.wiring.columns);
        }
    }

    fn report_locked(&self, cx: &mut Context) {
        report!(cx, LOCKED, at self.state.locked.at,
            "the command lock is left on",
            "the controller ignores commands and data, so the glass does not change",
            "send `FD 12`");
    }
}

impl Model for Oled {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        self.state.swallowed_on = None;
        let unlocks = || self.variant.command(byte).is_some_and(|it| it.effect == Effect::Lock);
        if self.state.operands.is_waiting() {
            self.operand(byte, cx);
        } else if self.state.locked.value && !unlocks() {
            cx.ignored(byte, "is sent while the command lock is on");
        } else {
            self.opcode(byte, cx);
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        let state = &mut self.state;
        if state.locked.value {
            cx.name_write("nowhere", 0);
            return self.report_locked(cx);
        }
        state.operands.check_data(byte, cx);
        if state.placed_by_window.is_some() && state.pointer.advance == Advance::AroundPage {
            report!(cx, ADDRESSING_MODE, at state.placed_by_window,
                "data is placed with 21 and 22, which the datasheet does not allow in page addressing",
                "some chips ignore them, and the data lands elsewhere",
                "use B0-B7, 00-0F and 10-17, or send `20 00` first");
        }
        state.placed_by_window = None;
        self.access(cx);
        self.state.pointer.write(byte, &mut self.ram, cx);
    }

    fn read_status(&mut self, _: &mut Context) -> u8 {
        u8::from(!self.state.view.on.value) << 6
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        self.access(cx);
        self.state.pointer.read(&self.ram)
    }

    fn reset(&mut self, _: &mut Context) {
        self.state = State::new(self.variant, &self.panel);
    }

    fn check_finished(&mut self, cx: &mut Context) {
        let state = &mut self.state;
        state.operands.check_finished(cx);
        state.pointer.check_finished(&self.panel.wiring, &state.view, cx);
    }

    fn check_init(&self, cx: &mut Context) {
        let State { view, scan, power, locked, swallowed_on, .. } = &self.state;
        if locked.value {
            self.report_locked(cx);
        }
        if let Some(Register { value: opcode, at }) = swallowed_on.filter(|_| !view.on.value) {
            report!(cx, rules::MISSING_OPERAND, at at,
                "{opcode:02X} lacks its operand, and takes the closing AF for it",
                "the display is never switched on",
                "send the operand between {opcode:02X} and AF");
        }
        self.panel.check(scan, view, cx);
        power.check(&self.supply, view, cx);
        view.check_init(cx);
    }

    fn draw(&self, glass: &mut Glass, _: Blink) {
        let State { view, scan, .. } = &self.state;
        let reversed =
            if self.variant.remaps_on_write { self.ram_reversed } else { view.segments_reversed };
        let window = self.panel.window(scan, view, reversed);
        view.draw(glass, &self.ram, self.panel.wiring.columns, &window);
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        let state = &self.state;
        let mut settings = state.view.settings();
        settings.extend(state.scan.settings());
        settings.extend(state.power.settings());
        settings.extend(&state.analogue);
        settings.insert(Setting("scrolling"), state.scrolling.into());
        settings
    }

    fn ram_map(&self) -> RamMap {
        let State { view, scan, pointer, .. } = &self.state;
        let graphics = Some(self.panel.area(scan, view));
        RamMap { graphics, addressing: pointer.addressing(), ..RamMap::default() }
    }
}
