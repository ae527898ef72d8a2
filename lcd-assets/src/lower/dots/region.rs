//! Rectangles in view coordinates, which may reach past the glass.

use std::fmt;

use lcd_runtime::format::{Area, Rect, Rotation};
use lcd_target::Graphics;
use lcd_typeset::Metrics;

/// `right` and `bottom` are just outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Region {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Region {
    pub fn new([x, y]: [i32; 2], [width, height]: [i32; 2]) -> Self {
        Self { left: x, top: y, right: x + width, bottom: y + height }
    }

    /// The ink of a glyph or a line whose pen is at `[x, y]`.
    pub fn of_ink(metrics: Metrics, [x, y]: [i32; 2]) -> Self {
        Self::new([x + metrics.left, y + metrics.top], [metrics.width, metrics.height])
    }

    pub fn glass(graphics: &Graphics) -> Self {
        let (width, height) = graphics.view_size();
        Self::new([0, 0], [width as i32, height as i32])
    }

    pub fn width(self) -> i32 {
        self.right - self.left
    }

    pub fn height(self) -> i32 {
        self.bottom - self.top
    }

    pub fn is_empty(self) -> bool {
        self.width() <= 0 || self.height() <= 0
    }

    pub fn moved(self, [x, y]: [i32; 2]) -> Self {
        Self::new([self.left + x, self.top + y], [self.width(), self.height()])
    }

    pub fn grown(self, dots: i32) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - dots, top: top - dots, right: right + dots, bottom: bottom + dots }
    }

    /// The least region that holds the dots of both.
    pub fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (_, true) => self,
            (true, _) => other,
            _ => Self {
                left: self.left.min(other.left),
                top: self.top.min(other.top),
                right: self.right.max(other.right),
                bottom: self.bottom.max(other.bottom),
            },
        }
    }

    /// The dots that are in both.
    pub fn within(self, other: Self) -> Self {
        let common = Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        if common.is_empty() { Self::default() } else { common }
    }

    pub fn meets(self, other: Self) -> bool {
        !self.within(other).is_empty()
    }

    pub fn holds(self, other: Self) -> bool {
        other.is_empty() || self.within(other) == other
    }

    pub fn holds_dot(self, [x, y]: [i32; 2]) -> bool {
        (self.left..self.right).contains(&x) && (self.top..self.bottom).contains(&y)
    }

    /// The part that is on the glass, in native coordinates.
    pub fn native(self, graphics: &Graphics) -> Rect {
        let shown = self.within(Self::glass(graphics));
        let [x, y, width, height] =
            [shown.left, shown.top, shown.width(), shown.height()].map(|dots| dots as u16);
        graphics.spec().native_rect(Rect { x, y, width, height }).unwrap_or_default()
    }

    /// The bytes that hold any of its dots.
    pub fn area(self, graphics: &Graphics) -> Area {
        graphics.spec().area_of(self.native(graphics))
    }

    /// All the dots of the glass that lie in those bytes.
    pub fn widened(self, graphics: &Graphics) -> Self {
        let (area, (across, down)) = (self.area(graphics), graphics.layout.byte_size());
        let [x, y] = [area.column * across, area.line * down].map(i32::from);
        let [width, height] = [area.columns * across, area.lines * down].map(i32::from);
        let beyond_x = i32::from(graphics.width) - x - width;
        let beyond_y = i32::from(graphics.height) - y - height;
        let view = match graphics.rotation {
            Rotation::None => Self::new([x, y], [width, height]),
            Rotation::Quarter => Self::new([y, beyond_x], [height, width]),
            Rotation::Half => Self::new([beyond_x, beyond_y], [width, height]),
            Rotation::ThreeQuarters => Self::new([beyond_y, x], [height, width]),
        };
        view.within(Self::glass(graphics))
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { left, top, right, bottom } = *self;
        write!(f, "x {left} to {}, y {top} to {}", right - 1, bottom - 1)
    }
}
