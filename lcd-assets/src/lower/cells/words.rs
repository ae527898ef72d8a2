//! Text RAM that has two cells to a word. A word is written as a whole, and shows either two
//! characters of the ROM, or one wide character or user glyph that covers both cells.

use lcd_input::Diagnostic;
use lcd_picture::Bitmap;
use lcd_runtime::format::Area;

use super::live::{Live, Role};
use super::palette::{Cell, GRAPHIC_SCREEN, Mark, Palette, USER_GLYPH, Usage};
use super::picture::PICTURE;

/// `area`, grown to whole words.
pub(super) fn widened(area: Area, word: u8) -> Area {
    let word = u16::from(word);
    let column = area.column - area.column % word;
    Area { column, columns: (area.column + area.columns).next_multiple_of(word) - column, ..area }
}

/// Reports the changing items that cannot be written without harm to a neighbour.
pub(super) fn check(palette: &Palette<'_>, rows: &[Vec<Mark>], live: &[Live], word: u8) {
    for (index, item) in live.iter().enumerate() {
        let area = widened(item.area, word);
        let shares_word = |other: &&Live| {
            area.contains(other.area.column + other.area.columns - 1, other.area.line)
        };
        let cells = rows[usize::from(area.line)].iter().skip(area.column.into());
        // The drawing of a wide character has its word to itself.
        let width = palette.shape.map(|shape| shape.width);
        let is_drawn = |cell: &Cell| {
            cell.drawing().is_some_and(|index| Some(palette.drawings[index].dots.width()) == width)
        };
        let error = if let Some(other) = live[..index].iter().find(shares_word) {
            Diagnostic::error(format!(
                "`{}` and `{}` share a word of RAM",
                other.name.value, item.name.value
            ))
            .at(&item.name.place, format!("this starts in column {}", item.area.column))
            .help(format!("move it to column {}", area.column + u16::from(word)))
        } else if matches!(item.role, Role::Bar { .. }) && area != item.area {
            Diagnostic::error(format!("the bar `{}` fills half a word of RAM", item.name.value))
                .at(&item.name.place, format!("this starts in column {}", item.area.column))
                .help("let it lie in one row, from an even column on and with an even length")
        } else if cells.take(area.columns.into()).any(|(_, cell)| is_drawn(cell)) {
            Diagnostic::error(format!(
                "`{}` shares a word of RAM with a user glyph",
                item.name.value
            ))
            .at(&item.name.place, "")
            .help("let it start in an even column, and give it an even length")
        } else if item.role.turns().into_iter().flatten().chain(item.role.always()).any(is_drawn) {
            Diagnostic::error(format!(
                "`{}` can show only wide characters and those of the ROM",
                item.name.value
            ))
            .at(&item.name.place, "")
            .help(GRAPHIC_SCREEN)
        } else {
            continue;
        };
        palette.lowering.cx.report(error.note("this display writes its cells in pairs"));
    }
}

/// Makes one user glyph of each word with a drawing in it. A ROM character there is drawn too.
pub(super) fn join(palette: &mut Palette<'_>, rows: &mut [Vec<Mark>]) {
    let Some(shape) = palette.shape else { return };
    for pair in rows.iter_mut().flat_map(|row| row.as_chunks_mut::<2>().0) {
        if matches!(pair[0].1, Cell::Lead(_)) {
            continue;
        }
        let Some(first) = pair.iter().find_map(|(_, cell)| cell.drawing()) else { continue };
        let place = palette.drawings[first].place.clone();
        let (mut dots, mut usages) =
            (Bitmap::blank(2 * shape.width, shape.height), Vec::<Usage>::new());
        for (half, &(character, cell)) in pair.iter().enumerate() {
            let part = match cell.drawing().map(|index| &palette.drawings[index]) {
                Some(drawing) => {
                    usages.extend(drawing.usages.iter().cloned());
                    Some(drawing.dots.clone())
                }
                None if character == PICTURE => None,
                None => palette.dots(character, &place),
            };
            dots.paste(&part.unwrap_or_default(), half * shape.width, 0);
        }
        for usage in usages {
            pair[1].1 = palette.draw(dots.clone(), usage, &place);
        }
        pair[0].1 = USER_GLYPH;
    }
}
