//! What changing items have in common: bytes of their own, and the static dots in them.

use lcd_input::{Context, Diagnostic, Spanned};
use lcd_runtime::format::Area;
use lcd_target::{Contents, Graphics};

use super::position::Position;
use super::region::Region;
use crate::ir::Ground;
use crate::style::Ink;

/// Finding a free position takes time, and nobody reads more of these errors.
const MAX_CLASHES: usize = 16;

/// The part of the glass that a field, bar or choice may change.
#[derive(Clone, Debug)]
pub(super) struct Claim {
    pub name: Spanned<String>,
    pub position: Position,
    /// Where its ink may fall; all of it is on the glass.
    pub bounds: Region,
    /// What is driven behind inverted ink. It may reach past the glass.
    pub ground: Region,
}

impl Claim {
    pub fn region(&self) -> Region {
        self.bounds.union(self.ground)
    }

    pub fn area(&self, graphics: &Graphics) -> Area {
        self.region().area(graphics)
    }

    /// Its bytes as `screen` has them.
    pub fn ground_bytes(&self, graphics: &Graphics, screen: &Contents, ink: Ink) -> Ground {
        let area @ Area { column, line, columns, lines } = self.area(graphics);
        let row =
            |line| (column..column + columns).map(move |at| screen.get(at, line).unwrap_or(0));
        let mut rows: Vec<Vec<u8>> = (line..line + lines).map(|line| row(line).collect()).collect();
        let is_level = rows.iter().all(|row| row.iter().all(|byte| *byte == row[0]));
        let is_repeated = rows.iter().all(|row| *row == rows[0]);
        let stored = if is_level { 1 } else { columns };
        rows.iter_mut().for_each(|row| row.truncate(stored.into()));
        rows.truncate(if is_repeated { 1 } else { lines.into() });
        let (column_step, line_step) = ((!is_level).into(), if is_repeated { 0 } else { stored });
        Ground { area, column_step, line_step, ink, bytes: rows.concat() }
    }
}

/// Reports each item that shares a byte with an earlier one.
pub(super) fn check_clashes(cx: &Context, graphics: &Graphics, claims: &[&Claim]) {
    let taken: Vec<_> = claims.iter().map(|claim| claim.region().widened(graphics)).collect();
    let clashes = (0..claims.len()).filter_map(|second| {
        Some(((0..second).find(|&first| taken[first].meets(taken[second]))?, second))
    });
    for (first, second) in clashes.take(MAX_CLASHES) {
        let mut others = taken.clone();
        others.remove(second);
        let (earlier, claim) = (claims[first], claims[second]);
        let unit = if graphics.surface.word > 1 { "word" } else { "byte" };
        let (one, other) = (&earlier.name.value, &claim.name.value);
        let grain = Region::new([0, 0], [1, 1]).widened(graphics);
        let help = match nearest_free(claim, &others) {
            Some(at) => format!("the nearest free position is {at}"),
            None => "no position is free: make the items smaller, or use another screen".into(),
        };
        cx.report(
            Diagnostic::error(format!("`{one}` and `{other}` share a {unit} of display RAM"))
                .at(&claim.position.place, format!("`{other}` takes {}", claim.region()))
                .at(&earlier.position.place, format!("`{one}` takes {}", earlier.region()))
                .note(format!(
                    "a {unit} is {}x{} dots and is written whole, so each would erase part of the \
                     other",
                    grain.width(),
                    grain.height()
                ))
                .help(help),
        );
    }
}

/// Along each axis the nearest free position either stays, or just touches something.
fn nearest_free(claim: &Claim, others: &[Region]) -> Option<String> {
    let (region, glass) = (claim.region(), claim.position.glass);
    let shifts = |touching: fn(Region, Region) -> [i32; 2]| {
        let mut shifts: Vec<_> = others.iter().flat_map(|&other| touching(region, other)).collect();
        shifts.push(0);
        shifts.sort_unstable();
        shifts.dedup();
        shifts
    };
    let across = shifts(|own, other| [other.right - own.left, other.left - own.right]);
    let down = shifts(|own, other| [other.bottom - own.top, other.top - own.bottom]);
    let all = across.iter().flat_map(|&x| down.iter().map(move |&y| [x, y]));
    let mut shifts: Vec<_> = all.filter(|&shift| glass.holds(claim.bounds.moved(shift))).collect();
    shifts.sort_by_key(|&[x, y]| (x * x + y * y, -y, -x));
    let is_free = |shift: &[i32; 2]| !others.iter().any(|other| other.meets(region.moved(*shift)));
    shifts.into_iter().filter(is_free).find_map(|shift| claim.position.after(shift))
}
