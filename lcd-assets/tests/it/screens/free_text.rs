//! Text that is known only at run time.

use fastrand::Rng;
use lcd_runtime::{Font, Invalid, format};

use super::embedded_graphics::framebuffer_of;
use super::reference::{self, ASCENT, DESCENT, Dots, Rect};
use super::rig::{TestPanel, mountings};
use super::{PAGES, ROWS, Rig, compile, compile_with, home};
use crate::support::Inspect;

/// The constant that generated source has for a font.
pub fn font(rig: &Rig, name: &str) -> Font<'static, TestPanel> {
    let (numbers, tables) = rig.project.parts(name);
    format::font(numbers.try_into().unwrap(), &tables[0], &tables[1])
}

#[test]
fn random_text_arrives_dot_for_dot_on_every_module_and_changes_only_its_bytes() {
    for (mounting, seed) in mountings().into_iter().zip(0..) {
        let mut random = Rng::with_seed(seed);
        let (letters, chars) = (reference::Font::random(&mut random), reference::Font::CHARACTERS);
        let manifest = format!("{}[fonts.it]\nsource = 'font'\nchars = '{chars}'", mounting.table);
        let mut rig = Rig::new(compile_with(letters.bdf(), &manifest).unwrap(), mounting.degrees);
        let (font, panel, (width, height)) = (font(&rig, "it"), rig.panel, rig.panel.size());
        let line = Rect::around([letters.ink(chars), Rect::new(0, -ASCENT, 1, ASCENT + DESCENT)]);
        assert_eq!((i32::from(font.ascent()), i32::from(font.height())), (-line.y, line.height));

        let mut glass = Dots::from_fn(width, height, |x, y| (x + y) % 2 == 0);
        rig.send(framebuffer_of(panel, &glass).changes()).unwrap();
        for is_inverted in [false, true] {
            let characters: Vec<char> = chars.chars().collect();
            let text: String =
                (0..3).map(|_| characters[random.usize(..characters.len())]).collect();
            let span =
                Rect::around([letters.ink(&text), Rect::new(0, 0, letters.advance(&text), 1)]);
            assert_eq!(i32::from(font.width(&text)), span.width);

            let least = random.i32(0..24);
            let size = Rect::new(0, 0, span.width.max(least), line.height);
            let places = Rect::new(0, 0, width - size.width + 1, height - size.height + 1).dots();
            let starts_a_byte = |&(x, y): &(i32, i32)| {
                panel.cell(x, y) != panel.cell(x - 1, y) && panel.cell(x, y) != panel.cell(x, y - 1)
            };
            let (x, y) = random.choice(places.filter(starts_a_byte).collect::<Vec<_>>()).unwrap();
            let drawing = font.text(&text).padded_to(least as u16);
            let drawing = if is_inverted { drawing.inverted() } else { drawing };
            rig.send(drawing.at(x as u16, y as u16)).unwrap();
            glass.paint(panel.widened(size.moved(x, y)), |_, _| is_inverted);
            letters.draw(&mut glass, (x - span.x, y - line.y), &text, !is_inverted);
            rig.assert_shows(&glass, &format!("`{text}` at ({x}, {y}) on\n{manifest}"));
        }
    }
}

#[test]
fn a_character_that_the_font_lacks_is_shown_as_a_box() {
    let mut rig = Rig::new(compile(PAGES).unwrap(), 0);
    let tiny = font(&rig, "tiny");
    assert!(tiny.contains('H') && !tiny.contains('Ж'));
    rig.send(tiny.text("ЖH").at(3, 8)).unwrap();
    rig.assert_only((3, 10), &["###....", "#.#.#.#", "#.#.###", "###.#.#"]);
}

#[test]
fn a_wrong_position_is_refused_and_nothing_is_sent() {
    for (module, misaligned) in [(PAGES, (0, 4)), (ROWS, (4, 0))] {
        let mut rig = Rig::new(compile(module).unwrap(), 0);
        let (tiny, width) = (font(&rig, "tiny"), rig.panel.size().0 as u16);
        let long = "H".repeat(20_000);
        assert_eq!(
            rig.send(tiny.text("H").at(misaligned.0, misaligned.1)),
            Err(Invalid::Misaligned)
        );
        assert!(rig.send(tiny.text("HH").at(width - 8, 56)).is_ok());
        for (text, x, y) in
            [("HH.", width - 8, 0), ("H", 0, 64), ("H", 0xFFF8, 0xFFF8), (&long, 0, 0)]
        {
            assert_eq!(rig.send(tiny.text(text).at(x, y)), Err(Invalid::OffGlass));
        }
        assert_eq!(rig.send(tiny.text("").at(8, 8)), Ok(Vec::new()));
    }
}

#[test]
fn a_font_with_no_chars_holds_what_the_screens_use() {
    let items =
        "{ text = 'Hü', at = [0, 8] }, { field = 'it', at = [0, 20], length = 1, chars = '7' }";
    let rig = Rig::new(compile(&home(PAGES, items)).unwrap(), 0);
    let tiny = font(&rig, "tiny");
    assert_eq!("H7ü 0L".chars().filter(|&c| tiny.contains(c)).collect::<String>(), "H7ü ");
}
