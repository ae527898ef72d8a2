use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub const ST7565: &str = "PE12864WRF-001HL6Q";
pub const T6963C: &str = "PG24064WRM-EGAI04Q";
pub const LC7981: &str = "PG24064WRU-AYA-HL1";
pub const SED1335: &str = "PG320240WRF-DE4-HY4";
pub const HD44780: &str = "NPC1602WRP-JWA-I";

/// A letter L, three dots each way.
pub const ELL: &str = "P1 3 3\n1 0 0\n1 0 0\n1 1 1\n";

/// One asset of each common kind.
pub const INSTRUMENT: &str = r##"
module = "PE12864WRF-001HL6Q"

[images.logo]
source = "ell.pbm"

[animations.boot]
source = ["ell.pbm", "dot.pbm", "ell.pbm"]
delay_ms = 250

[fonts.small]
source = "builtin:5x7"
chars = "Helo0123456789.-"

[screens.home]
items = [
  { image = "logo", at = [96, 0] },
  { text = "Hello", font = "small", at = [2, 7] },
  { field = "temp", font = "small", at = [6, 32], length = 5, chars = "0123456789.-" },
  { bar = "level", at = [6, 50], size = [116, 7] },
]
"##;

pub const GREETING: &str = r#"
module = "NPC1602WRP-JWA-I"

[screens.greeting]
lines = ["Grüße, Åsa", "{temp:5}°C"]
"#;

/// A menu of two views with a submenu, in two languages.
pub const MENU: &str = r#"
module = "hd44780-16x2"
languages = ["en", "de"]
menus.settings.rows = [
  { number = "level", label = { en = "Level", de = "Pegel" }, range = [0, 63] },
  { toggle = "beep", label = "Beep" },
  { menu = "more", label = "More" },
]
menus.more.rows = [{ action = "reset", label = "Reset", confirm = "Sure?" }]
screens.setup.lines = ["{settings}", "{settings}"]
"#;

/// The folder of the manual.
pub fn docs() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs"))
}

/// An empty folder in which `lcd` runs.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With `lcd.toml`, `ell.pbm` and `dot.pbm`.
    pub fn project(manifest: &str) -> Self {
        let folder = Self::new();
        folder.write("lcd.toml", manifest).write("ell.pbm", ELL);
        folder.write("dot.pbm", "P1 3 3\n0 0 1\n0 0 0\n0 0 0\n");
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn names_in(&self, name: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(name)).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `lcd` with arguments that are separated by spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lcd"));
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    /// Runs `lcd`, which has to succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments), 0)
    }

    /// Runs `lcd`, which has to fail with `status` and print no result, and gives its stderr.
    #[track_caller]
    pub fn fails(&self, status: i32, arguments: &str) -> String {
        let run = Run::of(&mut self.command(arguments), status);
        assert_eq!(run.text(), "");
        run.stderr
    }
}

pub struct Run {
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn of(command: &mut Command, status: i32) -> Self {
        let output = command.output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{command:?}\n{stderr}");
        Self { stdout: output.stdout, stderr }
    }

    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in\n{text}");
    }
}

/// As Windows PowerShell saves text: UTF-16 with a byte-order mark and CRLF.
pub fn as_windows_saves(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{}", text.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

/// The black pixels of a binary PBM file.
pub fn black_pixels(file: &[u8]) -> Vec<(usize, usize)> {
    let parts: Vec<_> = file.splitn(4, u8::is_ascii_whitespace).collect();
    assert_eq!(parts[0], b"P4");
    let [width, height] =
        [1, 2].map(|i| str::from_utf8(parts[i]).unwrap().parse::<usize>().unwrap());
    assert_eq!(parts[3].len(), width.div_ceil(8) * height);
    let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    pixels.filter(|(x, y)| parts[3][y * width.div_ceil(8) + x / 8] & 0x80 >> (x % 8) != 0).collect()
}

pub const ELL_PIXELS: [(usize, usize); 5] = [(0, 0), (0, 1), (0, 2), (1, 2), (2, 2)];

/// The width and height of a PNG file, which is decoded whole, and how many byte values it holds.
pub fn png_facts(file: &[u8]) -> (u32, u32, usize) {
    let (width, height, samples) = png_samples(file);
    let mut seen = [false; 256];
    samples.iter().for_each(|&sample| seen[usize::from(sample)] = true);
    (width, height, seen.iter().filter(|&&seen| seen).count())
}

/// The width, the height and the samples of a PNG file.
pub fn png_samples(file: &[u8]) -> (u32, u32, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut samples).unwrap();
    (info.width, info.height, samples)
}
