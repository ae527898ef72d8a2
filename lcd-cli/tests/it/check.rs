use crate::support::*;

/// The flash bytes and bus writes in the row of `name`.
fn figures(table: &str, name: &str) -> [usize; 2] {
    let row = table.lines().find(|row| row.starts_with(&format!("{name} "))).unwrap();
    let mut numbers = row.split_whitespace().filter_map(|word| word.parse().ok());
    [(); 2].map(|()| numbers.next().unwrap())
}

fn writes_after_init(trace: &str) -> usize {
    let lines = trace.split_once("M init\n").unwrap().1.lines();
    lines.filter(|line| line.starts_with(['C', 'D'])).map(|line| line.len() / 3).sum()
}

#[test]
fn a_state_that_its_screen_needs_has_its_ram_listed_and_is_in_the_total() {
    let project = |height: u8| {
        let canvas = format!("{{ canvas = 'pad', at = [0, 0], size = [40, {height}] }}");
        Folder::project(&format!("module = '{ST7565}'\nscreens.home.items = [{canvas}]"))
    };
    let [low, high] = [8, 24].map(|height| project(height).ok("check").text().to_owned());
    let state = |table: &str| figures(table.split_once("state of  RAM bytes").unwrap().1, "home");
    let ([ram, flash], [more_ram, _]) = (state(&low), state(&high));
    assert_eq!(more_ram - ram, 40 * 16 / 8);
    assert_eq!(figures(&low, "total")[0], figures(&low, "init")[0] + flash);
    assert_has(project(8).ok("build").text(), &[&format!("bytes: [u8; {ram}]")]);
}

#[test]
fn costs_agree_with_the_files_and_the_trace() {
    let folder = Folder::project(INSTRUMENT);
    let table = folder.ok("check lcd.toml");
    folder.ok("build --format bin -o out");
    for name in ["logo", "boot", "home"] {
        let trace = folder.ok(&format!("trace lcd.toml --constants {name}"));
        let flash = folder.read(&format!("out/{name}.bin")).len();
        assert_eq!(figures(table.text(), name), [flash, writes_after_init(trace.text())]);
    }
}

#[test]
fn the_total_counts_equal_tables_once() {
    let twins = "images.one.source = 'ell.pbm'\nimages.two.source = 'ell.pbm'";
    let table = Folder::project(&format!("module = '{ST7565}'\n{twins}")).ok("check");
    let [init, one, two, total] =
        ["init", "one", "two", "total"].map(|name| figures(table.text(), name)[0]);
    assert_eq!((one, total), (two, init + one));
}

#[test]
fn one_run_reports_every_mistake_with_its_line() {
    let manifest = format!("module = '{ST7565}'\nimages.a.source = 'no.png'\noptimise = 'size'");
    assert_has(&Folder::project(&manifest).fails(1, "check"), &["lcd.toml:2", "lcd.toml:3"]);
}

#[test]
fn a_trace_fails_on_an_error_and_passes_with_a_warning() {
    let folder = Folder::project(&format!("module = '{ST7565}'"));
    let init = folder.ok("trace").text().replace("M init\n", "");
    let check = format!("check init.trace --module {ST7565}");
    folder.write("init.trace", as_windows_saves(&init));
    assert_eq!(folder.ok(&check).stderr, "");

    folder.write("init.trace", format!("{init}C 0xAE,\n"));
    assert_has(&folder.ok(&check).stderr, &["warning["]);

    folder.write("init.trace", format!("{init}C 81 40\n"));
    let line = format!("init.trace:{}:", init.lines().count() + 1);
    assert_has(&folder.fails(1, &check), &["error[", &line]);
}

#[test]
fn images_and_fonts_that_only_feed_screens_are_in_no_total() {
    let manifest = "module = 'st7565-128x64'
        images.logo.art = ['#.#']
        images.icon.art = ['.#.']
        images.both = { art = ['##.'], at = [8, 8] }
        images.alone.art = ['..#']
        fonts.label.source = 'builtin:6x10'
        fonts.digits = { source = 'builtin:10x20', chars = '0123456789' }
        fonts.free = { source = 'builtin:5x8', chars = 'abc' }
        screens.home.items = [
          { image = 'logo' },
          { image = 'both', at = [9, 0] },
          { choice = 'state', images = ['icon', ''], at = [20, 0] },
          { text = 'A', font = 'label', at = [0, 20] },
          { text = 'B', font = 'free', at = [20, 20] },
          { field = 'count', font = 'digits', length = 2, at = [0, 50] },
        ]";
    let run = Folder::project(manifest).ok("check");
    let table = run.text();
    let flash = |name: &str| figures(table, name)[0];
    let linked = ["init", "both", "alone", "home", "state", "count", "free"];
    let total: usize = linked.into_iter().map(flash).sum();
    assert_eq!(flash("total"), total, "{table}");
    assert_eq!(table.matches("not in the total: screens hold").count(), 4, "{table}");
    assert_eq!(table.matches("not in the total: constants can draw").count(), 1, "{table}");

    let folder = Folder::project(&format!("flash_budget = {total}\n{manifest}"));
    assert!(folder.ok("check").text().contains(&format!("the budget is {total} bytes")));
}
