//! A generated part of a page of the manual. The tests of `lcd-tools` include this file too.

use std::path::Path;
use std::{env, fs};

/// Compares the part of `page` between the markers of `name` with `expected`.
pub fn check(page: &str, name: &str, expected: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs").join(page);
    let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let (start, end) = (format!("<!-- generated: {name} -->\n"), "<!-- end -->");
    let (before, rest) = text.split_once(&start).unwrap();
    let (found, after) = rest.split_once(end).unwrap();
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, [before, &start, expected, end, after].concat()).unwrap();
    } else {
        assert_eq!(found, expected, "docs/{page} is out of date: run this with UPDATE_DOCS=1");
    }
}
