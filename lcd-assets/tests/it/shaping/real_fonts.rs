//! Against HarfBuzz and FreeType. These need Debian's fonts-dejavu-core, fonts-noto-core,
//! libharfbuzz-bin, libfreetype-dev, pkg-config and gcc.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::*;
use crate::cells;
use crate::screens::reference::Dot;

const PEN: Dot = (4, 30);

fn font_path(name: &str) -> PathBuf {
    let family = if name.starts_with("DejaVu") { "dejavu" } else { "noto" };
    Path::new("/usr/share/fonts/truetype").join(family).join(name).with_extension("ttf")
}

#[track_caller]
fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn ink(dots: &Dots) -> Vec<Dot> {
    Rect::new(0, 0, 128, 64).dots().filter(|&(x, y)| dots.get(x, y)).collect()
}

/// All dots of each but one have one of the other beside them, and `least` in 100 of all are the same.
#[track_caller]
fn assert_close(found: &Dots, expected: &Dots, least: usize, context: &str) -> usize {
    let (own, other) = (ink(found), ink(expected));
    let is_near = |dots: &[Dot], (x, y): Dot| {
        dots.iter().any(|(u, v)| (u - x).abs() <= 1 && (v - y).abs() <= 1)
    };
    let strays = own.iter().filter(|&&it| !is_near(&other, it)).count()
        + other.iter().filter(|&&it| !is_near(&own, it)).count();
    let both = own.iter().filter(|dot| other.contains(dot)).count();
    let alike = 100 * both / (own.len() + other.len() - both);
    assert!(
        strays <= 1 && alike >= least,
        "{context}: {strays} stray, {alike}% alike\n{}",
        found.beside(expected)
    );
    alike
}

/// `runs`, which come from left to right, as HarfBuzz shapes them and `freetype` draws them.
fn reference(freetype: &Path, size: i32, runs: &[(&str, &str)]) -> Dots {
    let (mut dots, mut pen) = (glass_with(&[]), 0);
    let round = |fine: i32| (fine + 32).div_euclid(64);
    for (font, text) in runs {
        let (font, scale) = (font_path(font), format!("--font-size={}", 64 * size));
        let hinted =
            ["--font-funcs=ft", "--ft-load-flags=131072", "--no-glyph-names", "--no-clusters"];
        let listed = output(Command::new("hb-shape").arg(&font).args(hinted).arg(scale).arg(text));
        // Each glyph is NUMBER@X,Y+ADVANCE, with the offsets left out if they are 0.
        let numbers =
            |glyph: &str| glyph.split(['@', ',', '+']).map(|it| it.parse().unwrap()).collect();
        let glyphs: Vec<Vec<i32>> =
            listed.trim().trim_matches(['[', ']']).split('|').map(numbers).collect();
        let drawn = output(
            Command::new(freetype)
                .arg(&font)
                .arg(size.to_string())
                .args(glyphs.iter().map(|it| it[0].to_string())),
        );
        for (glyph, line) in glyphs.iter().zip(drawn.lines()) {
            let (x, y, advance) = match glyph[1..] {
                [x, y, advance] => (x, y, advance),
                _ => (0, 0, glyph[1]),
            };
            let places: Vec<i32> = line.split_whitespace().map(|it| it.parse().unwrap()).collect();
            for [across, down] in places.as_chunks().0 {
                dots.set(PEN.0 + round(pen + x) + across, PEN.1 - round(y) + down, true);
            }
            pen += advance;
        }
        pen = 64 * round(pen);
    }
    dots
}

#[test]
#[ignore = "needs system fonts, HarfBuzz and FreeType"]
fn seven_scripts_come_out_as_harfbuzz_and_freetype_draw_them() {
    let folder = folder_of(&[("freetype.c", include_bytes!("freetype.c"))]);
    let flags = output(Command::new("pkg-config").args(["--cflags", "--libs", "freetype2"]));
    let freetype = folder.path().join("freetype");
    output(
        Command::new("cc")
            .arg(freetype.with_extension("c"))
            .arg("-o")
            .arg(&freetype)
            .args(flags.split_whitespace()),
    );

    let words: [(&str, &[&str]); 10] = [
        ("NotoSansArabic-Regular", &["الإعدادات", "لا سلام", "مُحَمَّد", "می\u{200C}خواهم", "پیچ گرم"]),
        ("NotoNaskhArabic-Regular", &["درجة الحرارة", "تنظیمات"]),
        ("DejaVuSans", &["الإعدادات", "שָׁלוֹם", "Q\u{307}x\u{323}\u{302}"]),
        ("NotoSansHebrew-Regular", &["הגדרות", "בְּרֵאשִׁית"]),
        ("NotoSansDevanagari-Regular", &["किताब स्थिति", "श्री क्षत्रिय", "कर्मचारी हूँ", "क्\u{200D}ष ज़"]),
        ("NotoSerifDevanagari-Regular", &["द्वितीय"]),
        ("NotoSansBengali-Regular", &["বিদ্যুৎ", "কৌতূহল", "শ্রদ্ধা র্ক"]),
        ("NotoSansTamil-Regular", &["வெப்பம்", "கொடு ஸ்ரீ"]),
        ("NotoSansThai-Regular", &["ที่นี่ น้ำ", "ปู่ ญุ ฎู ฟ้า"]),
        ("NotoSerifThai-Regular", &["อุณหภูมิ"]),
    ];
    let alone = words
        .iter()
        .flat_map(|&(font, texts)| texts.iter().map(move |&text| (text, vec![(font, text)])));
    let mut cases: Vec<_> = alone.collect();
    let sans = "DejaVuSans";
    cases.push(("חום 25 USB", vec![(sans, "USB"), (sans, " "), (sans, "25"), (sans, "חום ")]));
    cases.push(("دما 25 درجه", vec![(sans, " درجه"), (sans, "25"), (sans, "دما ")]));
    cases.push(("OK स्थिति", vec![(sans, "OK "), ("NotoSansDevanagari-Regular", "स्थिति")]));

    let mut figures = Vec::new();
    for (text, runs) in cases {
        for size in [12, 16, 19] {
            let [first, last] = [runs[0].0, runs[runs.len() - 1].0].map(font_path);
            let manifest = format!(
                "{MODULE}[fonts.f]\nsource = {first:?}\nsize = {size}\nfallback = 'g'\n\
                 [fonts.g]\nsource = {last:?}\nsize = {size}\n[strings]\nit = '{text}'\n{}\
                 [screens.t]\nitems = [{{ field = 'v', font = 'f', at = [4, 30], strings = true, width = 118, align = 'left' }}]",
                screen(&format!("{{ text = '{text}', at = [4, 30] }}"))
            );
            let project = without_warning(try_in(Path::new(""), &manifest));
            let (found, context) = (shown(&project, &["s"]), format!("{text} at {size}"));
            figures.push(assert_close(&found, &reference(&freetype, size, &runs), 85, &context));
            assert_same(&shown(&project, &["t", &format!("v={text}")]), &found, &context);
        }
    }
    figures.sort_unstable();
    println!(
        "{} cases: least {}%, median {}%",
        figures.len(),
        figures[0],
        figures[figures.len() / 2]
    );
}

/// A manifest among the faults, with the system's fonts in place of those that it lacks.
fn fault(path: &str) -> Project {
    let path = Path::new(&env::var_os("LCD_SHARED").unwrap()).join("inputs/faults").join(path);
    let mut text = fs::read_to_string(path.with_extension("toml")).unwrap();
    for name in ["DejaVuSans", "NotoSansDevanagari-Regular", "NotoSansThai-Regular"] {
        text = text.replace(&format!("{name}.ttf"), font_path(name).to_str().unwrap());
    }
    without_warning(try_in(path.parent().unwrap(), &text))
}

#[test]
#[ignore = "reads system fonts, and the folder in LCD_SHARED"]
fn the_reported_faults_give_their_pictures() {
    let folder = Path::new(&env::var_os("LCD_SHARED").unwrap()).join("inputs/faults");
    let cases = [
        ("right-to-left/arabic", 100),
        ("right-to-left/hebrew", 100),
        ("devanagari/hindi", 98),
        ("combining-marks/cell", 100),
        ("combining-marks/qdot", 90),
        ("combining-marks/thai", 97),
        ("invisible-characters/shy", 100),
        ("invisible-characters/zwsp", 100),
    ];
    for (name, least) in cases {
        let file = fs::read(folder.join(name).with_extension("want.pbm")).unwrap();
        let rows = &file[file.len() - 1024..];
        let wanted =
            Dots::from_fn(128, 64, |x, y| rows[(y * 16 + x / 8) as usize] << (x % 8) >= 0x80);
        assert_close(&shown(&fault(name), &["s"]), &wanted, least, name);
    }
    let seen = |name| shown(&fault(name), &["s"]);
    assert!(seen("combining-marks/q") != seen("combining-marks/qdot"));

    let plain = |font: &str, text: &str| {
        let manifest = format!(
            "{MODULE}[fonts.f]\n{font}\n{}",
            screen(&format!("{{ text = {text:?}, at = [4, 30] }}"))
        );
        shown(&without_warning(try_in(Path::new(""), &manifest)), &["s"])
    };
    assert_same(&seen("invisible-characters/builtin"), &plain("source = 'builtin:5x7'", "AB"), "");
    let dejavu = format!("source = {:?}\nsize = 12", font_path("DejaVuSans"));
    assert_same(&seen("invisible-characters/wrap"), &plain(&dejavu, "Temperature\nsensor"), "");
    let first_row = |name, steps| cells::rows(&cells::shown(&fault(name), steps)).remove(0);
    assert_eq!(first_row("invisible-characters/text", &["s"]), "Tempsensor");
    assert_eq!(first_row("decimal-comma/lcd", &["s", "t=2.5"]), "  2,5 V");
}
