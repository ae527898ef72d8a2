// The `lcd.rs` of this crate is that of the README.
macro_rules! include {
    ($path:expr) => { lcd_macros::include_lcd!("../docs/assets/thermometer.toml"); };
}
// BLOCK
