#![no_main]

use lcd_typeset::specimen::Specimen;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if file.starts_with(b"\x01fcp") {
        _ = Specimen::count_glyphs(file);
    }
});
