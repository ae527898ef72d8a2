//! Compiles each instrument's manifest, the oven's, the README's for its doctest, and one for `program-1`.
//! Makes doctests of the manual.

#[path = "manual/blocks.rs"]
mod blocks;
#[path = "manual/doctests.rs"]
mod doctests;

fn main() {
    for name in ["npc1602", "pe12864", "pg24064_lc7981", "pg24064_t6963c", "pg320240"] {
        lcd_assets::build_as(format!("instruments/{name}/lcd.toml"), format!("{name}.rs"));
    }
    lcd_assets::build_as("oven/lcd.toml", "oven.rs");
    lcd_assets::build("readme.toml");
    lcd_assets::build_as("tests/released/program-1/manifests/npc1602.toml", "program-1.rs");
    doctests::write().expect("the manual can be read, and OUT_DIR written");
}
