//! Byte strings, one after another, each after its length.
//!
//! A length is written as in a program: seven bits a byte, highest first, with bit 7 set on all but
//! the last byte.

#[derive(Clone, Copy, Debug)]
pub(super) struct Entries<'a>(pub &'a [u8]);

impl<'a> Entries<'a> {
    /// The entry with this index, or an empty one.
    pub fn get(mut self, index: usize) -> &'a [u8] {
        for _ in 0..index {
            self.next();
        }
        self.next().unwrap_or_default()
    }
}

impl<'a> Iterator for Entries<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let mut length = 0;
        loop {
            let (&byte, rest) = self.0.split_first()?;
            (self.0, length) = (rest, length << 7 | usize::from(byte & 0x7F));
            if byte < 0x80 {
                let entry;
                (entry, self.0) = rest.split_at_checked(length)?;
                return Some(entry);
            }
        }
    }
}
