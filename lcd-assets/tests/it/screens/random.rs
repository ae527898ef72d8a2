//! Random screens on every graphic module, in every rotation, against the reference.

use fastrand::Rng;
use lcd_assets::Project;

use super::compile_with;
use super::embedded_graphics::framebuffer_of;
use super::reference::{ASCENT, DESCENT, Dots, Font, Rect, random_art};
use super::rig::{Mounting, Rig, TestPanel, mountings};

/// Draws a value on the screen's static dots.
type Painter<'a> = Box<dyn Fn(&mut Dots) + 'a>;

/// A field, bar or choice.
struct Live<'a> {
    /// The dots of its bytes.
    own: Rect,
    /// Steps, each with what it shows.
    values: Vec<(String, Painter<'a>)>,
}

/// A screen's manifest, made together with its picture.
struct Draft<'a> {
    random: Rng,
    font: &'a Font,
    panel: TestPanel,
    items: Vec<String>,
    images: String,
    still: Dots,
    live: Vec<Live<'a>>,
}

impl<'a> Draft<'a> {
    /// An `at` that puts `ink` on the glass, quite often against an edge.
    fn anywhere(&mut self, ink: Rect) -> Option<(i32, i32)> {
        let (width, height) = self.panel.size();
        let mut along = |start: i32, spare: i32| {
            let (first, last) = ((-start).max(0), spare - start);
            (first <= last).then(|| self.random.i32(first - 4..=last + 4).clamp(first, last))
        };
        along(ink.x, width - ink.width).zip(along(ink.y, height - ink.height))
    }

    /// The same, where `claim` shares no byte with another changing item.
    fn free(&mut self, ink: Rect, claim: Rect) -> Option<((i32, i32), Rect)> {
        (0..50).find_map(|_| {
            let (x, y) = self.anywhere(ink)?;
            let own = self.panel.widened(claim.moved(x, y));
            self.live.iter().all(|other| !other.own.meets(own)).then_some(((x, y), own))
        })
    }

    fn word(&mut self, length: usize) -> String {
        let characters: Vec<char> = Font::CHARACTERS.chars().collect();
        (0..length).map(|_| characters[self.random.usize(..characters.len())]).collect()
    }

    fn add(&mut self, keys: String, (x, y): (i32, i32), invert: bool) {
        self.items.push(format!("{{ {keys}, at = [{x}, {y}], invert = {invert} }}"));
    }

    fn picture(&mut self) -> (String, Vec<String>, Rect) {
        let (width, height) = (self.random.usize(1..=30), self.random.usize(1..=20));
        let (name, art) =
            (format!("p{}", self.images.len()), random_art(&mut self.random, width, height));
        self.images += &format!("[images.{name}]\nart = {art:?}\n");
        (name, art, Rect::new(0, 0, width as i32, height as i32))
    }

    fn image(&mut self, invert: bool) -> Option<()> {
        let (name, art, rect) = self.picture();
        let (x, y) = self.anywhere(rect)?;
        if invert {
            self.still.paint(rect.moved(x, y), |_, _| true);
        }
        self.still.art(x, y, &art, !invert);
        self.add(format!("image = '{name}'"), (x, y), invert);
        Some(())
    }

    fn text(&mut self, invert: bool) -> Option<()> {
        let text = self.word(4);
        let ink = self.font.ink(&text);
        let (x, y) = self.anywhere(ink)?;
        if invert {
            let line = Rect::new(0, -ASCENT, self.font.advance(&text), ASCENT + DESCENT);
            self.still.paint(Rect::around([line, ink]).grown(1).moved(x, y), |_, _| true);
        }
        self.font.draw(&mut self.still, (x, y), &text, !invert);
        self.add(format!("text = '{text}'"), (x, y), invert);
        Some(())
    }

    fn frame(&mut self, invert: bool) -> Option<()> {
        let (width, height, fill) =
            (self.random.i32(1..90), self.random.i32(1..32), self.random.bool());
        let (left, top) = self.anywhere(Rect::new(0, 0, width, height))?;
        for (x, y) in Rect::new(0, 0, width, height).dots() {
            if fill || [0, width - 1].contains(&x) || [0, height - 1].contains(&y) {
                self.still.set(left + x, top + y, !invert);
            }
        }
        self.add(format!("box = [{width}, {height}], fill = {fill}"), (left, top), invert);
        Some(())
    }

    /// Stripes all over the glass, so that every changing item has static dots in its bytes.
    fn lines(&mut self) {
        let (width, height) = self.panel.size();
        for x in (self.random.i32(0..5)..width).step_by(11) {
            self.still.paint(Rect::new(x, 0, 1, height), |_, _| true);
            self.items.push(format!("{{ line = [[{x}, 0], [{x}, {}]] }}", height - 1));
        }
    }

    fn field(&mut self, invert: bool) -> Option<()> {
        let (font, length, halves) = (self.font, self.random.i32(3..=4), self.random.i32(0..=2));
        let width = length * font.letters.iter().map(|letter| letter.advance).max()?;
        let ink = Rect::around(Font::CHARACTERS.chars().flat_map(|character| {
            let first = font.ink(&character.to_string());
            [first, first.moved(width - font.letter(character).advance, 0)]
        }));
        let ground = Rect::around([ink, Rect::new(0, -ASCENT, width, ASCENT + DESCENT)]);
        let ((x, y), own) = self.free(ink, if invert { ground } else { ink })?;
        if invert {
            self.still.paint(ground.moved(x, y), |_, _| true);
        }
        let name = format!("f{}", self.live.len());
        let number = self.random.i32(-99..=999).to_string();
        let values =
            [self.word(length as usize), number, "0.5".into(), "A g".into(), String::new()];
        let value = |text: String| {
            let (step, x) =
                (format!("{name}={text}"), x + (width - font.advance(&text)) * halves / 2);
            (
                step,
                Box::new(move |dots: &mut Dots| font.draw(dots, (x, y), &text, !invert)) as Painter,
            )
        };
        self.live.push(Live { own, values: values.map(value).into() });
        let (align, chars) = (["left", "center", "right"][halves as usize], Font::CHARACTERS);
        let keys =
            format!("field = '{name}', length = {length}, chars = '{chars}', align = '{align}'");
        self.add(keys, (x, y), invert);
        Some(())
    }

    fn bar(&mut self, invert: bool) -> Option<()> {
        let (width, height) = (self.random.i32(1..=32), self.random.i32(1..=20));
        let rect = Rect::new(0, 0, width, height);
        let ((x, y), own) = self.free(rect, rect)?;
        if invert {
            self.still.paint(rect.moved(x, y), |_, _| true);
        }
        let (name, direction) =
            (format!("b{}", self.live.len()), self.random.choice(["right", "left", "down", "up"])?);
        let length = if matches!(direction, "right" | "left") { width } else { height };
        let max = self.random.bool().then(|| self.random.i32(1..=1000));
        let full = max.unwrap_or(length);
        let value = |value: i32| {
            let dots = (f64::from(value * length) / f64::from(full)).round() as i32;
            let lit = match direction {
                "right" => Rect::new(x, y, dots, height),
                "left" => Rect::new(x + width - dots, y, dots, height),
                "down" => Rect::new(x, y, width, dots),
                _ => Rect::new(x, y + height - dots, width, dots),
            };
            let painter = move |dots: &mut Dots| dots.paint(lit, |_, _| !invert);
            (format!("{name}={value}"), Box::new(painter) as Painter)
        };
        let values = [self.random.i32(0..=full), full, self.random.i32(0..=full), 0];
        self.live.push(Live { own, values: values.map(value).into() });
        let max = max.map_or(String::new(), |max| format!(", max = {max}"));
        let keys =
            format!("bar = '{name}', size = [{width}, {height}], direction = '{direction}'{max}");
        self.add(keys, (x, y), invert);
        Some(())
    }

    fn choice(&mut self) -> Option<()> {
        let (font, name) = (self.font, format!("c{}", self.live.len()));
        let options = [3, 1].map(|length| format!("A{}", self.word(length)));
        let ink = Rect::around(options.iter().map(|text| font.ink(text)));
        let (at, own) = self.free(ink, ink)?;
        self.add(format!("choice = '{name}', options = {options:?}"), at, false);
        let value = |(index, text): (usize, String)| {
            let painter = move |dots: &mut Dots| font.draw(dots, at, &text, true);
            (format!("{name}={index}"), Box::new(painter) as Painter)
        };
        self.live.push(Live { own, values: options.into_iter().enumerate().map(value).collect() });
        Some(())
    }
}

/// A screen whose items share no byte, and its manifest.
fn random_screen<'a>(mounting: &Mounting, random: Rng, font: &'a Font) -> (Draft<'a>, String) {
    let bare = Rig::new(compile_with("", &mounting.table).unwrap(), mounting.degrees);
    let (items, images, live) = Default::default();
    let mut draft =
        Draft { random, font, panel: bare.panel, items, images, still: bare.blank(), live };
    if draft.random.bool() {
        draft.lines();
    }
    let first = draft.random.bool();
    for invert in [first, !first] {
        let _ = [draft.frame(invert), draft.image(invert), draft.text(invert)];
        let _ = [draft.field(invert), draft.bar(invert), draft.choice()];
    }
    let Draft { items, images, .. } = &draft;
    let manifest = format!(
        "allow = ['text-overlap']\n{}{images}[fonts.it]\nsource = 'font'\n\
         [screens.home]\nfont = 'it'\nitems = [\n{}\n]",
        mounting.table,
        items.join(",\n")
    );
    (draft, manifest)
}

/// The project of such a screen, with a font for free text.
pub fn random_project(mounting: &Mounting, seed: u64) -> Project {
    let mut random = Rng::with_seed(seed);
    let font = Font::random(&mut random);
    let manifest = random_screen(mounting, random, &font).1;
    let free = format!("\n[fonts.free]\nsource = 'font'\nchars = '{}'", Font::CHARACTERS);
    compile_with(font.bdf(), &(manifest + &free)).unwrap()
}

/// Checks one random screen, and gives the number of its changing items.
fn check(mounting: &Mounting, seed: u64) -> usize {
    let mut random = Rng::with_seed(seed);
    let font = Font::random(&mut random);
    let (Draft { still, live, .. }, manifest) = random_screen(mounting, random, &font);
    let project = compile_with(font.bdf(), &manifest).unwrap_or_else(|error| panic!("{error}"));
    let mut rig = Rig::new(project, mounting.degrees);
    let play = |rig: &mut Rig, glass: &mut Dots, round: usize| {
        for Live { own, values } in &live {
            let Some((step, painter)) = values.get(round) else { continue };
            rig.step(step);
            glass.paint(*own, |x, y| still.get(x, y));
            painter(glass);
        }
        rig.assert_shows(glass, &format!("seed {seed}, round {round} of\n{manifest}"));
    };

    // On a glass full of something else, an item's bytes are all that changes.
    let (width, height) = rig.panel.size();
    let mut pattern = Dots::from_fn(width, height, |x, y| (x + 2 * y) % 3 == 0);
    rig.send(framebuffer_of(rig.panel, &pattern).changes()).unwrap();
    play(&mut rig, &mut pattern, 0);

    rig.step("home");
    rig.assert_shows(&still, &format!("seed {seed}, the screen of\n{manifest}"));
    let mut glass = still.clone();
    (0..5).for_each(|round| play(&mut rig, &mut glass, round));
    live.len()
}

#[test]
fn random_screens_arrive_dot_for_dot_and_items_write_only_their_own_bytes() {
    let mountings = mountings();
    let items: usize =
        mountings.iter().zip(0..).map(|(mounting, seed)| check(mounting, seed)).sum();
    assert!(items > 4 * mountings.len(), "only {items} items found a place");
}
