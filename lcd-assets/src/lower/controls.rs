//! The assets that every module has: its init and its controls.

use lcd_target::{Action, Control, Optimize, Target, compress};

use crate::ir::{Asset, Coverage, Data, Origin, Program, Purpose, Setting};

pub(super) fn init(target: &Target, optimize: Optimize) -> Asset {
    let data = Data::program(Purpose::Init, compress(&target.init, optimize));
    let summary = "Starts the display. Send it first, and again after a bus error.";
    Asset { origin: Origin::Declared, ..Asset::extra("init", data, summary) }
}

pub(super) fn control(Control { name, summary, action }: &Control) -> Asset {
    match action.clone() {
        Action::Fixed(transfers) => {
            let bytes = compress(&transfers, Optimize::Speed);
            let coverage = if *name == "clear" { Coverage::Whole } else { Coverage::Part };
            Asset::extra(
                *name,
                Data::Program(Program { purpose: Purpose::Control, coverage, bytes }),
                summary,
            )
        }
        Action::Setting { range, base, step, chips, template } => {
            let sample = Some(range.start().to_string());
            let setting = Setting { range, base, step, chips, template };
            Asset { sample, ..Asset::extra(*name, Data::Setting(setting), summary) }
        }
    }
}
