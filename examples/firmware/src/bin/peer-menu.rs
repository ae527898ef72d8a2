//! The menu workload with `st7565` and `embedded-menu`.
//!
//! That crate edits no number, and draws all its rows each time. So the rows are of our own type,
//! which leaves out its text layout, and only the rows that have changed are cleared and drawn.
#![no_std]
#![no_main]

use core::cell::Cell;
use core::hint::black_box;
use core::ops::Range;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;
use embedded_layout::View;
use embedded_menu::interaction::{Action, Interaction, Navigation};
use embedded_menu::items::{Marker, MenuListItem};
use embedded_menu::selection_indicator::style::rectangle;
use embedded_menu::{DisplayScrollbar, Menu, MenuStyle};
use lcd_firmware::peer::{self, Driver};
use lcd_firmware::{MENU_KEYS, mark_update};
use lcd_runtime::live::Key;

const AREA: Rectangle = Rectangle::new(Point::new(0, 12), Size::new(128, 50));
const LINES: usize = 5;

#[derive(Clone, Copy)]
enum Kind {
    Number { most: u8 },
    Toggle,
    Action,
}

const ROWS: [(&str, Kind); 12] = [
    ("Contrast", Kind::Number { most: 63 }),
    ("Backlight", Kind::Toggle),
    ("Volume", Kind::Number { most: 10 }),
    ("Language", Kind::Action),
    ("Units", Kind::Action),
    ("Beep", Kind::Toggle),
    ("Timeout", Kind::Number { most: 240 }),
    ("Setpoint", Kind::Number { most: 250 }),
    ("Calibrate", Kind::Action),
    ("Network", Kind::Action),
    ("Reset", Kind::Action),
    ("About", Kind::Action),
];

/// Unlike with an empty string, the optimiser sees that no title is ever laid out.
struct NoTitle;

impl AsRef<str> for NoTitle {
    fn as_ref(&self) -> &str {
        ""
    }
}

/// What the rows share with the program.
struct Shared {
    values: [Cell<u8>; 12],
    /// The first row that has to be drawn, and the end of them.
    changed: Cell<(usize, usize)>,
}

struct Row<'a> {
    index: usize,
    top_left: Point,
    shared: &'a Shared,
}

impl Marker for Row<'_> {}

impl View for Row<'_> {
    fn translate_impl(&mut self, by: Point) {
        self.top_left += by;
    }

    fn bounds(&self) -> Rectangle {
        Rectangle::new(self.top_left, Size::new(1, 10))
    }
}

impl MenuListItem<usize> for Row<'_> {
    fn value_of(&self) -> usize {
        self.index
    }

    fn interact(&mut self) -> usize {
        self.index
    }

    fn set_style(&mut self, _: &MonoTextStyle<'_, BinaryColor>) {}

    fn draw_styled<D: DrawTarget<Color = BinaryColor>>(
        &self,
        style: &MonoTextStyle<'static, BinaryColor>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (first, end) = self.shared.changed.get();
        if !(first..end).contains(&self.index) {
            return Ok(());
        }
        let ((label, kind), value) = (ROWS[self.index], self.shared.values[self.index].get());
        let digits = [value / 100, value / 10 % 10, value % 10].map(|digit| b'0' + digit);
        let zeros = usize::from(value < 100) + usize::from(value < 10);
        let text = match kind {
            Kind::Number { .. } => str::from_utf8(&digits[zeros..]).unwrap_or_default(),
            Kind::Toggle if value == 0 => "off",
            Kind::Toggle => "on",
            Kind::Action => "",
        };
        let value_at = self.top_left + Point::new(124 - 6 * text.len() as i32, 0);
        style.draw_string(label, self.top_left, Baseline::Top, target)?;
        style.draw_string(text, value_at, Baseline::Top, target).map(drop)
    }
}

lcd_firmware::entry!(main);

fn main() -> Result<(), ()> {
    let mut buffer = st7565::GraphicsPageBuffer::new();
    let mut driver = peer::start(&mut buffer).map_err(drop)?;
    let text = MonoTextStyle::new(&FONT_6X10, On);
    let Ok(_) = text.draw_string("Settings", Point::new(2, 0), Baseline::Top, &mut driver);
    let Ok(()) = driver.fill_solid(&Rectangle::new(Point::new(0, 10), Size::new(128, 1)), On);

    let values = [32, 1, 5, 0, 0, 0, 30, 120, 0, 0, 0, 0].map(Cell::new);
    let shared = &Shared { values, changed: Cell::new((0, LINES)) };
    let rows: [_; 12] =
        core::array::from_fn(|index| Row { index, top_left: Point::zero(), shared });
    let style = MenuStyle::new(On)
        .with_selection_indicator(rectangle::Rectangle)
        .with_scrollbar_style(DisplayScrollbar::Hide);
    let mut menu = Menu::with_style(NoTitle, style).add_menu_items(rows).build();
    menu.update(&driver.cropped(&AREA));
    let Ok(()) = menu.draw(&mut driver.cropped(&AREA));
    driver.flush().map_err(drop)?;

    let (mut top, mut is_editing) = (0, false);
    let mut press = |key, driver: &mut Driver<'_>| {
        let old = menu.selected_value();
        let (kind, value) = (ROWS[old].1, &shared.values[old]);
        match (key, kind) {
            (Key::Next, Kind::Number { most }) if is_editing => {
                value.set(most.min(value.get() + 1))
            }
            (Key::Previous, _) if is_editing => value.set(value.get().saturating_sub(1)),
            (Key::Next, _) => _ = menu.interact(Interaction::Navigation(Navigation::Forward(1))),
            (Key::Previous, _) => {
                _ = menu.interact(Interaction::Navigation(Navigation::Backward(1)))
            }
            (Key::Enter, Kind::Number { .. }) => is_editing = !is_editing,
            (Key::Enter, Kind::Toggle) => value.set(value.get() ^ 1),
            (Key::Enter, _) => _ = black_box(menu.interact(Interaction::Action(Action::Select))),
            _ => is_editing = false,
        }
        menu.update(&driver.cropped(&AREA));
        let new = menu.selected_value();
        let mut changed = old.min(new)..old.max(new) + 1;
        if !(top..top + LINES).contains(&new) {
            top = if new < top { new } else { new + 1 - LINES };
            changed = top..top + LINES;
        }
        shared.changed.set((changed.start, changed.end));
        clear(driver, changed.start - top..changed.end - top);
        let Ok(()) = menu.draw(&mut driver.cropped(&AREA));
    };
    MENU_KEYS.iter().try_for_each(|&key| update(&mut driver, &mut press, black_box(key)))
}

fn clear(driver: &mut Driver<'_>, lines: Range<usize>) {
    let top_left = AREA.top_left + Point::new(0, 10 * lines.start as i32);
    let area = Rectangle::new(top_left, Size::new(128, 10 * lines.len() as u32));
    let Ok(()) = driver.fill_solid(&area, Off);
}

#[inline(never)]
fn update(
    driver: &mut Driver<'_>,
    press: &mut impl FnMut(Key, &mut Driver<'_>),
    key: Key,
) -> Result<(), ()> {
    mark_update();
    press(key, driver);
    driver.flush().map_err(drop)
}
