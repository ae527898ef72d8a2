//! Checks on an SVG file's XML: for what would not be drawn, and for what would never finish.

use std::collections::HashMap;

use resvg::usvg::roxmltree::{Document, Node, NodeId, ParsingOptions};

use super::css::{self, Sheet};
use super::too_complex;
use crate::format::Fault;

pub(super) const MAX_BYTES: usize = 4 << 20;

/// The parser and the renderer recurse, and a stack overflow cannot be caught.
pub(super) const MAX_DEPTH: usize = 64;

/// The most elements once every reference is replaced by what it refers to.
const MAX_ELEMENTS: u64 = 200_000;

/// The most times that a rule of a style sheet is tried on an element.
const MAX_MATCHES: u64 = 20_000_000;

/// Attributes of this length take about as long to read as one more element.
const BYTES_PER_ELEMENT: usize = 256;

pub(crate) fn parse(text: &str) -> Result<Document<'_>, Fault> {
    if text.len() > MAX_BYTES {
        let problem = format!("is larger than {} MiB", MAX_BYTES >> 20);
        return Err(Fault::new(problem, "that is the limit for SVG; export it as PNG"));
    }
    if depth(text) > MAX_DEPTH || !has_harmless_entities(text) {
        return Err(too_complex());
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(text.trim_start(), options).map_err(Fault::damaged)?;
    let mut expansion = Expansion::new(&document);
    let elements = expansion.count(document.root_element(), 0).ok_or_else(too_complex)?;
    if Sheet::parse(&css::sheet_text(&document)).len() as u64 * elements > MAX_MATCHES {
        return Err(too_complex());
    }
    document.descendants().try_for_each(|node| check_drawable(&document, node))?;
    Ok(document)
}

/// How deeply elements nest, found without recursion.
fn depth(text: &str) -> usize {
    let (mut rest, mut depth, mut deepest) = (text, 0_usize, 0);
    while let Some((_, tag)) = rest.split_once('<') {
        let after = |end: &str| tag.split_once(end).map_or("", |(_, rest)| rest);
        rest = match tag.as_bytes() {
            [b'!', b'-', b'-', ..] => after("-->"),
            [b'!', b'[', ..] => after("]]>"),
            [b'?', ..] => after("?>"),
            [b'!', ..] => tag,
            [b'/', ..] => {
                depth = depth.saturating_sub(1);
                tag
            }
            _ => {
                let mut quote = None;
                let end = tag.find(|character| {
                    match quote {
                        None if matches!(character, '"' | '\'') => quote = Some(character),
                        Some(open) if open == character => quote = None,
                        _ => {}
                    }
                    quote.is_none() && character == '>'
                });
                let (inside, rest) = tag.split_at(end.unwrap_or(tag.len()));
                depth += usize::from(!inside.ends_with('/'));
                deepest = deepest.max(depth);
                rest
            }
        };
    }
    deepest
}

/// Illustrator declares entities for namespaces and styles. Those are short and hold no markup.
fn has_harmless_entities(text: &str) -> bool {
    let references = text.matches('&').count();
    text.split("<!ENTITY").skip(1).all(|declaration| {
        let value = declaration.find(['"', '\'']).and_then(|start| {
            let (quote, rest) = declaration[start..].split_at(1);
            Some(rest.split_once(quote)?.0)
        });
        value.is_some_and(|value| {
            !value.contains(['<', '&']) && value.len().saturating_mul(references) <= 4 * MAX_BYTES
        })
    })
}

/// Counts the elements that references multiply into.
struct Expansion<'a> {
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    /// What style sheets refer to. Any element may use it.
    styled: Vec<&'a str>,
    counted: HashMap<NodeId, u64>,
}

impl<'a> Expansion<'a> {
    fn new(document: &'a Document<'a>) -> Self {
        let named = document.descendants().filter_map(|node| Some((node.attribute("id")?, node)));
        let mut by_id = HashMap::new();
        named.for_each(|(id, node)| _ = by_id.entry(id).or_insert(node));
        let sheets = document.descendants().filter(|node| node.has_tag_name("style"));
        let styled = sheets.filter_map(|sheet| sheet.text()).flat_map(urls).collect();
        Self { by_id, styled, counted: HashMap::new() }
    }

    /// `None` past a limit, which is also where a reference to itself ends.
    fn count(&mut self, node: Node<'a, 'a>, depth: usize) -> Option<u64> {
        if let Some(&count) = self.counted.get(&node.id()) {
            return Some(count);
        }
        if depth > MAX_DEPTH {
            return None;
        }
        let mut count = 1;
        for child in node.children().filter(Node::is_element) {
            count += self.count(child, depth + 1)?;
        }
        for attribute in node.attributes() {
            let value = attribute.value();
            count += (value.len() / BYTES_PER_ELEMENT) as u64;
            let link = value.strip_prefix('#').filter(|_| attribute.name() == "href");
            for id in link.into_iter().chain(urls(value)) {
                let Some(&target) = self.by_id.get(id) else { continue };
                let uses = if target.has_tag_name("marker") { corners(node) } else { 1 };
                count += uses * self.count(target, depth + 1)?;
            }
        }
        // Markers that a style sheet puts on the shapes of markers multiply out of sight.
        if node.has_tag_name("marker") && self.styled_markers() > 4 {
            return None;
        }
        self.counted.insert(node.id(), count);
        (count <= MAX_ELEMENTS).then_some(count)
    }

    fn styled_markers(&self) -> usize {
        let targets = self.styled.iter().filter_map(|id| self.by_id.get(id));
        targets.filter(|target| target.has_tag_name("marker")).count()
    }
}

/// The names in each `url(#name)`.
fn urls(text: &str) -> impl Iterator<Item = &str> {
    let name =
        |rest| str::split(rest, ')').next()?.trim_matches([' ', '"', '\'']).strip_prefix('#');
    text.split("url(").skip(1).filter_map(name)
}

/// At least the number of places on a shape where a marker is drawn.
fn corners(shape: Node<'_, '_>) -> u64 {
    let outline = shape.attribute("d").or(shape.attribute("points")).unwrap_or_default();
    2 + outline.len() as u64 / 4
}

fn check_drawable(document: &Document<'_>, node: Node<'_, '_>) -> Result<(), Fault> {
    let has_words = || {
        let mut texts = node.descendants().filter(Node::is_text).filter_map(|node| node.text());
        texts.any(|text| !text.trim().is_empty())
    };
    let (what, help) = match node.tag_name().name() {
        "text" | "flowRoot" | "foreignObject" if has_words() => (
            "text",
            "fonts differ between machines, so turn it into outlines (in Inkscape: Path, \
             Object to Path), or put the words on the screen as a `text` item",
        ),
        "image" | "feImage" => ("another picture", "export the drawing as PNG"),
        "use" if node.attributes().any(|a| a.name() == "href" && !a.value().starts_with('#')) => {
            ("a part of another file", "copy that part into the drawing, or export it as PNG")
        }
        _ => return Ok(()),
    };
    let is_hidden = |node: Node<'_, '_>| {
        let style = node.attribute("style").unwrap_or_default().replace(' ', "");
        node.attribute("display") == Some("none")
            || style.contains("display:none")
            || node.has_tag_name("metadata")
    };
    if node.ancestors().any(is_hidden) {
        return Ok(());
    }
    let line = document.text_pos_at(node.range().start).row;
    Err(Fault::new(format!("has {what} on line {line}, which cannot be drawn"), help))
}
