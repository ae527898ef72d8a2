lcd_macros::include_lcd!("../docs/assets/arrays.toml");

fn main() {
    // BLOCK
}
