#![no_main]

use std::path::Path;
use std::rc::Rc;

use lcd_input::{Context, InMemory, ManifestSpelling, decoder_panic};
use lcd_typeset::specimen::Specimen;

// TrueType, OpenType, WOFF and WOFF2, at the default instance and at another.
libfuzzer_sys::fuzz_target!(init: decoder_panic::silence(), |file: &[u8]| {
    for keys in ["hinting = 'none'", "weight = 500"] {
        let cx = Context::new(Rc::new(InMemory::default().with("font", file)), &ManifestSpelling);
        let manifest = format!("[fonts.a]\nsource = 'font'\nsize = 9\n{keys}");
        if let Ok(font) = Specimen::open_in(cx, Path::new(""), &manifest) {
            _ = font.draw("IH");
            // These go through the font's rules for shaping.
            _ = font.draw("\u{628}\u{64E}\u{627} \u{915}\u{93F}");
        }
    }
});
