lcd_macros::include_lcd!("../docs/assets/pictures.toml");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut model = lcd_sim::Simulator::new(Panel);
    let mut display = lcd_runtime::Display::new(&mut model, Panel);
    // BLOCK
    model.assert_picture((100, 8), &["....#", "#..#.", ".##.."]);
    Ok(())
}
