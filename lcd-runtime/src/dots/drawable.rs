//! Sprites and fonts on any `DrawTarget` of `embedded-graphics`.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

use super::Font;
use super::window::{locate, turn};
use crate::encoding::{Rotation, Spec};
use crate::{Panel, Sprite};

impl<M> OriginDimensions for Sprite<'_, M> {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }
}

/// The picture is upright whatever the module's `rotation`. A driven dot is [`BinaryColor::On`].
impl<M: Panel + Default> ImageDrawable for Sprite<'_, M> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let panel = M::default();
        let Spec { layout, rotation, .. } = *panel.spec();
        let (width, height) = match rotation {
            Rotation::None | Rotation::Half => (self.width, self.height),
            Rotation::Quarter | Rotation::ThreeQuarters => (self.height, self.width),
        };
        let (across, down) = panel.spec().grain();
        let padded = |dots: u16, grain| dots.checked_next_multiple_of(grain).unwrap_or(0);
        let (width, height) = (padded(width, across), padded(height, down));
        let (columns, ..) = locate(layout, width, 0);
        let colour = |point: Point| {
            let (x, y) = turn(rotation, [width.into(), height.into()], point.x, point.y);
            let (column, line, bit) = locate(layout, x as u16, y as u16);
            let byte = self.bytes.get(line.wrapping_mul(columns).wrapping_add(column));
            BinaryColor::from(byte.is_some_and(|byte| byte & bit != 0))
        };
        let shown = area.intersection(&self.bounding_box());
        target.fill_contiguous(&shown.translate(-area.top_left), shown.points().map(colour))
    }
}

/// A [`Font`] with colours: a character style for the `Text` of `embedded-graphics`.
#[derive(Clone, Copy, Debug)]
pub struct FontStyle<'a, M, C> {
    font: &'a Font<'a, M>,
    ink: Option<C>,
    background: Option<C>,
}

impl<'a, M> Font<'a, M> {
    /// This font for `embedded-graphics`, in `colour` on a transparent background.
    pub const fn style<C: PixelColor>(&'a self, colour: C) -> FontStyle<'a, M, C> {
        FontStyle { font: self, ink: Some(colour), background: None }
    }
}

impl<M, C: PixelColor> FontStyle<'_, M, C> {
    /// Fills the line behind the text with `colour`.
    #[must_use]
    pub const fn with_background(self, colour: C) -> Self {
        Self { background: Some(colour), ..self }
    }

    /// The line's box from `position` on, with `embedded-graphics`' idea of each baseline.
    fn line(&self, position: Point, baseline: Baseline, width: u32) -> Rectangle {
        let height = self.font.height();
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => height.saturating_sub(1) / 2,
            Baseline::Alphabetic => self.font.ascent().saturating_sub(1),
            Baseline::Bottom => height.saturating_sub(1),
        };
        let corner = Point::new(position.x, position.y.saturating_sub(above.into()));
        Rectangle::new(corner, Size::new(width, height.into()))
    }
}

impl<M, C: PixelColor> TextRenderer for FontStyle<'_, M, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let metrics = self.measure_string(text, position, baseline);
        if let Some(background) = self.background {
            target.fill_solid(&metrics.bounding_box, background)?;
        }
        let Some(ink) = self.ink else { return Ok(metrics.next_position) };
        let y = metrics.bounding_box.top_left.y.saturating_add(self.font.ascent().into());
        let mut x = position.x;
        for glyph in self.font.glyphs(text) {
            let (left, top) = (x.saturating_add(glyph.left), y.saturating_add(glyph.top));
            target.draw_iter(glyph.ink(0..glyph.height).map(|(x, y)| {
                Pixel(Point::new(left.saturating_add(x.into()), top.saturating_add(y.into())), ink)
            }))?;
            x = x.saturating_add(glyph.advance);
        }
        Ok(metrics.next_position)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        if let Some(background) = self.background {
            target.fill_solid(&self.line(position, baseline, width), background)?;
        }
        Ok(Point::new(position.x.saturating_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let (overhang, width) = self.font.measure(text);
        let start = Point::new(position.x.saturating_sub(overhang.into()), position.y);
        let x = self.font.glyphs(text).fold(position.x, |x, glyph| x.saturating_add(glyph.advance));
        let bounding_box = self.line(start, baseline, width.into());
        TextMetrics { bounding_box, next_position: Point::new(x, position.y) }
    }

    fn line_height(&self) -> u32 {
        self.font.height().into()
    }
}

impl<M: Clone, C: PixelColor> CharacterStyle for FontStyle<'_, M, C> {
    type Color = C;

    fn set_text_color(&mut self, colour: Option<C>) {
        self.ink = colour;
    }

    fn set_background_color(&mut self, colour: Option<C>) {
        self.background = colour;
    }
}
