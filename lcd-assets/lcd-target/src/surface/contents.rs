//! The bytes of a surface, as far as they are known.

use lcd_runtime::format::Area;

/// What a [`Surface`](super::Surface) holds or should hold. `None` is unknown, or to be left alone.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Contents {
    pub(super) columns: usize,
    pub(super) bytes: Vec<Option<u8>>,
}

impl Contents {
    /// One byte.
    pub fn get(&self, column: u16, line: u16) -> Option<u8> {
        self.bytes[usize::from(line) * self.columns + usize::from(column)]
    }

    /// Sets or forgets one byte.
    pub fn set(&mut self, column: u16, line: u16, byte: Option<u8>) {
        self.bytes[usize::from(line) * self.columns + usize::from(column)] = byte;
    }

    /// Line by line.
    pub fn bytes(&self) -> &[Option<u8>] {
        &self.bytes
    }

    /// The same, without the unknown ones.
    pub fn known_bytes(&self) -> Vec<u8> {
        self.bytes.iter().flatten().copied().collect()
    }

    /// Fills `area` with `bytes`, line by line.
    pub fn write(&mut self, area: Area, bytes: &[u8]) {
        for (line, bytes) in (area.line..).zip(bytes.chunks(area.columns.max(1).into())) {
            for (column, &byte) in (area.column..).zip(bytes) {
                self.set(column, line, Some(byte));
            }
        }
    }

    /// Makes the bytes of `area` unknown.
    pub fn forget(&mut self, area: Area) {
        for line in area.line..area.line + area.lines {
            for column in area.column..area.column + area.columns {
                self.set(column, line, None);
            }
        }
    }
}
