//! Module files, `extends`, and mistakes in a module's keys.

use std::fs;

use tempfile::TempDir;

use super::{assert_refused, compile, compile_in, sent, try_compile, try_in};
use crate::support::Inspect;

fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

#[test]
fn a_catalogue_name_is_found_in_any_letter_case() {
    let [proper, lower] = ["PE12864WRF-001HL6Q", "pe12864wrf-001hl6q"]
        .map(|name| compile(&format!("module = '{name}'")));
    assert_eq!(lower.rust(), proper.rust());
}

#[test]
fn a_misspelt_name_or_key_gets_the_nearest_one() {
    assert_refused(
        "module = 'PE12864WRF-001HL6'",
        "'PE12864WRF-001HL6'",
        &["`PE12864WRF-001HL6Q`"],
    );
    assert_refused("module.extends = 'ssd1306_128x64'", "'ssd1306_128x64'", &["`ssd1306-128x64`"]);
    for (keys, culprit, near) in [
        ("extends = 'st7565-128x64', colum_offset = 4", "colum_offset", "`column_offset`"),
        ("extend = 'st7565-128x64'", "extend", "`extends`"),
        ("controler = 'st7565', width = 8, height = 8", "controler", "`controller`"),
        ("controller = 'st7565', widht = 8, height = 8", "widht", "`width`"),
        ("controller = 'sd1306', width = 8, height = 8", "'sd1306'", "`ssd1306`"),
        ("extends = 'hd44780-16x2', timing.strobe = 9", "strobe", "`strobe_ns`"),
    ] {
        assert_refused(&format!("module = {{ {keys} }}"), culprit, &[near]);
    }
}

#[test]
fn a_wrong_value_is_refused_where_it_is_typed_with_one_that_works() {
    for (base, keys, words) in [
        ("st7565-128x64", "column_offset = 5", "from 0 to 4"),
        ("sh1106-128x64", "column_offset = 6", "end at 133, but the SH1106 ends at 131"),
        ("st7565-128x64", "contrast = 64", "0 to 63"),
        ("st7565-128x64", "resistor_ratio = 8", "0 to 7"),
        ("st7565-128x64", "width = 133", "1 to 132"),
        ("st7565-128x64", "height = 0", "1 to 64"),
        ("st7565-128x64", "height = 4294967360", "1 to 64"),
        ("st7565-128x64", "rows = 2", "`height`"),
        ("st7565-128x64", "rotation = 45", "90"),
        ("st7565-128x64", "bus = 'i2c'", "`spi`"),
        ("st7565-128x64", "drive_voltage = 15", "3.9 to 13.6"),
        ("st7565-128x64", "foreground = 'red'", "six hexadecimal digits"),
        ("PE12864WRF-001HL6Q", "supply = 5.0", "2.7 to 3.3 V"),
        ("PE12864WRF-001HL6Q", "booster = 2", "booster gives only 6.00 V"),
        ("PE12864WRF-001HL6Q", "booster = 6", "limit of 16 V"),
        ("PE12864WRF-001HL6Q", "dot_pitch = 0.1", "do not fit"),
        ("PG24064WRM-EGAI04Q", "font_width = 9", "5 to 8"),
        ("PG320240WRF-DE4-HY4", "ram = 8192", "`ram = 16384`"),
        ("PG320240WRF-DE4-HY4", "frame_rate_hz = 70", "`oscillator_khz`"),
        ("PG320240WRF-DE4-HY4", "height = 480", "`dual_scan = true`"),
        ("NPC1602WRP-JWA-I", "rows = 3", "2 or 4 rows"),
        ("NPC1602WRP-JWA-I", "rom = 'A01'", "A0"),
        ("NPC1602WRP-JWA-I", "rotation = 180", "leave `rotation` out"),
        ("NPC1602WRP-JWA-I", "controller = 'st7565'", "leave `extends` out"),
        ("st7920-128x64", "width = 192", "256x32"),
    ] {
        let value = keys.split_once(" = ").unwrap().1;
        assert_refused(&format!("[module]\nextends = '{base}'\n{keys}"), value, &[words]);
    }
}

#[test]
fn one_run_reports_every_wrong_key() {
    let text = "[module]\ncontroller = 'st7565'\nwidth = 500\nheigth = 64\nbias = 2\nbus = 'usb'";
    assert_eq!(try_compile(text).unwrap_err().diagnostics().len(), 4);
}

#[test]
fn files_extend_one_another_by_paths_that_are_relative_to_each() {
    let files = folder(&[
        ("panels/mine.toml", "\u{FEFF}extends = 'base\\Board.toml'\r\nrotation = 180\r\n"),
        (
            "panels/base/Board.toml",
            "[module]\nextends = 'st7565-128x64'\ncolumn_offset = 1\nrotation = 90",
        ),
    ]);
    let project = compile_in(files.path(), "module = 'panels/mine.toml'");
    let inline =
        compile("module = { extends = 'st7565-128x64', column_offset = 1, rotation = 180 }");
    assert_eq!(sent(&project, &[]), sent(&inline, &[]));
    assert_eq!(project.files().len(), 2);
    assert!(project.rust().contains("The display module: mine."));
}

#[test]
fn a_manifest_stands_for_its_module_and_init() {
    let text =
        "module = 'pcd8544-84x48'\ninit = ['R', 'C 21 13 B8 20', 'clear_ram', 'C 0C']\n[images.x]";
    let files = folder(&[("other.toml", text)]);
    let project = compile_in(files.path(), "module = 'other.toml'");
    assert_eq!(sent(&project, &[])[..4], super::trace("R; C 21 13 B8"));
}

#[test]
fn timing_is_inherited_key_by_key() {
    let source =
        compile("module = { extends = 'NPC1602WRP-JWA-I', timing.cycle_ns = 5000 }").rust();
    assert!(source.contains("with_cycle_ns(5000)") && source.contains("with_strobe_ns(140)"));
}

#[test]
fn a_loop_of_extends_is_named() {
    let files = folder(&[
        ("a.toml", "extends = 'b.toml'"),
        ("b.toml", "extends = './a.toml'"),
        ("own.toml", "module = 'own.toml'"),
    ]);
    let error = |text| try_in(files.path(), text).unwrap_err().to_string();
    assert!(error("module = 'a.toml'").contains("a.toml extends b.toml extends ./a.toml"));
    assert!(error("module = 'own.toml'").contains("extends itself"));
}

#[test]
fn extends_goes_sixteen_files_deep_and_no_further() {
    let files = folder(&[("1.toml", "controller = 'pcd8544'\nwidth = 84\nheight = 48")]);
    for depth in 2..=17 {
        fs::write(
            files.path().join(format!("{depth}.toml")),
            format!("extends = '{}.toml'", depth - 1),
        )
        .unwrap();
    }
    compile_in(files.path(), "module = '16.toml'");
    let report = try_in(files.path(), "module = '17.toml'").unwrap_err();
    assert!(report.to_string().contains("more than 16 files deep"));
}

#[test]
fn a_mistake_in_a_file_points_into_that_file_and_a_missing_file_is_named() {
    let files = folder(&[("mine.toml", "extends = 'st7565-128x64'\nwidth = 200")]);
    let error = |text| try_in(files.path(), text).unwrap_err().to_string();
    assert!(error("module = 'mine.toml'").contains("mine.toml:2:9"));
    assert!(
        error("module = 'gone.toml'").contains(&*files.path().join("gone.toml").to_string_lossy())
    );
}

#[test]
fn random_keys_give_a_working_module_or_an_error_but_never_a_panic() {
    let controllers = "hd44780 t6963c lc7981 hd61830 sed1335 st7565 st7567 uc1701 ssd1306 sh1106 ks0108 st7920 pcd8544";
    let numbers = "duty bias ram column_offset font_width font_height oscillator_khz frame_rate_hz contrast booster supply drive_voltage";
    let mut random = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for controller in controllers.split(' ').flat_map(|name| [name; 40]) {
        let size = if controller == "hd44780" { ["columns", "rows"] } else { ["width", "height"] };
        let mut text = format!("[module]\ncontroller = '{controller}'\n");
        let extra = random.choice(numbers.split(' ').collect::<Vec<_>>()).filter(|_| random.bool());
        for key in size.into_iter().chain(extra) {
            let edges = [0, 1, 2, 4, 8, 16, 32, 64, 65, 128, 256, 65535];
            let value =
                if random.bool() { edges[random.usize(..edges.len())] } else { random.u32(..70) };
            text += &format!("{key} = {value}\n");
        }
        text +=
            ["", "", "rotation = 180", "dual_scan = true", "readable = false"][random.usize(..5)];
        match try_compile(&text) {
            Ok(project) => {
                let warnings = project.warnings().to_string();
                assert!(!warnings.contains("wrong-picture"), "{warnings}\n{text}");
                project.play(&["test_card", "sleep", "wake", "clear"]).unwrap();
                accepted += 1;
            }
            Err(report) => {
                assert!(report.diagnostics().iter().all(|error| error.place().is_some()))
            }
        }
    }
    assert!(accepted > 60, "{accepted}");
}
