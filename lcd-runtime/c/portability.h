/* All that differs between compilers, and how constants are kept in flash. */

#ifndef LCDRT_PORTABILITY_H
#define LCDRT_PORTABILITY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
/* A project needs only some of the runtime's functions, and the compiler drops the rest. */
#define LCDRT_LOCAL static __attribute__((unused))
#define LCDRT_CONSTANT static const __attribute__((unused))
/* These two stand only where a measurement on the AVR asked for them. */
#define LCDRT_INLINE static inline __attribute__((always_inline, unused))
#define LCDRT_APART static __attribute__((noinline, unused))
/* False only if the optimiser sees that no function which sets this variable is linked, as it can
 * with link-time optimisation. The variable is not read at run time. */
#define LCDRT_MAY_BE_SET(variable) (!__builtin_constant_p(variable) || (variable))
#else
#define LCDRT_MAY_BE_SET(variable) true
#define LCDRT_LOCAL static
#define LCDRT_CONSTANT static const
#define LCDRT_INLINE static
#define LCDRT_APART static
#endif

/* Goes before the definition of a function that C calls. */
#if defined(__cplusplus)
#define LCDRT_EXPORT extern "C"
#else
#define LCDRT_EXPORT
#endif

/* Follows the parameters of a function that is called through a pointer. */
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390) || defined(__SDCC_hc08) || defined(__SDCC_s08)
#define LCDRT_CALLED_BACK __reentrant
#else
#define LCDRT_CALLED_BACK
#endif

/* In place of a table that a display lacks. sdcc warns of a choice between one and a cast null. */
#if defined(__SDCC)
#define LCDRT_NONE(element) 0
#else
#define LCDRT_NONE(element) (const element *)NULL
#endif

#if !defined(__AVR__)

/* Follows the name of a constant. */
#define LCDRT_FLASH
/* The value of such a constant's member or element: a pointer, or a number of 8 or 16 bits. */
#define LCDRT_READ(constant) (constant)
/* The byte of such a constant at `*at`, which is moved past it. */
#define lcdrt_take(at) (*(*(at))++)
#define LCDRT_SMALL_ENUM

/* Says that a function reads many members through this pointer. */
#define LCDRT_MUCH_USED(pointer) (void)0

/* The two bytes of such a constant at `at`, low first. */
LCDRT_INLINE uint16_t lcdrt_word_at(const uint8_t *at) {
    return (uint16_t)((unsigned)at[1] << 8 | at[0]);
}

#else

#include <avr/pgmspace.h>

#if defined(__AVR_HAVE_ELPM__)
/* Pointers reach only the first 64 KiB. The linker puts sections of this name before all others. */
#define LCDRT_QUOTED(text) #text
#define LCDRT_SECTION(line) ".progmem.gcc_lcd." LCDRT_QUOTED(line)
#define LCDRT_FLASH __attribute__((section(LCDRT_SECTION(__LINE__))))
#else
#define LCDRT_FLASH PROGMEM
#endif

#if defined(__AVR_HAVE_LPMX__)

/* Unlike pgm_read_byte, these step a pointer for free, and can be optimised away. */
LCDRT_INLINE uint8_t lcdrt_take(const uint8_t **at) {
    uint8_t byte;
    __asm__("lpm %0, Z+" : "=&r"(byte), "+z"(*at));
    return byte;
}

LCDRT_INLINE uint16_t lcdrt_read(const void *constant, size_t size) {
    uint8_t byte;
    uint16_t word;
    if (size == 1) {
        __asm__("lpm %0, Z" : "=r"(byte) : "z"(constant));
        return byte;
    }
    __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(word), "+z"(constant));
    return word;
}

#else

#define lcdrt_take(at) pgm_read_byte((*(at))++)
#define lcdrt_read(constant, size) ((size) == 1 ? pgm_read_byte(constant) : pgm_read_word(constant))

#endif

#define lcdrt_word_at(at) ((uint16_t)lcdrt_read(at, 2))
/* Only two of the three pointer registers can add an offset, and the compiler often takes the
 * third. */
#define LCDRT_MUCH_USED(pointer) __asm__("" : "+b"(pointer))

/* A constant that the optimiser already knows is not read at all. */
#define LCDRT_READ(constant)                                                                       \
    (__builtin_constant_p((constant) != 0)                                                         \
         ? (constant)                                                                              \
         : (__typeof__(constant))lcdrt_read(&(constant), sizeof(constant)))
#define LCDRT_SMALL_ENUM __attribute__((packed))

#endif

#define LCDRT_MIN(one, other) ((one) < (other) ? (one) : (other))
#define LCDRT_MAX(one, other) ((one) > (other) ? (one) : (other))

#endif
