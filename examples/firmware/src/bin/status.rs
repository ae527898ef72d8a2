//! Initialises a 128x64 ST7565, shows six numbers and two bars, and updates one of the numbers.
#![no_std]
#![no_main]

include!(concat!(env!("OUT_DIR"), "/status.rs"));
include!("../status.rs");
