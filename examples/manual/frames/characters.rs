lcd_macros::include_lcd!("../docs/assets/characters.toml");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // BLOCK
    Ok(())
}
