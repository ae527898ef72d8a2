use lcd_import::{Error, read};
use lcd_sim::Trace;

pub fn line_of(source: &str, error: &Error) -> usize {
    source[..error.span().start].matches('\n').count() + 1
}

fn listed(source: &str, errors: &[Error]) -> String {
    errors.iter().map(|error| format!("line {}: {error}\n", line_of(source, error))).collect()
}

/// `expected` is trace notation, with `|` between lines.
#[track_caller]
pub fn assert_reads(controller: &str, source: &str, expected: &str) {
    assert!(lcd_import::is_source(source));
    let import =
        read(source, controller).unwrap_or_else(|errors| panic!("{}", listed(source, &errors)));
    let expected = Trace::parse(&expected.replace('|', "\n")).unwrap();
    assert_eq!(import.to_trace().to_string(), expected.to_string());
}

/// Asserts an error on the line that ends in `!`, with `words` in its problem, and returns its help.
#[track_caller]
pub fn assert_refuses(controller: &str, source: &str, words: &str) -> String {
    let line = source.lines().position(|line| line.ends_with('!')).unwrap() + 1;
    let errors = match read(source, controller) {
        Ok(import) => panic!("read as\n{}", import.to_trace()),
        Err(errors) => errors,
    };
    let found = errors
        .iter()
        .find(|error| line_of(source, error) == line && error.problem().contains(words));
    found
        .unwrap_or_else(|| panic!("not at line {line}:\n{}", listed(source, &errors)))
        .help()
        .into()
}
