//! Finds the rules, wherever they are declared.

use crate::{Rule, model, pin_rules, port, rules};

impl Rule {
    /// Every rule: those for all controllers, then each controller's own.
    pub fn all() -> impl Iterator<Item = &'static Rule> {
        let shared = [rules::RULES, port::RULES, pin_rules::RULES, model::pages::RULES];
        let own = model::CONTROLLERS.iter().map(|controller| controller.rules);
        shared.into_iter().chain(own).flatten().copied()
    }

    /// The rule of this name, in any letter case.
    pub fn named(name: &str) -> Option<&'static Rule> {
        Self::all().find(|rule| rule.name.eq_ignore_ascii_case(name))
    }
}
