lcd_macros::panel!("PG24064WRM-EGAI04Q");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use lcd_sim::pins::{Bench, Line};
    let bench = Bench::new(Panel);
    let lines = [Line::Select, Line::Write, Line::Read, Line::ChipSelect(0), Line::Reset];
    let [cd, wr, rd, ce, reset] = lines.map(|line| bench.pin(line));
    let (port, delay) = (bench.port(), bench.delay());
    // BLOCK
    assert_eq!(bench.simulator().violations(), []);
    Ok(())
}
