lcd_macros::include_lcd!("../docs/assets/thermometer.toml");
// BLOCK

fn main() {}
