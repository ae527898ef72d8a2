//! A name that two glob imports both offer is an error where it is used. So neither the crates'
//! roots nor generated source may gain the name of one of the program's own types.

mod own {
    own_types!();
}

mod generated {
    lcd_macros::include_lcd!("tests/released/program-1/manifests/items.toml");
}

mod firmware {
    use lcd_runtime::*;
    use lcd_sim::*;

    use super::generated::Panel; // `lcd_runtime` has one too.
    use super::generated::*;
    use super::own::*;

    const _: (Menu, Status, Home, Key, Event) = (Menu, Status, Home, Key, Event);

    #[test]
    fn draws_with_glob_imports() {
        let mut display = Display::new(Simulator::new(Panel), Panel);
        send!(display, INIT, MENU, BATTERY.value(0));
        display.bus_mut().assert_picture((40, 1), &["#####.", "######", "#####."]);
    }
}

mod board {
    use lcd_runtime::bus::*;
    use lcd_sim::pins::*;

    use super::own::*;

    // `lcd_runtime::bus` was released with a hidden `Status`.
    const _: (Menu, Home, Key, Event) = (Menu, Home, Key, Event);
    const _: (Level, Line) = (Level::Low, Line::Reset);
}

mod tool {
    use lcd_assets::*;
    use lcd_fonts::*;

    use super::own::*;

    const _: (Menu, Status, Home, Key, Event) = (Menu, Status, Home, Key, Event);
    const _: Option<(Project, Glyph)> = None;
}
