//! Style sheets, with the custom properties and `:root` that the renderer's own reader stops at.

use resvg::usvg::roxmltree::{Document, Node};
use simplecss::{AttributeOperator, Element, PseudoClass, Selector};

/// Stands for `:root`, and is as specific.
const ROOT_ATTRIBUTE: &str = "lcd-root";

#[derive(Clone, Copy, Debug)]
pub(super) struct Declaration<'a> {
    pub name: &'a str,
    pub value: &'a str,
    pub is_important: bool,
}

/// The text of all the style sheets of a drawing.
pub(super) fn sheet_text(document: &Document<'_>) -> String {
    let is_css = |node: &Node<'_, '_>| node.attribute("type").is_none_or(|kind| kind == "text/css");
    let sheets = document.descendants().filter(|node| node.has_tag_name("style")).filter(is_css);
    let text: String =
        sheets.flat_map(|sheet| sheet.children()).filter_map(|it| it.text()).collect();
    without_comments(&text).replace(":root", &format!("[{ROOT_ATTRIBUTE}]"))
}

/// The start of the first `calc()` or other sum in a drawing. The renderer works none out.
pub(super) fn first_sum(document: &Document<'_>) -> Option<String> {
    const FUNCTIONS: [&str; 4] = ["calc(", "clamp(", "min(", "max("];
    let sum_in = |text: &str| {
        let is_whole_name =
            |&at: &usize| !text[..at].ends_with(|it: char| it.is_alphabetic() || it == '.');
        let mut starts =
            FUNCTIONS.iter().flat_map(|name| text.match_indices(name)).map(|(at, _)| at);
        let sum = text[starts.find(is_whole_name)?..].chars();
        Some(sum.take_while(|it| !matches!(it, ';' | '}' | '\n')).take(60).collect())
    };
    let attributes = document.descendants().flat_map(|node| node.attributes());
    let mut values = attributes.map(|it| it.value()).filter(|it| it.contains('('));
    values.find_map(&sum_in).or_else(|| sum_in(&sheet_text(document)))
}

pub(super) fn without_comments(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, comment)) = text.split_once("/*") {
        plain.push_str(before);
        text = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    plain + text
}

/// Rules, the least specific first. At-rules such as `@media` are left out.
pub(super) struct Sheet<'a>(Vec<(Selector<'a>, &'a str)>);

impl<'a> Sheet<'a> {
    pub fn parse(mut text: &'a str) -> Self {
        let mut rules = Vec::new();
        while let Some((prelude, rest)) = split(text, b'{') {
            let (block, after) = split(rest, b'}').unwrap_or((rest, ""));
            let selectors = pieces(prelude, b';').last().filter(|it| !it.starts_with('@'));
            let selectors = pieces(selectors.unwrap_or_default(), b',').filter_map(Selector::parse);
            rules.extend(selectors.map(|selector| (selector, block)));
            text = after;
        }
        rules.sort_by_cached_key(|(selector, _)| selector.specificity());
        Self(rules)
    }

    /// The number of rules.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The blocks of declarations that apply to `element`, the weakest first.
    pub fn blocks(&self, element: Node<'_, '_>) -> Vec<&'a str> {
        let matching = self.0.iter().filter(|(selector, _)| selector.matches(&Styled(element)));
        matching.map(|&(_, block)| block).collect()
    }
}

pub(super) fn declarations(block: &str) -> impl Iterator<Item = Declaration<'_>> {
    pieces(block, b';').filter_map(|declaration| {
        let (name, value) = declaration.split_once(':')?;
        let important = value.rsplit_once('!').filter(|(_, word)| word.trim() == "important");
        let value = important.map_or(value, |(value, _)| value).trim();
        Some(Declaration { name: name.trim(), value, is_important: important.is_some() })
    })
}

fn pieces(text: &str, separator: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let parts = split(text, separator);
        rest = parts.map(|(_, after)| after);
        Some(parts.map_or(text, |(piece, _)| piece).trim())
    })
}

/// At the first `separator` that is outside all brackets and quotes.
pub(super) fn split(text: &str, separator: u8) -> Option<(&str, &str)> {
    let (bytes, mut at, mut depth, mut quote) = (text.as_bytes(), 0, 0_usize, None);
    while at < bytes.len() {
        match (bytes[at], quote) {
            (b'\\', _) => at += 1,
            (byte, Some(open)) if byte == open => quote = None,
            (_, Some(_)) => {}
            (byte, None) if byte == separator && depth == 0 => {
                return Some((&text[..at], &text[at + 1..]));
            }
            (byte @ (b'"' | b'\''), None) => quote = Some(byte),
            (b'(' | b'[' | b'{', None) => depth += 1,
            (b')' | b']' | b'}', None) => depth = depth.saturating_sub(1),
            _ => {}
        }
        at += 1;
    }
    None
}

struct Styled<'a, 'input>(Node<'a, 'input>);

impl Element for Styled<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.0.parent_element().map(Self)
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(Self)
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        match name {
            ROOT_ATTRIBUTE => self.0.parent_element().is_none(),
            _ => self.0.attribute(name).is_some_and(|value| operator.matches(value)),
        }
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.0.prev_sibling_element().is_none()
    }
}
