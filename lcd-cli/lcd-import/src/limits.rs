//! Bounds on time, memory and stack, whatever the input.

#![allow(unexpected_cfgs)] // `cargo fuzz` sets `fuzzing`.

/// The longest text that [`read`](crate::read) takes, in bytes: 4 MiB.
pub const MAX_TEXT_LEN: usize = 4 << 20;
/// Tokens that macros may copy, in all.
pub const MAX_EXPANDED_TOKENS: usize = 1_000_000;
/// The nesting of macros, of statements and of expressions.
pub const MAX_NESTING: usize = 64;
/// The nesting of calls, statements and expressions together, while the source runs.
pub const MAX_RUN_DEPTH: usize = 128;
/// A fuzzer makes many endless loops, and should not spend its time in them.
pub const MAX_STEPS: usize = if cfg!(fuzzing) { 30_000 } else { 10_000_000 };
/// Elements of arrays, in all.
pub const MAX_CELLS: usize = 1_000_000;
pub const MAX_TRANSFERS: usize = 200_000;
pub const MAX_NAME_LEN: usize = 128;
pub const MAX_ERRORS: usize = 20;

/// The remedy for most limits.
pub const SHORTEN: &str = "copy the init, and what it uses, into a file of its own";
