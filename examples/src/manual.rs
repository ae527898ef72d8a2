//! Makes the Rust in the README and the manual doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)+) => {
        $(#[doc = include_str!(concat!("../../", $path))] mod $name {})+
    };
}

pages! {
    readme: "README.md",
    animations: "docs/animations.md",
    buses: "docs/buses.md",
    characters: "docs/characters.md",
    charts: "docs/charts.md",
    fonts: "docs/fonts.md",
    getting_started: "docs/getting-started.md",
    init: "docs/init.md",
    items: "docs/items.md",
    macros: "docs/macros.md",
    manifest: "docs/manifest.md",
    menus: "docs/menus.md",
    pictures: "docs/pictures.md",
    rules: "docs/rules.md",
    screens: "docs/screens.md",
    testing: "docs/testing.md",
    translations: "docs/translations.md",
    troubleshooting: "docs/troubleshooting.md",
}
