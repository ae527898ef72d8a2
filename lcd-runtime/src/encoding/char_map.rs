/// Finds a character's glyph number or display code.
///
/// Each record of six bytes is a run of characters: the first code point (three bytes, low first),
/// the run's length less one, and the first one's number (two bytes, low first).
///
/// ```
/// use lcd_runtime::format::CharMap;
/// let digits = CharMap::new(b"0\0\0\x09\x10\0");
/// assert_eq!((digits.get('7'), digits.get(':')), (Some(0x17), None));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CharMap<'a>(&'a [[u8; 6]]);

impl<'a> CharMap<'a> {
    pub const fn new(records: &'a [u8]) -> Self {
        Self(records.as_chunks().0)
    }

    pub fn get(self, character: char) -> Option<u16> {
        self.find(character.into())
    }

    /// As [`find`](Self::find). The first run of a constant map becomes one comparison, and for a
    /// number whose characters all lie in that run, the map is not linked at all.
    #[inline(always)] // Or the map is no constant here.
    pub(crate) fn find_likely_first(self, code_point: u32) -> Option<u16> {
        let (first, rest) = self.0.split_first()?;
        in_run(first, code_point).or_else(|| Self(rest).find(code_point))
    }

    pub(crate) fn find(self, code_point: u32) -> Option<u16> {
        self.0.iter().find_map(|run| in_run(run, code_point))
    }
}

#[inline]
fn in_run(&[low, middle, high, last, number @ ..]: &[u8; 6], code_point: u32) -> Option<u16> {
    let offset = code_point.wrapping_sub(u32::from_le_bytes([low, middle, high, 0]));
    (offset <= last.into()).then(|| u16::from_le_bytes(number).wrapping_add(offset as u16))
}
