//! What comments say of a picture's size.

use crate::Size;

/// No comment that matters is longer.
pub(super) const MAX_BYTES: usize = 400;

/// The comment that image2cpp puts before each picture: `// 'logo', 32x16px`.
#[derive(Clone, Debug)]
pub(super) struct Caption {
    pub title: Option<String>,
    pub size: Size,
}

impl Caption {
    pub fn read(comment: &str) -> Option<Self> {
        let comment = Some(comment).filter(|comment| comment.len() <= MAX_BYTES)?;
        let comment = comment.trim_end_matches(['*', '/']).trim_end().strip_suffix("px")?;
        let (before, size) = comment.trim_end().rsplit_once([' ', ',', '/', '#', '\t'])?;
        // In some of its modes the closing quote is missing.
        let title = before.split_once('\'').map(|(_, title)| title.trim_end_matches([',', '\'']));
        let title = title.filter(|title| !title.is_empty()).map(str::to_owned);
        Some(Self { title, size: pair(size)? })
    }
}

fn pair(word: &str) -> Option<Size> {
    let (width, height) = word.split_once(['x', 'X', '×', '*'])?;
    Some((side(width)?, side(height.trim_end_matches("px"))?))
}

fn side(digits: &str) -> Option<usize> {
    digits.parse::<u16>().ok().filter(|&dots| dots > 0).map(usize::from)
}

/// Anything like `32x16`, `32 x 16` or `width: 32, height: 16`, the last first.
pub(super) fn sizes(comments: &str) -> Vec<Size> {
    let text = comments.to_lowercase().replace(" x ", "x");
    let is_gap = |character: char| !character.is_alphanumeric() && !"×*".contains(character);
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let after = |name| words.windows(2).rfind(|it| it[0] == name).and_then(|it| side(it[1]));
    let labelled = after("width").zip(after("height"));
    labelled.into_iter().chain(words.iter().rev().filter_map(|word| pair(word))).collect()
}
