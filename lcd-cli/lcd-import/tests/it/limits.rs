//! Any input ends in good time, on a small stack.

use lcd_import::read;

/// The first problem, from a thread with the stack that WebAssembly has by default.
fn problem(source: String) -> String {
    let run = move || read(&source, "ssd1306").unwrap_err()[0].problem().to_owned();
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap()
}

#[test]
fn deep_nesting_is_refused() {
    let many = |text: &str| text.repeat(5000);
    let chain: String = (0..5000).map(|n| format!("#define M{n} M{}\n", n + 1)).collect();
    let indented: String = (1..200).map(|depth| format!("{}if 1:\n", " ".repeat(depth))).collect();
    for source in [
        format!("cmd({}1{});", many("("), many(")")),
        format!("cmd({}1);", many("~")),
        format!("cmd(1{});", many("|1")),
        format!("cmd(a{});", many("[0]")),
        format!("cmd({}1);", many("a=")),
        format!("void init() {}cmd(1);{}", many("{"), many("}")),
        format!("void init() {{ {} cmd(1); }}", many("if (0) ; else ")),
        format!("#define F(x) x\ncmd({}1{});", "F(".repeat(100), ")".repeat(100)),
        format!("{chain}cmd(M0);"),
        format!("{}cmd(1);", many("#if 1\n")),
        "void init() { cmd(1); init(); }".into(),
        "void lcd_cmd(int c) { lcd_cmd(c); } void init() { lcd_cmd(1); }".into(),
        format!("u8 a{};\ncmd(1);", many("[1]")),
        format!("cmd({}1{})", many("["), many("]")),
        format!("cmd({}1)", many("not ")),
        format!("def init():\n{indented}{}cmd(1)", " ".repeat(200)),
        "def init():\n cmd(1)\n init()".into(),
    ] {
        let problem = problem(source);
        assert!(problem.contains("nested more than"), "{problem}");
    }
}

#[test]
fn runaway_sizes_are_refused() {
    let doubling: String = (0..40).map(|n| format!("#define M{n} M{0} M{0}\n", n + 1)).collect();
    for (source, words) in [
        (" ".repeat(lcd_import::MAX_TEXT_LEN + 1), "4 MiB"),
        (format!("{doubling}cmd(M0);"), "macros expand"),
        ("u8 big[1 << 30]; cmd(big[0]);".into(), "elements"),
        ("data(bytes(1 << 40))".into(), "elements"),
        ("row = bytes(1000)\nfor i in range(1000): data(row)".into(), "sends more"),
        ("void init() { int i = 0; while (i < 2) i = 1; cmd(1); }".into(), "still running"),
    ] {
        let problem = problem(source);
        assert!(problem.contains(words), "{problem}");
    }
}
