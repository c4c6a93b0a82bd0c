//! Colours, pens and fonts, as the SVG backend takes them.

use std::convert::Infallible;

use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, FontFamily, FontTransform,
};

/// The backend has whole coordinates only, so it draws this many to a pixel to keep curves smooth.
pub const GRAIN: f64 = 8.0;

pub const INK: BackendColor = rgb(40, 40, 40);

pub const fn rgb(red: u8, green: u8, blue: u8) -> BackendColor {
    BackendColor { alpha: 1.0, rgb: (red, green, blue) }
}

/// A colour, and a width in pixels.
pub struct Pen(pub BackendColor, pub f64);

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.0
    }

    fn stroke_width(&self) -> u32 {
        (self.1 * GRAIN) as u32
    }
}

pub struct Font {
    pub pixels: f64,
    pub anchor: HPos,
    /// Whether the text runs upwards.
    pub is_turned: bool,
}

pub fn font(anchor: HPos, pixels: f64) -> Font {
    Font { pixels, anchor, is_turned: false }
}

/// The viewer sets the text, so the backend never asks for its box or its pixels.
impl BackendTextStyle for Font {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        INK
    }

    /// The backend divides sizes by 1.24.
    fn size(&self) -> f64 {
        1.24 * self.pixels * GRAIN
    }

    fn transform(&self) -> FontTransform {
        if self.is_turned { FontTransform::Rotate270 } else { FontTransform::None }
    }

    fn anchor(&self) -> Pos {
        Pos::new(self.anchor, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::SansSerif
    }

    fn layout_box(&self, _: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(Default::default())
    }

    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
