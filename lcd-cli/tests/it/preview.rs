use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::support::*;

#[test]
fn the_terminal_shows_every_asset_with_its_fields_filled() {
    let folder = Folder::project(INSTRUMENT);
    let all = folder.ok("preview lcd.toml");
    let titles =
        ["logo (image)", "boot (animation)", "small (font)", "home (screen)", "temp (field)"];
    assert_has(all.text(), &titles);
    assert_has(all.text(), &["│█   ", "│▀▀▀ ", "frame 3 of 3"]);

    let home = folder.ok("preview lcd.toml HOME");
    assert!(!home.text().contains("logo (image)"));
    let field_rows = home.text().lines().filter(|line| line.starts_with('│')).skip(13).take(3);
    assert_eq!(field_rows.filter(|row| row.contains('█')).count(), 3, "{}", home.text());
    assert_has(&folder.fails(1, "preview lcd.toml hone"), &["did you mean `home`"]);
}

#[test]
fn a_turned_module_is_shown_as_it_is_mounted() {
    for module in [ST7565, T6963C] {
        for rotation in [90, 180, 270] {
            let manifest = format!(
                "module = {{ extends = '{module}', rotation = {rotation} }}\nimages.a.source = 'ell.pbm'"
            );
            let preview = Folder::project(&manifest).ok("preview");
            assert_has(preview.text(), &["┐\n│█   ", "│\n│▀▀▀ "]);
        }
    }
}

#[test]
fn a_text_screen_comes_with_its_cgram() {
    let preview = Folder::project(GREETING).ok("preview");
    assert_has(preview.text(), &["greeting (screen)", "CGRAM: ", " of 8 slots"]);
    let plain = Folder::project(&GREETING.replace("Grüße, Åsa", "Hello")).ok("preview");
    assert!(!plain.text().contains("CGRAM"));
}

#[test]
fn a_glyph_set_comes_with_its_cgram() {
    let manifest = format!("module = '{HD44780}'\nglyphs.extra.chars = '€Ж'");
    assert_has(Folder::project(&manifest).ok("preview").text(), &["CGRAM: 2 of 8 slots"]);
}

#[test]
fn the_sheet_grows_with_the_assets() {
    let folder = Folder::project(INSTRUMENT);
    folder.ok("preview lcd.toml -o all.png");
    folder.ok("preview lcd.toml home -o one.png");
    let [all, one] = ["all.png", "one.png"].map(|name| png_facts(&folder.read(name)));
    assert!(all.0 * all.1 > 4 * one.0 * one.1 && one.2 > 3, "{all:?} {one:?}");
}

#[test]
fn the_gif_keeps_an_animations_frames_and_delays() {
    let folder = Folder::project(INSTRUMENT);
    let delays = |names: &str| {
        let file = folder.ok(&format!("preview lcd.toml {names} --format gif")).stdout;
        let frames = gif::Decoder::new(&file[..]).unwrap().into_iter();
        frames.map(|frame| frame.unwrap().delay).collect::<Vec<_>>()
    };
    assert_eq!(delays("boot"), [25, 25, 25]);
    assert_eq!(delays("boot home"), [25, 25, 25, 150]);
}

#[test]
fn the_page_holds_all_its_pictures_and_no_markup_of_the_users() {
    let manifest = INSTRUMENT.replace("screens.home", r#"screens.'<script>"&home'"#);
    let page = Folder::project(&manifest).ok("preview --format html");
    assert_has(page.text(), &["&lt;script&gt;&quot;&amp;home", "data:image/gif;base64,", "Total"]);
    assert!(!page.text().contains("<script"));
    assert_eq!(page.text().matches("src=").count(), page.text().matches("src=\"data:").count());
    assert_eq!(page.text().matches("<section>").count(), 4);
}

#[test]
fn a_manifest_with_no_assets_shows_the_glass_after_the_init() {
    let folder = Folder::project(&format!("module = '{HD44780}'"));
    assert_has(folder.ok("preview").text(), &["init (init)", "┌"]);
    assert!(folder.ok("preview -f gif").stdout.starts_with(b"GIF89a"));
}

struct Watcher(Child);

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn watching_redraws_on_each_save_and_survives_errors() {
    let manifest = format!("module = '{ST7565}'\nimages.logo.source = 'later.pbm'");
    let folder = Folder::project(&manifest);
    let child = folder.command("preview --watch -o glass.txt").stderr(Stdio::piped()).spawn();
    let mut watcher = Watcher(child.unwrap());
    let lines = BufReader::new(watcher.0.stderr.take().unwrap()).lines();
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
    // The limit only turns a hang into a failure.
    let next_line = || receiver.recv_timeout(Duration::from_secs(120)).unwrap();
    let wait_for = |part: &str| while !next_line().contains(part) {};

    wait_for("cannot find `later.pbm`");
    folder.write("later.pbm", ELL);
    wait_for("Wrote glass.txt");
    let drawn = folder.text("glass.txt");
    assert_has(&drawn, &["logo (image)", "▀▀▀"]);

    folder.write("lcd.toml", "module = ");
    wait_for("not valid TOML");
    assert_eq!(folder.text("glass.txt"), drawn);

    folder.write("lcd.toml", manifest.replace("logo", "emblem"));
    wait_for("Wrote glass.txt");
    assert_has(&folder.text("glass.txt"), &["emblem (image)"]);
}

#[test]
fn a_state_is_shown_again_for_each_item_that_starts_hidden() {
    let manifest = format!(
        "module = '{ST7565}'
        screens.home.items = [
          {{ chart = 'flow', at = [0, 0], size = [2, 2], range = [0, 1], style = 'area', sample = [1, 0] }},
          {{ overlay = 'toast', at = [0, 0], size = [4, 4], items = [] }},
        ]"
    );
    let preview = Folder::project(&manifest).ok("preview lcd.toml flow");
    let (plain, with_toast) = preview.text().split_once("with toast").unwrap();
    assert_has(plain, &["home (state)", "of RAM", "│█▄  "]);
    assert_has(with_toast, &["│█▀▀█ ", "│█▄▄█ "]);
}
