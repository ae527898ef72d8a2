//! How the glass is connected to the segment and common outputs.

use super::{View, WRONG_OFFSET};
use crate::context::Context;
use crate::ram_map::GraphicsArea;
use crate::{Hardware, HardwareError, facts};

/// The direction across the glass in which the common outputs follow one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    /// Columns of RAM drive commons, and the bits of a byte drive segments.
    X,
    /// Lines of RAM drive commons, as on most chips.
    Y,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wiring {
    pub width: usize,
    pub height: usize,
    /// Columns of RAM.
    pub columns: usize,
    pub commons: Axis,
    /// The RAM column of the leftmost dot of an upright picture.
    pub column_offset: usize,
    /// The start line or display offset that an upright picture needs.
    pub row_offset: usize,
    pub upright_commons_reversed: bool,
    upright_segments_reversed: bool,
    /// The lines after which the scan wraps.
    scan_lines: usize,
}

impl Wiring {
    pub fn new(
        hardware: &Hardware,
        columns: u16,
        lines: u16,
        commons: Axis,
    ) -> facts::Result<Self> {
        let (width, height) = hardware.dots(columns, lines)?;
        let columns = usize::from(columns);
        let offset = hardware.number("column_offset", 0..=usize::from(u16::MAX))?.unwrap_or(0);
        // The scan wraps, but the segments do not.
        let (most, scan_lines) = match commons {
            Axis::X => (columns - 1, columns),
            Axis::Y => (columns - width, 64),
        };
        if offset > most {
            let (end, last) = (offset + width - 1, columns - 1);
            let message = format!(
                "{width} columns from {offset} end at {end}, but the RAM ends at {last}; use an offset from 0 to {most}"
            );
            return Err(HardwareError::new("column_offset", message));
        }
        let reversed = |name| hardware.choice(name, &[("normal", false), ("reversed", true)]);
        Ok(Self {
            width,
            height,
            columns,
            commons,
            column_offset: offset,
            row_offset: hardware.number("row_offset", 0..=scan_lines - 1)?.unwrap_or(0),
            upright_segments_reversed: reversed("upright_segments")?,
            upright_commons_reversed: reversed("upright_commons")?,
            scan_lines,
        })
    }

    pub fn segments_mirrored(&self, segments_reversed: bool) -> bool {
        segments_reversed != self.upright_segments_reversed
    }

    pub fn commons_mirrored(&self, view: &View) -> bool {
        view.commons_reversed.value != self.upright_commons_reversed
    }

    /// The RAM column that is shown at `x`, where columns drive segments.
    pub fn column(&self, x: usize, segments_reversed: bool) -> usize {
        if self.segments_mirrored(segments_reversed) {
            self.columns - 1 - self.column_offset - x
        } else {
            self.column_offset + x
        }
    }

    /// The lowest RAM column that is on the glass, where columns drive segments.
    pub fn first_column(&self, segments_reversed: bool) -> usize {
        self.column(0, segments_reversed).min(self.column(self.width - 1, segments_reversed))
    }

    /// The bitmap, if columns drive segments and `first_line` is at the edge of the glass.
    pub fn area(&self, view: &View, first_line: usize) -> GraphicsArea {
        GraphicsArea {
            base: self.first_column(view.segments_reversed),
            first_line,
            scan_error: first_line,
            mirrored_x: self.segments_mirrored(view.segments_reversed),
            mirrored_y: self.commons_mirrored(view),
            ..self.plain_area(view)
        }
    }

    /// What does not depend on where the glass is.
    pub fn plain_area(&self, view: &View) -> GraphicsArea {
        GraphicsArea {
            stride: self.columns,
            dots_per_byte: 8,
            start_line: view.start_line.value,
            shown: true,
            ..GraphicsArea::default()
        }
    }

    /// Warns of a scan that starts `error` lines late, which the commands `remedy` would mend.
    pub fn check_scan(
        &self,
        view: &View,
        error: usize,
        at: Option<usize>,
        remedy: &str,
        cx: &mut Context,
    ) {
        if error == 0 {
            return;
        }
        let lines = self.scan_lines;
        let change = if self.commons_mirrored(view) { lines - error } else { error };
        let (fitting, dots) = ((self.row_offset + change) % lines, error.min(lines - error));
        report!(cx, WRONG_OFFSET, at at,
            "the scan starts {dots} lines away from where this glass is wired",
            "a picture at the usual place in RAM is shifted by {dots} dots, and wraps round or loses its edge",
            "send {remedy}; or, if this init is right for the glass, its `row_offset` is {fitting}");
    }
}
