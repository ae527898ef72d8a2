//! Assignments and calls that set pins.

use lcd_sim::Transfer;

use super::call::Call;
use super::value::Value;
use super::variable::Place;
use super::wire::Fault;
use super::{Machine, Outcome};
use crate::error::{Error, Span};
use crate::family::Family;
use crate::names::{self, Level, Pin, Register, Role, Select, Strobe, Traits};
use crate::syntax::{Binary, Expr, ExprKind, Function, Name, Unary};

/// What the expressions of a statement say about the pins that it sets.
#[derive(Default)]
struct Mentions {
    pins: Vec<Pin>,
    /// All their names and numbers, which tell one pin with no telling name from another.
    key: String,
}

fn level_of(value: &Value) -> Option<Level> {
    let by_name = || names::level_of_constant(value.name.as_ref()?);
    value.as_int().map(|level| if level == 0 { Level::Low } else { Level::High }).or_else(by_name)
}

impl<'a> Machine<'a> {
    fn mention(&mut self, expr: &Expr, mentions: &mut Mentions) {
        if let Some(name) = expr.last_name() {
            // A parameter stands for the constant that it was given.
            let passed =
                if self.is_local(name) { self.read_variable(name, expr.span).name } else { None };
            let name = passed.as_ref().unwrap_or(name);
            let Traits { pin, register, .. } = self.traits(name);
            if !matches!(register, Register::Sets(_)) {
                mentions.key += name;
            }
            if let Some(pin) = pin {
                return mentions.pins.push(pin);
            }
        } else if let ExprKind::Int(number) = *expr.kind {
            mentions.key += &format!(" {number} ");
        }
        expr.kind.children().into_iter().for_each(|child| self.mention(child, mentions));
    }

    /// Acts on an assignment to a pin or a register. `false` if it is one to a variable.
    pub(super) fn assign_hardware(
        &mut self,
        target: &Expr,
        place: &Place,
        operator: Option<Binary>,
        (source, value): (&Expr, &Value),
        span: Span,
    ) -> Outcome<bool> {
        let name = target.last_name();
        let pin = name.and_then(|name| self.traits(name).pin);
        let register = name.map_or(Register::Other, |name| self.traits(name).register);
        let is_upper_case = |name: &Name| !name.contains(char::is_lowercase);
        let is_hardware = match place {
            Place::Variable(name) if self.is_python() || self.slot(name).is_some() => false,
            Place::Variable(name) => {
                pin.is_some() && !name.starts_with('_')
                    || is_upper_case(name)
                    || self.program.pins.contains(name)
                    || matches!(*target.kind, ExprKind::Macro(..))
            }
            Place::Attribute { field, .. } if self.is_python() => &**field == "value",
            Place::Attribute { field, .. } => {
                is_upper_case(field)
                    || matches!(*target.kind, ExprKind::Macro(..))
                    || matches!(register, Register::Sets(_))
            }
            Place::Unknown(_) => !self.is_python(),
            Place::Cell(_) | Place::Somewhere(..) => false,
        };
        if !is_hardware || register == Register::Configures {
            return Ok(is_hardware);
        }
        let mut mentions = Mentions::default();
        self.mention(target, &mut mentions);
        let is_whole_pin = !mentions.pins.is_empty() || matches!(value.as_int(), Some(0 | 1));
        if register == Register::Transmits
            || matches!(target.bare(), ExprKind::Dereference(_))
                && operator.is_none()
                && mentions.pins.is_empty()
        {
            self.wire.work();
            let help = "call `write_command(byte)` or `write_data(byte)` instead, or delete the \
                line if it sends nothing";
            self.fail(
                span,
                "this goes straight to a port or a register, and may be a command or data",
                help,
            );
            return Ok(true);
        }
        let level = match (operator, source.bare(), register) {
            (_, ExprKind::Binary(Binary::ShiftLeft, _, shift), Register::Sets(Level::High))
                if matches!(shift.bare(), ExprKind::Int(16)) =>
            {
                Some(Level::Low)
            }
            (_, _, Register::Sets(level)) => Some(level),
            (Some(Binary::BitAnd), ..)
            | (None, ExprKind::Binary(Binary::BitAnd, ..), Register::Other)
                if operator.is_some() || value.is_unknown() =>
            {
                Some(Level::Low)
            }
            (Some(Binary::BitOr), ..) => Some(Level::High),
            (None, ExprKind::Binary(Binary::BitOr, ..), _) if value.is_unknown() => {
                Some(Level::High)
            }
            (None, ExprKind::Unary(Unary::Complement, _), _) => Some(Level::Low),
            (None, ..) if is_whole_pin => level_of(value),
            (None, ..) => Some(Level::High),
            _ => None,
        };
        if operator.is_some() || !is_whole_pin || register != Register::Other {
            self.mention(source, &mut mentions);
        }
        self.spend(mentions.key.len() / 4, span)?;
        self.set_pins(mentions, level, span);
        Ok(true)
    }

    pub(super) fn call_pin(
        &mut self,
        pin: Option<Pin>,
        named_level: Option<Level>,
        function: Option<&'a Function>,
        call: &Call,
    ) -> Outcome<()> {
        let last = call.values.last();
        let is_mask = call.name.to_ascii_lowercase().contains("bit")
            && !call.name.contains("Write")
            || matches!(&*call.name, "sbi" | "cbi");
        let is_level = |value: &&Value| {
            let is_pin = value.name.as_ref().is_some_and(|name| {
                names::level_of_constant(name).is_none() && self.traits(name).pin.is_some()
            });
            let may_be_level = named_level.is_none()
                || !is_mask && !is_pin && matches!(value.as_int(), Some(0 | 1));
            may_be_level && (pin.is_some() || call.values.len() > 1)
        };
        let level_argument = last.filter(is_level);
        let level = level_argument.map_or(named_level, level_of);
        // A name can mislead, so the arguments must be those of a pin too.
        let is_bit = |value: &Value| {
            value.as_int().is_none_or(|level| matches!(level, 0 | 1))
                && value.as_pointer().is_none()
        };
        let fits = match pin {
            Some(_) => {
                call.values.last().is_none_or(is_bit)
                    && (call.values.len() <= 1
                        || call.arguments.iter().any(|argument| argument.keyword.is_some())
                        || named_level.is_some())
            }
            None => call.values.len() > 1 || named_level.is_some(),
        };
        if !fits && function.is_none() {
            self.unknown_call(call);
            return Ok(());
        }
        if let Some(function) = function {
            self.spend(function.calls.len(), call.span)?;
            let is_wait = |name: &Name| matches!(self.role(name), Role::Wait(_));
            let is_plain = fits && pin.is_some() && matches!(level, Some(Level::Low | Level::High));
            if !is_plain || pin == Some(Pin::Reset) && function.calls.iter().any(is_wait) {
                return self.run_function(function, call).map(drop);
            }
        }
        let mut mentions = Mentions::default();
        match pin {
            Some(pin) => mentions.pins.push(pin),
            None => {
                let count = call.arguments.len() - usize::from(level_argument.is_some());
                call.arguments[..count]
                    .iter()
                    .for_each(|argument| self.mention(&argument.value, &mut mentions));
            }
        }
        self.spend(mentions.key.len() / 4, call.span)?;
        self.set_pins(mentions, level, call.span);
        Ok(())
    }

    fn set_pins(&mut self, mut mentions: Mentions, level: Option<Level>, span: Span) {
        // In `lcd_reset`, a pin with no telling name is the reset pin.
        let in_reset = self
            .frame
            .function
            .is_some_and(|function| self.traits(&function.name).pin == Some(Pin::Reset));
        if mentions.pins.is_empty() && in_reset {
            mentions.pins.push(Pin::Reset);
        }
        if mentions.pins.is_empty() {
            self.wire.work();
            self.watch_for_pulse(mentions.key, level, span);
            return;
        }
        for pin in mentions.pins {
            match pin {
                Pin::Reset => self.set_reset(level, span),
                Pin::Select => self.set_select(level),
                Pin::Strobe(strobe) => {
                    self.wire.work();
                    self.watch_for_pulse(Self::key_of(strobe), level, span);
                }
                Pin::NumberedChip if self.family == Family::Ks0108 => {
                    let problem = "the file does not say at which level a chip is selected";
                    let help = "write this init in trace notation, where `S` chooses the chips";
                    self.wire.report(Error::new(span, problem, help), Fault::LostByte);
                }
                Pin::NumberedChip | Pin::Other => {}
            }
        }
    }

    fn key_of(strobe: Strobe) -> String {
        format!("the strobe {strobe:?}")
    }

    fn set_select(&mut self, level: Option<Level>) {
        let is_high = match level.filter(|_| self.current_doubt().is_none()) {
            Some(Level::High | Level::On) => Some(true),
            Some(Level::Low | Level::Off) => Some(false),
            None => None,
        };
        let is_command = is_high.map(|is_high| is_high == (self.family == Family::CommandHigh));
        self.wire.lines.select =
            is_command.map(|is_command| if is_command { Select::Command } else { Select::Data });
    }

    fn set_reset(&mut self, level: Option<Level>, span: Span) {
        let is_low = match level {
            Some(word @ (Level::On | Level::Off)) => {
                *self.wire.reset_word.get_or_insert(word) == word
            }
            Some(level) => level == Level::Low,
            None => {
                let help = "write the pulse out: `reset_pin(0)`, a wait, `reset_pin(1)` and the \
                    wait after it";
                return self.fail(
                    span,
                    "the file does not say what this does to the reset pin",
                    help,
                );
            }
        };
        if let Some(doubt) =
            self.current_doubt().filter(|_| is_low || self.wire.reset_since.is_some())
        {
            self.wire.report((*doubt.error).clone(), Fault::Unclear);
        } else if is_low {
            self.wire.reset_since.get_or_insert(span);
        } else if let Some(since) = self.wire.reset_since.take() {
            self.emit(Transfer::Reset, since);
        }
    }

    /// A pin may be given its idle level, but a pulse on it may be a reset or carry a byte.
    fn watch_for_pulse(&mut self, key: String, level: Option<Level>, span: Span) {
        let Some(level) = level else { return };
        if self.wire.levels.insert(key, level).is_some_and(|before| before != level) {
            let help = "write `reset_pin(0)` and `reset_pin(1)` for a reset, and \
                `write_command(byte)` or `write_nibble(3)` for a write; delete the lines if \
                they are neither";
            self.fail(span, "a pin is pulsed here, which may be a reset or a write", help);
        }
    }
}
