lcd_macros::panel!("PE12864WRF-001HL6Q");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use lcd_sim::pins::{Bench, Line};
    let bench = Bench::new(Panel);
    let [a0, reset] = [Line::Select, Line::Reset].map(|line| bench.pin(line));
    let (spi_device, delay) = (|hertz| bench.spi_device(hertz), bench.delay());
    // BLOCK
    assert_eq!(bench.simulator().violations(), []);
    Ok(())
}
