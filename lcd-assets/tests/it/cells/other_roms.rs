//! The Western and Cyrillic ROMs, tables of the user's own, and the card that tells ROMs apart.

use fastrand::Rng;
use lcd_assets::{Project, Report};
use lcd_sim::Simulator;
use lcd_sim::rom::Table;

use super::{home, ram, rows, shown, state_shown};
use crate::support::{Inspect, assert_mentions, assert_one_error, folder_of, try_in};

fn with_rom(rom: &str) -> String {
    format!("module = {{ extends = 'hd44780-20x4', rom = '{rom}' }}")
}

fn with_table(table: impl AsRef<[u8]>, line: &str) -> Result<Project, Report> {
    let manifest = format!("{}\nscreens.home.lines = ['{line}']", with_rom("rom.txt"));
    try_in(folder_of(&[("rom.txt", table.as_ref())]).path(), &manifest)
}

fn codes(project: &Project, count: usize) -> Vec<u8> {
    ram(&shown(project, &["home"]), 0, count)
}

#[test]
fn letters_come_from_the_rom_that_the_module_names() {
    let western = home(&with_rom("ST0B"), r"lines = ['äöüéñ\~°µßΩ']");
    assert_eq!(codes(&western, 11), b"\x84\x94\x81\x82\x9B\x5C\x7E\xB2\xEA\xE0\xDE");
    let cyrillic = home(&with_rom("cyrillic"), "lines = ['Ошибка ДЩЬ']");
    assert_eq!(codes(&cyrillic, 10), b"O\xC1\xB8\xB2\xBAa \xE0\xE2b");
}

#[test]
fn the_whole_russian_alphabet_needs_no_user_glyph() {
    let lines = "lines = ['АБВГДЕЁЖЗИЙКЛМНОП', 'РСТУФХЦЧШЩЪЫЬЭЮЯ', 'абвгдеёжзийклмноп', 'рстуфхцчшщъыьэюя']";
    let model = shown(&home(&with_rom("cyrillic"), lines), &["home"]);
    assert!([0, 0x40].iter().flat_map(|&line| ram(&model, line, 40)).all(|code| code >= 0x20));
}

#[test]
fn a_code_that_is_not_confirmed_is_never_sent() {
    for (rom, text) in [("cyrillic", "№«_½"), ("ST0B", "†•`⌂")] {
        let project = home(&with_rom(rom), &format!("lines = ['{text}']"));
        assert_eq!(codes(&project, 4), [0, 1, 2, 3], "{rom}");
    }
}

#[test]
fn everything_that_changes_takes_the_rom_too() {
    let keys = "lines = ['{mode} {word:4}', '{level:4}', '{menu}']\nbars.level = {}\n\
        choices.mode.options = ['Выкл', 'Жди']\nfields.word.strings = true\n\
        [strings]\nhot = 'Жди'\n[menus.menu]\nrows = [{ toggle = 'light', label = 'Щит', options = ['и', 'д'] }]";
    let project = home(&with_rom("cyrillic"), keys);
    let model = state_shown(&project, &["home", "mode=1", "word=Жди", "level=20", "menu=enter"]);
    assert_eq!(rows(&model)[..3], ["Жди  Жди", "████", ">Щит               д"]);
    assert_eq!(ram(&shown(&project, &["home", "rom=Юля°"]), 0, 4), b"\xB0\xBB\xC7?");
}

#[test]
fn a_table_is_read_as_people_write_it() {
    let utf16: Vec<_> =
        "\u{FEFF}A0 БГ\r\nF4 Ω\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let tables: [&[u8]; 5] = [
        "# mine\nA0 БГ  # capitals\n\nf4 U+2126\n41 A\nCC № ?".as_bytes(),
        b"0xA0\t0x0411\t#BE\n0xA1\t0x0413\n0xF4\t0x03A9\n",
        "A0,\"Б\"\nA1;Г\nF4: Ω\nF5 Ω".as_bytes(),
        "A0 = Б\nA1=Г\nF3-F4 Ψ".as_bytes(),
        &utf16,
    ];
    for table in tables {
        let project = with_table(table, "AБГΩ №").unwrap();
        assert_eq!(codes(&project, 6), b"A\xA0\xA1\xF4 \x00");
        // Generated source hands the model its facts as text.
        let mut model =
            Simulator::from_hardware(&project.hardware().to_string().parse().unwrap()).unwrap();
        project.play(&["home"]).unwrap().into_iter().for_each(|shot| model.extend(shot.transfers));
        assert!(model.text()[0].starts_with("AБГ"), "{:?}", model.text());
    }
    assert_eq!(codes(&with_table("41 Ж\nC2 B", "ЖABC").unwrap(), 4), b"\x41\x00\xC2C");
    assert_eq!(codes(&with_table("3F ?", "?").unwrap(), 1), b"?");
    assert_eq!(codes(&with_table("A1 U+003F", "?").unwrap(), 1), b"\xA1");
}

#[test]
fn a_mistake_in_a_table_is_given_with_its_line() {
    let cases = [
        ("A1", "no character"),
        ("160 Б", "a code up to FF"),
        ("A1 0411", "no character, nor ASCII"),
        ("A1 U+D800", "no code point"),
        ("A1 Г Д", "goes on after"),
        ("A1 ?", "in the place of a character"),
        ("A1 Г?Д", "in the place of a character"),
        ("9F ГД", "A0 is listed twice"),
        ("FF ГД", "past code FF"),
        ("07 Г", "user glyph"),
        ("20 Г", "the space"),
        ("B1-B3 ГД", "do not match"),
        ("B3-B1 Г", "do not match"),
        ("B1 и\u{306}", "combining mark"),
    ];
    for (line, message) in cases {
        assert_one_error(with_table(format!("A0 Б\n{line}"), ""), &["rom.txt:2:1", message]);
    }
    assert_one_error(with_table("# empty", ""), &["lists no code"]);
    assert_mentions(&super::error(&with_rom("ST0C"), "lines = []"), &["`ST0B`", "path of a table"]);
}

#[test]
fn a_mutated_table_is_refused_or_survives_being_a_fact() {
    let (mut rng, signs) =
        (Rng::with_seed(7), Vec::from_iter("0AF-?# \n=,;U+x\"Б\u{10FFFF}".chars()));
    let mut refused = 0;
    for _ in 0..2000 {
        let mut text = Vec::from_iter("10 ±≡\n20-5F U+0020 # ASCII\n0xA0,Б\nFC ☐━ ?".chars());
        let at = rng.usize(..text.len());
        text.splice(at..at + rng.usize(..2), [signs[rng.usize(..signs.len())]]);
        let Ok(table) = Table::parse(&String::from_iter(text)) else {
            refused += 1;
            continue;
        };
        let again = Table::parse(&table.as_fact().replace(',', " ").replace(';', "\n")).unwrap();
        assert_eq!(again.as_fact(), table.as_fact());
    }
    assert!((1..2000).contains(&refused));
}

#[test]
fn the_card_reads_as_the_manual_says_whichever_rom_was_assumed() {
    let (manual, card) =
        (include_str!("../../../../docs/characters.md"), home(&with_rom("A00"), "lines = []"));
    for (rom, row) in
        [("A00", "ROM ｲｶαμ"), ("A02", "ROM ²¶àä"), ("ST0B", "ROM °¼βζ"), ("cyrillic", "ROM бжДф")]
    {
        let mut model =
            Simulator::from_hardware(&card.hardware().clone().with("rom", rom)).unwrap();
        card.play(&["rom_card"]).unwrap().into_iter().for_each(|shot| model.extend(shot.transfers));
        assert_eq!(rows(&model)[0], row);
        assert!(manual.contains(&format!("| `{row}` | `\"{rom}\"` |")), "{rom}");
    }
}
