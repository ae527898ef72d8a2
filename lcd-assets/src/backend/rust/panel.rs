//! The generated `Panel` type.

use std::fmt::Write;

use lcd_runtime::format::{Area, Plane, Spec, Tile, framebuffer_bytes};
use lcd_target::{Surface, Target};

use super::docs::doc_comment;
use super::interface::{interface_source, marker_traits};
use super::literal::{byte_string, indented};

const FORMAT: &str = "::lcd_runtime::format";

pub(super) fn panel(target: &Target) -> String {
    let module = &target.module;
    let mut source = doc_comment(&format!(
        "The display module: {}.\n\n{}, {}, with an init for the {} bus.",
        target.name,
        module.controller.title(),
        module.size_in_words(),
        module.bus.name(),
    ));
    let fingerprint = target.fingerprint();
    let constant = |name: &str, of: &str, value: String| {
        indented(&indented(&format!("const {name}: &{of} = &{value};\n{name}")))
    };
    let _ = write!(
        source,
        "#[allow(dead_code)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Panel;

#[allow(clippy::inline_always, clippy::unreadable_literal, clippy::unnecessary_literal_bound)]
impl ::lcd_runtime::Panel for Panel {{
    const FINGERPRINT: u32 = 0x{high:04X}_{low:04X};

    #[inline(always)]
    fn spec(&self) -> &{FORMAT}::Spec<'_> {{
{spec}    }}

    #[inline(always)]
    fn interface(&self) -> &::lcd_runtime::bus::Interface {{
{interface}    }}

    #[inline(always)]
    fn model(&self) -> &str {{
        {model:?}
    }}
}}

",
        high = fingerprint >> 16,
        low = fingerprint & 0xFFFF,
        spec = constant("SPEC", &format!("{FORMAT}::Spec<'static>"), spec(target)),
        interface = constant(
            "INTERFACE",
            "::lcd_runtime::bus::Interface",
            interface_source(&target.interface)
        ),
        model = module.hardware().to_string(),
    );
    for marker in marker_traits(&module.buses, module.bus) {
        let _ = writeln!(source, "impl {marker} for Panel {{}}");
    }
    let _ =
        writeln!(source, "\n#[allow(dead_code)]\nimpl Panel {{\n{}}}", indented(&sizes(target)));
    source
}

fn sizes(target: &Target) -> String {
    let mut sizes = Vec::new();
    if let Some((width, height)) = target.ram.graphics.as_ref().map(|graphics| graphics.view_size())
    {
        sizes.push(("Dots across the glass, as it is viewed.", "WIDTH", width));
        sizes.push(("Dots down the glass, as it is viewed.", "HEIGHT", height));
    }
    if let Some(Surface { columns, lines, .. }) = target.ram.text.as_ref().map(|text| &text.surface)
    {
        sizes.push(("Characters in a row, in text mode.", "COLUMNS", usize::from(*columns)));
        sizes.push(("Rows of characters, in text mode.", "ROWS", usize::from(*lines)));
    }
    let constant =
        |(summary, name, value)| format!("/// {summary}\npub const {name}: u16 = {value};\n");
    let storage = target.ram.graphics.as_ref().map(|graphics| {
        format!(
            "/// The storage that a `Framebuffer` needs.\npub const FRAMEBUFFER_BYTES: usize = {};\n",
            framebuffer_bytes(&graphics.spec())
        )
    });
    sizes.into_iter().map(constant).chain(storage).collect()
}

fn spec(target: &Target) -> String {
    let Spec { width, height, layout, rotation, .. } = target.ram.spec();
    let arguments = [
        format!("[{width}, {height}]"),
        format!("{FORMAT}::Layout::{layout:?}"),
        format!("{FORMAT}::Rotation::{rotation:?}"),
        plane(target.ram.graphics.as_ref().map(|graphics| &graphics.surface)),
        plane(target.ram.text.as_ref().map(|text| &text.surface)),
    ];
    let spec = format!("{FORMAT}::Spec::new(\n{})", listed(arguments));
    match target.show_graphics.bytes() {
        [] => spec,
        commands => format!("{spec}\n.with_entry({})", byte_string(commands)),
    }
}

fn plane(surface: Option<&Surface>) -> String {
    let Some(surface) = surface else { return format!("{FORMAT}::Plane::ABSENT") };
    let Plane { columns, lines, word, tiles, .. } = surface.plane();
    let tile = |&Tile { area: Area { column, line, columns, lines }, base, stride, chips }| {
        let area = format!("{FORMAT}::Area::new({column}, {line}, {columns}, {lines})");
        format!("{FORMAT}::Tile::new({area}, {base:#06X}, {stride}, {chips})")
    };
    let arguments = [
        format!("[{columns}, {lines}]"),
        word.to_string(),
        format!("&[\n{}]", listed(tiles.iter().map(tile))),
        byte_string(surface.open.bytes()),
        byte_string(surface.close.bytes()),
    ];
    format!("{FORMAT}::Plane::new(\n{})", listed(arguments))
}

/// One to a line, indented.
fn listed(items: impl IntoIterator<Item = String>) -> String {
    indented(&items.into_iter().map(|item| item + ",\n").collect::<String>())
}
