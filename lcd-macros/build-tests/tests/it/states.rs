//! What the compiler and clippy say of generated states.

use crate::user_crate::{FRONT_ENDS, FrontEnd, UserCrate};

const DOTS: &str = include_str!("../../../tests/files/states.toml");
const CELLS: &str = include_str!("../../../tests/files/cell-states.toml");
const MENUS: &str = include_str!("../../../tests/files/menus.toml");
const CELL_MENUS: &str = include_str!("../../../tests/files/cell-menus.toml");

#[test]
#[ignore = "runs cargo"]
fn generated_states_are_quiet_under_strict_lints() {
    let front_end = FrontEnd::BuildScript;
    let user = UserCrate::new("lints", front_end, "");
    let lints =
        "warnings, missing_docs, missing_debug_implementations, clippy::all, clippy::pedantic";
    user.write(
        "src/lib.rs",
        format!("//! Firmware.\n#![no_std]\n#![deny({lints})]\n{}", front_end.include()),
    );
    for manifest in [DOTS, CELLS, MENUS, CELL_MENUS] {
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
