//! The traits that each type implements, and the enums that a `match` may list in full.

use std::convert::Infallible;
use std::error::Error;
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::ops::{Deref, Not};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, ImageDrawable, OriginDimensions};
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_hal::{delay, digital, i2c, spi};
use embedded_hal_async as hal_async;
use lcd_runtime::{self as runtime, AsyncBus, Bus, Draw, bus};
use lcd_sim::{self as sim, pins};

use crate::characters::Language;
use crate::graphics::pe12864::Panel;
use crate::keys::{ssd1306, st7920};

/// Compiles only if each type has the bounds.
macro_rules! implement {
    ([$($type:ty),+ $(,)?]: $($bounds:tt)+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

/// What all types have, but for those that share a bench or borrow a display.
trait Plain: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

// Generated source.
implement!([Panel]: Plain + Copy + Default + runtime::Panel);
implement!([Language]: Plain + Copy + Default + Eq + Hash);
implement!([Panel]: bus::HasSpi + bus::Has8080 + bus::Has6800);
implement!([Panel]: bus::HasMemoryMapped + bus::HasDisplayInterface);
implement!([ssd1306::Panel]: bus::HasI2c);
implement!([st7920::Panel]: bus::HasSerial);
implement!([crate::buses::two_chips::Panel]: bus::Has4Bit);
implement!([crate::buses::backpack::Panel]: bus::HasBackpack);

// `lcd-runtime`.
implement!([
    runtime::Animation<Panel>,
    runtime::Bar<Panel>,
    runtime::CellBar<Panel>,
    runtime::CellField<Panel, 1>,
    runtime::CellNumber<Panel, 1>,
    runtime::CellText<Panel>,
    runtime::Charset<Panel>,
    runtime::Choice<Panel>,
    runtime::Field<Panel, 1>,
    runtime::Font<Panel>,
    runtime::Setting<Panel>,
    runtime::Text<Panel>,
]: Plain + Copy);
implement!([runtime::Program<Panel>, runtime::Frame<Panel>]: Plain + Copy + Draw<Panel>);
implement!([runtime::Frames<Panel>]: Plain + Clone + Iterator);
implement!([runtime::Sprite<Panel>]: Plain + Copy + ImageDrawable<Color = BinaryColor>);
implement!([runtime::FontStyle<Panel, BinaryColor>]: Plain + Copy + TextRenderer + CharacterStyle);
implement!([runtime::Framebuffer<Panel, [u8; 1]>]:
    Plain + OriginDimensions + DrawTarget<Color = BinaryColor, Error = Infallible>);
implement!([runtime::Display<sim::Trace, Panel>, runtime::AsyncDisplay<sim::Trace, Panel>]: Plain);
implement!([runtime::Console<sim::Trace, Panel>]: Debug + Send + Sync + Unpin + fmt::Write);
implement!([runtime::Fixed]: Plain + Copy + Eq + runtime::Value);
implement!([runtime::Invalid, runtime::Error<Infallible>]: Plain + Copy + Eq + Error);
implement!([bus::Error<pins::Fault>, bus::Error<pins::Fault, pins::Fault>]:
    Plain + Copy + Eq + Error);
implement!([bus::Select, bus::Signal, bus::Backlight]: Plain + Copy + Eq + Hash);
implement!([bus::Interface, bus::Timing, bus::BackpackWiring]: Plain + Copy + Eq + Hash + Default);
implement!([bus::Level]:
    Plain + Copy + Eq + Hash + Not<Output = bus::Level> + Into<digital::PinState>);
implement!([bus::NoPin]: Plain + digital::OutputPin<Error = Infallible>);
implement!([
    bus::Backpack<Panel, (), ()>,
    bus::DisplayInterface<Panel, (), ()>,
    bus::I2c<Panel, (), ()>,
    bus::Parallel<Panel, bus::Mapped<()>, ()>,
    bus::Parallel<Panel, bus::Pins<bus::ReadBack<bus::OpenDrain<(), 8>>, ()>, ()>,
    bus::Serial<Panel, (), (), ()>,
    bus::Spi<Panel, (), (), ()>,
]: Plain);

/// Any async implementation of `display-interface` makes a bus.
fn _async_interface(
    interface: impl display_interface::AsyncWriteOnlyDataCommand,
    delay: pins::Delay,
) -> impl bus::AsyncBus {
    bus::DisplayInterface::new(Panel, interface, delay)
}

// `lcd-sim`.
implement!([sim::Simulator, sim::Trace]:
    Clone + Extend<sim::Transfer> + bus::Bus<Error = Infallible> + AsyncBus<Error = Infallible>);
implement!([&mut sim::Simulator]: Bus + AsyncBus);
implement!([sim::Simulator]: Plain);
implement!([sim::Trace]: Plain + Default + Eq + FromIterator<sim::Transfer> + fmt::Display);
implement!([sim::Blink, sim::Dot, sim::Geometry, sim::Transfer]: Plain + Copy + Eq + Hash);
implement!([sim::Severity]: Plain + Copy + Ord + Hash + fmt::Display);
implement!([sim::Explanation, sim::Violation]: Plain + Clone + Eq + fmt::Display);
implement!([sim::Glass]: Plain + Clone + PartialEq + fmt::Display);
implement!([sim::Rendering, sim::Mark]: Plain + Clone + Eq);
implement!([sim::Rule]: Plain + Eq + Hash);
implement!([sim::Hardware]: Plain + Clone + Eq + Hash + FromStr<Err = sim::HardwareError>);
implement!([sim::HardwareError, sim::TraceError, sim::TraceErrors]: Plain + Clone + Eq + Error);
implement!([sim::TraceErrors]:
    Deref<Target = [sim::TraceError]> + IntoIterator<Item = sim::TraceError>);
implement!([pins::Line]: Plain + Copy + Ord + Hash);
implement!([pins::Fault]: Plain + Copy + Eq + Error + digital::Error + i2c::Error + spi::Error);
implement!([pins::Bench]: Debug + Unpin);
implement!([pins::Delay]: Debug + Clone + delay::DelayNs + hal_async::delay::DelayNs);
implement!([pins::Pin]: Debug + digital::OutputPin<Error = pins::Fault> + digital::InputPin);
implement!([pins::Port]: Debug + bus::ReadPort<8> + bus::ReadPort<4>);
implement!([pins::Registers]: Debug + bus::Registers);
implement!([pins::I2c]: Debug + i2c::I2c + hal_async::i2c::I2c);
implement!([pins::SpiBus]: Debug + spi::SpiBus + hal_async::spi::SpiBus);
implement!([pins::SpiDevice]: Debug + spi::SpiDevice + hal_async::spi::SpiDevice);

// `lcd-assets` and `lcd-fonts`.
implement!([lcd_assets::Project]: Debug + Send + Sync + Unpin);
implement!([lcd_assets::Asset]: Plain + Clone);
implement!([lcd_assets::Diagnostic]: Plain + Clone + PartialEq + Error);
implement!([lcd_assets::Report]: Plain + Clone + Default + Error + From<lcd_assets::Diagnostic>);
implement!([lcd_assets::Severity]: Plain + Copy + Ord + Hash + fmt::Display);
implement!([lcd_fonts::Font]: Debug + Send + Sync + Unpin);
implement!([lcd_fonts::Glyph]: Plain + Copy + Eq + Hash);

/// These enums may gain no variant. Other files list `Select`, `Dot` and `Language` in full.
fn _exhaustive(level: bus::Level, light: bus::Backlight, blink: sim::Blink) {
    let (bus::Level::Low | bus::Level::High) = level;
    let (bus::Backlight::Off | bus::Backlight::On) = light;
    let (sim::Blink::Shown | sim::Blink::Hidden) = blink;
}
