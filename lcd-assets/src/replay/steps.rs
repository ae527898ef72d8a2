//! The steps of `lcd trace`: `NAME` or `NAME=VALUE`.

use lcd_input::{Diagnostic, Report, suggest};

use super::{Shot, play};
use crate::ir::{Asset, Project};
use crate::name::constant_name;

/// What the real runtime sends for the init and then for each step.
pub fn play_steps(project: &Project, steps: &[&str]) -> Result<Vec<Shot>, Report> {
    let (mut shots, mut errors, mut showing) = (Vec::new(), Vec::new(), None);
    for &step in ["init"].iter().chain(steps) {
        let (name, value) = match step.split_once('=') {
            Some((name, value)) => (name, Some(value)),
            None => (step, None),
        };
        let played = find(project, name, showing).and_then(|asset| {
            let screen = asset.leads_to().unwrap_or(&asset.name);
            if project.assets.iter().any(|other| other.backdrop.as_deref() == Some(screen)) {
                showing = Some(screen);
            }
            play_asset(project, asset, value)
        });
        match played {
            Ok(more) => shots.extend(more),
            Err(error) => errors.push(error),
        }
    }
    if errors.is_empty() { Ok(shots) } else { Err(errors.into_iter().collect()) }
}

/// What the real runtime sends for one asset.
pub fn play_asset(
    project: &Project,
    asset: &Asset,
    value: Option<&str>,
) -> Result<Vec<Shot>, Diagnostic> {
    play(&project.target, asset, value).map_err(|refusal| {
        let step = value.map_or(asset.name.clone(), |value| format!("{}={value}", asset.name));
        let error = Diagnostic::error(format!("cannot send `{step}`: {}", refusal.problem));
        let error = asset.place.iter().fold(error, |error, place| error.at(place, "defined here"));
        error.help(refusal.help)
    })
}

/// Finds an asset by its name or its constant's, in any letter case. The items of the screen that
/// is `showing` go by their short names first.
pub fn find<'a>(
    project: &'a Project,
    name: &str,
    showing: Option<&str>,
) -> Result<&'a Asset, Diagnostic> {
    let all = || project.assets.iter().chain(&project.controls);
    let wanted = constant_name(name);
    let is_called = |other: &str| constant_name(other) == wanted;
    let has_alias = |asset: &&Asset| asset.alias.as_deref().is_some_and(is_called);
    let on_show = all().filter(has_alias).find(|asset| asset.backdrop.as_deref() == showing);
    let found = on_show.or_else(|| all().find(|asset| is_called(&asset.name)));
    found.or_else(|| all().find(has_alias)).ok_or_else(|| {
        Diagnostic::error(format!("the manifest has no asset called `{name}`"))
            .help(suggest(name, all().map(|asset| asset.name.as_str())))
    })
}
