//! What a bus needs to know about a module, as constant data.

use crate::Select;

/// Defines a `const` setter and getter for each field named.
///
/// Fields stay private, so that a later release can add one without breaking generated source.
macro_rules! figures {
    ($($(#[$doc:meta])+ $field:ident, $setter:ident: $type:ty;)+) => {$(
        #[doc(hidden)]
        #[must_use]
        pub const fn $setter(mut self, value: $type) -> Self {
            self.$field = value;
            self
        }

        $(#[$doc])+
        #[inline(always)]
        pub const fn $field(&self) -> $type {
            self.$field
        }
    )+};
}

/// The voltage on a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    /// Near ground.
    Low,
    /// Near the supply.
    High,
}

impl core::ops::Not for Level {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        match self {
            Self::Low => Self::High,
            Self::High => Self::Low,
        }
    }
}

/// The timing of one cycle on a parallel bus, in nanoseconds. Zero means no requirement.
///
/// The strobe is E on a 6800 bus, and /WR or /RD on an 8080 bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Timing {
    cycle_ns: u32,
    strobe_ns: u32,
    strobe_gap_ns: u32,
    select_setup_ns: u32,
    select_hold_ns: u32,
    data_setup_ns: u32,
    data_hold_ns: u32,
    read_access_ns: u32,
    read_release_ns: u32,
}

impl Timing {
    #[doc(hidden)]
    pub const fn new() -> Self {
        Self {
            cycle_ns: 0,
            strobe_ns: 0,
            strobe_gap_ns: 0,
            select_setup_ns: 0,
            select_hold_ns: 0,
            data_setup_ns: 0,
            data_hold_ns: 0,
            read_access_ns: 0,
            read_release_ns: 0,
        }
    }

    figures! {
        /// The least time from the start of one strobe to the start of the next.
        cycle_ns, with_cycle_ns: u32;
        /// The least time for which the strobe is active.
        strobe_ns, with_strobe_ns: u32;
        /// The least time for which the strobe is idle.
        strobe_gap_ns, with_strobe_gap_ns: u32;
        /// How long the select, R/W and chip-select lines are steady before the strobe starts.
        select_setup_ns, with_select_setup_ns: u32;
        /// How long those lines stay steady after the strobe ends.
        select_hold_ns, with_select_hold_ns: u32;
        /// How long written data is steady before the strobe ends.
        data_setup_ns, with_data_setup_ns: u32;
        /// How long written data stays steady after the strobe ends.
        data_hold_ns, with_data_hold_ns: u32;
        /// The longest time from the start of a read strobe until the data is valid.
        read_access_ns, with_read_access_ns: u32;
        /// The longest time for which the controller drives the data lines after a read.
        read_release_ns, with_read_release_ns: u32;
    }
}

/// How to tell from the status byte that the controller is ready.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Status {
    select: Select,
    mask: u8,
    ready: u8,
    delay_ns: u32,
    auto_modes: Option<AutoModes>,
}

impl Status {
    /// The status is read with the select line as for `select`; ready is `status & mask == ready`.
    pub const fn new(select: Select, mask: u8, ready: u8) -> Self {
        Self { select, mask, ready, delay_ns: 0, auto_modes: None }
    }

    figures! {
        /// Where the select line stands during the read.
        select, with_select: Select;
        /// The bits that tell.
        mask, with_mask: u8;
        /// Their value when the controller is ready.
        ready, with_ready: u8;
        /// How long after a write the status may first be read.
        delay_ns, with_delay_ns: u32;
        /// Modes in which other bits tell.
        auto_modes, with_auto_modes: Option<AutoModes>;
    }
}

/// Streaming modes in which ready means that all the bits of another mask are set.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AutoModes {
    /// The command that starts streamed writes, and the mask from then on.
    pub write: (u8, u8),
    /// The command that starts streamed reads, and the mask from then on.
    pub read: (u8, u8),
    /// The command that ends either.
    pub end: u8,
}

impl AutoModes {
    pub const fn new(write: (u8, u8), read: (u8, u8), end: u8) -> Self {
        Self { write, read, end }
    }
}

/// A longer wait for the data bytes that follow certain commands.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SlowData {
    /// The lowest and the highest such command.
    pub commands: (u8, u8),
    /// The worst-case busy time after each data byte.
    pub wait_ns: u32,
}

impl SlowData {
    pub const fn new(commands: (u8, u8), wait_ns: u32) -> Self {
        Self { commands, wait_ns }
    }
}

/// Which lines tell a module's chips apart.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ChipLines {
    /// Each chip has a chip select, active at this level.
    Selects(Level),
    /// Each chip has an enable line, and there is no chip select.
    Enables,
}

/// The electrical side of a module: timing, polarity, busy times and status protocol.
///
/// The compiler makes one from the module definition, and the generated `Panel` hands it to the
/// buses. It is constant, so a bus keeps only the code that its module needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Interface {
    timing: Timing,
    command_level: Level,
    reset_pulse_ns: u32,
    command_wait_ns: u32,
    data_wait_ns: u32,
    longest_wait_ns: u32,
    slow_data: Option<SlowData>,
    status: Option<Status>,
    chips: u8,
    chip_lines: ChipLines,
    spi_clock_hz: u32,
    i2c_clock_hz: u32,
    /// Worked out in advance, because a Cortex-M0 cannot divide.
    i2c_byte_ns: u32,
    command_prefix: u8,
    data_prefix: u8,
}

impl Default for Interface {
    fn default() -> Self {
        Self::new()
    }
}

impl Interface {
    /// One chip that is never busy, with commands sent at the low level and no reset pin.
    #[doc(hidden)]
    pub const fn new() -> Self {
        Self {
            timing: Timing::new(),
            command_level: Level::Low,
            reset_pulse_ns: 0,
            command_wait_ns: 0,
            data_wait_ns: 0,
            longest_wait_ns: 0,
            slow_data: None,
            status: None,
            chips: 1,
            chip_lines: ChipLines::Selects(Level::Low),
            spi_clock_hz: 1_000_000,
            i2c_clock_hz: 100_000,
            i2c_byte_ns: 90_000,
            command_prefix: 0,
            data_prefix: 0,
        }
    }

    figures! {
        /// The timing of the parallel buses.
        timing, with_timing: Timing;
        /// The select line's level for a command. Data is sent at the other level.
        command_level, with_command_level: Level;
        /// The shortest pulse on the reset pin, or zero if the module has no such pin.
        reset_pulse_ns, with_reset_pulse_ns: u32;
        /// The worst-case busy time after an ordinary command byte.
        command_wait_ns, with_command_wait_ns: u32;
        /// The worst-case busy time after a data byte.
        data_wait_ns, with_data_wait_ns: u32;
        /// The worst-case busy time of the slowest command: a poll's cost on a bus that cannot read.
        longest_wait_ns, with_longest_wait_ns: u32;
        #[doc(hidden)]
        slow_data, with_slow_data: Option<SlowData>;
        #[doc(hidden)]
        status, with_status: Option<Status>;
        /// The number of controller chips.
        chips, with_chips: u8;
        #[doc(hidden)]
        chip_lines, with_chip_lines: ChipLines;
        /// The fastest serial clock that the module takes.
        spi_clock_hz, with_spi_clock_hz: u32;
        /// The byte that goes before commands on a bus with no select line.
        command_prefix, with_command_prefix: u8;
        /// The byte that goes before data on a bus with no select line.
        data_prefix, with_data_prefix: u8;
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn with_i2c_clock_hz(mut self, hertz: u32) -> Self {
        self.i2c_clock_hz = hertz;
        // Eight bits and the acknowledge, rounded down so that no wait comes out short.
        self.i2c_byte_ns = match 1_000_000_000_u32.checked_div(hertz) {
            Some(period) => period.saturating_mul(9),
            None => 0,
        };
        self
    }

    /// The fastest I2C clock that the module takes.
    #[inline(always)]
    pub const fn i2c_clock_hz(&self) -> u32 {
        self.i2c_clock_hz
    }

    /// The least time that one byte takes on the I2C bus.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn i2c_byte_ns(&self) -> u32 {
        self.i2c_byte_ns
    }

    /// The select line's level for `select`.
    #[inline(always)]
    pub fn level(&self, select: Select) -> Level {
        match select {
            Select::Command => self.command_level,
            Select::Data => !self.command_level,
        }
    }

    /// The byte that announces `select` on a bus with no select line.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn prefix(&self, select: Select) -> u8 {
        match select {
            Select::Command => self.command_prefix,
            Select::Data => self.data_prefix,
        }
    }

    /// The worst-case busy time after a byte; `command` is the latest command byte.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn wait_after_ns(&self, select: Select, command: u8) -> u32 {
        match (select, self.slow_data) {
            (Select::Command, _) => self.command_wait_ns,
            (Select::Data, Some(SlowData { commands: (first, last), wait_ns }))
                if first <= command && command <= last =>
            {
                wait_ns
            }
            (Select::Data, _) => self.data_wait_ns,
        }
    }
}
