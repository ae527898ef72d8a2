//! Waits, and their units.

use lcd_sim::Transfer;

use super::call::Call;
use super::value::Value;
use super::wire::Fault;
use super::{Machine, Outcome};
use crate::names::Wait;
use crate::syntax::{Binary, Expr, ExprKind, Function};

/// Names that show a file to be for Arduino or wiringPi, where `delay` counts milliseconds.
const ARDUINO: [&str; 12] = [
    "Arduino",
    "WProgram",
    "wiringPi",
    "Wire",
    "SPI",
    "Serial",
    "pinMode",
    "digitalWrite",
    "shiftOut",
    "delayMicroseconds",
    "millis",
    "setup",
];

impl<'a> Machine<'a> {
    pub(super) fn call_wait(
        &mut self,
        wait: Wait,
        function: Option<&'a Function>,
        call: &Call,
    ) -> Outcome<()> {
        let unit = wait.micros.or_else(|| function.map_or(self.usual_unit(call), |_| None));
        if let ([ticks], None) = (call.arguments, unit)
            && let Some(millis) = millis_of_ticks(&ticks.value)
        {
            let count = self.evaluate(millis)?;
            self.wait(&count, 1e3, call);
            return Ok(());
        }
        let count = match &call.values[..] {
            [] if wait.has_length => Some(Value::int(1, call.span)),
            [count] => Some(count.clone()),
            _ => None,
        };
        if let (Some(unit), Some(count)) = (unit, count) {
            self.wait(&count, unit, call);
            return Ok(());
        }
        // Its body may wait in a known unit, or poll.
        if let Some(function) = function {
            let (trial, _) = self.trial(function, call, self.wire.lines)?;
            if trial.errors.is_empty() && !trial.sent.is_empty() {
                trial.sent.iter().for_each(|sent| self.emit(sent.transfer, call.span));
                return Ok(());
            }
        }
        let name = &call.name;
        let help = match call.values.len() {
            1 if !self.is_python() => format!(
                "if it counts milliseconds, add `#define {name}(n) delay_ms(n)` at the top of \
                    the file; or the same with `delay_us` and any factor"
            ),
            _ => "call `delay_ms(N)` or `delay_us(N)` instead".into(),
        };
        self.fail(call.span, format!("the file does not say how long `{name}` waits"), help);
        Ok(())
    }

    /// The unit that the platform gives a name which has none.
    fn usual_unit(&self, call: &Call) -> Option<f64> {
        let mentions = |name: &str| self.program.vocabulary.contains(name);
        match &*call.name {
            "sleep" if self.is_python() || mentions("unistd") => Some(1e6),
            "wait" if mentions("mbed") => Some(1e6),
            "delay"
                if mentions("pyb") || ARDUINO.into_iter().any(mentions) && !mentions("sbit") =>
            {
                Some(1e3)
            }
            _ => None,
        }
    }

    fn wait(&mut self, count: &Value, unit: f64, call: &Call) {
        // Rounded to nanoseconds first, or 0.002 s could come to 2001 µs.
        let micros = count.as_float().map(|count| ((count * unit * 1e3).round() / 1e3).ceil());
        match micros.filter(|micros| (0.0..=f64::from(u32::MAX)).contains(micros)) {
            Some(micros) => self.emit(Transfer::Wait(micros as u32), call.span),
            None => self.wire.report(count.error("the length of the wait"), Fault::Unclear),
        }
    }
}

/// The `n` in FreeRTOS's `pdMS_TO_TICKS(n)` or `n / portTICK_PERIOD_MS`.
fn millis_of_ticks(ticks: &Expr) -> Option<&Expr> {
    let is =
        |expr: &Expr, names: &[&str]| expr.last_name().is_some_and(|name| names.contains(&&**name));
    match ticks.bare() {
        ExprKind::Call(callee, arguments) if is(callee, &["pdMS_TO_TICKS"]) => {
            Some(&arguments.first()?.value)
        }
        ExprKind::Binary(Binary::Divide, millis, period)
            if is(period, &["portTICK_PERIOD_MS", "portTICK_RATE_MS"]) =>
        {
            Some(millis)
        }
        _ => None,
    }
}
