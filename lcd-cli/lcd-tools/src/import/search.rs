//! Finds the keys with which the derived init ends as a vendor's does.

use lcd_input::{Context, Report};
use lcd_sim::Transfer;
use lcd_sim::settings::{Setting, Settings};

use super::keys::{KEYS, Key};
use super::module_file::{Difference, ModuleFile};

/// A key can undo the work of an earlier one, so the table is gone through again.
const MOST_PASSES: usize = 3;

/// A module file from which no key can be left out.
pub(super) struct Shortest {
    pub file: ModuleFile,
    /// What keys cannot give. If there is any, the file holds the init.
    pub differences: Vec<Difference>,
}

/// Fails if nothing can be drawn after `init`, or if the module has no init to compare it with.
pub(super) fn shortest(
    cx: &Context,
    base: ModuleFile,
    init: &[Transfer],
) -> Result<Shortest, Report> {
    let base = on_the_bus_of(cx, base, init);
    let search = Search { cx, wanted: base.with_init(init).end_state(cx)?, base: &base };
    let start = Shortest { differences: search.differences(&base)?, file: base.clone() };
    let is_turned =
        [Setting::SEGMENTS, Setting::COMMONS].iter().all(|&it| start.lacks(it).is_some());
    let turned = is_turned.then(|| search.judged(base.with("rotation", "180"))).flatten();

    let cost = |found: &Shortest| (found.differences.len(), found.file.keys.len());
    let plain = search.starting_with(start);
    let turned = turned.map(|start| search.starting_with(start));
    let best = turned.filter(|turned| cost(turned) < cost(&plain)).unwrap_or(plain);
    if best.differences.is_empty() {
        return Ok(best);
    }
    // The init now sets the registers, and keys are left only to describe the glass.
    let file = search.pruned(best.file.with_init(init), |file| {
        Some((search.differences(file).ok()?.len(), file.findings(cx)))
    });
    Ok(Shortest { file, ..best })
}

/// Lone nibbles are sent only on four data lines.
fn on_the_bus_of(cx: &Context, base: ModuleFile, init: &[Transfer]) -> ModuleFile {
    let is_four_bit = |file: &ModuleFile| {
        file.compile(cx).is_ok_and(|(target, _)| target.module.bus.is_four_bit())
    };
    let has_nibbles = init.iter().any(|transfer| matches!(transfer, Transfer::Nibble(_)));
    let narrow = base.with("bus", "\"4-bit\"");
    if has_nibbles && !is_four_bit(&base) && is_four_bit(&narrow) { narrow } else { base }
}

impl Shortest {
    /// The value that a setting should have, if it has another.
    fn lacks(&self, setting: Setting) -> Option<u32> {
        self.differences.iter().find(|it| it.setting == setting).map(|it| it.wanted)
    }
}

struct Search<'a> {
    cx: &'a Context,
    wanted: Settings,
    /// Its keys always stay.
    base: &'a ModuleFile,
}

impl Search<'_> {
    fn differences(&self, file: &ModuleFile) -> Result<Vec<Difference>, Report> {
        Ok(Difference::all(&self.wanted, &file.end_state(self.cx)?))
    }

    /// `None` if the module refuses the keys.
    fn judged(&self, file: ModuleFile) -> Option<Shortest> {
        Some(Shortest { differences: self.differences(&file).ok()?, file })
    }

    fn starting_with(&self, mut found: Shortest) -> Shortest {
        for _ in 0..MOST_PASSES {
            let before = found.differences.clone();
            for key in KEYS {
                found = self.mended(&found, key).unwrap_or(found);
            }
            if found.differences == before {
                break;
            }
        }
        let file = self.pruned(found.file.clone(), |file| Some(self.differences(file).ok()?.len()));
        self.judged(file).unwrap_or(found)
    }

    /// With the value of `key` that puts its setting right, if that is wrong and there is one.
    fn mended(&self, found: &Shortest, key: &Key) -> Option<Shortest> {
        let values = key.values_for(found.lacks(key.setting)?).into_iter();
        let mut tries = values.filter_map(|value| self.judged(found.file.with(key.name, value)));
        tries.find(|tried| tried.lacks(key.setting).is_none())
    }

    /// Leaves out keys for as long as that costs nothing.
    fn pruned<C: Ord>(
        &self,
        mut file: ModuleFile,
        cost: impl Fn(&ModuleFile) -> Option<C>,
    ) -> ModuleFile {
        loop {
            let now = cost(&file);
            let spare = file.keys.iter().filter(|key| !self.base.keys.contains(key));
            let mut shorter = spare.map(|(name, _)| file.without(name));
            match shorter.find(|shorter| cost(shorter).is_some_and(|then| Some(then) <= now)) {
                Some(shorter) => file = shorter,
                None => return file,
            }
        }
    }
}
