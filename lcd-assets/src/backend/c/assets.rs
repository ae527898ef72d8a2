//! A function for each asset, and the record that it hands to the runtime.

use std::collections::HashSet;

use lcd_runtime::format::{Area, STRIP_BIAS};
use lcd_target::{Takes, refers_back};

use super::names::word;
use super::record::Record;
use super::strings::{language_check, language_parameter};
use super::syntax::{Function, UNITS, by_language};
use super::unit::Unit;
use crate::ir::state::entries;
use crate::ir::{Asset, CharacterMap, Coverage, Data, Ground, Padding, Purpose};
use crate::style::{Direction, Ink};

/// Whether an asset comes with the panel, or from the manifest.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Panel,
    Manifest,
}

pub(super) fn write(unit: &mut Unit<'_>) {
    let project = unit.project;
    unit.heading("The panel");
    sizes(unit);
    project.controls.iter().for_each(|control| asset(unit, Owner::Panel, &[control]));

    unit.heading("The init, pictures, fonts, and screens that keep no values");
    let later_languages: HashSet<_> =
        project.assets.iter().flat_map(|asset| asset.translations.iter().skip(1)).collect();
    for first in project.assets.iter().filter(|asset| !later_languages.contains(&asset.name)) {
        let named = |name: &String| {
            project.assets.iter().find(|asset| asset.name == *name).unwrap_or(first)
        };
        let versions: Vec<_> =
            [first].into_iter().chain(first.translations.iter().skip(1).map(named)).collect();
        asset(unit, Owner::Manifest, &versions);
    }
}

fn sizes(unit: &mut Unit<'_>) {
    let ram = &unit.project.target.ram;
    if let Some((width, height)) = ram.graphics.as_ref().map(|graphics| graphics.view_size()) {
        unit.number("Dots across the glass, as it is viewed.", "panel_width", None, width);
        unit.number("Dots down the glass, as it is viewed.", "panel_height", None, height);
    }
    if let Some(text) = &ram.text {
        unit.number(
            "Characters in a row, in text mode.",
            "panel_columns",
            None,
            text.surface.columns,
        );
        unit.number("Rows of characters, in text mode.", "panel_rows", None, text.surface.lines);
    }
}

/// `versions` are the asset in each language, or its only one.
fn asset(unit: &mut Unit<'_>, owner: Owner, versions: &[&Asset]) {
    let first = versions[0];
    let mut arguments: Vec<String> = Vec::new();
    for (index, version) in versions.iter().enumerate() {
        let same = versions[..index]
            .iter()
            .position(|earlier| earlier.data.encode() == version.data.encode());
        arguments.push(
            same.map_or_else(|| describe(unit, owner, version), |same| arguments[same].clone()),
        );
    }

    for (index, mut function) in
        functions(owner, first, &by_language("language", &arguments)).into_iter().enumerate()
    {
        if versions.len() > 1 {
            // A program's argument is its start and its end, so that is chosen as a whole call.
            if matches!(first.data, Data::Program(_)) {
                let call = |language: usize| {
                    functions(owner, first, &arguments[language]).remove(index).body
                };
                let case = |language| format!("if (language == {language}) {}\n", call(language));
                function.body = (1..versions.len()).map(case).collect::<String>() + &call(0);
            }
            function.body.insert_str(0, &language_check(unit));
            function = function.taking_first(&language_parameter(unit));
        }
        function.sketch = first.sketch.clone().filter(|_| index == 0);
        unit.function(&function, first.place.as_ref());
    }
    numbers(unit, first);
    if let (Owner::Panel, Data::Charset(charset)) = (owner, &first.data)
        && let Some(cursor) = &charset.cursor
    {
        let record = Record::new().with("takes_position", cursor.takes == Takes::Position);
        unit.define("cursor", "panel_cursor", record.template(cursor.template.bytes()));
        let summary = "Moves the controller's own cursor to a cell. Most controllers also move it with every write.";
        let call = "lcdrt_send_cursor(&panel_cursor, column, row)";
        unit.function(
            &Function::checked(
                summary,
                "panel_cursor_at",
                &["uint16_t column", "uint16_t row"],
                call,
            ),
            None,
        );
    }
}

/// The macros that go with an asset.
fn numbers(unit: &mut Unit<'_>, asset: &Asset) {
    let name = word(&asset.name);
    let mut number = |summary: &str, name: String, value: usize| {
        _ = unit.number(summary, &name, asset.place.as_ref(), value)
    };
    match &asset.data {
        Data::Setting(setting) => {
            number(
                "Its least value.",
                format!("panel_{name}_min"),
                (*setting.range.start()).into(),
            );
            number(
                "Its greatest value.",
                format!("panel_{name}_max"),
                (*setting.range.end()).into(),
            );
        }
        Data::Sprite(sprite) => {
            number("Its width in dots.", format!("{name}_width"), sprite.width.into());
            number("Its height in dots.", format!("{name}_height"), sprite.height.into());
        }
        Data::Animation(film) => {
            number("The frames in one pass.", format!("{name}_frames"), film.frames.len() - 1)
        }
        Data::Font(font) => {
            number(
                "The rows of a line, in dots.",
                format!("{name}_height"),
                (font.ascent + font.descent).into(),
            );
            number("Those above the baseline.", format!("{name}_ascent"), font.ascent.into());
        }
        _ => {}
    }
}

/// The two functions of an item that takes a number or a text. `taker` is the runtime's function for
/// it, its record and its state.
pub(super) fn value_functions(
    summary: &str,
    [number, text]: [String; 2],
    taker: &str,
    least_digits: u8,
) -> Vec<Function> {
    vec![
        Function::checked(
            format!(
                "{summary}\n\nThe number is `units` with so many `decimals`: 235 and 1 show 23.5."
            ),
            number,
            &[UNITS, "uint8_t decimals"],
            format!("lcdrt_give_number({taker}, units, decimals, {})", least_digits.max(1)),
        ),
        Function::checked(
            "The same for a text in UTF-8.",
            text,
            &["const char *text"],
            format!("lcdrt_give_text({taker}, text)"),
        ),
    ]
}

/// `argument` is what [`describe`] gave.
fn functions(owner: Owner, asset: &Asset, argument: &str) -> Vec<Function> {
    let own = word(&asset.name);
    // The function takes the language, so that sentence of a translated asset does not hold here.
    let summary = asset.summary.split(Asset::LANGUAGE_NOTE).next().unwrap_or_default();
    let name = |verb: &str| format!("{}_{own}", if owner == Owner::Panel { "panel" } else { verb });
    let one = |verb: &str, parameters: &[&str], more: &str, sender: &str| {
        let names = parameters.iter().filter_map(|parameter| parameter.rsplit([' ', '*']).next());
        let arguments: Vec<_> = [argument].into_iter().chain(names).collect();
        let call = format!("lcdrt_send_{sender}({})", arguments.join(", "));
        Function::checked(format!("{summary}{more}"), name(verb), parameters, call)
    };
    let value = |sender: &str, least_digits| {
        let taker = format!("lcdrt_send_{sender}, {argument}, NULL");
        value_functions(summary, [name("set"), name("print")], &taker, least_digits)
    };
    const POSITION: &str =
        "\n\nIts top left dot must start a byte of the display's RAM, and whole bytes are written.";
    match &asset.data {
        Data::Program(program) => {
            let sender = if program.coverage == Coverage::Whole { "program" } else { "patch" };
            vec![match program.purpose {
                Purpose::Init => Function { name: "init".into(), ..one("", &[], "", sender) },
                Purpose::GlyphSet => one("load", &[], "", sender),
                _ => one("show", &[], "", sender),
            }]
        }
        Data::Setting(_) => vec![one("set", &["uint16_t value"], "", "setting")],
        Data::Sprite(_) => vec![one("place", &["uint16_t x", "uint16_t y"], POSITION, "sprite")],
        Data::Animation(_) => {
            let more = "\n\nEach call sends the next frame, and the first again after the last. Wait `playhead->delay_ms` between them.";
            vec![one("play", &["lcd_playhead *playhead"], more, "frame")]
        }
        Data::Font(_) => {
            let parameters = [
                "uint16_t x",
                "uint16_t y",
                "const char *text",
                "uint16_t least_width",
                "lcd_ink ink",
            ];
            let more = format!("{POSITION} What the text leaves of `least_width` dots is blanked.");
            let measure = format!("return lcdrt_text_width({argument}, text);");
            vec![
                one("write", &parameters, &more, "text"),
                Function::new(
                    "The dots across a text in that font.",
                    "uint16_t",
                    name("measure"),
                    &["const char *text"],
                    measure,
                ),
            ]
        }
        Data::Field(field) => value("field", field.least_digits),
        Data::CellField(_) => value("cell_field", 1),
        Data::CellNumber(number) => value("cell_number", number.least_digits),
        Data::Bar(_) => vec![one("set", &["uint16_t value"], "", "bar")],
        Data::CellBar(_) => vec![one("set", &["uint16_t value"], "", "cell_bar")],
        Data::Choice(_) => vec![one("set", &["uint16_t index"], "", "option")],
        Data::Charset(_) => {
            let parameters =
                ["uint16_t column", "uint16_t row", "const char *text", "uint16_t least_cells"];
            let function = one(
                "write",
                &parameters,
                "\n\nWhat the text leaves of `least_cells` cells is blanked.",
                "cell_text",
            );
            vec![if owner == Owner::Panel {
                Function { name: "panel_write".into(), ..function }
            } else {
                function
            }]
        }
    }
}

/// Puts an asset in flash, and gives the runtime's first arguments for it.
fn describe(unit: &mut Unit<'_>, owner: Owner, asset: &Asset) -> String {
    let (kind, header, record) = match &asset.data {
        Data::Program(program) => {
            unit.include("program.h");
            let course =
                if refers_back(&program.bytes) { "LCDRT_REFERS_BACK" } else { "LCDRT_STRAIGHT" };
            return format!("{}, {course}", unit.span(&word(&asset.name), &program.bytes));
        }
        Data::Setting(setting) => {
            let record = Record::new()
                .with("least", setting.range.start())
                .with("most", setting.range.end());
            let record = record
                .with("base", setting.base)
                .with("step", setting.step)
                .with("chips", setting.chips);
            ("setting", "setting.h", record.template(setting.template.bytes()))
        }
        Data::Sprite(sprite) => {
            let record = Record::new().with("width", sprite.width).with("height", sprite.height);
            ("sprite", "sprite.h", record.bytes("bytes", &*sprite.bytes))
        }
        Data::Animation(film) => {
            let record = Record::new()
                .with("frame_count", film.frames.len() - 1)
                .with("replaces_screen", film.coverage == Coverage::Whole)
                .bytes("frames", film.frame_table());
            ("animation", "animation.h", record.bytes("programs", &*film.programs))
        }
        Data::Font(font) => {
            let record = Record::new().with("ascent", font.ascent).with("descent", font.descent);
            (
                "font",
                "dots/font.h",
                record.characters(&font.characters).bytes("glyphs", &*font.glyphs),
            )
        }
        Data::Field(field) => {
            unit.demands.take_values(field.length.into());
            let strips =
                Record::new().dot("columns", field.strips.columns).dot("lines", field.strips.lines);
            let record = Record::new()
                .nested("ground", ground(&field.ground))
                .with("origin", field.strips.origin.wrapping_sub(STRIP_BIAS) as i16)
                .dot("width", field.width)
                .with("length", field.length)
                .with("align", field.align.halves_before())
                .characters(&field.characters);
            (
                "field",
                "dots/field.h",
                record.nested("strips", strips.bytes("bytes", &*field.strips.bytes)),
            )
        }
        Data::Bar(bar) => {
            let record = Record::new()
                .nested("ground", ground(&bar.ground))
                .edges(
                    "whole",
                    edges(Area::new(bar.full.x, bar.full.y, bar.full.width, bar.full.height)),
                )
                .with("is_vertical", bar.direction.is_vertical())
                .with("is_reversed", bar.direction.is_reversed());
            ("bar", "dots/bar.h", record.with("max", bar.max))
        }
        Data::Choice(choice) => {
            let record = Record::new()
                .with("option_count", choice.options.len())
                .bytes("offsets", choice.offsets());
            ("choice", "choice.h", record.bytes("programs", choice.programs()))
        }
        Data::CellField(field) => {
            unit.demands.take_values(field.length.into());
            let form = cell_form(field.length, field.padding, field.fill, &field.characters);
            let record = Record::new()
                .dot("column", field.column)
                .dot("row", field.row)
                .nested("form", form);
            (
                "cell_field",
                "cells/field.h",
                record.with("before", field.first_code).with("after", field.last_code),
            )
        }
        Data::CellBar(bar) => {
            let Area { column, line, columns, lines } = bar.area;
            let scale =
                cell_scale(columns * lines, bar.direction, bar.max, &bar.codes, &bar.uploads);
            let record = Record::new()
                .dot("column", column)
                .dot("row", line)
                .dot("columns", columns)
                .dot("rows", lines);
            ("cell_bar", "cells/bar.h", record.nested("scale", scale))
        }
        Data::CellNumber(number) => {
            unit.demands.take_values(2 * usize::from(number.length));
            let record = Record::new().dot("column", number.column).dot("row", number.row);
            (
                "cell_number",
                "cells/digits.h",
                record.nested("digits", digits(number.length, &number.shapes)),
            )
        }
        Data::Charset(charset) => {
            let record =
                Record::new().with("blank", charset.blank).with("replacement", charset.replacement);
            ("charset", "cells/charset.h", record.characters(&charset.characters))
        }
    };
    let holder = if owner == Owner::Panel { "control" } else { "asset" };
    let name = format!("{holder}_{}", crate::name::constant_name(&asset.name).to_lowercase());
    unit.include(header);
    unit.define(kind, &name, record);
    format!("&{name}")
}

fn edges(Area { column, line, columns, lines }: Area) -> [i32; 4] {
    [column, line, column + columns, line + lines].map(i32::from)
}

fn ground(ground: &Ground) -> Record {
    Record::new()
        .edges("area", edges(ground.area))
        .with("column_step", ground.column_step)
        .dot("line_step", ground.line_step)
        .with("inversion", if ground.ink == Ink::Clears { "0xFF" } else { "0" })
        .bytes("bytes", &*ground.bytes)
}

/// An `lcdrt_cell_form`.
pub(super) fn cell_form(
    length: u8,
    padding: Padding,
    fill: u8,
    characters: &CharacterMap,
) -> Record {
    Record::new()
        .with("length", length)
        .with("align", padding.code())
        .with("fill", fill)
        .characters(characters)
        .with("minus", characters.get('-').unwrap_or(u16::MAX))
}

/// An `lcdrt_cell_scale`.
pub(super) fn cell_scale(
    cells: u16,
    direction: Direction,
    max: u16,
    codes: &[u8],
    uploads: &[Vec<u8>],
) -> Record {
    Record::new()
        .dot("cells", cells)
        .with("is_reversed", direction.is_reversed())
        .with("max", max)
        .with("steps", codes.len() - 1)
        .bytes("codes", codes)
        .table("uploads", entries(uploads))
}

/// An `lcdrt_digits`.
pub(super) fn digits(length: u8, shapes: &[u8]) -> Record {
    Record::new().with("length", length).bytes("shapes", shapes)
}
