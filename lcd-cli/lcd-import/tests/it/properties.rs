//! Seeded random sources.

use fastrand::Rng;
use lcd_import::read;
use lcd_sim::Transfer;

/// One of the ways to write `byte`, which may add to `definitions`.
fn spelled(random: &mut Rng, byte: u8, definitions: &mut String) -> String {
    let (name, mask) = (format!("K{}", definitions.len()), random.u8(..));
    *definitions += &match random.u8(..9) {
        0 => return format!("{byte}"),
        1 => return format!("{byte:#04X}u"),
        2 => return format!("{byte:#b}"),
        3 => return format!("0{byte:o}"),
        4 => return format!("({} << 4 | {})", byte >> 4, byte & 15),
        5 => return format!("(uint8_t)({mask} ^ {})", u16::from(byte ^ mask) + 0x300),
        6 => format!("#define {name} {byte} /* {mask} */\n"),
        7 => format!("enum {{ {name}_BEFORE = {byte} - 1, {name} }};\n"),
        _ => format!("static const unsigned char {name} = {byte};\n"),
    };
    name
}

/// A C source, and what it sends.
fn program(random: &mut Rng) -> (String, Vec<Transfer>) {
    let mut definitions = String::from("void twice(u8 b) { lcd_data(b); lcd_data(b); }\n");
    let (mut body, mut sent) = (String::from("lcd_cmd(0);\n"), vec![Transfer::Command(0)]);
    for _ in 0..random.usize(..20) {
        let byte = random.u8(..);
        let text = spelled(random, byte, &mut definitions);
        let (command, data) = (Transfer::Command(byte), Transfer::Data(byte));
        let (statement, transfers) = match random.u8(..9) {
            0 => (format!("WriteCommand({text}); // lcd_cmd(1);"), vec![command]),
            1 => (format!("lcd_put({text}, LCD_DATA);"), vec![data]),
            2 => (format!("twice({text});"), vec![data; 2]),
            3 => (format!("for (int i = 3; i--;) lcd_cmd({text});"), vec![command; 3]),
            4 => (
                format!("{{ u8 t[] = {{{text}, {text}}}; lcd_cmds(t, sizeof t); }}"),
                vec![command; 2],
            ),
            5 => (format!("delay_us({text} + 1);"), vec![Transfer::Wait(u32::from(byte) + 1)]),
            6 => (format!("#if 0\nlcd_cmd(1);\n#else\nlcd_data({text});\n#endif"), vec![data]),
            7 => (format!("RST = 0; delay_ms({text}); RST = 1;"), vec![Transfer::Reset]),
            _ => (
                format!(
                    "Wire.beginTransmission(60); Wire.write(64); Wire.write({text}); Wire.endTransmission();"
                ),
                vec![data],
            ),
        };
        body += &format!("{statement}\n");
        sent.extend(transfers);
    }
    (format!("{definitions}void lcd_init(void) {{\n{body}}}\n"), sent)
}

#[test]
fn any_spelling_of_an_init_gives_its_transfers() {
    for seed in 0..300 {
        let (source, sent) = program(&mut Rng::with_seed(seed));
        let import = read(&source, "ssd1306").unwrap_or_else(|errors| panic!("{source}{errors:?}"));
        assert_eq!(import.transfers(), sent, "{source}");
    }
}

#[test]
fn a_constant_that_loses_its_definition_is_never_skipped() {
    let mut refusals = 0;
    for seed in 0..300 {
        let (source, _) = program(&mut Rng::with_seed(seed));
        if let Some(definition) = source.lines().find(|line| line.starts_with("#define")) {
            let name = definition.split(' ').nth(1).unwrap();
            let errors = read(&source.replace(definition, ""), "ssd1306").unwrap_err();
            assert!(errors[0].problem().contains(name), "{source}");
            refusals += 1;
        }
    }
    assert!(refusals > 100);
}

#[test]
fn damaged_sources_give_spans_within_the_text() {
    let python = "class A:\n def __init__(self, n=2):\n  for b in (1, n, b'\\x03'[0]):\n   self.cmd(b if n else 0)\nA()\n";
    for seed in 0..2000 {
        let random = &mut Rng::with_seed(seed);
        let mut bytes = if random.bool() { program(random).0.into_bytes() } else { python.into() };
        for _ in 0..random.usize(1..5) {
            let at = random.usize(..bytes.len());
            match random.u8(..3) {
                0 => bytes[at] = random.u8(..),
                1 => drop(bytes.remove(at)),
                _ => bytes.insert(at, bytes[random.usize(..bytes.len())]),
            }
        }
        // A damaged loop may run to the limit, which has a test of its own.
        let text = lcd_import::decode(&bytes)
            .replace("for (int i = 3; i--;)", "")
            .replace("for (", "if (");
        let spans: Vec<_> = match read(&text, "ssd1306") {
            Ok(import) => {
                (0..import.transfers().len()).map(|at| import.span(at).unwrap()).collect()
            }
            Err(errors) => errors.iter().map(lcd_import::Error::span).collect(),
        };
        assert!(
            !spans.is_empty() && spans.into_iter().all(|span| text.get(span).is_some()),
            "{text}"
        );
    }
}
