//! A panic in someone else's decoder, fed with anyone's bytes, means that the file is damaged.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_DECODING: Cell<bool> = const { Cell::new(false) };
}

/// `None` if `decode` panics. The caller reports the file as damaged.
pub fn catch<T>(decode: impl FnOnce() -> T) -> Option<T> {
    let was_decoding = IS_DECODING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(decode));
    IS_DECODING.set(was_decoding);
    result.ok()
}

/// Keeps the messages of such panics off stderr, from now on. Other panics print as before.
///
/// This sets the panic hook, so it is only for a front end that is a process of its own: the
/// command and a build script. The library and the macros leave their host's hook alone.
pub fn silence() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_DECODING.get() {
                earlier(info);
            }
        }));
    });
}
