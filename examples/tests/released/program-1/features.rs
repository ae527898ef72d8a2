//! The crates' Cargo features, as Cargo itself resolves them.

use std::process::Command;

const FORMATS_AND_FONTS: &str = "bmp gif jpeg png pnm webp hinting large-fonts cjk-encodings";

/// Asserts that `package` has the `expected` features when it is asked for some.
#[track_caller]
fn assert_enabled(package: &str, asked: &str, expected: &str) {
    let output = Command::new(env!("CARGO"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["tree", "--offline", "--edges=normal", "--depth=0", "--format={f}"])
        .args(["--package", package, "--features", asked])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let enabled = String::from_utf8(output.stdout).unwrap();
    for feature in expected.split_whitespace() {
        assert!(enabled.trim().split(',').any(|name| name == feature), "{package}/{feature}");
    }
}

#[track_caller]
fn assert_features(package: &str, default: &str, optional: &str) {
    assert_enabled(package, "", default);
    assert_enabled(package, optional, optional);
}

#[test]
fn every_feature_keeps_its_name() {
    assert_features("lcd-assets", FORMATS_AND_FONTS, "svg tools");
    assert_features("lcd-macros", "default", &format!("{FORMATS_AND_FONTS} svg"));
    assert_features("lcd-runtime", "hal", "async display-interface embedded-graphics");
    assert_features("lcd-sim", "pins png", "async");
    assert_features("lcd-fonts", "large", "");
}
