lcd_macros::include_lcd!("../docs/assets/testing.toml");

fn main() {
    // BLOCK
}
