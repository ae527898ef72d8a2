//! Encodings, and telling source from traces.

use encoding_rs::{BIG5, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use lcd_import::{decode, is_source};

use crate::support::assert_reads;

fn commented(comment: &str) -> String {
    format!(
        "void init() {{\n cmd(0xAE); // {comment}\n cmd(0xA1); /* {comment}*/\n cmd(0xAF);\n}}\n"
    )
}

#[test]
fn unicode_is_decoded_with_any_mark_and_line_end() {
    let text = commented("关闭显示");
    for (mark, end) in
        ["", "\u{FEFF}"].into_iter().flat_map(|mark| ["\n", "\r\n", "\r"].map(|end| (mark, end)))
    {
        let stored = format!("{mark}{}", text.replace('\n', end));
        assert_eq!(decode(stored.as_bytes()), text);
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(decode(&stored.encode_utf16().flat_map(order).collect::<Vec<_>>()), text);
        }
        assert_reads("ssd1306", &stored, "C AE A1 AF");
    }
}

#[test]
fn legacy_comments_are_decoded() {
    for (encoding, comment) in [
        (GBK, "关闭显示，设置对比度"),
        (SHIFT_JIS, "ディスプレイを表示する機能"),
        (WINDOWS_1251, "выключить дисплей"),
        (WINDOWS_1252, "écran éteint à 20 °C"),
    ] {
        assert_eq!(decode(&encoding.encode(&commented(comment)).0), commented(comment));
    }
}

#[test]
fn a_trail_byte_like_a_backslash_does_not_hide_the_next_line() {
    for (encoding, comment) in [(SHIFT_JIS, "表"), (SHIFT_JIS, "ソ"), (BIG5, "功"), (GBK, "乗")]
    {
        assert!(encoding.encode(comment).0.ends_with(b"\\"));
        assert_reads("ssd1306", &decode(&encoding.encode(&commented(comment)).0), "C AE A1 AF");
    }
    for lead in 0x80..=0xFF {
        let bytes = [&b"cmd(1); //"[..], &[lead], b"\\\r\ncmd(2);"].concat();
        assert_reads("ssd1306", &decode(&bytes), "C 01 02");
    }
    assert_reads("ssd1306", "cmd(1); // a real one \\\ncmd(2);", "C 01");
}

#[test]
fn a_trace_with_mistakes_is_not_taken_for_source() {
    for trace in [
        "",
        "C AE # off (dark)",
        "M f(x) = 1\nC AE",
        "C 0xAE, 0xZZ\nW 10 (ms)",
        "AE AF",
        "#define\nC 1",
    ] {
        assert!(!is_source(trace), "{trace}");
    }
}
