//! The `--format` of a command, or the one that its output file implies.

use std::path::Path;

use clap::ValueEnum;

use crate::failure::{Failure, Outcome};

/// The format that `--format` names, or else the extension of `-o`. `None` if neither says.
///
/// An extension names a format by its name or by one of its aliases.
pub fn format_of<F: ValueEnum>(flag: Option<F>, output: Option<&Path>) -> Outcome<Option<F>> {
    let (None, Some(extension)) = (&flag, output.and_then(Path::extension)) else {
        return Ok(flag);
    };
    let extension = extension.to_string_lossy();
    F::from_str(&extension, true).map(Some).map_err(|_| {
        let formats = format_names::<F>();
        Failure::Usage(format!(
            "no format ends in `.{extension}`; name one with --format: {formats}"
        ))
    })
}

pub fn format_names<F: ValueEnum>() -> String {
    let values = F::value_variants().iter().filter_map(F::to_possible_value);
    values.map(|value| value.get_name().to_owned()).collect::<Vec<_>>().join(", ")
}
