//! Text art.

use super::{NEGATIVE, Setup, assert_says, dots};
use crate::bitmap::Bitmap;

#[test]
fn art_may_be_laid_out_and_marked_in_many_ways() {
    let setup = Setup::new().on(NEGATIVE);
    for art in [
        "['.#.', '.##']",
        "[' # ', ' ##']",
        "['010', '011']",
        "['·█·', '_X*']",
        "'''\n.#.\n.##\n'''",
        "'''\n # \n ##'''",
        "'''\n\n    .#.  \n    .##\n\n'''",
        "'''\n\t.#.\n\t.##\n\t'''",
        "'''\n   # \n   ##\n  '''",
        r#"".#.\n.##""#,
    ] {
        assert_eq!(setup.picture(&format!("art = {art}")), dots(&[".#.", ".##"]), "{art}");
    }
}

#[test]
fn art_takes_the_options_of_a_file() {
    let picture = Setup::new().picture("art = '##'\ninvert = true\nsize = [4, 1]\nfit = 'contain'");
    assert_eq!(picture, dots(&["#..#"]));
}

#[test]
fn mistakes_in_art_are_pointed_at() {
    let error = |art| Setup::new().error(&format!("art = {art}"));
    assert_says(&error("'''\n#.\n#..\n###\n'''"), &["lcd.toml:2:1", "row 1 has 2 dots, not 3"]);
    assert_says(&error("['#.', '#?']"), &["lcd.toml:1:16", "'?' is not a dot"]);
    assert_says(&error("'''\n\n'''"), &["no dots"]);
    assert_says(&error("[]"), &["no dots"]);
    assert_says(&error("7"), &["rows of `#` and `.`"]);
}

#[test]
fn random_art_reads_back_and_random_text_never_panics() {
    let (setup, mut random) = (Setup::new(), fastrand::Rng::with_seed(2));
    for _ in 0..200 {
        let picture =
            Bitmap::from_fn(random.usize(1..20), random.usize(1..20), |_, _| random.bool());
        let indentation = format!("\n{}", " ".repeat(random.usize(..5)));
        let rows = format!("{picture:?}\n").replace('\n', &indentation);
        assert_eq!(setup.picture(&format!("art = '''{rows}'''")), picture);
    }
    let marks: Vec<_> = "##..  \t\n\n█·é".chars().collect();
    let accepted = (0..1000).filter(|_| {
        let text: String = (0..random.usize(..10)).filter_map(|_| random.choice(&marks)).collect();
        setup.try_picture(&format!("art = '''{text}'''")).is_ok()
    });
    assert!((100..900).contains(&accepted.count()));
}
