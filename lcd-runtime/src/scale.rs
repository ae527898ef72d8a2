//! Proportions without a division routine.

/// `value * length / max`, rounded. It is found bit by bit, since a Cortex-M0 cannot divide.
#[inline]
pub(crate) fn scale(value: u16, max: u16, length: u16) -> u16 {
    if max == length {
        return value;
    }
    let product = u32::from(value) * u32::from(length) + u32::from(max / 2);
    let (mut dots, mut bit) = (0, 1 << 15);
    while bit != 0 {
        if u32::from(dots | bit) * u32::from(max) <= product {
            dots |= bit;
        }
        bit >>= 1;
    }
    dots
}

#[cfg(test)]
mod tests {
    use super::scale;

    #[test]
    fn scaling_agrees_with_division() {
        let mut random = fastrand::Rng::with_seed(2);
        for round in 0..5_000 {
            let (max, length) = ((random.u16(..) >> (round % 16)).max(1), random.u16(1..));
            for value in [0, random.u16(..=max), max] {
                let exact = f64::from(value) * f64::from(length) / f64::from(max);
                assert_eq!(f64::from(scale(value, max, length)), (exact + 0.5) as u32 as f64);
            }
        }
    }
}
