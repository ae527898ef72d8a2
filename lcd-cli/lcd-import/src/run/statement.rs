//! Statements, and the code under conditions that are not known.

use std::rc::Rc;

use super::value::{Kind, Pointer, Value};
use super::variable::{Scope, Slot};
use super::wire::Fault;
use super::{Doubt, Machine, Outcome, Stop};
use crate::error::Span;
use crate::syntax::{Expr, ExprKind, Loop, Statement, Type};

/// Where a statement leaves to.
pub enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

impl<'a> Machine<'a> {
    pub(super) fn execute(&mut self, statement: &'a Statement) -> Outcome<Flow> {
        let span = self.frame.function.map(|function| function.span).unwrap_or_default();
        let span = statement.first_expr().map_or(span, |expr| expr.span);
        self.nested(span, |machine| match statement {
            Statement::Expr(expr) => machine.expression_statement(expr).map(|()| Flow::Next),
            Statement::Declare(variables) => variables
                .iter()
                .try_for_each(|variable| machine.declare(variable))
                .map(|()| Flow::Next),
            Statement::Block(statements) => machine.scoped(|machine| machine.sequence(statements)),
            Statement::Branches(statements) => machine.sequence(statements),
            Statement::If { condition, then, otherwise } => {
                machine.branch(condition, then, otherwise)
            }
            Statement::Loop(repeat) => machine.looping(|machine| machine.repeat(repeat)),
            Statement::ForEach { target, items, body } => {
                machine.looping(|machine| machine.for_each(target, items, body))
            }
            Statement::Switch { value, body } => {
                machine.looping(|machine| machine.switch(value, body))
            }
            Statement::Case(_) => Ok(Flow::Next),
            Statement::Return(None) => Ok(Flow::Return(Value::new(Kind::Nothing, span))),
            Statement::Return(Some(value)) => machine.evaluate(value).map(Flow::Return),
            Statement::Global(names) => {
                machine.frame.global_names.clone_from(names);
                Ok(Flow::Next)
            }
            // The init is read as it runs when no check fails.
            Statement::Raise(span) => {
                if machine.current_doubt().is_none() {
                    machine.fail(
                        *span,
                        "the init raises an exception here",
                        "call it with values that it takes",
                    );
                }
                Ok(Flow::Next)
            }
            Statement::Break => Ok(Flow::Break),
            Statement::Continue => Ok(Flow::Continue),
            Statement::Unreadable(error) => {
                machine.wire.report((**error).clone(), Fault::Unclear);
                Ok(Flow::Next)
            }
        })
    }

    fn expression_statement(&mut self, expr: &Expr) -> Outcome<()> {
        match expr.bare() {
            // A macro that stands for a statement.
            ExprKind::Name(name) if self.slot(name).is_none() => {
                drop(self.call(expr, &[], expr.span)?)
            }
            ExprKind::Unknown(cause) => self.wire.report((**cause).clone(), Fault::Unclear),
            _ => drop(self.evaluate(expr)?),
        }
        Ok(())
    }

    fn scoped(&mut self, run: impl FnOnce(&mut Self) -> Outcome<Flow>) -> Outcome<Flow> {
        if self.is_python() {
            return run(self);
        }
        self.frame.scopes.push(Scope::new());
        let flow = run(self);
        self.frame.scopes.pop();
        flow
    }

    fn sequence(&mut self, statements: &'a [Statement]) -> Outcome<Flow> {
        for statement in statements {
            match self.execute(statement)? {
                Flow::Next => {}
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    /// Reads code that depends on `value`, the unknown value of `condition`.
    pub(super) fn in_doubt<T>(
        &mut self,
        value: &Value,
        condition: &Expr,
        run: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        let error = match condition.bare() {
            ExprKind::Unknown(cause) => cause.clone(),
            _ => {
                let span = if matches!(&value.kind, Kind::Unknown(cause) if cause.span == value.span)
                {
                    value.span
                } else {
                    condition.span
                };
                Rc::new(Value { span, ..value.clone() }.error("the condition"))
            }
        };
        let outer =
            self.doubt.replace(Doubt { error: error.clone(), is_check: condition.has_call() });
        let earlier = self.wire.errors.len();
        let outcome = run(self);
        // A byte that is not known comes before the condition that it is under.
        if let Some(later) = self.wire.errors.get_mut(earlier..) {
            later.sort_by_key(|(found, _)| found.span == error.span);
        }
        self.doubt = outer;
        outcome
    }

    /// Reads a statement that may or may not run, and notes where it may leave to.
    fn perhaps(&mut self, statement: &'a Statement) -> Outcome<()> {
        match self.execute(statement)? {
            Flow::Next => {}
            // The init is read as it runs when no check fails and nothing turns it away at the door.
            Flow::Return(value) if self.is_guard(&value) => {}
            Flow::Return(_) => self.frame.may_have_returned = self.doubt.clone(),
            Flow::Break | Flow::Continue => self.frame.may_have_left_loop = self.doubt.clone(),
        }
        Ok(())
    }

    fn is_guard(&self, result: &Value) -> bool {
        let sends =
            self.frame.function.is_some_and(|function| self.functions.sends(&function.name));
        let is_at_door = self.wire.sent.is_empty() && self.call_depth <= 1;
        (sends || matches!(result.kind, Kind::Nothing))
            && (is_at_door || self.doubt.as_ref().is_some_and(|doubt| doubt.is_check))
    }

    fn branch(
        &mut self,
        condition: &Expr,
        then: &'a Statement,
        otherwise: &'a Statement,
    ) -> Outcome<Flow> {
        let value = self.evaluate(condition)?;
        if let Some(truth) = self.truth(&value) {
            return self.execute(if truth { then } else { otherwise });
        }
        self.in_doubt(&value, condition, |machine| {
            machine.perhaps(then).and_then(|()| machine.perhaps(otherwise))
        })?;
        Ok(Flow::Next)
    }

    /// Runs what `break` leaves.
    fn looping(&mut self, run: impl FnOnce(&mut Self) -> Outcome<Flow>) -> Outcome<Flow> {
        let outer = self.frame.may_have_left_loop.clone();
        let flow = self.scoped(run);
        self.frame.may_have_left_loop = outer;
        flow.map(|flow| if matches!(flow, Flow::Break) { Flow::Next } else { flow })
    }

    fn repeat(&mut self, repeat: &'a Loop) -> Outcome<Flow> {
        let Loop { condition, body, .. } = repeat;
        let mut skips_test = repeat.is_do_while;
        let mut doubtful_rounds = 0;
        // Two rounds in doubt make unknown whatever the loop changes, and meet whatever it sends.
        while doubtful_rounds < 2 {
            if !std::mem::take(&mut skips_test) {
                let value = self.evaluate(condition)?;
                match self.truth(&value) {
                    Some(false) => break,
                    Some(true) if self.is_main_loop(repeat) => return Err(Stop::Finished),
                    // A trap for a failure: what follows it still counts.
                    Some(true) if repeat.is_endless && self.current_doubt().is_some() => break,
                    Some(true) if body.is_idle() => return Ok(self.idle_loop(condition.span)),
                    Some(true) => {}
                    None => {
                        return self.in_doubt(&value, condition, |machine| {
                            machine.repeat_in_doubt(repeat)
                        });
                    }
                }
            }
            match self.execute(body)? {
                Flow::Next | Flow::Continue => {}
                flow => return Ok(flow),
            }
            repeat.step.iter().try_for_each(|step| self.evaluate(step).map(drop))?;
            if self.frame.may_have_left_loop.is_some() || self.frame.may_have_returned.is_some() {
                doubtful_rounds += 1;
            }
        }
        Ok(Flow::Next)
    }

    fn repeat_in_doubt(&mut self, repeat: &'a Loop) -> Outcome<Flow> {
        for _ in 0..2 {
            repeat.step.iter().try_for_each(|step| self.evaluate(step).map(drop))?;
            self.perhaps(&repeat.body)?;
        }
        Ok(Flow::Next)
    }

    /// Whether it is the endless loop that a program enters after its init.
    fn is_main_loop(&self, repeat: &Loop) -> bool {
        repeat.is_endless
            && self.current_doubt().is_none()
            && self.wire.has_written
            && !self.wire.is_trial
    }

    fn idle_loop(&mut self, span: Span) -> Flow {
        if self.current_doubt().is_none() {
            let problem = "this loop waits for a time that depends on the processor";
            self.fail(span, problem, "write `delay_ms(N);` or `delay_us(N);` in its place");
        }
        Flow::Next
    }

    fn for_each(&mut self, target: &Expr, items: &Expr, body: &'a Statement) -> Outcome<Flow> {
        let list = self.evaluate(items)?;
        if let (ExprKind::Name(name), false) = (&*target.kind, self.is_python()) {
            self.bind(name, Slot::Scalar(list.clone(), Type::Other));
        }
        let Some(start) = list.as_pointer() else {
            let unknown = list.or_unreadable(items.span, "this is no list");
            return self.in_doubt(&unknown, items, |machine| {
                machine.unpack(target, unknown.clone())?;
                machine.perhaps(body).and_then(|()| machine.perhaps(body)).map(|()| Flow::Next)
            });
        };
        let mut next = start;
        while let Some(item) = self.memory.cells(next).first().cloned() {
            if body.is_idle() {
                return Ok(self.idle_loop(items.span));
            }
            self.unpack(target, item)?;
            match self.execute(body)? {
                Flow::Next | Flow::Continue => next = Pointer { offset: next.offset + 1, ..next },
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    fn switch(&mut self, subject: &Expr, body: &'a [Statement]) -> Outcome<Flow> {
        let value = self.evaluate(subject)?;
        let mut unknown = value.as_int().is_none().then(|| value.clone());
        let mut start = None;
        for (at, statement) in body.iter().enumerate() {
            match statement {
                Statement::Case(None) => start = start.or(Some(at)),
                Statement::Case(Some(label)) => {
                    let label = self.evaluate(label)?;
                    if label.as_int().is_none() {
                        unknown = unknown.or(Some(label));
                    } else if label.as_int() == value.as_int() {
                        return self.sequence(&body[at..]);
                    }
                }
                _ => self.spend(1, subject.span)?,
            }
        }
        let Some(unknown) = unknown else {
            return self.sequence(&body[start.unwrap_or(body.len())..]);
        };
        self.in_doubt(&unknown, subject, |machine| {
            body.iter().try_for_each(|statement| machine.perhaps(statement))
        })?;
        Ok(Flow::Next)
    }
}
