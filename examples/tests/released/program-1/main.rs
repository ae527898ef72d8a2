//! A program that was written against release 0.1.0, and uses all that it documents.
//!
//! Every later release has to compile it as it is, and show what is stored in `glass/`.

// A later release may deprecate an item or warn of a manifest, and macros warn through this lint.
#![allow(deprecated)]

#[macro_use]
mod support;

mod bench;
mod buses;
mod characters;
mod compiler;
mod features;
mod fonts;
mod globs;
mod graphics;
mod keys;
mod macros;
mod own_parts;
mod runtime;
mod simulator;
mod traits;
