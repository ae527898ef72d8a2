//! Counting what goes over a bus.

use lcd_sim::{Mark, Trace, Transfer};

/// How many of `transfers` are command or data bytes.
pub fn writes(transfers: &[Transfer]) -> u64 {
    let is_byte =
        |transfer: &&Transfer| matches!(transfer, Transfer::Command(_) | Transfer::Data(_));
    transfers.iter().filter(is_byte).count() as u64
}

/// The most writes from one mark to the next, or to the end. `None` if there is no mark.
pub fn most_writes_after_a_mark(trace: &Trace) -> Option<u64> {
    let mut bounds: Vec<_> = trace.marks().iter().map(Mark::position).collect();
    bounds.push(trace.transfers().len());
    bounds.windows(2).map(|pair| writes(&trace.transfers()[pair[0]..pair[1]])).max()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_bytes_of_the_largest_update_count() {
        let most = |text| most_writes_after_a_mark(&Trace::parse(text).unwrap());
        assert_eq!(most("D 01 02 03 04\nM update\nC B0\nW 5\nD 01\nM update\nD 01"), Some(2));
        assert_eq!(most("M update\nD 01\nM update\nD 01 02 03"), Some(3));
        assert_eq!(most("D 01"), None);
    }
}
