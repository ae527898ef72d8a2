fn main() -> Result<(), Box<dyn std::error::Error>> {
    // BLOCK
    Ok(())
}
