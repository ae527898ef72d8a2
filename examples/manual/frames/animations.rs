lcd_macros::include_lcd!("../docs/assets/animations.toml");

fn sleep_ms(millis: u32) { assert_eq!(millis, 80) }

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut model = lcd_sim::Simulator::new(Panel);
    let mut display = lcd_runtime::Display::new(&mut model, Panel);
    // BLOCK
    model.assert_picture((60, 24), &["#..", "#..", "#.."]);
    Ok(())
}
