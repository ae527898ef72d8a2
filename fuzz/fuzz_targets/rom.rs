#![no_main]

use lcd_sim::rom::Table;
use lcd_sim::{Geometry, Hardware, Simulator};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Table::parse(text) {
        Ok(table) => {
            let hardware = Hardware::new("hd44780", Geometry::Characters { columns: 8, rows: 1 });
            assert!(Simulator::from_hardware(&hardware.with("rom", table.as_fact())).is_ok());
        }
        Err(error) => assert!(text.get(error.span).is_some()),
    }
});
