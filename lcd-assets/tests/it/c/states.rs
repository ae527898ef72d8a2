//! Random calls of the functions of a screen's state.

use std::fmt::Write;

use lcd_assets::ir::CharacterMap;
use lcd_assets::ir::state::{
    ChartLayer, Inversion, LayerKind, ListLayer, ListView, MenuTable, State, StateItem, Takes,
};
use lcd_assets::replay::{Live, RowOf, Verb};
use lcd_assets::style::{Overflow, RowKind};
use lcd_runtime::format::DIGIT_SHAPES;
use lcd_runtime::live::Key;

use super::twin::{Twin, literal, number, word};

const KEYS: [(Key, &str); 4] =
    [(Key::Next, "NEXT"), (Key::Previous, "PREVIOUS"), (Key::Enter, "ENTER"), (Key::Back, "BACK")];

/// A state in both runtimes.
pub struct TwinState<'a> {
    live: Live<'a>,
    /// Of the variable in C.
    variable: String,
    /// Those of its list, and the array that has them in C.
    rows: (usize, String),
}

impl<'a> TwinState<'a> {
    pub fn new(twin: &mut Twin<'_>, state: &'a State) -> Self {
        let variable = format!("state{}", twin.declarations.len());
        let _ = writeln!(twin.declarations, "lcd_{}_state {variable};", word(&state.name));
        Self { live: Live::new(state, 0), variable, rows: (0, "NULL".to_owned()) }
    }

    fn call(&self, function: &str, arguments: &str) -> String {
        let comma = if arguments.is_empty() { "" } else { ", " };
        format!(
            "lcd_{}_{function}(&{}{comma}{arguments})",
            word(&self.live.state.name),
            self.variable
        )
    }

    fn call_on(&self, verb: &str, name: &str, arguments: &str) -> String {
        self.call(&format!("{verb}_{}", word(name)), arguments)
    }

    /// Now and then the bus fails at the end.
    pub fn send(&mut self, twin: &mut Twin<'_>) {
        let fails = twin.random.u8(..20) == 0;
        if fails {
            twin.run("fault = LCD_BUS_FAILED");
        }
        self.live.send(twin);
        let rows =
            self.live.state.list().map_or(String::new(), |_| format!("row_text, {}", self.rows.1));
        twin.expect(&format!("{} == LCD_BUS_FAILED", self.call("send", &rows)), fails.into());
        if fails {
            twin.forget_screen();
        }
    }

    pub fn change(&mut self, twin: &mut Twin<'_>) {
        let (state, languages) = (self.live.state, twin.project.languages.len());
        match (twin.random.u8(..40), twin.random.choice(&state.items)) {
            (0 | 1, _) if languages > 0 => {
                let language = twin.random.usize(..languages);
                self.live.translate(language);
                twin.run(&self.call("translate", &format!("(lcd_language){language}")));
            }
            (2..7, _) if !state.touchables().is_empty() => self.touch(twin),
            (7..13, Some(item)) => self.restyle(twin, item),
            (_, Some(item)) => self.set(twin, item),
            (_, None) => {}
        }
    }

    fn act(
        &mut self,
        twin: &mut Twin<'_>,
        verb: Verb,
        item: &StateItem,
        value: Option<String>,
        call: &str,
    ) {
        self.live.act(verb, item, value.as_deref()).unwrap();
        twin.run(call);
    }

    fn restyle(&mut self, twin: &mut Twin<'_>, item: &StateItem) {
        let (name, is_set) = (&item.name.value, twin.random.u8(..3) > 0);
        match (twin.random.u8(..3), item.home) {
            (0, Some([left, top])) => {
                let reach = twin.random.choice([3, 3, 40, 300, 20_000]).unwrap();
                let (x, y) =
                    (left + twin.random.i16(-reach..reach), top + twin.random.i16(-reach..reach));
                self.act(
                    twin,
                    Verb::Move,
                    item,
                    Some(format!("{x},{y}")),
                    &self.call_on("move", name, &format!("{x}, {y}")),
                );
            }
            (1, _) if item.inversion != Inversion::None => {
                let verb = if is_set { Verb::Revert } else { Verb::Invert };
                self.act(
                    twin,
                    verb,
                    item,
                    None,
                    &self.call_on("invert", name, &(!is_set).to_string()),
                );
            }
            _ => self.act(
                twin,
                if is_set { Verb::Show } else { Verb::Hide },
                item,
                None,
                &self.call_on("show", name, &is_set.to_string()),
            ),
        }
    }

    fn give(
        &mut self,
        twin: &mut Twin<'_>,
        item: &StateItem,
        typed: &str,
        verb: &str,
        arguments: &str,
    ) {
        let outcome = self.live.set(item, Some(typed));
        twin.expect_outcome(&self.call_on(verb, &item.name.value, arguments), &outcome);
    }

    fn set(&mut self, twin: &mut Twin<'_>, item: &'a StateItem) {
        let (kind, name) =
            (&self.live.state.layer_of(item, self.live.language()).kind, &item.name.value);
        match (&item.takes, kind) {
            (Takes::Text { .. }, LayerKind::Text(_, options))
                if options.overflow == Overflow::Scroll && twin.random.bool() =>
            {
                let dots = twin.random.u16(..12).to_string();
                let outcome = self.live.act(Verb::Scroll, item, Some(&dots));
                twin.expect_outcome(&self.call_on("scroll", name, &dots), &outcome);
            }
            (Takes::Text { .. }, _) => {
                let value = match kind {
                    LayerKind::Field(field) | LayerKind::Text(field, _) => {
                        twin.value(&field.glyphs.face.characters, field.length)
                    }
                    LayerKind::CellField(field) => twin.value(&field.characters, field.length),
                    _ => twin.value(&DIGIT_SHAPES.chars().zip(0..).collect(), 3),
                };
                let (verb, arguments) = value.in_c("set");
                self.give(twin, item, &value.typed(), verb, &arguments);
            }
            (Takes::Seconds(_), _) => {
                let seconds = twin.any_number().unsigned_abs();
                self.give(twin, item, &seconds.to_string(), "set", &format!("{seconds}UL"));
            }
            (Takes::Level, _) => {
                let level = twin.up_to(kind.max()).to_string();
                self.give(twin, item, &level, "set", &level);
            }
            (Takes::Option(labels), _) => {
                let index = twin.up_to(labels[0].len() as u16 - 1).to_string();
                // The host would take it for that option's text.
                if labels.iter().flatten().all(|label| label.trim() != index) {
                    self.give(twin, item, &index, "set", &index);
                }
            }
            (_, LayerKind::Sketchpad { .. }) if twin.random.u8(..8) == 0 => {
                self.act(twin, Verb::Clear, item, None, &self.call_on("clear", name, ""));
            }
            (_, LayerKind::Sketchpad { width, height }) => {
                let (x, y) = (twin.random.u16(..*width), twin.random.u16(..*height));
                self.give(twin, item, &format!("{x},{y}"), "draw", &format!("{x}, {y}, true"));
            }
            (_, LayerKind::Chart(chart)) => self.chart(twin, item, chart),
            (_, LayerKind::Menu(menu)) if twin.random.u8(..4) == 0 => {
                self.row(twin, item, &menu.table)
            }
            (_, LayerKind::List(list)) if self.rows.0 == 0 || twin.random.u8(..3) == 0 => {
                self.list(twin, item, list)
            }
            (_, LayerKind::Menu(_) | LayerKind::List(_)) => self.keys(twin, item, kind),
            _ => self.restyle(twin, item),
        }
    }

    fn chart(&mut self, twin: &mut Twin<'_>, item: &StateItem, chart: &ChartLayer) {
        let name = &item.name.value;
        match twin.random.u8(..12) {
            0 => self.act(twin, Verb::Clear, item, None, &self.call_on("clear", name, "")),
            1 | 2 if chart.is_adjustable => {
                let (least, most) = (twin.any_number() as i16, twin.any_number() as i16);
                let outcome = self.live.act(Verb::Rescale, item, Some(&format!("{least},{most}")));
                twin.expect_outcome(
                    &self.call_on("rescale", name, &format!("{least}, {most}")),
                    &outcome,
                );
            }
            _ => {
                for _ in 0..twin.random.choice([1, 1, 3, 15]).unwrap() {
                    let mut sample = |_| match twin.random.u8(..8) {
                        0 => twin.any_number(),
                        _ => chart.least.saturating_add(twin.up_to(chart.span).into()),
                    };
                    let samples: Vec<_> = chart.styles.iter().map(&mut sample).collect();
                    self.live
                        .set(
                            item,
                            Some(&samples.iter().map(i32::to_string).collect::<Vec<_>>().join("/")),
                        )
                        .unwrap();
                    let listed = samples.iter().copied().map(number).collect::<Vec<_>>().join(", ");
                    let argument = if samples.len() == 1 {
                        listed
                    } else {
                        format!("(const int32_t[]){{{listed}}}")
                    };
                    twin.run(&self.call_on("push", name, &argument));
                }
            }
        }
    }

    fn keys(&mut self, twin: &mut Twin<'_>, item: &StateItem, kind: &LayerKind) {
        let name = &item.name.value;
        if twin.random.u8(..6) == 0 {
            let count = twin.any_number() as i16;
            self.live.turn(item, count.into());
            return twin.run(&self.call_on("turn", name, &count.to_string()));
        }
        let (key, constant) = KEYS[twin.random.choice([0, 0, 0, 1, 2, 2, 2, 3]).unwrap()];
        let call = self.call_on("press", name, &format!("LCD_KEY_{constant}"));
        let report = self.live.press(item, key);
        let event = match (report.as_deref(), kind) {
            (None, _) => "LCD_NOTHING".to_owned(),
            (Some("closed"), _) => "LCD_CLOSED".to_owned(),
            (Some(_), LayerKind::List(_)) => "LCD_CHOSEN".to_owned(),
            (Some(report), _) => {
                format!("LCD_{}_{}", word(name), word(report.split('=').next().unwrap()))
                    .to_uppercase()
            }
        };
        twin.expect(&format!("{call} == {event}"), 1);
        if let Some(index) = report.as_deref().and_then(|report| report.strip_prefix("chosen ")) {
            twin.expect(&self.call_on("get", name, ""), index.parse().unwrap());
        }
    }

    fn row(&mut self, twin: &mut Twin<'_>, menu: &'a StateItem, table: &'a MenuTable) {
        let Some((index, name, own)) = twin.random.choice(table.named_rows().collect::<Vec<_>>())
        else {
            return;
        };
        let (row, is_set) = (RowOf { menu, index: index as u8, row: own }, twin.random.u8(..3) > 0);
        let mut flag = |verb: &str, set: Verb, unset: Verb| {
            self.live.act_on_row(Some(if is_set { set } else { unset }), row, None).unwrap();
            self.call_on(verb, name, &is_set.to_string())
        };
        match (twin.random.u8(..9), own.amount) {
            (0, _) => {
                self.live.rewind(menu);
                twin.run(&self.call_on("rewind", &menu.name.value, ""));
            }
            (1..5, Some(amount)) => {
                twin.expect(&self.call_on("get", name, ""), self.live.get_row(row));
                let beyond = i32::from(own.kind != RowKind::Toggle);
                let value = twin.random.i32(amount.least..=amount.most.saturating_add(beyond));
                let outcome = self.live.act_on_row(None, row, Some(&amount.spelt(value)));
                twin.expect_outcome(&self.call_on("set", name, &number(value)), &outcome);
            }
            (5 | 6, _) => twin.run(&flag("enable", Verb::Enable, Verb::Disable)),
            _ => twin.run(&flag("show", Verb::Show, Verb::Hide)),
        }
    }

    fn list(&mut self, twin: &mut Twin<'_>, item: &StateItem, list: &ListLayer) {
        let name = &item.name.value;
        if self.rows.0 > 0 && twin.random.u8(..4) > 0 {
            let call = self.call_on(
                "tick",
                name,
                &format!("{}[{}]", self.rows.1, self.call_on("get", name, "")),
            );
            let ticks = twin.random.u16(1..30);
            (0..ticks).for_each(|_| self.live.tick());
            return twin.run(&format!("for (int tick = 0; tick < {ticks}; tick++) {call}"));
        }
        let characters: &CharacterMap = match &list.view {
            ListView::Dots(lines) => &lines.glyphs.face.characters,
            ListView::Cells { characters, .. } => characters,
        };
        let rows: Vec<_> = (0..twin.random.usize(..14))
            .map(|_| twin.text(characters, 30).replace('|', ""))
            .collect();
        self.live
            .fill(item, &rows.iter().map(|row| format!("{row}|")).collect::<String>())
            .unwrap();
        self.rows = (rows.len(), format!("rows{}", twin.declarations.len()));
        let literals: String =
            rows.iter().map(|row| literal(&lcd_typeset::normalise(row)) + ", ").collect();
        let _ = writeln!(twin.declarations, "const char *{}[] = {{{literals}NULL}};", self.rows.1);
        twin.run(&self.call_on("set", name, &rows.len().to_string()));
    }

    fn touch(&mut self, twin: &mut Twin<'_>) {
        let state = self.live.state;
        if twin.random.u8(..6) == 0 {
            self.live.touch(None);
            return twin.run(&self.call("release", ""));
        }
        let [left, top, right, bottom] =
            state.layer_of(twin.random.choice(state.touchables()).unwrap(), 0).place.frame;
        let [x, y] =
            [twin.random.i16(left..=right), twin.random.i16(top..=bottom)].map(|dots| dots as u16);
        let found = self.live.touch(Some([x, y]));
        let event = found.map_or("LCD_NOTHING".to_owned(), |(item, _)| {
            format!("LCD_{}_touched_{}", word(&state.name), word(&item.name.value)).to_uppercase()
        });
        let row = format!("row{}", twin.declarations.len());
        let _ = writeln!(twin.declarations, "static uint16_t {row};");
        twin.expect(&format!("{} == {event}", self.call("touch", &format!("{x}, {y}, &{row}"))), 1);
        if let Some((_, Some(index))) = found {
            twin.expect(&row, index as i32);
        }
    }
}
