//! From one screen to another, writing only what differs.

use lcd_input::{Diagnostic, Spanned, suggest};

use super::lowering::{Lowering, Scene};
use crate::ir::{Asset, Data, Purpose};
use crate::manifest::Transition;
use crate::name::constant_name;

/// `scenes` are by the names of their screens, which are among `assets`.
pub(super) fn lower(
    lowering: &Lowering<'_>,
    transition: &Transition,
    scenes: &[(String, Scene)],
    assets: &[Asset],
) -> Option<Asset> {
    let ends = [&transition.from, &transition.to].map(|end| scene(lowering, end.as_ref()?, scenes));
    let [Some((from, old)), Some((to, new))] = ends else { return None };

    let program = lowering.screen(Some(old), new, transition.optimize);
    let data = Data::program(Purpose::Transition { to: to.clone() }, program);
    let (from_constant, to_constant) = (constant_name(from), constant_name(to));
    let summary = format!(
        "Changes the glass to {to_constant}. It is right only while {from_constant} is showing."
    );
    let destination = assets.iter().find(|asset| &asset.name == to);
    Some(Asset {
        sketch: destination.and_then(|screen| screen.sketch.clone()),
        backdrop: Some(from.clone()),
        ..Asset::declared(&transition.name, data, summary)
    })
}

fn scene<'a>(
    lowering: &Lowering<'_>,
    name: &Spanned<String>,
    scenes: &'a [(String, Scene)],
) -> Option<&'a (String, Scene)> {
    let wanted = constant_name(&name.value);
    let found = scenes.iter().find(|(screen, _)| constant_name(screen) == wanted);
    let declared = || lowering.manifest.screens.iter().map(|screen| screen.name.value.as_str());
    // A screen that is declared but has no scene has had an error of its own.
    if found.is_none() && !declared().any(|screen| constant_name(screen) == wanted) {
        let error = Diagnostic::error(format!("there is no screen called `{}`", name.value));
        lowering.cx.report(error.at(&name.place, "").help(suggest(&name.value, declared())));
    }
    found
}
