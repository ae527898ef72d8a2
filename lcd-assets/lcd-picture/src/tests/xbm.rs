//! X bitmaps.

use super::{NEGATIVE, Setup, assert_says, dots};
use crate::bitmap::Bitmap;

const GIMP: &str = "#define a_width 10\n#define a_height 2\n\
                    static unsigned char a_bits[] = {\n   0x03, 0x02, 0x80, 0x00 };\n";

#[test]
fn the_lowest_bit_is_leftmost_and_a_set_bit_is_dark() {
    let expected = dots(&["##.......#", ".......#.."]);
    let utf16 = "\u{FEFF}".encode_utf16().chain(GIMP.encode_utf16()).flat_map(u16::to_le_bytes);
    let files: [&[u8]; 5] = [
        GIMP.as_bytes(),
        &utf16.collect::<Vec<_>>(),
        b"/* \xA9 {width 3} */\r\n#define A_HEIGHT 2\r\n#define A_WIDTH (10)\r\n#define a_x_hot 1\r\n\
          static const unsigned char a[] U8X8_PROGMEM = { // row 1\r\n3,2,0X80,0,\r\n};",
        b"const int a_width = 10; const int a_height = 2; byte a_bits[] = {B11, 0b10, 0200, 0u};",
        b"#define a_width 10\n#define a_height 2\nstatic short a_bits[] = {0x0203, 0x0080};",
    ];
    for file in files {
        assert_eq!(Setup::of(file).picture(""), expected);
    }
    assert_eq!(
        Setup::named("a.XBM", GIMP.replace("a_bits", "a")).try_picture(""),
        Ok((expected.clone(), String::new()))
    );
    assert_eq!(Setup::of(GIMP).picture("size = '16x2'").window(0, 0, 4, 1), dots(&["###."]));
    assert_eq!(Setup::of(GIMP).on(NEGATIVE).picture("layout = 'rows-lsb'"), expected);
    assert_eq!(Setup::of(GIMP).on(NEGATIVE).picture("invert = true"), expected);
}

#[test]
fn names_need_not_be_valid_c() {
    for name in ["my-logo", "2.1", "my logo", "/tmp/é", ""] {
        let setup = Setup::of(GIMP.replace("a_", &format!("{name}_")));
        assert_eq!(setup.try_picture(""), Setup::of(GIMP).try_picture(""), "{name}");
    }
}

#[test]
fn of_several_the_first_is_taken_with_a_warning() {
    let setup =
        Setup::of(format!("{GIMP}#define b_width 2\n#define b_height 1\nchar b_bits[] = {{ 2 }};"));
    let (first, warning) = setup.try_picture("").unwrap();
    assert_says(&warning, &["several-pictures", "`array`: `a_bits`, `b_bits`"]);
    assert_eq!(setup.try_picture("array = 'a_bits'"), Ok((first, String::new())));
    assert_eq!(setup.picture("array = 'b_bits'"), dots(&[".#"]));
}

#[test]
fn faults_are_explained() {
    let error = |from, to| Setup::of(GIMP.replace(from, to)).error("");
    assert_says(&error(", 0x00", ""), &["3 bytes, but 10x2 dots take 4"]);
    assert_says(&error("0x80", "0x180"), &["\"0x180\" on line 4"]);
    assert_says(&error("a_width", "a_depth"), &["states no size"]);
    assert_says(&error("};", ""), &["cut short"]);
}

#[test]
fn random_bitmaps_read_back_and_damaged_ones_never_panic() {
    let (mut setup, mut random) = (Setup::new(), fastrand::Rng::with_seed(3));
    let mut refused = 0;
    for _ in 0..300 {
        let (width, height) = (random.usize(1..30), random.usize(1..6));
        let picture = Bitmap::from_fn(width, height, |_, _| random.bool());
        let byte = |dots: &[bool]| dots.iter().rfold(0, |byte, &dot| byte << 1 | u8::from(dot));
        let bytes = picture.dots().chunks(width).flat_map(|row| row.chunks(8).map(byte));
        let bytes = format!("{:#04x?}", bytes.collect::<Vec<u8>>());
        let bytes = bytes.trim_matches(['[', ']']);
        let text = format!(
            "#define p_width {width}\n#define p_height {height}\nchar p_bits[] = {{{bytes}}};"
        );
        setup = setup.with("input", &text);
        assert_eq!(setup.picture(""), picture);

        let mut damaged = text.into_bytes();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..damaged.len());
            damaged[at] = *random.choice(b"/*{}0189xB-,# \n\xC3\xFF").unwrap();
        }
        setup = setup.with("input", &damaged);
        if let Err(report) = setup.try_picture("") {
            assert!(!report.contains("gave up"), "{}", String::from_utf8_lossy(&damaged));
            refused += 1;
        }
    }
    assert!(refused > 100);
}
