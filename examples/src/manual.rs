//! The Rust of the README and the manual as doctests, which `manual/doctests.rs` writes.

include!(concat!(env!("OUT_DIR"), "/manual.rs"));
