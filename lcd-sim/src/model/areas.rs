//! Checks for controllers that keep text, bitmaps and glyphs in one external RAM.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

use crate::context::Context;
use crate::ram::Ram;
use crate::{Hardware, facts, rules};

/// The whole of a 16-bit address space.
pub(crate) const ADDRESSES: usize = 0x1_0000;

pub(crate) fn ram_size(hardware: &Hardware, default: usize) -> facts::Result<usize> {
    Ok(hardware.number("ram", 64..=ADDRESSES)?.unwrap_or(default))
}

/// The bytes of RAM that one layer or glyph shows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Area {
    pub name: &'static str,
    pub base: usize,
    pub stride: usize,
    pub columns: usize,
    pub rows: usize,
    /// The transfer that put it there.
    pub at: Option<usize>,
}

impl Area {
    pub fn glyph(base: usize, height: usize, at: Option<usize>) -> Self {
        Self { name: "a user glyph", base, stride: 1, columns: 1, rows: height, at }
    }

    pub fn len(&self) -> usize {
        (self.stride * self.rows.saturating_sub(1) + self.columns).max(1)
    }

    pub fn address(&self, column: usize, row: usize) -> usize {
        self.base + row * self.stride + column
    }

    pub fn addresses(self) -> impl Iterator<Item = usize> {
        (0..self.rows).flat_map(move |row| self.address(0, row)..self.address(self.columns, row))
    }

    pub fn contains(&self, address: usize, ram_size: usize) -> bool {
        (address % ram_size + ram_size - self.base % ram_size) % ram_size < self.len()
    }

    /// Each code in the area that `wanted` picks, with the transfer that wrote it first.
    pub fn codes(self, ram: &Ram, wanted: impl Fn(u8) -> bool) -> BTreeMap<u8, Option<usize>> {
        let mut codes = BTreeMap::new();
        for row in 0..self.rows {
            for address in self.address(0, row)..self.address(self.columns, row) {
                if let Some(code) = ram.written(address)
                    && wanted(code)
                {
                    codes.entry(code).or_insert(ram.writer(address));
                }
            }
        }
        codes
    }
}

impl fmt::Display for Area {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {:04X}-{:04X}", self.name, self.base, self.base + self.len() - 1)
    }
}

/// Checks a write, of which `changes_nothing` says that the address holds that byte already.
pub(crate) fn check_write(
    address: usize,
    ram_size: usize,
    changes_nothing: impl FnOnce() -> bool,
    cx: &mut Context,
) {
    if address < ram_size {
        return;
    }
    let last = ram_size - 1;
    if changes_nothing() {
        report!(
            cx,
            rules::SPARE_DATA,
            "a fill goes beyond the module's {ram_size} bytes of RAM",
            "the address wraps round, and the same bytes are filled again",
            "keep to addresses 0000 to {last:04X}, or state the module's real RAM size"
        );
    } else {
        report!(
            cx,
            rules::BEYOND_RAM,
            "a write goes beyond the module's {ram_size} bytes of RAM",
            "the address wraps round and overwrites something else",
            "keep to addresses 0000 to {last:04X}, with the low byte sent first, or state the module's real RAM size"
        );
    }
}

/// More data than a command takes is padding up to this many bytes, and misplaced RAM data beyond.
pub(crate) const MOST_SPARE_BYTES: usize = 4;

/// Warns of a line of whole cells that ends less than a cell before the edge of the glass.
pub(crate) fn report_unused_columns(
    dots: usize,
    width: usize,
    at: Option<usize>,
    cx: &mut Context,
) {
    let unused = width - dots;
    report!(cx, rules::UNUSED_COLUMNS, at at,
        "whole cells make a line of {dots} dots, but the glass is {width} wide",
        "{unused} columns are not drawn",
        "add cells to the line if graphics need its full width");
}

/// Checks that `area` lies within the RAM, and apart from `others`.
pub(crate) fn check_area(area: &Area, others: &[Area], ram_size: usize, cx: &mut Context) {
    if area.base + area.len() > ram_size && ram_size < ADDRESSES {
        let (len, last) = (area.len(), ram_size - 1);
        report!(cx, rules::BEYOND_RAM, at area.at,
            "{area} reaches beyond the module's {ram_size} bytes of RAM",
            "the addresses wrap round, and the glass shows other data",
            "place its {len} bytes within 0000 to {last:04X}, with the low byte sent first, or state the module's real RAM size");
    }
    for other in others
        .iter()
        .filter(|other| other.contains(area.base, ram_size) || area.contains(other.base, ram_size))
    {
        let (first, second) = if other.base <= area.base { (other, area) } else { (area, other) };
        let (name, free) = (second.name, first.base + first.len());
        let wrapped =
            if second.base >= free { ", once addresses wrap at the end of the RAM" } else { "" };
        report!(cx, rules::OVERLAPPING_AREAS, at area.at.max(other.at),
            "{second} overlaps {first}{wrapped}",
            "drawing in one puts garbage in the other",
            "move {name} to {free:04X} or above, within the RAM");
    }
}

pub(crate) fn check_areas(areas: &[Area], ram_size: usize, cx: &mut Context) {
    for (index, area) in areas.iter().enumerate() {
        check_area(area, &areas[..index], ram_size, cx);
    }
}

fn has_dots(ram: &Ram, mut addresses: Range<usize>) -> bool {
    addresses.any(|address| ram.written(address).is_some_and(|row| row != 0))
}

/// Reports an init that loads glyphs at `base`, the address of code 00, and none from code 80 on.
/// An init seldom shows its glyphs, so [`check_glyph`] would not see that.
pub(crate) fn check_glyph_upload(
    ram: &Ram,
    base: usize,
    height: usize,
    layers: &[Area],
    cx: &mut Context,
) {
    let right = base + 0x80 * height;
    let is_loaded = has_dots(ram, base..base + height)
        && !has_dots(ram, base.saturating_sub(height)..base)
        && !layers.iter().any(|layer| layer.contains(base, ram.len()));
    if is_loaded && !has_dots(ram, right..right + 0x80 * height) {
        report_slip(ram, 0x80, base, right, cx);
    }
}

fn report_slip(ram: &Ram, code: u8, wrong: usize, right: usize, cx: &mut Context) {
    report!(cx, rules::GLYPH_NOT_LOADED, at ram.writer(wrong),
        "a glyph is loaded at {wrong:04X}, but that of code {code:02X} is read from {right:04X}",
        "the character shows as noise or stays blank",
        "load it at {right:04X}: the glyph base is the address of code 00");
}

/// Checks that the glyph of a `code` on the glass was loaded, and not at one of the `likely_slips`.
pub(crate) fn check_glyph(
    ram: &Ram,
    code: u8,
    glyph: Area,
    likely_slips: &[usize],
    layers: &[Area],
    cx: &mut Context,
) {
    let has_dots = |base: usize| has_dots(ram, base..base + glyph.rows);
    if has_dots(glyph.base) {
        return;
    }
    let right = glyph.base;
    let in_a_layer = |address| layers.iter().any(|layer| layer.contains(address, ram.len()));
    if let Some(&wrong) =
        likely_slips.iter().find(|&&address| !in_a_layer(address) && has_dots(address))
    {
        report_slip(ram, code, wrong, right, cx);
    } else if glyph.addresses().all(|address| ram.written(address).is_none()) {
        report!(cx, rules::GLYPH_NOT_LOADED, at glyph.at,
            "code {code:02X} is on the glass, but its glyph is never loaded",
            "the character shows as noise",
            "write its rows at {right:04X}");
    }
}

/// Reports a bitmap that has dots in bits that are not shown. A fill with FF is no sign of that.
pub(crate) fn check_packing(ram: &Ram, bitmap: Area, shown: u8, help: &str, cx: &mut Context) {
    if shown == 0xFF {
        return;
    }
    if let Some((byte, at)) =
        bitmap.codes(ram, |byte| byte & !shown != 0 && byte != 0xFF).pop_first()
    {
        let dots = shown.count_ones();
        report!(cx, rules::WRONG_PACKING, at at,
            "the bitmap holds {byte:02X}, but only {dots} dots of each byte are shown (mask {shown:02X})",
            "columns of the picture are missing",
            "pack {dots} dots into a byte, or {help}");
    }
}
