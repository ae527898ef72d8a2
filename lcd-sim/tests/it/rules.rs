use std::collections::BTreeSet;

use lcd_sim::Rule;

use crate::support::suites;

/// The tests of rules that take reads or pins to break.
const OTHER_TESTS: [&str; 2] = [include_str!("pins/checks.rs"), include_str!("t6963c.rs")];

#[test]
fn names_are_kebab_case_and_unique() {
    let mut seen = BTreeSet::new();
    for rule in Rule::all() {
        assert!(
            rule.name()
                .split('-')
                .all(|word| !word.is_empty() && word.bytes().all(|b| b.is_ascii_lowercase()))
        );
        assert!(seen.insert(rule.name()), "`{}` names two rules", rule.name());
        assert_eq!(Rule::named(&rule.name().to_uppercase()), Some(rule));
    }
}

#[test]
fn every_rule_has_a_test_that_breaks_it() {
    let tested: BTreeSet<_> =
        suites().flat_map(|suite| suite.cases).flat_map(|case| case.2.split_whitespace()).collect();
    let untested: Vec<_> = Rule::all()
        .map(Rule::name)
        .filter(|name| {
            !tested.contains(name) && !OTHER_TESTS.concat().contains(&format!("\"{name}\""))
        })
        .collect();
    assert_eq!(untested, [""; 0]);
}

#[test]
fn the_manual_lists_every_rule() {
    let manual =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/rules.md")).unwrap();
    let rows = Rule::all()
        .map(|rule| format!("| `{}` | {} | {} |", rule.name(), rule.severity(), rule.summary()));
    let missing: Vec<_> = rows.filter(|row| !manual.contains(row)).collect();
    assert!(missing.is_empty(), "docs/rules.md lacks:\n{}", missing.join("\n"));
    let is_rule_row =
        |line: &&str| line.contains("` | error | ") || line.contains("` | warning | ");
    let checker = manual.split("## The compiler's rules").next().unwrap();
    assert_eq!(checker.lines().filter(is_rule_row).count(), Rule::all().count(), "a row is stale");
}
