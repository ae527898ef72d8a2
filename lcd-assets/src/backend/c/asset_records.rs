//! The record that each kind of asset has in flash.

use lcd_runtime::format::{Area, STRIP_BIAS};
use lcd_target::refers_back;

use super::names::word;
use super::record::Record;
use super::unit::Unit;
use crate::ir::state::entries;
use crate::ir::{Asset, CharacterMap, Coverage, Data, Ground, Padding};
use crate::style::{Direction, Ink};

/// Whether an asset comes with the panel, or from the manifest.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Panel,
    Manifest,
}

/// Puts an asset in flash, and gives the runtime's first arguments for it.
pub(super) fn describe(unit: &mut Unit<'_>, owner: Owner, asset: &Asset) -> String {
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
