use lcd_runtime::{Display, Fixed, Invalid, format};
use lcd_sim::Trace;

use super::*;
use crate::support::{Inspect, ProjectPanel};

fn first_row(line: &str, step: &str) -> String {
    rows(&shown(&home(A00, &format!("lines = ['{line}']")), &["home", step])).remove(0)
}

fn refusal(project: &Project, step: &str) -> String {
    project.play(&["home", step]).unwrap_err().to_string()
}

#[test]
fn fields_are_padded_as_format_does() {
    for value in [0, 7, -7, 42, -123, 12345] {
        let step = format!("x={value}");
        assert_eq!(first_row("[{x:5}]", &step), format!("[{value:<5}]"));
        assert_eq!(first_row("[{x:>5}]", &step), format!("[{value:>5}]"));
        assert_eq!(first_row("[{x:*^6}]", &step), format!("[{value:*^6}]"));
        assert_eq!(first_row("[{x:05}]", &step), format!("[{value:05}]"));
    }
}

#[test]
fn a_field_writes_only_its_own_cells() {
    let project = home(A00, "lines = ['Grüße, Åsa', 'T {temp:5}°C']");
    let (numbers, tables) = project.parts("temp");
    let field = format::cell_field::<_, 5>(numbers.try_into().unwrap(), &tables[0]);
    let mut display = Display::new(Trace::new(), ProjectPanel(project.spec()));
    assert_eq!(display.send(field.value(100_000)), Err(Invalid::TooLong.into()));
    display.send(field.value(Fixed::new(-35, 1))).unwrap();
    let expected = [Transfer::Command(0xC2)].into_iter().chain(b"-3.5 ".map(Transfer::Data));
    assert_eq!(display.into_bus().transfers(), expected.collect::<Vec<_>>());
}

#[test]
fn a_field_takes_the_screens_characters_and_its_own() {
    let project = home(A00, "lines = ['Å {name:6}']\nfields.name.chars = 'é'");
    assert_eq!(rows(&shown(&project, &["home", "name=Åsé 1"]))[0], "Å Åsé 1");
    assert_mentions(&refusal(&project, "name=Ö"), &["not in the field's set"]);
    assert_mentions(&refusal(&project, "name=a~"), &["not in the field's set"]);
    assert_mentions(
        &error(A00, "lines = ['БГДЖЗИЙЛ{x:2}']\nfields.x.chars = 'é'"),
        &["needs 9", "`é`"],
    );
}

#[test]
fn a_field_in_half_a_word_keeps_its_neighbours() {
    let project = home(ST7920, "lines = ['[{x:2}]', '<{y}>']\nchoices.y.options = ['no', 'ok']");
    assert_eq!(rows(&shown(&project, &["home", "x=12", "y=ok"]))[..2], ["[12]", "<ok>"]);
    assert_mentions(&error(ST7920, "lines = ['{a:3}{b:3}']"), &["share a word", "column 4"]);
}

#[test]
fn a_bar_grows_one_dot_a_step() {
    // Seven letters leave one slot, so the second bar has to swap its glyph.
    let cases =
        [(A00, "", 5), (A00, "БГДЖЗИЙ", 5), (A02, "", 5), (T6963C_NARROW, "", 6), (SED1335, "", 8)];
    for (module, letters, cell) in cases {
        let project =
            home(module, &format!("lines = ['{{level:2}}', '{letters}']\nbars.level = {{}}"));
        for dots in 0..=2 * cell {
            let model = shown(&project, &["home", "level=7", &format!("level={dots}")]);
            assert_eq!((driven(&model, 0..dots, 3), driven(&model, dots..3 * cell, 3)), (dots, 0));
            assert_eq!(rows(&model)[1].replace('Γ', "Г"), letters);
        }
        assert_mentions(&refusal(&project, &format!("level={}", 2 * cell + 1)), &["from 0 to"]);
    }
}

#[test]
fn a_bar_is_scaled_to_its_max_and_fills_the_room_that_is_left() {
    let project = home(A00, "lines = ['Volume{level}']\nbars.level.max = 1000");
    for (value, dots) in [(0, 0), (500, 25), (1000, 50)] {
        assert_eq!(driven(&shown(&project, &["home", &format!("level={value}")]), 30..80, 0), dots);
    }
}

#[test]
fn a_bar_grows_in_each_direction() {
    let bar =
        |direction| format!("lines = ['{{b:2}}', '{{b:2}}']\nbars.b.direction = '{direction}'");
    for (direction, lit) in [("up", 5..16), ("down", 0..11)] {
        let model = shown(&home(A00, &bar(direction)), &["home", "b=11"]);
        assert!((0..16).all(|y| driven(&model, 0..10, y) == if lit.contains(&y) { 5 } else { 0 }));
    }
    let project = home(A00, "lines = ['{b:2}']\nbars.b.direction = 'left'");
    for (dots, picture) in [(0, ".........."), (7, "...#######"), (10, "##########")] {
        shown(&project, &["home", &format!("b={dots}")]).assert_picture((0, 0), &[picture]);
    }
}

#[test]
fn without_user_glyphs_a_bar_steps_by_cells() {
    let project = home(LC7981, "lines = ['{b:4}']\nbars.b = { full = '#', empty = '-' }");
    assert_eq!(rows(&shown(&project, &["home", "b=3"]))[0], "###-");
    let project = home(ST7920, "lines = ['A[{b:4}]']\nbars.b = {}");
    assert_eq!(rows(&shown(&project, &["home", "b=3"]))[0], "A[### ]");
    assert_mentions(&error(ST7920, "lines = ['[{b:4}]']\nbars.b = {}"), &["half a word"]);
}

#[test]
fn in_tall_cells_the_tip_of_a_bar_is_as_high_as_the_rest() {
    let module = "module = { extends = 'hd44780-16x1-linear', font_height = 11 }";
    let model = shown(&home(module, "lines = ['{b:2}']\nbars.b = {}"), &["home", "b=7"]);
    model.assert_picture((0, 0), &["#######..."; 11]);
}

#[test]
fn many_bars_share_their_steps() {
    let names = ["a", "b", "c", "d", "e", "f", "g", "h", "i"];
    let line: String = names.iter().map(|name| format!("{{{name}:1}}")).collect();
    let bars: String = names.iter().map(|name| format!("bars.{name} = {{}}\n")).collect();
    let project = home(A00, &format!("lines = ['{line}', 'БДЖЗ']\n{bars}"));
    shown(&project, &["home", "a=1", "b=2", "c=4"]).assert_picture((0, 0), &["#....##...####."]);
}

#[test]
fn two_row_digits_lie_as_on_a_seven_segment_display() {
    let project = home(A00, "lines = ['{t}', '{t}']\nnumbers.t.length = 4");
    let solid = |value: &str| {
        let model = shown(&project, &["home", "t=8888", &format!("t={value}")]);
        let show = |code| match code {
            0xFF => '#',
            0xA5 => ':',
            ..8 => '-',
            code => char::from(code),
        };
        [0, 0x40].map(|row| ram(&model, row, 15).into_iter().map(show).collect::<String>())
    };
    assert_eq!(solid("10:47"), ["-#  #-#:#-# --#", "-#- #-#:  #   #"]);
    assert_eq!(solid("-0.7"), ["     -- #-# --#", "        #-#.  #"]);
    assert_mentions(&refusal(&project, "t=12345"), &["more characters"]);
    assert_mentions(&refusal(&project, "t=1a"), &["not in the field's set"]);
}

#[test]
fn all_ten_two_row_digits_differ() {
    for module in [A00, A02, T6963C] {
        let project = home(module, "lines = ['{t}', '{t}']\nnumbers.t.length = 1");
        let glass = |digit| shown(&project, &["home", &format!("t={digit}")]).glass().to_pbm();
        assert_eq!((0..10).map(glass).collect::<std::collections::HashSet<_>>().len(), 10);
    }
}

#[test]
fn a_choice_swaps_its_glyphs_when_they_do_not_all_fit() {
    let keys = "lines = ['[{day:^5}] Б']\nchoices.day.options = ['ГДЖЗ', 'ИЙЛ', 'ЦЧШЩБ', 'x']";
    let project = home(A00, keys);
    for (option, row) in [(1, "[ ИЙЛ ] Б"), (2, "[ЦЧШЩБ] Б"), (3, "[  x  ] Б")] {
        assert_eq!(rows(&shown(&project, &["home", "day=0", &format!("day={option}")]))[0], row);
    }
}

#[test]
fn a_choice_shows_pictures() {
    let pictures = "pictures.low.art = ['#....']\npictures.high.art = ['####.']";
    let project = home(
        A00,
        &format!("lines = ['{{s}}']\nchoices.s.options = ['{{low}}', '{{high}}']\n{pictures}"),
    );
    shown(&project, &["home", "s=low", "s=high"]).assert_picture((0, 0), &["####."]);
    assert_eq!(sent(&project, &["home", "s=low"]), [Transfer::Command(0x80), Transfer::Data(0)]);
}
