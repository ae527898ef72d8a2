//! Vector drawings.

use std::io::Write;

use super::{NEGATIVE, Setup, assert_says, dots};
use crate::Bitmap;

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

/// A drawing of 24 units a side, as icon sets have them.
fn icon(body: &str) -> Setup {
    Setup::of(format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='#000'>{body}</svg>"
    ))
}

/// How many groups of driven dots there are that touch, if only at corners.
fn pieces(picture: &Bitmap) -> usize {
    let (mut rest, mut count) = (picture.clone(), 0);
    while let Some(index) = rest.dots().iter().position(|&dot| dot) {
        let mut open = vec![(index % rest.width(), index / rest.width())];
        while let Some((x, y)) = open.pop() {
            if rest.get(x, y) {
                rest.set(x, y, false);
                open.extend(
                    (0..9).map(|it| ((x + it % 3).wrapping_sub(1), (y + it / 3).wrapping_sub(1))),
                );
            }
        }
        count += 1;
    }
    count
}

#[test]
fn a_thin_line_gets_the_dots_that_it_runs_through_or_between() {
    let (through, between) = (["......", ".####.", "......"], [".####.", ".####.", "......"]);
    let top = |body: &str, keys: &str| {
        icon(body).picture(&format!("size = '6x6'\n{keys}")).window(0, 0, 6, 3)
    };
    for width in ["1", "0.3", "0.01"] {
        assert_eq!(top(&format!("<path d='M4 6h16' stroke-width='{width}'/>"), ""), dots(&through));
    }
    assert_eq!(top("<path d='M4 4h16' stroke-width='3'/>", ""), dots(&between));
    assert_eq!(top("<path d='M4 5h16v1H4z' fill='#000' stroke='none'/>", ""), dots(&through));
    assert_eq!(top("<path d='M4 6h16' opacity='0.3'/>", ""), dots(&["......"; 3]));
    assert_eq!(top("<path d='M4 6h16'/>", "threshold = 250"), dots(&through));
    // Lines that are two dots apart keep their gap.
    assert_eq!(
        top("<path d='M4 4h16M4 12h16' stroke-width='3'/>", ""),
        dots(&[".####.", "......", "......"])
    );
}

#[test]
fn a_thin_line_stays_on_any_ground_and_in_an_animation() {
    let line = dots(&["......", ".####.", "......"]);
    let on = |ground, ink| {
        format!(
            "<path d='M0 0h24v24H0z' stroke='none' fill='{ground}'/><path d='M4 6h16' stroke='{ink}'/>"
        )
    };
    assert_eq!(icon(&on("#fff", "#00f")).picture("size = '6x6'").window(0, 0, 6, 3), line);
    assert_eq!(
        icon(&on("#000", "#fff")).on(NEGATIVE).picture("size = '6x6'").window(0, 0, 6, 3),
        line
    );
    assert_eq!(icon("<path d='M4 6h16'/>").frames("size = '6x6'").0[0].window(0, 0, 6, 3), line);
}

#[test]
fn thin_lines_curves_and_dots_are_unbroken_at_any_size() {
    let mut random = fastrand::Rng::with_seed(8);
    for round in 0..150 {
        let [a, b, c, d] = [(); 4].map(|()| f32::from(random.u8(20..220)) / 10.0);
        let shape = match round % 3 {
            0 => format!("path d='M2 {a}L22 {b}'"),
            1 => format!("path d='M{a} 2Q{b} {c} {d} 22'"),
            _ => format!(
                "circle cx='{}' cy='{}' r='{}'",
                11.0 + a / 10.0,
                11.0 + b / 10.0,
                4.0 + c / 4.0
            ),
        };
        let (width, side) = (f32::from(random.u8(1..16)) / 10.0, random.usize(8..20));
        let body = format!("<{shape} stroke-width='{width}'/>");
        let picture = icon(&body).picture(&format!("size = [{side}, {side}]"));
        assert_eq!(pieces(&picture), 1, "{body} {picture:?}");
    }
    let dot = icon("<path d='M12 16h.01' stroke-width='1.5' stroke-linecap='round'/>");
    assert_eq!(pieces(&dot.picture("size = '12x12'")), 1);
}

#[test]
fn the_tip_of_a_solid_shape_gets_no_dot() {
    let blunt = icon("<path d='M0 4h12L14.6 6L12 8H0z' fill='#000' stroke='none'/>");
    assert_eq!(blunt.picture("size = '6x6'").window(0, 1, 6, 1), dots(&["###..."]));
}

#[test]
fn a_variable_takes_its_definition_or_else_its_fallback() {
    let rect = |attributes: &str| format!("<rect width='2' height='1' {attributes}/>");
    let sheet = |rules: &str| format!("<style>{rules}</style>{}", rect("class='a' id='b'"));
    for body in [
        rect("fill='var(--a, #000)'"),
        rect("fill='var( --a , var(--b, rgb(0, 0, 0)) )'"),
        rect("style='fill: var(--a, #000)' fill='none'"),
        rect("style='--a: red; fill: var(--a, none)'"),
        rect("style='--unused: 1; fill: red' fill='none'"),
        "<rect fill='red' style='--w: 2' width='var(--w)' height='1'/>".to_owned(),
        format!(
            "<g style='--a: none'><g style='--b: red; --a: var(--b)'>{}</g></g>",
            rect("fill='var(--a)'")
        ),
        rect("style='--a: var(--a); fill: var(--a, red)'"),
        sheet(".a { fill: var(--a, red) }"),
        sheet("/* } */ :root { --a: red } rect, g { fill: var(--a, none); }"),
        sheet("#b { --a: red } .a { --a: none; fill: var(--a) }"),
        sheet(".a { --a: red !important } #b { --a: none; fill: var(--a) }"),
        sheet(
            "<![CDATA[svg { --a: red } @media (x) { svg { --a: none } } g > .a { fill: var(--a) }]]>",
        ),
        format!(
            "<symbol id='s'>{}</symbol><use href='#s' style='--a: red'/><use href='#s' x='2' style='--a: none'/>",
            rect("fill='var(--a)'")
        ),
    ] {
        let drawn = Setup::of(svg(&format!("<g fill='none'>{body}</g>")));
        assert_eq!(drawn.try_picture(""), Ok((dots(&["##..", "...."]), String::new())), "{body}");
    }
}

#[test]
fn a_variable_with_no_value_warns_until_it_has_a_fallback() {
    let drawing = |paint| {
        Setup::of(svg(&format!("<g fill='none'><path d='M0 1h4v1H0z' fill='{paint}'/></g>")))
    };
    let (_, warning) = drawing("var(--ink)").try_picture("").unwrap();
    assert_says(&warning, &["undefined-variable", "line 2", "`var(--ink, black)`"]);
    assert_eq!(
        drawing("var(--ink, black)").try_picture(""),
        Ok((dots(&["....", "####"]), String::new()))
    );
}

#[test]
fn styles_that_multiply_are_refused_and_jumbled_ones_never_panic() {
    let doubling: String =
        (1..15).map(|n| format!("--v{n}: {};", format!("var(--v{})", n - 1).repeat(9))).collect();
    let rules = format!("<style>{}</style>{}", "a{b:c}".repeat(5000), "<g/>".repeat(5000));
    for body in [format!("<g style='--v0: 1; {doubling}'><g fill='var(--v14)'/></g>"), rules] {
        assert_says(&Setup::of(svg(&body)).error(""), &["too complex"]);
    }
    let pieces: Vec<_> =
        "var( ) ( --a --a: , ; { } : fill: red rect :root \\ é \" /* */ ! @ [".split(' ').collect();
    let (mut random, mut setup) = (fastrand::Rng::with_seed(9), Setup::new());
    for _ in 0..500 {
        let jumble: String = (0..12).map(|_| pieces[random.usize(..pieces.len())]).collect();
        setup = setup.with(
            "input",
            svg(&format!("<style>{jumble}</style><rect style='{jumble}' x='{jumble}'/>")),
        );
        assert!(setup.try_picture("").is_ok(), "{jumble}");
    }
}

#[test]
fn a_sum_warns_until_its_result_is_written() {
    let drawing = |width: &str| {
        let style = format!("--w: 1px; --unused: calc(1); stroke: red; stroke-width: {width}");
        Setup::of(svg(&format!("<path d='M1 0v2' style='{style}'/>"))).try_picture("").unwrap()
    };
    assert_says(&drawing("calc(var(--w)*2)").1, &["uncomputed-value", "`calc(1px*2)`"]);
    assert_eq!(drawing("2px"), (dots(&["##..", "##.."]), String::new()));
    let sheet = svg(&format!("<style>rect {{ opacity: max(1, 0) }}</style>{CORNER}"));
    assert_says(&Setup::of(sheet).try_picture("").unwrap().1, &["max(1, 0)"]);
}

#[test]
fn of_two_colours_one_is_driven_and_as_one_colour_both_are() {
    let drawing =
        |fill| Setup::of(svg(&format!("{CORNER}<rect y='1' width='1' height='1' fill='{fill}'/>")));
    assert_eq!(drawing("#000").on(NEGATIVE).picture(""), dots(&["##..", "...."]));
    assert_eq!(drawing("#fc0").on(NEGATIVE).picture(""), dots(&["##..", "#..."]));
}
