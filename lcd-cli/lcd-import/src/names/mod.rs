//! What the name of a function, a pin or a constant says about it.

mod pins;
mod words;

pub use pins::{Level, Pin, Register, Strobe, level_of_constant};
use words::{Words, is_among, is_number};

/// What a function does, by its name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Write(Writer),
    Wait(Wait),
    Poll,
    /// Sets a pin: the one in its name, or else one in its arguments.
    Pin {
        pin: Option<Pin>,
        level: Option<Level>,
    },
    I2cStart,
    I2cStop,
    /// Concerns the microcontroller, and sends nothing to the display.
    Harmless,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Writer {
    Command,
    Data,
    /// Data on a character display, and a drawing on any other.
    Character,
    Nibble,
    /// An argument or the select pin tells commands from data.
    Plain,
    I2c,
    /// Data, unless the caller works the select pin or an I2C frame itself, as around `SPI_SendData`.
    BusData,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wait {
    /// The microseconds for each count, if the name says.
    pub micros: Option<f64>,
    /// Whether the name has a number, as `Delay10ms` has, and so needs no argument.
    pub has_length: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Select {
    Command,
    Data,
}

/// What the name of a variable, a constant or a register says.
#[derive(Clone, Copy, Debug)]
pub struct Traits {
    pub pin: Option<Pin>,
    pub register: Register,
    pub flag: Option<Select>,
    pub flag_likeness: u8,
    pub is_handle: bool,
    /// As a parameter of a writer, it only says whether to poll first.
    pub is_poll_switch: bool,
    /// It is a peripheral, whose methods are not the file's functions.
    pub is_bus: bool,
}

impl Traits {
    pub fn of(name: &str) -> Self {
        let words = &Words::of(name);
        let pin =
            pins::pin_in(words).filter(|_| level_of_constant(name).is_none() || name == "RESET");
        Self {
            pin,
            register: pins::register(name, words),
            flag: flag(words),
            flag_likeness: flag_likeness(words),
            is_handle: is_handle(words),
            // `BuysC` and `Attribc` are in much copied 8051 code.
            is_poll_switch: words.has("busy buys check wait attribc"),
            is_bus: words.has(BUSES) || words.has("serial bus") || pin.is_some(),
        }
    }
}

const COMMAND: &str =
    "cmd cmds command commands comm com comd cmnd instruction instructions instr inst ins ir";
const DATA: &str = "data dat datas dta";
const WRITE: &str = "write wr w send put out tx transfer transmit xfer writeto writevto";
const FILLERS: &str = "write wr w send put out tx read lcd lcm glcd oled display disp byte bytes \
    list buf buffer array seq sequence stream block multi multiple n bit bits spi iic serial \
    parallel to raw blocking single one no busy check fast";
const FLAG_FILLERS: &str = "mode reg register flag type stream byte single write";
const BUSES: &str = "spi iic twi wire smbus";
const READ: &str = "read rd get is receive recv";

/// `name` may have its receivers before it, as `Wire.write` has.
pub fn role(name: &str) -> Role {
    let own = name.rsplit('.').next().unwrap_or(name);
    let (path, words) = (Words::of(name), Words::of(own));
    let is_log =
        path.has("printf printk log logi logd loge logw logging logger debug dbg uart usart");
    let is_assertion = path.has("assert") && pins::pin_in(&path).is_none();
    if is_log && !path.has("lcd oled")
        || is_assertion
        || name.starts_with("Serial") && name.contains('.')
        || name == "print"
    {
        return Role::Harmless;
    }
    // In ST's older library `Cmd` switches a peripheral on, and in Python these make one.
    let peripherals = "SPI_Cmd I2C_Cmd DMA_Cmd TIM_Cmd SPI I2C SoftSPI SoftI2C SMBus SpiDev";
    if words.has("rcc") || is_among(own, peripherals) {
        return Role::Harmless;
    }
    if path.has("iic twi wire") {
        if own == "beginTransmission" || words.ends_in("start") {
            return Role::I2cStart;
        } else if own == "endTransmission" || words.ends_in("stop") {
            return Role::I2cStop;
        }
    }
    let writer = writer(&path, &words).map(Role::Write);
    let role = writer.or_else(|| waiting(&path, &words)).or_else(|| pins::role(name, &words));
    role.unwrap_or(if is_harmless(&path, &words) { Role::Harmless } else { Role::Unknown })
}

fn writer(path: &Words, words: &Words) -> Option<Writer> {
    if words.has(READ) && !words.has(WRITE)
        || words.has("set gpio digital pin port eeprom flash rom")
    {
        return None;
    }
    let is_on_i2c = path.has("iic twi wire smbus");
    let is_register = words.has(WRITE) && words.ends_in("reg ctrl control i c") && !is_on_i2c;
    let is_wide = words.ends_in("16") || words.has("word");
    let is_pin = words.ends_in("wr write") && pins::pin_in(path).is_some();
    let is_four_bits = words.has(WRITE) && words.has("4") && words.ends_in("bits bit");
    let is_smbus = words.has("write")
        && words.has("byte block")
        && words.ends_in("data")
        && (path.has("bus smbus") || words.has("block"));
    Some(if is_smbus {
        Writer::I2c
    } else if words.has("nibble nibbles nib nybble")
        || is_four_bits && !words.has(COMMAND) && !words.has(DATA)
    {
        Writer::Nibble
    } else if words.has(COMMAND) && words.has(DATA) {
        Writer::Plain
    } else if (words.leads(COMMAND, FILLERS) || is_register) && !is_wide {
        Writer::Command
    } else if (words.leads(DATA, FILLERS) || words.has(WRITE) && words.ends_in("d dr")) && !is_wide
    {
        if path.has(BUSES) { Writer::BusData } else { Writer::Data }
    } else if words.leads("char putc putch character", FILLERS) && !words.has("show draw") {
        Writer::Character
    } else if words.has("writeto writevto") || is_on_i2c && words.has(WRITE) {
        Writer::I2c
    } else if words.leads(WRITE, FILLERS) && !is_wide && !is_pin {
        Writer::Plain
    } else {
        return None;
    })
}

fn waiting(path: &Words, words: &Words) -> Option<Role> {
    if words.has("busy bf") || words.has("ready status") && words.has("wait check chk read until") {
        return match (path.has(BUSES), words.has(COMMAND) || words.has(WRITE)) {
            (_, true) => None,
            (true, false) => Some(Role::Harmless),
            (false, false) => Some(Role::Poll),
        };
    }
    let is_wait = words.has("delay dly sleep wait pause usleep msleep udelay mdelay");
    let unit = words.iter().rev().find_map(|word| match word {
        "ms" | "msec" | "msecs" | "milli" | "millis" | "milliseconds" | "msleep" | "mdelay"
        | "xms" | "nms" => Some(1e3),
        "us" | "usec" | "usecs" | "micro" | "micros" | "microseconds" | "usleep" | "udelay"
        | "xus" | "nus" => Some(1.0),
        "s" | "sec" | "secs" | "seconds" => Some(1e6),
        "ns" | "nanoseconds" => Some(1e-3),
        _ => None,
    });
    // `lcd_sleep` puts the display to sleep, and `delay_init` starts a timer.
    let is_other = words.has("init ack")
        || unit.is_none() && (words.has("sleep") && words.iter().count() > 1 || path.has(BUSES));
    if !is_wait || is_other {
        return None;
    }
    // A number before the verb belongs to a part, as in `ssd1306_delay_ms`.
    let mut after_verb =
        words.iter().skip_while(|word| !is_among(word, "delay dly sleep wait pause"));
    let length =
        after_verb.find(|word| is_number(word)).and_then(|number| number.parse::<f64>().ok());
    let is_in_millis = words.iter().eq(["hal", "delay"]) || path.iter().eq(["pyb", "delay"]);
    let micros = unit.or(is_in_millis.then_some(1e3)).map(|unit| unit * length.unwrap_or(1.0));
    Some(Role::Wait(Wait { micros, has_length: length.is_some() }))
}

fn is_harmless(path: &Words, words: &Words) -> bool {
    const DISPLAYS: &str = "lcd lcm glcd oled display ssd sh st";
    let is_set_up = words.has(
        "init deinit config configure configuration begin setup open enable disable dir direction",
    );
    // `hal_lcd_init` and `lcd_init_spi` are inits of the display, and `lcd_spi_init` is not.
    let is_display_set_up = words.leads(DISPLAYS, "init config begin setup open spi iic")
        && !words.leads(BUSES, "init config begin setup open 1 2")
        || words.has(DISPLAYS) && words.ends_in(BUSES);
    // Some of these words also name settings of a display, as in `set_com_pins` and `set_clock`.
    let is_setting = words.has("set") && (words.has(DISPLAYS) || words.ends_in("gpio pwm"));
    let is_platform = path.has("pin pins port io hal system sys clock clk timer delay board")
        && !words.has("set com");
    let is_bus_setting = words.has(
        "settings transaction mode order clock speed baudrate \
        frequency format timeout ready flag lock unlock close end",
    );
    let is_peripheral = path.has(
        "gpio gpioa gpiob gpioc gpiod nvic wdt wdg watchdog interrupt \
        interrupts irq stdio wiring pwm fsmc",
    );
    let is_plain = |list| words.iter().all(|word| is_among(word, list));

    let is_for_microcontroller = is_set_up && (is_platform || pins::pin_in(path).is_some())
        || path.has(BUSES) && (is_set_up || is_bus_setting)
        || is_peripheral && !words.has(WRITE);
    is_for_microcontroller && !is_display_set_up && !is_setting
        || words.has("backlight malloc calloc millis micros ticks")
        || words.has("read get") && !words.has(WRITE)
        || words.ends_in("ack")
        || is_plain("pin mode nop no operation sei cli yield free digital in out switch to output")
}

/// What a constant such as `OLED_CMD` says as the flag of a write.
fn flag(words: &Words) -> Option<Select> {
    match (
        words.leads(COMMAND, FLAG_FILLERS) || words.ends_in("c"),
        words.leads(DATA, FLAG_FILLERS) || words.ends_in("d chr"),
    ) {
        (true, false) => Some(Select::Command),
        (false, true) => Some(Select::Data),
        _ => None,
    }
}

/// How much a parameter's name is like that of a command/data flag.
fn flag_likeness(words: &Words) -> u8 {
    if words.has("mode rs dc cd di type flag is sel select or") {
        2
    } else {
        words.has(COMMAND).into()
    }
}

/// Whether a constant that [`flag`] takes is surely a flag, and no opcode such as `CLEAR_CMD`. It is
/// if the rest of its name is only that of a device or of `function`, or `is_in_file` its opposite.
pub fn is_surely_flag(name: &str, function: &str, is_in_file: impl Fn(&str) -> bool) -> bool {
    let (words, function) = (Words::of(name), Words::of(function));
    let lists = [
        COMMAND,
        DATA,
        WRITE,
        BUSES,
        FLAG_FILLERS,
        "c d chr lcd lcm glcd oled ssd sh st uc pcd hd is dc rs ctrl control",
    ];
    let is_neutral = |word| {
        is_number(word) || lists.iter().any(|list| is_among(word, list)) || function.has(word)
    };
    let pairs = [
        ("CMD", "DATA"),
        ("CMD", "DAT"),
        ("COMMAND", "DATA"),
        ("Cmd", "Data"),
        ("Command", "Data"),
    ];
    let swaps = pairs
        .into_iter()
        .flat_map(|(command, data)| [name.replace(command, data), name.replace(data, command)]);
    let has_opposite = swaps.filter(|other| other != name).any(|other| is_in_file(&other));
    name.contains(char::is_uppercase) && (words.iter().all(is_neutral) || has_opposite)
}

/// Whether an argument of this name is the device that a function works on.
fn is_handle(words: &Words) -> bool {
    let devices = "dev device lcd oled display disp screen panel handle self this ctx spi hspi \
        iic bus fd ssd";
    words.has(devices)
        && words.iter().all(|word| {
            is_number(word) || is_among(word, devices) || is_among(word, "p h x my default port")
        })
}

/// How much a function's name is like that of an init.
pub fn init_likeness(name: &str) -> u8 {
    let words = Words::of(name);
    if words.iter().any(|word| word.starts_with("init") || is_among(word, "ini begin setup")) {
        2
    } else {
        words.has("start startup open wake config configure boot powerup up").into()
    }
}
