//! How a model declares its rules, reports a mistake and names a command.

/// Declares rules, and `RULES` as the list of them.
macro_rules! rules {
    ($($id:ident: $severity:ident $name:literal $summary:literal;)*) => {
        $(pub(crate) static $id: $crate::Rule =
            $crate::Rule { name: $name, severity: $crate::Severity::$severity, summary: $summary };)*
        pub(crate) static RULES: &[&$crate::Rule] = &[$(&$id),*];
    };
}

/// Reports a problem, its effect on the glass and a remedy, each a format string.
/// The current transfer is blamed, unless `at` gives another.
macro_rules! report {
    ($cx:expr, $rule:path, at $at:expr, $problem:literal, $effect:literal, $help:literal $(,)?) => {{
        let at = $at;
        $cx.log.add(&$rule, at, [format_args!($problem), format_args!($effect), format_args!($help)])
    }};
    ($cx:expr, $rule:path, $problem:literal, $effect:literal, $help:literal $(,)?) => {
        report!($cx, $rule, at Some($cx.transfer), $problem, $effect, $help)
    };
}

/// Names the command that the current transfer completes.
macro_rules! name {
    ($cx:expr, $($text:tt)*) => {
        if $cx.explaining() {
            $cx.name(format_args!($($text)*))
        }
    };
}
