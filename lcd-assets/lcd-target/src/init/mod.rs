//! From a module and its init, derived or typed, to a checked [`Target`].

#[cfg(test)]
mod planner_tests;
mod probe;
mod read;
mod run;
#[cfg(test)]
mod tests;

use lcd_input::{Context, Place, Table, Value};
use lcd_runtime::format::Rotation;

use self::run::Run;
pub use self::run::describe_violation;
use crate::allow::read_allow;
use crate::control::{Action, Control};
use crate::controller::{Purpose, unusable};
use crate::module::Module;
use crate::surface::Template;
use crate::target::Target;

/// Reads a manifest's `module`, `init` and `allow`.
///
/// If only the init is wrong, the target has the derived one, so that assets are checked too.
pub fn read_target(root: &Table<'_>) -> Option<Target> {
    let module = Module::in_manifest(root);
    let init = root.value("init");
    read_allow(root);
    let module = module?;
    match init.or(module.definition.value("init")) {
        Some(init) => typed(root.cx, &module, init).or_else(|| derived(&root.cx.apart(), &module)),
        None => derived(root.cx, &module),
    }
}

#[cfg(test)]
pub(crate) fn catalogue_target(name: &str) -> Target {
    let cx = Context::default();
    derived(&cx, &Module::named(&cx, name).unwrap()).unwrap()
}

fn derived(cx: &Context, module: &Module) -> Option<Target> {
    let script = module.driver.init();
    let run = Run::new(module, &script);
    let note = "the init is derived from the module's keys, so change those";
    for violation in run.simulator.violations() {
        let place = run.key_at_fault(violation).unwrap_or(&module.place);
        cx.report(run::describe(violation).at(place, "").note(note));
    }
    run.failures.iter().for_each(|failure| cx.report(failure.clone().or_at(&module.place)));
    finish(cx, module, run, &module.place)
}

fn typed(cx: &Context, module: &Module, init: &Value) -> Option<Target> {
    let errors = cx.error_count();
    let read::Typed { script, is_whole } = read::read(cx, module, init);
    let run = Run::new(module, &script);
    // What is missing has no place of its own, and the whole init is too much to underline.
    let place = init.place.part(0..init.place.text().find('\n').unwrap_or(usize::MAX));
    let is_whole = is_whole && run.failures.is_empty();
    run.failures.iter().for_each(|failure| cx.report(failure.clone().or_at(&place)));
    for violation in run.simulator.violations() {
        let is_certain =
            violation.transfer().is_some() && violation.severity() == lcd_sim::Severity::Error;
        if let Some(diagnostic) = run.diagnose(violation).filter(|_| is_whole || is_certain) {
            cx.report(diagnostic.or_at(&place));
        }
    }
    if cx.error_count() > errors {
        return None;
    }
    finish(cx, module, run, &place)
}

/// Follows the RAM map that the init has left, and tries it out.
fn finish(cx: &Context, module: &Module, run: Run<'_>, place: &Place) -> Option<Target> {
    let state = run.state(Purpose::Drawing);
    let mut ram = cx.ok(module.driver.ram(&state).map_err(|error| error.or_at(place)))?;
    if ram.graphics.is_none() && ram.text.is_none() {
        let help = "set the address and the row length of a text or a graphics layer";
        cx.report(unusable("the init sets up no layer of RAM", help).at(place, ""));
        return None;
    }
    let mut controls = module.driver.controls(&state, &ram);
    if !controls.iter().any(|control| control.name == "clear") {
        let action = Action::Fixed(ram.clearing());
        controls.push(Control { name: "clear", summary: "Blanks the glass.".into(), action });
    }

    let area = state.map.graphics;
    let Run { simulator, sent, .. } = run;
    if let Some(graphics) = &mut ram.graphics {
        let findings = area.iter().flat_map(|area| {
            let orientation = probe::check_orientation(area, module.rotation);
            orientation.into_iter().chain(probe::check_picture(simulator.clone(), graphics, area))
        });
        findings.for_each(|finding| cx.report(finding.at(place, "")));
        let is_turned = area.is_some_and(|area| area.mirrored_x && area.mirrored_y);
        if !(is_turned && module.rotation == Rotation::Half) {
            graphics.rotation = module.rotation;
        }
    }
    let (name, interface) = (module.name.clone(), module.interface);
    Some(Target {
        name,
        init: sent,
        interface,
        ram,
        entry: Template::default(),
        controls,
        module: module.clone(),
    })
}
