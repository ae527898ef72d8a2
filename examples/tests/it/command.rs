use std::path::Path;
use std::process::Command;

#[test]
fn the_command_shows_all_five_modules_and_makes_the_pictures_of_the_readme() {
    let folder = tempfile::tempdir().unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_lcd-examples")).arg(folder.path()).output();
    let output = output.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let text = String::from_utf8(output.stdout).unwrap();
    let drawings: Vec<_> = text.split("examples/instruments/").skip(1).collect();
    assert_eq!(drawings.len(), 5);
    for drawing in drawings {
        let (name, dots) = drawing.split_once('\n').unwrap();
        assert!(dots.contains('█'), "{name} is blank");
        image::open(folder.path().join(name).with_extension("png")).unwrap();
    }

    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/assets/modules.png");
    let [kept, made] = [kept, folder.path().join("modules.png")].map(image::open);
    assert!(
        kept.unwrap().into_rgb8() == made.unwrap().into_rgb8(),
        "run `cargo run -p lcd-examples`, look at target/instruments/modules.png, and copy it to \
         docs/assets"
    );

    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/assets/oven.gif");
    let [kept, made] = [kept, folder.path().join("oven.gif")].map(std::fs::read);
    assert!(kept.unwrap() == made.unwrap(), "do the same with target/instruments/oven.gif");
}
