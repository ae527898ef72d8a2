fn main() -> Result<(), Box<dyn std::error::Error>> {
    // BLOCK
    assert!(model.violations().is_empty() && model.glass().is_driven(0, 0));
    Ok(())
}
