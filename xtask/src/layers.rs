//! Holds the source to the layers that `ARCHITECTURE.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

use crate::shell::root;

/// The crates that a build script compiles to read a manifest.
const COMPILER: [&str; 5] = [
    "lcd-assets",
    "lcd-assets/lcd-input",
    "lcd-assets/lcd-picture",
    "lcd-assets/lcd-target",
    "lcd-assets/lcd-typeset",
];

/// For each top-level module of a crate, the others that it names.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let entries = entries.filter(|path| !path.ends_with("target"));
    entries.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

/// The Rust files under `folder`, by their paths from it, without their tests.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let mut sources = Vec::new();
    for path in files_in(folder) {
        let name = path.strip_prefix(folder).unwrap().to_owned();
        let is_test =
            ["tests", "doc_tables"].iter().any(|word| name.to_string_lossy().contains(word));
        if name.extension().is_some_and(|extension| extension == "rs") && !is_test {
            let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
            sources
                .push((name, text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()));
        }
    }
    sources
}

/// The tokens as words, with the brackets of each group among them.
fn words(tokens: TokenStream) -> Vec<String> {
    let flatten = |token| match token {
        TokenTree::Group(group) => {
            [vec!["{".into()], words(group.stream()), vec!["}".into()]].concat()
        }
        other => vec![other.to_string()],
    };
    tokens.into_iter().flat_map(flatten).collect()
}

/// The first name of each path in the use tree or path that `words` start with.
fn first_names(words: &[String]) -> Vec<&String> {
    if words[0] != "{" {
        return vec![&words[0]];
    }
    let (mut names, mut depth) = (Vec::new(), 0);
    for pair in words.windows(2) {
        depth += i32::from(pair[0] == "{") - i32::from(pair[0] == "}");
        match (depth, pair[0].as_str()) {
            (0, _) => break,
            (1, "{" | ",") => names.push(&pair[1]),
            _ => {}
        }
    }
    names
}

/// The names at the crate's root that a file reaches. It lies `depth` modules below the root.
fn names_from_root(text: &str, depth: usize) -> Vec<String> {
    let words = words(text.parse().unwrap());
    let by_super = ["super", ":", ":"].repeat(depth);
    let mut names = Vec::new();
    for start in 0..words.len() {
        for prefix in [&["crate", ":", ":"][..], &by_super] {
            let rest = words.get(start + prefix.len()..).unwrap_or_default();
            if !rest.is_empty() && words[start..start + prefix.len()] == *prefix {
                names.extend(first_names(rest).into_iter().cloned());
            }
        }
    }
    names
}

/// A name that the root re-exports stands for the module that it comes from.
fn imports(sources: &[(PathBuf, String)]) -> Imports {
    let module_of =
        |path: &Path| path.with_extension("").iter().next().unwrap().display().to_string();
    let is_root = |path: &Path| path == Path::new("lib.rs") || path == Path::new("main.rs");
    let inner = || sources.iter().filter(|(path, _)| !is_root(path));
    let modules: BTreeSet<_> = inner().map(|(path, _)| module_of(path)).collect();

    let mut owners: BTreeMap<_, _> = modules.iter().map(|name| (name.clone(), name)).collect();
    for (_, text) in sources.iter().filter(|(path, _)| is_root(path)) {
        let words = words(text.parse().unwrap());
        for statement in words.split(|word| word == ";") {
            let path = statement.iter().skip_while(|word| *word != "use");
            let Some(owner) = path.clone().find_map(|word| modules.get(word)) else { continue };
            path.for_each(|name| _ = owners.entry(name.clone()).or_insert(owner));
        }
    }

    let mut imports = Imports::new();
    for (path, text) in inner() {
        let (module, depth) =
            (module_of(path), path.iter().count() - usize::from(path.ends_with("mod.rs")));
        let named =
            names_from_root(text, depth).into_iter().filter_map(|name| owners.get(&name).copied());
        let others: Vec<_> = named.filter(|&other| *other != module).cloned().collect();
        imports.entry(module).or_default().extend(others);
    }
    imports
}

/// What is left after taking away, again and again, the modules that import none of the rest.
fn tangle(mut imports: Imports) -> Imports {
    loop {
        let left: BTreeSet<_> = imports.keys().cloned().collect();
        imports.retain(|_, imported| !imported.is_disjoint(&left));
        if imports.len() == left.len() {
            return imports;
        }
    }
}

#[test]
fn a_cycle_is_found_through_groups_re_exports_and_super() {
    let file = |name: &str, text: &str| (PathBuf::from(name), text.to_owned());
    let mut sources = vec![
        file("lib.rs", "pub use crate::a::{A, Z};"),
        file("a.rs", "use crate::{c::{x, y}, b::B};"),
        file("b/inner.rs", "use super::super::c::C;"),
        file("c/mod.rs", "// crate::A"),
    ];
    assert_eq!(tangle(imports(&sources)), Imports::new());
    sources[0].1 += " mod c;";
    sources[3].1 = "fn f(_: crate::Z) {}".into();
    assert_eq!(tangle(imports(&sources)).len(), 3);
    sources[1].1 = "use crate::b::B;".into();
    assert_eq!(tangle(imports(&sources)).len(), 3);
}

#[test]
fn no_crate_has_an_import_cycle() {
    let manifests = files_in(&root()).into_iter().filter(|path| path.ends_with("Cargo.toml"));
    let folders: Vec<_> =
        manifests.map(|path| path.with_file_name("src")).filter(|src| src.is_dir()).collect();
    assert!(folders.len() > COMPILER.len());
    for folder in folders {
        assert_eq!(tangle(imports(&sources(&folder))), Imports::new(), "in {}", folder.display());
    }
}

#[test]
fn a_stage_imports_no_stage_that_it_must_not_know() {
    let imports = imports(&sources(&root().join("lcd-assets/src")));
    for (stage, unknown) in [
        ("manifest", &["ir", "native", "lower", "backend", "replay"][..]),
        ("lower", &["backend"]),
        ("ir", &["manifest", "lower", "backend", "replay"]),
        ("backend", &["manifest", "lower", "replay"]),
        ("replay", &["manifest", "lower", "backend"]),
    ] {
        assert!(
            unknown.iter().all(|&other| !imports[stage].contains(other)),
            "{stage}: {:?}",
            imports[stage]
        );
    }
}

/// The files of the compiler, and of the library behind the command, that hold any of `phrases`.
fn files_with(phrases: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for folder in COMPILER.into_iter().chain(["lcd-cli/lcd-tools"]) {
        for (path, text) in sources(&root().join(folder).join("src")) {
            let mut code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            if code.any(|line| phrases.iter().any(|phrase| line.contains(phrase))) {
                found.push(format!("{folder}/src/{}", path.display()).replace('\\', "/"));
            }
        }
    }
    found.sort();
    found
}

#[test]
fn only_the_disk_and_the_build_script_touch_the_file_system() {
    let calls =
        ["fs::", "read_dir(", ".exists()", ".is_file()", ".is_dir()", "canonicalize(", "stdin()"];
    let expected = ["lcd-assets/lcd-input/src/files/disk.rs", "lcd-assets/src/api/build_script.rs"];
    assert_eq!(files_with(&calls), expected);
}

#[test]
fn only_a_back_end_writes_source() {
    let writers = files_with(&["::lcd_runtime", "#[allow(dead_code)]\\n", "#define {"]);
    assert!(!writers.is_empty());
    assert!(writers.iter().all(|file| file.starts_with("lcd-assets/src/backend/")), "{writers:?}");
}

#[test]
fn nothing_after_the_manifest_knows_toml() {
    let readers = files_with(&["Table<", "ValueKind", "FromValue"]);
    let in_stages: Vec<_> =
        readers.iter().filter(|file| file.starts_with("lcd-assets/src/")).collect();
    assert!(!in_stages.is_empty());
    assert!(in_stages.iter().all(|file| file.contains("/manifest/")), "{in_stages:?}");
}
