//! Counting what goes over a bus.

use lcd_sim::{Mark, Trace, Transfer};

/// How many of `transfers` are command or data bytes.
pub fn writes(transfers: &[Transfer]) -> u64 {
    let is_byte =
        |transfer: &&Transfer| matches!(transfer, Transfer::Command(_) | Transfer::Data(_));
    transfers.iter().filter(is_byte).count() as u64
}

/// The writes from each mark to the next, or to the end.
pub fn writes_after_marks(trace: &Trace) -> Vec<u64> {
    let mut bounds: Vec<_> = trace.marks().iter().map(Mark::position).collect();
    bounds.push(trace.transfers().len());
    bounds.windows(2).map(|pair| writes(&trace.transfers()[pair[0]..pair[1]])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_bytes_after_a_mark_count() {
        let counts = |text| writes_after_marks(&Trace::parse(text).unwrap());
        assert_eq!(counts("D 01 02 03 04\nM update\nC B0\nW 5\nD 01\nM update\nD 01"), [2, 1]);
        assert_eq!(counts("M update\nD 01\nM update\nD 01 02 03"), [1, 3]);
        assert_eq!(counts("D 01"), [0; 0]);
    }
}
