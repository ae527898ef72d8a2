//! What the compiler and clippy say of generated states.

use crate::user_crate::{FRONT_ENDS, FrontEnd, UserCrate};

const DOTS: &str = include_str!("../../../tests/files/states.toml");
const CELLS: &str = include_str!("../../../tests/files/cell-states.toml");
const MENUS: &str = include_str!("../../../tests/files/menus.toml");
const CELL_MENUS: &str = include_str!("../../../tests/files/cell-menus.toml");

/// A screen with so much text that it is stored as glyph numbers, and a field with so many
/// characters that those numbers take two bytes.
fn wordy() -> String {
    let letters: String =
        ('!'..='~').chain('À'..='ÿ').chain('Ё'..='Ќ').chain('А'..='я').chain('α'..='ω').collect();
    let letters = format!("chars = '''{letters}''', length = 2");
    let line = |row| format!("{{ text = '{row} Ждите ответа', at = [0, 20], name = 'row{row}' }},");
    format!(
        "module = 'st7565-128x64'\nallow = ['text-overlap']\nscreens.home.items = [{}\n\
         {{ field = 'plain', at = [0, 40], {letters} }},\n\
         {{ field = 'unit', at = [0, 60], unit = 'V', {letters} }}]",
        String::from_iter((0..40).map(line))
    )
}

#[test]
#[ignore = "runs cargo"]
fn generated_states_are_quiet_under_rustc_and_clippy() {
    let user = UserCrate::new("lints", FrontEnd::BuildScript, "");
    let (lints, include) = (
        "warnings, missing_docs, missing_debug_implementations, clippy::all",
        FrontEnd::BuildScript.include(),
    );
    // Some lints look only at what is exported, and others only at what is not.
    let source = format!("#![no_std]\n#![deny({lints})]\n{include}\nmod private {{ {include} }}");
    user.write("src/lib.rs", format!("//! Firmware.\n{source}"));
    for manifest in [DOTS, CELLS, MENUS, CELL_MENUS, &wordy()] {
        user.write("lcd.toml", manifest);
        user.clippy().output();
    }
}

#[test]
#[ignore = "runs cargo"]
fn a_withheld_constant_says_why_and_what_to_use() {
    for front_end in FRONT_ENDS {
        let user = UserCrate::new("withheld", front_end, "");
        user.write("lcd.toml", DOTS);
        user.write(
            "src/main.rs",
            format!("{}\nfn main() {{ TEMP.value(5); }}", front_end.include()),
        );
        let run = user.run();
        assert!(!run.has_succeeded);
        run.assert_says("since it has the key `unit`. Set it through `lcd_screens::Home`");
    }
}
