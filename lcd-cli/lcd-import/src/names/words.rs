//! Splits names into words.

use std::sync::LazyLock;

/// The words that vendors run together, as in `writecommand` or `lcdrst`.
static GLUED: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let words = "lcd lcm glcd oled disp write wr w send put out tx cmd cmds command commands comm \
        com instruction inst data dat byte bytes char nibble delay sleep wait ms us pin pins rst \
        reset res init set clr clear high low dc rs cs en rw busy check spi gpio bit bits port \
        start stop read digital mode output reg no";
    words.split(' ').collect()
});

/// Lower-case words and numbers: `OLED_WrCmd8` is `oled wr cmd 8`.
#[derive(Debug)]
pub struct Words(Vec<String>);

impl Words {
    pub fn of(name: &str) -> Self {
        let name = ["I2C", "i2c", "I2c", "IIC"]
            .iter()
            .fold(name.to_owned(), |name, bus| name.replace(bus, "_iic_"));
        let name = name.replace("mDelay", "_ms_delay").replace("uDelay", "_us_delay");
        let letters: Vec<char> = name.chars().collect();
        let mut spaced = String::new();
        for (at, &letter) in letters.iter().enumerate() {
            let previous = if at > 0 { letters[at - 1] } else { '_' };
            let precedes_lower = letters.get(at + 1).is_some_and(|next| next.is_lowercase());
            let starts_word = letter.is_uppercase() && (previous.is_lowercase() || precedes_lower);
            if starts_word || letter.is_numeric() != previous.is_numeric() {
                spaced.push('_');
            }
            spaced.push(letter.to_ascii_lowercase());
        }
        let spaced = format!("_{spaced}_")
            .replace("_a_0_", "_dc_")
            .replace("_d_c_", "_dc_")
            .replace("_m_s_", "_ms_")
            .replace("_u_s_", "_us_");
        let words = spaced.split(['_', '.']).filter(|word| !word.is_empty());
        Self(
            words
                .flat_map(|word| unglue(word, 4).unwrap_or(vec![word]))
                .map(str::to_owned)
                .collect(),
        )
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.0.iter().map(String::as_str)
    }

    /// Whether it has any of the words in `list`, which has spaces between them.
    pub fn has(&self, list: &str) -> bool {
        self.iter().any(|word| is_among(word, list))
    }

    pub fn ends_in(&self, list: &str) -> bool {
        self.iter().next_back().is_some_and(|word| is_among(word, list))
    }

    /// Whether it has a word of `list`, and after it only numbers, part numbers and `fillers`.
    pub fn leads(&self, list: &str, fillers: &str) -> bool {
        let Some(at) = self.0.iter().rposition(|word| is_among(word, list)) else { return false };
        let is_filler = |word: &String| {
            is_among(word, fillers) || is_among(word, "ssd sh st uc pcd hd") || is_number(word)
        };
        self.0[at + 1..].iter().all(is_filler)
    }
}

pub fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&letter| letter == b' ').any(|listed| listed == word.as_bytes())
}

pub fn is_number(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_digit())
}

/// `word` as at most `most` known words.
fn unglue(word: &str, most: usize) -> Option<Vec<&str>> {
    if GLUED.contains(&word) {
        return Some(vec![word]);
    }
    GLUED.iter().filter(|_| most > 1).find_map(|first| {
        let mut words = unglue(word.strip_prefix(first)?, most - 1)?;
        words.insert(0, first);
        Some(words)
    })
}
