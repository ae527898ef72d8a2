//! The C buses on simulated pins, where each edge is checked against the module's timing.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use lcd_assets::Project;
use lcd_assets::replay::{Screens, play_steps};
use lcd_input::Context;
use lcd_runtime::bus::{ChipLines, Level, Port, ReadPort, Registers};
use lcd_sim::pins::{Bench, Line};
use lcd_target::{BusKind, Module};

use super::projects;
use super::tools::{Folder, SANITIZERS, STRICT};
use crate::support::model_of;

/// As `lcd_result` numbers them.
const OK: u32 = 0;
const BUS_FAILED: u32 = 6;
const STAYS_BUSY: u32 = 7;

/// What P0 to P7 drive on each board, as the manual lists them.
fn board(name: &str) -> [Line; 8] {
    let (data, light) = ([4, 5, 6, 7].map(Line::Data), Line::Backlight);
    match name {
        "MJKDZ" => [
            data[0],
            data[1],
            data[2],
            data[3],
            Line::Enable(0),
            Line::ReadWrite,
            Line::Select,
            light,
        ],
        "LCDXIO" => [
            data[0],
            data[1],
            data[2],
            data[3],
            Line::Select,
            Line::ReadWrite,
            Line::Enable(0),
            light,
        ],
        _ => Line::COMMON_BACKPACK,
    }
}

/// A project that is built with `ports.c`.
struct Rig {
    project: Project,
    folder: Folder,
    switches: &'static str,
}

impl Rig {
    fn new(module: &str, bus: BusKind, switches: &'static str) -> Self {
        let project = projects::starter(module, bus.name());
        let folder = Folder::of(&project);
        folder.write("ports.c", include_str!("ports.c"));
        let defines: Vec<_> =
            switches.split_whitespace().map(|switch| format!("-DLCD_BUS_{switch}")).collect();
        let defines: Vec<_> = defines.iter().map(String::as_str).collect();
        folder.must(&[
            &["gcc", "-std=c99", "lcd.c", "ports.c", "-o", "main"],
            &defines,
            &STRICT,
            &SANITIZERS,
        ]);
        Self { project, folder, switches }
    }

    fn bench(&self) -> Bench {
        Bench::with_figures(model_of(&self.project), &self.project.ir().target.interface)
    }

    /// The line of an `lcd_pin`, if it is wired.
    fn line(&self, pin: u32) -> Option<Line> {
        let target = &self.project.ir().target;
        let (bus, is_8080) = (target.module.bus, target.module.bus == BusKind::Parallel8080);
        let has_selects = matches!(target.interface.chip_lines(), ChipLines::Selects(_));
        Some(match pin {
            0 => Line::Select,
            1 if is_8080 => Line::Write,
            1 | 2 => Line::Enable(pin as u8 - 1),
            3 if is_8080 => Line::Read,
            3 => Line::ReadWrite,
            4 if target.interface.reset_pulse_ns() > 0 => Line::Reset,
            5 if bus == BusKind::Serial => Line::SerialSelect,
            5.. if has_selects && bus != BusKind::Spi => Line::ChipSelect(pin as u8 - 5),
            _ => return None,
        })
    }

    /// Plays the program's calls on `bench`, and gives the result of each attempt.
    fn run(&self, bench: &Bench) -> Vec<u32> {
        let target = &self.project.ir().target;
        let (bus, interface) = (target.module.bus, &target.interface);
        let mut child = self
            .folder
            .command(&[&["./main"]])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut answers, calls) =
            (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let mut answer = |byte: u8| answers.write_all(&[byte]).unwrap();
        let mut i2c = match (bus, self.switches.rsplit('_').next().unwrap_or_default()) {
            (BusKind::I2c, _) => Some(bench.i2c(0x20, interface.i2c_clock_hz())),
            (BusKind::Backpack, "MCP23008") => Some(bench.mcp23008(0x20, interface.i2c_clock_hz())),
            (BusKind::Backpack, name) => {
                let second = |line| {
                    if line == Line::ReadWrite && interface.chips() > 1 {
                        Line::Enable(1)
                    } else {
                        line
                    }
                };
                Some(bench.backpack(0x20, interface.i2c_clock_hz(), board(name).map(second)))
            }
            _ => None,
        };
        let mut device = (bus == BusKind::Spi).then(|| bench.spi_device(interface.spi_clock_hz()));
        let mut serial = (bus == BusKind::Serial).then(|| bench.spi_bus(interface.spi_clock_hz()));
        let mut registers = self.switches.contains("MAPPED").then(|| bench.registers());
        let mut pins: Vec<_> = (0..8).map(|_| None).collect();
        let (mut port, mut results, mut is_selected) = (bench.port(), Vec::new(), false);
        for call in calls.lines().map(Result::unwrap) {
            let (name, numbers) = call.split_once(' ').unwrap_or((&call, ""));
            let numbers: Vec<u32> =
                numbers.split_whitespace().map(|number| number.parse().unwrap()).collect();
            let level = |number: u32| if number == 0 { Level::Low } else { Level::High };
            match (name, &numbers[..]) {
                ("pin", &[5, is_high]) if bus == BusKind::Spi => is_selected = is_high == 0,
                ("pin", &[pin, is_high]) => {
                    if let Some(line) = self.line(pin) {
                        pins[pin as usize]
                            .get_or_insert_with(|| bench.pin(line))
                            .set_state((is_high != 0).into())
                            .unwrap();
                    }
                }
                ("us", &[micros]) => bench.delay().delay_us(micros),
                ("ns", &[nanos]) => bench.delay().delay_ns(nanos),
                ("data", &[bits]) if bus.is_four_bit() => {
                    Port::<4>::write(&mut port, bits as u8).unwrap()
                }
                ("data", &[bits]) => Port::<8>::write(&mut port, bits as u8).unwrap(),
                ("release", []) if bus.is_four_bit() => ReadPort::<4>::release(&mut port).unwrap(),
                ("release", []) => ReadPort::<8>::release(&mut port).unwrap(),
                ("sample", []) if bus.is_four_bit() => {
                    answer(ReadPort::<4>::read(&mut port).unwrap())
                }
                ("sample", []) => answer(ReadPort::<8>::read(&mut port).unwrap()),
                ("store", &[chip, select, byte]) => {
                    registers.as_mut().unwrap().write(chip as u8, level(select), byte as u8)
                }
                ("load", &[chip, select]) => {
                    answer(registers.as_mut().unwrap().read(chip as u8, level(select)))
                }
                ("spi", &[byte]) => answer(u8::from(match (&mut device, &mut serial) {
                    (Some(device), _) => is_selected && device.write(&[byte as u8]).is_ok(),
                    (_, serial) => serial.as_mut().is_some_and(|bus| {
                        bus.write(&[byte as u8]).and_then(|()| bus.flush()).is_ok()
                    }),
                })),
                ("i2c", bytes) if bytes.len() <= 32 => {
                    let bytes: Vec<_> = bytes.iter().map(|&byte| byte as u8).collect();
                    answer(i2c.as_mut().unwrap().write(0x20, &bytes).is_ok().into());
                }
                ("result", &[result]) => results.push(result),
                _ => panic!("the program called `{call}`"),
            }
        }
        assert!(child.wait().unwrap().success() && !is_selected);
        results
    }

    fn assert_glass(&self, bench: &Bench) {
        let mut expected = model_of(&self.project);
        let shots =
            play_steps(self.project.ir(), &["home", "temp=23.5"], Screens::AsStates).unwrap();
        expected.extend(shots.into_iter().flat_map(|shot| shot.transfers));
        assert_eq!(
            bench.simulator().glass().to_string(),
            expected.glass().to_string(),
            "{}",
            self.name()
        );
    }

    fn name(&self) -> String {
        let target = &self.project.ir().target;
        format!("{} on {} with `{}`", target.name, target.module.bus.name(), self.switches)
    }
}

#[test]
#[ignore = "needs gcc"]
fn every_bus_keeps_its_modules_timing_and_leaves_the_right_picture() {
    let powertip = [
        "NPC1602WRP-JWA-I",
        "PE12864WRF-001HL6Q",
        "PG24064WRM-EGAI04Q",
        "PG24064WRU-AYA-HL1",
        "PG320240WRF-DE4-HY4",
    ];
    let mut buses = std::collections::BTreeSet::new();
    for module in powertip.into_iter().chain([
        "hd44780-40x4",
        "ks0108-192x64",
        "st7920-128x64",
        "ssd1306-128x64",
    ]) {
        for bus in Module::named(&Context::default(), module).unwrap().buses {
            let all: &[_] = match bus {
                BusKind::Parallel8080 | BusKind::Parallel6800 => {
                    &["", "POLLS=1", "MAPPED=1", "MAPPED=1 POLLS=1"]
                }
                BusKind::FourBit => &["", "POLLS=1"],
                BusKind::Backpack if module.starts_with("NPC") => &[
                    "",
                    "BOARD=LCD_BOARD_MJKDZ",
                    "BOARD=LCD_BOARD_LCDXIO",
                    "BOARD=LCD_BOARD_MCP23008",
                ],
                BusKind::Backpack => &["", "BOARD=LCD_BOARD_MCP23008"],
                _ => &[""],
            };
            for rig in all.iter().map(|switches| Rig::new(module, bus, switches)) {
                let bench = rig.bench();
                assert_eq!(rig.run(&bench), [OK], "{}", rig.name());
                assert_eq!(bench.simulator().violations(), [], "{}", rig.name());
                rig.assert_glass(&bench);
            }
            buses.insert(bus);
        }
    }
    assert!(buses.iter().eq(BusKind::ALL));
}

#[test]
#[ignore = "needs gcc"]
fn a_failed_transfer_is_reported_and_the_init_recovers_from_it() {
    let rigs = [
        ("ssd1306-128x64", BusKind::I2c, ""),
        ("NPC1602WRP-JWA-I", BusKind::Backpack, ""),
        ("NPC1602WRP-JWA-I", BusKind::Backpack, "BOARD=LCD_BOARD_MCP23008"),
    ];
    for rig in rigs.map(|(module, bus, switches)| Rig::new(module, bus, switches)) {
        for operations in [3, 40, 41, 42, 101] {
            let bench = rig.bench();
            bench.fail_after(operations);
            assert_eq!(rig.run(&bench), [BUS_FAILED, OK], "{}", rig.name());
            rig.assert_glass(&bench);
        }
    }
}

#[test]
#[ignore = "needs gcc"]
fn a_controller_that_stays_busy_is_given_up_after_100_ms() {
    let rig = Rig::new("NPC1602WRP-JWA-I", BusKind::FourBit, "POLLS=1");
    let bench = rig.bench();
    bench.stick_reads(Some(0xFF));
    assert_eq!(rig.run(&bench), [STAYS_BUSY; 2]);
    assert!((200..400).contains(&bench.elapsed().as_millis()), "{:?}", bench.elapsed());
}
