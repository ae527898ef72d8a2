//! The warning for a pixel-style font at a size that does not suit it.

use super::outline_files::*;
use super::outlines::pixel_shapes;
use super::{offered, open, warnings};

/// The font of 8 squares to the em, with squares of `side` units, and moved right by `shift`.
fn redrawn(side: f64, shift: i32) -> Vec<u8> {
    let mut shapes = pixel_shapes();
    let units = |eighths: i32| (f64::from(eighths) / 125.0 * side).round() as i32;
    for (x, y) in shapes.iter_mut().flat_map(|(_, _, contours)| contours).flatten() {
        (*x, *y) = (units(*x) + shift, units(*y));
    }
    file(&[truetype(&shapes)])
}

fn quiet_sizes(font: &[u8]) -> Vec<u32> {
    let is_quiet = |size: &u32| {
        warnings(&open(font, &format!("size = {size}\nhinting = 'none'")).unwrap()).is_empty()
    };
    (4..=40).filter(is_quiet).collect()
}

#[test]
fn a_size_off_the_grid_is_a_warning_whose_remedy_ends_it() {
    for tables in [truetype(&pixel_shapes()), opentype(&pixel_shapes())] {
        let font = file(&[tables]);
        for (size, remedy) in [(9, "size = 8"), (5, "size = 8"), (14, "size = 16")] {
            let off = open(&font, &format!("size = {size}")).unwrap();
            assert_eq!(warnings(&off), ["pixel-grid"]);
            assert!(off.warnings.to_string().contains("8, 16, 24"), "{}", off.warnings);
            assert_eq!(offered(&off.warnings), [remedy]);
            assert_eq!(warnings(&open(&font, remedy).unwrap()), [""; 0]);
        }
    }
}

#[test]
fn the_grid_is_found_however_it_lies_in_the_em() {
    assert_eq!(quiet_sizes(&redrawn(125.0, 0)), [8, 16, 24, 32, 40]);
    assert_eq!(quiet_sizes(&redrawn(125.0, 62)), [8, 16, 24, 32, 40]);
    assert_eq!(quiet_sizes(&redrawn(1000.0 / 12.0, 0)), [12, 24, 36]);
    assert_eq!(quiet_sizes(&redrawn(62.5, 0)), [16, 32]);
    assert_eq!(quiet_sizes(&redrawn(80.0, 0)), [25]);
}

#[test]
fn other_fonts_suit_every_size() {
    let bar = ('I', 400, vec![rectangle(100, 0, 200, 700)]);
    let ell = ('L', 600, vec![rectangle(100, 0, 200, 700), rectangle(100, 0, 500, 100)]);
    let slash = ('/', 500, vec![vec![(0, 0), (300, 700), (400, 700), (100, 0)]]);
    let gridless = ('T', 600, vec![rectangle(253, 0, 347, 714), rectangle(21, 635, 579, 714)]);
    for shapes in [vec![bar.clone()], vec![bar, ell, slash], vec![gridless]] {
        assert_eq!(quiet_sizes(&file(&[truetype(&shapes)])), Vec::from_iter(4..=40));
    }
}
