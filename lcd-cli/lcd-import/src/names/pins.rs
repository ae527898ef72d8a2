//! The names of pins, levels and port registers.

use super::Role;
use super::words::{Words, is_number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pin {
    Reset,
    /// RS, A0 or D/C.
    Select,
    Strobe(Strobe),
    /// CS1, CS2 and so on.
    NumberedChip,
    /// One that changes nothing in a trace, such as a lone chip select or the backlight.
    Other,
}

/// A pin whose edges carry bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strobe {
    Enable,
    Write,
    Clock,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Low,
    High,
    /// Some mean the level by these words, and some the function.
    On,
    Off,
}

/// What writing to a register does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// Each 1 puts a pin at this level.
    Sets(Level),
    /// It configures pins or a peripheral.
    Configures,
    /// The value goes out on a bus.
    Transmits,
    Other,
}

pub(super) fn pin_in(words: &Words) -> Option<Pin> {
    let has_number = words.iter().skip_while(|&word| word != "cs").nth(1).is_some_and(is_number);
    Some(if words.has("dc rs cd") {
        Pin::Select
    } else if words.has("cs ncs csb ce sce ss nss chip") {
        if has_number { Pin::NumberedChip } else { Pin::Other }
    } else if words.has("rw rd psb fs bl blk backlight led sda sdin mosi sid din vcc vdd vbat pwr")
    {
        Pin::Other
    } else if words.has("sclk sck clk scl") {
        Pin::Strobe(Strobe::Clock)
    } else if words.has("wr") {
        Pin::Strobe(Strobe::Write)
    } else if words.has("e en") {
        Pin::Strobe(Strobe::Enable)
    } else if words.has("rst res reset nrst rstb resb rstn resn nreset nres rest") {
        Pin::Reset
    } else {
        return None;
    })
}

pub fn level_of_constant(name: &str) -> Option<Level> {
    match name {
        "LOW" | "RESET" | "GPIO_PIN_RESET" | "Bit_RESET" => Some(Level::Low),
        "HIGH" | "SET" | "GPIO_PIN_SET" | "Bit_SET" => Some(Level::High),
        _ => None,
    }
}

pub(super) fn register(name: &str, words: &Words) -> Register {
    let upper = name.to_ascii_uppercase();
    let has = |parts: &[&str]| parts.iter().any(|part| upper.contains(part));
    if has(&["DDR", "TRIS", "DIR", "MODE", "SEL", "PULL", "SPEED"]) || words.ends_in("crl crh") {
        Register::Configures
    } else if has(&["BRR", "CLR", "CLEAR", "W1TC"]) {
        Register::Sets(Level::Low)
    } else if has(&["BSRR", "W1TS"]) || upper.ends_with("SET") && !upper.ends_with("RESET") {
        Register::Sets(Level::High)
    } else if words.ends_in("spdr twdr sspbuf sbuf dr txbuf txd tx cmd command data dat dataport") {
        Register::Transmits
    } else {
        Register::Other
    }
}

/// The role of a function that sets a pin. `words` are those of its own name, without receivers.
pub(super) fn role(path: &str, words: &Words) -> Option<Role> {
    // ESP-IDF's `gpio_reset_pin` only configures.
    let configures =
        words.has("init config configure mode dir direction function pull read get setup switch");
    if configures || path == "gpio_reset_pin" || words.has("rcc soft software sw") {
        return None;
    }
    let is_generic =
        words.has("gpio digital bit bits sbi cbi output") || words.iter().next() == Some("pin");
    let pin = if is_generic {
        pin_in(words).filter(|_| !words.has("reset"))
    } else {
        pin_in(&Words::of(path))
    };
    let resets_other = words.ends_in("reset") && (pin != Some(Pin::Reset) || words.has("rst res"));
    let level = if words.has("low lo l clr clear cbi assert")
        || words.ends_in("0")
        || resets_other
        || is_generic && words.has("reset")
    {
        Some(Level::Low)
    } else if words.has("high hi h set sbi deassert release")
        || words.ends_in("1") && pin != Some(Pin::NumberedChip)
    {
        Some(Level::High)
    } else if words.ends_in("on enable") {
        Some(Level::On)
    } else {
        words.ends_in("off disable").then_some(Level::Off)
    };
    let sets = level.is_some() || words.has("write put output toggle");
    // In `lcd_res_ratio`, the name of a pin is only part of something else.
    let is_pin_last = pin_in(&Words::of(words.iter().next_back()?)).is_some()
        || words.ends_in(
            "pin line value write out low lo l clr clear assert high hi h set \
            deassert release on off enable disable 0 1 2 3",
        );
    (pin.is_some() && is_pin_last || is_generic && sets).then_some(Role::Pin { pin, level })
}
