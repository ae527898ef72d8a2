//! MicroPython, CircuitPython and Python on a Raspberry Pi.

use crate::support::{assert_reads, assert_refuses};

const DRIVER: &str = r#"
"""A driver; it has a base class and one for each bus."""
from micropython import const
import framebuf, time

_POWER = const(0xAE)

class Panel(framebuf.FrameBuffer):
    CONTRAST = 0x81

    def __init__(self, width, height, external=False):
        self.height = height
        self.external = external
        self.buffer = bytearray(width * height // 8)
        super().__init__(self.buffer, width, height, framebuf.MONO_VLSB)
        self.init_display()

    def init_display(self):
        for byte in (
            _POWER,
            0xA8, self.height - 1,  #!
            self.CONTRAST, 0x10 if self.external else 0x7F,
        ):
            self.write_cmd(byte)
        self.fill(1)
        self.show()

    def show(self):
        self.write_data(self.buffer)

class PanelI2c(Panel):
    def __init__(self, width, height, i2c, addr=0x3C):
        self.i2c, self.addr = i2c, addr
        self.pair = bytearray(2)
        super().__init__(width, height)

    def write_cmd(self, cmd):
        self.pair[0] = 0x80
        self.pair[1] = cmd
        self.i2c.writeto(self.addr, self.pair)

    def write_data(self, buf):
        self.i2c.writevto(self.addr, [b"\x40", buf])

class PanelSpi(Panel):
    def __init__(self, width, height, spi, dc, res):
        res.init(res.OUT, value=0)
        self.spi = spi
        self.dc = dc
        self.res = res
        self.res(1); time.sleep_ms(1)
        self.res(0); time.sleep_ms(10)
        self.res(1)
        super().__init__(width, height, external=True)

    def write_cmd(self, cmd):
        self.dc(0)
        self.spi.write(bytearray([cmd]))

    def write_data(self, buf):
        self.dc(1)
        self.spi.write(buf)
"#;

#[test]
fn a_driver_is_read_through_the_class_that_is_called() {
    assert_reads("ssd1306", &format!("{DRIVER}PanelI2c(2, 8, I2C)"), "C AE A8 07 81 7F|D FF FF");
    let spi = format!(
        "{DRIVER}if __name__ == '__main__':\n    oled = PanelSpi(1, 16, SPI(0), Pin(1), Pin(2))\n    oled.show()"
    );
    assert_reads("ssd1306", &spi, "R|W 1000|R|C AE A8 0F 81 10|D FF FF FF FF");
}

#[test]
fn a_driver_that_nothing_calls_asks_for_a_call() {
    let base = DRIVER.split("class PanelI2c").next().unwrap();
    let help = assert_refuses("ssd1306", base, "`height` is an argument");
    assert!(help.contains("`Panel(WIDTH, HEIGHT)`"), "{help}");
    assert_reads("ssd1306", &format!("{base}Panel(1, 8)"), "C AE A8 07 81 7F|D FF");
}

#[test]
fn a_script_with_no_function_is_read() {
    let source = r"
import time
rst = Pin(4, Pin.OUT)
STEPS = [(0x2C, 0.05), (0x2F, 0)]
rst.value(0)
time.sleep(0.1)
rst.value(1)
GPIO.output(RST_PIN, GPIO.LOW)
GPIO.output(RST_PIN, GPIO.HIGH)
for code, pause in STEPS:
    command(code)
    if pause > 0 and not False:
        time.sleep(pause)
for page in range(1, -1, -1):
    command(0xB0 | page & 7)
    data([0] * 2 + [0x55])
write_cmd(b'\xa1\xc8\xaf'[1:])
for at, code in enumerate([0xA5]): bus.write_byte_data(0x3C, at, code + 1)
while True:
    command(sensor())
";
    assert_reads(
        "st7567",
        source,
        "R|R|C 2C|W 50000|C 2F B1|D 00 00 55|C B0|D 00 00 55|C C8 AF A6",
    );
}

#[test]
fn an_init_method_sees_what_the_constructor_set() {
    let source = "
class Lcd:
    def __init__(self, spi, reset=None, bias=3):
        self.bias = bias
        self.reset = reset
    def command(self, *values):
        for value in values: self._send(value, CMD)
    def begin(self):
        if self.reset is not None:
            self.reset.value = False
        self.command(0x21, 0x10 | self.bias)
";
    assert_reads("pcd8544", source, "C 21 13");
}

#[test]
fn what_python_may_do_besides_is_refused() {
    assert_refuses(
        "ssd1306",
        "T = [1, 2]\nT.reverse()\ndef init():\n  for b in T: cmd(b) #!",
        "`reverse` may change",
    );
    assert_refuses(
        "ssd1306",
        "def init(rows=48):\n  if rows != 64:\n    raise ValueError #!\n  cmd(1)",
        "raises",
    );
    assert_refuses(
        "ssd1306",
        "def init():\n  cmd(1)\n  [cmd(b) for b in (2, 3)] #!",
        "cannot be read",
    );
}
