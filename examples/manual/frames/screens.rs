lcd_macros::include_lcd!("../docs/assets/screens.toml");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut display = lcd_runtime::Display::new(lcd_sim::Simulator::new(Panel), Panel);
    display.send(INIT)?;
    // BLOCK
    Ok(())
}
