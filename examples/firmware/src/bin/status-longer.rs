//! The status workload on a screen that has one more field, which is never set.
#![no_std]
#![no_main]

include!(concat!(env!("OUT_DIR"), "/status-longer.rs"));
include!("../status.rs");
