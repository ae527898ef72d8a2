//! Command lines that worked in release 0.1.0, with every documented command, flag and value.
//! Users keep such lines in scripts, so add to these lists and never change what is in them.

use std::fs::File;
use std::io::Read;
use std::process::Stdio;

use crate::support::{ELL_PIXELS, Folder, Run, black_pixels};

const MANIFEST: &str = r#"
module = "PE12864WRF-001HL6Q"
images.logo.source = "ell.pbm"
animations.boot.source = ["ell.pbm", "dot.pbm"]
fonts.small = { source = "builtin:5x7", chars = "Helo" }
screens.idle.items = [{ image = "logo", at = [0, 0] }]
screens.home.items = [
  { field = "temp", at = [6, 32], length = 5, chars = "0123456789.-" },
  { bar = "level", at = [6, 50], size = [116, 7] },
  { choice = "mode", at = [60, 32], options = ["Off", "Auto"] },
]
transitions.rest = { from = "home", to = "idle" }
"#;

const CHARACTERS: &str = r#"
module = "NPC1602WRP-JWA-I"
screens.hello.lines = ["Hello"]
glyphs.extra.chars = "€"
"#;

fn project() -> Folder {
    let folder = Folder::project(MANIFEST);
    folder.write("text.toml", CHARACTERS).write("panel.toml", "extends = 'st7565-128x64'");
    folder
}

/// Runs each line in turn. It has to succeed, and to print something or write its last argument.
#[track_caller]
fn run_all(folder: &Folder, lines: &str) {
    for line in lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let run = folder.ok(line);
        let words: Vec<_> = line.split_whitespace().collect();
        match words[..] {
            [.., "-o" | "--output", output] => assert!(folder.path(output).exists(), "{line}"),
            _ => assert!(!run.stdout.is_empty(), "{line}"),
        }
    }
}

#[test]
fn help_modules_and_completions() {
    let folder = project();
    run_all(
        &folder,
        "--help
        -h
        --version
        -V
        help image
        modules
        modules PE12864WRF-001HL6Q
        modules npc1602wrp-jwa-i
        modules panel.toml
        completions bash
        completions elvish
        completions fish
        completions powershell
        completions zsh",
    );
    for command in "modules new image build check trace sim preview completions".split(' ') {
        run_all(&folder, &format!("{command} --help"));
    }
}

#[test]
fn new() {
    let folder = project();
    folder.ok("new plain --module PE12864WRF-001HL6Q");
    folder.ok("new cloned -m panel.toml --git https://example.invalid/lcd.git");
    folder.ok("new fixed -m hd44780-16x2 --git https://example.invalid/lcd.git --rev 0123abc");
    let checkout = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    Run::of(folder.command("new near -m ssd1306-128x64 --path").arg(checkout), 0);
    for project in ["plain", "cloned", "fixed", "near"] {
        for file in ["Cargo.toml", "lcd.toml", "build.rs", "src/main.rs"] {
            assert!(folder.path(project).join(file).exists(), "{project}/{file}");
        }
    }
}

#[test]
fn image() {
    let folder = project();
    run_all(
        &folder,
        "image ell.pbm --module st7565-128x64 --format bin --output ell.bin
        image ell.pbm -m panel.toml -f rust -o ell.rs
        image ell.pbm -m lcd.toml -f c --name corner -o ell.h
        image ell.pbm -m lcd.toml -f trace
        image ell.pbm -m lcd.toml -f png
        image ell.pbm -m lcd.toml -f pbm --invert --threshold 100
        image ell.pbm -m lcd.toml -o by-extension.png
        image ell.pbm -m lcd.toml -f c --dither none --flip none --rotate 0
        image ell.pbm -m lcd.toml -f c --dither floyd-steinberg --flip horizontal --rotate 90
        image ell.pbm -m lcd.toml -f c --dither atkinson --flip vertical --rotate 180
        image ell.pbm -m lcd.toml -f c --dither bayer --flip both --rotate 270
        image ell.pbm -m lcd.toml -f c --dither bayer --gamma srgb --fit contain --size 8x6
        image ell.pbm -m lcd.toml -f c --dither bayer --gamma linear --fit cover --anchor 50,20
        image ell.pbm -m lcd.toml -f c --fit stretch --size 6x6",
    );
    assert_eq!(folder.read("ell.bin"), [0x07, 0x04, 0x04]);
    for (file, name) in [("ell.rs", "ELL"), ("ell.h", "CORNER")] {
        let source = folder.text(file).to_uppercase();
        assert!(["_WIDTH", "_HEIGHT"].iter().all(|end| source.contains(&format!("{name}{end}"))));
    }
}

#[test]
fn image_backwards() {
    let folder = project();
    let assert_read = |arguments: &str| {
        let run = folder.ok(&format!("image {arguments} -m st7565-128x64 -f pbm"));
        assert_eq!(black_pixels(&run.stdout), ELL_PIXELS, "{arguments}");
    };
    for extension in ["bin", "dat", "raw"] {
        folder.write(&format!("bytes.{extension}"), [0x07, 0x04, 0x04]);
        assert_read(&format!("bytes.{extension} --size 3x3"));
    }
    for extension in ["c", "cc", "cpp", "h", "hpp", "inc", "ino", "rs", "txt"] {
        folder.write(&format!("list.{extension}"), "0x07, 0x04, 0x04");
        assert_read(&format!("list.{extension} --size 3x3"));
    }
    folder.write("dump", [0x07, 0x04, 0x04]);
    assert_read("dump --native --size 3x3");
}

#[test]
fn build_check_and_trace() {
    let folder = project();
    run_all(
        &folder,
        "build
        build lcd.toml --format rust --output lcd.rs
        build -f bin -o assets
        check
        check text.toml
        check --output costs.txt
        check -o more-costs.txt
        trace --output init.trace
        check init.trace --module PE12864WRF-001HL6Q
        check init.trace -m lcd.toml
        trace lcd.toml logo boot boot=2 logo_sprite=8,16 small=Hello
        trace lcd.toml home temp=23.5 level=40 mode=Auto rest -o home.trace
        trace lcd.toml sleep wake contrast=32 invert_on invert_off scroll=1 clear test_card
        trace text.toml extra hello cursor_on",
    );
    assert!(folder.path("assets/init.bin").exists() && folder.path("assets/logo.bin").exists());
    let trace = folder.text("home.trace");
    assert!(trace.lines().any(|line| line == "M init"));
}

#[test]
fn sim() {
    let folder = project();
    run_all(
        &folder,
        "trace lcd.toml logo -o logo.trace
        trace text.toml hello -o hello.trace
        sim logo.trace --module PE12864WRF-001HL6Q
        sim logo.trace -m lcd.toml --format terminal --explain
        sim logo.trace -m lcd.toml -f png --output glass.png
        sim logo.trace -m lcd.toml -o glass.pbm
        sim hello.trace -m text.toml -f txt -o glass.txt",
    );
    assert_eq!(black_pixels(&folder.read("glass.pbm")), ELL_PIXELS);
    assert!(folder.text("glass.txt").lines().eq(["Hello           ", "                "]));
    let trace = File::open(folder.path("logo.trace")).unwrap();
    let piped = Run::of(folder.command("sim - -m lcd.toml -f pbm").stdin(trace), 0);
    assert_eq!(black_pixels(&piped.stdout), ELL_PIXELS);
}

#[test]
fn preview() {
    let folder = project();
    run_all(
        &folder,
        "preview
        preview lcd.toml logo home --format terminal
        preview lcd.toml logo -f png --output sheet.png
        preview lcd.toml boot -f gif -o film.gif
        preview text.toml -f html
        preview text.toml -o page.html",
    );
    for flag in ["--watch", "-w"] {
        let mut command = folder.command(&format!("preview text.toml {flag}"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let drawn = child.stdout.as_mut().unwrap().read_exact(&mut [0]);
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(drawn.is_ok(), "{flag}");
    }
}

#[test]
fn exit_statuses() {
    let folder = project();
    folder.fails(1, "check missing.toml");
    folder.fails(2, "check --no-such-flag");
}
