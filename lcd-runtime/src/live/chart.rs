//! Charts with one column for each sample.
//!
//! Each series has a byte for each column, and before them one for the sample that came before the
//! first column's. A byte is the sample's row from the top plus one, or 0 for no sample.

use super::layer::{Layer, Paint};
use super::place::{number, replace_number};
use super::window::Window;
use crate::Invalid;
use crate::scale::scale;

/// From where a column is driven to its sample.
pub mod style {
    /// From the sample before.
    pub const LINE: u8 = 0;
    /// From the bottom.
    pub const AREA: u8 = 1;
    /// From nowhere else.
    pub const DOTS: u8 = 2;
}

/// A chart whose newest sample is at the right. Its values start with its series.
#[derive(Clone, Copy, Debug)]
pub struct Chart<'a> {
    width: u16,
    height: u8,
    range: Range,
    /// One for each series.
    styles: &'a [u8],
}

/// The values of the bottom and the top row.
#[derive(Clone, Copy, Debug)]
struct Range {
    least: i32,
    span: u16,
}

/// What else a sweeping chart needs. After its series it has the column of the next sample, in two
/// bytes.
#[derive(Clone, Copy, Debug)]
pub struct Sweeping {
    /// The empty columns ahead of the newest sample.
    pub gap: u16,
}

/// What else a chart needs whose range can be set. After all else it has the least value and the
/// span, which is 0 for the manifest's, and then the value behind each byte of its series. Each
/// of those takes two bytes.
#[derive(Clone, Copy, Debug)]
pub struct History {
    /// Where that starts among its values.
    pub offset: u16,
}

impl<'a> Chart<'a> {
    /// `numbers` are the width, the height, the low and the high half of the least value, and the span.
    pub const fn new(numbers: [u16; 5], styles: &'a [u8]) -> Self {
        let [width, height, low, high, span] = numbers;
        let least = (low as u32 | (high as u32) << 16) as i32;
        Self { width, height: height as u8, range: Range { least, span }, styles }
    }

    /// The bytes of one series.
    #[inline(always)]
    fn stride(&self) -> usize {
        usize::from(self.width) + 1
    }

    #[inline(always)]
    fn series_bytes(&self) -> usize {
        self.stride() * self.styles.len()
    }

    /// The byte for `value`, which is held at the ends of `range`.
    #[inline(always)]
    fn byte(&self, Range { least, span }: Range, value: i32) -> u8 {
        let above_least = if value < least { 0 } else { value.abs_diff(least).min(span.into()) };
        let last_row = u16::from(self.height).wrapping_sub(1);
        self.height.wrapping_sub(scale(above_least as u16, span, last_row) as u8)
    }
}

impl Paint for Chart<'_> {
    fn paint(&self, window: &mut Window<'_>, values: &[u8]) {
        let mut start = window.left as usize;
        for &style in self.styles {
            paint_series(window, values.get(start..).unwrap_or_default(), style);
            start += self.stride();
        }
    }
}

/// Where a sample lies for a window, as one bit: [`ABOVE`], one for each row, or [`BELOW`]. No
/// sample has no bit.
type Level = u32;
const ABOVE: Level = 1;
const BELOW: Level = 1 << 9;

/// `samples` start with the one before the first column's.
#[inline(never)]
fn paint_series(window: &mut Window<'_>, samples: &[u8], style: u8) {
    let [before, samples @ ..] = samples else { return };
    let samples = samples.get(..window.columns.len()).unwrap_or_default();
    // The bytes of the last sample above the window and of the last in it. Displays whose bytes lie
    // in rows have windows of one row.
    let above = window.top;
    let last = above + if window.rows == 1 { 1 } else { 8 };
    let level = |sample: u8| match i32::from(sample) {
        0 => 0,
        sample if sample <= above => ABOVE,
        sample if sample > last => BELOW,
        sample => ABOVE << (sample - above),
    };

    let (mut index, mut before) = (0, level(*before));
    while let (Some(&sample), Some(column)) = (samples.get(index), window.columns.get_mut(index)) {
        let own = level(sample);
        let other = match style {
            style::LINE => before,
            style::AREA => BELOW,
            _ => own,
        };
        if own != 0 {
            *column |= ((own.abs_diff(other) | own | other) >> 1) as u8 & window.rows;
        }
        (index, before) = (index + 1, own);
        // Most samples stay on one side of the window, and paint nothing in it.
        if own == BELOW {
            index = end_of_run(samples, index, |sample| sample > last);
        } else if own == ABOVE && style != style::AREA {
            index = end_of_run(samples, index, |sample| ((sample - 1) as u32) < above as u32);
        }
    }
}

/// The index of the first of `samples` from `start` on that does not belong.
#[inline(always)]
fn end_of_run(samples: &[u8], start: usize, belongs: impl Fn(i32) -> bool) -> usize {
    let mut index = start;
    while samples.get(index).is_some_and(|&sample| belongs(sample.into())) {
        index += 1;
    }
    index
}

/// Moves the items of `series` one to the front, and puts `newest` last. A loop of copies would be
/// made a call of `memmove`, which is larger than all the rest.
#[inline(always)]
fn shift_in<T>(series: &mut [T], mut newest: T) {
    for item in series.iter_mut().rev() {
        newest = core::mem::replace(item, newest);
    }
}

/// Puts `newest` in `column` of a sweeping series, and gives the items after it.
#[inline(always)]
fn sweep_in<T: Copy>(series: &mut [T], column: usize, newest: T) -> &mut [T] {
    if let (0, [before, .., last]) = (column, &mut *series) {
        *before = *last;
    }
    match series.get_mut(column + 1..) {
        Some([own, later @ ..]) => {
            *own = newest;
            later
        }
        _ => &mut [],
    }
}

impl Layer<Chart<'_>> {
    /// Adds a sample to each series.
    #[inline(always)] // So that what a chart lacks is left out.
    pub fn push(
        &self,
        state: &mut [u8],
        samples: &[i32],
        sweeping: Option<Sweeping>,
        history: Option<History>,
    ) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        let (chart, stride) = (&self.kind, self.kind.stride());
        let cursor = values.get(chart.series_bytes()..).filter(|_| sweeping.is_some());
        let column = cursor.map(|cursor| usize::from(number(cursor)));
        let range =
            history.map_or(chart.range, |history| self.remember(values, history, samples, column));
        let (mut rest, mut first_change) = (&mut *values, stride);
        for &sample in samples {
            let Some((series, later)) = rest.split_at_mut_checked(stride) else { return };
            if let Some((column, Sweeping { gap })) = column.zip(sweeping) {
                let ahead = sweep_in(series, column, chart.byte(range, sample));
                ahead.iter_mut().take(gap.into()).for_each(|sample| *sample = 0);
            } else {
                // Columns before the first unlike sample, such as the empty ones, stay as they are.
                let oldest = series.first().copied();
                shift_in(series, chart.byte(range, sample));
                let level = series.iter().take_while(|&&sample| Some(sample) == oldest).count();
                first_change = first_change.min(level);
            }
            rest = later;
        }
        match column.zip(sweeping) {
            Some((column, Sweeping { gap })) => {
                // The column after the gap has lost the sample before it.
                marks.span(column as i32, column as i32 + i32::from(gap) + 2);
                replace_number(rest, if column + 2 < stride { column as u16 + 1 } else { 0 });
            }
            None => marks.span(first_change as i32 - 1, chart.width.into()),
        }
    }

    /// Keeps the values of `samples`, and gives the range.
    #[inline(always)]
    fn remember(
        &self,
        values: &mut [u8],
        history: History,
        samples: &[i32],
        column: Option<usize>,
    ) -> Range {
        let kept = values.get_mut(history.offset.into()..).unwrap_or_default().as_chunks_mut().0;
        let [least, span, rest @ ..] = kept else { return self.kind.range };
        let mut rest = rest;
        for &sample in samples {
            let Some((series, later)) = rest.split_at_mut_checked(self.kind.stride()) else {
                break;
            };
            // No range reaches further, so a value beyond is at the edge of any.
            let newest = (sample.clamp(i16::MIN.into(), i16::MAX.into()) as i16).to_le_bytes();
            match column {
                Some(column) => _ = sweep_in(series, column, newest),
                None => shift_in(series, newest),
            }
            rest = later;
        }
        match u16::from_le_bytes(*span) {
            0 => self.kind.range,
            span => Range { least: i16::from_le_bytes(*least).into(), span },
        }
    }

    /// Takes all samples away.
    pub fn clear(&self, state: &mut [u8], sweeping: Option<Sweeping>) {
        let Ok((mut marks, values)) = self.place.write(state) else { return };
        let cursor_bytes = if sweeping.is_some() { 2 } else { 0 };
        for byte in values.iter_mut().take(self.kind.series_bytes() + cursor_bytes) {
            if core::mem::take(byte) != 0 {
                marks.values();
            }
        }
    }

    /// Sets the values of the bottom and the top row, for the samples so far too.
    pub fn rescale(
        &self,
        state: &mut [u8],
        history: History,
        least: i16,
        most: i16,
    ) -> Result<(), Invalid> {
        let (mut marks, values) = self.place.write(state)?;
        let parts = values.split_at_mut_checked(history.offset.into()).filter(|_| least < most);
        let (series, kept) = parts.ok_or(Invalid::OutOfRange)?;
        let [kept_least, kept_span, kept @ ..] = kept.as_chunks_mut().0 else { return Ok(()) };
        let range = Range { least: least.into(), span: most.abs_diff(least) };
        (*kept_least, *kept_span) = (least.to_le_bytes(), range.span.to_le_bytes());
        let bytes = series.iter_mut().take(self.kind.series_bytes());
        for (byte, value) in bytes.zip(kept).filter(|(byte, _)| **byte != 0) {
            let new = self.kind.byte(range, i16::from_le_bytes(*value).into());
            if core::mem::replace(byte, new) != new {
                marks.values();
            }
        }
        Ok(())
    }
}
