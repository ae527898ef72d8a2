/* The types that firmware sees. All displays of a program share them. */

#ifndef LCDRT_TYPES_H
#define LCDRT_TYPES_H

#include "portability.h"

/** What a function did. After a refusal nothing has been sent, and nothing has changed. */
typedef enum LCDRT_SMALL_ENUM {
    LCD_OK = 0,
    /** The text or number has more characters than its field, or is wider. */
    LCD_TOO_LONG,
    /** The field was not compiled with one of the characters, or the text is not UTF-8. */
    LCD_UNKNOWN_CHARACTER,
    /** The number is outside the range of the bar, choice, row or setting. */
    LCD_OUT_OF_RANGE,
    /** Part of the drawing would lie outside the glass. */
    LCD_OFF_GLASS,
    /** The position is not on a byte boundary of the display's RAM. */
    LCD_MISALIGNED,
    /** A transfer failed, as it does when no device answers on I2C. Send the init again. */
    LCD_BUS_FAILED,
    /** The controller stayed busy for 100 ms: it has no power, or cannot be read. */
    LCD_STAYS_BUSY,
    /** The wiring of a sketch lacks a control line that its display needs. */
    LCD_MISSING_PIN
} lcd_result;

/** Whether letters are driven dots, or undriven ones on a driven ground. */
typedef enum LCDRT_SMALL_ENUM { LCD_INK_NORMAL, LCD_INK_INVERTED } lcd_ink;

/** How far an animation has got. All zeros is its start. */
typedef struct {
    /** For the runtime. */
    uint16_t next;
    /** How long the frame that was just sent should stay, in milliseconds. */
    uint32_t delay_ms;
} lcd_playhead;

/** What a menu or a list is worked with. */
typedef enum LCDRT_SMALL_ENUM {
    /** Moves the cursor down, or adds a step to the value that is being edited. */
    LCD_KEY_NEXT,
    /** The opposite. */
    LCD_KEY_PREVIOUS,
    /** Flips a toggle, starts or accepts an edit, opens a submenu, or runs an action. */
    LCD_KEY_ENTER,
    /** Drops an edit, or closes a question, a submenu or the menu itself. */
    LCD_KEY_BACK
} lcd_menu_key;

/** What a key or a touch has done: one of the constants below, or that of a row or a button. */
typedef int16_t lcd_event;

enum {
    /** Nothing that the program has to know of. It is the only event that is false. */
    LCD_NOTHING = 0,
    /** Back was pressed in a list, or in a menu with no submenu open. */
    LCD_CLOSED = -1,
    /** Enter was pressed on a row of a list. */
    LCD_CHOSEN = -2
};

/** Gives the UTF-8 text of a list's row, which must stay as it is until the next call. The
 * display's bus is at rest meanwhile, so it may read a card on the same SPI. */
typedef const char *(*lcd_row_text)(uint16_t index, void *context)LCDRT_CALLED_BACK;

/** What the select line (RS, A0, C/D or D/C) says about a byte. */
typedef enum LCDRT_SMALL_ENUM { LCD_SELECT_COMMAND, LCD_SELECT_DATA } lcd_select;

/** Something on the bus that is neither a byte nor a wait. */
typedef enum LCDRT_SMALL_ENUM {
    /** Pulse the reset pin, if it is wired. */
    LCD_SIGNAL_RESET,
    /** Return when the controller is ready: poll its status, or wait out the worst case. */
    LCD_SIGNAL_POLL,
    /** Send the value as a lone command nibble on a 4-bit bus. */
    LCD_SIGNAL_NIBBLE,
    /** From now on address the chips whose bits the value has. */
    LCD_SIGNAL_CHIPS
} lcd_signal;

/** A control line of the module. */
typedef enum LCDRT_SMALL_ENUM {
    /** RS, A0, C/D or D/C. */
    LCD_PIN_SELECT,
    /** E, or /WR on an 8080 bus. */
    LCD_PIN_STROBE,
    /** E2 of a 40x4 module. */
    LCD_PIN_STROBE_2,
    /** R/W, or /RD on an 8080 bus. */
    LCD_PIN_READ,
    /** /RST. */
    LCD_PIN_RESET,
    /** The chip select, or that of the leftmost chip. */
    LCD_PIN_CHIP_1,
    LCD_PIN_CHIP_2,
    LCD_PIN_CHIP_3
} lcd_pin;

/** The I2C boards on the backs of character modules. Those that look alike differ in their wiring.
 */
enum {
    /** YwRobot, DFRobot, SainSmart, Funduino and most unmarked boards. */
    LCD_BOARD_COMMON,
    /** Robot Arduino LCM1602. */
    LCD_BOARD_ROBOT_ARDUINO,
    /** mjkdz and GY-I2CLCD. */
    LCD_BOARD_MJKDZ,
    /** ElectroFun LCDXIO. */
    LCD_BOARD_LCDXIO,
    /** Adafruit's, the only one with an MCP23008 and no PCF8574. */
    LCD_BOARD_MCP23008
};

#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {
/* It has a `result` only if one of the types is a float. */
template <typename... Types> struct lcdrt_with_float {};
template <typename First, typename... Rest>
struct lcdrt_with_float<First, Rest...> : lcdrt_with_float<Rest...> {};
template <typename... Rest> struct lcdrt_with_float<float, Rest...> { typedef lcd_result result; };
template <typename... Rest> struct lcdrt_with_float<double, Rest...> { typedef lcd_result result; };
}
/* Follows a function that takes units and decimals, which would show a float's 23.5 as 2.3. */
#define LCDRT_REFUSE_FLOATS(function)                                                              \
    extern "C++" {                                                                                 \
    template <typename... Types> typename lcdrt_with_float<Types...>::result function(Types...) {  \
        static_assert(sizeof...(Types) == 0,                                                       \
                      "give a float as whole units and their decimals: lround(value * 10), 1");    \
        return LCD_OUT_OF_RANGE;                                                                   \
    }                                                                                              \
    }
#else
#define LCDRT_REFUSE_FLOATS(function)
#endif

#endif
