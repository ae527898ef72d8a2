use std::convert::Infallible;
use std::ops::Range;

use lcd_examples::{npc1602, pe12864, pg24064_lc7981, pg24064_t6963c, pg320240};
use lcd_runtime::{Display, Error, Panel};
use lcd_sim::{Glass, Simulator};

/// The model after firmware that has broken no rule.
pub fn after<M: Panel>(
    panel: M,
    firmware: impl FnOnce(&mut Display<Simulator, M>) -> Result<(), Error<Infallible>>,
) -> Simulator {
    let mut display = Display::new(Simulator::new(panel), panel);
    firmware(&mut display).unwrap();
    let mut model = display.into_bus();
    model.end_sequence();
    assert!(model.violations().is_empty(), "{:?}", model.violations());
    assert_eq!(model.glass().unwritten_count(), 0);
    model
}

/// Checks for `text` in a built-in font, with the pen at `x` and `y`. `ink` is `#` or `.`.
#[track_caller]
pub fn assert_text(glass: &Glass, font: &str, [x, y]: [usize; 2], ink: char, text: &str) {
    let (font, ground) = (lcd_fonts::find(font).unwrap(), if ink == '#' { '.' } else { '#' });
    let glyphs: Vec<_> = text.chars().map(|character| font.glyph(character).unwrap()).collect();
    let row = |y| {
        let dots =
            glyphs.iter().flat_map(|glyph| (0..font.advance()).map(move |x| glyph.dot(x, y)));
        dots.map(|is_ink| if is_ink { ink } else { ground }).collect()
    };
    let rows: Vec<String> = (0..font.ascent()).map(row).collect();
    let rows: Vec<_> = rows.iter().map(String::as_str).collect();
    glass.assert_picture((x, y - rows.len()), &rows);
}

/// Reads the seven-segment figures in a rectangle, from the dot in the middle of each segment.
fn figures(glass: &Glass, xs: Range<usize>, ys: Range<usize>) -> String {
    const LIT: [&str; 10] =
        ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
    let is_inked = |x: &usize| ys.clone().any(|y| glass.is_driven(*x, y));
    let inked: Vec<_> = xs.filter(is_inked).collect();
    let quarter = |quarters: usize| ys.start + 1 + (ys.len() - 3) * quarters / 4;
    let figure = |columns: &[usize]| {
        let [left, middle, right] = [1, columns.len() / 2, columns.len() - 2].map(|at| columns[at]);
        if columns.len() < 5 {
            return if glass.is_driven(middle, quarter(1)) { '1' } else { '.' };
        }
        let probes =
            [(middle, 0), (right, 1), (right, 3), (middle, 4), (left, 3), (left, 1), (middle, 2)];
        let lit = ('a'..).zip(probes).filter(|&(_, (x, y))| glass.is_driven(x, quarter(y)));
        let lit: String = lit.map(|(segment, _)| segment).collect();
        let mut known = ('0'..).zip(LIT).chain([('-', "g")]);
        known.find(|&(_, segments)| segments == lit).map_or('?', |(figure, _)| figure)
    };
    inked.chunk_by(|left, right| left + 1 == *right).map(figure).collect()
}

fn driven(glass: &Glass, xs: Range<usize>, ys: Range<usize>) -> usize {
    xs.map(|x| ys.clone().filter(|&y| glass.is_driven(x, y)).count()).sum()
}

/// Checks the dot `radius` from `pivot`, at so many degrees counter-clockwise from the right.
fn is_driven_towards(glass: &Glass, [x, y]: [f64; 2], radius: f64, degrees: f64) -> bool {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    glass.is_driven((x + radius * cosine).round() as usize, (y - radius * sine).round() as usize)
}

#[test]
fn the_thermostat_speaks_four_languages() {
    use npc1602::Language;
    // The model reads the ROM's own characters: `ﾟ` for `°`, and Latin letters for their look-alikes.
    let expected = [
        (Language::En, "Kitchen   19.5ﾟC", "Heat █████"),
        (Language::De, "Küche     19,5ﾟC", "Wärme █████"),
        (Language::Ru, "Kyxня     19,5ﾟC", "Haгpeв ████"),
        (Language::Ja, "ｷｯﾁﾝ      19.5ﾟC", "ﾀﾞﾝﾎﾞｳ ████"),
    ];
    for (language, top, bottom) in expected {
        let model = after(npc1602::Panel, |display| {
            display.send(npc1602::INIT)?;
            let mut home = npc1602::lcd_screens::Home::new();
            npc1602::warm_up(display, &mut home)?;
            // The values outlast the language.
            home.translate(language);
            display.send(home.changes())
        });
        let rows = model.text();
        assert_eq!(rows[0], top);
        assert!(rows[1].starts_with(bottom), "{}", rows[1]);
        model.assert_picture((75, 8), &["..#..", ".##..", ".###."]);
    }
    // The valve is 63% open, on a bar of nine cells.
    assert_eq!(driven(&after(npc1602::Panel, npc1602::run).glass(), 25..70, 15..16), 28);
}

#[test]
fn the_power_supply_shows_its_last_reading() {
    let glass = after(pe12864::Panel, pe12864::run).glass();
    assert_eq!(figures(&glass, 0..63, 2..23), "12.00");
    assert_eq!(figures(&glass, 0..63, 27..48), "1.386");
    assert_text(&glass, "5x7", [85, 9], '.', "ON  CV");
    assert_text(&glass, "5x7", [83, 62], '#', "16.63 W");
    // The warning has come and gone.
    assert_text(&glass, "5x7", [83, 29], '#', "12.00 V");
    // The chart has a row for 0, and 11 more up to 2000 mA. Its dotted line skips the odd columns.
    for (x, rows) in [(1, 0), (3, 1), (9, 12), (45, 5), (73, 9)] {
        assert_eq!(driven(&glass, x..x + 1, 52..64), rows, "at {x}");
    }
}

#[test]
fn the_power_supply_warns_while_it_limits_the_current() {
    let model = after(pe12864::Panel, |display| {
        display.send(pe12864::INIT)?;
        let mut home = pe12864::lcd_screens::Home::new();
        pe12864::measure(&mut home, [385, 2000, 770])?;
        display.send(home.changes())
    });
    assert_text(&model.glass(), "5x7", [85, 9], '.', "ON  CC");
    assert_text(&model.glass(), "5x7", [82, 36], '.', "Current");
}

#[test]
fn the_multimeter_shows_its_reading_and_statistics() {
    let glass = after(pg24064_lc7981::Panel, pg24064_lc7981::run).glass();
    assert_eq!(figures(&glass, 0..150, 2..33), "-13.7946");
    for (x, volts) in [(2, "-13.8390"), (58, "-13.7977"), (114, "-13.7561")] {
        assert_text(&glass, "5x7", [x, 52], '#', volts);
    }
    // The dial has 4 degrees for each volt. The needle has left its rest at -20 V.
    let has_dot =
        |radius, volts: f64| is_driven_towards(&glass, [205.0, 47.0], radius, 90.0 - 4.0 * volts);
    assert!(has_dot(27.0, -13.7946) && !has_dot(27.0, 13.7946));
    assert!(!has_dot(15.0, -20.0));
}

#[test]
fn the_sound_level_meter_shows_each_band_and_holds_the_peak() {
    let glass = after(pg24064_t6963c::Panel, pg24064_t6963c::run).glass();
    assert_eq!(figures(&glass, 184..238, 15..36), "84.6");
    assert_text(&glass, "5x7", [206, 61], '#', " 96.3");
    // The first, the loudest and the last level, on 13 rows above that of 40 dB.
    for (x, rows) in [(187, 4), (218, 13), (234, 11)] {
        assert_eq!(driven(&glass, x..x + 1, 38..52), rows, "at {x}");
    }
    for (band, decibels) in [38, 59, 77, 88, 83, 72, 78, 62, 43, 21].into_iter().enumerate() {
        // The grid has no dot in this column.
        let (x, height) = (25 + 16 * band, (decibels * 52 + 50) / 100);
        assert_eq!(driven(&glass, x..x + 1, 55 - height..55), height);
        assert_eq!(driven(&glass, x..x + 1, 0..55 - height), 0);
    }
}

#[test]
fn the_brewhouse_shows_its_vessels_and_the_running_step() {
    let glass = after(pg320240::Panel, pg320240::run).glass();
    for (x, degrees, litres) in [(4, "78.5", 38), (114, "63.2", 28), (224, "20.9", 6)] {
        assert_eq!(figures(&glass, x + 20..x + 73, 53..74), degrees);
        assert_eq!(driven(&glass, x + 9..x + 10, 54..104), litres);
    }
    assert_text(&glass, "9x15-bold", [270, 15], '.', "10:27");
    assert_text(&glass, "6x10", [132, 14], '.', "Märzen, batch 14");
    assert_text(&glass, "5x7", [194, 176], '#', "✓ Protein");
    assert_text(&glass, "5x7", [194, 189], '#', "  Maltose");
    assert_text(&glass, "5x7", [144, 209], '#', "starch");
    // The frame has moved to the third step, and left nothing at the first.
    let left_edge = |y| glass.is_driven(191, y);
    assert_eq!([159, 172, 185, 198].map(left_edge), [false, false, true, false]);
    // The pump runs at 70%, on a dial of 270 degrees.
    assert!(is_driven_towards(&glass, [160.0, 131.0], 9.0, 225.0 - 0.7 * 270.0));
}

#[test]
fn the_brewhouse_logs_the_mash_from_the_left() {
    let glass = after(pg320240::Panel, pg320240::run).glass();
    // 45 °C at first and 63.2 °C at the 99th sample, on 63 rows above that of 35 °C.
    for (x, rows) in [(22, 15), (119, 40), (120, 0)] {
        assert_eq!(driven(&glass, x..x + 1, 178..218), rows, "at {x}");
    }
}
