//! What a user sees from `cargo build`.

mod builds;
mod buses;
mod messages;
mod states;
mod user_crate;

use std::path::{Path, PathBuf};

/// Where `trybuild` builds. The other tests build there too, so the compiler is built once.
fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests").join("trybuild")
}
