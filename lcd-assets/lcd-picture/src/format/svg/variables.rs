//! CSS variables, which the renderer does not know. The drawing is written anew with each element's
//! style worked out.

use std::collections::HashMap;
use std::fmt::Write;
use std::rc::Rc;

use resvg::usvg::roxmltree::{Document, Node};
use simplecss::DeclarationTokenizer;

use super::css::{self, Declaration, Sheet};
use super::markup::{MAX_BYTES, MAX_DEPTH};
use super::too_complex;
use crate::format::Fault;

const SVG: &str = "http://www.w3.org/2000/svg";
const XLINK: &str = "http://www.w3.org/1999/xlink";

/// How deeply variables may refer to others. One that refers to itself ends here too.
const MAX_NESTING: usize = 16;

/// The most bytes of style to go through, and how many bytes looking up a variable counts for.
const MAX_WORK: usize = 2 * MAX_BYTES;
const VARIABLE_WORK: usize = 16;

/// A drawing with no variables left.
pub(super) struct Resolved {
    pub text: String,
    /// The first variable that has neither a value nor a fallback, and its line.
    pub undefined: Option<(String, u32)>,
}

/// `None` if the drawing has no variables.
pub(super) fn resolve(document: &Document<'_>) -> Result<Option<Resolved>, Fault> {
    let (source, sheet) = (document.input_text(), css::sheet_text(document));
    let is_custom = |block| css::declarations(block).any(|it| it.name.starts_with("--"));
    let mut styles = document.descendants().filter_map(|node| node.attribute("style"));
    let defines =
        sheet.contains("--") || styles.any(|style| style.contains("--") && is_custom(style));
    if !defines && !source.contains("var(") {
        return Ok(None);
    }
    let mut by_id = HashMap::new();
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            by_id.entry(id).or_insert(node);
        }
    }
    let sheet = Sheet::parse(&sheet);
    let mut writer =
        Writer { sheet, by_id, text: String::new(), copies: 0, work: 0, undefined: None };
    writer
        .element(document.root_element(), &Rc::default(), Placing::Original, 0)
        .ok_or_else(too_complex)?;
    let undefined = writer.undefined.map(|(name, at)| (name, document.text_pos_at(at).row));
    Ok(Some(Resolved { text: writer.text, undefined }))
}

/// The variables that an element defines, and those of the elements around it.
#[derive(Default)]
struct Scope {
    values: HashMap<String, String>,
    outer: Option<Rc<Scope>>,
}

/// What `use` shows inherits its variables from there, so each gets a copy of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Placing {
    Original,
    /// The top of the copy of this number.
    Copy(usize),
    InCopy,
}

struct Writer<'a> {
    sheet: Sheet<'a>,
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    text: String,
    copies: usize,
    /// The bytes of style that have been gone through.
    work: usize,
    /// A name, and the offset of the element that uses it.
    undefined: Option<(String, usize)>,
}

impl<'a> Writer<'a> {
    /// `None` past a limit.
    fn element(
        &mut self,
        node: Node<'a, 'a>,
        outer: &Rc<Scope>,
        placing: Placing,
        depth: usize,
    ) -> Option<()> {
        let name = node.tag_name();
        if name.name() == "style" || name.namespace().is_some_and(|space| space != SVG) {
            return Some(());
        }
        let inline = css::without_comments(node.attribute("style").unwrap_or_default());
        let blocks = [self.sheet.blocks(node), vec![&inline]].concat();
        self.work += blocks.iter().map(|block| block.len()).sum::<usize>();
        let mut style: Vec<_> = blocks.into_iter().flat_map(css::declarations).collect();
        style.sort_by_key(|declaration| declaration.is_important);
        let (custom, style): (Vec<_>, Vec<_>) =
            style.iter().partition(|it| it.name.starts_with("--"));
        let values =
            custom.iter().map(|it: &Declaration<'_>| (it.name.to_owned(), it.value.to_owned()));
        let scope = match custom.is_empty() {
            true => outer.clone(),
            false => Rc::new(Scope { values: values.collect(), outer: Some(outer.clone()) }),
        };

        let copy = self.used_by(node).map(|target| (target, self.copies));
        self.copies += 1;
        _ = write!(self.text, "<{}", name.name());
        if depth == 0 {
            self.attribute("xmlns", SVG);
        }
        if let Placing::Copy(number) = placing {
            self.attribute("id", &copy_id(number));
        }
        match copy {
            Some((_, number)) => self.attribute("href", &format!("#{}", copy_id(number))),
            None => link(node).into_iter().for_each(|link| self.attribute("href", link)),
        }
        let is_template = placing == Placing::Original && node.ancestors().any(is_template);
        let undefined = self.undefined.clone();
        self.properties(node, &style, &scope, placing);
        if is_template {
            self.undefined = undefined;
        }
        self.text.push('>');
        if depth > MAX_DEPTH || self.text.len() > MAX_BYTES || self.work > MAX_WORK {
            return None;
        }
        for child in node.children().filter(Node::is_element) {
            let placing = if placing == Placing::Original { placing } else { Placing::InCopy };
            self.element(child, &scope, placing, depth + 1)?;
        }
        _ = write!(self.text, "</{}>", name.name());
        if let Some((target, number)) = copy {
            self.text.push_str("<defs>");
            self.element(target, &scope, Placing::Copy(number), depth + 2)?;
            self.text.push_str("</defs>");
        }
        Some(())
    }

    fn used_by(&self, node: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
        let id = link(node).filter(|_| node.has_tag_name("use"))?.strip_prefix('#')?;
        self.by_id.get(id).copied()
    }

    fn properties(
        &mut self,
        node: Node<'_, '_>,
        style: &[Declaration<'_>],
        scope: &Scope,
        placing: Placing,
    ) {
        for attribute in node.attributes().filter(|attribute| attribute.namespace().is_none()) {
            let name = attribute.name();
            if !matches!(name, "style" | "href") && (name != "id" || placing == Placing::Original) {
                let value = self.value(node, attribute.value(), scope);
                value.into_iter().for_each(|value| self.attribute(name, &value));
            }
        }
        let mut declarations = String::new();
        for Declaration { name, value, .. } in style {
            let value = self.value(node, value, scope).unwrap_or_else(|| "inherit".into());
            let declaration = format!("{name}:{value};");
            // The renderer would drop all that follows one which it cannot read.
            if DeclarationTokenizer::from(&*format!("{declaration}a:b")).count() == 2 {
                declarations += &declaration;
            }
        }
        if !declarations.is_empty() {
            self.attribute("style", &declarations);
        }
    }

    /// `None` leaves the property unset, as a browser does.
    fn value(&mut self, node: Node<'_, '_>, value: &str, scope: &Scope) -> Option<String> {
        let resolved = self.substitute(value, scope, 0);
        resolved.map_err(|name| _ = self.undefined.get_or_insert((name, node.range().start))).ok()
    }

    /// Fails with the name of a variable that has no value.
    fn substitute(
        &mut self,
        mut text: &str,
        scope: &Scope,
        nesting: usize,
    ) -> Result<String, String> {
        let mut result = String::new();
        while let Some((before, call)) = text.split_once("var(") {
            let (inside, after) = css::split(call, b')').unwrap_or((call, ""));
            let (name, fallback) =
                inside.split_once(',').map_or((inside, None), |(a, b)| (a, Some(b)));
            let name = name.trim();
            let mut scopes = std::iter::successors(Some(scope), |scope| scope.outer.as_deref());
            let defined = scopes.find_map(|scope| Some((scope.values.get(name)?.as_str(), scope)));
            let defined = defined.filter(|&(value, _)| value != "initial");
            let mut options = defined.into_iter().chain(fallback.map(|it| (it.trim(), scope)));
            let value = options.find_map(|(value, scope)| {
                self.work += value.len() + VARIABLE_WORK;
                let is_allowed = nesting < MAX_NESTING && self.work <= MAX_WORK;
                is_allowed.then(|| self.substitute(value, scope, nesting + 1).ok())?
            });
            result = result
                + before
                + &value.ok_or_else(|| name.chars().take(80).collect::<String>())?;
            text = after;
        }
        Ok(result + text)
    }

    fn attribute(&mut self, name: &str, value: &str) {
        let value = value.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
        _ = write!(self.text, " {name}=\"{value}\"");
    }
}

fn link<'a>(node: Node<'a, 'a>) -> Option<&'a str> {
    node.attribute("href").or(node.attribute((XLINK, "href")))
}

/// Whether `node` is drawn only through `use`, which may give it the values that it lacks.
fn is_template(node: Node<'_, '_>) -> bool {
    let is_shape = !node.has_tag_name("linearGradient") && !node.has_tag_name("radialGradient");
    node.has_tag_name("symbol")
        || is_shape && node.parent().is_some_and(|it| it.has_tag_name("defs"))
}

fn copy_id(number: usize) -> String {
    format!("lcd-copy-{number}")
}
