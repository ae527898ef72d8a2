//! The parsed source.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::operator::{Binary, Unary};
use crate::error::{Error, Span};

pub type Name = Rc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// C, and as much C++ as Arduino libraries have in their inits.
    C,
    Python,
}

#[derive(Debug)]
pub struct Program {
    pub language: Language,
    pub functions: Vec<Function>,
    /// What stands outside any function.
    pub statements: Vec<Statement>,
    /// The names that those statements call.
    pub calls: Vec<Name>,
    /// Python's classes, each with its first base.
    pub classes: BTreeMap<Name, Option<Name>>,
    /// The fields of C's structures.
    pub records: Vec<Vec<Variable>>,
    /// Names that are declared as pins, as by `sbit`.
    pub pins: BTreeSet<Name>,
    /// Every name in the text, which tells the platform.
    pub vocabulary: BTreeSet<Name>,
}

impl Program {
    pub fn new(language: Language) -> Self {
        Self {
            language,
            functions: Vec::new(),
            statements: Vec::new(),
            calls: Vec::new(),
            classes: BTreeMap::new(),
            records: Vec::new(),
            pins: BTreeSet::new(),
            vocabulary: BTreeSet::new(),
        }
    }
}

#[derive(Debug)]
pub struct Function {
    pub name: Name,
    pub span: Span,
    pub class: Option<Name>,
    /// Without Python's `self`.
    pub parameters: Vec<Variable>,
    /// A parameter that takes the remaining arguments, as `*bytes` does.
    pub rest: Option<Name>,
    pub result: Type,
    pub body: Statement,
    pub calls: Vec<Name>,
    /// Why this may not be the definition that is compiled.
    pub doubt: Option<Rc<Error>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Type {
    Unsigned {
        bits: u8,
    },
    Signed {
        bits: u8,
    },
    Bool,
    Float,
    Pointer,
    /// An index into [`Program::records`].
    Record(usize),
    /// A type from a header, or any in Python.
    #[default]
    Other,
}

impl Type {
    pub const BYTE: Self = Self::Unsigned { bits: 8 };
}

/// A variable, a parameter or a field.
#[derive(Debug)]
pub struct Variable {
    pub name: Name,
    pub span: Span,
    pub ty: Type,
    /// The lengths of an array, outermost first; `None` for `[]`.
    pub lengths: Vec<Option<Expr>>,
    pub initial: Option<Expr>,
    pub is_static: bool,
}

impl Variable {
    pub fn untyped(name: Name, span: Span, initial: Option<Expr>) -> Self {
        Self { name, span, ty: Type::Other, lengths: Vec::new(), initial, is_static: false }
    }
}

#[derive(Debug)]
pub enum Statement {
    Expr(Expr),
    Declare(Vec<Variable>),
    Block(Vec<Statement>),
    /// The statements in an `#if`, which has no scope of its own.
    Branches(Vec<Statement>),
    If {
        condition: Expr,
        then: Box<Statement>,
        otherwise: Box<Statement>,
    },
    Loop(Box<Loop>),
    ForEach {
        target: Expr,
        items: Expr,
        body: Box<Statement>,
    },
    Switch {
        value: Expr,
        body: Vec<Statement>,
    },
    /// A label in a `switch`; `None` for `default`.
    Case(Option<Expr>),
    Return(Option<Expr>),
    /// Python's `global`.
    Global(Vec<Name>),
    /// Python's `raise`.
    Raise(Span),
    Break,
    Continue,
    Unreadable(Rc<Error>),
}

impl Statement {
    pub const EMPTY: Self = Self::Block(Vec::new());

    pub fn first_expr(&self) -> Option<&Expr> {
        match self {
            Self::Expr(expr) | Self::If { condition: expr, .. } => Some(expr),
            Self::ForEach { items: expr, .. } | Self::Switch { value: expr, .. } => Some(expr),
            Self::Loop(repeat) => Some(&repeat.condition),
            _ => None,
        }
    }

    /// Whether it does nothing but take time.
    pub fn is_idle(&self) -> bool {
        match self {
            Self::Block(statements) => {
                statements.len() <= 8 && statements.iter().all(Self::is_idle)
            }
            Self::Expr(expr) => match expr.bare() {
                ExprKind::Call(callee, _) => callee
                    .last_name()
                    .is_some_and(|name| name.trim_matches('_').eq_ignore_ascii_case("nop")),
                _ => false,
            },
            _ => false,
        }
    }

    /// Whether it has a `break` for the loop around it.
    pub fn can_break(&self) -> bool {
        match self {
            Self::Break => true,
            Self::Block(statements) | Self::Branches(statements) => {
                statements.iter().any(Self::can_break)
            }
            Self::If { then, otherwise, .. } => then.can_break() || otherwise.can_break(),
            _ => false,
        }
    }

    pub fn can_return(&self) -> bool {
        match self {
            Self::Return(_) => true,
            Self::Block(body) | Self::Branches(body) | Self::Switch { body, .. } => {
                body.iter().any(Self::can_return)
            }
            Self::If { then, otherwise, .. } => then.can_return() || otherwise.can_return(),
            Self::Loop(repeat) => repeat.body.can_return(),
            Self::ForEach { body, .. } => body.can_return(),
            _ => false,
        }
    }
}

#[derive(Debug)]
pub struct Loop {
    pub condition: Expr,
    pub step: Option<Expr>,
    pub body: Statement,
    /// Whether the body runs once before the first test.
    pub is_do_while: bool,
    /// Whether its condition always holds and nothing in it leaves.
    pub is_endless: bool,
}

impl Loop {
    pub fn new(condition: Expr, step: Option<Expr>, body: Statement) -> Self {
        let always_holds = match condition.bare() {
            ExprKind::Name(name) => matches!(&**name, "true" | "True" | "TRUE"),
            kind => matches!(kind, ExprKind::Int(1..)),
        };
        let is_endless = always_holds && !body.can_break() && !body.can_return();
        Self { condition, step, body, is_do_while: false, is_endless }
    }
}

/// One byte of a string.
#[derive(Clone, Copy, Debug)]
pub struct Character {
    pub code: u8,
    pub span: Span,
}

#[derive(Debug)]
pub struct Argument {
    pub keyword: Option<Name>,
    pub value: Expr,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: Box<ExprKind>,
    pub span: Span,
    /// The depth of the tree from here, which the parser limits.
    pub height: usize,
}

#[derive(Debug)]
pub enum ExprKind {
    Int(i64),
    Float(f64),
    Text(Rc<[Character]>),
    Name(Name),
    /// What a macro stood for. Its name may say more than its value.
    Macro(Name, Expr),
    Member(Expr, Name),
    Index(Expr, Expr),
    Slice {
        of: Expr,
        start: Option<Expr>,
        end: Option<Expr>,
    },
    Call(Expr, Vec<Argument>),
    Unary(Unary, Expr),
    Binary(Binary, Expr, Expr),
    Conditional {
        condition: Expr,
        then: Expr,
        otherwise: Expr,
    },
    Assign {
        target: Expr,
        operator: Option<Binary>,
        value: Expr,
    },
    /// `x++` or `x--`: an assignment that gives the value from before.
    Postfix(Expr, Binary),
    /// C's comma.
    Sequence(Expr, Expr),
    Cast(Type, Expr),
    SizeOf(Expr),
    SizeOfType(Type),
    Dereference(Expr),
    AddressOf(Expr),
    List(Vec<Expr>),
    Unknown(Rc<Error>),
}

impl ExprKind {
    pub fn children(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match self {
            Int(_) | Float(_) | Text(_) | Name(_) | SizeOfType(_) | Unknown(_) => Vec::new(),
            Macro(_, only) | Member(only, _) | Unary(_, only) | Postfix(only, _) => vec![only],
            Cast(_, only) | SizeOf(only) | Dereference(only) | AddressOf(only) => vec![only],
            Index(left, right) | Binary(_, left, right) | Sequence(left, right) => {
                vec![left, right]
            }
            Assign { target, value, .. } => vec![target, value],
            Slice { of, start, end } => [of].into_iter().chain(start).chain(end).collect(),
            Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
            Call(callee, arguments) => [callee]
                .into_iter()
                .chain(arguments.iter().map(|argument| &argument.value))
                .collect(),
            List(items) => items.iter().collect(),
        }
    }
}

impl Expr {
    pub fn new(kind: ExprKind, span: Span) -> Self {
        let height = kind.children().iter().map(|child| child.height).max().unwrap_or(0) + 1;
        Self { kind: Box::new(kind), span, height }
    }

    pub fn unknown(cause: Rc<Error>) -> Self {
        let span = cause.span;
        Self::new(ExprKind::Unknown(cause), span)
    }

    /// The expression under any names of macros.
    pub fn bare(&self) -> &ExprKind {
        match &*self.kind {
            ExprKind::Macro(_, inner) => inner.bare(),
            kind => kind,
        }
    }

    /// The name that it ends in as written: `c` for `a.b.c`.
    pub fn last_name(&self) -> Option<&Name> {
        match &*self.kind {
            ExprKind::Name(name) | ExprKind::Macro(name, _) | ExprKind::Member(_, name) => {
                Some(name)
            }
            _ => None,
        }
    }

    pub fn has_call(&self) -> bool {
        matches!(*self.kind, ExprKind::Call(..))
            || self.kind.children().into_iter().any(Self::has_call)
    }
}
