#![no_main]

use lcd_sim::Trace;

const CONTROLLERS: [&str; 5] = ["ssd1306", "hd44780", "st7920", "t6963c", "ks0108"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = lcd_import::decode(bytes);
    assert!(!(lcd_import::is_source(&text) && Trace::parse(&text).is_ok()));
    let controller = CONTROLLERS[bytes.len() % CONTROLLERS.len()];
    match lcd_import::read(&text, controller) {
        Ok(import) => {
            let is_in_text =
                |index| import.span(index).is_some_and(|span| text.get(span).is_some());
            assert!((0..import.transfers().len()).all(is_in_text));
            assert_eq!(Trace::parse(&import.to_trace().to_string()), Ok(import.to_trace()));
        }
        Err(errors) => {
            assert!(!errors.is_empty());
            assert!(errors.iter().all(|error| text.get(error.span()).is_some()));
        }
    }
});
