//! The controllers. Each decodes bytes on its own, with no help from the compiler's encoders.

mod areas;
mod hd44780;
mod ks0108;
mod lc7981;
mod oled;
pub(crate) mod pages;
mod pcd8544;
mod sed1335;
mod st7565;
mod st7920;
mod t6963c;

use std::fmt::Debug;

use lcd_runtime::Select;

use crate::context::{Context, LongWait};
use crate::port::Nibbles;
use crate::ram::Ram;
use crate::ram_map::RamMap;
use crate::settings::Settings;
use crate::{Blink, Glass, Hardware, Rule, facts};

/// The registry.
pub(crate) static CONTROLLERS: &[&Controller] = &[
    &hd44780::CONTROLLER,
    &t6963c::CONTROLLER,
    &lc7981::CONTROLLER,
    &sed1335::CONTROLLER,
    &st7565::chips::ST7565,
    &st7565::chips::KS0713,
    &st7565::chips::NT7534,
    &st7565::chips::ST7567,
    &st7565::chips::ST7567A,
    &st7565::chips::UC1701,
    &oled::chips::SSD1306,
    &oled::chips::SSD1305,
    &oled::chips::SSD1309,
    &oled::chips::SSD1315,
    &oled::chips::SH1106,
    &oled::chips::SH1107,
    &ks0108::CONTROLLER,
    &st7920::CONTROLLER,
    &pcd8544::CONTROLLER,
    &pcd8544::TLS8204,
];

/// A kind of controller.
#[derive(Debug)]
pub(crate) struct Controller {
    /// Its name, and those of chips that behave alike.
    pub names: &'static [&'static str],
    /// The facts that it reads, beyond the common ones.
    pub facts: &'static [&'static str],
    /// The rules that it declares.
    pub rules: &'static [&'static Rule],
    pub nibbles: Nibbles,
    /// Whether the select line is high for a command.
    #[cfg_attr(not(feature = "pins"), allow(dead_code))]
    pub command_high: bool,
    /// The select level at which a read gives the status. The other level gives RAM.
    #[cfg_attr(not(feature = "pins"), allow(dead_code))]
    pub status_select: Select,
    /// Makes a model of each chip on the module.
    pub build: fn(&Hardware) -> facts::Result<Chips>,
}

pub(crate) type Chips = Vec<Box<dyn Model>>;

/// One chip.
pub(crate) trait Model:
    CloneModel + Debug + Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe
{
    /// What has to pass between power-on and the first byte.
    fn power_on_wait(&self) -> Option<LongWait> {
        None
    }

    /// A byte at the command level.
    fn command(&mut self, byte: u8, cx: &mut Context);

    /// A byte at the data level.
    fn data(&mut self, byte: u8, cx: &mut Context);

    fn read_status(&mut self, cx: &mut Context) -> u8;

    fn read_data(&mut self, cx: &mut Context) -> u8;

    /// A pulse on the reset pin.
    fn reset(&mut self, cx: &mut Context);

    /// Reports a command that is left unfinished. This runs at every mark, so it must be cheap.
    fn check_finished(&mut self, cx: &mut Context);

    /// Reports registers and RAM contents that make a wrong picture.
    fn check_picture(&self, _cx: &mut Context) {}

    /// Reports what an init should have done, but a later sequence may undo on purpose.
    fn check_init(&self, cx: &mut Context);

    /// Draws this chip's part of the glass, which starts undriven.
    fn draw(&self, glass: &mut Glass, blink: Blink);

    /// The dots in a cell, on a panel of separate characters.
    fn cell_size(&self) -> (usize, usize) {
        (1, 1)
    }

    /// The rows of this chip's text layer.
    fn text(&self) -> Vec<String> {
        Vec::new()
    }

    fn ram(&self) -> &Ram;

    fn ram_map(&self) -> RamMap;

    fn settings(&self) -> Settings;
}

pub(crate) trait CloneModel {
    fn clone_model(&self) -> Box<dyn Model>;
}

impl<M: Model + Clone + 'static> CloneModel for M {
    fn clone_model(&self) -> Box<dyn Model> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Model> {
    fn clone(&self) -> Self {
        self.as_ref().clone_model()
    }
}
