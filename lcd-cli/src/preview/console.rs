//! The glass as characters.

use std::io;

use lcd_input::Styling;
use lcd_sim::Glass;
use lcd_tools::Gallery;

use crate::output::Output;
use crate::terminal::{self, printable};

/// What the reader of a drawing can take.
#[derive(Clone, Copy, Debug)]
pub struct Console {
    styling: Styling,
    /// `None` if lines do not wrap.
    columns: Option<usize>,
    /// `None` if it can scroll.
    rows: Option<usize>,
}

impl Console {
    pub fn of(output: Output<'_>) -> Self {
        match output {
            Output::Stdout => Self {
                styling: terminal::styling(io::stdout()),
                columns: terminal::columns(),
                rows: None,
            },
            Output::File(_) => Self { styling: Styling::Plain, columns: None, rows: None },
        }
    }

    /// The same with only so much room.
    pub fn within(self, columns: usize, rows: usize) -> Self {
        Self { columns: Some(columns), rows: Some(rows), ..self }
    }

    /// Half blocks where they fit, or else Braille patterns, reduced if even those are too large.
    pub fn draw(self, glass: &Glass) -> String {
        const FRAME: usize = 2;
        let [room, rows] = [self.columns, self.rows]
            .map(|limit| limit.map_or(usize::MAX, |limit| limit.saturating_sub(FRAME).max(1)));
        let blocks = glass.to_half_blocks();
        if blocks.lines().count() <= rows && blocks.lines().all(|line| line.chars().count() <= room)
        {
            return match self.styling {
                Styling::Colour => glass.to_ansi(),
                Styling::Plain => framed(&blocks.lines().collect::<Vec<_>>()),
            };
        }
        let scale =
            glass.width().div_ceil(2).div_ceil(room).max(glass.height().div_ceil(4).div_ceil(rows));
        let drawing = framed(&lcd_tools::braille(glass, scale));
        match scale {
            1 => drawing,
            _ => format!("{drawing}Reduced to 1/{scale}. Enlarge the terminal, or use -o.\n"),
        }
    }

    pub fn gallery(self, gallery: &Gallery) -> String {
        let mut text = String::new();
        for exhibit in &gallery.exhibits {
            text += &format!("{}\n", printable(&exhibit.cost.to_string()));
            for part in &exhibit.parts {
                text += &format!("  {}\n", printable(&part.to_string()));
            }
            for (caption, glass) in exhibit.stills() {
                text.extend(caption.map(|caption| printable(&caption) + "\n"));
                text += &self.draw(glass);
            }
            text.push('\n');
        }
        text + &printable(&gallery.costs.to_string()) + "\n"
    }
}

/// Without colour, nothing else would show where the glass ends.
fn framed(rows: &[impl AsRef<str>]) -> String {
    let edge = "─".repeat(rows.first().map_or(0, |row| row.as_ref().chars().count()));
    let rows: String = rows.iter().map(|row| format!("│{}│\n", row.as_ref())).collect();
    format!("┌{edge}┐\n{rows}└{edge}┘\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_line_is_wider_than_the_terminal() {
        let panel = lcd_sim::Simulator::from_hardware(&"st7565 128x64".parse().unwrap()).unwrap();
        for (columns, widest) in [(130, 130), (129, 66), (66, 66), (65, 34)] {
            let console = Console { styling: Styling::Plain, columns: Some(columns), rows: None };
            let drawing = console.draw(&panel.glass());
            assert_eq!(drawing.lines().next().unwrap().chars().count(), widest);
            assert_eq!(drawing.contains("Reduced to 1/2"), columns == 65);
        }
    }

    #[test]
    fn a_low_terminal_gets_braille_patterns() {
        let panel = lcd_sim::Simulator::from_hardware(&"st7565 128x64".parse().unwrap()).unwrap();
        let console = Console { styling: Styling::Plain, columns: None, rows: None };
        for (rows, lines) in [(34, 34), (33, 18), (18, 18), (17, 11)] {
            assert_eq!(console.within(200, rows).draw(&panel.glass()).lines().count(), lines);
        }
    }
}
