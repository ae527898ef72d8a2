lcd_macros::include_lcd!("../docs/assets/items.toml");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
    display.send(INIT)?;
    let mut oven = lcd_screens::Oven::new();
    // BLOCK
    display.send(oven.changes())?;
    Ok(())
}
