#![no_main]

use std::path::Path;

use lcd_typeset::specimen::Specimen;

libfuzzer_sys::fuzz_target!(|art: &str| {
    let list = art.replace('\n', "\", \"");
    for value in [format!("'''{art}'''"), format!("\"\"\"{art}\"\"\""), format!("[\"{list}\"]")] {
        let font = Specimen::open(Path::new(""), &format!("[fonts.a.glyphs]\nx = {value}"));
        // Showing an error cuts the manifest at its spans.
        _ = font.and_then(|font| font.draw("x")).map_err(|report| report.to_string());
    }
});
