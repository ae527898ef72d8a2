//! The numbers of a menu's row. They are typed as they are shown, and kept in their smallest unit.

use lcd_input::{Diagnostic, Spanned, Table};

use crate::style::{Amount, RowKind};

const MAX_DECIMALS: u8 = 9;

/// `range`, `decimals`, `value`, and the `step` of a row that can be edited.
pub(super) fn read(table: &Table<'_>, kind: RowKind) -> Option<Amount> {
    let cx = table.cx;
    let decimals = table.get_in("decimals", 0..=MAX_DECIMALS).map_or(0, |decimals| decimals.value);
    let range = table.require::<[Spanned<f64>; 2]>("range", "[0, 100]");
    let step = if kind == RowKind::Number { table.get::<Spanned<f64>>("step") } else { None };
    let start = table.get::<Spanned<f64>>("value");

    let [low, high] = range?;
    let numbers = [&low, &high].into_iter().chain(&step).chain(&start);
    let enough = numbers.filter_map(|typed| decimals_of(typed, decimals)).fold(decimals, u8::max);
    let units = |typed: &Spanned<f64>| cx.ok(units(typed, decimals, enough));
    let (least, most) = units(&low).zip(units(&high))?;
    let refuse = |typed: &Spanned<f64>, title: &str, help: String| {
        cx.ok(Err(Diagnostic::error(title).at(&typed.place, "").help(help)))
    };
    if least >= most {
        return refuse(
            &high,
            "this range has no second value",
            "write the least value and then a larger one".to_owned(),
        );
    }
    let mut amount = Amount { least, most, step: 1, start: 0.clamp(least, most), decimals };
    if let Some(typed) = &step {
        match u32::try_from(units(typed)?) {
            Ok(step) if (1..=most.abs_diff(least)).contains(&step) => amount.step = step,
            _ => {
                return refuse(
                    typed,
                    "this step does not fit the range",
                    format!("use {} or more, up to the range's width", amount.spelt(1)),
                );
            }
        }
    }
    if let Some(typed) = &start {
        amount.start = units(typed)?;
        if !(least..=most).contains(&amount.start) {
            return refuse(
                typed,
                "this value is outside its range",
                format!("use {} to {}", amount.spelt(least), amount.spelt(most)),
            );
        }
    }
    Some(amount)
}

/// The fewest decimals from `least` up that hold `typed`.
fn decimals_of(typed: &Spanned<f64>, least: u8) -> Option<u8> {
    (least..=MAX_DECIMALS).find(|&decimals| Amount::units(decimals, typed.value).is_some())
}

/// `enough` is the decimals that suit all the numbers of the row.
fn units(typed: &Spanned<f64>, decimals: u8, enough: u8) -> Result<i32, Diagnostic> {
    Amount::units(decimals, typed.value).ok_or_else(|| match decimals_of(typed, decimals) {
        Some(_) => Diagnostic::error("this number has more decimals than its row")
            .at(&typed.place, "")
            .help(format!("give the row `decimals = {enough}`")),
        None => Diagnostic::error(format!(
            "this number does not fit 32 bits with up to {MAX_DECIMALS} decimals"
        ))
        .at(&typed.place, "")
        .help("use fewer decimals, or a larger unit"),
    })
}
