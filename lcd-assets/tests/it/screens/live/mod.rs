//! The states of random screens under random changes, against a reference painter.

mod charts;
mod draft;
mod instruments;
mod scene;
mod shapes;
mod texts;

use std::collections::BTreeSet;

use fastrand::Rng;
use lcd_assets::Project;
use lcd_assets::ir::state::{Layer, Takes};

use self::draft::Draft;
use self::scene::{Item, listed};
use self::texts::{LANGUAGES, Script};
use super::compile_with;
use super::reference::Rect;
use super::rig::{Mounting, Rig, mountings};
use crate::stage::{Change, Stage};

const ROUNDS: usize = 12;

/// A random screen called `home` on its model, beside a screen called `other`.
struct Trial {
    random: Rng,
    rig: Rig,
    stage: Stage<'static>,
    glass: Rect,
    items: Vec<Item>,
    language: usize,
    /// For a failure's message.
    origin: String,
}

impl Trial {
    fn new(mounting: &Mounting, seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let bare = Rig::new(compile_with("", &mounting.table).unwrap(), mounting.degrees);
        let (width, height) = bare.panel.size();
        let glass = Rect::new(0, 0, width, height);

        let ideographs = if random.u8(..6) == 0 { 300 } else { 0 };
        let mut script = Script::random(&mut random, ideographs);
        let (font, font_keys) = if ideographs == 0 && random.u8(..3) == 0 {
            script.font.kerning = -1;
            (script.font.truetype(), "size = 8")
        } else {
            (script.font.bdf().into_bytes(), "")
        };
        // With many texts, a project is smaller if it stores them as glyph numbers.
        let other_texts = if random.bool() { 60 + ideographs / 4 } else { 1 };
        let mut draft = Draft::new(random.fork(), script);
        let (items, others) = (draft.items(glass), draft.texts(other_texts, glass));
        let manifest = format!(
            "allow = ['text-overlap']\nlanguages = {LANGUAGES:?}\n{}{}\
             [fonts.it]\nsource = 'font'\n{font_keys}\n\
             [screens.home]\nfont = 'it'\nitems = {}\n",
            mounting.table,
            draft.images,
            listed(&items)
        );
        let origin = format!("seed {seed} of\n{manifest}");
        let other = format!("[screens.other]\nfont = 'it'\nitems = {}", listed(&others));
        let project = compile_with(font, &(manifest + &other));
        let rig =
            Rig::new(project.unwrap_or_else(|error| panic!("{origin}{error}")), mounting.degrees);
        Self { random, stage: Stage::new(rig.project), rig, glass, items, language: 0, origin }
    }

    fn assert_glass(&self) {
        let mut expected = self.rig.blank();
        for item in &self.items {
            item.paint(&mut expected, self.glass, self.language);
        }
        let history = self.stage.history.join("\n");
        self.rig.assert_shows(&expected, &format!("{}{history}", self.origin));
    }

    /// Changes one item, if the one that is drawn can be changed.
    fn change(&mut self) -> Option<(String, Change)> {
        let item = self.random.choice(&mut self.items)?;
        let (name, change) = item.change(&mut self.random, self.glass)?;
        self.stage.change(&name, &change);
        Some((name, change))
    }

    fn adds_samples(&self, name: &str, change: &Change) -> bool {
        let item = self.stage.live.state.item(name).unwrap();
        matches!(item.takes, Takes::Samples) && change.verb.is_none()
    }

    /// Some changes, perhaps a mishap, and a send. Making the last change again sends nothing.
    fn round(&mut self) {
        let last = (0..self.random.usize(1..24)).filter_map(|_| self.change()).last();
        let sent = match self.random.u8(..16) {
            0 => {
                self.language = self.random.usize(..LANGUAGES.len());
                self.stage.translate(self.language);
                self.stage.send()
            }
            1 => {
                let screen = self.random.choice(["other", "home"]).unwrap();
                self.rig.model.extend(self.stage.send_other(screen));
                self.stage.send_everything()
            }
            2 => {
                let sent = self.stage.send_failing(self.random.usize(..9));
                sent.unwrap_or_else(|| self.stage.send_everything())
            }
            _ => self.stage.send(),
        };
        self.rig.model.extend(sent);
        self.assert_glass();

        if let Some((name, change)) = last.filter(|(name, change)| !self.adds_samples(name, change))
        {
            self.stage.change(&name, &change);
        }
        assert_eq!(self.stage.send(), [], "{}{:#?}", self.origin, self.stage.history);
    }
}

/// A random screen called `home`, beside one called `other`.
pub fn random_project(mounting: &Mounting, seed: u64) -> &'static Project {
    Trial::new(mounting, seed).rig.project
}

/// The name of its kind, with the bytes of a glyph's number if it has glyphs.
fn storage(layer: &Layer) -> String {
    let kind: String =
        format!("{:?}", layer.kind).chars().take_while(char::is_ascii_alphabetic).collect();
    layer.kind.glyphs().map_or(kind.clone(), |glyphs| format!("{kind} {}", glyphs.number_bytes))
}

#[test]
fn after_any_changes_the_glass_is_that_of_the_reference() {
    let mut stored = BTreeSet::new();
    for (mounting, seed) in mountings().iter().zip(0..) {
        let mut trial = Trial::new(mounting, seed);
        stored.extend(trial.stage.live.state.layers.iter().map(storage));
        trial.rig.model.extend(trial.stage.send());
        trial.assert_glass();
        (0..ROUNDS).for_each(|_| trial.round());
    }
    let all = [
        "Art",
        "Bar",
        "Chart",
        "Field 1",
        "Field 2",
        "Labels 1",
        "Labels 2",
        "Needle",
        "Negative",
        "Pictures",
        "Sketchpad",
        "Solid",
        "Text 1",
        "Text 2",
    ];
    assert_eq!(Vec::from_iter(stored), all, "the screens should have layers of every kind");
}
