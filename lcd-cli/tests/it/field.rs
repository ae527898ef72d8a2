//! The checker and the catalogue, against the recorded traffic of drivers that are proven in the field.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use lcd_sim::{Dot, Simulator, Trace, Transfer};

use crate::support::*;

/// The recordings that deserve an error, and its rule.
const REFUSED: &[(&str, &str)] = &[
    ("lcdproc-sed1330_sp14q002_text", "wrong-geometry"),
    ("marlin-st7565_64128n", "unset-register"),
    ("u8g2-st7565_64128n", "unset-register"),
];

/// It starts 128 columns at column 2 of 128, which no module file can say.
const OFF_THE_RAM: &str = "u8g2-ssd1309_128x64_noname2";

/// The variants that contradict their chip. The second sets rows of 20 bytes, and writes 16.
const LEFT_OUT: &[&str] = &[OFF_THE_RAM, "u8g2-t6963_128x64_alt"];

/// How the models name the settings that decide the voltage on the glass, and the current.
const ANALOGUE: &[&str] = &[
    "bias",
    "resistor ratio",
    "volume",
    "Vop",
    "multiplex",
    "reference current",
    "pump voltage",
    "charge pump",
];

struct Recording {
    name: String,
    text: String,
}

impl Recording {
    fn all() -> Vec<Self> {
        let files = fs::read_dir(field()).unwrap().map(|file| file.unwrap().path());
        let traces = files.filter(|path| path.extension().is_some_and(|it| it == "trace"));
        let names: BTreeSet<_> =
            traces.map(|path| path.file_stem().unwrap().display().to_string()).collect();
        assert!(names.len() > 100);
        names.iter().map(|name| Self::named(name)).collect()
    }

    fn named(name: &str) -> Self {
        let text = fs::read_to_string(field().join(format!("{name}.trace"))).unwrap();
        Self { name: name.into(), text }
    }

    fn file(&self, extension: &str) -> Option<Vec<u8>> {
        fs::read(field().join(format!("{}.{extension}", self.name))).ok()
    }

    /// The name that its driver has for the panel.
    fn variant(&self) -> &str {
        self.name.split_once('-').unwrap().1
    }

    fn chip(&self) -> &str {
        self.variant().split('_').next().unwrap()
    }

    fn size(&self) -> [usize; 2] {
        let picture = self.file("pbm").unwrap();
        let words: Vec<_> = picture.splitn(4, u8::is_ascii_whitespace).collect();
        [1, 2].map(|index| str::from_utf8(words[index]).unwrap().parse().unwrap())
    }

    fn controller_and_size(&self) -> String {
        let [width, height] = self.size();
        format!("controller = '{}'\nwidth = {width}\nheight = {height}\n", self.chip())
    }

    /// A model with a dot on every pin of the chip, which knows nothing of any module.
    fn every_pin(&self) -> Simulator {
        let [width, height] = self.size();
        let glass = match self.chip() {
            "sh1107" => "128x128".into(),
            "ssd1306" | "ssd1309" | "ssd1315" => "128x64".into(),
            "sh1106" | "ssd1305" | "st7565" | "st7567" | "nt7534" | "uc1701" => "132x64".into(),
            _ => format!("{width}x{height}"),
        };
        Simulator::from_hardware(&format!("{} {glass}", self.chip()).parse().unwrap()).unwrap()
    }

    /// What `lcd` sends to show the same picture on a module with these keys, and its warnings.
    fn ours(&self, keys: &str) -> (Trace, String) {
        let manifest =
            format!("images.p.source = 'p.pbm'\n[module]\n{keys}\npolarity = 'positive'");
        let folder = Folder::project(&manifest);
        let run = folder.write("p.pbm", self.file("pbm").unwrap()).ok("trace lcd.toml p");
        (Trace::parse(run.text()).unwrap(), run.stderr)
    }

    /// How `ours` differs from the recording in the pins that it drives, and in their voltage.
    fn differences(&self, ours: &Trace) -> Vec<String> {
        let theirs = Trace::parse(&self.text).unwrap();
        let [wanted, driven] = [&theirs, ours].map(|trace| driven_dots(self.every_pin(), trace));
        assert!(wanted.len() > 100, "{}", self.name);
        let mut differences = Vec::new();
        if wanted != driven {
            differences.push(format!("{} drives other pins", self.name));
        }
        let set = settings(&self.every_pin(), ours);
        for (name, wanted) in settings(&self.every_pin(), &theirs) {
            if set.get(name) != Some(&wanted) {
                differences.push(format!("{} has {:?} for {wanted}", self.name, set.get(name)));
            }
        }
        differences
    }
}

fn field() -> PathBuf {
    PathBuf::from(std::env::var_os("LCD_SHARED").unwrap()).join("field")
}

fn driven_dots(mut model: Simulator, trace: &Trace) -> BTreeSet<(usize, usize)> {
    model.play(trace);
    let glass = model.glass();
    let dots = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
    dots.filter(|&(x, y)| glass.dot(x, y) == Some(Dot::Driven)).collect()
}

/// The last value of each analogue setting since the last reset.
fn settings(model: &Simulator, trace: &Trace) -> BTreeMap<&'static str, String> {
    let transfers = trace.transfers();
    let reset = transfers.iter().rposition(|&it| it == Transfer::Reset).unwrap_or(0);
    let commands = model.explain(trace).filter(|command| command.transfers().start >= reset);
    let settings = commands.filter_map(|command| {
        let name = ANALOGUE.iter().find(|&name| command.meaning().starts_with(name))?;
        // The model names every voltage of the pump alike.
        let value = match *name {
            "charge pump" => format!("{:?}", &transfers[command.transfers()]),
            _ => command.meaning().to_owned(),
        };
        Some((*name, value))
    });
    settings.collect()
}

/// The rules in the messages of this severity.
fn rules<'a>(messages: &'a str, severity: &str) -> Vec<&'a str> {
    let headings = messages.lines().filter_map(|line| line.strip_prefix(severity));
    headings.filter_map(|line| Some(line.strip_prefix('[')?.split_once(']')?.0)).collect()
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn proven_inits_are_accepted_as_a_trace_and_pasted() {
    for arguments in ["check all.trace --module panel.toml", "check lcd.toml"] {
        let (mut accepted, mut warnings, mut failures) = (0, 0, Vec::new());
        for recording in Recording::all() {
            let init = recording.text.split("M init").next().unwrap();
            let folder = Folder::project(&format!("module = 'panel.toml'\ninit = '''\n{init}'''"));
            let own_file = recording.file("toml").filter(|_| recording.name != OFF_THE_RAM);
            let module = own_file.unwrap_or_else(|| recording.controller_and_size().into());
            folder.write("panel.toml", module).write("all.trace", &recording.text);
            let output = folder.command(arguments).output().unwrap();
            let messages = String::from_utf8(output.stderr).unwrap();
            let deserved = REFUSED.iter().filter(|(name, _)| *name == recording.name);
            let deserved: Vec<_> = deserved.map(|(_, rule)| *rule).collect();
            if rules(&messages, "error") != deserved
                || output.status.success() != deserved.is_empty()
            {
                failures.push(format!("{}:\n{messages}", recording.name));
            } else if deserved.is_empty() {
                let warned = rules(&messages, "warning");
                accepted += 1;
                warnings += warned.iter().filter(|&&rule| rule != "unwritten-ram").count();
            }
        }
        let average = warnings as f64 / f64::from(accepted);
        println!("`lcd {arguments}` accepts {accepted}, with {average:.2} warnings each");
        assert!(failures.is_empty(), "{}", failures.join("\n"));
        assert!(average <= 0.6);
    }
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn every_variant_has_a_module_that_drives_the_recorded_pins() {
    let mut recordings = Recording::all();
    recordings.retain(|it| it.name.starts_with("u8g2-") && !LEFT_OUT.contains(&it.name.as_str()));
    let mut differences = Vec::new();
    for recording in &recordings {
        let (ours, warnings) = recording.ours(&format!("extends = '{}'", recording.variant()));
        assert_eq!(warnings, "", "{}", recording.name);
        differences.extend(recording.differences(&ours));
    }
    println!("{} variants", recordings.len());
    assert_eq!(differences, [""; 0]);

    // It scans a row more than the glass has, and reaches the same commons.
    let luma = Recording::named("luma-sh1106_128x32");
    let differences = luma.differences(&luma.ours("extends = 'sh1106-128x32'").0);
    assert!(differences.len() == 1 && differences[0].contains("multiplex"), "{differences:?}");

    let (lm6059, wrong) = (Recording::named("u8g2-st7565_lm6059"), "extends = 'st7565-128x64'");
    assert_has(&lm6059.differences(&lm6059.ours(wrong).0).concat(), &["pins", "bias", "ratio"]);
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn a_controller_and_a_size_drive_the_recorded_pins_or_warn() {
    let mut recordings = Recording::all();
    recordings.retain(|it| {
        !it.name.ends_with("_text")
            && it.file("pbm").is_some()
            && !LEFT_OUT.contains(&it.name.as_str())
    });
    let mut differences = Vec::new();
    for recording in &recordings {
        let (ours, warnings) = recording.ours(&recording.controller_and_size());
        if rules(&warnings, "warning") == ["uncertain-panel"] {
            continue;
        }
        // A size does not say which way is up.
        let turned = recording.ours(&(recording.controller_and_size() + "rotation = 180")).0;
        let both = [ours, turned].map(|ours| recording.differences(&ours));
        differences.extend(both.into_iter().min_by_key(Vec::len).unwrap());
    }
    // The chip has two levels of its own, and other drivers choose the brighter.
    differences.retain(|it| !(it.contains("ssd1315") && it.contains("30 µA")));
    // Its glass is on the same commons as the other of its size, which scans them all.
    differences.retain(|it| !(it.contains("tk078f288") && it.contains("multiplex")));
    assert_eq!(differences, [""; 0]);
}

#[test]
#[ignore = "reads the folder in LCD_SHARED"]
fn an_imported_module_file_gives_what_the_pasted_init_gives() {
    let mut recordings = Recording::all();
    recordings.retain(|it| REFUSED.iter().all(|(name, _)| *name != it.name));
    let (mut kept, mut keys, mut failures) = (0, 0, Vec::new());
    for recording in &recordings {
        let own_file = recording.file("toml").filter(|_| recording.name != OFF_THE_RAM);
        let folder = Folder::new();
        folder
            .write("base.toml", own_file.unwrap_or_else(|| recording.controller_and_size().into()));
        folder.write("all.trace", &recording.text);
        let messages = folder.ok("import all.trace -m base.toml -o panel.toml").stderr;
        let file = folder.text("panel.toml");
        let is_kept = file.contains("init =");
        assert_eq!(is_kept, messages.contains("keeps the init"), "{}", recording.name);
        kept += usize::from(is_kept);
        keys += if is_kept { 0 } else { file.lines().count() - 1 };

        // The judges are the glass and the names of the commands, which the search does not use.
        let init = recording.text.split("M init").next().unwrap();
        let pasted = format!("module = 'base.toml'\ninit = '''\n{init}'''");
        let is_graphic = recording.file("pbm").is_some() && !recording.name.ends_with("_text");
        let (assets, step) =
            if is_graphic { ("", "test_card") } else { ("screens.s.lines = ['Ab', 'yZ']", "s") };
        let [theirs, ours] = [pasted.as_str(), "module = 'panel.toml'"].map(|module| {
            folder.write("lcd.toml", format!("{module}\n{assets}"));
            folder.ok(&format!("trace lcd.toml clear {step}")).text().to_owned()
        });
        let glass = |trace| folder.write("t", trace).ok("sim t -m base.toml -f pbm").stdout;
        if glass(&theirs) != glass(&ours) {
            failures.push(format!("{} shows something else", recording.name));
        }
        if is_graphic {
            let pasted = Recording { name: recording.name.clone(), text: theirs };
            failures.extend(pasted.differences(&Trace::parse(&ours).unwrap()));
        }
    }
    let as_keys = recordings.len() - kept;
    println!("{as_keys} inits become {keys} keys in all, and {kept} are kept");
    assert_eq!(failures, [""; 0]);
    assert!(kept * 4 < recordings.len());
}
