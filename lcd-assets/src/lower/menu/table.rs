//! A menu and its submenus as one table, with each text once.

use lcd_input::{Diagnostic, Spanned};
use lcd_runtime::format::live::NUMERALS;
use lcd_typeset::normalise;

use crate::ir::state::{MenuRow, MenuTable, Page};
use crate::lower::lowering::Lowering;
use crate::manifest::{self, MAX_MENU_ROWS, Menu, MenuItem, Translated, Words};
use crate::style::RowKind;

/// The text that is empty in every menu.
pub(super) const NO_TEXT: u16 = 1;
/// The runtime finds a text with 16 bits.
const MAX_CHARACTERS: usize = u16::MAX as usize;

#[derive(Clone)]
pub(in crate::lower) struct FlatMenu {
    pub table: MenuTable,
    /// By their numbers. The first has the numerals.
    pub texts: Vec<Words>,
    /// That of each row, where it was typed. Rows may share a text.
    pub labels: Vec<Words>,
    /// Those of its rows.
    pub names: Vec<Spanned<String>>,
    sharing: Sharing,
}

/// Which equal texts are stored once.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sharing {
    All,
    OnlyAscii,
}

/// A page whose rows are still to be added.
struct Waiting<'a> {
    menu: &'a Menu,
    /// Its own, or the label of the row that opens it.
    title: Option<&'a Words>,
    answers: Option<&'a [Words]>,
}

impl FlatMenu {
    /// Titles are left out unless it `has_title`.
    pub fn new(
        lowering: &Lowering<'_>,
        item: &MenuItem,
        has_title: bool,
    ) -> Result<Self, Diagnostic> {
        Self::sharing(Sharing::All, lowering, item, has_title)
    }

    /// The same for cells in pairs, where a wide character needs other blanks in a title, a label and a value.
    pub fn in_words(
        lowering: &Lowering<'_>,
        item: &MenuItem,
        has_title: bool,
    ) -> Result<Self, Diagnostic> {
        Self::sharing(Sharing::OnlyAscii, lowering, item, has_title)
    }

    fn sharing(
        sharing: Sharing,
        lowering: &Lowering<'_>,
        item: &MenuItem,
        has_title: bool,
    ) -> Result<Self, Diagnostic> {
        let (root, place) = (&*item.menu, &item.name.place);
        let plain = |text: &str| Translated::same(place.with(text.to_owned()));
        let table = MenuTable { pages: Vec::new(), rows: Vec::new(), depth: root.depth };
        let texts = vec![plain(NUMERALS), plain("")];
        let mut flat = Self { table, texts, labels: Vec::new(), names: Vec::new(), sharing };
        let (usual_answers, arrow) = ([plain("No"), plain("Yes")], [plain(">")]);

        let mut pages = vec![Waiting {
            menu: root,
            title: root.title.as_ref(),
            answers: root.answers.as_deref(),
        }];
        while let Some(&Waiting { menu, title, answers }) = pages.get(flat.table.pages.len()) {
            let first = flat.table.rows.len();
            if first + menu.rows.len() > MAX_MENU_ROWS {
                let title =
                    format!("this menu has more than {MAX_MENU_ROWS} rows with its submenus");
                return Err(Diagnostic::error(title)
                    .at(place, "")
                    .help("share them out among several screens"));
            }
            for row in &menu.rows {
                let mut name = row.name.as_ref();
                let page = row.submenu.as_deref().map(|submenu| {
                    let known = pages.iter().position(|page| std::ptr::eq(page.menu, submenu));
                    // The name of a submenu means the first row that opens it.
                    name = name.filter(|_| known.is_none());
                    known.unwrap_or_else(|| {
                        let title = submenu.title.as_ref().or(Some(&row.label));
                        pages.push(Waiting {
                            menu: submenu,
                            title,
                            answers: submenu.answers.as_deref().or(answers),
                        });
                        pages.len() - 1
                    })
                });
                let suffixes = if page.is_some() { &arrow } else { row.suffixes.as_slice() };
                let added = flat.row(row, answers.unwrap_or(&usual_answers), suffixes);
                flat.table.rows.push(MenuRow {
                    name: name.map(|name| name.value.clone()),
                    page,
                    ..added
                });
                flat.labels.push(row.label.clone());
                flat.names.extend(name.cloned());
            }
            let title = title
                .filter(|_| has_title)
                .map_or(NO_TEXT, |title| flat.number(std::slice::from_ref(title)));
            flat.table.pages.push(Page {
                name: menu.name.value.clone(),
                title,
                rows: first..flat.table.rows.len(),
            });
        }
        flat.texts[0] = flat.numerals(lowering);
        flat.check_size(lowering).map_err(|error| error.or_at(place)).map(|()| flat)
    }

    fn row(&mut self, row: &manifest::MenuRow, answers: &[Words], suffixes: &[Words]) -> MenuRow {
        let asked = row.question.iter().flat_map(|question| [question].into_iter().chain(answers));
        let labels: Vec<_> = [&row.label].into_iter().chain(asked).cloned().collect();
        MenuRow {
            kind: row.kind,
            name: None,
            label: self.number(&labels),
            suffix: if suffixes.is_empty() { NO_TEXT } else { self.number(suffixes) },
            amount: row.amount,
            page: None,
            is_hidden: row.is_hidden,
            is_disabled: row.is_disabled,
        }
    }

    /// That of the first of `texts`, which have to follow one another.
    fn number(&mut self, texts: &[Words]) -> u16 {
        let is_same = |(one, other): (&Words, &Words)| {
            one.all().iter().map(|text| &text.value).eq(other.all().iter().map(|text| &text.value))
        };
        let known = self
            .texts
            .windows(texts.len())
            .skip(1)
            .position(|known| known.iter().zip(texts).all(is_same));
        let is_ascii = || texts.iter().flat_map(Words::all).all(|text| text.value.is_ascii());
        let known = known.filter(|_| self.sharing == Sharing::All || is_ascii());
        let number = known.map_or(self.texts.len(), |index| index + 1);
        if known.is_none() {
            self.texts.extend_from_slice(texts);
        }
        number.try_into().unwrap_or(u16::MAX)
    }

    /// Each numeral that no row needs is a zero, so that it costs no glyph.
    fn numerals(&self, lowering: &Lowering<'_>) -> Words {
        let amounts = || self.table.rows.iter().filter_map(MenuRow::number);
        let usual = Translated::same(self.texts[0].all()[0].place.with('.'));
        lowering.manifest.decimal.clone().unwrap_or(usual).map(|sign| {
            let numeral = |numeral| match numeral {
                '-' if amounts().any(|amount| amount.least < 0) => '-',
                '.' if amounts().any(|amount| amount.decimals > 0) => sign.value,
                '-' | '.' | '/' => '0',
                digit => digit,
            };
            sign.place.with(amounts().take(1).flat_map(|_| NUMERALS.chars().map(numeral)).collect())
        })
    }

    fn check_size(&self, lowering: &Lowering<'_>) -> Result<(), Diagnostic> {
        let longest = |words: &Words| {
            words.all().iter().map(|text| normalise(&text.value).chars().count()).max()
        };
        let each: usize = self.texts.iter().filter_map(longest).map(|count| count.max(1)).sum();
        // A kana may take two cells.
        if 2 * each * lowering.manifest.languages.codes().len().max(1) > MAX_CHARACTERS {
            let error = Diagnostic::error("this menu has too much text");
            return Err(error.help("share its rows out among several screens"));
        }
        Ok(())
    }

    /// The texts of which `row` shows one after its number, if it has any.
    pub fn suffixes(row: &MenuRow) -> std::ops::RangeInclusive<u16> {
        let has_options = matches!(row.kind, RowKind::Toggle | RowKind::Select | RowKind::Language);
        let last = row.amount.filter(|_| has_options).map_or(0, |amount| amount.most as u16);
        row.suffix..=row.suffix + last
    }
}
