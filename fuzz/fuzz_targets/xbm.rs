#![no_main]

use std::path::Path;
use std::rc::Rc;

use lcd_input::{Context, InMemory, ManifestSpelling};
use lcd_typeset::specimen::Specimen;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    // Outline fonts would go to other people's parsers.
    if [b"\0\x01\0\0", b"OTTO", b"true", b"ttcf"].iter().any(|magic| file.starts_with(*magic)) {
        return;
    }
    // A font's grid is the shortest way to a picture.
    let cx = Context::new(Rc::new(InMemory::default().with("it", file)), &ManifestSpelling);
    let manifest = "[fonts.a]\nsource = 'it'\ncell = [1, 1]\norder = 'x'";
    _ = Specimen::open_in(cx, Path::new(""), manifest);
});
