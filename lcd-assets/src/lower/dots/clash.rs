//! Changing items that share a byte, and a place where they would not.

use super::canvas::Canvas;
use super::claim::Claim;
use super::materials::{Drafting, Placing};
use super::region::Region;
use crate::lower::publish::Withheld;

/// Finding a free position takes time, and a screen with more clashes is meant for its state.
const MAX_SEARCHES: usize = 4;

/// What a changing item must keep clear of, beside the other changing items.
pub(super) struct Scenery<'a> {
    /// The static items alone.
    pub canvas: &'a Canvas,
    /// The boxes around the static texts.
    pub texts: Vec<Region>,
}

/// The items that share a byte with another. As constants, each would erase a part of the other.
pub(super) fn clashes(
    drafting: &Drafting<'_>,
    claims: &[&Claim],
    scenery: &Scenery<'_>,
) -> Vec<Withheld> {
    let graphics = drafting.graphics;
    let taken: Vec<_> = claims.iter().map(|claim| claim.region().widened(graphics)).collect();
    let unit = if graphics.surface.word > 1 { "word" } else { "byte" };
    let grain = Region::new([0, 0], [1, 1]).widened(graphics);
    let mut withheld = Vec::new();
    for (index, claim) in claims.iter().enumerate() {
        let meets = |&other: &usize| other != index && taken[other].meets(taken[index]);
        let Some(other) = (0..claims.len()).find(meets) else { continue };
        let (name, width, height) = (&claims[other].name.value, grain.width(), grain.height());
        let mut reason = format!(
            "it shares a {unit} of display RAM, which is {width}x{height} dots, with `{name}`"
        );
        if drafting.placing == Placing::AtDots && other < index && withheld.len() < MAX_SEARCHES {
            let mut others = taken.clone();
            others.remove(index);
            reason.extend(
                nearest_free(claim, &others, scenery)
                    .map(|at| format!("; the nearest free position is {at}")),
            );
        }
        withheld.push(Withheld { name: claim.name.clone(), reason });
    }
    withheld
}

/// The nearest `at` where the item shares no byte with `others` and lies across nothing static.
/// Further than a quarter of the glass it would no longer be where the user wants it.
fn nearest_free(claim: &Claim, others: &[Region], scenery: &Scenery<'_>) -> Option<String> {
    let (region, glass) = (claim.region(), claim.position.glass);
    let (across, down) = (glass.width() / 4, glass.height() / 4);
    let mut shifts: Vec<_> =
        (-across..=across).flat_map(|x| (-down..=down).map(move |y| [x, y])).collect();
    shifts.retain(|&shift| glass.holds(claim.bounds.moved(shift)));
    shifts.sort_by_key(|&[x, y]| (x * x + y * y, -y, -x));

    // An inverted item on a filled box has to stay on it.
    let is_on_driven_ground = scenery.canvas.is_all(region.within(glass), true);
    let is_free = |shift: &[i32; 2]| {
        let moved = region.moved(*shift).within(glass);
        !others.iter().chain(&scenery.texts).any(|other| other.meets(moved))
            && scenery.canvas.is_all(moved, is_on_driven_ground)
    };
    shifts.into_iter().filter(is_free).find_map(|shift| claim.position.after(shift))
}
