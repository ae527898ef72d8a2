//! Display modules: the catalogue, users' own definitions, and what their keys mean.

pub mod catalogue;
mod definition;

mod keys;

use std::sync::Arc;

use lcd_runtime::bus::Interface;
use lcd_runtime::format::Rotation;
use lcd_sim::{Geometry, Hardware, Simulator};

pub use self::definition::Definition;
use crate::allow::read_allow;
use crate::bus::BusKind;
use crate::controller::{Controller, Driver, Unit};
use crate::controller::{Draft, Polarity};
use lcd_input::Context;
use lcd_input::{Diagnostic, Place};
use lcd_input::{InitCommand, Table};

/// A module whose keys are all right.
#[derive(Clone, Debug)]
pub struct Module {
    /// Its `name` key, or else that of its file.
    pub name: String,
    /// Where the user chose it.
    pub place: Place,
    /// Its keys as they were typed.
    pub definition: Definition,
    /// The kind of chip.
    pub controller: &'static Controller,
    pub(crate) driver: Arc<dyn Driver>,
    /// In the controller's unit, before any rotation.
    pub size: [u16; 2],
    /// All of it, whether the hardware does it or the compiler.
    pub rotation: Rotation,
    /// What a driven dot looks like.
    pub polarity: Polarity,
    /// Millimetres across and down, before any rotation.
    pub dot_pitch: [f64; 2],
    /// All that it can be wired to.
    pub buses: Vec<BusKind>,
    /// The bus that the init is made for.
    pub bus: BusKind,
    /// What the buses have to keep to.
    pub interface: Interface,
    /// Just powered on.
    simulator: Simulator,
}

impl Module {
    /// The module that a manifest's `module` key names or defines.
    pub(crate) fn in_manifest(root: &Table<'_>) -> Option<Self> {
        let value = root.require_value("module", "\"st7565-128x64\"")?;
        Self::read(root.cx, Definition::read(root.cx, value)?, value.place.clone())
    }

    /// The module with a catalogue name, or in a file. Its init is not run.
    pub fn named(cx: &Context, name_or_path: &str) -> Option<Self> {
        let definition = Definition::named(cx, name_or_path)?;
        let place = definition.table.place.clone();
        Self::read(cx, definition, place)
    }

    /// The module as the models know it: as it is built, whatever its rotation.
    pub fn hardware(&self) -> &Hardware {
        self.simulator.hardware()
    }

    /// Such as `128x64 dots`.
    pub fn size_in_words(&self) -> String {
        let unit = if self.controller.unit == Unit::Dots { "dots" } else { "characters" };
        format!("{}x{} {unit}", self.size[0], self.size[1])
    }

    /// The init that it gets unless it brings its own.
    pub fn derived_init(&self) -> Vec<InitCommand> {
        self.driver.init().derived_steps().map(|(command, _)| command.clone()).collect()
    }

    /// A model of the module just after power-on.
    pub fn simulator(&self) -> Simulator {
        self.simulator.clone()
    }

    fn read(cx: &Context, definition: Definition, place: Place) -> Option<Self> {
        let errors = cx.error_count();
        let keys = &Table::new(cx, &definition.table)?;
        keys.value("extends");
        let controller = keys::controller(keys)?;
        let size @ [across, down] = keys::size(keys, controller);
        let geometry = match controller.unit {
            Unit::Dots => Geometry::Dots { width: across, height: down },
            Unit::Characters => Geometry::Characters { columns: across, rows: down },
        };
        let (buses, bus) = keys::buses(keys, controller);
        let rotation = keys::rotation(keys);
        let mut draft = Draft {
            keys,
            controller,
            size,
            rotation,
            bus,
            interface: Interface::new(),
            usual_polarity: Polarity::Positive,
            judged: Vec::new(),

            hardware: Hardware::new(controller.names[0], geometry),
        };
        let driver = (controller.read)(&mut draft);
        keys::electrical(&mut draft);
        let (polarity, dot_pitch) = keys::look(&mut draft);
        let mut interface = keys::interface(keys, draft.interface);
        if bus.is_four_bit() {
            draft.fact("bus", 4);
        }
        // A default bus says nothing about the wiring: the init serves every bus of its width.
        let possible = if keys.has("bus") { &[bus] } else { buses.as_slice() };
        let readable = keys.get("readable").unwrap_or(true);
        if !readable || !possible.iter().any(|bus| bus.can_read()) {
            draft.fact("reads", "no");
        }
        if !readable {
            interface = interface.with_status(None);
        }
        let name = keys.get("name").or_else(|| definition.default_name.clone());
        let name = name.unwrap_or_else(|| format!("{}-{across}x{down}", controller.names[0]));
        keys::prose(keys);
        keys.value("init");
        read_allow(keys);
        keys.finish();
        if cx.error_count() > errors {
            return None;
        }

        let simulator = cx.ok(Simulator::from_hardware(&draft.hardware).map_err(|error| {
            let keys = [error.fact(), "width", "height", "columns", "rows"];
            let at = definition.likeliest(&keys[..1]).or(definition.likeliest(&keys));
            Diagnostic::error(error.to_string())
                .at(at.unwrap_or(&place), "")
                .help("compare the definition with a catalogue module of this controller")
        }))?;
        Some(Self {
            name,
            place,
            definition,
            controller,
            driver,
            size,
            rotation,
            polarity,
            dot_pitch,
            buses,
            bus,
            interface,
            simulator,
        })
    }
}
