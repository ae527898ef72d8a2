//! Links every kind of layer and every method of a state, with values that the optimiser cannot see.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use lcd_firmware::Wire;
use lcd_runtime::live::Key;
use lcd_runtime::{Display, Error, Fixed};

mod pages {
    include!(concat!(env!("OUT_DIR"), "/layers-pages.rs"));
}

mod turned {
    include!(concat!(env!("OUT_DIR"), "/layers-turned.rs"));
}

mod cells {
    include!(concat!(env!("OUT_DIR"), "/layers-cells.rs"));
}

mod words {
    include!(concat!(env!("OUT_DIR"), "/layers-words.rs"));
}

mod cell_menu {
    include!(concat!(env!("OUT_DIR"), "/cell-menu.rs"));
}

mod touch_menu {
    include!(concat!(env!("OUT_DIR"), "/touch-menu.rs"));
}

lcd_firmware::entry!(main);

/// Changes the items that the screens of the first three projects have.
macro_rules! set_common_items {
    ($project:ident, $home:ident) => {
        $home.translate(black_box($project::Language::De));
        $home.set_time(black_box(754))?;
        $home.set_temp(Fixed::new(black_box(-235), black_box(1)))?;
        $home.set_count(black_box(42))?;
        $home.set_level(black_box(20))?;
        $home.set_mode(black_box(1))?;
        $home.show_mode(black_box(false));
    };
}

/// The two projects of dots have types of their own, with the same methods.
macro_rules! show_dots {
    ($project:ident) => {{
        let mut display = Display::new(Wire, $project::Panel);
        let mut home = $project::lcd_screens::Home::new();
        display.send($project::INIT)?;
        set_common_items!($project, home);
        home.set_msg(black_box("Tür offen"))?;
        home.set_why((black_box("Tank "), black_box(3_u64), " is low"))?;
        home.set_title(black_box("A long title"))?;
        home.scroll_title(home.overhang_title())?;
        home.set_phase(black_box(1))?;
        home.set_power(black_box(72))?;
        home.clear_flow();
        home.push_flow(black_box([17, 20]));
        home.push_pulse(black_box(17));
        home.rescale_pulse(black_box(-5), black_box(90))?;
        home.draw_pad().drive(black_box(3), black_box(4));
        home.move_ball(black_box(-2), black_box(30));
        home.show_alarm(black_box(true));
        home.invert_alarm(black_box(true));
        home.invert_temp(black_box(true));
        display.send(home.changes())
    }};
}

/// Works the menu that two projects have, and gives their state.
macro_rules! show_menu {
    ($project:ident) => {{
        let mut display = Display::new(Wire, $project::Panel);
        let mut setup = $project::lcd_screens::Setup::new();
        display.send($project::INIT)?;
        setup.translate(black_box($project::Language::Ru));
        setup.turn_settings(black_box(3));
        black_box(setup.press_settings(black_box(Key::Enter)));
        black_box(setup.draft_settings());
        setup.set_peak(black_box(setup.get_preheat() + 50))?;
        setup.show_fan(black_box(false));
        setup.enable_beep(black_box(false));
        display.send(setup.changes())?;
        setup.rewind_settings();
        black_box(setup)
    }};
}

fn main() -> Result<(), Error<Infallible>> {
    show_dots!(pages)?;
    show_dots!(turned)?;
    show_menu!(cell_menu);
    black_box(show_menu!(touch_menu).touch(black_box(160), black_box(140)));

    let mut display = Display::new(Wire, cells::Panel);
    let mut home = cells::lcd_screens::Home::new();
    display.send(cells::INIT)?;
    set_common_items!(cells, home);
    display.send(home.changes())?;
    let mut files = cells::lcd_screens::Files::new();
    files.set_names(black_box(3))?;
    files.select_names(black_box(1))?;
    black_box(files.press_names(black_box(Key::Next)));
    files.tick_names(black_box("Tür"));
    display.send(files.changes(|_| black_box("Tür")))?;

    let mut display = Display::new(Wire, words::Panel);
    let mut home = words::lcd_screens::Home::new();
    display.send(words::INIT)?;
    home.set_fan(black_box(1200))?;
    display.send(home.changes())
}
