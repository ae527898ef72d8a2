#![no_main]

use std::rc::Rc;

use lcd_input::{Context, InMemory, ManifestSpelling, Source, Table, Value, decoder_panic};
use lcd_picture::{Animation, Destination, Memory, Packing, Picture};

const KEYS: [&str; 4] = [
    "source = 'it.h'\nfit = 'contain'",
    "source = 'it.py'\nfit = 'contain'",
    "source = 'it.h'\nsize = '8x8'\nlayout = 'rows'",
    "source = 'it.h'\nfit = 'contain'\narray = 'a.2'",
];

libfuzzer_sys::fuzz_target!(init: decoder_panic::silence(), |file: &[u8]| {
    // A file of 4 MiB is searched for damage whatever its pixels, so pixel formats are padded.
    let is_binary =
        matches!(file, [0x89 | 0xFF, ..] | [b'G', b'I', ..] | [b'B', b'M', ..] | [b'P', ..]);
    let padded = is_binary.then(|| [file, &vec![0; 4 << 20]].concat());
    let file = padded.as_deref().unwrap_or(file);
    let memory = Memory { packing: Packing::Pages, quarter_turns: 0, size: Some((16, 8)) };
    let destination = Destination { memory, ..Destination::PAPER }.with_room(16, 8);
    let files = InMemory::default().with("it.h", file).with("it.py", file);
    let cx = Context::new(Rc::new(files), &ManifestSpelling);
    let keys = Source::new("", "", KEYS[file.len() % KEYS.len()]);
    let value = Value::parse(&cx, &keys).unwrap();
    let table = Table::new(&cx, &value).unwrap();
    Picture::read(&table).unwrap().load(&cx, &destination);
    Animation::read(&table).unwrap().load(&cx, &destination, &mut drop);
});
