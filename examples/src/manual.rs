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
    fonts: "docs/fonts.md",
    getting_started: "docs/getting-started.md",
    init: "docs/init.md",
    macros: "docs/macros.md",
    manifest: "docs/manifest.md",
    pictures: "docs/pictures.md",
    rules: "docs/rules.md",
    screens: "docs/screens.md",
    testing: "docs/testing.md",
    troubleshooting: "docs/troubleshooting.md",
}
