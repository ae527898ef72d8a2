//! Reads numbers from binary font files without ever going past the end.

use crate::fault::Fault;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Endian {
    Big,
    Little,
}

/// A position in one named part of a file.
#[derive(Clone)]
pub struct Reader<'a> {
    rest: &'a [u8],
    part: &'static str,
    pub endian: Endian,
}

impl<'a> Reader<'a> {
    pub fn new(data: &'a [u8], part: &'static str, endian: Endian) -> Self {
        Self { rest: data, part, endian }
    }

    pub fn remaining(&self) -> usize {
        self.rest.len()
    }

    /// A second reader, `offset` bytes further on.
    pub fn at(&self, offset: usize) -> Result<Self, Fault> {
        let mut reader = self.clone();
        reader.take(offset)?;
        Ok(reader)
    }

    pub fn take(&mut self, count: usize) -> Result<&'a [u8], Fault> {
        let Some((taken, rest)) = self.rest.split_at_checked(count) else {
            return Err(Fault::damaged(format!("the {} ends too early", self.part)));
        };
        self.rest = rest;
        Ok(taken)
    }

    pub fn u8(&mut self) -> Result<u8, Fault> {
        Ok(self.take(1)?[0])
    }

    pub fn i8(&mut self) -> Result<i8, Fault> {
        Ok(self.u8()? as i8)
    }

    pub fn u16(&mut self) -> Result<u16, Fault> {
        let bytes = self.take(2)?;
        let big = u16::from(bytes[0]) << 8 | u16::from(bytes[1]);
        Ok(if matches!(self.endian, Endian::Big) { big } else { big.swap_bytes() })
    }

    pub fn i16(&mut self) -> Result<i16, Fault> {
        Ok(self.u16()? as i16)
    }

    pub fn u32(&mut self) -> Result<u32, Fault> {
        let bytes = self.take(4)?;
        let big = u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
        Ok(if matches!(self.endian, Endian::Big) { big } else { big.swap_bytes() })
    }

    /// A 32-bit offset, length or count.
    pub fn size(&mut self) -> Result<usize, Fault> {
        Ok(self.u32()? as usize)
    }
}
