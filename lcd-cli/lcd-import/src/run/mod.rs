//! Runs the parsed source, and records what reaches the display.

mod builtin;
mod call;
mod entry;
mod expression;
mod memory;
mod pins;
mod serial;
mod statement;
mod trial;
mod value;
mod variable;
mod waits;
mod wire;
mod writers;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use lcd_sim::Transfer;

use crate::error::{Error, Span};
use crate::family::Family;
use crate::limits::{MAX_RUN_DEPTH, MAX_STEPS, MAX_TRANSFERS, SHORTEN};
use crate::names::{self, Role, Traits};
use crate::syntax::{Function, Name, Program};
use entry::Functions;
use memory::Memory;
use value::Value;
use variable::Scope;
use wire::{Fault, Sent, Wire};

pub struct Reading {
    pub sent: Vec<Sent>,
    pub function: Option<String>,
}

/// Why the run ends early.
enum Stop {
    /// The program has entered its endless loop.
    Finished,
    Limit(Box<Error>),
}

type Outcome<T> = Result<T, Stop>;

/// A call that is under way.
#[derive(Default)]
struct Frame<'a> {
    function: Option<&'a Function>,
    /// Innermost last.
    scopes: Vec<Scope>,
    global_names: Vec<Name>,
    /// Why the rest of the function may not run, after a `return` on an unknown condition.
    may_have_returned: Option<Doubt>,
    /// The same for the rest of a loop, after a `break` or `continue`.
    may_have_left_loop: Option<Doubt>,
}

/// A condition whose value is not known. Under it, whatever is assigned becomes unknown, and
/// whatever is sent is an error.
#[derive(Clone)]
struct Doubt {
    error: Rc<Error>,
    /// Whether it tests the result of a call, as a check for failure does.
    is_check: bool,
}

struct Machine<'a> {
    program: &'a Program,
    functions: &'a Functions<'a>,
    family: Family,
    memory: Memory,
    globals: Scope,
    /// Static locals, by where they are declared.
    statics: BTreeMap<usize, variable::Slot>,
    /// Fields of objects whose type is not known, each with the name of the object last assigned.
    attributes: BTreeMap<Name, (Option<Name>, Value)>,
    /// The class of the Python object, of which there is one at a time.
    class: Option<Name>,
    /// The bytes of MicroPython's `FrameBuffer`.
    frame_buffer: Option<Value>,
    frame: Frame<'a>,
    call_depth: usize,
    doubt: Option<Doubt>,
    wire: Wire,
    /// Sorting out a name is slow, and loops meet the same ones.
    roles: BTreeMap<String, Role>,
    traits: RefCell<BTreeMap<Name, Traits>>,
    /// Whether a constant is a flag for a function.
    flags: RefCell<BTreeMap<(Name, Name), bool>>,
    steps: usize,
    depth: usize,
}

pub fn run(program: &Program, family: Family) -> Result<Reading, Vec<Error>> {
    let functions = Functions::of(program);
    let mut machine = Machine {
        program,
        functions: &functions,
        family,
        memory: Memory::default(),
        globals: Scope::new(),
        statics: BTreeMap::new(),
        attributes: BTreeMap::new(),
        class: None,
        frame_buffer: None,
        frame: Frame::default(),
        call_depth: 0,
        doubt: None,
        wire: Wire::default(),
        roles: BTreeMap::new(),
        traits: RefCell::default(),
        flags: RefCell::default(),
        steps: 0,
        depth: 0,
    };
    let entry = functions.entry().map_err(|error| vec![error])?;
    let limit = match machine.run_from(entry) {
        Err(Stop::Limit(error)) => Some(*error),
        _ => None,
    };
    if limit.is_none() {
        machine.finish_wire();
    }
    let Wire { sent, errors, .. } = machine.wire;
    let mut errors: Vec<_> = errors.into_iter().map(|(error, _)| error).chain(limit).collect();
    errors.truncate(crate::limits::MAX_ERRORS);
    if errors.is_empty() && !sent.iter().any(Sent::is_write) {
        errors.push(functions.nothing_sent(entry));
    }
    if !errors.is_empty() {
        functions.suggest_inner_init(entry, &mut errors);
        return Err(errors);
    }
    let is_transfer = |sent: &Sent| sent.transfer != Transfer::Wait(0);
    let function = entry.map(|function| function.name.to_string());
    Ok(Reading { sent: sent.into_iter().filter(is_transfer).collect(), function })
}

fn limit(span: Span, problem: String, help: &str) -> Stop {
    Stop::Limit(Box::new(Error::new(span, problem, help)))
}

impl<'a> Machine<'a> {
    fn run_from(&mut self, entry: Option<&'a Function>) -> Outcome<()> {
        let is_script = entry.is_none();
        for statement in &self.program.statements {
            match self.execute(statement) {
                Err(Stop::Finished) if !is_script => {}
                outcome => drop(outcome?),
            }
        }
        let Some(entry) = entry else { return Ok(()) };
        // Those statements have only set the scene.
        self.wire = Wire::default();
        self.frame = Frame::default();
        self.class.clone_from(&entry.class);
        let constructor = self.functions.method(entry.class.as_ref(), "__init__");
        if let Some(constructor) = constructor.filter(|found| found.name != entry.name) {
            self.run_function(constructor, &call::Call::with_no_arguments(constructor))?;
        }
        self.run_function(entry, &call::Call::with_no_arguments(entry)).map(drop)
    }

    fn spend(&mut self, steps: usize, span: Span) -> Outcome<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MAX_STEPS {
            let problem = format!("the source is still running here after {MAX_STEPS} steps");
            return Err(limit(
                span,
                problem,
                "make the loop end, or delete it if it is no part of the init",
            ));
        }
        if self.wire.sent.len() > MAX_TRANSFERS {
            return Err(limit(
                span,
                format!("the source sends more than {MAX_TRANSFERS} bytes and waits"),
                SHORTEN,
            ));
        }
        Ok(())
    }

    /// Takes one step, a level further down.
    fn nested<T>(&mut self, span: Span, run: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.spend(1, span)?;
        if self.depth >= MAX_RUN_DEPTH {
            let problem = format!(
                "calls, blocks and expressions are nested more than {MAX_RUN_DEPTH} deep here"
            );
            return Err(limit(span, problem, "write a loop instead of recursion"));
        }
        self.depth += 1;
        let outcome = run(self);
        self.depth -= 1;
        outcome
    }

    fn fail(&mut self, span: Span, problem: impl Into<String>, help: impl Into<String>) {
        self.wire.report(Error::new(span, problem, help), Fault::Unclear);
    }

    /// Why the code that is being read may not run.
    fn current_doubt(&self) -> Option<&Doubt> {
        self.doubt
            .as_ref()
            .or(self.frame.may_have_returned.as_ref())
            .or(self.frame.may_have_left_loop.as_ref())
    }

    fn traits(&self, name: &Name) -> Traits {
        *self.traits.borrow_mut().entry(name.clone()).or_insert_with(|| Traits::of(name))
    }

    fn role(&mut self, path: &str) -> Role {
        if let Some(&role) = self.roles.get(path) {
            return role;
        }
        *self.roles.entry(path.into()).or_insert(names::role(path))
    }
}
