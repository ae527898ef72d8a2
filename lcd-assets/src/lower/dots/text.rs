//! Static text: wrapped, aligned and kerned.

use lcd_input::{Diagnostic, Spanned};
use lcd_typeset::normalise;

use super::canvas::{Lettering, Run, Stamp};
use super::materials::{Drafting, Placing};
use super::position::Position;
use super::region::Region;
use crate::manifest::Frame;

/// More than the largest glass shows in the smallest font.
const MAX_CHARACTERS: usize = 16_384;

/// The dots of a static text.
pub(super) fn stamp(
    drafting: &Drafting<'_>,
    typed: &Spanned<String>,
    frame: &Frame,
) -> Option<Stamp> {
    check_characters(drafting, typed, frame)?;
    let room = frame.width.as_ref().map(|width| width.value);
    let block = drafting.cx.ok(Setter::new(drafting, frame).set(typed, room))?;
    let ground = block.cell.union(block.stamp.bounds()).grown(frame.padding);
    Some(Stamp { ink: frame.ink, ground, ..block.stamp })
}

/// Checks that the frame's font can draw a text, and notes that it has to.
pub(super) fn check_characters(
    drafting: &Drafting<'_>,
    typed: &Spanned<String>,
    frame: &Frame,
) -> Option<()> {
    if typed.value.chars().count() > MAX_CHARACTERS {
        let error = Diagnostic::error("this text is far longer than any glass can show");
        let error = error.at(&typed.place, "").help("share it out among several screens");
        return drafting.cx.ok(Err(error));
    }
    let text = normalise(&typed.value);
    let characters = || text.lines().flat_map(str::chars);
    let is_drawable = frame.font.check(drafting.cx, characters(), typed);
    is_drawable.then(|| drafting.materials.font_use.add(&frame.font, characters()))
}

/// Sets texts in one frame.
pub(super) struct Setter<'a> {
    frame: &'a Frame,
    position: Position,
}

/// A text that has been set.
pub(super) struct Block {
    pub stamp: Stamp,
    /// Its width, or that of its advances, by the rows of its lines.
    pub cell: Region,
}

impl<'a> Setter<'a> {
    pub fn new(drafting: &Drafting<'_>, frame: &'a Frame) -> Self {
        Self { frame, position: drafting.position(frame) }
    }

    /// For a text that is going to be moved, and so need not lie on the glass yet.
    pub fn anywhere(frame: &'a Frame) -> Self {
        let glass = Region::new([0, 0], [1, 1]).grown(i16::MAX.into());
        Self {
            frame,
            position: Position {
                at: frame.at.value,
                place: frame.at.place.clone(),
                glass,
                placing: Placing::AtDots,
            },
        }
    }

    /// The dots that a line takes from its first pen position on.
    fn reach(&self, line: &str) -> i32 {
        let metrics = self.frame.font.measure(line);
        metrics.advance.max(metrics.left + metrics.width)
    }

    /// The reach of the longest line of a text that is not wrapped.
    pub fn natural_width(&self, typed: &Spanned<String>) -> i32 {
        normalise(&typed.value).lines().map(|line| self.reach(line)).max().unwrap_or(0)
    }

    /// Sets `typed` aligned within `room` dots from the pen, or else about the pen.
    pub fn set(&self, typed: &Spanned<String>, room: Option<i32>) -> Result<Block, Diagnostic> {
        let (text, extent) = (normalise(&typed.value), self.frame.font.extent());
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            self.wrap(paragraph, typed, &mut lines)?;
        }
        let [x, y] = self.position.at;
        let (mut ink, mut cell, mut pens) = (Region::default(), Region::default(), Vec::new());
        for (index, line) in (0..).zip(&lines) {
            let reach = self.reach(line);
            let spare = room.map_or(-reach, |room| (room - reach).max(0));
            let down = index * self.frame.line_height.unwrap_or(extent.height());
            let pen = [x + spare * i32::from(self.frame.align.halves_before()) / 2, y + down];
            let (left, width) = room.map_or((pen[0], reach), |room| (x, room));
            ink = ink.union(Region::of_ink(self.frame.font.measure(line), pen));
            cell =
                cell.union(Region::new([left, pen[1] - extent.ascent], [width, extent.height()]));
            pens.push(pen);
        }
        if let Some(height) = &self.frame.height {
            let needed = ink.bottom - (y - extent.ascent);
            if !ink.is_empty() && needed > height.value {
                return Err(Diagnostic::error("the text is too tall for its place")
                    .at(&typed.place, format!("{} lines take {needed} dots", lines.len()))
                    .at(&height.place, format!("there is room for {}", height.value))
                    .help(self.position.heighten(height, y - extent.ascent, needed)));
            }
            cell.bottom = cell.top + height.value;
        }
        let shrink = match self.frame.width {
            None if ink.right > self.position.glass.right => {
                "wrap it with `width`, shorten it or use a smaller font"
            }
            _ => "shorten it or use a smaller font",
        };
        self.position.check_at(&typed.place, ink, "text", shrink)?;
        let piece = |(line, [x, y]): (&&str, [i32; 2])| {
            self.frame.font.draw(line).map(|drawn| ([x + drawn.left, y + drawn.top], drawn.bitmap))
        };
        let placed = || lines.iter().zip(pens.iter().copied());
        let runs = placed().flat_map(|(line, pen)| self.runs(line, pen)).collect();
        let lettering = Some(Lettering { font: self.frame.font.clone(), runs });
        let pieces = placed().filter_map(piece).collect();
        Ok(Block { stamp: Stamp { pieces, lettering, ..Stamp::default() }, cell })
    }

    /// `line` from `pen` on, cut wherever it is kerned.
    fn runs(&self, line: &str, [left, y]: [i32; 2]) -> Vec<Run> {
        let (mut runs, mut unkerned) = (Vec::<Run>::new(), 0);
        for (character, (x, glyph)) in line.chars().zip(self.frame.font.positions(line)) {
            match runs.last_mut().filter(|_| x == unkerned) {
                Some(run) => run.text.push(character),
                None => runs.push(Run { pen: [left + x, y], text: character.into() }),
            }
            unkerned = x + glyph.advance;
        }
        runs
    }

    /// Breaks `rest` into lines whose ink fits the `width`, each as long as it can be.
    fn wrap<'t>(
        &self,
        mut rest: &'t str,
        typed: &Spanned<String>,
        lines: &mut Vec<&'t str>,
    ) -> Result<(), Diagnostic> {
        let Some(width) = &self.frame.width else {
            lines.push(rest);
            return Ok(());
        };
        let ink_width = |line: &str| {
            let metrics = self.frame.font.measure(line);
            metrics.left + metrics.width
        };
        loop {
            let fitting = breaks(rest).take_while(|&end| ink_width(&rest[..end]) <= width.value);
            let Some(end) = fitting.last() else {
                let word = &rest[..breaks(rest).next().unwrap_or(rest.len())];
                let place = typed.value.find(word).map(|at| typed.place_of(at..at + word.len()));
                let (place, needed) = (place.as_ref().unwrap_or(&typed.place), ink_width(word));
                let widest = normalise(&typed.value)
                    .lines()
                    .flat_map(words)
                    .map(ink_width)
                    .fold(needed, i32::max);
                return Err(Diagnostic::error("the text is too wide for its place")
                    .at(place, format!("this takes {needed} dots, and cannot be broken"))
                    .at(&width.place, format!("there is room for {}", width.value))
                    .help(self.position.widen(width, widest)));
            };
            lines.push(&rest[..end]);
            rest = rest[end..].trim_start_matches(' ');
            if rest.is_empty() {
                return Ok(());
            }
        }
    }
}

/// The pieces of `text` that cannot be broken.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    breaks(text)
        .map(move |end| text[std::mem::replace(&mut start, end)..end].trim_start_matches(' '))
}

/// Where a line may end: after a word, a hyphen or an ideograph, and at the end of the text.
fn breaks(text: &str) -> impl Iterator<Item = usize> {
    let is_wide = |c: char| matches!(c, '\u{2E80}'..='\u{9FFF}' | '\u{FF00}'..='\u{FF9F}');
    let is_closing = |c: char| "、。，．！？：；）」』ｰーﾞﾟ,.!?:;)".contains(c);
    let pairs = text.chars().zip(text.char_indices().skip(1));
    let inner = pairs.filter(move |&(before, (at, after))| match (before, after) {
        (' ', _) => false,
        (_, ' ') => !text[at..].trim_start_matches(' ').is_empty(),
        ('-', _) => after.is_alphabetic(),
        _ => (is_wide(before) || is_wide(after)) && !is_closing(after),
    });
    inner.map(|(_, (at, _))| at).chain([text.len()])
}

#[cfg(test)]
mod tests {
    use super::breaks;

    #[test]
    fn lines_break_at_spaces_hyphens_and_ideographs_but_not_before_a_full_stop() {
        let starts = |text: &'static str| breaks(text).map(|end| &text[..end]).collect::<Vec<_>>();
        assert_eq!(starts(" a  re-do -5"), [" a", " a  re-", " a  re-do", " a  re-do -5"]);
        assert_eq!(starts("温度。高"), ["温", "温度。", "温度。高"]);
        assert_eq!(starts("5\u{A0}V"), ["5\u{A0}V"]);
    }
}
