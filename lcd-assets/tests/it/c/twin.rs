//! The same calls on both runtimes: made at once on the Rust one, and written down as C.

use std::fmt::Write;

use fastrand::Rng;
use lcd_assets::ir::{CharacterMap, Project};
use lcd_assets::name::constant_name;
use lcd_assets::replay::Sink;
use lcd_runtime::{Display, Draw, format};
use lcd_sim::{Trace, Transfer};
use lcd_target::HostPanel;

pub struct Twin<'a> {
    pub project: &'a Project,
    pub random: Rng,
    pub display: Display<Trace, HostPanel<'a>>,
    /// What goes before `main`.
    pub declarations: String,
    /// Each statement, with how much traffic there is after it.
    pub statements: Vec<(String, usize)>,
}

/// What a field is given.
pub enum Value {
    Number { units: i32, decimals: u8 },
    Text(String),
}

impl Value {
    /// As a step of a trace has it.
    pub fn typed(&self) -> String {
        match *self {
            Self::Number { units, decimals } => {
                format!("{:.*}", decimals.into(), f64::from(units) / 10f64.powi(decimals.into()))
            }
            Self::Text(ref text) => text.clone(),
        }
    }

    /// The verb of its function, where that for a number is `for_number`, and its arguments.
    pub fn in_c(&self, for_number: &'static str) -> (&'static str, String) {
        match self {
            Self::Number { units, decimals } => {
                (for_number, format!("{}, {decimals}", number(*units)))
            }
            Self::Text(text) => ("print", literal(text)),
        }
    }
}

/// C has no literal for the least number.
pub fn number(number: i32) -> String {
    if number == i32::MIN { "INT32_MIN".to_owned() } else { number.to_string() }
}

pub fn literal(text: &str) -> String {
    format!("\"{}\"", text.bytes().map(|byte| format!("\\{byte:03o}")).collect::<String>())
}

/// A name of the manifest's in a name of C's.
pub fn word(name: &str) -> String {
    constant_name(name).trim_start_matches('_').to_lowercase()
}

impl<'a> Twin<'a> {
    pub fn new(project: &'a Project, random: Rng) -> Self {
        let display = Display::new(Trace::new(), project.target.panel());
        Self { project, random, display, declarations: String::new(), statements: Vec::new() }
    }

    pub fn traffic(&mut self) -> &[Transfer] {
        self.display.bus_mut().transfers()
    }

    /// Writes down what has just been done in Rust.
    pub fn run(&mut self, statement: &str) {
        let sent = self.traffic().len();
        self.statements.push((format!("{statement};"), sent));
    }

    /// The same for an expression, which in Rust came to `value`.
    pub fn expect(&mut self, expression: &str, value: i32) {
        self.display.bus_mut().extend([Transfer::Wait(value as u32)]);
        self.run(&format!("REPORT({expression})"));
    }

    /// The same for a call that may be refused.
    pub fn expect_outcome<T, E>(&mut self, call: &str, outcome: &Result<T, E>) {
        self.expect(&format!("{call} == LCD_OK"), outcome.is_ok().into());
    }

    pub fn send(&mut self, call: &str, drawing: impl Draw<HostPanel<'a>>) {
        let outcome = self.display.send(drawing);
        self.expect_outcome(call, &outcome);
    }

    /// As after a picture that covers the glass, or a failure.
    pub fn forget_screen(&mut self) {
        self.display.send(format::program(&[])).unwrap();
    }

    /// Mostly up to `most`, and now and then just beyond.
    pub fn up_to(&mut self, most: u16) -> u16 {
        match self.random.u8(..10) {
            0 => most.saturating_add(1),
            1 => most,
            _ => self.random.u16(..=most),
        }
    }

    pub fn any_number(&mut self) -> i32 {
        let number =
            self.random.i32(..) >> self.random.choice([0, 14, 20, 22, 24, 24, 27, 27, 30]).unwrap();
        let choices = [number.saturating_abs(), number.saturating_abs(), number, i32::MIN];
        choices[self.random.usize(..31) / 10]
    }

    /// Up to about `length` of `characters`, and now and then one that no project has.
    pub fn text(&mut self, characters: &CharacterMap, length: u16) -> String {
        loop {
            let count = self.up_to(length) + u16::from(self.random.u8(..8) == 0) * length;
            let known = characters
                .entries()
                .iter()
                .map(|&(character, _)| character)
                .filter(|&character| character != '\0');
            let known: Vec<_> = known.collect();
            let mut character = |_| match self.random.u8(..40) {
                0 => self.random.choice(['\u{1F9AD}', '\u{0B85}']),
                _ => self.random.choice(known.iter().copied()),
            };
            let text: String = (0..count).filter_map(&mut character).collect();
            // The host would take the one for a number, and would change the other.
            if text.parse::<f64>().is_err() && lcd_typeset::normalise(&text) == text {
                return text;
            }
        }
    }

    pub fn value(&mut self, characters: &CharacterMap, length: u8) -> Value {
        if self.random.bool() {
            return Value::Text(self.text(characters, length.into()));
        }
        Value::Number {
            units: self.any_number(),
            decimals: self.random.choice([0, 0, 0, 1, 1, 3]).unwrap(),
        }
    }

    pub fn program(&self) -> String {
        let mut source =
            format!("#include \"traffic.h\"\n\n{}\nint main(void) {{\n", self.declarations);
        self.statements.iter().for_each(|(statement, _)| _ = writeln!(source, "    {statement}"));
        source + "    STOP();\n    return 0;\n}\n"
    }
}

impl<'a> Sink<HostPanel<'a>> for Twin<'a> {
    fn take(&mut self, changes: impl Draw<HostPanel<'a>>) {
        self.display.send(changes).unwrap();
    }
}
