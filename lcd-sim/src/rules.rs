//! The rules that apply to more than one family of controllers.

rules! {
    UNDEFINED_COMMAND: Error "undefined-command" "Neither the controller nor a relative has such a command, or it starts a factory test.";
    MISSING_OPERAND: Error "missing-operand" "A command lacks an operand, or has only half of an address.";
    OUT_OF_RANGE: Error "out-of-range" "An operand or chip mask is outside its range, or data goes to an address that the RAM lacks.";
    STRAY_DATA: Error "stray-data" "A run of data belongs to no command, as RAM data with no write command does.";
    WRONG_SELECT: Error "wrong-select" "A byte is sent with the select line at the wrong level.";
    SHORT_WAIT: Error "short-wait" "A wait after power-on, reset or a slow command is too short, with no poll.";
    BUSY: Error "busy" "A strobe reaches the pins while the controller is busy.";
    WRITE_ONLY_BUS: Error "write-only-bus" "A read or a poll is made on wiring that cannot read.";
    INVALID_READ: Error "invalid-read" "RAM is read with no dummy read, address or read command before it.";
    NO_RESET: Error "no-reset" "A controller that needs a reset gets none.";
    BUS_WIDTH: Error "bus-width" "The interface width that is set is not the wiring's.";
    NIBBLE_PAIRING: Error "nibble-pairing" "Data is sent while the nibbles are out of step, or half a byte is left over.";
    BEYOND_RAM: Error "beyond-ram" "A write or a displayed area lies beyond the module's RAM.";
    WRONG_GEOMETRY: Error "wrong-geometry" "The width, lines or scan that is set leaves part of the glass blank or scrambled.";
    UNSET_REGISTER: Error "unset-register" "A register that is in use, and undefined after reset, is never set.";
    NARROW_STRIDE: Error "narrow-stride" "A row of RAM is shorter than a row of the glass.";
    OVERLAPPING_AREAS: Error "overlapping-areas" "Text, graphics and user glyphs share RAM.";
    WRONG_PACKING: Error "wrong-packing" "A bitmap has more dots in a byte than the controller shows.";
    UNKNOWN_CHARACTER: Error "unknown-character" "A code on the glass is in neither the ROM nor the user glyphs.";
    GLYPH_NOT_LOADED: Error "glyph-not-loaded" "A user glyph is not loaded where the controller looks for it.";
    CHIP_NOT_INITIALISED: Error "chip-not-initialised" "One chip of a module with several gets no init.";
    TIGHT_WAIT: Warning "tight-wait" "A wait suits a typical chip, but not the datasheet's worst case.";
    UNWRITTEN_RAM: Warning "unwritten-ram" "The display shows RAM that was never written.";
    DISPLAY_OFF: Warning "display-off" "The init ends with the display off.";
    RESET_VALUE: Warning "reset-value" "The init relies on a reset value that is not confirmed.";
    UNLISTED_VALUE: Warning "unlisted-value" "A command or value is in use that the datasheet does not list, or that some chips lack.";
    WRONG_DUTY: Warning "wrong-duty" "The duty that is set is not the panel's.";
    IGNORED_COMMAND: Warning "ignored-command" "A command has no effect on this chip. Most are meant for a relative.";
    IGNORED_BITS: Warning "ignored-bits" "An operand has bits set that the chip ignores.";
    SPARE_DATA: Warning "spare-data" "A command gets a few bytes too many, or a clear runs past the end of a row or of the RAM.";
    NO_SUCH_ADDRESS: Warning "no-such-address" "The pointer or the cursor is moved to an address that does not exist.";
    UNUSED_COLUMNS: Warning "unused-columns" "Whole cells leave a few columns of the glass unused.";
}
