//! Pictures that the tests make, converted as a manifest's table would be.

mod animations;
mod arrays;
mod art;
mod bad_files;
mod files;
mod formats;
mod options;
mod scans;
#[cfg(feature = "svg")]
mod svg;
mod xbm;

use lcd_input::{Context, Source, Table, Value};

use super::{Animation, Destination, Driven, Frame, Picture};
use crate::bitmap::Bitmap;

const NEGATIVE: Destination = Destination { driven_pixels: Driven::Light, ..Destination::PAPER };

/// Dots from rows of `#` and `.`.
fn dots(rows: &[&str]) -> Bitmap {
    Bitmap::from_fn(rows[0].len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#')
}

fn percent_driven(bitmap: &Bitmap) -> usize {
    let (driven, all) = (bitmap.dots().iter().filter(|&&dot| dot).count(), bitmap.dots().len());
    (100 * driven + all / 2) / all
}

/// A folder of files, and the glass that they are converted for.
struct Setup {
    folder: tempfile::TempDir,
    destination: Destination,
    /// The file that is the `source`, unless the keys name one.
    source: String,
}

impl Setup {
    fn new() -> Self {
        Self {
            folder: tempfile::tempdir().unwrap(),
            destination: Destination::PAPER,
            source: "input".into(),
        }
    }

    /// With one file, which [`Self::picture`] and the like take as `source`.
    fn of(bytes: impl AsRef<[u8]>) -> Self {
        Self::named("input", bytes)
    }

    fn named(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        Self { source: name.into(), ..Self::new() }.with(name, bytes)
    }

    fn with(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let path = self.folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
        self
    }

    fn on(self, destination: Destination) -> Self {
        Self { destination, ..self }
    }

    /// The result and the warnings, or the errors.
    fn run<T>(
        &self,
        keys: &str,
        read: impl FnOnce(&Table<'_>) -> Option<T>,
    ) -> Result<(T, String), String> {
        let has_source = keys.contains("source =") || keys.contains("art =");
        let text = if has_source {
            keys.to_owned()
        } else {
            format!("source = '{}'\n{keys}", self.source)
        };
        let cx = Context::default();
        let value = Value::parse(&cx, &Source::new("lcd.toml", self.folder.path(), &text)).unwrap();
        let table = Table::new(&cx, &value).unwrap();
        let result = read(&table);
        table.finish();
        assert_eq!(result.is_none(), cx.error_count() > 0, "an error, and only that, gives `None`");
        let result = cx.finish(result).map_err(|report| report.to_string());
        result.map(|(value, warnings)| (value, warnings.to_string()))
    }

    fn try_picture(&self, keys: &str) -> Result<(Bitmap, String), String> {
        self.run(keys, |table| Picture::read(table)?.load(table.cx, &self.destination))
    }

    #[track_caller]
    fn picture(&self, keys: &str) -> Bitmap {
        match self.try_picture(keys) {
            Ok((bitmap, _)) => bitmap,
            Err(report) => panic!("{report}"),
        }
    }

    #[track_caller]
    fn error(&self, keys: &str) -> String {
        self.try_picture(keys).unwrap_err()
    }

    fn try_frames(&self, keys: &str) -> Result<(Vec<(Bitmap, u32)>, String), String> {
        self.run(keys, |table| {
            let mut frames = Vec::new();
            let mut take = |Frame { bitmap, delay_ms }| frames.push((bitmap, delay_ms));
            Animation::read(table)?.load(table.cx, &self.destination, &mut take).map(|()| frames)
        })
    }

    /// The frames, and their delays.
    #[track_caller]
    fn frames(&self, keys: &str) -> (Vec<Bitmap>, Vec<u32>) {
        match self.try_frames(keys) {
            Ok((frames, _)) => frames.into_iter().unzip(),
            Err(report) => panic!("{report}"),
        }
    }
}

#[track_caller]
fn assert_says(report: &str, parts: &[&str]) {
    for part in parts {
        assert!(report.contains(part), "{part:?} is not in:\n{report}");
    }
}
