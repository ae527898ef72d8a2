//! Traces recorded from u8g2 and RPLCD, each with the picture or text that the driver drew.

use std::path::PathBuf;

use lcd_sim::{Simulator, Trace};

use crate::support::{broken_rules, powered};

fn play(name: &str, hardware: &str, extension: &str) -> (Simulator, Vec<u8>) {
    let folder = PathBuf::from(
        std::env::var_os("LCD_SHARED").expect("LCD_SHARED names the folder of test data"),
    )
    .join("traces");
    let mut panel = powered(hardware);
    panel.play(
        &Trace::parse(&std::fs::read_to_string(folder.join(format!("{name}.trace"))).unwrap())
            .unwrap(),
    );
    (panel, std::fs::read(folder.join(format!("{name}.{extension}"))).unwrap())
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn u8g2_traces_are_drawn_exactly() {
    let modules = [
        (
            "PE12864WRF-001HL6Q",
            "st7565 128x64 upright_commons=reversed bias=9 drive_min=8.3 drive_max=8.7",
            "drive-voltage unwritten-ram wrong-bias",
        ),
        ("PG24064WRM-EGAI04Q", "t6963c 240x64", "unwritten-ram"),
        ("PG24064WRU-AYA-HL1", "lc7981 240x64", "unwritten-ram wrong-duty"),
        // u8g2 never sends CSRDIR.
        ("PG320240WRF-DE4-HY4", "sed1335 320x240", "reset-value unwritten-ram"),
    ];
    for (name, hardware, rules) in modules {
        let (panel, picture) = play(name, hardware, "pbm");
        assert!(panel.glass().to_pbm() == picture, "{name} shows\n{}", panel.glass());
        assert_eq!(broken_rules(&panel), rules.split(' ').collect(), "{name}");
    }
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn the_rplcd_trace_is_read_exactly() {
    let (panel, text) = play("NPC1602WRP-JWA-I", "st7066u 16x2ch", "txt");
    assert_eq!(panel.text().join("\n") + "\n", String::from_utf8(text).unwrap());
    assert_eq!(panel.violations(), []);
}
