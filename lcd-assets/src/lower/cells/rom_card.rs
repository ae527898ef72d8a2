//! `Panel::ROM_CARD`: a few codes that look different in each ROM that a chip is made with.

use lcd_runtime::format::Rotation;
use lcd_sim::rom::Rom;
use lcd_target::{Layer, Optimize};

use crate::ir::{Asset, Data, Purpose};
use crate::lower::lowering::{Lowering, Scene};

/// It fits the smallest module. Every known ROM has a character at each of these codes.
const HD44780: [&[u8]; 1] = [b"ROM \xB2\xB6\xE0\xE4"];
/// The word for "Chinese" in each encoding, before its name.
const ST7920: [&[u8]; 2] = [b"\xD6\xD0\xCE\xC4 GB2312", b"\xA4\xA4\xA4\xE5 Big5"];

/// `None` for a controller that is made with one ROM.
pub(in crate::lower) fn rom_card(lowering: &Lowering<'_>) -> Option<Asset> {
    let target = lowering.target;
    let text = target.ram.text.as_ref().filter(|_| target.module.rotation == Rotation::None)?;
    let (rows, summary): (&[_], _) = match text.rom.as_ref()? {
        Rom::A00 | Rom::A02 | Rom::Table(_) => (
            &HD44780,
            "Tells the module's `rom`: A00 shows ｲｶαμ, A02 ²¶àä, ST0B °¼βζ, and cyrillic бжДф.",
        ),
        Rom::St7920(_) => (&ST7920, "Tells the module's `rom`: it is named after the 中文."),
        Rom::T6963c | Rom::Sed1335 | Rom::Lc7981 => return None,
    };
    let mut contents = text.surface.filled(text.blank);
    for (line, row) in (0..text.surface.lines).zip(rows) {
        for (column, &code) in (0..text.surface.columns).zip(*row) {
            contents.set(column, line, Some(code));
        }
    }
    let program = lowering.screen(None, &Scene::fixed(Layer::Text, contents), Optimize::Size);
    Some(Asset::extra("rom_card", Data::program(Purpose::Screen, program), summary))
}
