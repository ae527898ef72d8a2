//! Modules that have both a layer of dots and a layer of characters.

use super::*;

const BOTH_LAYERS: [&str; 5] = [T6963C, T6963C_NARROW, SED1335, LC7981, ST7920];
const HOME: &str = "[screens.home]\nlines = ['Hello']\n";
const DOTS: &str = "[fonts.free]\nsource = 'builtin:5x7'\n";

fn glass(project: &Project, steps: &[&str]) -> Vec<u8> {
    shown(project, steps).glass().to_pbm()
}

#[test]
fn a_text_screen_replaces_dots_that_belong_to_no_screen() {
    for module in BOTH_LAYERS {
        let project = project(module, &format!("{HOME}{DOTS}"));
        for before in ["test_card", "free=WWWWWWWWWWWW"] {
            assert!(glass(&project, &[before]) != glass(&project, &[]), "{module}");
            assert!(glass(&project, &[before, "home"]) == glass(&project, &["home"]), "{module}");
        }
    }
}

#[test]
fn a_screen_of_dots_replaces_text_that_belongs_to_no_screen() {
    for module in BOTH_LAYERS {
        let project = project(module, "[screens.home]\nitems = [{ box = [9, 9], at = [50, 50] }]");
        for screen in ["home", "test_card"] {
            assert!(glass(&project, &["rom=Hi", screen]) == glass(&project, &[screen]), "{module}");
        }
    }
}

#[test]
fn an_lc7981_shows_any_dots_that_follow_a_text_screen() {
    let project = project(LC7981, &format!("{HOME}{DOTS}[images.dot]\nart = ['##']"));
    for step in ["dot", "dot_sprite=8,3", "free=H"] {
        assert!(glass(&project, &[step]) != glass(&project, &[]), "{step}");
        assert!(glass(&project, &["home", step]) == glass(&project, &[step]), "{step}");
    }
    assert!(project.rust().contains(".with_entry("));
}

#[test]
fn an_lc7981_that_never_shows_text_is_not_switched() {
    let project = project(LC7981, "[images.dot]\nart = ['##']");
    for step in ["dot", "dot_sprite=8,3"] {
        let steps = ["sleep", step];
        assert!(glass(&project, &steps) == glass(&project, &steps[..1]), "{step} wakes it");
    }
}
