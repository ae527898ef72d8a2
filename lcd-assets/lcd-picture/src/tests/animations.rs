//! Frames and their delays.

use super::files::{self, Patch};
use super::{NEGATIVE, Setup, assert_says, dots};
use crate::bitmap::Bitmap;

fn patch(left: u16, row: &'static str, disposal: u8, delay_ms: u16) -> Patch {
    Patch { left, row, disposal, delay_ms }
}

/// One frame for each row.
fn rows(rows: &[&str]) -> Vec<Bitmap> {
    rows.iter().map(|row| dots(&[row])).collect()
}

pub fn all_disposals() -> [Patch; 6] {
    [
        patch(0, "####....", 1, 20),
        patch(2, ". ##", 3, 30),
        patch(0, " #", 2, 0),
        patch(0, "#", 3, 1000),
        patch(6, "##", 1, 10),
        patch(3, ".", 1, 50),
    ]
}

#[test]
fn partial_frames_and_disposals_come_out_as_in_a_browser() {
    let expected = rows(&["####....", "##.###..", "####....", "#.##....", "..##..##", "..#...##"]);
    for file in [files::gif(8, &all_disposals()), files::apng(8, &all_disposals())] {
        let setup = Setup::of(file);
        assert_eq!(setup.frames(""), (expected.clone(), vec![20, 30, 100, 1000, 10, 50]));
        assert_eq!(setup.picture(""), expected[0]);
    }
}

#[test]
fn an_animated_webp_is_put_together_too() {
    let patches = [patch(0, "####....", 1, 25), patch(2, ". ##", 2, 35), patch(6, "#", 1, 45)];
    let frames = Setup::of(files::animated_webp(8, &patches)).frames("");
    assert_eq!(frames, (rows(&["####....", "##.###..", "##....#."]), vec![25, 35, 45]));
}

#[test]
fn frames_are_stencils_all_or_none() {
    let white = files::gif(2, &[patch(0, "..", 2, 0), patch(0, " .", 2, 0)]);
    assert_eq!(Setup::of(white).frames("").0, rows(&["##", ".#"]));
    let both = files::gif(2, &[patch(0, "# ", 2, 0), patch(0, "#.", 2, 0)]);
    assert_eq!(Setup::of(both).on(NEGATIVE).frames("").0, rows(&["..", ".#"]));
}

#[test]
fn a_sheet_is_read_row_by_row_as_far_as_frames_says() {
    let setup = Setup::of(files::png(&["#..#", "##.."]));
    assert_eq!(setup.frames("frame_size = [2, 1]").0, rows(&["#.", ".#", "##", ".."]));
    let three = setup.frames("frame_size = '2x1'\nframes = 3\ndelay_ms = 40\nflip = 'h'");
    assert_eq!(three, (rows(&[".#", "#.", "##"]), vec![40; 3]));
    let error = |keys| setup.try_frames(keys).unwrap_err();
    assert_says(&error("frame_size = [3, 2]"), &["sheet is 4x2", "`frame_size = [2, 2]`"]);
    assert_says(&error("frame_size = [2, 1]\nframes = 5"), &["only 4 frames"]);
    assert_says(&error("frame_size = [2, 1]\ndelay_ms = [1, 2]"), &["2 delays for 4 frames"]);
}

#[test]
fn a_list_of_files_or_of_drawings_is_an_animation() {
    let setup = Setup::new().with("a", files::png(&["#."])).with("b", files::png(&[".#"]));
    let frames = setup.frames("source = ['a', 'b', 'a']\ndelay_ms = [5, 6, 7]");
    assert_eq!(frames, (rows(&["#.", ".#", "#."]), vec![5, 6, 7]));
    assert_eq!(setup.frames("art = [['#.'], ['.#']]"), (rows(&["#.", ".#"]), vec![100; 2]));
    assert_eq!(setup.frames("art = '#..#'\nframe_size = [2, 1]").0, rows(&["#.", ".#"]));
}

#[test]
fn every_bad_file_of_a_list_is_reported() {
    let setup = Setup::new().with("a", files::png(&["#."])).with("wide", files::png(&["#.."]));
    let error = |keys| setup.try_frames(keys).unwrap_err();
    assert_says(&error("source = ['one', 'a', 'two']"), &["one`", "two`"]);
    assert_says(&error("source = ['a', 'wide']"), &["this is 3x1", "the first is 2x1"]);
    assert_says(&error("source = []"), &["no frames"]);
    assert_eq!(setup.frames("source = ['a', 'wide']\nsize = [2, 1]").0.len(), 2);
}

#[test]
fn only_an_animation_that_never_shows_anything_warns() {
    let setup = Setup::new().with("blank", files::png(&[".."])).with("solid", files::png(&["##"]));
    assert_eq!(setup.try_frames("source = ['blank', 'solid', 'blank']").unwrap().1, "");
    assert_says(&setup.try_frames("source = ['blank', 'blank']").unwrap().1, &["blank-picture"]);
}

#[test]
fn a_gif_whose_screen_is_too_small_shows_its_whole_first_frame() {
    let mut gif = files::gif(4, &[patch(0, "#..#", 1, 0), patch(3, ".", 1, 0)]);
    gif[6..10].fill(0);
    assert_eq!(Setup::of(gif).frames("").0, rows(&["#..#", "#..."]));
}
