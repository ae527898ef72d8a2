//! Random calls of the functions that keep no state.

use std::fmt::Write;

use lcd_assets::ir::{Animation, Asset, CellNumber, Charset, Coverage, Data, Font, Purpose};
use lcd_assets::replay::play_asset;
use lcd_runtime::{Fixed, format};

use super::twin::{Twin, Value, literal, word};

/// The C function of an asset, in one language.
struct Callee {
    is_control: bool,
    name: String,
    language: Option<usize>,
}

impl Callee {
    fn call(&self, verb: &str, arguments: &str) -> String {
        let language = self.language.map(|language| format!("(lcd_language){language}"));
        let arguments: Vec<_> = language
            .into_iter()
            .chain((!arguments.is_empty()).then(|| arguments.to_owned()))
            .collect();
        format!(
            "lcd_{}_{}({})",
            if self.is_control { "panel" } else { verb },
            self.name,
            arguments.join(", ")
        )
    }
}

impl Twin<'_> {
    /// Sends any one asset or control.
    pub fn send_asset(&mut self) {
        let project = self.project;
        let is_control = self.random.u8(..6) == 0;
        let asset = self
            .random
            .choice(if is_control { &project.controls } else { &project.assets })
            .unwrap();
        let first = project
            .assets
            .iter()
            .find(|first| first.translations.contains(&asset.name))
            .filter(|_| !is_control);
        let language =
            first.and_then(|first| first.translations.iter().position(|name| *name == asset.name));
        let callee = Callee { is_control, name: word(&first.unwrap_or(asset).name), language };
        match &asset.data {
            Data::Program(program) => {
                let call = match program.purpose {
                    Purpose::Init => "lcd_init()".to_owned(),
                    Purpose::GlyphSet => callee.call("load", ""),
                    _ => callee.call("show", ""),
                };
                self.play(asset, None, &call);
            }
            Data::Setting(setting) => self.play_level(asset, *setting.range.end(), &callee),
            Data::Bar(bar) => self.play_level(asset, bar.max, &callee),
            Data::CellBar(bar) => self.play_level(asset, bar.max, &callee),
            Data::Sprite(_) => {
                let [x, y] = self.position();
                self.play(
                    asset,
                    Some(format!("{x},{y}")),
                    &callee.call("place", &format!("{x}, {y}")),
                );
            }
            Data::Field(field) => {
                let value = self.value(&field.characters, field.length);
                self.play_value(asset, &value, &callee);
            }
            Data::CellField(field) => {
                let value = self.value(&field.characters, field.length);
                self.play_value(asset, &value, &callee);
            }
            Data::Choice(choice) => {
                let index = self.up_to(choice.options.len() as u16 - 1);
                let (offsets, programs) = (choice.offsets(), choice.programs());
                self.send(
                    &callee.call("set", &index.to_string()),
                    format::choice(&offsets, &programs).value(index.into()),
                );
            }
            Data::Animation(film) => self.send_frames(film, &callee),
            Data::Font(font) => self.send_text(font, &callee),
            Data::CellNumber(number) => self.send_digits(number, &callee),
            Data::Charset(charset) => self.send_cell_text(charset, &callee),
        }
    }

    pub fn play(&mut self, asset: &Asset, value: Option<String>, call: &str) {
        let shots = play_asset(self.project, asset, value.as_deref());
        self.display
            .bus_mut()
            .extend(shots.iter().flatten().flat_map(|shot| shot.transfers.iter().copied()));
        if asset.data.coverage() == Coverage::Whole {
            self.forget_screen();
        }
        self.expect_outcome(call, &shots);
    }

    fn play_level(&mut self, asset: &Asset, most: u16, callee: &Callee) {
        let level = self.up_to(most).to_string();
        self.play(asset, Some(level.clone()), &callee.call("set", &level));
    }

    fn play_value(&mut self, asset: &Asset, value: &Value, callee: &Callee) {
        let (verb, arguments) = value.in_c("set");
        self.play(asset, Some(value.typed()), &callee.call(verb, &arguments));
    }

    /// Often one that starts a word of display RAM, whatever its size.
    fn position(&mut self) -> [u16; 2] {
        let spec = self.project.target.ram.spec();
        let ((width, height), (across, down)) = (spec.view_size(), spec.grain());
        let mut position = [0, 0];
        for _ in 0..self.random.choice([1, 200, 200, 200]).unwrap() {
            position = [self.up_to(width), self.up_to(height)];
            let rect =
                format::Rect { x: position[0], y: position[1], width: across.max(down), height: 8 };
            if spec.aligned_area(rect).is_ok() {
                break;
            }
        }
        position
    }

    fn send_frames(&mut self, film: &Animation, callee: &Callee) {
        let (table, playhead) = (film.frame_table(), format!("playhead{}", self.statements.len()));
        let constructor = if film.coverage == Coverage::Whole {
            format::animation
        } else {
            format::animation_patch
        };
        let _ = writeln!(self.declarations, "static lcd_playhead {playhead};");
        for frame in constructor(&table, &film.programs)
            .looped()
            .take(self.random.usize(1..=2 * film.frames.len()))
        {
            self.send(&callee.call("play", &format!("&{playhead}")), frame);
            self.expect(&format!("{playhead}.delay_ms"), frame.delay_ms() as i32);
        }
    }

    fn send_text(&mut self, own: &Font, callee: &Callee) {
        let (text, [x, y], characters) =
            (self.text(&own.characters, 5), self.position(), own.characters.table());
        let (least, is_inverted) = (self.random.choice([0, 0, 19]).unwrap(), self.random.bool());
        let font = format::font(own.numbers(), &characters, &own.glyphs);
        let line = font.text(&text).padded_to(least);
        let (line, ink) = if is_inverted {
            (line.inverted(), "LCD_INK_INVERTED")
        } else {
            (line, "LCD_INK_NORMAL")
        };
        self.send(
            &callee.call("write", &format!("{x}, {y}, {}, {least}, {ink}", literal(&text))),
            line.at(x, y),
        );
        self.expect(&callee.call("measure", &literal(&text)), font.width(&text).into());
    }

    fn send_digits(&mut self, own: &CellNumber, callee: &Callee) {
        let value = self.value(&format::DIGIT_SHAPES.chars().zip(0..).collect(), own.length);
        let (verb, arguments) = value.in_c("set");
        let (call, number) = (
            callee.call(verb, &arguments),
            format::cell_number::<_, 64>(own.numbers(), &own.shapes),
        );
        match value {
            Value::Number { units, decimals } => {
                self.send(&call, number.value(Fixed::new(units, decimals)))
            }
            Value::Text(text) => self.send(&call, number.value(text.as_str())),
        }
    }

    fn send_cell_text(&mut self, own: &Charset, callee: &Callee) {
        let (text, characters) = (self.text(&own.characters, 5), own.characters.table());
        let (column, row, least) =
            (self.up_to(own.columns - 1), self.up_to(own.rows - 1), self.random.u16(..5));
        let charset = format::charset(own.numbers(), &characters, own.cursor_template());
        let call = callee.call("write", &format!("{column}, {row}, {}, {least}", literal(&text)));
        self.send(
            &call.replace("panel_rom", "panel_write"),
            charset.text(&text).padded_to(least).at(column, row),
        );
        if callee.is_control && own.cursor.is_some() {
            self.send(
                &format!("lcd_panel_cursor_at({column}, {row})"),
                charset.cursor_at(column, row),
            );
        }
    }
}
