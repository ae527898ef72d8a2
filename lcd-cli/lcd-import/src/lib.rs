//! Reads the init of a display from a vendor's C, C++, Arduino or Python source.
//!
//! The source is parsed and run. Functions that reach the hardware are known by their names, and
//! what cannot be known without guessing is an [`Error`] at its line, never a skipped byte.
//!
//! ```
//! let text = lcd_import::decode(b"void oled_init(void) { delay_ms(5); oled_cmd(0xAE | 1); }");
//! assert!(lcd_import::is_source(&text));
//! let import = lcd_import::read(&text, "ssd1306").unwrap();
//! assert_eq!(import.to_trace().to_string(), "W 5000\nC AF\n");
//! assert_eq!(&text[import.span(1).unwrap()], "0xAE | 1");
//! ```

mod detect;
mod encoding;
mod error;
mod family;
mod limits;
mod names;
mod run;
mod syntax;

use std::ops::Range;

use lcd_sim::{Trace, Transfer};

pub use detect::is_source;
pub use encoding::decode;
pub use error::Error;
use error::Span;
use family::Family;
pub use limits::MAX_TEXT_LEN;

/// What an init sends, and where the source says so.
#[derive(Clone, Debug)]
pub struct Import {
    transfers: Vec<Transfer>,
    spans: Vec<Span>,
    function: Option<String>,
}

impl Import {
    /// The transfers, in order. At least one is a write.
    pub fn transfers(&self) -> &[Transfer] {
        &self.transfers
    }

    /// The bytes of the text where a transfer was written: its entry in a table, if it has one.
    pub fn span(&self, transfer: usize) -> Option<Range<usize>> {
        self.spans.get(transfer).map(|span| span.range())
    }

    /// The function that was taken for the init, or `None` for statements outside any function.
    pub fn function(&self) -> Option<&str> {
        self.function.as_deref()
    }

    /// The transfers as a trace, which displays in trace notation.
    pub fn to_trace(&self) -> Trace {
        self.transfers.iter().copied().collect()
    }
}

/// Reads the init in `text`, which is C, C++ or Python.
///
/// `controller` is the name that `lcd-sim` has for its model, such as `"hd44780"`. It gives the
/// polarity of the select line and the framing of serial buses.
///
/// # Errors
///
/// All that could not be known, in the order met: at least one error, and at most 20.
pub fn read(text: &str, controller: &str) -> Result<Import, Vec<Error>> {
    if text.len() > MAX_TEXT_LEN {
        let problem = format!("the source is {} bytes long, over the limit of 4 MiB", text.len());
        return Err(vec![Error::new(Span::default(), problem, limits::SHORTEN)]);
    }
    let program = syntax::parse(text, detect::language(text)).map_err(|error| vec![error])?;
    let reading = run::run(&program, Family::of(controller))?;
    let (transfers, spans) = reading.sent.iter().map(|sent| (sent.transfer, sent.span)).unzip();
    Ok(Import { transfers, spans, function: reading.function })
}
