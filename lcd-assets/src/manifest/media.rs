//! `[images.NAME]` and `[animations.NAME]`.

use lcd_input::{Spanned, Table};
use lcd_picture::Picture;
use lcd_target::Optimize;

use super::reader::Reader;

/// Pictures that are sent on their own, at a fixed place.
pub(crate) struct Media<T> {
    pub name: Spanned<String>,
    /// `None` if its error has been reported.
    pub source: Option<T>,
    /// The top left dot, in view coordinates.
    pub at: Option<Spanned<[u16; 2]>>,
    pub optimize: Optimize,
}

pub(crate) type Image = Media<Picture>;
pub(crate) type Animation = Media<lcd_picture::Animation>;

impl<T> Media<T> {
    fn with(
        source: Option<T>,
        reader: &Reader<'_>,
        name: &Spanned<String>,
        table: &Table<'_>,
    ) -> Self {
        Self { name: name.clone(), source, optimize: reader.optimize(table), at: table.get("at") }
    }
}

impl Image {
    pub(super) fn read(reader: &Reader<'_>, name: &Spanned<String>, table: &Table<'_>) -> Self {
        Self::with(Picture::read(table), reader, name, table)
    }
}

impl Animation {
    pub(super) fn read(reader: &Reader<'_>, name: &Spanned<String>, table: &Table<'_>) -> Self {
        Self::with(lcd_picture::Animation::read(table), reader, name, table)
    }
}
