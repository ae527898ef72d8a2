//! Where lines break.

use std::ops::Range;

use super::invisible::{SOFT_HYPHEN, ZERO_WIDTH_SPACE};

/// Which places a line may break at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breaks {
    /// Of those that Unicode allows, the ones at spaces, hyphens and ideographs. So `km/h` and a
    /// Korean word stay whole.
    BetweenWords,
    /// All that Unicode allows.
    Unicode,
    /// Also the spaces and hyphens at which Unicode forbids it, as before a `!` or in a Hebrew word.
    Loose,
}

impl Breaks {
    /// In the order in which they are tried until a text fits.
    pub const ALL: [Self; 3] = [Self::BetweenWords, Self::Unicode, Self::Loose];

    /// The parts of `paragraph` that cannot be broken.
    pub fn parts(self, paragraph: &str) -> Vec<Range<usize>> {
        let (mut parts, mut start) = (Vec::new(), 0);
        for next in self.starts(paragraph) {
            let end = end_before(paragraph, next);
            if end > start {
                parts.push(start..end);
                start = next;
            }
        }
        parts
    }

    /// Where a line of `paragraph` may start, in ascending order, and then where it ends.
    fn starts(self, paragraph: &str) -> Vec<usize> {
        let mut starts: Vec<_> =
            unicode_linebreak::linebreaks(paragraph).map(|(at, _)| at).collect();
        match self {
            Self::BetweenWords => starts.retain(|&at| is_between_words(paragraph.split_at(at))),
            Self::Unicode => {}
            Self::Loose => {
                let after_spaces = paragraph.match_indices(' ').map(|(at, _)| at + 1);
                starts.extend(after_spaces.filter(|&at| !paragraph[at..].starts_with(' ')));
                let hyphens = paragraph.match_indices(['-', SOFT_HYPHEN]);
                let after_hyphens = hyphens.map(|(at, hyphen)| at + hyphen.len());
                starts.extend(
                    after_hyphens.filter(|&at| paragraph[at..].starts_with(char::is_alphabetic)),
                );
                starts.sort_unstable();
                starts.dedup();
            }
        }
        starts
    }
}

/// Where a line of `paragraph` ends if the one after it starts at `next`.
fn end_before(paragraph: &str, next: usize) -> usize {
    match &paragraph[..next] {
        all if next == paragraph.len() => all.len(),
        before => before.trim_end_matches([' ', ZERO_WIDTH_SPACE]).len(),
    }
}

fn is_between_words((before, after): (&str, &str)) -> bool {
    let is_wide =
        |character| matches!(character, '\u{2E80}'..='\u{9FFF}' | '\u{FF00}'..='\u{FF9F}');
    match (before.chars().next_back(), after.chars().next()) {
        (None, _) | (_, None) | (Some(' ' | SOFT_HYPHEN | ZERO_WIDTH_SPACE), _) => true,
        (Some('-'), Some(next)) => next.is_alphabetic(),
        (Some(last), Some(next)) => is_wide(last) || is_wide(next),
    }
}

/// Breaks `paragraph` into lines that each `fits`, and are as long as they can be. The spaces at a
/// break belong to no line.
///
/// # Errors
///
/// The first part that does not fit and cannot be broken.
pub fn wrap(
    paragraph: &str,
    breaks: Breaks,
    fits: impl Fn(Range<usize>) -> bool,
) -> Result<Vec<Range<usize>>, Range<usize>> {
    let end_before = |next| end_before(paragraph, next);
    let (starts, mut lines, mut start) = (breaks.starts(paragraph), Vec::new(), 0);
    loop {
        let later = starts[starts.partition_point(|&next| next <= start)..].iter().copied();
        let mut candidates = later.filter(|&next| end_before(next) > start).peekable();
        let shortest = candidates.peek().map_or(paragraph.len(), |&next| end_before(next));
        match candidates.take_while(|&next| fits(start..end_before(next))).last() {
            Some(next) => {
                lines.push(start..end_before(next));
                start = next;
            }
            None if paragraph.is_empty() => lines.push(0..0),
            None => return Err(start..shortest),
        }
        if start == paragraph.len() {
            return Ok(lines);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str, breaks: Breaks, most: usize) -> Result<Vec<&str>, &str> {
        let lines = wrap(text, breaks, |line| text[line].chars().count() <= most);
        lines.map(|all| all.into_iter().map(|line| &text[line]).collect()).map_err(|it| &text[it])
    }

    #[test]
    fn words_stay_whole_unless_more_breaks_are_asked_for() {
        assert_eq!(
            lines(" a  re-do -5", Breaks::BetweenWords, 3).unwrap(),
            [" a", "re-", "do", "-5"]
        );
        assert_eq!(lines("at km/h", Breaks::BetweenWords, 6).unwrap(), ["at", "km/h"]);
        assert_eq!(lines("at km/h", Breaks::Unicode, 6).unwrap(), ["at km/", "h"]);
        assert_eq!(lines("", Breaks::Unicode, 6).unwrap(), [""]);
    }

    #[test]
    fn the_parts_are_the_shortest_lines_that_there_can_be() {
        let text = " a  re-do km/h";
        let parts = Breaks::BetweenWords.parts(text).into_iter().map(|part| &text[part]);
        assert_eq!(parts.collect::<Vec<_>>(), [" a", "re-", "do", "km/h"]);
    }

    #[test]
    fn no_line_starts_with_what_unicode_keeps_to_the_line_before() {
        assert_eq!(lines("温度。高", Breaks::BetweenWords, 2).unwrap(), ["温", "度。", "高"]);
        assert_eq!(lines("高「温」", Breaks::BetweenWords, 3).unwrap(), ["高", "「温」"]);
        assert_eq!(lines("a b !", Breaks::BetweenWords, 3).unwrap(), ["a", "b !"]);
        assert_eq!(lines("abc !", Breaks::Unicode, 3), Err("abc !"));
        assert_eq!(lines("abc !", Breaks::Loose, 3).unwrap(), ["abc", "!"]);
        assert_eq!(lines("5\u{A0}V", Breaks::Loose, 2), Err("5\u{A0}V"));
        assert_eq!(lines("a-\u{2060}b", Breaks::Loose, 2), Err("a-\u{2060}b"));
    }
}
