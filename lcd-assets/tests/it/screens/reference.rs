//! Draws a dot at a time, with none of the product's code.

use fastrand::Rng;

use crate::fonts::bitmap_files::{Letter, bdf};
use crate::fonts::outline_files::{UNITS_PER_EM, file, kern, rectangle, truetype};

/// The ascent and descent that [`bdf`] declares.
pub const ASCENT: i32 = 6;
pub const DESCENT: i32 = 2;

pub type Dot = (i32, i32);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    pub fn dots(self) -> impl Iterator<Item = (i32, i32)> {
        let row = move |y| (self.x..self.x + self.width).map(move |x| (x, y));
        (self.y..self.y + self.height).flat_map(row)
    }

    pub fn around(rects: impl IntoIterator<Item = Self>) -> Self {
        let both = |a: Self, b: Self| {
            let (x, y) = (a.x.min(b.x), a.y.min(b.y));
            let right = (a.x + a.width).max(b.x + b.width);
            Self::new(x, y, right - x, (a.y + a.height).max(b.y + b.height) - y)
        };
        rects.into_iter().filter(|rect| rect.width > 0).reduce(both).unwrap()
    }

    pub fn moved(self, x: i32, y: i32) -> Self {
        Self { x: self.x + x, y: self.y + y, ..self }
    }

    pub fn grown(self, dots: i32) -> Self {
        Self::new(self.x - dots, self.y - dots, self.width + 2 * dots, self.height + 2 * dots)
    }

    pub fn holds(self, (x, y): Dot) -> bool {
        (self.x..self.x + self.width).contains(&x) && (self.y..self.y + self.height).contains(&y)
    }

    /// The dots along its edges.
    pub fn outline(self) -> impl Iterator<Item = Dot> {
        self.dots().filter(move |&dot| !self.grown(-1).holds(dot))
    }

    pub fn meets(self, other: Self) -> bool {
        let both = Self::around([self, other]);
        both.width < self.width + other.width && both.height < self.height + other.height
    }
}

#[derive(Clone, PartialEq)]
pub struct Dots(Vec<Vec<bool>>);

impl Dots {
    pub fn from_fn(width: i32, height: i32, dot: impl Fn(i32, i32) -> bool) -> Self {
        Self((0..height).map(|y| (0..width).map(|x| dot(x, y)).collect()).collect())
    }

    pub fn get(&self, x: i32, y: i32) -> bool {
        self.0[y as usize][x as usize]
    }

    pub fn set(&mut self, x: i32, y: i32, driven: bool) {
        self.0[y as usize][x as usize] = driven;
    }

    /// Sets the dots of `rect` that are on the glass.
    pub fn paint(&mut self, rect: Rect, dot: impl Fn(i32, i32) -> bool) {
        for (x, y) in rect.dots() {
            if let Some(old) = self.0.get_mut(y as usize).and_then(|row| row.get_mut(x as usize)) {
                *old = dot(x, y);
            }
        }
    }

    /// Sets the dots under each `#`, all of which have to be on the glass.
    pub fn art(&mut self, left: i32, top: i32, rows: &[impl AsRef<str>], driven: bool) {
        for (x, y) in ink_of(rows, (left, top)) {
            self.set(x, y, driven);
        }
    }

    /// The rows that differ, for a failure's message.
    pub fn beside(&self, expected: &Self) -> String {
        let text =
            |row: &[bool]| row.iter().map(|&dot| if dot { '#' } else { '.' }).collect::<String>();
        let rows = self.0.iter().zip(&expected.0).enumerate().filter(|(_, (a, b))| a != b);
        rows.take(16)
            .map(|(y, (a, b))| format!("{y:3} found  {}\n    wanted {}\n", text(a), text(b)))
            .collect()
    }
}

/// The dots under each `#` of `rows`, whose first lies at (`left`, `top`).
pub fn ink_of(rows: &[impl AsRef<str>], (left, top): Dot) -> Vec<Dot> {
    let mut dots = Vec::new();
    for (y, row) in (top..).zip(rows) {
        let ink = (left..).zip(row.as_ref().chars()).filter(|(_, dot)| *dot == '#');
        dots.extend(ink.map(|(x, _)| (x, y)));
    }
    dots
}

pub fn random_art(random: &mut Rng, width: usize, height: usize) -> Vec<String> {
    let mut dot = |x, y| {
        // Ink in two opposite corners makes the whole size count.
        let is_corner = [(0, 0), (width - 1, height - 1)].contains(&(x, y));
        if is_corner || random.bool() { '#' } else { '.' }
    };
    (0..height).map(|y| (0..width).map(|x| dot(x, y)).collect()).collect()
}

#[derive(Clone)]
pub struct Font {
    pub letters: Vec<Letter>,
    /// What is added between a `0` and a `1`. Only [`Font::truetype`] stores it.
    pub kerning: i32,
}

impl Font {
    pub const CHARACTERS: &str = "0123456789.-Agя";

    /// Glyphs that hang over on every side. The digits have one advance.
    pub fn random(random: &mut Rng) -> Self {
        Self::random_of(Self::CHARACTERS, random)
    }

    /// The same for other characters.
    pub fn random_of(characters: &str, random: &mut Rng) -> Self {
        let figure = random.i32(3..=6);
        let mut letter = |character: char| {
            let (width, height) = (random.usize(1..=7), random.usize(1..=11));
            Letter {
                code: character as u16,
                corner: (random.i32(-2..=1), random.i32(-3..=1)),
                advance: if character.is_ascii_digit() { figure } else { random.i32(1..=6) },
                rows: random_art(random, width, height),
            }
        };
        let space = Letter::new(0x20, (0, 0), 3, &[]);
        Self { letters: characters.chars().map(&mut letter).chain([space]).collect(), kerning: 0 }
    }

    pub fn bdf(&self) -> String {
        bdf("ISO10646", "1", &self.letters)
    }

    /// With a square for each dot, at the size 8. Its first two letters are the kerned pair.
    pub fn truetype(&self) -> Vec<u8> {
        const DOT: i32 = UNITS_PER_EM / (ASCENT + DESCENT);
        let shape = |letter: &Letter| {
            let character = char::from_u32(letter.code.into()).unwrap();
            let square = |(x, y): Dot| rectangle(x * DOT, (-y - 1) * DOT, (x + 1) * DOT, -y * DOT);
            let squares = self.dots(&character.to_string(), (0, 0)).into_iter().map(square);
            (character, letter.advance * DOT, squares.collect())
        };
        let shapes: Vec<_> = self.letters.iter().map(shape).collect();
        file(&[truetype(&shapes), kern(self.kerning * DOT)])
    }

    pub fn letter(&self, character: char) -> &Letter {
        self.letters.iter().find(|letter| letter.code == character as u16).unwrap()
    }

    pub fn advance(&self, text: &str) -> i32 {
        let advances = text.chars().map(|character| self.letter(character).advance);
        advances.sum::<i32>() + self.kerning * text.matches("01").count() as i32
    }

    /// Each letter of `text` with the box of its ink, seen from the pen.
    fn set(&self, text: &str) -> Vec<(Rect, &Letter)> {
        let placed = |(at, character): (usize, char)| {
            let letter = self.letter(character);
            let ((width, height), (left, bottom)) = (letter.size(), letter.corner);
            let pen = self.advance(&text[..at + character.len_utf8()]) - letter.advance;
            (Rect::new(pen + left, -bottom - height, width, height), letter)
        };
        text.char_indices().map(placed).collect()
    }

    pub fn ink(&self, text: &str) -> Rect {
        Rect::around(self.set(text).into_iter().map(|(rect, _)| rect))
    }

    /// The ink of `text`, with its pen at (`x`, `y`).
    pub fn dots(&self, text: &str, (x, y): Dot) -> Vec<Dot> {
        let ink = |(rect, letter): (Rect, &Letter)| ink_of(&letter.rows, (x + rect.x, y + rect.y));
        self.set(text).into_iter().flat_map(ink).collect()
    }

    pub fn draw(&self, dots: &mut Dots, pen: Dot, text: &str, driven: bool) {
        for (x, y) in self.dots(text, pen) {
            dots.set(x, y, driven);
        }
    }
}

/// Letters that are small enough to be drawn in a test's source.
pub fn tiny() -> Font {
    let letter = |character: char, corner, advance, rows: &[&str]| {
        Letter::new(character as u16, corner, advance, rows)
    };
    let letters = vec![
        letter(' ', (0, 0), 2, &[]),
        letter('-', (0, 1), 3, &["##"]),
        letter('.', (0, 0), 2, &["#"]),
        letter('0', (0, 0), 4, &["###", "#.#", "###"]),
        letter('1', (0, 0), 2, &["#", "#", "#"]),
        letter('7', (0, 0), 4, &["###", "..#", "..#"]),
        letter('H', (0, 0), 4, &["#.#", "###", "#.#"]),
        letter('L', (0, 0), 4, &["#..", "#..", "###"]),
        letter('j', (-2, -1), 2, &["..#", "..#", "..#", "##."]),
        letter('ü', (0, 0), 4, &["#.#", "...", "#.#", "###"]),
    ];
    Font { letters, kerning: 0 }
}
