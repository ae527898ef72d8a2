//! A tour of the oven as an animated GIF.

use std::borrow::Cow;

use lcd_examples::oven::{INIT, Oven, Panel, Reading};
use lcd_runtime::Display;
use lcd_runtime::live::Key::{self, Back, Enter, Next, Previous};
use lcd_sim::Simulator;

use crate::Result;

/// Pixels from one dot to the next.
const SCALE: u32 = 4;
/// The index of the colour that leaves a pixel as it was.
const UNCHANGED: u8 = 0;

/// How long a picture stands, in hundredths of a second.
const MOVING: u16 = 7;
const KEY: u16 = 30;
const PAUSE: u16 = 110;

const PROFILES: &[&str] = &[
    "SAC305",
    "Sn63 Pb37",
    "Bleifrei, für große Platinen",
    "Без свинца",
    "Low melt, bismuth",
    "Dry parts",
    "Cure glue",
];

/// A phase of a made-up run.
struct Phase {
    readings: u32,
    /// In hundredths of a degree a second.
    rate: i32,
    target: i32,
    heater: u16,
    airflow: u16,
}

const SECONDS_PER_READING: u32 = 5;
const RUN: [Phase; 5] = [
    Phase { readings: 1, rate: 0, target: 25, heater: 0, airflow: 0 },
    Phase { readings: 17, rate: 148, target: 150, heater: 86, airflow: 30 },
    Phase { readings: 18, rate: 32, target: 180, heater: 38, airflow: 30 },
    Phase { readings: 11, rate: 118, target: 245, heater: 96, airflow: 45 },
    Phase { readings: 17, rate: -214, target: 50, heater: 0, airflow: 100 },
];

fn readings() -> Vec<Reading> {
    let mut now = Reading { temperature: 250, board: 25, ..Reading::default() };
    let mut readings = Vec::new();
    for (phase, &Phase { readings: count, rate, target, heater, airflow }) in RUN.iter().enumerate()
    {
        for _ in 0..count {
            readings.push(Reading { phase, rate, target, heater, airflow, ..now });
            now.seconds += SECONDS_PER_READING;
            now.temperature += rate * SECONDS_PER_READING as i32 / 10;
            now.board += (now.temperature / 10 - now.board) / 2;
            now.highest = now.highest.max(now.temperature / 10);
        }
    }
    readings
}

/// The tour as a GIF file.
pub fn gif() -> Result<Vec<u8>> {
    let (mut film, readings) = (Film::new()?, readings());
    film.oven.boot("v1.4.2")?;
    film.shoot(PAUSE)?;
    film.oven.press(Enter, PROFILES)?;
    let (heating, cooling) = readings.split_at(46);
    film.measure(heating)?;
    film.oven.press(Next, PROFILES)?;
    film.measure(&cooling[..1])?;
    film.shoot(PAUSE)?;
    film.oven.press(Back, PROFILES)?;
    film.measure(&cooling[1..])?;
    film.shoot(PAUSE)?;

    film.press(&[Enter, Next, Next, Next, Enter, Next, Next, Next, Enter])?;
    film.press(&[Next, Next, Next, Next, Enter])?;
    film.press(&[Enter, Next, Next, Next, Enter, Next, Enter])?;
    film.press(&[Enter, Next, Enter])?;
    film.press(&[Next, Enter])?;
    film.press(&[Back, Back])?;
    film.press(&[Previous, Next, Next])?;
    (0..70).try_for_each(|_| film.shoot(MOVING))?;
    film.encode()
}

/// The oven on the model, and the pictures so far.
struct Film {
    oven: Oven,
    display: Display<Simulator, Panel>,
    palette: Vec<[u8; 3]>,
    /// What the frames leave in sight, as indices of the palette.
    shown: Vec<u8>,
    frames: Vec<gif::Frame<'static>>,
}

impl Film {
    fn new() -> Result<Self> {
        let mut display = Display::new(Simulator::new(Panel), Panel);
        display.send(INIT)?;
        let palette = vec![[0xFF, 0, 0xFF]]; // For `UNCHANGED`.
        Ok(Self { oven: Oven::NEW, display, palette, shown: Vec::new(), frames: Vec::new() })
    }

    fn measure(&mut self, readings: &[Reading]) -> Result<()> {
        readings.iter().try_for_each(|reading| {
            self.oven.measure(reading)?;
            self.shoot(MOVING)
        })
    }

    /// Presses some keys, and pauses after the last.
    fn press(&mut self, keys: &[Key]) -> Result<()> {
        for (number, &key) in (1..).zip(keys) {
            self.oven.press(key, PROFILES)?;
            self.shoot(if number == keys.len() { PAUSE } else { KEY })?;
        }
        Ok(())
    }

    fn shoot(&mut self, delay: u16) -> Result<()> {
        self.oven.show(&mut self.display, PROFILES)?;
        let rendering = self.display.bus_mut().glass().render_scaled(SCALE);
        let (pixels, _) = rendering.rgb().as_chunks();
        self.shown.resize(pixels.len(), UNCHANGED);
        let mut changes = vec![UNCHANGED; pixels.len()];
        for (at, colour) in pixels.iter().enumerate() {
            if self.palette[usize::from(self.shown[at])] != *colour {
                self.shown[at] = self.index_of(*colour)?;
                changes[at] = self.shown[at];
            }
        }
        self.frames.push(gif::Frame {
            width: rendering.width().try_into()?,
            height: rendering.height().try_into()?,
            delay,
            transparent: Some(UNCHANGED),
            dispose: gif::DisposalMethod::Keep,
            buffer: Cow::Owned(changes),
            ..gif::Frame::default()
        });
        Ok(())
    }

    fn index_of(&mut self, colour: [u8; 3]) -> Result<u8> {
        let index = self.palette.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.palette.push(colour);
            self.palette.len() - 1
        });
        Ok(index.try_into()?)
    }

    fn encode(self) -> Result<Vec<u8>> {
        let gif::Frame { width, height, .. } = *self.frames.first().ok_or("nothing was filmed")?;
        let mut encoder =
            gif::Encoder::new(Vec::new(), width, height, self.palette.as_flattened())?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        self.frames.iter().try_for_each(|frame| encoder.write_frame(frame))?;
        Ok(encoder.into_inner()?)
    }
}
