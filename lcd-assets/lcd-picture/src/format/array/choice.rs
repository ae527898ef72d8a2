//! Which of a file's arrays are meant.

use std::ops::Range;

use lcd_input::{Mention, Sentence, sentence, suggest};

use super::comment::Caption;
use super::listing::{Array, Element};
use super::usage::{Entry, Role, Usage};
use crate::format::Fault;
use crate::limits;

/// Shorter arrays are taken for lists of pins and the like, if there is a longer one.
const FEWEST_BYTES: usize = 8;

/// An array, or one of the pictures in it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pick {
    pub array: usize,
    pub part: Option<usize>,
    pub delay_ms: Option<u32>,
}

impl From<Entry> for Pick {
    fn from(Entry { array, delay_ms }: Entry) -> Self {
        Self { array, part: None, delay_ms }
    }
}

fn whole(array: usize) -> Pick {
    Pick { array, part: None, delay_ms: None }
}

impl Array {
    /// How many pictures it may be a run of: by their captions, or else by its inner brackets.
    pub fn part_count(&self) -> usize {
        match self.contents.captions.len() {
            0 | 1 => self.contents.nested.len(),
            captions => captions,
        }
    }

    /// The numbers of a part, or of the whole, and their caption.
    pub fn part(&self, part: Option<usize>) -> (Range<usize>, Option<&Caption>) {
        let (captions, all) = (&self.contents.captions, self.contents.numbers.len());
        let first = captions.first().map(|(_, caption)| caption);
        match part {
            None => (0..all, first),
            Some(part) if captions.len() > 1 => {
                let (start, caption) = &captions[part];
                (*start..captions.get(part + 1).map_or(all, |next| next.0), Some(caption))
            }
            Some(part) => {
                let nested = &self.contents.nested;
                (nested[part]..nested.get(part + 1).copied().unwrap_or(all), first)
            }
        }
    }

    fn titles(&self) -> impl Iterator<Item = Option<&str>> {
        self.contents.captions.iter().map(|(_, caption)| caption.title.as_deref())
    }
}

pub(super) struct Choice<'a> {
    pub arrays: &'a [Array],
    pub usage: &'a Usage<'a>,
}

impl Choice<'_> {
    /// The arrays of these names, in order, with tables replaced by what they list.
    pub fn named(&self, names: &[String]) -> Result<Vec<Pick>, Fault> {
        let mut picks = Vec::new();
        for name in names {
            let Some(found) = self.find(name) else {
                let known = self.labels(&self.pictures());
                let help = match known.iter().all(String::is_empty) {
                    true => {
                        sentence!["remove ", Mention::Key("array"), ": nothing in it has a name"]
                    }
                    false => suggest(name, known.iter().map(String::as_str)).into(),
                };
                return Err(Fault::new(format!("has no array `{name}`"), help));
            };
            picks.extend(found);
            if picks.len() > limits::FRAMES {
                break;
            }
        }
        Ok(picks)
    }

    fn find(&self, name: &str) -> Option<Vec<Pick>> {
        let called = self.usage.all_named(name);
        if let Some(&first) = called.first() {
            return self.table(first).or_else(|| Some(called.iter().copied().map(whole).collect()));
        }
        let mut titled = Vec::new();
        for (index, array) in self.arrays.iter().enumerate() {
            let is_run = array.contents.captions.len() > 1;
            let parts = array.titles().enumerate().filter(|&(_, title)| title == Some(name));
            titled.extend(
                parts.map(|(part, _)| Pick { part: is_run.then_some(part), ..whole(index) }),
            );
        }
        if !titled.is_empty() {
            return Some(titled);
        }
        // `NAME.2` is the second array of that name, or else the second picture in it.
        let (stem, number) = name.rsplit_once('.').unwrap_or(("", name));
        let index = number.parse::<usize>().ok()?.checked_sub(1)?;
        let array = match self.usage.all_named(stem) {
            &[array] => array,
            [] => {
                let (stem, number) = stem.rsplit_once('.')?;
                *self.usage.all_named(stem).get(number.parse::<usize>().ok()?.checked_sub(1)?)?
            }
            several => {
                let array = *several.get(index)?;
                return self.table(array).or_else(|| Some(vec![whole(array)]));
            }
        };
        let pick = Pick { part: Some(index), ..whole(array) };
        (index < self.arrays[array].part_count()).then(|| vec![pick])
    }

    fn table(&self, array: usize) -> Option<Vec<Pick>> {
        Some(self.usage.table(&self.arrays[array])?.into_iter().map(Pick::from).collect())
    }

    /// What the file's one table lists. Two of one name are the branches of an `#if`.
    pub fn only_table(&self) -> Result<Option<Vec<Pick>>, Fault> {
        let tables = (0..self.arrays.len()).filter(|&array| self.table(array).is_some());
        let tables: Vec<_> = tables.map(whole).collect();
        let name = |table: &Pick| &self.arrays[table.array].declaration.name;
        match tables.first() {
            Some(first) if tables.iter().all(|table| name(table) == name(first)) => {
                Ok(self.table(first.array))
            }
            Some(_) => Err(self.several(&tables, "tables of frames")),
            None => Ok(None),
        }
    }

    /// The arrays that look most like pictures.
    pub fn pictures(&self) -> Vec<Pick> {
        let likeness: Vec<_> = (0..self.arrays.len()).map(|array| self.likeness(array)).collect();
        let best = likeness.iter().copied().max().flatten();
        let is_best = |&array: &usize| best.is_some() && likeness[array] == best;
        (0..self.arrays.len()).filter(is_best).map(whole).collect()
    }

    fn likeness(&self, index: usize) -> Option<Likeness> {
        let (array, role) = (&self.arrays[index], self.usage.call(index).role);
        let (contents, count) = (&array.contents, array.contents.numbers.len());
        if self.table(index).is_some()
            || count == 0 && (contents.flaw.is_none() || !contents.names.is_empty())
        {
            return None;
        }
        let is_plausible = match array.declaration.element {
            Element::Byte => count > contents.names.len(),
            Element::Unstated => count > contents.names.len() && contents.names.len() < 2,
            Element::Short | Element::Long => contents.flaw.is_none() && contents.digits >= 4,
            Element::Other => false,
        };
        let is_announced =
            !contents.captions.is_empty() || array.declaration.name.ends_with("_bits");
        let is_likely = role.is_some() || is_announced || is_plausible && count >= FEWEST_BYTES;
        Some(if is_likely && role != Some(Role::QmkText) {
            Likeness::Likely
        } else {
            Likeness::Possible
        })
    }

    /// The fault of a file that leaves a choice among `picks`.
    pub fn several(&self, picks: &[Pick], things: &str) -> Fault {
        const MOST_LISTED: usize = 100;
        let labels = self.labels(&picks[..picks.len().min(MOST_LISTED)]);
        let more = if picks.len() > MOST_LISTED { ", and so on" } else { "" };
        let list = format!(": `{}`{more}", labels.join("`, `"));
        let help: Sentence = sentence!["choose one with ", Mention::Key("array"), list];
        Fault::new(format!("holds {} {things}", picks.len()), help)
    }

    /// The names by which [`Self::named`] finds each.
    fn labels(&self, picks: &[Pick]) -> Vec<String> {
        const MOST_LABELS: usize = 1000;
        picks.iter().take(MOST_LABELS).map(|pick| self.label(pick)).collect()
    }

    fn label(&self, pick: &Pick) -> String {
        let array = &self.arrays[pick.array];
        let numbered = |stem: &str, index: usize| match stem {
            "" => format!("{}", index + 1),
            _ => format!("{stem}.{}", index + 1),
        };
        let name = &array.declaration.name;
        let label = match self.usage.all_named(name) {
            [_] => name.clone(),
            several => numbered(name, several.partition_point(|&other| other < pick.array)),
        };
        let Some(part) = pick.part else { return label };
        let is_unique = |title: &&str| {
            self.usage.all_named(title).is_empty()
                && self.find(title).is_some_and(|it| it.len() == 1)
        };
        let title =
            array.titles().nth(part).flatten().filter(|_| array.contents.captions.len() > 1);
        title.filter(is_unique).map_or_else(|| numbered(&label, part), str::to_owned)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Possible,
    Likely,
}
