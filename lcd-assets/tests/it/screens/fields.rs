//! Fields and bars.

use lcd_runtime::{Field, Fixed, Invalid, format};
use lcd_sim::Transfer;

use super::rig::TestPanel;
use super::{PAGES, ROWS, Rig, assert_one_error, compile, home, showing};
use crate::support::Inspect;

/// The constant that generated source has for the field `it`.
fn field<const N: usize>(rig: &Rig) -> Field<'static, TestPanel, N> {
    let (numbers, tables) = rig.project.parts("it");
    format::field(numbers.try_into().unwrap(), &tables[0], &tables[1], &tables[2])
}

fn on_both_layouts(items: &str) -> [Rig; 2] {
    [PAGES, ROWS].map(|module| {
        let mut rig = Rig::new(compile(&home(module, items)).unwrap(), 0);
        rig.step("home");
        rig
    })
}

#[test]
fn a_field_takes_text_integers_and_fixed_point() {
    for mut rig in on_both_layouts("{ field = 'it', at = [5, 9], length = 4, chars = '07.-H' }") {
        let it = field::<4>(&rig);
        rig.send(it.value(Fixed::new(-7, 1))).unwrap();
        rig.assert_only((5, 6), &["...###...###", "##.#.#.....#", "...###.#...#"]);
        rig.send(it.value(70_u8)).unwrap();
        rig.assert_only((5, 6), &["###.###", "..#.#.#", "..#.###"]);
        rig.send(it.value(" H")).unwrap();
        rig.assert_only((7, 6), &["#.#", "###", "#.#"]);
        rig.send(it.value("")).unwrap();
        rig.assert_only((0, 0), &[]);
    }
}

#[test]
fn a_value_that_does_not_fit_is_refused_and_nothing_is_sent() {
    let items = "{ field = 'it', at = [0, 9], length = 3, width = 11, chars = '07.-' }";
    for mut rig in on_both_layouts(items) {
        let it = field::<3>(&rig);
        assert!(rig.send(it.value(-77)).is_ok());
        assert_eq!(rig.send(it.value("....")), Err(Invalid::TooLong));
        assert_eq!(rig.send(it.value(Fixed::new(-7, 1))), Err(Invalid::TooLong));
        assert_eq!(rig.send(it.value(777)), Err(Invalid::TooLong), "twelve dots");
        assert_eq!(rig.send(it.value(1)), Err(Invalid::UnknownCharacter));
        assert_eq!(rig.send(it.value("é")), Err(Invalid::UnknownCharacter));
    }
}

#[test]
fn a_step_that_does_not_fit_says_why() {
    let rig = showing(
        "{ field = 'it', at = [0, 9], length = 2, chars = '07' }, \
         { bar = 'level', at = [0, 20], size = [40, 3] }",
    );
    for (step, words) in [
        ("it=700", ["3 characters", "`length`"]),
        ("it=H", ["'H'", "`chars`"]),
        ("it", ["takes a value", "`it="]),
        ("level=41", ["0 to 40", "level="]),
        ("level=-1", ["0 to 40", "level="]),
    ] {
        assert_one_error(rig.project.play(&[step]), &words);
    }
}

#[test]
fn digits_have_one_width_so_that_nothing_jitters() {
    for mut rig in on_both_layouts("{ field = 'it', at = [0, 3], length = 7, chars = '01H' }") {
        rig.step("it=100000H");
        rig.assert_only(
            (0, 0),
            &[
                ".#..###.###.###.###.###.#.#",
                ".#..#.#.#.#.#.#.#.#.#.#.###",
                ".#..###.###.###.###.###.#.#",
            ],
        );
        rig.step("it=000001H");
        rig.assert_only(
            (0, 0),
            &[
                "###.###.###.###.###..#..#.#",
                "#.#.#.#.#.#.#.#.#.#..#..###",
                "###.###.###.###.###..#..#.#",
            ],
        );
    }
}

#[test]
fn a_number_gets_leading_zeros_up_to_its_digits() {
    let mut rig = showing("{ field = 'it', at = [0, 3], length = 3, digits = 2, chars = '07-' }");
    rig.step("it=-7");
    rig.assert_only((0, 0), &["...###.###", "##.#.#...#", "...###...#"]);
}

#[test]
fn a_glyph_that_reaches_left_in_a_field_keeps_its_dots_and_its_neighbours() {
    for mut rig in on_both_layouts("{ field = 'it', at = [2, 10], length = 3, chars = 'Lj' }") {
        rig.step("it=jLj");
        rig.assert_only((0, 7), &["..#.#...#", "..#.#...#", "..#.###.#", "##....##."]);
    }
}

#[test]
fn a_field_sends_its_address_and_its_bytes_with_the_static_dots_in_them() {
    let mut rig = showing(
        "{ line = [[0, 15], [18, 15]] }, { field = 'it', at = [17, 11], length = 1, chars = 'L' }",
    );
    let address = [0xB1, 0x11, 0x01].map(Transfer::Command);
    let sent = rig.step("it=L");
    assert!(address.iter().all(|command| sent[..3].contains(command)), "{sent:02X?}");
    assert_eq!(sent[3..], [0x87, 0x84, 0x04].map(Transfer::Data));
}

#[test]
fn a_field_with_no_chars_has_those_of_its_font_or_else_ascii() {
    let items = "{ field = 'ascii', at = [2, 8], length = 1 }, \
                 { field = 'declared', font = 'few', at = [2, 24], length = 1 }";
    let project =
        compile(&(home(PAGES, items) + "[fonts.few]\nsource = 'font'\nchars = 'ü'")).unwrap();
    let steps = ["ascii=H", "ascii=ü", "declared=H", "declared=u\u{308}"];
    assert_eq!(steps.map(|step| project.play(&[step]).is_ok()), [true, false, false, true]);
}

#[test]
fn a_bar_counts_dots_unless_it_has_a_max() {
    for (keys, step) in [("", "it=3"), (", max = 100", "it=34")] {
        for mut rig in
            on_both_layouts(&format!("{{ bar = 'it', at = [6, 7], size = [10, 2]{keys} }}"))
        {
            rig.step(step);
            rig.assert_only((6, 7), &["###", "###"]);
        }
    }
}

#[test]
fn a_bar_refuses_a_value_above_its_max() {
    let mut rig = showing("{ bar = 'it', at = [0, 0], size = [2, 9], direction = 'up' }");
    let (numbers, tables) = rig.project.parts("it");
    let bar = format::bar(numbers.try_into().unwrap(), &tables[0]);
    assert_eq!((bar.max(), rig.send(bar.value(10))), (9, Err(Invalid::OutOfRange)));
}

#[test]
fn items_of_one_name_on_two_screens_are_told_apart_by_their_screens() {
    let screen = |name, x| {
        format!("[screens.{name}]\nitems = [{{ bar = 'it', at = [{x}, 0], size = [4, 1] }}]\n")
    };
    let mut rig =
        Rig::new(compile(&[PAGES, &screen("one", 0), &screen("two", 9)].concat()).unwrap(), 0);
    assert!(
        ["const ONE_IT:", "const TWO_IT:"].iter().all(|name| rig.project.rust().contains(name))
    );
    for (screen, x) in [("two", 9), ("one", 0)] {
        rig.enter(screen);
        rig.step("it=2");
        rig.assert_only((x, 0), &["##"]);
    }
}
