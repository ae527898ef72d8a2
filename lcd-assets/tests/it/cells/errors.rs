use super::*;

#[test]
fn each_mistake_gives_one_error_that_explains_it() {
    let cases: [(&str, &[&str]); 22] = [
        ("lines = ['12345678901234567']", &["17 cells", "a row has 16", "shorten it by 1"]),
        ("lines = ['Temperature{t:6}']", &["17 cells"]),
        ("lines = ['a', 'b', 'c']", &["3 lines", "has 2"]),
        ("lines = ['a{b']", &["`{` has no partner", "{{"]),
        ("lines = ['a}']", &["`}` has no partner"]),
        ("lines = ['{}']", &["no name"]),
        ("lines = ['{t}']", &["no width", "{t:5}"]),
        ("lines = ['{t:5.1}']", &["Fixed::new"]),
        ("lines = ['{t:x}']", &["not a width"]),
        ("lines = ['{t:99999999999999999999}']", &["1 to 255"]),
        ("lines = ['{t:2}{t:2}']", &["twice"]),
        ("lines = ['{levle}']\nbars.level = {}", &["did you mean `{level}`"]),
        ("lines = ['']\nbars.level = {}", &["in none of the lines"]),
        ("lines = ['{b:>4}']\nbars.b = {}", &["only a length"]),
        ("lines = ['{t}']\nnumbers.t.length = 2", &["2 rows high"]),
        ("lines = ['{t}', ' {t}']\nnumbers.t.length = 2", &["not in line", "column 1"]),
        ("lines = ['{m:2}']\nchoices.m.options = ['On', 'Off']", &["3 cells", "{m:3}"]),
        ("lines = ['{t:2}']\nfields.t.sample = 100", &["sample"]),
        ("lines = ['a', 'b']\nalign = ['left']", &["1 values for 2 lines"]),
        ("lines = ['a 漢']", &["U+6F22", "builtin:5x7", "lcd.toml:3:13"]),
        ("lines = ['{t:2}']\nfields.t.align = 'right'", &["{name:>5}"]),
        ("lines = []\nitems = []", &["both `lines` and `items`"]),
    ];
    for (keys, parts) in cases {
        assert_mentions(&error(A00, keys), parts);
    }
}

#[test]
fn a_text_or_table_past_its_limit_is_refused_as_a_whole() {
    let long = "漢".repeat(1025);
    for keys in
        [format!("lines = ['{long}']"), format!("lines = ['{{f:2}}']\nfields.f.chars = '{long}'")]
    {
        assert_mentions(&error(A00, &keys), &["more than 1024 characters"]);
    }
    let pictures: String =
        (0..1025).map(|index| format!("pictures.p{index}.art = '#'\n")).collect();
    assert_mentions(&error(A00, &format!("lines = []\n{pictures}")), &["more than 1024 pictures"]);
}

#[test]
fn one_run_reports_every_mistake() {
    let keys = "[screens.a]\nlines = ['{t}', '12345678901234567']\ncolour = 1\n[screens.b]\nlines = ['БГДЖЗИЙЛП']";
    assert_eq!(compile(A00, keys).unwrap_err().diagnostics().len(), 4);
}

#[test]
fn no_line_makes_the_compiler_panic_or_break_a_rule() {
    let parts = [
        "{",
        "}",
        ":",
        "a",
        "é",
        "Ж",
        "ガ",
        "\u{308}",
        " ",
        "{...}",
        "{f:3}",
        "{b}",
        "{v:2}",
        "{c}",
        "{n}",
        "{p}",
        "{f:é>255}",
    ];
    let tables = [
        ("{b}", "bars.b = { empty = '·' }"),
        ("{v:2}", "bars.v.direction = 'up'"),
        ("{c}", "choices.c.options = ['', 'Ю{p}']"),
        ("{n}", "numbers.n.length = 1"),
        ("", "pictures.p.art = ['#.#.#.#']"),
    ];
    let (mut random, mut compiled) = (fastrand::Rng::with_seed(3), 0);
    for round in 0..300 {
        let module = [A00, A02, ST7920, T6963C_NARROW, A00][round % 5];
        let mut line =
            || (0..random.usize(..4)).map(|_| parts[random.usize(..parts.len())]).collect();
        let lines: [String; 2] = [line(), line()];
        let used = tables.iter().filter(|(name, _)| lines.concat().contains(name));
        let tables: Vec<_> = used.map(|&(_, table)| table).collect();
        let keys = format!(
            "[screens.home]\nlines = ['{}', '{}']\n{}",
            lines[0],
            lines[1],
            tables.join("\n")
        );
        let Ok(project) = compile(module, &keys) else { continue };
        let items = project
            .ir()
            .declared()
            .filter_map(|item| Some(format!("{}={}", item.name, item.sample.as_ref()?)));
        let steps: Vec<_> = ["home".to_owned()].into_iter().chain(items).collect();
        shown(&project, &steps.iter().map(String::as_str).collect::<Vec<_>>());
        compiled += 1;
    }
    assert!(compiled > 30, "only {compiled} compiled");
}
