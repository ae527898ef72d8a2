//! The warning for text that runs into other text, a field or a choice.

use std::collections::HashMap;

use lcd_input::{Context, Diagnostic, Place, Warning};

use super::canvas::Stamp;
use super::claim::Claim;
use super::region::Region;

/// A longer translation often runs into its neighbour, where nobody who reads it looks.
///
/// `worded` are the claims of the changing items that show text.
pub(super) fn check_overlaps(cx: &Context, texts: &[(Stamp, &Place)], worded: &[&Claim]) {
    let mut owners = HashMap::new();
    for (index, (stamp, place)) in texts.iter().enumerate() {
        let mut covered = None;
        for dot in stamp.dots() {
            let owner = *owners.entry(dot).or_insert(index);
            covered =
                covered.or((owner != index).then(|| (texts[owner].1, "this text".to_owned())));
        }
        let entered = worded
            .iter()
            .filter(|claim| claim.bounds.meets(stamp.bounds()))
            .find(|claim| stamp.dots().any(|dot| claim.bounds.holds(Region::new(dot, [1, 1]))));
        let entered =
            entered.map(|claim| (&claim.name.place, format!("this takes {}", claim.bounds)));
        if let Some((other, label)) = covered.or(entered) {
            let name = Warning::TextOverlap.name();
            cx.report(
                Diagnostic::warning(Warning::TextOverlap, "this text runs into another item")
                    .at(place, format!("it takes {}", stamp.bounds()))
                    .at(other, label)
                    .help(format!(
                        "move or shorten one; if it is meant, add `allow = [\"{name}\"]`"
                    )),
            );
        }
    }
}
