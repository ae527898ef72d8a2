//! Vector drawings.

use std::io::Write;

use super::{NEGATIVE, Setup, assert_says, dots};

fn svg(body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 2'>\n{body}</svg>")
}

const CORNER: &str = "<rect width='2' height='1' fill='#fc0'/>";

#[test]
fn a_drawing_of_one_colour_is_a_stencil_plain_or_compressed() {
    let text = format!("\u{FEFF}\n<?xml version='1.0'?>\n<!-- <g> -->{}", svg(CORNER));
    let mut compressed = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    compressed.write_all(text.as_bytes()).unwrap();
    for file in [text.into_bytes(), compressed.finish().unwrap()] {
        assert_eq!(Setup::of(file).picture(""), dots(&["##..", "...."]));
    }
    let on_white = svg("<rect width='4' height='2' fill='white'/><rect width='1' height='1'/>");
    assert_eq!(Setup::of(on_white).on(NEGATIVE).picture(""), dots(&[".###", "####"]));
}

#[test]
fn a_drawing_is_made_at_the_size_at_which_it_is_shown() {
    let hairline = Setup::of(svg("<rect x='0.5' width='0.5' height='2'/>"));
    assert_eq!(hairline.picture("size = '8x1'"), dots(&[".#......"]));
    assert_eq!(hairline.picture("size = '8x1'\nrotate = 180"), dots(&["......#."]));
    let vast = svg(CORNER).replace("viewBox", "width='4000000' height='2000000' viewBox");
    assert_eq!(Setup::of(&vast).picture("size = '2x2'"), dots(&["#.", ".."]));
    assert_says(&Setup::of(&vast).error(""), &["too large"]);
}

#[test]
fn what_would_go_missing_is_an_error_unless_it_is_hidden() {
    let error = |body| Setup::of(svg(body)).error("");
    assert_says(&error("<text><tspan>ACME</tspan></text>"), &["text on line 2", "outlines"]);
    assert_says(&error("<image href='other.png'/>"), &["another picture"]);
    assert_says(&error("<use href='other.svg#a'/>"), &["another file"]);
    let hidden = format!("{CORNER}<text> </text><g style='display: none'><text>x</text></g>");
    assert_eq!(Setup::of(svg(&hidden)).picture(""), dots(&["##..", "...."]));
}

#[test]
fn drawings_that_would_exhaust_time_memory_or_stack_are_refused() {
    let levels = |level: fn(u32) -> String| (1..25).map(level).collect::<String>();
    let bodies = [
        "<g>".repeat(50_000) + &"</g>".repeat(50_000),
        levels(|n| format!("<g id='a{n}'><use href='#a{0}'/><use href='#a{0}'/></g>", n - 1)),
        levels(|n| {
            let shape = format!("<path d='M0 0h1v1h1v1' marker-mid='url(#m{})'/>", n - 1);
            format!("<marker id='m{n}'>{shape}</marker>")
        }),
        "<g id='a'><use href='#a'/></g>".to_owned(),
        "<pattern id='p' width='60000' height='60000' patternUnits='userSpaceOnUse'>\
         <rect width='9' height='9'/></pattern><rect width='4' height='2' fill='url(#p)'/>"
            .to_owned(),
        "<path d='M0 1H4' stroke='red' stroke-dasharray='0.00001'/>".repeat(9),
    ];
    for body in bodies {
        assert_says(&Setup::of(svg(&body)).error(""), &["input` is too complex"]);
    }
    let entities = "<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>";
    assert_says(&Setup::of(entities.to_owned() + &svg("")).error(""), &["too complex"]);
    assert_says(&Setup::of(&svg(CORNER)[..70]).error(""), &["input` is damaged"]);
}

#[test]
fn the_deepest_drawing_that_is_allowed_is_drawn() {
    let nested = "<g opacity='0.999'>".repeat(62) + CORNER + &"</g>".repeat(62);
    assert_eq!(Setup::of(svg(&nested)).picture(""), dots(&["##..", "...."]));
}
