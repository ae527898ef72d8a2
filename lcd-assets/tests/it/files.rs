//! The compiler reads through one trait, so it works where there is no file system.

use std::path::Path;
use std::rc::Rc;

use lcd_assets::ir::{ConstantValue, Project};
use lcd_assets::pipeline;
use lcd_input::{Context, InMemory, ManifestSpelling, Report};

fn compile(manifest: &str) -> Result<Project, Report> {
    let files = InMemory::default()
        .with("project/lcd.toml", manifest)
        .with("modules/mine.toml", "extends = 'st7565-128x64'")
        .with("modules/loop.toml", "extends = '../modules/./loop.toml'")
        .with("project/Art/dot.xbm", "#define d_width 2\n#define d_height 1\nchar d[] = { 0x02 };");
    let cx = &Context::new(Rc::new(files), &ManifestSpelling);
    let source = cx.read_text(Path::new("project/lcd.toml"))?;
    cx.finish(pipeline::run(cx, &source)).map(|(project, _)| project)
}

#[test]
fn a_module_a_picture_and_a_font_come_from_memory() {
    let project = compile(
        r"module = '../modules/mine.toml'
        images.dot.source = 'art\DOT.xbm'
        fonts.tiny = { source = 'Art/dot.xbm', cell = [2, 1], order = 'x' }",
    )
    .unwrap();
    assert_eq!(project.target.name, "mine");
    assert!(matches!(&project.constants[0].value, ConstantValue::Bytes(bytes) if bytes == &[0, 1]));
    assert!(project.declared().any(|asset| asset.name == "tiny"));
}

#[test]
fn help_about_files_comes_from_memory_too() {
    let misspelt = compile("module = 'st7565-128x64'\nimages.dot.source = 'Art/dott.xbm'");
    assert!(misspelt.unwrap_err().to_string().contains("did you mean `dot.xbm`?"));
    let circular = compile("module = '../modules/loop.toml'");
    assert!(circular.unwrap_err().to_string().contains("extends itself"));
}
