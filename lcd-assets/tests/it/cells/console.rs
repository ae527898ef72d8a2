use std::fmt::Write;

use lcd_runtime::{Charset, Console, Display, Error, Invalid, format};

use super::*;
use crate::support::{BrokenBus, Inspect, ProjectPanel};

fn panel_and_rom(project: &Project) -> (ProjectPanel<'_>, Charset<'_, ProjectPanel<'_>>) {
    let (numbers, tables) = project.parts("rom");
    let rom = format::charset(numbers.try_into().unwrap(), &tables[0], &tables[1]);
    (ProjectPanel(project.spec()), rom)
}

/// The model after `write` has used a console on a screen with these lines.
fn written(
    module: &str,
    lines: &str,
    write: impl FnOnce(&mut Console<'_, &mut Simulator, ProjectPanel<'_>>),
) -> Simulator {
    let project = home(module, &format!("lines = {lines}"));
    let (mut model, (panel, rom)) = (shown(&project, &["home"]), panel_and_rom(&project));
    write(&mut Console::new(&mut Display::new(&mut model, panel), rom));
    model.end_sequence();
    assert!(model.violations().is_empty(), "{:?}", model.violations());
    model
}

#[test]
fn write_maps_to_the_rom_and_shows_what_it_lacks() {
    let model = written(A00, "[]", |console| write!(console, "{:.1}°C ä€~", 21.46).unwrap());
    assert_eq!(ram(&model, 0, 11), b"21.5\xDFC \xE1\xFF\xFF ");
    let model = written(A02, "[]", |console| console.print("ГАЗ€").unwrap());
    assert_eq!(ram(&model, 0, 4), b"\x92A\x83?");
}

#[test]
fn text_wraps_through_rows_and_chips_in_reading_order() {
    for module in [&hd44780(20, 4), &hd44780(40, 4), T6963C, SED1335, LC7981, ST7920] {
        let columns = written(module, "[]", |_| ()).text()[0].chars().count();
        let text: String = ('a'..='z').cycle().take(3 * columns + 3).collect();
        // Pieces of odd length end in the middle of an ST7920's words.
        let model = written(module, "[]", |console| {
            text.as_bytes()
                .chunks(7)
                .for_each(|piece| console.print(str::from_utf8(piece).unwrap()).unwrap());
            assert_eq!(console.position(), (3, 3));
        });
        assert_eq!(rows(&model).concat(), text, "{module}");
    }
}

#[test]
fn a_newline_after_a_full_row_skips_none_and_the_last_row_leads_to_the_first() {
    let model = written(A00, "[]", |console| console.print("0123456789abcdef\nxy\rz\nA").unwrap());
    assert_eq!(rows(&model), ["A123456789abcdef", "zy"]);
}

#[test]
fn clearing_stops_at_the_end_of_the_row() {
    for module in [A00, ST7920] {
        let model = written(module, "['0123456789abcdef', 'stays']", |console| {
            console.move_to(4, 0).unwrap();
            console.print("x").unwrap();
            console.clear_rest_of_row().unwrap();
            console.print("y").unwrap();
        });
        assert_eq!(rows(&model)[..2], ["0123xy", "stays"]);
    }
    assert_eq!(rows(&written(A00, "['a', 'b']", |console| console.clear().unwrap())), ["", ""]);
}

#[test]
fn a_position_that_cannot_be_written_is_refused() {
    written(A00, "[]", |console| {
        assert_eq!(console.move_to(16, 0), Err(Invalid::OffGlass));
        assert_eq!(console.move_to(0, 2), Err(Invalid::OffGlass));
    });
    written(ST7920, "[]", |console| assert_eq!(console.move_to(1, 0), Err(Invalid::Misaligned)));
}

fn traffic(
    module: &str,
    send: impl for<'a> FnOnce(
        &mut Display<&mut lcd_sim::Trace, ProjectPanel<'a>>,
        Charset<'a, ProjectPanel<'a>>,
    ),
) -> Vec<String> {
    let project = project(module, "");
    let ((panel, rom), mut trace) = (panel_and_rom(&project), lcd_sim::Trace::default());
    send(&mut Display::new(&mut trace, panel), rom);
    trace.to_string().lines().map(String::from).collect()
}

#[test]
fn text_at_a_position_is_never_cut() {
    let lines = traffic(A00, |display, rom| {
        assert_eq!(display.send(rom.text("abc").at(14, 1)), Err(Error::Invalid(Invalid::OffGlass)));
        display.send(rom.text("").at(3, 0)).unwrap();
        display.send(rom.text("µs").padded_to(3).at(13, 1)).unwrap();
    });
    assert_eq!(lines, ["C CD", "D E4 73 20"]);
}

#[test]
fn the_visible_cursor_is_moved_in_each_controllers_own_way() {
    let moved =
        |module: &str| traffic(module, |display, rom| display.send(rom.cursor_at(5, 3)).unwrap());
    assert_eq!(moved(&hd44780(20, 4)), ["C D9"]);
    assert_eq!(moved(&hd44780(40, 4)), ["S 2", "C C5"]);
    assert_eq!(moved(T6963C), ["D 05 03", "C 21"]);
}

#[test]
fn a_console_places_the_cursor_where_the_next_character_goes() {
    let lines = traffic(&hd44780(20, 4), |display, rom| {
        let mut console = Console::new(display, rom);
        console.move_to(19, 1).unwrap();
        console.place_cursor().unwrap();
        console.print("x").unwrap();
        console.place_cursor().unwrap();
    });
    // The second row starts at 40 and the third at 14.
    assert_eq!(lines, ["C D3 D3", "D 78", "C 94"]);
}

#[test]
fn the_bus_error_behind_a_failed_write_is_kept() {
    let project = project(A00, "");
    let (panel, rom) = panel_and_rom(&project);
    let mut display = Display::new(BrokenBus, panel);
    let mut console = Console::new(&mut display, rom);
    assert!(write!(console, "x").is_err());
    assert_eq!(console.take_error(), Some(Error::Bus("no acknowledge")));
    assert_eq!(console.take_error(), None);
}
