//! Plays what an image did to its GPIO pins on the simulated pins of a 16x2 module.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use lcd_sim::pins::{Bench, Line};

use crate::shell::Result;

/// By their numbers in the port.
const WIRING: [(u8, Line); 6] = [
    (0, Line::Select),
    (1, Line::Enable(0)),
    (4, Line::Data(4)),
    (5, Line::Data(5)),
    (6, Line::Data(6)),
    (7, Line::Data(7)),
];

/// `printed` has lines such as `#high 16`, with a mask of pins, and `#us 40`.
pub fn replay(printed: &str) -> Result<Bench> {
    let project =
        lcd_assets::compile(crate::shell::root().join("examples/firmware/manifests/counter.toml"))?;
    let bench =
        Bench::with_figures(project.ir().target.module.simulator(), &project.ir().target.interface);
    let mut pins = WIRING.map(|(number, line)| (1 << number, bench.pin(line)));
    for line in printed.lines() {
        let unknown = || format!("the image printed `{line}`");
        let (event, number) = line.split_once(' ').ok_or_else(unknown)?;
        let number: u32 = number.parse()?;
        match (event, pins.iter_mut().find(|(mask, _)| *mask == number)) {
            ("#high", Some((_, pin))) => pin.set_high()?,
            ("#low", Some((_, pin))) => pin.set_low()?,
            ("#ns", _) => bench.delay().delay_ns(number),
            ("#us", _) => bench.delay().delay_us(number),
            ("#ms", _) => bench.delay().delay_ms(number),
            _ => return Err(unknown().into()),
        }
    }
    Ok(bench)
}
