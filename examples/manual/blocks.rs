//! Finds the blocks of Rust in a page of Markdown.

/// What stands for the block in a frame.
pub const PLACE: &str = "// BLOCK";

/// A fenced block of Rust.
pub struct Block<'a> {
    /// The line of its opening fence, from 1.
    pub line: usize,
    /// What the fence tells rustdoc, such as `rust,no_run`.
    pub attributes: &'a str,
    /// The NAME of a fence that ends in ` frame=NAME`.
    pub frame: Option<&'a str>,
    pub code: String,
}

pub fn rust_blocks(page: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut lines = page.lines().zip(1..);
    while let Some((text, line)) = lines.next() {
        let Some(fence) = text.strip_prefix("```").filter(|fence| fence.starts_with("rust")) else {
            continue;
        };
        let (attributes, frame) = match fence.split_once(" frame=") {
            Some((attributes, frame)) => (attributes, Some(frame)),
            None => (fence, None),
        };
        let inside = lines.by_ref().map(|(text, _)| text).take_while(|text| *text != "```");
        let code = inside.collect::<Vec<_>>().join("\n");
        blocks.push(Block { line, attributes, frame, code });
    }
    blocks
}
