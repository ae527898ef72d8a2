//! The framebuffer, and our pictures and fonts on other targets.

use embedded_graphics::image::Image;
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Alignment, Baseline, Text};
use fastrand::Rng;
use lcd_runtime::{Display, Framebuffer, Invalid, Panel, Sprite, format};
use lcd_sim::Transfer;

use super::free_text::font;
use super::reference::{Dots, Rect};
use super::rig::{TestPanel, mountings};
use super::{PAGES, Rig, compile};
use crate::support::{BrokenBus, Inspect};

fn framebuffer(panel: TestPanel) -> Framebuffer<TestPanel, Vec<u8>> {
    Framebuffer::new(panel, vec![0x55; format::framebuffer_bytes(panel.spec())]).unwrap()
}

pub fn framebuffer_of(panel: TestPanel, dots: &Dots) -> Framebuffer<TestPanel, Vec<u8>> {
    let (mut buffer, (width, height)) = (framebuffer(panel), panel.size());
    let driven = Rect::new(0, 0, width, height).dots().filter(|&(x, y)| dots.get(x, y));
    let Ok(()) = buffer.draw_iter(driven.map(|dot| Pixel(dot.into(), BinaryColor::On)));
    buffer
}

#[test]
fn random_drawing_arrives_on_every_module_and_only_changes_are_sent() {
    for (mounting, seed) in mountings().into_iter().zip(0..) {
        let mut random = Rng::with_seed(seed);
        let mut rig = Rig::new(compile(&mounting.table).unwrap(), mounting.degrees);
        let (mut buffer, mut glass) = (framebuffer(rig.panel), rig.blank());
        let (width, height) = rig.panel.size();
        assert_eq!(buffer.size(), Size::new(width as u32, height as u32));
        for driven in [true, false] {
            let Ok(()) = buffer.clear((!driven).into());
            glass.paint(Rect::new(0, 0, width, height), |_, _| !driven);
            rig.send(buffer.changes()).unwrap();
            for _ in 0..6 {
                let (x, y) = (random.i32(-20..width), random.i32(-20..height));
                let rect = Rect::new(x, y, random.i32(0..60), random.i32(0..40));
                let size = Size::new(rect.width as u32, rect.height as u32);
                let Ok(()) =
                    buffer.fill_solid(&Rectangle::new(Point::new(x, y), size), driven.into());
                glass.paint(rect, |_, _| driven);
            }
            rig.send(buffer.changes()).unwrap();
            rig.assert_shows(&glass, &mounting.table);
        }
        assert_eq!(rig.send(buffer.changes()), Ok(Vec::new()));

        let (x, y) = (random.i32(0..width), random.i32(0..height));
        let Ok(()) = Pixel(Point::new(x, y), glass.get(x, y).into()).draw(&mut buffer);
        assert_eq!(rig.send(buffer.changes()), Ok(Vec::new()));
        glass.set(x, y, !glass.get(x, y));
        let Ok(()) = Pixel(Point::new(x, y), glass.get(x, y).into()).draw(&mut buffer);
        // An address, and one byte or word.
        assert!(rig.send(buffer.changes()).unwrap().len() <= 10, "{}", mounting.table);
        rig.assert_shows(&glass, &mounting.table);
    }
}

#[test]
fn near_changes_share_a_run_and_far_ones_do_not() {
    let mut rig = Rig::new(compile(PAGES).unwrap(), 0);
    let mut buffer = framebuffer(rig.panel);
    rig.send(buffer.changes()).unwrap();
    let Ok(()) = buffer.draw_iter([10, 12, 100].map(|x| Pixel(Point::new(x, 9), BinaryColor::On)));
    let mut sent = rig.send(buffer.changes()).unwrap();
    assert_eq!(sent.len(), 2 * 3 + 4);
    sent.retain(|transfer| matches!(transfer, Transfer::Data(_)));
    assert_eq!(sent, [2, 0, 2, 2].map(Transfer::Data));
}

#[test]
fn drawing_far_outside_the_glass_is_left_out() {
    let mut rig = Rig::new(
        compile(&format!("[module]\nextends = {}rotation = 90", &PAGES[9..])).unwrap(),
        90,
    );
    let mut buffer = framebuffer(rig.panel);
    let far = [i32::MIN, -1, 128, 65_536, i32::MAX];
    let points = far.into_iter().flat_map(|far| [Point::new(far, 0), Point::new(0, far)]);
    let Ok(()) = buffer.draw_iter(points.map(|point| Pixel(point, BinaryColor::On)));
    let vast = Rectangle::new(Point::new(2 - (1 << 30), 1 - (1 << 30)), Size::new_equal(1 << 30));
    let Ok(()) = buffer.fill_solid(&vast, BinaryColor::On);
    rig.send(buffer.changes()).unwrap();
    rig.assert_only((0, 0), &["##"]);
}

#[test]
fn everything_is_sent_at_first_after_a_failure_and_when_asked() {
    let mut rig = Rig::new(compile(PAGES).unwrap(), 0);
    let (mut buffer, everything) = (framebuffer(rig.panel), 8 * (3 + 128));
    assert_eq!(rig.send(buffer.changes()).unwrap().len(), everything);
    let Ok(()) = Pixel(Point::zero(), BinaryColor::On).draw(&mut buffer);
    assert!(Display::new(BrokenBus, rig.panel).send(buffer.changes()).is_err());
    assert_eq!(rig.send(buffer.changes()).unwrap().len(), everything);
    buffer.invalidate();
    assert_eq!(rig.send(buffer.changes()).unwrap().len(), everything);
}

#[test]
fn a_framebuffer_needs_enough_storage_and_a_graphic_display() {
    let rig = Rig::new(compile(PAGES).unwrap(), 0);
    assert!(rig.project.rust().contains("FRAMEBUFFER_BYTES: usize = 1152;"));
    assert_eq!(Framebuffer::new(rig.panel, [0; 1151]).err(), Some(Invalid::OutOfRange));
    let characters = Rig::new(compile("module = 'NPC1602WRP-JWA-I'").unwrap(), 0).panel;
    assert_eq!(Framebuffer::new(characters, [0; 1152]).err(), Some(Invalid::Unsupported));
}

#[test]
fn a_picture_is_upright_on_any_target_whatever_module_it_was_packed_for() {
    let art = ["#.........#", "###.......#", "#..#.....##"];
    for mounting in mountings() {
        let manifest = format!("{}[images.it]\nart = {art:?}", mounting.table);
        let rig = Rig::new(compile(&manifest).unwrap(), mounting.degrees);
        let (numbers, tables) = rig.project.parts("it_sprite");
        let sprite: Sprite<TestPanel> = format::sprite(numbers.try_into().unwrap(), &tables[0]);
        let (mut whole, mut part) = (MockDisplay::new(), MockDisplay::new());
        Image::new(&sprite, Point::zero()).draw(&mut whole).unwrap();
        whole.assert_pattern(&art);
        let corner = sprite.sub_image(&Rectangle::new(Point::new(1, 1), Size::new(3, 9)));
        Image::new(&corner, Point::new(1, 0)).draw(&mut part).unwrap();
        part.assert_pattern(&[" ##.", " ..#"]);
    }
}

#[test]
fn a_font_draws_in_any_colour_on_any_target() {
    let rig = Rig::new(compile(PAGES).unwrap(), 0);
    let (tiny, mut target) = (font(&rig, "tiny"), MockDisplay::new());
    // Here the position is on the letters' last row.
    let next = Text::new("Lj", Point::new(1, 2), tiny.style(Rgb565::RED)).draw(&mut target);
    assert_eq!(next, Ok(Point::new(7, 2)));
    target.assert_pattern(&[" R   R", " R   R", " RRR R", "   RR "]);
}

#[test]
fn a_background_fills_the_line_and_text_can_be_aligned() {
    let rig = Rig::new(compile(PAGES).unwrap(), 0);
    let (tiny, mut target) = (font(&rig, "tiny"), MockDisplay::new());
    target.set_allow_overdraw(true);
    let style = tiny.style(BinaryColor::On).with_background(BinaryColor::Off);
    let mut text = Text::with_baseline("H", Point::new(4, 0), style, Baseline::Top);
    text.text_style.alignment = Alignment::Right;
    text.draw(&mut target).unwrap();
    let blank = " ....";
    target.assert_pattern(&[blank, blank, blank, " #.#.", " ###.", " #.#.", blank, blank]);
    assert_eq!(text.bounding_box(), Rectangle::new(Point::new(1, 0), Size::new(4, 8)));
}
