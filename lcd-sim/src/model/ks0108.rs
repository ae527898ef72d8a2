//! The KS0108 and HD61202: one chip for each 64 columns, with the first on the left.
//!
//! Facts read: `oscillator_khz`. With it a transfer is busy for three periods; without it the busy
//! time is not known, and not modelled.

use lcd_runtime::Select;

use super::pages::{WRONG_OFFSET, draw_line};
use super::{Chips, Controller, Model};
use crate::context::{Context, Register, bit, on_off};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::{Addressing, GraphicsArea, RamMap};
use crate::settings::{Setting, Settings};
use crate::{Blink, Glass, Hardware, facts};

rules! {
    COLUMN_WRAP: Warning "column-wrap" "Data runs past the last column of a chip.";
}

pub(super) static CONTROLLER: Controller = Controller {
    names: &["ks0108", "hd61202", "s6b0108", "nt7108"],
    facts: &[],
    rules: RULES,
    nibbles: Nibbles::No,
    command_high: false,
    status_select: Select::Command,
    build,
};

/// Columns and lines of one chip.
const SIDE: usize = 64;

fn build(hardware: &Hardware) -> facts::Result<Chips> {
    let (width, height) = hardware.dots(256, 64)?;
    let busy_ns =
        hardware.number("oscillator_khz", 10..=2000)?.map_or(0, |khz: u64| 3_000_000 / khz);
    let chip = |left| Ks0108 {
        left,
        height,
        busy_ns,
        ram: Ram::new(SIDE * SIDE / 8),
        on: Register::default(),
        start_line: Register::default(),
        page: Register::default(),
        column: Register::default(),
        latch: 0xFF,
    };
    Ok((0..width).step_by(SIDE).map(|left| Box::new(chip(left)) as _).collect())
}

#[derive(Clone, Debug)]
struct Ks0108 {
    left: usize,
    height: usize,
    busy_ns: u64,
    ram: Ram,
    on: Register<bool>,
    start_line: Register<usize>,
    page: Register<usize>,
    /// 64 once the last column has been accessed.
    column: Register<usize>,
    latch: u8,
}

impl Ks0108 {
    /// Returns the address, and advances it.
    fn access(&mut self, cx: &mut Context) -> usize {
        cx.busy_for(self.busy_ns);
        let column = self.column.value % SIDE;
        self.column.value = column + 1;
        self.page.value * SIDE + column
    }
}

impl Model for Ks0108 {
    fn command(&mut self, byte: u8, cx: &mut Context) {
        cx.busy_for(self.busy_ns);
        match byte {
            0x3E | 0x3F => {
                name!(cx, "display {}", on_off(bit(byte, 0)));
                cx.revealed = bit(byte, 0) && !self.on.value;
                self.on = cx.set(bit(byte, 0));
            }
            0x40..=0x7F => {
                name!(cx, "column {}", byte & 0x3F);
                self.column = cx.set(usize::from(byte & 0x3F));
            }
            0xB8..=0xBF => {
                name!(cx, "page {}", byte & 7);
                self.page = cx.set(usize::from(byte & 7));
            }
            0xC0.. => {
                name!(cx, "start line {}", byte & 0x3F);
                self.start_line = cx.set(usize::from(byte & 0x3F));
            }
            _ => cx.undefined(
                byte,
                "the commands are 3E, 3F, 40 + column, B8 + page and C0 + start line",
            ),
        }
    }

    fn data(&mut self, byte: u8, cx: &mut Context) {
        if self.page.at.is_none() || self.column.at.is_none() {
            cx.prefer_set(
                &self.page,
                "the page",
                "the data may land anywhere",
                format_args!("B8 first"),
            );
            cx.prefer_set(
                &self.column,
                "the column",
                "the data may land anywhere",
                format_args!("40 first"),
            );
        }
        if self.column.value == SIDE {
            report!(
                cx,
                COLUMN_WRAP,
                "data follows column 63 with no new column",
                "it never reaches the next chip or page, and probably goes back to column 0",
                "address the chip (`S`), the page (B8 + page) and the column (40) for every 64 bytes"
            );
        }
        let address = self.access(cx);
        cx.name_write("RAM", address);
        self.ram.write(address, byte, cx.transfer);
    }

    fn read_status(&mut self, cx: &mut Context) -> u8 {
        u8::from(cx.is_busy()) << 7 | u8::from(!self.on.value) << 5
    }

    fn read_data(&mut self, cx: &mut Context) -> u8 {
        let address = self.access(cx);
        std::mem::replace(&mut self.latch, self.ram.read(address))
    }

    fn reset(&mut self, _: &mut Context) {
        self.on = Register::default();
        self.start_line = Register::default();
    }

    fn check_finished(&mut self, _: &mut Context) {}

    fn check_init(&self, cx: &mut Context) {
        cx.prefer_set(
            &self.start_line,
            "the start line",
            "the picture may be rolled",
            format_args!("C0 to every chip"),
        );
        if let Register { value: line @ 1.., at } = self.start_line {
            report!(cx, WRONG_OFFSET, at at,
                "the init ends with start line {line}",
                "a picture at the usual place in RAM is rolled up by {line} rows",
                "send C0 to every chip");
        }
        cx.expect_on(self.on, "3F, sent to every chip");
    }

    fn draw(&self, glass: &mut Glass, _: Blink) {
        let columns: Vec<_> = (0..SIDE).collect();
        for y in (0..self.height).filter(|_| self.on.value) {
            let line = (y + self.start_line.value) % SIDE;
            draw_line(
                glass,
                (self.left, y),
                &self.ram,
                line / 8 * SIDE,
                line % 8,
                &columns,
                |dots| dots,
            );
        }
    }

    fn ram(&self) -> &Ram {
        &self.ram
    }

    fn settings(&self) -> Settings {
        Settings::from([
            (Setting::ON, self.on.value.into()),
            (Setting::START_LINE, self.start_line.value as u32),
        ])
    }

    fn ram_map(&self) -> RamMap {
        let first_line = self.start_line.value;
        let graphics = GraphicsArea {
            stride: SIDE,
            dots_per_byte: 8,
            first_line,
            start_line: first_line as u8,
            scan_error: first_line,
            shown: true,
            ..GraphicsArea::default()
        };
        RamMap { graphics: Some(graphics), addressing: Addressing::Page, ..RamMap::default() }
    }
}
