//! The language: constants, tables, control flow, the preprocessor, and which function is the init.

use lcd_import::read;

use crate::support::assert_reads;

#[test]
fn literals_and_operators_follow_c() {
    let source = r"void init() {
        cmd(0b101); cmd(B00101000); cmd(010); cmd('\x41'); cmd('\n'); cmd(0xAEul); cmd(~0x51);
        cmd(1 | 2 << 2 + 1); cmd(7 - 2 - 1); cmd(6 & 3 == 3); cmd((u8)0x1FE); cmd(_BV(7)); cmd(2 > 1 ? 9 : 8);
        uint8_t wraps = 250; wraps += 10; cmd(wraps); cmd(static_cast<uint8_t>(0x123)); cmd(-7 / 2 + 4);
    }";
    assert_reads("ssd1306", source, "C 05 28 08 41 0A AE AE 11 04 00 FE 80 09 04 23 01");
}

#[test]
fn enums_constants_and_macros_name_bytes() {
    let source = "
        typedef enum { OFF = 0xAE, ON, } power_t;
        enum class Op : uint8_t { Contrast = 0x81 };
        static constexpr uint8_t ROWS = 32;
        #define PAGE(n) (0xB0 | ((n) & 7))
        #define OP(name) OP_##name
        #define OP_BIAS 0xA2
        #define TWO(a, b) do { lcd_cmd(a); \\
                               lcd_cmd(b); } while (0)
        void Lcd::begin() { TWO(OFF, ON); TWO(Op::Contrast, ROWS - 1); TWO(PAGE(9), OP(BIAS)); }";
    assert_reads("st7565", source, "C AE AF 81 1F B1 A2");
}

#[test]
fn tables_are_walked_by_index_pointer_and_range() {
    let source = "
        const unsigned char code first[] PROGMEM = {0xAE, 0xA1};
        static const uint8_t second[4] = {0xC8, 0x40, 0xFF};
        uint8_t rows[][2] = {{0x81, 7}, {0xD9, 0x22}};
        void oled_init(void) {
            for (uint8_t i = 0; i < sizeof(first) / sizeof(first[0]); ++i) oled_cmd(pgm_read_byte(&first[i]));
            const uint8_t *p = second;
            while (1) { if (*p == 0xFF) break; oled_cmd(*p++); }
            for (int r = 0; r < sizeof rows / sizeof *rows; r++) oled_commandList(rows[r], 2);
            for (auto b : first) oled_cmd(b);
        }";
    assert_reads("ssd1306", source, "C AE A1 C8 40 81 07 D9 22 AE A1");
}

#[test]
fn a_table_of_structures_holds_waits_and_kinds() {
    let source = "
        typedef struct { uint8_t kind, value; uint16_t pause; } step_t;
        static const step_t steps[] = { {0, 0x2C, 50}, {1, 0x55}, {0, 0xAF, 0} };
        void panel_init(void) {
            for (const step_t *s = steps; s < steps + sizeof(steps) / sizeof(step_t); s++) {
                switch (s->kind) { case 0: put_cmd(s->value); break; default: put_data(s->value); }
                if (s->pause) vTaskDelay(pdMS_TO_TICKS(s->pause));
            }
        }";
    assert_reads("st7565", source, "C 2C|W 50000|D 55|C AF");
}

#[test]
fn a_byte_points_at_where_it_was_written() {
    let source = "
        #define ON 0xAF
        #define TAIL 0xA6, 0xA4
        const uint8_t table[] = { 0xAE, ON, TAIL };
        void pair(int a, int b) { cmd(a); cmd(b + 1); }
        void init() { send_cmds(table, 4); pair(0x81, 2); sleep_ms(3); }";
    let import = read(source, "ssd1306").unwrap();
    let texts: Vec<_> = (0..7).map(|at| &source[import.span(at).unwrap()]).collect();
    assert_eq!(texts, ["0xAE", "ON", "0xA6", "0xA4", "0x81", "b + 1", "sleep_ms(3)"]);
    assert_eq!((import.span(7), import.function()), (None, Some("init")));
}

#[test]
fn branches_that_the_file_decides_are_followed() {
    let source = r#"
        #ifndef PANEL_H
        #define PANEL_H
        #include "board.h"
        #ifdef __cplusplus
        extern "C" {
        #endif
        #define ROWS 32
        // #define FLIPPED
        void init(void) {
        #if ROWS == 64
            cmd(0x3F);
        #elif defined(ROWS) && (ROWS == 32 || UNKNOWN)
            cmd(0x1F);
        #else
        #error don't know the size
        #endif
        #ifdef FLIPPED
            cmd(0xA0);
        #else
            cmd(0xA1);
        #endif
        #ifdef VERBOSE
            printf("done");
        #endif
        }
        #ifdef __cplusplus
        }
        #endif
        #endif"#;
    assert_reads("ssd1306", source, "C 1F A1");
}

#[test]
fn the_init_is_found_among_a_drivers_functions() {
    let source = "
        u8 GRAM[2][2];
        extern void unrelated(int);
        struct Bus { void write_cmd(u8 code); };
        template <class T> T larger(T a, T b) { return a > b ? a : b; }
        void OLED_Show(u8 x, const char *s) { goto end; OLED_WR_Byte(*s, OLED_DATA); end: ; }
        void OLED_Off(void) { OLED_WR_Byte(0xAE, OLED_CMD); }
        void OLED_Clear(void) {
            u8 i, n;
            memset(GRAM, 0x11, sizeof(GRAM));
            for (i = 0; i < 2; i++) { OLED_WR_Byte(0xb0 + i, OLED_CMD); for (n = 0; n < 2; n++) OLED_WR_Byte(GRAM[n][i], OLED_DATA); }
        }
        void OLED_GPIO_Init(void) {
            GPIO_InitTypeDef pins = {0};
            RCC_APB2PeriphClockCmd(RCC_APB2Periph_GPIOA, ENABLE);
            pins.GPIO_Pin = GPIO_Pin_4 | OLED_RES_Pin;
            GPIO_Init(GPIOA, &pins);
            GPIO_SetBits(GPIOA, GPIO_Pin_4);
        }
        void OLED_Init(void) {
            OLED_GPIO_Init();
            if (HAL_I2C_IsDeviceReady(&hi2c1, 0x78, 1, 20) != HAL_OK) return;
            OLED_Off(); OLED_Clear();
        }";
    assert_reads("ssd1306", source, "C AE B0|D 11 11|C B1|D 11 11");
}

#[test]
fn an_init_of_something_else_is_passed_over() {
    assert_reads(
        "st7565",
        "void adc_init() { ADCON = 1; }\nvoid glass_start() { cmd(0xAF); }",
        "C AF",
    );
}

#[test]
fn a_program_is_read_up_to_its_endless_loop() {
    let source = r#"
        unsigned char code greeting[] = {"Hi"};
        void lcd_init() { lcd_cmd(0x38); }
        void lcd_puts(const char *text) { while (*text) lcd_data(*text++); }
        int main(void) { DDRB = 0xFF; _delay_ms(40); lcd_init(); lcd_puts(greeting); for (;;) { lcd_data(adc()); } }"#;
    assert_reads("hd44780", source, "W 40000|C 38|D 48 69");
}

#[test]
fn writers_are_known_by_their_usual_names() {
    let commands = "comm_out(1); Writecom(2); lcd_wcmd(3); WriteI(4); OLED_WriteReg(5); lcd.command(6);
        ssd1306_command1(7); ssd1306_command(&dev, 8); write_instruction(9); lcd_send(10, INSTRUCTION);";
    assert_reads("st7565", commands, "C 01 02 03 04 05 06 07 08 09 0A");
    let data = "data_out(1); lcd_wdat(2); WriteD(3); Write_IIC_Data(4); lcd_tx(IS_DATA, 5);";
    assert_reads("st7565", data, "D 01 02 03 04 05");
}

#[test]
fn pasted_statements_need_no_function() {
    let source = "RST = 0; Delay10ms(); RST = 1; delay_1ms(2);\nWriteCom(0xE2);\nfor (i = 0; i < 2; i++) writedata(i);";
    assert_reads("st7565", source, "R|W 2000|C E2|D 00 01");
}

#[test]
fn waits_are_read_in_the_unit_of_their_name_or_platform() {
    let source = "
        static void settle(int n) { usleep(n * 10); }
        void pause(int n) { delayMicroseconds(2 * n); }
        void setup() { pinMode(3, OUTPUT); delay(2); settle(3); pause(4); _delay_ms(4.1); LL_mDelay(1); Delay100us(); cmd(1); }";
    assert_reads("st7565", source, "W 2000|W 30|W 8|W 4100|W 1000|W 100|C 01");
}
