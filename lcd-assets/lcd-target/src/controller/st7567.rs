//! The ST7567, which is started and written like an ST7565. Its model knows where it differs.

use super::Controller;
use super::st7565::ST7565;

pub(super) static ST7567: Controller = Controller { names: &["st7567"], ..ST7565 };
