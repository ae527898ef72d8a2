/* Runs an AVR image under simavr, and prints what it does, one event a line.
 *
 * usage: simulate MCU IMAGE UPDATE_ADDRESS I2C_ADDRESS MOST_CYCLES
 *
 * The benchmarks' bus gives lines in trace notation. All others start with `#`, and those of pins,
 * SPI, I2C and the serial port have their time in cycles first. */

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

/* As examples/avr/bench.h has them. */
enum { WIRE_SELECT = 0x3E, WIRE_BYTE = 0x4A, RESULT = 0x4B, WIRE_DELAY = 0xF0, WIRE_SIGNAL = 0xF4 };

/* A store here starts an SPI transfer. */
enum { SPI_DATA = 0x4E };

static avr_t *avr;
static unsigned long i2c_address;
static bool is_addressed;

static void on_wire(avr_t *unused, avr_io_addr_t address, uint8_t value, void *context) {
    const uint8_t *delay = &avr->data[WIRE_DELAY];
    (void)unused;
    (void)context;
    avr->data[address] = value;
    if (address == WIRE_BYTE) printf("%c %02X\n", avr->data[WIRE_SELECT] ? 'D' : 'C', value);
    if (address == WIRE_SIGNAL && value >> 4 < 2) printf("%c\n", "RP"[value >> 4]);
    if (address == WIRE_SIGNAL && value >> 4 >= 2)
        printf("%c %d\n", "RPNS"[value >> 4], value & 15);
    /* The compiler stores the lowest byte first. */
    if (address == WIRE_DELAY + 3) {
        printf("W %" PRIu32 "\n",
               delay[0] | delay[1] << 8 | delay[2] << 16 | (uint32_t)delay[3] << 24);
    }
}

/* `context` is the event's name. */
static void on_value(avr_irq_t *irq, uint32_t value, void *context) {
    (void)irq;
    printf("#%s %" PRIu64 " %" PRIu32 "\n", (const char *)context, avr->cycle, value & 0xFF);
}

static void on_spi_start(avr_t *unused, avr_io_addr_t address, uint8_t value, void *context) {
    (void)unused;
    (void)address;
    on_value(NULL, value, context);
}

/* A device that acknowledges its own address, and every byte after it. */
static void on_i2c(avr_irq_t *irq, uint32_t value, void *context) {
    avr_twi_msg_irq_t message = {.u.v = value};
    (void)context;
    if ((message.u.twi.msg & TWI_COND_STOP) && is_addressed) on_value(irq, 0, "i2c-stop");
    if (message.u.twi.msg & TWI_COND_STOP) is_addressed = false;
    if (message.u.twi.msg & TWI_COND_START) is_addressed = message.u.twi.addr == i2c_address << 1;
    if (!is_addressed) return;
    if (message.u.twi.msg & TWI_COND_WRITE) on_value(irq, message.u.twi.data, "i2c");
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                  avr_twi_irq_msg(TWI_COND_ACK, message.u.twi.addr, 1));
}

static void watch(uint32_t unit, int signal, avr_irq_notify_t notify, char *name) {
    avr_irq_register_notify(avr_io_getirq(avr, unit, signal), notify, name);
}

static void connect(void) {
    const avr_io_addr_t wires[] = {WIRE_BYTE, WIRE_DELAY + 3, WIRE_SIGNAL};
    uint32_t quiet = 0;
    for (size_t index = 0; index < sizeof wires / sizeof *wires; index++) {
        avr_register_io_write(avr, wires[index], on_wire, NULL);
    }
    watch(AVR_IOCTL_IOPORT_GETIRQ('B'), IOPORT_IRQ_REG_PORT, on_value, "port-b");
    watch(AVR_IOCTL_IOPORT_GETIRQ('C'), IOPORT_IRQ_REG_PORT, on_value, "port-c");
    watch(AVR_IOCTL_IOPORT_GETIRQ('D'), IOPORT_IRQ_REG_PORT, on_value, "port-d");
    avr_register_io_write(avr, SPI_DATA, on_spi_start, "spi-start");
    watch(AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT, on_value, "spi");
    watch(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT, on_value, "serial");
    watch(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT, on_i2c, NULL);
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &quiet);
}

static void say_nothing(avr_t *unused, int level, const char *format, va_list arguments) {
    (void)unused;
    if (level == LOG_ERROR) (void)vfprintf(stderr, format, arguments);
}

int main(int count, char **arguments) {
    static elf_firmware_t image;
    avr_global_logger_set(say_nothing);
    if (count != 6 || elf_read_firmware(arguments[2], &image) != 0) return 2;
    unsigned long update = strtoul(arguments[3], NULL, 10),
                  most_cycles = strtoul(arguments[5], NULL, 10);
    i2c_address = strtoul(arguments[4], NULL, 10);
    avr = avr_make_mcu_by_name(arguments[1]);
    if (avr == NULL) return 2;
    avr_init(avr);
    avr->frequency = image.frequency = 16000000;
    avr_load_firmware(avr, &image);
    connect();

    /* The stack pointer inside the update that is running, or 0. */
    unsigned inside = 0, lowest = avr->ramend;
    avr_cycle_count_t entered = 0;
    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && avr->cycle < most_cycles) {
        unsigned stack = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        /* The high byte is written first, so the pointer is whole only after a store of the low
         * one. */
        bool is_whole = avr->flash[avr->pc] != 0xCD && avr->flash[avr->pc + 2] != 0xCD;
        if (is_whole && stack < lowest) lowest = stack;
        if (is_whole && inside != 0 && stack > inside) {
            printf("#update %" PRIu64 "\n", avr->cycle - entered);
            inside = 0;
        }
        if (inside == 0 && update != 0 && avr->pc == update) {
            printf("M update\n");
            inside = stack;
            entered = avr->cycle;
        }
        state = avr_run(avr);
    }
    printf("#cycles %" PRIu64 "\n#stack %u\n", avr->cycle, avr->ramend - lowest);
    if (state == cpu_Done) printf("#result %d\n", avr->data[RESULT]);
    return state == cpu_Crashed;
}
