//! BDF files as converters write them for sets of icons.

use super::{assert_one_error, drawing, open};

const HEADER: &str = "STARTFONT 2.1\nFONT \"icons\"\nSIZE 16 75 75\nFONTBOUNDINGBOX 16 16 0 0\n";

fn icon(code: u32) -> String {
    format!(
        "STARTCHAR png/a b.png\nENCODING {code}\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\na0\n40\nENDCHAR\n"
    )
}

fn set(properties: &str, count: &str) -> String {
    let glyphs = [icon(64), icon(0x85)].concat();
    format!("{HEADER}STARTPROPERTIES 3\n{properties}\nENDPROPERTIES\n{count}{glyphs}")
}

#[test]
fn a_loose_header_and_a_missing_end_are_no_fault() {
    let files = [
        set("", ""),
        set("", "").trim_end().to_owned(),
        set("", "") + "COMMENT the end\n\x1A",
        set("", "CHARS 1\n"),
        set("", "").replace("ENDPROPERTIES\n", ""),
        set("", "").replace("DWIDTH 4 0", "DWIDTH 3.75 0.0"),
        set("FONTBOUNDINGBOX \"3 2 0 0\"\nDWIDTH \"4 0\"\nSIZE \"8\"", "CHARS 2\n") + "ENDFONT\n",
        set("FONT_ASCENT 0\nFONT_DESCENT 0", ""),
    ];
    for file in files {
        let font = open(&file, "").unwrap();
        assert_eq!(font.draw("@").unwrap(), drawing((0, -2), 4, &["#.#", ".#."]), "{file}");
        assert_eq!(font.extent(), (2, 0), "{file}");
    }
}

#[test]
fn a_file_that_is_plainly_cut_is_still_refused() {
    assert_one_error(open(set("", "CHARS 3\n"), ""), &["after 2 of the 3 glyphs"]);
    assert_one_error(open(HEADER, ""), &["before its first glyph"]);
    let last = icon(65);
    for length in 1..last.len() - 1 {
        assert_one_error(open(set("", "") + &last[..length], ""), &["cut short"]);
    }
}

#[test]
fn remap_reaches_an_icon_at_the_code_of_a_control_character() {
    let font = open(set("", ""), "remap = { '♥' = 0x85 }").unwrap();
    assert_eq!(font.draw("♥").unwrap().rows, ["#.#", ".#."]);
}
