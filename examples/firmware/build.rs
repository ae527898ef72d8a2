//! Compiles the assets of every image.

const MANIFESTS: [&str; 14] = [
    "splash",
    "dashboard",
    "status",
    "status-longer",
    "graph",
    "rows-graph",
    "menu",
    "counter",
    "oled-splash",
    "peer-splash",
    "layers-pages",
    "layers-turned",
    "layers-cells",
    "layers-words",
];

fn main() {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rerun-if-changed=link.x");
    for name in MANIFESTS {
        lcd_assets::build_as(format!("manifests/{name}.toml"), format!("{name}.rs"));
    }
    for name in ["npc1602", "pe12864", "pg24064_lc7981", "pg24064_t6963c", "pg320240"] {
        lcd_assets::build_as(format!("../instruments/{name}/lcd.toml"), format!("{name}.rs"));
    }
    lcd_assets::build_as("../oven/lcd.toml", "oven.rs");
    lcd_assets::build_as("../oven/20x4.toml", "cell-menu.rs");
    lcd_assets::build_as("../oven/320x240.toml", "touch-menu.rs");
}
