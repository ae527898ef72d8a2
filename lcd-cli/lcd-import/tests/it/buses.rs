//! The ways in which vendors reach the pins.

use crate::support::assert_reads;

#[test]
fn reset_pulses_are_known_in_their_usual_spellings() {
    for (definitions, low, high) in [
        ("", "digitalWrite(PIN_RST, LOW)", "digitalWrite(PIN_RST, HIGH)"),
        ("const int resetPin = 8;", "digitalWrite(resetPin, 0)", "digitalWrite(resetPin, 1)"),
        ("#define RESET 8", "digitalWrite(RESET, LOW)", "digitalWrite(RESET, HIGH)"),
        ("#define RST A0", "gpio_put(RST, false)", "gpio_put(RST, true)"),
        ("", "gpio_set_level(PIN_NUM_RST, 0)", "gpio_set_level(PIN_NUM_RST, 1)"),
        (
            "",
            "HAL_GPIO_WritePin(GPIOA, RES_Pin, GPIO_PIN_RESET)",
            "HAL_GPIO_WritePin(GPIOA, RES_Pin, GPIO_PIN_SET)",
        ),
        ("", "GPIO_ResetBits(GPIOA, LCD_RST)", "GPIO_SetBits(GPIOA, LCD_RST)"),
        ("", "GPIOB->BRR = RST_MASK", "GPIOB->BSRR = RST_MASK"),
        ("", "cbi(PORTB, LCD_RST)", "sbi(PORTB, LCD_RST)"),
        ("", "PORTB &= ~_BV(RST)", "PORTB |= _BV(RST)"),
        ("", "PORTB = PORTB & ~RST", "PORTB = PORTB | RST"),
        ("", "OLED_RES_Clr()", "OLED_RES_Set()"),
        ("", "CLR_RESET", "SET_RESET"),
        ("", "LCD_RST(0)", "LCD_RST(1)"),
        ("", "lcd_reset_off", "lcd_reset_on"),
        ("", "RESET_ASSERT()", "RESET_DEASSERT()"),
        ("", "RESET_ON()", "RESET_OFF()"),
        ("sbit lcdrst = P1^4;", "lcdrst = 0", "lcdrst = 1"),
        ("#define OLED_RST PCout(15)", "OLED_RST = 0", "OLED_RST = 1"),
        ("#define RES LATBbits.LATB2", "RES = 0", "RES = 1"),
        ("#define RST_0 P1OUT &= ~4;\n#define RST_1 P1OUT |= 4;", "RST_0", "RST_1"),
        (
            "#define RES_L() GPIO_ResetBits(GPIOA, 4)\n#define RES_H() GPIO_SetBits(GPIOA, 4)",
            "RES_L()",
            "RES_H()",
        ),
        ("void lcd_reset() { PORTB &= ~4; delay_ms(1); PORTB |= 4; }", "", "lcd_reset()"),
    ] {
        println!("{high}");
        let wait = if low.is_empty() { "" } else { "delay_ms(1);" };
        let source = format!(
            "{definitions}\nvoid init() {{ {low}; {wait} {high}; delay_ms(2); cmd(0xAF); }}"
        );
        assert_reads("st7565", &source, "R|W 2000|C AF");
    }
}

#[test]
fn writers_that_work_the_pins_are_taken_at_their_names() {
    let source = "
        sbit cs = P1^0; sbit rs = P1^1; sbit sclk = P1^2; sbit sid = P1^3;
        void delay(int n) { int k; while (n--) for (k = 0; k < 110; k++); }
        static void shift(char bits) { char i; for (i = 0; i < 8; i++) { sclk = 0; sid = bits & 0x80; delay(1); sclk = 1; bits <<= 1; } }
        void transfer_command_lcd(int value) { cs = 0; rs = 0; shift(value); cs = 1; }
        void transfer_data_lcd(unsigned char value) { cs = 0; rs = 1; shift(value); cs = 1; }
        void initial_lcd() { cs = 0; transfer_command_lcd(0xE2); transfer_data_lcd(0x1234); }";
    assert_reads("st7565", source, "C E2|D 34");
}

#[test]
fn a_flag_is_known_by_its_name_or_by_what_it_does_to_the_select_line() {
    let named = "#define LCD_C LOW\n#define LCD_D HIGH\nvoid init() { LcdWrite(LCD_C, 0x21); LcdWrite(LCD_D, 0); }";
    assert_reads("pcd8544", named, "C 21|D 00");
    let by_pin = "
        void write_byte(u8 dat, u8 cmd) {
            if (cmd) DC_Clr(); else DC_Set();
            for (u8 i = 0; i < 8; i++) { SCL_Clr(); if (dat & 0x80) SDA_Set(); else SDA_Clr(); SCL_Set(); dat <<= 1; }
            DC_Set();
        }
        void init() { write_byte(0xAE, 1); write_byte(1, 0); }";
    assert_reads("ssd1306", by_pin, "C AE|D 01");
    assert_reads("t6963c", by_pin, "D AE|C 01");
}

#[test]
fn a_writer_that_passes_bytes_on_is_followed() {
    let source = "
        void lcd_data(u8 value) { while (lcd_busy()); CD = 0; P0 = value; WR = 0; WR = 1; }
        void lcd_data16(u16 word) { lcd_data(word); lcd_data(word >> 8); }
        void lcd_cmd_2(u16 operand, u8 code) { lcd_data16(operand); lcd_cmd(code); }
        void lcd_init() { lcd_cmd_2(0x1234, 0x40); }";
    assert_reads("t6963c", source, "D 34 12|C 40");
}

#[test]
fn a_character_modules_writer_keeps_its_long_waits_and_its_poll() {
    let source = |finish| {
        format!(
            "void lcd_nibble(char n) {{ PORTD = n; EN = 1; _delay_us(1); EN = 0; }}
            void lcd_command(unsigned char c) {{ RS = 0; lcd_nibble(c >> 4); lcd_nibble(c & 15); {finish} }}
            void lcd_init() {{ lcd_nibble(3); lcd_write4bits(0x20); lcd_command(0x28); lcd_command(1); lcd_putc('A'); }}"
        )
    };
    assert_reads(
        "hd44780",
        &source("if (c < 4) _delay_ms(2); else _delay_us(40);"),
        "N 3|N 2|C 28 01|W 2000|D 41",
    );
    assert_reads("hd44780", &source("wait_busy();"), "N 3|N 2|C 28 01|P|D 41");
}

#[test]
fn a_writer_to_an_i2c_backpack_is_taken_at_its_name() {
    let source = "
        void lcd_send_cmd(char cmd) {
            uint8_t pins[] = {cmd & 0xF0 | 12, cmd & 0xF0 | 8, cmd << 4 | 12, cmd << 4 | 8};
            HAL_I2C_Master_Transmit(&hi2c1, 0x4E, pins, 4, 100);
        }
        void lcd_init() { lcd_send_cmd(0x33); lcd_send_cmd(0x32); }";
    assert_reads("hd44780", source, "C 33 32");
}

#[test]
fn a_switch_for_polling_is_no_byte() {
    let source = "
        void WriteCommandLCM(uchar code, uchar check_busy) { if (check_busy) WaitBusy(); LCM_RS = 0; P0 = code; LCM_E = 1; LCM_E = 0; }
        void LCMInit() { LCD_SPI_Init(); write_cmd_nobusy(0x30); WriteCommandLCM(0x38, 0); WriteCommandLCM(0x01, 1); }";
    assert_reads("hd44780", source, "C 30 38 01|P");
}

#[test]
fn bare_spi_bytes_follow_the_select_pin() {
    let source = "void setup() {
        uint8_t two[] = {0x81, 0x10};
        SPI.begin(); SPI.beginTransaction(SPISettings(4000000, MSBFIRST, SPI_MODE0));
        digitalWrite(PIN_CS, LOW); digitalWrite(PIN_DC, LOW);
        SPI.transfer(0xAE); SPI1_ReadWriteByte(0xA4); HAL_SPI_Transmit(&hspi1, two, 2, 100);
        digitalWrite(PIN_DC, HIGH); SPI_SendData(SPI1, 0x55); shiftOut(PIN_SDA, PIN_CLK, MSBFIRST, 0x66);
    }";
    assert_reads("ssd1306", source, "C AE A4 81 10|D 55 66");
}

#[test]
fn i2c_addresses_and_control_bytes_are_not_commands() {
    let source = "
        void Write_IIC_Byte(u8 bits) { for (u8 i = 0; i < 8; i++) { SDA = bits >> 7; SCL = 1; SCL = 0; bits <<= 1; } }
        void IIC_Start() { SDA = 0; SCL = 0; }
        void oled_init() {
            uint8_t bytes[] = {0x80, 0xAE, 0xC0, 0x01, 0x00, 0xA1, 0xC8};
            HAL_I2C_Master_Transmit(&hi2c1, 0x3C << 1, bytes, sizeof bytes, 10);
            HAL_I2C_Mem_Write(&hi2c1, OLED_ADDRESS, 0x40, 1, &bytes[3], 1, 10);
            i2c_write_blocking(i2c0, 0x3C, bytes + 4, 2, false);
            IIC_Start(); Write_IIC_Byte(0x78); IIC_Wait_Ack(); Write_IIC_Byte(0); Write_IIC_Byte(0xA6); IIC_Stop();
            i2c_start(0x78); i2c_write(0x00); i2c_write(0xAF); i2c_stop();
        }";
    assert_reads("ssd1306", source, "C AE|D 01|C A1 C8|D 01|C A1 A6 AF");
}

#[test]
fn the_st7920s_serial_frames_are_joined_into_bytes() {
    let source = "
        void lcd_send(u8 start, u8 value) { spi_write(start); spi_write(value & 0xF0); spi_write((value << 4) & 0xF0); }
        void lcd_init() { lcd_send(0xF8, 0x34); lcd_send(0xFA, 0x41); }";
    assert_reads("st7920", source, "C 34|D 41");
}

#[test]
fn a_flag_from_a_header_may_choose_the_control_byte() {
    for (if_set, if_clear) in [("0x40", "0x00"), ("0x00", "0x40")] {
        let source = format!(
            "void OLED_WR_Byte(u8 dat, u8 mode) {{
                I2C_Start(); Send_Byte(0x78);
                if (mode) {{ Send_Byte({if_set}); }} else {{ Send_Byte({if_clear}); }}
                Send_Byte(dat); I2C_Stop();
            }}
            void OLED_Init(void) {{ OLED_WR_Byte(0xAE, OLED_CMD); OLED_WR_Byte(0x55, OLED_DATA); }}"
        );
        assert_reads("ssd1306", &source, "C AE|D 55");
    }
}
