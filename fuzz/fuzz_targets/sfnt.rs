#![no_main]

use std::path::Path;
use std::rc::Rc;

use lcd_input::{Context, InMemory, ManifestSpelling};
use lcd_typeset::specimen::Specimen;

// TrueType, OpenType, WOFF and WOFF2, at the default instance and at another.
libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for keys in ["hinting = 'none'", "weight = 500"] {
        let cx = Context::new(Rc::new(InMemory::default().with("font", file)), &ManifestSpelling);
        let manifest = format!("[fonts.a]\nsource = 'font'\nsize = 9\n{keys}");
        _ = Specimen::open_in(cx, Path::new(""), &manifest).and_then(|font| font.draw("IH"));
    }
});
