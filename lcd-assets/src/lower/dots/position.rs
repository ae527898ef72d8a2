//! Where an item is, and whether it fits there.

use lcd_input::{Diagnostic, Need, Place, Sentence, Spanned, sentence};

use super::materials::Placing;
use super::region::Region;

/// An item's `at`.
#[derive(Clone, Debug)]
pub(super) struct Position {
    pub at: [i32; 2],
    pub place: Place,
    pub glass: Region,
    /// In `lines`, an item has no `at`, `width` or `height` for help to offer.
    pub placing: Placing,
}

impl Position {
    /// The `at` that moves the item by `shift`, if there is one.
    pub fn after(&self, shift: [i32; 2]) -> Option<String> {
        let (x, y) = (self.at[0] + shift[0], self.at[1] + shift[1]);
        (x >= 0 && y >= 0).then(|| format!("`at = [{x}, {y}]`"))
    }

    /// Checks that `bounds` is on the glass. `shrink` says how to make a `noun` smaller.
    pub fn check(&self, bounds: Region, noun: &str, shrink: &str) -> Result<(), Diagnostic> {
        self.check_at(&self.place, bounds, noun, shrink)
    }

    /// The same, blaming `place`.
    pub fn check_at(
        &self,
        place: &Place,
        bounds: Region,
        noun: &str,
        shrink: &str,
    ) -> Result<(), Diagnostic> {
        let glass = self.glass;
        if glass.holds(bounds) {
            return Ok(());
        }
        let error = Diagnostic::error(format!("the {noun} does not fit on the glass"))
            .at(place, format!("it takes {bounds}"))
            .note(format!("the glass is {}x{} dots", glass.width(), glass.height()));
        let back = |start: i32, end: i32, limit: i32| (-start).max(0) - (end - limit).max(0);
        let shift = [
            back(bounds.left, bounds.right, glass.right),
            back(bounds.top, bounds.bottom, glass.bottom),
        ];
        if self.placing == Placing::InLines {
            return Err(error.help("its letters reach out of their cells; keep it away from the edge, or use another font"));
        }
        if self.after(shift).is_none() || !glass.holds(bounds.moved(shift)) {
            return Err(error.help(shrink));
        }
        let [x, y] = [(0, "x"), (1, "y")].map(|(axis, part)| {
            Need::moved(&self.place, part, self.at[axis], self.at[axis] + shift[axis])
        });
        let move_it = sentence!["move it to `at = [", x, ", ", y, "]`"];
        Err(if bounds.top < 0 && ["text", "field"].contains(&noun) {
            error.note("for text, y is the first row below the baseline, not the top").help(move_it)
        } else {
            error.help(sentence![move_it, ", or ", shrink])
        })
    }

    /// Help for a text whose longest word takes `needed` dots, and so more than its `width`.
    pub fn widen(&self, width: &Spanned<i32>, needed: i32) -> Sentence {
        let is_on_glass = self.at[0] + needed <= self.glass.right;
        self.more_room("width", width, is_on_glass.then_some(needed), "word")
    }

    /// Help for a text that takes `needed` rows from `top` on, and so more than its `height`.
    pub fn heighten(&self, height: &Spanned<i32>, top: i32, needed: i32) -> Sentence {
        let is_on_glass = top.max(0) + needed <= self.glass.bottom;
        self.more_room("height", height, is_on_glass.then_some(needed), "text")
    }

    fn more_room(
        &self,
        key: &'static str,
        typed: &Spanned<i32>,
        enough: Option<i32>,
        noun: &str,
    ) -> Sentence {
        let smaller = format!("a shorter {noun} or a smaller font");
        match (self.placing, enough) {
            (Placing::InLines, _) => {
                "keep it to one line, and give its placeholder more cells or no width".into()
            }
            (Placing::AtDots, Some(enough)) => {
                let enough = Need::at_least(&typed.place, key, enough);
                sentence![format!("use `{key} = "), enough, "`, ", smaller]
            }
            (Placing::AtDots, None) => {
                format!("the glass ends too soon for that; use {smaller}").into()
            }
        }
    }
}

/// The `size` of `needed` dots, for an item whose own is at `typed`.
pub(super) fn size_of_at_least(typed: &Place, [width, height]: [i32; 2]) -> Sentence {
    let (width, height) =
        (Need::at_least(typed, "width", width), Need::at_least(typed, "height", height));
    sentence!["a `size` of at least [", width, ", ", height, "]"]
}
