//! Tells trace notation, C and Python apart.

use lcd_sim::Trace;

use crate::syntax::Language;

/// Whether `text` is source code rather than trace notation. A trace with mistakes is still a trace.
pub fn is_source(text: &str) -> bool {
    let (mut operations, mut statements) = (0, 0);
    for line in lines_of_code(text) {
        let first_word = line.split([' ', '\t', ',']).next().unwrap_or(line);
        let is_operation = first_word.len() == 1 && "CDNWPRSMcdnwprsm".contains(first_word);
        if is_operation && !line.contains('=') {
            operations += 1;
        } else if line.contains(['(', '=', '{']) {
            statements += 1;
        }
    }
    statements > operations && Trace::parse(text).is_err()
}

pub(crate) fn language(text: &str) -> Language {
    let is_definition = |line: &str| line.starts_with("def ") && line.contains('(');
    let is_c =
        |line: &str| line.ends_with([';', '}']) && !line.contains("= {") || line.ends_with("};");
    let has_directive =
        text.lines().any(|line| line.starts_with("#include") || line.starts_with("#define"));
    let is_import = |line: &str| {
        line.starts_with("import ") || line.starts_with("from ") && line.contains(" import ")
    };
    if lines_of_code(text).any(is_definition) {
        Language::Python
    } else if has_directive || lines_of_code(text).any(is_c) && !lines_of_code(text).any(is_import)
    {
        Language::C
    } else {
        Language::Python
    }
}

/// Each line up to what may be a comment. In Python, `//` divides, which does no harm here.
fn lines_of_code(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).map(|line| {
        let line = line.trim_start_matches('\u{FEFF}').trim_start();
        let after_comment = line.strip_prefix("/*").and_then(|rest| rest.split_once("*/"));
        let line = after_comment.map_or(line, |(_, code)| code);
        let end = ["#", "//", "/*"].iter().filter_map(|mark| line.find(mark)).min();
        line[..end.unwrap_or(line.len())].trim()
    })
}
