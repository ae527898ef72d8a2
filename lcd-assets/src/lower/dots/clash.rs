//! The error for changing items that share a byte, and a place where they would not.

use lcd_input::Diagnostic;

use super::canvas::Canvas;
use super::claim::Claim;
use super::materials::{Drafting, Placing};
use super::region::Region;

/// Finding a free position takes time, and nobody reads more of these errors.
const MAX_CLASHES: usize = 16;

/// What a changing item must keep clear of, beside the other changing items.
pub(super) struct Scenery<'a> {
    /// The static items alone.
    pub canvas: &'a Canvas,
    /// The boxes around the static texts.
    pub texts: Vec<Region>,
}

/// Reports each item that shares a byte with an earlier one.
pub(super) fn check_clashes(drafting: &Drafting<'_>, claims: &[&Claim], scenery: &Scenery<'_>) {
    let graphics = drafting.graphics;
    let taken: Vec<_> = claims.iter().map(|claim| claim.region().widened(graphics)).collect();
    let clashes = (0..claims.len()).filter_map(|second| {
        Some(((0..second).find(|&first| taken[first].meets(taken[second]))?, second))
    });
    let unit = if graphics.surface.word > 1 { "word" } else { "byte" };
    let grain = Region::new([0, 0], [1, 1]).widened(graphics);
    for (first, second) in clashes.take(MAX_CLASHES) {
        let mut others = taken.clone();
        others.remove(second);
        let (earlier, claim) = (claims[first], claims[second]);
        let help = match drafting.placing {
            Placing::InLines => "put more spaces between the two in their line".to_owned(),
            Placing::AtDots => match nearest_free(claim, &others, scenery) {
                Some(at) => format!("the nearest free position is {at}"),
                None => {
                    "no position is free nearby: make one smaller, or move the static items too"
                        .to_owned()
                }
            },
        };
        let (one, other) = (&earlier.name.value, &claim.name.value);
        let (width, height) = (grain.width(), grain.height());
        drafting.cx.report(
            Diagnostic::error(format!("`{one}` and `{other}` share a {unit} of display RAM"))
                .at(&claim.position.place, format!("`{other}` takes {}", claim.region()))
                .at(&earlier.position.place, format!("`{one}` takes {}", earlier.region()))
                .note(format!(
                    "a {unit} is {width}x{height} dots and is written whole, so each would erase \
                     part of the other"
                ))
                .help(help),
        );
    }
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
