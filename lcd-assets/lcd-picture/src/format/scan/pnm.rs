//! The numbers of a PNM file that is text.

use super::{Fault, corrupt};

/// Sees that `text` starts with `count` numbers up to `most`. Bits need no space between them.
pub(crate) fn scan(text: &[u8], count: u64, most: u32) -> Result<(), Fault> {
    let (mut at, mut found, mut value, mut is_inside) = (0, 0, 0, false);
    while at < text.len() && found < count {
        match text[at] {
            b'0' | b'1' if most == 1 => found += 1,
            digit @ b'0'..=b'9' => (value, is_inside) = (value * 10 + (digit - b'0') as u32, true),
            b' ' | b'\t'..=b'\r' => {
                (found, value, is_inside) = (found + is_inside as u64, 0, false)
            }
            _ => return Err(corrupt()),
        }
        if value > most {
            return Err(corrupt());
        }
        at += 1;
    }
    if found + u64::from(is_inside) < count { Err(Fault::cut()) } else { Ok(()) }
}
