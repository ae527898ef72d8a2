use crate::support::*;

#[test]
fn rust_is_what_the_library_gives_from_any_folder_and_encoding() {
    let folder = Folder::project(INSTRUMENT);
    let expected = lcd_assets::compile(folder.path("lcd.toml")).unwrap().rust();
    assert_eq!(folder.ok("build lcd.toml").text(), expected);

    folder.write("lcd.toml", as_windows_saves(INSTRUMENT)).write("src/keep", "");
    Run::of(folder.command("build ../lcd.toml -o lcd.rs").current_dir(folder.path("src")), 0);
    assert_eq!(folder.text("src/lcd.rs"), expected);
}

#[test]
fn bin_writes_a_file_for_each_asset() {
    let folder = Folder::project(INSTRUMENT);
    folder.ok("build lcd.toml --format bin -o out/bin");
    let names = ["boot", "home", "init", "level", "logo", "small", "temp"];
    assert_eq!(folder.names_in("out/bin"), names.map(|name| format!("{name}.bin")));
    for asset in lcd_assets::compile(folder.path("lcd.toml")).unwrap().assets() {
        assert_eq!(folder.read(&format!("out/bin/{}.bin", asset.name())), asset.flash_bytes());
    }
}

#[test]
fn a_name_cannot_leave_the_folder() {
    let images =
        ["../up", "/root", "boot-Logo"].map(|name| format!("images.'{name}'.source = 'ell.pbm'\n"));
    let folder = Folder::project(&format!("module = '{ST7565}'\n{}", images.concat()));
    folder.ok("build --format bin -o out");
    assert_eq!(folder.names_in("out"), [".._up.bin", "_root.bin", "boot-Logo.bin", "init.bin"]);
    assert_eq!(folder.names_in("."), ["dot.pbm", "ell.pbm", "lcd.toml", "out"]);
}

#[test]
fn awkward_names_become_constants_unless_they_clash() {
    let manifest = |names: &[&str]| {
        let images = names.iter().map(|name| format!("images.{name}.source = 'ell.pbm'\n"));
        format!("module = '{ST7565}'\n{}", images.collect::<String>())
    };
    let source = Folder::project(&manifest(&["type", "2nd", "boot-logo"])).ok("build");
    assert_has(source.text(), &["const TYPE:", "const _2ND:", "const BOOT_LOGO:"]);
    let clash = Folder::project(&manifest(&["boot-logo", "Boot_Logo"]));
    assert_has(&clash.fails(1, "build --format bin -o out"), &["`BOOT_LOGO`", "lcd.toml:3"]);
    assert!(!clash.path("out").exists());
}

#[test]
fn bin_says_which_screens_need_the_state_that_it_cannot_write() {
    assert_eq!(Folder::project(INSTRUMENT).ok("build -f bin -o out").stderr, "");
    let stderr = Folder::project(MENU).ok("build -f bin -o out").stderr;
    assert_has(&stderr, &["`setup` needs its state", "--format rust"]);
}
