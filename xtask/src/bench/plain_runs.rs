//! The yardstick for animations: the cheapest cover of the changed bytes by runs that each set the
//! full address and then write forwards. It shares no code with the compiler's planner.

use image::RgbaImage;

/// How a controller's RAM holds the glass.
#[derive(Clone, Copy)]
pub enum Layout {
    /// A byte is eight dots down, and a run ends with its page.
    Pages,
    /// A byte is eight dots across, and a run goes on into the next row.
    Rows,
}

/// What a plain run is on one controller.
pub struct PlainRuns {
    pub layout: Layout,
    /// The bus writes for a run of this many bytes, with its address.
    pub cost: fn(u64) -> u64,
}

impl PlainRuns {
    /// The bus writes for all frames after the first.
    pub fn bus_writes(&self, frames: &[RgbaImage]) -> u64 {
        let packed: Vec<_> = frames.iter().map(|frame| self.layout.stretches(frame)).collect();
        let stretches = packed.windows(2).flat_map(|pair| pair[0].iter().zip(&pair[1]));
        stretches.map(|(before, after)| self.cheapest_cover(before, after)).sum()
    }

    fn cheapest_cover(&self, before: &[u8], after: &[u8]) -> u64 {
        let changed: Vec<usize> = (0..after.len()).filter(|&at| before[at] != after[at]).collect();
        // `cheapest[n]` covers the first n changed bytes.
        let mut cheapest = vec![0];
        for &end in &changed {
            let with_last_run_from =
                |(earlier, &start): (&u64, &usize)| earlier + (self.cost)((end - start + 1) as u64);
            let best = cheapest.iter().zip(&changed).map(with_last_run_from).min();
            cheapest.extend(best);
        }
        cheapest[changed.len()]
    }
}

impl Layout {
    /// The frame's bytes, in the longest stretches that one run can write.
    fn stretches(self, frame: &RgbaImage) -> Vec<Vec<u8>> {
        let (width, height) = frame.dimensions();
        let dot = |x, y| u8::from(frame.get_pixel(x, y)[0] < 128);
        let byte_down = |x, top| (0..8).map(|bit| dot(x, top + bit) << bit).sum();
        let byte_across = |left, y| (0..8).map(|bit| dot(left + bit, y) << bit).sum();
        match self {
            Self::Pages => {
                let page = |top| (0..width).map(|x| byte_down(x, top)).collect();
                (0..height).step_by(8).map(page).collect()
            }
            Self::Rows => {
                let row = |y| (0..width).step_by(8).map(move |left| byte_across(left, y));
                vec![(0..height).flat_map(row).collect()]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use image::Rgba;

    use super::*;

    /// The writes that drive `dots` on an empty 16x16 glass, if an address takes three.
    fn writes(layout: Layout, dots: &[(u32, u32)]) -> u64 {
        let empty = RgbaImage::from_pixel(16, 16, Rgba([255; 4]));
        let mut drawn = empty.clone();
        for &(x, y) in dots {
            drawn.put_pixel(x, y, Rgba([0, 0, 0, 255]));
        }
        PlainRuns { layout, cost: |bytes| 3 + bytes }.bus_writes(&[empty, drawn])
    }

    #[test]
    fn a_gap_is_written_through_only_if_that_beats_a_new_address() {
        assert_eq!(writes(Layout::Pages, &[]), 0);
        assert_eq!(writes(Layout::Pages, &[(0, 0), (0, 7)]), 3 + 1);
        assert_eq!(writes(Layout::Pages, &[(0, 0), (3, 0)]), 3 + 4);
        assert_eq!(writes(Layout::Pages, &[(0, 0), (5, 0)]), 2 * (3 + 1));
    }

    #[test]
    fn a_run_crosses_rows_but_not_pages() {
        let corners = [(15, 7), (0, 8)];
        assert_eq!(writes(Layout::Rows, &corners), 3 + 2);
        assert_eq!(writes(Layout::Pages, &corners), 2 * (3 + 1));
    }
}
