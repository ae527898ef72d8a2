//! Spells the `[strings]` so that they come out right when the runtime draws them character by
//! character: in the order in which they are seen, and with a private character for each sign that
//! shaping gives. Each font that shows a string adopts its own glyphs for those.

use std::collections::{BTreeSet, HashMap};
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use lcd_input::{Context, Diagnostic, Spanned};
use lcd_target::Target;
use lcd_typeset::{
    Breaks, Font, Glyph, Line, Paragraph, Writing, has_break_hint, has_right_to_left,
    needs_shaping, normalise, wrap,
};

use super::{cells, unshaped};
use crate::manifest::{FieldUse, Language, Manifest, Phrase};
use crate::style::Overflow;

/// The last private-use plane, which icon fonts use least.
const PRIVATE_CODES: RangeInclusive<char> = '\u{100000}'..='\u{10FFFD}';

/// The `[strings]` as firmware gets them.
pub(super) struct Spellings {
    /// By name, those that are not spelt as they were typed.
    changed: HashMap<String, Rc<Phrase>>,
    halves: Halves,
}

/// The private characters for the two cells of each wide character in a text mode.
type Halves = HashMap<char, [char; 2]>;

/// Something that shows a string.
struct Reader<'a> {
    font: Rc<Font>,
    writing: Writing<'a>,
    /// The `width` of a field that does not refuse what is wider.
    width: Option<&'a Spanned<i32>>,
    overflow: Overflow,
}

/// The glyph that each font has for one character.
type Sign = Vec<(String, Rc<Glyph>)>;

struct Speller<'a> {
    cx: &'a Context,
    codes: HashMap<Sign, char>,
    halves: Halves,
    unused: RangeInclusive<char>,
}

impl Spellings {
    pub fn new(cx: &Context, target: &Target, manifest: &Manifest) -> Self {
        let mut speller =
            Speller { cx, codes: HashMap::new(), halves: Halves::new(), unused: PRIVATE_CODES };
        let spelt = |phrase: &Rc<Phrase>| {
            let text = phrase.text.map_each(|language, typed| {
                let readers = readers(target, manifest, phrase, language);
                let spelt = typed.place.with(speller.spell(typed, &readers));
                speller.in_words(spelt, target, manifest, phrase)
            });
            let mut pairs = text.all().iter().zip(phrase.text.all());
            let is_changed = pairs.any(|(spelt, typed)| spelt.value != typed.value);
            is_changed.then(|| {
                (phrase.name.value.clone(), Rc::new(Phrase { text, ..Phrase::clone(phrase) }))
            })
        };
        let changed = manifest.phrases.all.iter().filter_map(spelt).collect();
        Self { changed, halves: speller.halves }
    }

    /// What stands for the left and the right cell of `character`, if it is wide.
    pub fn halves(&self, character: char) -> Option<[char; 2]> {
        self.halves.get(&character).copied()
    }

    /// Whether the spelt `text` is made for cells in pairs.
    pub fn has_halves(&self, text: &str) -> bool {
        self.halves.values().any(|[left, _]| text.contains(*left))
    }

    pub fn of(&self, phrase: &Rc<Phrase>) -> Rc<Phrase> {
        self.changed.get(&phrase.name.value).unwrap_or(phrase).clone()
    }

    /// The strings that name `font`, each as it was typed and as it is spelt.
    fn in_font<'a>(
        &'a self,
        manifest: &'a Manifest,
        font: &'a Font,
    ) -> impl Iterator<Item = (String, &'a str)> {
        let is_own =
            |phrase: &Phrase| phrase.font.as_ref().is_some_and(|own| own.name() == font.name());
        let phrases = manifest.phrases.all.iter().filter(move |typed| is_own(typed));
        let phrases =
            phrases.map(|typed| (typed, self.changed.get(&typed.name.value).unwrap_or(typed)));
        let texts =
            phrases.flat_map(|(typed, spelt)| typed.text.all().iter().zip(spelt.text.all()));
        texts.map(|(typed, spelt)| (normalise(&typed.value), spelt.value.as_str()))
    }

    /// The characters of those that need shaping.
    pub fn shaped_in(&self, manifest: &Manifest, font: &Font) -> BTreeSet<char> {
        let shaped = self.in_font(manifest, font).filter(|(typed, _)| needs_shaping(typed));
        shaped.flat_map(|(_, spelt)| spelt.chars()).collect()
    }

    /// `text` as it is spelt, if it is one of those.
    pub fn of_text(&self, manifest: &Manifest, font: &Font, text: &str) -> String {
        let found = self.in_font(manifest, font).find(|(typed, _)| *typed == normalise(text));
        found.map_or(text, |(_, spelt)| spelt).to_owned()
    }
}

/// Whether `character` may stand for a sign that shaping gave.
pub(super) fn is_private(character: char) -> bool {
    PRIVATE_CODES.contains(&character)
}

/// None for a string that cells show, since those have a warning of their own.
fn readers<'a>(
    target: &Target,
    manifest: &'a Manifest,
    phrase: &Phrase,
    language: Language,
) -> Vec<Reader<'a>> {
    let uses = manifest.fields_with(phrase);
    let is_in_cells = target.ram.text.is_some() && uses.iter().any(|it| it.frame.is_none());
    if is_in_cells || target.ram.graphics.is_none() {
        return Vec::new();
    }
    let free = |font: Rc<Font>| {
        let writing = manifest.writing(language, &font);
        Reader { font, writing, width: None, overflow: Overflow::Refuse }
    };
    let of_field = |FieldUse { field, font, frame }: FieldUse<'a>| match frame {
        Some(frame) => Reader {
            font,
            writing: manifest.writing_in(language, frame),
            width: frame.width.as_ref().filter(|_| field.overflow != Overflow::Refuse),
            overflow: field.overflow,
        },
        None => free(font),
    };
    uses.into_iter().map(of_field).chain(phrase.font.clone().map(free)).collect()
}

impl Reader<'_> {
    fn paragraph<'t>(&'t self, text: &'t str) -> Paragraph<'t> {
        self.font.paragraph(text, self.writing)
    }

    /// A field gives all digits the advance of the widest.
    fn has_room_for(&self, line: &Line) -> bool {
        let digits = ('0'..='9').filter_map(|digit| self.font.glyph(digit));
        let figure = digits.map(|glyph| glyph.advance).max().unwrap_or(0);
        let advances = line.letters.iter().map(|letter| match letter.character {
            '0'..='9' => figure.max(letter.glyph.advance),
            _ => letter.glyph.advance,
        });
        let advance = advances.fold(0, i32::saturating_add);
        self.width.is_none_or(|width| advance <= width.value)
    }
}

impl Speller<'_> {
    fn spell(&mut self, typed: &Spanned<String>, readers: &[Reader<'_>]) -> String {
        let text = normalise(&typed.value);
        let Some(first) = readers.first() else { return lcd_typeset::visible(&text) };
        let is_shaped = |reader: &Reader<'_>| reader.writing.is_shaped && needs_shaping(&text);
        let shaped = if readers.iter().any(|reader| is_shaped(reader) != is_shaped(first)) {
            let title = "this string is shown both with and without shaping";
            let help = "give the items with `shaping = false` a string of their own".to_owned();
            self.cx.report(unshaped::warning(title, &typed.place, "it is not shaped", help));
            None
        } else if is_shaped(first) || has_break_hint(&text) {
            let paragraphs = text.split('\n').map(|line| line.trim_end_matches('\r'));
            let lines = paragraphs.map(|paragraph| self.paragraph(paragraph, typed, readers));
            lines.collect::<Option<Vec<_>>>().map(|lines| lines.concat().join("\n"))
        } else {
            None
        };
        shaped.unwrap_or_else(|| text.replace(|character| first.font.hides(character), ""))
    }

    /// For a field in cells, `text` with two characters for each wide one, and spaces that make them fill words.
    fn in_words(
        &mut self,
        text: Spanned<String>,
        target: &Target,
        manifest: &Manifest,
        phrase: &Phrase,
    ) -> Spanned<String> {
        let Some(layer) = target.ram.text.as_ref().filter(|it| it.surface.word > 1) else {
            return text;
        };
        let uses = manifest.fields_with(phrase);
        let Some(field) = uses.iter().find(|it| it.frame.is_none()) else { return text };
        let is_wide = cells::wide_characters(layer, &field.font);
        if !text.value.chars().any(&is_wide) {
            return text;
        }
        if phrase.font.is_some() || uses.iter().any(|it| it.frame.is_some()) {
            let error =
                Diagnostic::error("a string with wide characters cannot serve both cells and dots");
            let help = "give the field in `lines` a string of its own, with no `font`";
            self.cx.report(error.at(&text.place, "").help(help));
            return text;
        }
        let mut spelt = Vec::new();
        for character in text.value.chars() {
            if is_wide(character) {
                spelt.resize(spelt.len().next_multiple_of(2), ' ');
                // If the codes run out, the field refuses the string.
                let mut code = || self.unused.next().unwrap_or(char::REPLACEMENT_CHARACTER);
                spelt.extend(*self.halves.entry(character).or_insert_with(|| [code(), code()]));
            } else {
                spelt.push(character);
            }
        }
        spelt.resize(spelt.len().next_multiple_of(2), ' ');
        text.place.with(spelt.into_iter().collect())
    }

    /// Its lines. `None` after an error.
    fn paragraph(
        &mut self,
        text: &str,
        typed: &Spanned<String>,
        readers: &[Reader<'_>],
    ) -> Option<Vec<String>> {
        let paragraphs: Vec<_> = readers.iter().map(|reader| reader.paragraph(text)).collect();
        let set = |part: Range<usize>| -> Vec<_> {
            paragraphs.iter().map(|paragraph| paragraph.line(part.clone())).collect()
        };
        let fits = |part| readers.iter().zip(set(part)).all(|(it, line)| it.has_room_for(&line));
        // Only a field that wraps takes a line break.
        let may_break = readers.iter().all(|reader| reader.overflow == Overflow::Wrap);
        let mut ways = Breaks::ALL.into_iter().filter(|_| may_break);
        let parts = ways.find_map(|breaks| wrap(text, breaks, fits).ok());

        let mut spelt = Vec::new();
        for part in parts.unwrap_or_else(|| std::iter::once(0..text.len()).collect()) {
            let mut lines = set(part);
            for (reader, line) in readers.iter().zip(&mut lines) {
                line.excuse_spaces();
                reader.font.check_lines(self.cx, std::slice::from_ref(line), typed).then_some(())?;
                if reader.writing.shapes(text) && has_right_to_left(text) {
                    self.check_room(reader, line, typed);
                }
            }
            spelt.push(
                self.cx
                    .ok(self.line(text, readers, &lines).map_err(|it| it.or_at(&typed.place)))?,
            );
        }
        Some(spelt)
    }

    /// The runtime cuts and wraps at the right, which is where such a string starts.
    fn check_room(&self, reader: &Reader<'_>, line: &Line, typed: &Spanned<String>) {
        let Some(width) = reader.width.filter(|_| !reader.has_room_for(line)) else { return };
        let fits = |&dots: &i32| {
            let wider = width.place.with(dots);
            Reader { font: reader.font.clone(), width: Some(&wider), ..*reader }.has_room_for(line)
        };
        let needed = (line.measure().advance..).find(fits).unwrap_or_default();
        let title = "this right-to-left string is wider than its field";
        let label = "the field overflows at the right, where this starts";
        let help = format!("shorten it, or give the field `width = {needed}`");
        let warning = unshaped::warning(title, &typed.place, label, help);
        self.cx.report(warning.at(&width.place, format!("there is room for {}", width.value)));
    }

    /// `lines` are the same part of `text` for each of `readers`.
    fn line(
        &mut self,
        text: &str,
        readers: &[Reader<'_>],
        lines: &[Line],
    ) -> Result<String, Diagnostic> {
        let mut spelt = String::new();
        for index in 0..lines.iter().map(|line| line.letters.len()).max().unwrap_or(0) {
            // A font that makes fewer signs of it has nothing for the last characters.
            let glyph = |line: &Line| line.letters.get(index).map(|letter| letter.glyph.clone());
            let glyphs = || {
                readers
                    .iter()
                    .zip(lines)
                    .map(|(it, line)| (&it.font, glyph(line).unwrap_or_default()))
            };
            let is_own = |&character: &char| {
                (character.is_ascii() || text.contains(character))
                    && glyphs()
                        .all(|(font, glyph)| font.glyph(character).unwrap_or_default() == glyph)
            };
            let own = lines[0].letters.get(index).map(|letter| letter.character).filter(is_own);
            spelt.push(own.map_or_else(|| self.private_code(&glyphs().collect::<Vec<_>>()), Ok)?);
        }
        Ok(spelt)
    }

    fn private_code(&mut self, glyphs: &[(&Rc<Font>, Rc<Glyph>)]) -> Result<char, Diagnostic> {
        let sign: Sign =
            glyphs.iter().map(|(font, glyph)| (font.name().to_owned(), glyph.clone())).collect();
        if let Some(&code) = self.codes.get(&sign) {
            return Ok(code);
        }
        let is_free = |&code: &char| glyphs.iter().all(|(font, _)| font.glyph(code).is_none());
        let code = self.unused.find(is_free).ok_or_else(|| {
            Diagnostic::error("the strings have too many shaped signs").help("list fewer strings")
        })?;
        glyphs.iter().for_each(|(font, glyph)| font.adopt(code, glyph.clone()));
        self.codes.insert(sign, code);
        Ok(code)
    }
}
