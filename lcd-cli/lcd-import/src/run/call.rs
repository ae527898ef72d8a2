//! Calls: what is called, and the functions of the file.

use super::statement::Flow;
use super::value::{Kind, Value};
use super::variable::{Scope, Slot};
use super::wire::Fault;
use super::{Frame, Machine, Outcome};
use crate::error::Span;
use crate::names::{Role, Writer};
use crate::syntax::{Argument, Expr, ExprKind, Function, Name, Type, Variable};

/// A call whose arguments have been worked out.
#[derive(Clone)]
pub struct Call<'e> {
    pub name: Name,
    /// The name with its receivers: `Wire.write`.
    pub path: String,
    pub span: Span,
    pub arguments: &'e [Argument],
    pub values: Vec<Value>,
}

impl Call<'_> {
    pub fn with_no_arguments(function: &Function) -> Self {
        let name = function.name.clone();
        Self {
            path: name.to_string(),
            name,
            span: function.span,
            arguments: &[],
            values: Vec::new(),
        }
    }

    pub fn nothing(&self) -> Value {
        Value::new(Kind::Nothing, self.span)
    }

    pub fn unknown_result(&self) -> Value {
        Value::unreadable(
            self.span,
            &format!("the result of `{}` is known only at run time", self.name),
        )
    }
}

/// The last few names of a callee, with dots between them.
fn path_of(callee: &Expr) -> String {
    match callee.bare() {
        ExprKind::Name(name) => name.to_string(),
        ExprKind::Member(owner, name) => match owner.last_name() {
            Some(owner) if &**owner != "self" && &**owner != "this" => format!("{owner}.{name}"),
            _ => name.to_string(),
        },
        _ => String::new(),
    }
}

impl<'a> Machine<'a> {
    pub(super) fn call(
        &mut self,
        callee: &Expr,
        arguments: &[Argument],
        span: Span,
    ) -> Outcome<Value> {
        let mut path = path_of(callee);
        let values = arguments
            .iter()
            .map(|argument| self.evaluate(&argument.value))
            .collect::<Outcome<_>>()?;
        let function = self.find(callee, &path, arguments.len());
        if let (ExprKind::Macro(alias, _), None, Role::Unknown) =
            (&*callee.kind, function, self.role(&path))
        {
            path = alias.to_string();
        }
        let name = path.rsplit('.').next().unwrap_or_default().into();
        let call = Call { name, path, span, arguments, values };
        if let ExprKind::Unknown(cause) = callee.bare() {
            self.wire.report((**cause).clone(), Fault::Unclear);
            return Ok(call.unknown_result());
        }
        if self.program.classes.contains_key(&call.name) {
            return self.construct(&call);
        }
        if function.is_none()
            && let Some(value) = self.builtin(callee, &call)?
        {
            return Ok(value);
        }
        self.dispatch(function, &call)
    }

    fn dispatch(&mut self, function: Option<&'a Function>, call: &Call) -> Outcome<Value> {
        let role = match self.role(if function.is_some() { &call.name } else { &call.path }) {
            Role::Write(Writer::Character) if !self.family.is_like_hd44780() => Role::Unknown,
            Role::Unknown
                if self.flag_among(&call.values, call).is_some() && function.is_none() =>
            {
                Role::Write(Writer::Plain)
            }
            // Python's `pin.init(Pin.OUT, value=0)`.
            Role::Harmless
                if call
                    .arguments
                    .last()
                    .is_some_and(|last| last.keyword.as_deref() == Some("value")) =>
            {
                self.traits(&call.path.as_str().into())
                    .pin
                    .map_or(Role::Harmless, |pin| Role::Pin { pin: Some(pin), level: None })
            }
            role => role,
        };
        if !matches!(role, Role::Pin { .. } | Role::Wait(_) | Role::Poll) && function.is_none() {
            self.wire.work();
        }
        let sends = function.is_some_and(|function| self.functions.sends(&function.name));
        match (role, function) {
            (Role::Write(writer), _) => self.call_writer(writer, function, call)?,
            (Role::I2cStart, _) => self.start_frame(call),
            (Role::I2cStop, _) => self.stop_frame(),
            (Role::Harmless, Some(_)) if call.name.to_ascii_lowercase().ends_with("ack") => {}
            (Role::Poll, _) => self.emit(lcd_sim::Transfer::Poll, call.span),
            (_, Some(function)) if sends => return self.run_function(function, call),
            (Role::Wait(wait), _) => self.call_wait(wait, function, call)?,
            (Role::Pin { pin, level }, _) => self.call_pin(pin, level, function, call)?,
            (Role::Harmless, Some(function)) => return self.call_set_up(function, call),
            (_, Some(function)) => return self.call_helper(function, call),
            (Role::Harmless, None) => self.forget_arguments(call)?,
            (Role::Unknown, None) => {
                self.forget_arguments(call)?;
                self.unknown_call(call);
            }
        }
        let makes_object = self.is_python() && call.name.starts_with(char::is_uppercase);
        Ok(if makes_object { Value::new(Kind::Object, call.span) } else { call.unknown_result() })
    }

    /// A function that the file does not have may change the arrays that it is given.
    fn forget_arguments(&mut self, call: &Call) -> Outcome<()> {
        let pointers: Vec<_> = call.values.iter().filter_map(Value::as_pointer).collect();
        if !pointers.is_empty() && !call.name.contains("print") {
            let unknown = Value::unreadable(call.span, &format!("`{}` may change it", call.name));
            pointers.into_iter().try_for_each(|pointer| self.forget(pointer, &unknown))?;
        }
        Ok(())
    }

    pub(super) fn unknown_call(&mut self, call: &Call) {
        let name = &call.name;
        let problem =
            format!("`{name}` is not defined in the file, and its name does not say what it sends");
        let help = if self.is_python() {
            "paste its definition, call `write_command(byte)` or `write_data(byte)` instead, or \
                delete the call if it sends nothing"
                .into()
        } else {
            format!(
                "paste its definition, or add one at the top: `#define {name}(byte) \
                    write_command(byte)`, the same with `write_data`, or `#define {name}(...)` \
                    if it sends nothing"
            )
        };
        self.fail(call.span, problem, help);
    }

    /// The definition that a call goes to, if the file has it.
    fn find(&mut self, callee: &Expr, path: &str, argument_count: usize) -> Option<&'a Function> {
        let name = path.rsplit('.').next()?;
        let ExprKind::Member(owner, _) = callee.bare() else {
            return self.functions.free(name, argument_count);
        };
        let is_super = match owner.bare() {
            ExprKind::Call(inner, _) => path_of(inner) == "super",
            _ => false,
        };
        if is_super {
            let base = self.program.classes.get(self.frame.function?.class.as_ref()?)?;
            return self.functions.method(base.as_ref(), name);
        }
        let ExprKind::Name(receiver) = owner.bare() else { return None };
        if self.program.classes.contains_key(receiver) {
            return self.functions.method(Some(receiver), name);
        }
        let is_own = matches!(self.read_variable(receiver, owner.span).kind, Kind::Object);
        match self.is_python() {
            true if is_own && !self.traits(receiver).is_bus => {
                self.functions.method(self.class.as_ref(), name)
            }
            false if !self.traits(receiver).is_bus => self.functions.free(name, argument_count),
            _ => None,
        }
    }

    fn construct(&mut self, call: &Call) -> Outcome<Value> {
        self.class = Some(call.name.clone());
        if let Some(constructor) = self.functions.method(Some(&call.name), "__init__") {
            self.run_function(constructor, call)?;
        }
        Ok(Value::new(Kind::Object, call.span))
    }

    pub(super) fn run_function(&mut self, function: &'a Function, call: &Call) -> Outcome<Value> {
        if let Some(cause) = self.functions.rivalry(function) {
            self.wire.report(cause.clone(), Fault::Unclear);
            return Ok(call.unknown_result());
        }
        let scope = self.bind_parameters(function, call)?;
        let outer_doubt = self.doubt.clone();
        self.doubt = self.current_doubt().cloned();
        let frame = Frame { function: Some(function), scopes: vec![scope], ..Frame::default() };
        let caller = std::mem::replace(&mut self.frame, frame);
        self.call_depth += 1;
        let flow = self.execute(&function.body);
        self.call_depth -= 1;
        let finished = std::mem::replace(&mut self.frame, caller);
        self.doubt = outer_doubt;
        Ok(match (flow?, finished.may_have_returned) {
            (_, Some(doubt)) => Value::new(Kind::Unknown(doubt.error), call.span),
            (Flow::Return(value), None) => value.converted(function.result),
            _ if self.is_python() => call.nothing(),
            _ => call.unknown_result(),
        })
    }

    fn bind_parameters(&mut self, function: &'a Function, call: &Call) -> Outcome<Scope> {
        self.spend(function.parameters.len() * (call.values.len() + 1), call.span)?;
        let given = || call.arguments.iter().zip(&call.values);
        // `Base.__init__(self, ...)` passes the object, which is no parameter here.
        let is_self = |argument: &Argument| {
            function.class.is_some()
                && matches!(argument.value.bare(), ExprKind::Name(name) if &**name == "self")
        };
        let mut positional =
            given().filter(|(argument, _)| argument.keyword.is_none() && !is_self(argument));
        let mut scope = Scope::new();
        for parameter in &function.parameters {
            let by_keyword =
                || given().find(|(argument, _)| argument.keyword.as_ref() == Some(&parameter.name));
            let value = match (positional.next().or_else(by_keyword), &parameter.initial) {
                (Some((_, value)), _) => value.clone(),
                (None, Some(default)) => self.evaluate(default)?,
                (None, None) => self.missing_argument(function, parameter),
            };
            scope.insert(
                parameter.name.clone(),
                Slot::Scalar(value.converted(parameter.ty), parameter.ty),
            );
        }
        if let Some(rest) = &function.rest {
            let list = self.new_list(
                positional.map(|(_, value)| value.clone()).collect(),
                Type::Other,
                call.span,
            )?;
            scope.insert(rest.clone(), Slot::Scalar(list, Type::Other));
        }
        Ok(scope)
    }

    fn missing_argument(&self, function: &Function, parameter: &Variable) -> Value {
        let problem = format!(
            "`{}` is an argument of `{}`, known only at run time",
            parameter.name, function.name
        );
        let help = format!(
            "add a call with your values at the end of the file: `{}`",
            self.functions.sample_call(function)
        );
        Value::unknown(parameter.span, problem, help)
    }
}
