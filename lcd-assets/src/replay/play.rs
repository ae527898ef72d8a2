//! Sends one asset of any kind, with the value that a step gives it.

use std::ops::RangeInclusive;

use lcd_input::suggest;
use lcd_runtime::{Fixed, format};
use lcd_target::Target;
use lcd_typeset::normalise;
use unicode_normalization::UnicodeNormalization;

use super::recorder::{Recorder, Shot};
use super::refusal::Refusal;
use crate::ir::{Animation, Asset, CellNumber, Choice, Data, Field};

/// A length is a const parameter, so the host has the longest and counts for itself.
const LONGEST: usize = u8::MAX as usize;
const MAX_PASSES: u16 = 10;

/// What the real runtime sends for `asset`. `value` is what follows `=` in a step of `lcd trace`.
pub(crate) fn play(
    target: &Target,
    asset: &Asset,
    value: Option<&str>,
) -> Result<Vec<Shot>, Refusal> {
    let (step, mut recorder) = (Step { asset, value }, Recorder::new(target));
    match &asset.data {
        Data::Program(program) => {
            step.no_value()?;
            recorder.send(format::program(&program.bytes))?;
        }
        Data::Setting(setting) => {
            let value = step.number(setting.range.clone())?;
            recorder
                .send(format::setting(setting.numbers(), setting.template.bytes()).value(value))?;
        }
        Data::Sprite(sprite) => {
            let (x, y) = step.position()?;
            recorder.send(format::sprite(sprite.numbers(), &sprite.bytes).at(x, y))?;
        }
        Data::Animation(animation) => step.play_animation(animation, &mut recorder)?,
        Data::Font(font) => {
            let text = normalise(value.or(asset.sample.as_deref()).unwrap_or_default());
            let characters = font.characters.table();
            recorder.send(
                format::font(font.numbers(), &characters, &font.glyphs).text(&text).at(0, 0),
            )?;
        }
        Data::Field(field) => step.play_field(field, &mut recorder)?,
        Data::Bar(bar) => {
            let value = step.number(0..=bar.max)?;
            recorder.send(format::bar(bar.numbers(), &bar.ground.bytes).value(value))?;
        }
        Data::Choice(choice) => {
            let index = step.option(choice)?;
            recorder.send(format::choice(&choice.offsets(), &choice.programs()).value(index))?;
        }
        Data::CellField(field) => {
            let (text, characters) = (step.text()?, field.characters.table());
            let field = format::cell_field::<_, LONGEST>(field.numbers(), &characters);
            recorder.send(field.value(text.as_str()))?;
        }
        Data::CellBar(bar) => {
            let value = step.number(0..=bar.max)?;
            recorder.send(
                format::cell_bar(bar.numbers(), &bar.codes, &bar.upload_table()).value(value),
            )?;
        }
        Data::CellNumber(number) => step.play_cell_number(number, &mut recorder)?,
        Data::Charset(charset) => {
            let (text, characters) = (step.text()?, charset.characters.table());
            let charset =
                format::charset(charset.numbers(), &characters, charset.cursor_template());
            recorder.send(charset.text(&text).at(0, 0))?;
        }
    }
    Ok(recorder.finish(&asset.name))
}

/// An asset and the value that it is to be sent with.
#[derive(Clone, Copy)]
struct Step<'a> {
    asset: &'a Asset,
    value: Option<&'a str>,
}

impl Step<'_> {
    fn takes(self, wanted: &str, example: &str) -> Refusal {
        Refusal::new(
            format!("this {} takes {wanted}", self.asset.data.noun()),
            format!("write, for example, `{}={example}`", self.asset.name),
        )
    }

    fn no_value(self) -> Result<(), Refusal> {
        let problem = || format!("this {} takes no value", self.asset.data.noun());
        match self.value {
            Some(_) => Err(Refusal::new(problem(), format!("write just `{}`", self.asset.name))),
            None => Ok(()),
        }
    }

    fn text(self) -> Result<String, Refusal> {
        let example = self.asset.sample.as_deref().unwrap_or("1");
        self.value.map(normalise).ok_or_else(|| self.takes("a value", example))
    }

    fn number(self, range: RangeInclusive<u16>) -> Result<u16, Refusal> {
        let number = self.value.and_then(|value| value.trim().parse().ok());
        number.filter(|number| range.contains(number)).ok_or_else(|| {
            let (least, most) = range.into_inner();
            self.takes(&format!("a number from {least} to {most}"), &most.to_string())
        })
    }

    /// `X,Y`, or else the top left.
    fn position(self) -> Result<(u16, u16), Refusal> {
        let parse = |(x, y): (&str, &str)| Some((x.trim().parse().ok()?, y.trim().parse().ok()?));
        let position = self.value.unwrap_or("0,0").split_once(',').and_then(parse);
        position.ok_or_else(|| self.takes("a position", "8,16"))
    }

    /// An option's text wins over an index, since every option can be named by its text.
    fn option(self, choice: &Choice) -> Result<usize, Refusal> {
        let labels = || choice.options.iter().map(|option| option.label.as_str());
        let (typed, count) =
            (self.value.unwrap_or_default().nfc().collect::<String>(), labels().count());
        let loosely = |label: &str| label.trim().to_lowercase() == typed.trim().to_lowercase();
        let index = labels()
            .position(|label| label == typed)
            .or_else(|| labels().position(loosely))
            .or_else(|| typed.trim().parse().ok().filter(|&index| index < count));
        index.filter(|_| self.value.is_some()).ok_or_else(|| {
            let last = count.saturating_sub(1);
            let problem =
                format!("this choice takes one of its options, or an index from 0 to {last}");
            Refusal::new(problem, suggest(&typed, labels()))
        })
    }

    /// The value is the number of passes.
    fn play_animation(self, film: &Animation, recorder: &mut Recorder<'_>) -> Result<(), Refusal> {
        let passes = if self.value.is_some() { self.number(1..=MAX_PASSES)? } else { 1 };
        let table = film.frame_table();
        let animation = format::animation(&table, &film.programs);
        let numbers = (0..passes).flat_map(|_| 0..animation.frame_count());
        for (number, frame) in numbers.zip(animation.looped()) {
            recorder.send(frame)?;
            recorder.mark(format!("{} {number}", self.asset.name), Some(frame.delay_ms()));
        }
        Ok(())
    }

    fn play_field(self, field: &Field, recorder: &mut Recorder<'_>) -> Result<(), Refusal> {
        let text = self.text()?;
        let number = plain_number(&text);
        let zeros = number.map_or(0, |number| number.leading_zeros(field.least_digits));
        let (count, length) = (text.chars().count() + zeros, field.length);
        if count > length.into() {
            let problem = format!("the value has {count} characters, and the field holds {length}");
            return Err(Refusal::new(
                problem,
                "use a shorter value, or raise the field's `length`",
            ));
        }
        if let Some(unknown) = text.chars().find(|&typed| field.characters.get(typed).is_none()) {
            let problem = format!("the field was not compiled with the character {unknown:?}");
            return Err(Refusal::new(problem, "add it to the field's `chars`"));
        }
        let (ground, characters) = (&field.ground.bytes, field.characters.table());
        let field =
            format::field::<_, LONGEST>(field.numbers(), ground, &characters, &field.strips.bytes);
        match number {
            Some(number) => recorder.send(field.value(number.value))?,
            None => recorder.send(field.value(text.as_str()))?,
        }
        Ok(())
    }

    fn play_cell_number(
        self,
        number: &CellNumber,
        recorder: &mut Recorder<'_>,
    ) -> Result<(), Refusal> {
        let (text, shown) =
            (self.text()?, format::cell_number::<_, LONGEST>(number.numbers(), &number.shapes));
        match text.parse::<i32>() {
            Ok(whole) if whole.to_string() == text => recorder.send(shown.value(whole))?,
            _ => recorder.send(shown.value(text.as_str()))?,
        }
        Ok(())
    }
}

/// A text that is exactly how the runtime spells a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PlainNumber {
    value: Fixed,
    whole_digits: usize,
}

impl PlainNumber {
    /// The zeros that a field puts before it.
    pub fn leading_zeros(self, least_digits: u8) -> usize {
        usize::from(least_digits).saturating_sub(self.whole_digits)
    }
}

/// The number that the runtime would spell as `text`, so that a step gets its leading zeros too.
pub(crate) fn plain_number(text: &str) -> Option<PlainNumber> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let units: i32 = format!("{whole}{fraction}").parse().ok()?;
    let (sign, decimals) = (if units < 0 { "-" } else { "" }, fraction.len());
    let mut spelt = format!("{sign}{:01$}", units.unsigned_abs(), decimals.min(255) + 1);
    if decimals > 0 {
        spelt.insert(spelt.len().checked_sub(decimals)?, '.');
    }
    let value = Fixed::new(units, decimals.try_into().ok()?);
    (spelt == text)
        .then_some(PlainNumber { value, whole_digits: whole.trim_start_matches('-').len() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_the_runtime_would_spell_the_same_counts_as_a_number() {
        assert_eq!(plain_number("-0.05").map(|number| number.value), Some(Fixed::new(-5, 2)));
        assert_eq!(plain_number("70").map(|number| number.value), Some(Fixed::new(70, 0)));
        for text in ["", "007", "+1", "-0", "1.", ".5", " 1", "1.2.3", "99999999999", "é.1"] {
            assert_eq!(plain_number(text), None, "{text}");
        }
    }
}
