//! The C back end and the C runtime. The tests that compile C are ignored, since they need more than Rust.

mod assets;
mod buses;
mod differential;
mod mistakes;
mod projects;
mod quiet;
mod sharing;
mod source;
mod states;
mod tools;
mod twin;
