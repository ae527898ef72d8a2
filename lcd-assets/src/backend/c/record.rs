//! The initialisers of the runtime's structs. C++ has no designators, so the members come in their
//! order, each with its name in a comment.

use super::figures::Scalar;
use crate::ir::CharacterMap;

/// The members of a struct, in order.
#[derive(Default)]
pub(super) struct Record(pub Vec<(&'static str, Member)>);

pub(super) enum Member {
    /// An expression, as it stands.
    Code(String),
    /// Of a type that is only as wide as the project needs.
    Scalar(Scalar, i64),
    /// A pointer to these.
    Bytes(Vec<u8>),
    /// An `lcdrt_table` of these.
    Table(Vec<u8>),
    Characters(CharacterMap),
    Record(Record),
}

impl Record {
    pub fn new() -> Self {
        Self::default()
    }

    fn and(mut self, name: &'static str, member: Member) -> Self {
        self.0.push((name, member));
        self
    }

    /// A number of a fixed type, a boolean, or a name.
    pub fn with(self, name: &'static str, value: impl ToString) -> Self {
        self.and(name, Member::Code(value.to_string()))
    }

    pub fn scalar(self, name: &'static str, scalar: Scalar, value: impl Into<i64>) -> Self {
        self.and(name, Member::Scalar(scalar, value.into()))
    }

    /// An `lcdrt_dot`.
    pub fn dot(self, name: &'static str, value: impl Into<i64>) -> Self {
        self.scalar(name, Scalar::Dot, value)
    }

    /// An `lcdrt_edges`.
    pub fn edges(self, name: &'static str, [left, top, right, bottom]: [i32; 4]) -> Self {
        self.nested(
            name,
            Self::new().dot("left", left).dot("top", top).dot("right", right).dot("bottom", bottom),
        )
    }

    pub fn bytes(self, name: &'static str, bytes: impl Into<Vec<u8>>) -> Self {
        self.and(name, Member::Bytes(bytes.into()))
    }

    /// A null pointer if there are none.
    pub fn optional_bytes(self, name: &'static str, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        if bytes.is_empty() { self.with(name, "NULL") } else { self.bytes(name, bytes) }
    }

    pub fn table(self, name: &'static str, bytes: impl Into<Vec<u8>>) -> Self {
        self.and(name, Member::Table(bytes.into()))
    }

    pub fn characters(self, characters: &CharacterMap) -> Self {
        self.and("characters", Member::Characters(characters.clone()))
    }

    /// The count of a template's writes, and a pointer to them.
    pub fn template(self, bytes: &[u8]) -> Self {
        self.with("write_count", bytes.len() / 4).bytes("writes", bytes)
    }

    pub fn nested(self, name: &'static str, record: Self) -> Self {
        self.and(name, Member::Record(record))
    }
}
