//! The example in the manual.

use crate::support::assert_reads;

#[test]
fn the_manuals_source_gives_the_manuals_trace() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/importing.md");
    let page = std::fs::read_to_string(path).unwrap();
    let block = |fence| page.split_once(fence).unwrap().1.split_once("```").unwrap().0;
    assert_reads("ssd1306", block("```c\n"), block("```text\n"));
}
