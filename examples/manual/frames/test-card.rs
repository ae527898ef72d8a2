fn main() -> Result<(), Box<dyn std::error::Error>> {
    // BLOCK
    assert!(model.glass().is_driven(127, 63));
    Ok(())
}
