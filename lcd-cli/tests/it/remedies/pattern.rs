//! Picks what a line of help offers out of its words.

/// What each `*` of `pattern` stands for in `line`: as little as will do, but a `*` at the end
/// takes the rest of the line.
pub fn captures<'a>(pattern: &str, line: &'a str) -> Option<Vec<&'a str>> {
    let mut pieces = pattern.split('*');
    let (_, mut rest) = line.split_once(pieces.next()?)?;
    let mut captures = Vec::new();
    for piece in pieces {
        let (capture, after) = if piece.is_empty() { (rest, "") } else { rest.split_once(piece)? };
        captures.push(capture);
        rest = after;
    }
    Some(captures)
}

/// The items of a list such as "`a`, `b` or `c`", without their quotes.
pub fn items(list: &str) -> impl Iterator<Item = &str> {
    let list = list.strip_prefix("one of ").unwrap_or(list);
    list.split(", ").flat_map(|part| part.split(" or ")).map(|item| item.trim_matches('`'))
}
