//! The functions of the file, and which of them is the init.

use std::collections::{BTreeMap, BTreeSet};

use crate::error::{Error, Span};
use crate::limits::MAX_NESTING;
use crate::names::{self, Role};
use crate::syntax::{Function, Language, Name, Program, Statement, Type};

/// Only so many definitions of one name are compared, so that a call takes a bounded time.
const MOST_OVERLOADS: usize = 16;

pub struct Functions<'a> {
    program: &'a Program,
    by_name: BTreeMap<&'a str, Vec<&'a Function>>,
    /// The names from which calls lead to a write.
    senders: BTreeSet<&'a str>,
}

impl<'a> Functions<'a> {
    pub fn of(program: &'a Program) -> Self {
        let mut by_name: BTreeMap<&str, Vec<_>> = BTreeMap::new();
        let mut callers: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for function in &program.functions {
            by_name.entry(&function.name).or_default().push(function);
            function
                .calls
                .iter()
                .for_each(|called| callers.entry(called).or_default().push(&function.name));
        }
        callers.entry("__init__").or_default().extend(program.classes.keys().map(|class| &**class));
        let mut pending: Vec<_> = callers.keys().copied().filter(|name| is_writer(name)).collect();
        let mut senders = BTreeSet::new();
        while let Some(name) = pending.pop() {
            pending.extend(
                callers.get(name).into_iter().flatten().filter(|caller| senders.insert(**caller)),
            );
        }
        Self { program, by_name, senders }
    }

    pub fn sends(&self, name: &str) -> bool {
        self.senders.contains(name)
    }

    /// The latest first.
    fn named(&self, name: &str) -> impl Iterator<Item = &'a Function> + Clone {
        self.by_name.get(name).into_iter().flatten().rev().take(MOST_OVERLOADS).copied()
    }

    /// A function that is no Python method. Of C++'s overloads, the one with that many parameters.
    pub fn free(&self, name: &str, argument_count: usize) -> Option<&'a Function> {
        let mut found = self.named(name).filter(|function| function.class.is_none());
        found
            .clone()
            .find(|function| function.parameters.len() == argument_count)
            .or_else(|| found.next())
    }

    pub fn method(&self, class: Option<&Name>, name: &str) -> Option<&'a Function> {
        let lineage =
            std::iter::successors(class, |class| self.program.classes.get(*class)?.as_ref());
        lineage
            .take(MAX_NESTING)
            .find_map(|class| self.named(name).find(|found| found.class.as_ref() == Some(class)))
    }

    /// Why another definition may be the one that is compiled.
    pub fn rivalry(&self, function: &'a Function) -> Option<&'a Error> {
        let is_rival = |other: &&Function| other.parameters.len() == function.parameters.len();
        function
            .doubt
            .as_deref()
            .filter(|_| self.named(&function.name).filter(is_rival).count() > 1)
    }

    /// The function to run, or `None` if the statements outside any function are the init.
    pub fn entry(&self) -> Result<Option<&'a Function>, Error> {
        if self.program.calls.iter().any(|name| self.sends(name) || is_writer(name)) {
            return Ok(None);
        }
        let mut candidates = self.candidates();
        if let Some(main) = candidates.iter().find(|function| is_main(function))
            && self.starts_init(main, &candidates)
        {
            return Ok(Some(main));
        }
        if candidates.iter().any(|function| !is_main(function)) {
            candidates.retain(|function| !is_main(function));
        }
        match self.likeliest(candidates)[..] {
            [] => Ok(None),
            [only] => Ok(Some(only)),
            ref several @ [first, ..] => {
                let names: Vec<_> = several
                    .iter()
                    .take(5)
                    .map(|function| format!("`{}`", self.callable_name(function)))
                    .collect();
                let problem = format!("any of {} may be the init", names.join(", "));
                let help = format!(
                    "add a call of the right one at the end of the file, such as `{}`",
                    self.sample_call(first)
                );
                Err(Error::new(first.span, problem, help))
            }
        }
    }

    /// The functions that send something; failing those, all that could, so that their errors show.
    fn candidates(&self) -> Vec<&'a Function> {
        let is_counted = |function: &&Function| {
            function.class.is_some()
                || self
                    .free(&function.name, function.parameters.len())
                    .is_some_and(|latest| std::ptr::eq(latest, *function))
        };
        let is_primitive = |function: &&Function| match names::role(&function.name) {
            Role::Write(_) => !function.parameters.is_empty() || function.rest.is_some(),
            Role::Unknown => false,
            _ => !self.sends(&function.name),
        };
        let all = self
            .program
            .functions
            .iter()
            .filter(is_counted)
            .filter(|function| !is_primitive(function));
        let (senders, others): (Vec<_>, Vec<_>) =
            all.partition(|function| self.sends(&function.name));
        // A function that is named as the init is not passed over for one that merely sends.
        let likeness = |function: &&Function| names::init_likeness(&function.name);
        let sender_is_init = senders.iter().any(|function| likeness(function) > 0);
        let other_is_init = others.iter().any(|function| likeness(function) > 1);
        if senders.is_empty() || other_is_init && !sender_is_init {
            return [senders, others].concat();
        }
        senders
    }

    /// Whether `main` or `setup` is the init, or calls it.
    fn starts_init(&self, main: &Function, candidates: &[&Function]) -> bool {
        self.sends(&main.name) || candidates.iter().all(|function| is_main(function))
    }

    /// Those that are most like an init by name, and that no other such one calls.
    fn likeliest(&self, mut candidates: Vec<&'a Function>) -> Vec<&'a Function> {
        // A constructor that sends nothing is run anyway, before the method that does.
        candidates.retain(|function| &*function.name != "__init__" || self.sends("__init__"));
        let likeness = |function: &&Function| names::init_likeness(&function.name);
        let most = candidates.iter().map(likeness).max();
        candidates.retain(|function| Some(likeness(function)) == most);
        let others_of = |function: &&'a Function| {
            let name = &function.name;
            function.calls.iter().filter(move |called| *called != name)
        };
        let called: BTreeSet<_> = candidates.iter().flat_map(others_of).collect();
        let outermost: Vec<_> = candidates
            .iter()
            .copied()
            .filter(|function| !called.contains(&function.name))
            .collect();
        if outermost.is_empty() { candidates } else { outermost }
    }

    fn callable_name(&self, function: &Function) -> String {
        match &function.class {
            Some(class) if &*function.name == "__init__" => class.to_string(),
            Some(class) => format!("{class}.{}", function.name),
            None => function.name.to_string(),
        }
    }

    /// A call for the user to copy.
    pub fn sample_call(&self, function: &Function) -> String {
        let (name, arguments) = (&function.name, sample_arguments(function));
        match &function.class {
            Some(class) if &**name == "__init__" => format!("{class}({arguments})"),
            Some(class) => {
                let constructor = self.method(Some(class), "__init__");
                let first = constructor.map(sample_arguments).unwrap_or_default();
                format!("panel = {class}({first}); panel.{name}({arguments})")
            }
            None if self.program.language == Language::C => format!("{name}({arguments});"),
            None => format!("{name}({arguments})"),
        }
    }

    /// If a whole program cannot be read, its init alone may.
    pub fn suggest_inner_init(&self, entry: Option<&Function>, errors: &mut [Error]) {
        if !entry.is_some_and(is_main) {
            return;
        }
        let mut candidates = self.candidates();
        candidates
            .retain(|function| !is_main(function) && names::init_likeness(&function.name) > 0);
        if let ([init], Some(first)) = (&self.likeliest(candidates)[..], errors.first_mut()) {
            first.help += &format!(
                "; to read the init alone, add `{}` at the end of the file",
                self.sample_call(init)
            );
        }
    }

    pub fn nothing_sent(&self, entry: Option<&Function>) -> Error {
        let table = self.program.statements.iter().find_map(|statement| match statement {
            Statement::Declare(variables) => {
                variables.iter().find(|variable| !variable.lengths.is_empty())
            }
            _ => None,
        });
        let help = "give the file that has the init, with calls such as `write_command(0xAE)`";
        match (entry, table) {
            (Some(function), _) => Error::new(
                function.span,
                format!("`{}` sends nothing to the display", function.name),
                help,
            ),
            (None, Some(table)) => {
                let name = &table.name;
                let each = if table.ty == Type::BYTE {
                    String::new()
                } else {
                    format!(" / sizeof {name}[0]")
                };
                let help = format!(
                    "if it holds only commands, add `write_commands({name}, sizeof {name}{each});` \
                        at the end of the file"
                );
                Error::new(table.span, format!("nothing in the file sends `{name}`"), help)
            }
            (None, None) => {
                Error::new(Span::default(), "nothing in the file sends a byte to a display", help)
            }
        }
    }
}

/// The parameters that have no default, in capitals.
fn sample_arguments(function: &Function) -> String {
    let required = function.parameters.iter().filter(|parameter| parameter.initial.is_none());
    let names: Vec<_> = required.take(8).map(|parameter| parameter.name.to_uppercase()).collect();
    names.join(", ")
}

fn is_main(function: &Function) -> bool {
    matches!(&*function.name, "main" | "setup" | "app_main") && function.class.is_none()
}

fn is_writer(name: &str) -> bool {
    matches!(names::role(name), Role::Write(_))
}
