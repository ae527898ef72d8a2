//! One HTML page that needs no other file and runs no script.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use lcd_tools::{Cost, Costs, Exhibit, Gallery, View};

use super::canvas::{Canvas, Palette, scale_for};
use super::film::clip;
use crate::failure::Outcome;
use crate::progress;

const STYLE: &str = include_str!("page.css");

pub fn page(gallery: &Gallery) -> Outcome<String> {
    let scale = scale_for(&gallery.blank);
    let sections = gallery.exhibits.iter().map(|exhibit| section(exhibit, scale));
    let sections = sections.collect::<Outcome<String>>()?;
    let (heading, costs) = (escaped(&gallery.costs.heading()), cost_table(&gallery.costs));
    Ok(format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{heading}</title>
<style>
{STYLE}</style>
</head>
<body>
<h1>{heading}</h1>
<p>Drawn by the controller's model from the bytes that the runtime sends.</p>
<main>
{sections}</main>
<h2>Costs</h2>
{costs}</body>
</html>
"#
    ))
}

fn section(exhibit: &Exhibit, scale: u32) -> Outcome<String> {
    let Cost { name, kind, .. } = &exhibit.cost;
    progress::step(name);
    let figures = exhibit.views.iter().map(|view| figure(name, view, scale));
    let figures = figures.collect::<Outcome<String>>()?;
    let parts =
        exhibit.parts.iter().map(|part| format!("<li>{}</li>\n", escaped(&part.to_string())));
    let parts = match parts.collect::<String>() {
        none if none.is_empty() => none,
        items => format!("<ul>\n{items}</ul>\n"),
    };
    let (name, cost) = (escaped(name), escaped(&exhibit.cost.figures()));
    Ok(format!(
        "<section>\n<h2>{name} <small>{kind}</small></h2>\n<p>{cost}</p>\n{figures}{parts}</section>\n"
    ))
}

fn figure(name: &str, view: &View, scale: u32) -> Outcome<String> {
    let (format, file) = match view.frames.as_slice() {
        [only] => {
            let mut palette = Palette::new();
            ("png", Canvas::of_glass(&only.glass, scale, &mut palette).to_png(&palette)?)
        }
        _ => ("gif", clip(view, scale)?),
    };
    let alt = escaped(view.text.as_deref().unwrap_or(name));
    let image =
        format!(r#"<img alt="{alt}" src="data:image/{format};base64,{}">"#, BASE64.encode(file));
    let caption =
        view.caption.iter().map(|text| format!("<figcaption>{}</figcaption>", escaped(text)));
    Ok(format!("<figure>{}{image}</figure>\n", caption.collect::<String>()))
}

fn cost_table(costs: &Costs) -> String {
    let row = |cell: &str, cells: [&str; 6]| {
        let cells = cells.map(|text| format!("<{cell}>{}</{cell}>", escaped(text)));
        format!("<tr>{}</tr>\n", cells.concat())
    };
    let mut rows = row("th", ["Asset", "Kind", "Flash bytes", "Bus writes", "Time", ""]);
    for cost in costs.listed() {
        let (flash, writes) = (cost.flash_bytes.to_string(), cost.traffic.writes.to_string());
        let (time, remark) = (cost.traffic.time(), cost.remark());
        rows += &row("td", [&cost.name, cost.kind, &flash, &writes, &time, &remark]);
    }
    let all = costs.traffic();
    let (flash, writes) = (costs.flash_bytes.to_string(), all.writes.to_string());
    rows += &row("th", ["Total", "", &flash, &writes, &all.time(), &costs.remarks()]);
    format!("<table>\n{rows}</table>\n")
}

/// Fit for both an element's content and a quoted attribute.
fn escaped(text: &str) -> String {
    let mut html = String::new();
    for character in text.chars() {
        match character {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            '\n' => html.push(' '),
            _ if character.is_control() => html.push(char::REPLACEMENT_CHARACTER),
            _ => html.push(character),
        }
    }
    html
}
