//! An instrument on each of five modules, and an oven. The drawing code is `no_std`, and takes any bus.

#[cfg(doctest)]
mod manual;
#[path = "../instruments/npc1602/mod.rs"]
pub mod npc1602;
#[path = "../oven/mod.rs"]
pub mod oven;
#[path = "../instruments/pe12864/mod.rs"]
pub mod pe12864;
#[path = "../instruments/pg24064_lc7981/mod.rs"]
pub mod pg24064_lc7981;
#[path = "../instruments/pg24064_t6963c/mod.rs"]
pub mod pg24064_t6963c;
#[path = "../instruments/pg320240/mod.rs"]
pub mod pg320240;
