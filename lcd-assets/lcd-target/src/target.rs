//! The display that assets are compiled for: a module, as its init leaves it.

use lcd_input::{Diagnostic, Place};
use lcd_runtime::Panel;
use lcd_runtime::bus::Interface;
use lcd_runtime::format::{Rotation, Spec, Tile};
use lcd_sim::Transfer;

use crate::control::Control;
use crate::module::Module;
use crate::ram::{Graphics, Ram, Text};
use crate::surface::Template;

/// All that the stages after the init need to know. None of them names a controller.
#[derive(Clone, Debug)]
pub struct Target {
    /// The module's name, for docs and messages.
    pub name: String,
    /// What starts the display.
    pub init: Vec<Transfer>,
    /// What the buses have to keep to.
    pub interface: Interface,
    /// What the init has put on the glass.
    pub ram: Ram,
    /// What the runtime sends before dots that belong to no screen. The project decides that.
    pub show_graphics: Template,
    /// Sleep, contrast and the like.
    pub controls: Vec<Control>,
    /// The module before its init.
    pub module: Module,
}

impl Target {
    /// What the generated `Panel` is to firmware.
    pub fn panel(&self) -> HostPanel<'_> {
        HostPanel {
            spec: self.ram.spec().with_entry(self.show_graphics.bytes()),
            interface: &self.interface,
        }
    }

    /// The layer of dots, or why the thing at `place` cannot be shown.
    pub fn graphics_layer(&self, place: &Place) -> Result<&Graphics, Diagnostic> {
        self.ram.graphics.as_ref().ok_or_else(|| {
            Diagnostic::error(format!("{} shows characters only", self.name))
                .at(place, "this needs a graphic display")
                .help("use a screen with `lines`; on a graphic module, have `init` switch graphics on")
        })
    }

    /// The layer of characters, or why the thing at `place` cannot be shown in text mode.
    pub fn text_layer(&self, place: &Place) -> Result<&Text, Diagnostic> {
        let instead = "use a screen with `items`, which draws its text as dots";
        let Some(text) = &self.ram.text else {
            let error = Diagnostic::error(format!("{} shows no text layer", self.name));
            return Err(error.at(place, "this needs a character generator").help(instead));
        };
        if self.module.rotation != Rotation::None {
            let error = Diagnostic::error("the controller cannot turn its characters");
            let error = error.at(place, "this is shown in text mode");
            let rotation = self.module.definition.likeliest(&["rotation"]).into_iter();
            return Err(rotation
                .fold(error, |error, at| error.at(at, "the rotation"))
                .help(instead));
        }
        Ok(text)
    }

    /// Equal for two targets whose assets can be swapped. It is promised not to change, so it is
    /// FNV-1a over numbers in a fixed order.
    pub fn fingerprint(&self) -> u32 {
        let module = &self.module;
        let mut numbers = vec![module.size[0], module.size[1], module.bus.is_four_bit().into()];
        if let Some(Graphics { layout, rotation, .. }) = self.ram.graphics {
            numbers.extend([layout.byte_size().0, layout.bit(0).into(), rotation as u16]);
        }
        let text = self.ram.text.as_ref();
        let surfaces = [
            self.ram.graphics.as_ref().map(|graphics| &graphics.surface),
            text.map(|text| &text.surface),
            text.and_then(|text| Some(&text.glyphs.as_ref()?.surface)),
        ];
        for tiles in surfaces.map(|surface| surface.map_or(&[][..], |surface| &surface.tiles)) {
            numbers.push(tiles.len() as u16);
            for Tile { area, base, stride, chips } in tiles {
                numbers.extend([area.columns, area.lines, *base, *stride, (*chips).into()]);
            }
        }
        for surface in surfaces.into_iter().flatten() {
            let close = surface.close.transfers(0).filter(|_| !surface.close_only_flushes);
            let writes = surface.open.transfers(0).chain(close);
            numbers.extend(writes.filter_map(|write| match write {
                Transfer::Command(opcode) => Some(u16::from(opcode)),
                _ => None,
            }));
        }
        let names = [module.hardware().controller(), module.hardware().fact("rom").unwrap_or("")];
        let bytes = names.into_iter().flat_map(str::bytes);
        let bytes = bytes.chain(numbers.into_iter().flat_map(u16::to_le_bytes));
        bytes.fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
    }
}

/// A panel whose description is known only at run time, for running the runtime on the host.
#[derive(Clone, Copy, Debug)]
pub struct HostPanel<'a> {
    spec: Spec<'a>,
    interface: &'a Interface,
}

impl Panel for HostPanel<'_> {
    const FINGERPRINT: u32 = 0;

    fn spec(&self) -> &Spec<'_> {
        &self.spec
    }

    fn interface(&self) -> &Interface {
        self.interface
    }

    fn model(&self) -> &str {
        ""
    }
}
