//! `cargo xtask install-check` builds and runs new projects. These tests stop short of Cargo.

use crate::support::*;

#[test]
fn every_module_gets_a_manifest_with_what_main_sends() {
    let folder = Folder::new();
    let catalogue = folder.ok("modules");
    let names =
        catalogue.text().lines().filter_map(|row| row.strip_prefix("  ")?.split(' ').next());
    let names: Vec<_> = names.collect();
    assert!(names.len() >= 5);
    for name in names {
        folder.ok(&format!("new {name} --module {name}"));
        let check = folder.ok(&format!("check {name}/lcd.toml"));
        assert_has(check.text(), &["\nhome ", "\ntemp ", "for \"23.5\""]);
        assert_eq!(check.stderr, "", "{name}");
    }
}

#[test]
fn a_module_file_is_found_from_the_new_folder() {
    let folder = Folder::new();
    folder.write("panels/mine.toml", format!("extends = '{ST7565}'\nrotation = 90"));
    folder.ok("new apps/2nd_Try --module panels/mine.toml");
    assert_has(&folder.text("apps/2nd_Try/lcd.toml"), &["\"../../panels/mine.toml\""]);
    assert_has(&folder.text("apps/2nd_Try/Cargo.toml"), &["name = \"display-2nd-try\""]);
    folder.ok("check apps/2nd_Try/lcd.toml");
}

#[test]
fn a_flag_says_where_the_crates_come_from() {
    let folder = Folder::new();
    folder.ok(&format!("new app -m {HD44780} --git file:///srv/lcd --rev abc123"));
    let line = r#"lcd-runtime = { git = "file:///srv/lcd", rev = "abc123" }"#;
    assert_has(&folder.text("app/Cargo.toml"), &[line, "[workspace]"]);
    assert_has(&folder.fails(1, &format!("new other -m {HD44780} --path nowhere")), &["nowhere"]);
    assert_eq!(folder.names_in("."), ["app"]);
}

#[test]
fn a_refusal_changes_nothing() {
    let folder = Folder::new();
    folder.write("full/notes.txt", "mine");
    assert_has(&folder.fails(1, &format!("new full --module {ST7565}")), &["not empty"]);
    assert_has(&folder.fails(1, "new app --module NPC1602"), &[HD44780]);
    assert_eq!(folder.names_in("."), ["full"]);
    assert_eq!(folder.names_in("full"), ["notes.txt"]);
}
