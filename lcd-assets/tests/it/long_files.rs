//! Manifests and module files that are too long to be meant.

use crate::support::{assert_one_error, try_compile};

fn lines(count: usize, line: fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn each_limit_gives_one_error() {
    let module = "module = 'st7565-128x64'\n";
    let list = format!("{module}x = [{}]", "1,".repeat(1_000_000));
    assert_one_error(try_compile(&list), &["over 2000000 words, signs and lines"]);
    let screens = lines(10_001, |number| format!("[screens.s{number}]\n"));
    assert_one_error(try_compile(&format!("{module}{screens}")), &["more than 10000 entries"]);
    let keys = lines(1001, |number| format!("module.k{number} = 1\n"));
    assert_one_error(try_compile(&keys), &["more than 1000 keys"]);
}

#[test]
fn only_so_many_strings_are_checked_after_an_error() {
    let manifest = |first: &str, sound| {
        let sound = lines(sound, |number| format!("s{number} = 'a'\n"));
        format!("module = 'st7565-128x64'\n[strings]\nfirst = '{first}'\n{sound}z = '度'")
    };
    let blames_the_last = |text: String| try_compile(&text).unwrap_err().to_string().contains('度');
    assert!(blames_the_last(manifest("温", 9_998)));
    assert!(!blames_the_last(manifest("温", 9_999)));
    assert!(blames_the_last(manifest("a", 9_999)));
}
