//! What compilers and linkers say of the generated C.

use lcd_assets::Project;

use super::projects;
use super::tools::{Folder, STRICT};
use crate::support::try_compile;

/// A project on each kind of bus.
fn on_each_bus() -> Vec<Project> {
    let modules = [
        ("PG24064WRM-EGAI04Q", "8080"),
        ("PG24064WRU-AYA-HL1", "6800"),
        ("hd44780-40x4", "4-bit"),
        ("hd44780-16x2", "backpack"),
        ("st7565-128x64", "spi"),
        ("ssd1306-128x64", "i2c"),
        ("st7920-128x64", "serial"),
    ];
    modules.map(|(module, bus)| projects::starter(module, bus)).into()
}

/// A few projects that between them include each header that any of ours does. Each has its bus in `bus.c`.
fn covering() -> Vec<Folder> {
    let (mut folders, mut seen) = (Vec::new(), std::collections::BTreeSet::new());
    let mut projects = projects::written();
    projects.sort_by_key(|project| std::cmp::Reverse(project.flash_total()));
    for project in projects.iter().chain(projects::random(1, 23)).chain(&on_each_bus()) {
        let folder = Folder::of(project);
        folder.write("bus.c", "#define LCD_BUS_POLLS 1\n#include \"lcd_bus.h\"\n");
        let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
        let text = read("lcd.c") + &read("lcd_bus.h");
        let news = text
            .lines()
            .filter(|line| line.starts_with("#include") && seen.insert((*line).to_owned()))
            .count();
        if news > 0 {
            folders.push(folder);
        }
    }
    assert!(seen.len() > 30, "{seen:?}");
    folders
}

#[test]
#[ignore = "needs gcc, g++, clang, avr-gcc, arm-none-eabi-gcc and sdcc"]
fn every_compiler_is_quiet() {
    let compilers: [&[&str]; 7] = [
        &["gcc", "-std=c99", "-O2", "-Wshadow", "-Wvla"],
        &["g++", "-std=c++11", "-xc++"],
        &["clang", "-std=c99", "-fsyntax-only"],
        &["clang", "-std=c++17", "-xc++", "-fsyntax-only"],
        &["avr-gcc", "-std=c99", "-Os", "-mmcu=atmega328p"],
        &["avr-g++", "-std=c++11", "-xc++", "-mmcu=atmega2560"],
        &["arm-none-eabi-gcc", "-std=c99", "-Os", "-mcpu=cortex-m0", "-mthumb"],
    ];
    for folder in covering() {
        for compiler in compilers {
            folder.must(&[compiler, &STRICT, &["-c", "lcd.c", "bus.c"]]);
        }
        for file in ["lcd.c", "bus.c"] {
            folder.must(&[&["sdcc", "--std-c99", "--less-pedantic", "--model-large", "-S", file]]);
        }
    }
}

#[test]
#[ignore = "needs clang-tidy"]
fn the_linter_finds_nothing_and_no_recursion() {
    let config = concat!("--config-file=", env!("CARGO_MANIFEST_DIR"), "/../.clang-tidy");
    for folder in covering() {
        let output = folder
            .command(&[&["clang-tidy", "--quiet", config, "lcd.c", "bus.c", "--", "-std=c99"]])
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    }
}

/// The names of the symbols in an AVR image of `main`, and its RAM.
fn avr_image(
    folder: &Folder,
    device: &str,
    main: &str,
    sources: &[&str],
) -> Result<(String, u32), String> {
    folder.write("traffic.h", include_str!("traffic.h"));
    folder.write("main.c", main);
    let build = [
        "avr-gcc",
        device,
        "-Os",
        "-ffunction-sections",
        "-fdata-sections",
        "-Wl,--gc-sections",
        "main.c",
    ];
    folder.run(&[&build, sources])?;
    let sizes = folder.run(&[&["avr-size", "a.out"]])?;
    let sizes: Vec<u32> = sizes.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    Ok((folder.run(&[&["avr-nm", "a.out"]])?, sizes[1]))
}

#[test]
#[ignore = "needs avr-gcc"]
fn an_avr_links_only_what_is_used_and_copies_no_constant_to_ram() {
    let oven =
        lcd_assets::compile(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/oven/lcd.toml"))
            .unwrap();
    let main = "#include \"traffic.h\"\nstatic lcd_gauge_state gauge;\nint main(void) { lcd_init(); return lcd_gauge_send(&gauge); }";
    let (symbols, _) = avr_image(&Folder::of(&oven), "-mmcu=atmega328p", main, &["lcd.c"]).unwrap();
    assert!(symbols.contains("paint"), "{symbols}");
    for unused in ["menu", "chart", "list", "malloc", "printf", "sf3"] {
        assert!(!symbols.contains(unused), "`{unused}` is among\n{symbols}");
    }
    for folder in covering() {
        folder.must(&[&["avr-gcc", "-mmcu=atmega328p", "-Os", "-c", "lcd.c", "bus.c"]]);
        let sections = folder.must(&[&["avr-size", "-A", "lcd.o", "bus.o"]]);
        let in_ram = |line: &&str| line.starts_with(".rodata") || line.starts_with(".data");
        assert!(
            sections.lines().filter(in_ram).all(|line| line.split_whitespace().nth(1) == Some("0")),
            "{sections}"
        );
    }
}

#[test]
#[ignore = "needs avr-gcc"]
fn constants_beyond_64_kib_fail_the_build_for_an_avr() {
    let noise = |images: u64| {
        let image = |seed| {
            let art = crate::screens::reference::random_art(
                &mut fastrand::Rng::with_seed(seed),
                320,
                240,
            );
            format!("images.noise{seed}.art = {art:?}\n")
        };
        try_compile(&format!(
            "module = 'PG320240WRF-DE4-HY4'\n{}",
            (0..images).map(image).collect::<String>()
        ))
        .unwrap()
    };
    let main = "#include \"traffic.h\"\nint main(void) { return lcd_init(); }";
    let too_many = avr_image(&Folder::of(&noise(8)), "-mmcu=atmega2560", main, &["lcd.c"]);
    assert!(too_many.unwrap_err().contains("pass the 64 KiB"));

    let (half, folder) = (noise(2), Folder::of(&noise(2)));
    folder.add(&half, "second");
    for flags in [&[][..], &["-flto"]] {
        avr_image(&folder, "-mmcu=atmega2560", main, &[&["lcd.c"], flags].concat()).unwrap();
        let both =
            avr_image(&folder, "-mmcu=atmega2560", main, &[&["lcd.c", "second.c"], flags].concat());
        assert!(both.unwrap_err().contains("lcd_constants_pass_64_KiB"));
    }
}

#[test]
#[ignore = "needs g++"]
fn two_displays_and_their_buses_fit_in_one_file_of_cpp() {
    let [first, second, ..] = &on_each_bus()[..] else { unreachable!() };
    let folder = Folder::of(first);
    folder.add(second, "other");
    folder.write("both.cpp", "#include \"lcd_bus.h\"\n#include \"other_bus.h\"\n");
    folder.must(&[&["g++", "-c", "both.cpp"], &STRICT]);
    folder.must(&[&["gcc", "-c", "lcd.c", "other.c"], &STRICT]);
    folder.must(&[&["ld", "-r", "lcd.o", "other.o", "both.o", "-o", "all.o"]]);
    let missing = folder.must(&[&["nm", "--undefined-only", "all.o"]]);
    assert!(missing.contains("other_port_data") && !missing.contains("_bus_"), "{missing}");
}
