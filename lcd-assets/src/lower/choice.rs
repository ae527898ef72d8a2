//! The asset of a choice, in dots or in cells: one program for each option.

use lcd_input::Spanned;
use unicode_normalization::UnicodeNormalization;

use crate::ir::{Asset, Choice, ChoiceOption, Data};

pub(super) fn asset(name: &Spanned<String>, mut options: Vec<ChoiceOption>) -> Asset {
    let mut listed = Vec::new();
    for (index, ChoiceOption { label, .. }) in options.iter_mut().enumerate() {
        *label = label.nfc().collect();
        listed.push(format!("{index} is \"{label}\""));
    }
    let summary = format!("A choice, sent with the index of an option: {}.", listed.join(", "));
    let sample = options.first().map(|option| option.label.clone());
    Asset { sample, ..Asset::declared(name, Data::Choice(Choice { options }), summary) }
}
