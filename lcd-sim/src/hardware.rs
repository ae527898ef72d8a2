use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

/// The size of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Geometry {
    /// A graphic panel.
    Dots {
        /// Dots in a row.
        width: u16,
        /// Rows of dots.
        height: u16,
    },
    /// A panel of separate character cells.
    Characters {
        /// Cells in a row.
        columns: u16,
        /// Rows of cells.
        rows: u16,
    },
}

/// The physical facts of a module: all that a [`Simulator`](crate::Simulator) needs to know.
///
/// Its text form is one line: the controller, the geometry, then `name=value` facts. The geometry
/// is `128x64` in dots or `16x2ch` in characters.
///
/// ```
/// use lcd_sim::{Geometry, Hardware};
///
/// let hardware = Hardware::new("hd44780", Geometry::Characters { columns: 16, rows: 2 })
///     .with("rom", "A02")
///     .with("bus", 4);
/// assert_eq!(hardware.to_string(), "hd44780 16x2ch bus=4 rom=A02");
/// assert_eq!("hd44780 16x2ch rom=A02 bus=4".parse(), Ok(hardware));
/// ```
///
/// Every fact is optional. A check that needs a fact with no default is skipped without it. Any
/// module may state these. Each controller has a few of its own, which are listed in the manual's
/// page on testing.
///
/// | Fact | Value | Default |
/// | --- | --- | --- |
/// | `bus` | data lines: `8` (also for serial buses) or `4`; an ST7920 also has `serial` | `8`; ST7920 `serial` |
/// | `reads` | whether the wiring can read: `yes`, `no` | `yes` |
/// | `chips` | controller chips | as the geometry needs |
/// | `ram` | bytes of external RAM | 8192; SED1335 32768 |
/// | `duty`, `bias` | the number under the 1: `64`, `9` | |
/// | `supply` | logic supply in volts | |
/// | `oscillator_khz` | the controller's clock | |
/// | `rom` | `A00`, `A02`, `ST0B`, `cyrillic`, or a table with `;` for line ends and `,` for spaces; ST7920: `GB2312`, `Big5` | `A00`; ST7920 none |
/// | `column_offset` | RAM column of the leftmost dot, while the picture is upright | `0` |
/// | `upright_segments`, `upright_commons` | the scan directions that give an upright picture: `normal`, `reversed` | `normal` |
/// | `polarity` | `positive`, `negative` | `positive` |
/// | `foreground`, `background` | colours of a driven dot and of the glass: `RRGGBB` | by polarity |
/// | `dot_size`, `dot_pitch`, `character_pitch` | millimetres: `0.28x0.34` | square dots |
///
/// The facts describe the module as it is built. Mounting it upside down changes none of them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Hardware {
    controller: String,
    geometry: Geometry,
    facts: BTreeMap<String, String>,
}

impl Hardware {
    /// Describes a module with default facts. `controller` is a name such as `st7565`.
    pub fn new(controller: &str, geometry: Geometry) -> Self {
        Self { controller: controller.to_ascii_lowercase(), geometry, facts: BTreeMap::new() }
    }

    /// States a fact, replacing an earlier value. No name or value has white space in it.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.facts.insert(name.to_owned(), value.to_string());
        self
    }

    /// The controller's name, in lower case.
    pub fn controller(&self) -> &str {
        &self.controller
    }

    /// The size of the glass.
    pub fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// The value of a fact, if it was stated.
    pub fn fact(&self, name: &str) -> Option<&str> {
        self.facts.get(name).map(String::as_str)
    }

    pub(crate) fn fact_names(&self) -> impl Iterator<Item = &str> {
        self.facts.keys().map(String::as_str)
    }
}

impl fmt::Display for Hardware {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", self.controller)?;
        match self.geometry {
            Geometry::Dots { width, height } => write!(f, "{width}x{height}")?,
            Geometry::Characters { columns, rows } => write!(f, "{columns}x{rows}ch")?,
        }
        self.facts.iter().try_for_each(|(name, value)| write!(f, " {name}={value}"))
    }
}

impl FromStr for Hardware {
    type Err = HardwareError;

    fn from_str(text: &str) -> Result<Self, HardwareError> {
        let mut words = text.split_whitespace();
        let (Some(controller), Some(geometry)) = (words.next(), words.next().and_then(geometry))
        else {
            let message =
                "expected a controller and a size, such as `st7565 128x64` or `hd44780 16x2ch`";
            return Err(HardwareError::new("geometry", message));
        };
        words.try_fold(Self::new(controller, geometry), |hardware, word| {
            match word.split_once('=') {
                Some((name, value)) => Ok(hardware.with(name, value)),
                None => {
                    Err(HardwareError::new(word, format!("expected `name=value`, found `{word}`")))
                }
            }
        })
    }
}

fn geometry(word: &str) -> Option<Geometry> {
    let cells = word.strip_suffix("ch");
    let (across, down) = cells.unwrap_or(word).split_once('x')?;
    let (across, down) = (across.parse().ok()?, down.parse().ok()?);
    Some(match cells {
        Some(_) => Geometry::Characters { columns: across, rows: down },
        None => Geometry::Dots { width: across, height: down },
    })
}

/// Why a [`Hardware`] cannot be read or modelled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HardwareError {
    fact: String,
    message: String,
}

impl HardwareError {
    pub(crate) fn new(fact: &str, message: impl Into<String>) -> Self {
        Self { fact: fact.to_owned(), message: message.into() }
    }

    /// What is at fault: the name of a fact, `controller` or `geometry`.
    pub fn fact(&self) -> &str {
        &self.fact
    }
}

impl fmt::Display for HardwareError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for HardwareError {}
