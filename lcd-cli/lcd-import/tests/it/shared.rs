//! The inits in the folder of reference files.

use std::path::PathBuf;
use std::{env, fs};

use lcd_import::read;

use crate::support::{assert_reads, line_of};

#[test]
#[ignore = "needs the reference files in LCD_SHARED"]
fn each_reference_source_is_read_as_its_trace_or_refused_at_its_line() {
    let folder = PathBuf::from(env::var_os("LCD_SHARED").unwrap()).join("inputs/c-inits");
    let (mut traces, mut refusals) = (0, 0);
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if !path.extension().is_some_and(|extension| extension == "c" || extension == "py") {
            continue;
        }
        println!("{}", path.display());
        let controller = path.file_name().unwrap().to_str().unwrap().split('-').nth(1).unwrap();
        let source = lcd_import::decode(&fs::read(&path).unwrap());
        if let Ok(trace) = fs::read_to_string(path.with_extension("trace")) {
            assert!(!lcd_import::is_source(&trace));
            assert_reads(controller, &source, &trace);
            traces += 1;
        } else {
            let why = fs::read_to_string(path.with_extension("why")).unwrap();
            let line = line_of(&source, &read(&source, controller).unwrap_err()[0]);
            assert!(why.starts_with(&format!("Line {line}:")), "line {line}, but: {why}");
            refusals += 1;
        }
    }
    assert!(traces >= 9 && refusals >= 2);
}
