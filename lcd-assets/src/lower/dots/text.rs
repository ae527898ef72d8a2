//! Static text: shaped, wrapped, aligned and kerned.

use lcd_input::{Diagnostic, Spanned};
use lcd_typeset::{Breaks, Flow, Line, Paragraph, Placed, normalise, wrap};

use super::canvas::{Lettering, Run, Stamp};
use super::materials::{Drafting, Placing};
use super::position::Position;
use super::region::Region;
use crate::manifest::Frame;
use crate::style::Align;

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
    let (text, font, writing) = (prepared(typed), &frame.font, drafting.writing(frame));
    let lines: Vec<_> = text.lines().map(|it| font.paragraph(it, writing).whole()).collect();
    let characters = text.lines().flat_map(str::chars).filter(|&it| !font.hides(it));
    let is_drawable = font.check_lines(drafting.cx, &lines, typed);
    is_drawable.then(|| drafting.materials.font_use.add(font, characters))
}

/// Normalised, and with one character for a line break.
fn prepared(typed: &Spanned<String>) -> String {
    normalise(&typed.value).replace(['\u{2028}', '\u{2029}'], "\n")
}

/// The dots that a line takes from its first pen position on.
fn reach(line: &Line) -> i32 {
    let metrics = line.measure();
    metrics.advance.max(metrics.left + metrics.width)
}

/// The dots from the first pen position of a line to the end of its ink.
fn ink_width(line: &Line) -> i32 {
    let metrics = line.measure();
    metrics.left + metrics.width
}

/// Sets texts in one frame.
pub(super) struct Setter<'a> {
    drafting: &'a Drafting<'a>,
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
    pub fn new(drafting: &'a Drafting<'a>, frame: &'a Frame) -> Self {
        Self { drafting, frame, position: drafting.position(frame) }
    }

    /// For a text that is going to be moved, and so need not lie on the glass yet.
    pub fn anywhere(drafting: &'a Drafting<'a>, frame: &'a Frame) -> Self {
        let glass = Region::new([0, 0], [1, 1]).grown(i16::MAX.into());
        let position = Position { glass, placing: Placing::AtDots, ..drafting.position(frame) };
        Self { drafting, frame, position }
    }

    fn paragraphs<'t>(&'t self, text: &'t str) -> impl Iterator<Item = (&'t str, Paragraph<'t>)> {
        let writing = self.drafting.writing(self.frame);
        text.lines().map(move |line| (line, self.frame.font.paragraph(line, writing)))
    }

    /// The reach of the longest line of a text that is not wrapped.
    pub fn natural_width(&self, typed: &Spanned<String>) -> i32 {
        let text = prepared(typed);
        self.paragraphs(&text).map(|(_, paragraph)| reach(&paragraph.whole())).max().unwrap_or(0)
    }

    /// Sets `typed` aligned within `room` dots from the pen, or else about the pen. It breaks lines
    /// at further places only if it would not fit otherwise.
    pub fn set(&self, typed: &Spanned<String>, room: Option<i32>) -> Result<Block, Diagnostic> {
        let set = |breaks| self.place(self.lines(typed, breaks)?, typed, room);
        let [usual, further @ ..] = Breaks::ALL;
        let first = set(usual);
        if first.is_ok() || self.frame.width.is_none() {
            return first;
        }
        further.into_iter().map(set).find(Result::is_ok).unwrap_or(first)
    }

    /// Each with the direction of its paragraph.
    fn lines(
        &self,
        typed: &Spanned<String>,
        breaks: Breaks,
    ) -> Result<Vec<(Line, Flow)>, Diagnostic> {
        let (text, mut lines) = (prepared(typed), Vec::new());
        for (text, paragraph) in self.paragraphs(&text) {
            let Some(width) = &self.frame.width else {
                lines.push((paragraph.whole(), paragraph.flow()));
                continue;
            };
            let ink_width = |part| ink_width(&paragraph.line(part));
            let parts =
                wrap(text, breaks, |part| ink_width(part) <= width.value).map_err(|word| {
                    self.too_wide(typed, &text[word.clone()], ink_width(word), width)
                })?;
            lines.extend(parts.into_iter().map(|part| (paragraph.line(part), paragraph.flow())));
        }
        Ok(lines)
    }

    fn too_wide(
        &self,
        typed: &Spanned<String>,
        word: &str,
        needed: i32,
        width: &Spanned<i32>,
    ) -> Diagnostic {
        let place = typed.value.find(word).map(|at| typed.place_of(at..at + word.len()));
        Diagnostic::error("the text is too wide for its place")
            .at(
                place.as_ref().unwrap_or(&typed.place),
                format!("this takes {needed} dots, and cannot be broken"),
            )
            .at(&width.place, format!("there is room for {}", width.value))
            .help(self.position.widen(width, self.widest_word(typed)))
            .help("or mark where it may break, with `\\u200B`, or with `\\u00AD` for a hyphen")
    }

    /// The least `width` at which every word stays whole.
    fn widest_word(&self, typed: &Spanned<String>) -> i32 {
        let (text, mut widest) = (prepared(typed), 0);
        for (text, paragraph) in self.paragraphs(&text) {
            let words = Breaks::BetweenWords.parts(text).into_iter();
            widest = words.map(|word| ink_width(&paragraph.line(word))).fold(widest, i32::max);
        }
        widest
    }

    /// From `at` to the pen of a line that has this `reach`, among lines with at most `longest`.
    fn indent(&self, reach: i32, flow: Flow, room: Option<i32>, longest: i32) -> i32 {
        let is_from_right = flow == Flow::RightToLeft;
        let align = match (self.frame.align, &self.frame.width) {
            (Some(align), _) => align,
            (None, Some(_)) if is_from_right || self.drafting.is_mirrored() => Align::Right,
            // With no `width`, `at` stays the left end.
            (None, None) if is_from_right => return longest - reach,
            (None, _) => Align::Left,
        };
        let spare = room.map_or(-reach, |room| (room - reach).max(0));
        spare * i32::from(align.halves_before()) / 2
    }

    fn place(
        &self,
        lines: Vec<(Line, Flow)>,
        typed: &Spanned<String>,
        room: Option<i32>,
    ) -> Result<Block, Diagnostic> {
        let (lines, flows): (Vec<_>, Vec<_>) = lines.into_iter().unzip();
        let ([x, y], extent) = (self.position.at, self.frame.font.extent());
        let longest = lines.iter().map(reach).max().unwrap_or(0);
        let (mut ink, mut cell, mut pens) = (Region::default(), Region::default(), Vec::new());
        for (index, (line, flow)) in (0..).zip(lines.iter().zip(flows)) {
            let reach = reach(line);
            let down = index * self.frame.line_height.unwrap_or(extent.height());
            let pen = [x + self.indent(reach, flow, room, longest), y + down];
            let (left, width) = room.map_or((pen[0], reach), |room| (x, room));
            ink = ink.union(Region::of_ink(line.measure(), pen));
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
        // A line that is broken may need a hyphen, or other forms, than the whole did.
        self.frame.font.check_lines(self.drafting.cx, &lines, typed);
        let piece = |(line, [x, y]): (&Line, [i32; 2])| {
            line.draw().map(|drawn| ([x + drawn.left, y + drawn.top], drawn.bitmap))
        };
        let placed = || lines.iter().zip(pens.iter().copied());
        let runs = placed().flat_map(|(line, pen)| runs(line, pen)).collect();
        let lettering = Some(Lettering { font: self.frame.font.clone(), runs });
        let pieces = placed().filter_map(piece).collect();
        Ok(Block { stamp: Stamp { pieces, lettering, ..Stamp::default() }, cell })
    }
}

/// `line` from `pen` on, cut wherever it is kerned.
fn runs(line: &Line, [left, y]: [i32; 2]) -> Vec<Run> {
    let (mut runs, mut unkerned) = (Vec::<Run>::new(), 0);
    for Placed { x, character, glyph } in &line.letters {
        let letter = (*character, glyph.clone());
        match runs.last_mut().filter(|_| *x == unkerned) {
            Some(run) => run.letters.push(letter),
            None => runs.push(Run { pen: [left + x, y], letters: vec![letter] }),
        }
        unkerned = x + glyph.advance;
    }
    runs
}
