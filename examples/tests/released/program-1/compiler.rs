//! `lcd-assets` as a user's own tool calls it, and the names that a manifest may use.

use std::fs;
use std::path::PathBuf;

use lcd_assets::{Asset, Diagnostic, Project, Report, Severity, compile};

use crate::support::path;

// Only a build script can call these.
const _: fn(&'static str) = lcd_assets::build;
const _: fn(PathBuf, String) = lcd_assets::build_as;

fn compile_text(manifest: &str) -> Result<Project, Report> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lcd.toml"), manifest).unwrap();
    compile(folder.path().join("lcd.toml"))
}

#[test]
fn a_project_gives_its_source_assets_and_files() {
    let project: Project = compile(path("manifests/svg.toml")).unwrap();
    let source: String = project.rust();
    assert!(source.contains("pub const LOGO_SPRITE"));
    let assets: Vec<&Asset> = project.assets().collect();
    assert!(assets.iter().map(|asset| asset.name()).eq(["init", "logo"]));
    let bytes: Vec<u8> = assets[1].flash_bytes();
    assert!(!bytes.is_empty());
    let files: &[PathBuf] = project.files();
    assert!(files.iter().any(|file| file.ends_with("f.svg")));
}

#[test]
fn mistakes_are_reported() {
    let report: Report = compile_text("module = 'no such module'").unwrap_err();
    let error: &Diagnostic = &report.diagnostics()[0];
    assert_eq!((error.severity(), error.rule()), (Severity::Error, None));
    assert!(error.to_string().contains(error.problem()));

    let items = "{ text = 'One', at = [0, 8] }, { text = 'Two', at = [1, 8] }";
    let manifest = format!("module = 'PE12864WRF-001HL6Q'\nscreens.home.items = [{items}]");
    let project = compile_text(&manifest).unwrap();
    let warnings = project.warnings().diagnostics();
    let overlap = warnings.iter().find(|warning| warning.rule() == Some("text-overlap"));
    assert_eq!(overlap.map(Diagnostic::severity), Some(Severity::Warning));
}

#[test]
fn every_warning_can_be_allowed() {
    compile(path("manifests/allow.toml")).unwrap();
}

#[test]
fn every_module_keeps_its_name() {
    for name in include_str!("names/modules.txt").split_whitespace() {
        compile_text(&format!("module = '{name}'")).unwrap();
    }
}

#[test]
fn every_controller_keeps_its_names() {
    for name in include_str!("names/controllers.txt").split_whitespace() {
        let (width, height) = if name == "pcd8544" { (84, 48) } else { (128, 64) };
        let keys = format!("controller = '{name}'\nwidth = {width}\nheight = {height}");
        compile_text(&format!("[module]\n{keys}")).unwrap();
    }
    for name in ["hd44780", "st7066u", "st7066"] {
        compile_text(&format!("[module]\ncontroller = '{name}'\ncolumns = 16\nrows = 2")).unwrap();
    }
}

#[test]
fn every_encoding_keeps_its_name() {
    let source = path("manifests/files/tiny.bdf").display().to_string();
    let keys = format!("source = '{source}'\nfallback = 'builtin:5x7'");
    let font = |name| format!("[fonts.{name}]\n{keys}\nencoding = '{name}'\n");
    let fonts: String = include_str!("names/encodings.txt").split_whitespace().map(font).collect();
    compile_text(&format!("module = 'PE12864WRF-001HL6Q'\n{fonts}")).unwrap();
}

/// The errors that an unknown name, key or value gives in an init.
fn unknown_words(manifest: &str) -> Vec<String> {
    let is_about_a_word = |error: &&Diagnostic| {
        let rule = error.rule();
        matches!(rule, None | Some("undefined-command" | "missing-operand" | "out-of-range"))
    };
    let report = compile_text(manifest).err().unwrap_or_default();
    let errors = report.diagnostics().iter().filter(|it| it.severity() == Severity::Error);
    errors.filter(is_about_a_word).map(Diagnostic::to_string).collect()
}

/// Each file lists all the commands of a controller, so it breaks other rules.
#[test]
fn every_init_command_keeps_its_name_and_keys() {
    for file in fs::read_dir(path("manifests/inits")).unwrap() {
        let manifest = fs::read_to_string(file.unwrap().path()).unwrap();
        assert_eq!(unknown_words(&manifest).join("\n"), "");
    }
    for mistake in ["'no_such_command'", "{ bias = 'none' }", "{ power = { none = true } }"] {
        let manifest = format!("module = 'PE12864WRF-001HL6Q'\ninit = [{mistake}]");
        assert!(!unknown_words(&manifest).is_empty(), "{mistake}");
    }
}
