//! The nRF51's GPIO registers.

const GPIO: usize = 0x5000_0500;

/// Offsets from [`GPIO`].
#[derive(Clone, Copy)]
pub(crate) enum Register {
    #[cfg(not(feature = "report"))]
    Out = 0x04,
    Set = 0x08,
    Clear = 0x0C,
    /// Really DIRSET. A store to it stands for a delay, and takes no time.
    Delay = 0x18,
}

#[inline(always)]
pub(crate) fn store(register: Register, value: u32) {
    // SAFETY: each is a register of the GPIO block, and takes any value.
    unsafe { ((GPIO + register as usize) as *mut u32).write_volatile(value) }
}
