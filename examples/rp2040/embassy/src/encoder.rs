//! A rotary encoder that goes through all four states of its contacts for each detent.

use embassy_rp::gpio::Input;

pub struct Encoder<'d> {
    a: Input<'d>,
    b: Input<'d>,
    /// Which quarter of a detent it was last seen in. It rests in 0, with both contacts open.
    quarter: u8,
    /// The quarters that it has turned since it last rested.
    travel: i32,
}

impl<'d> Encoder<'d> {
    pub fn new(a: Input<'d>, b: Input<'d>) -> Self {
        Self { a, b, quarter: 0, travel: 0 }
    }

    /// Gives 1 or -1 when it has reached the next detent, and else 0.
    pub fn poll(&mut self) -> i32 {
        let quarter: u8 = match (self.a.is_low(), self.b.is_low()) {
            (false, false) => 0,
            (true, false) => 1,
            (true, true) => 2,
            (false, true) => 3,
        };
        // A contact that bounces goes forth and back, which cancels out.
        self.travel += match quarter.wrapping_sub(self.quarter) % 4 {
            1 => 1,
            3 => -1,
            _ => 0,
        };
        self.quarter = quarter;
        if quarter == 0 { (core::mem::take(&mut self.travel) / 2).signum() } else { 0 }
    }
}
