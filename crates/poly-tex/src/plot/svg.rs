//! Drawing a figure.

use std::collections::HashSet;
use std::error::Error;
use std::f64::consts::TAU;

use numtower::Sci;
use plotters_backend::text_anchor::HPos;
use plotters_backend::{BackendColor, DrawingBackend};
use plotters_svg::SVGBackend;

use super::clip::inside;
use super::style::{Font, GRAIN, INK, Pen, font, rgb};
use super::{ASPECT, Figure, Marker, Note, Place, Series, refusal};

/// The area inside the axes and the margins around it, in pixels.
const HEIGHT: f64 = 400.0;
const WIDTH: f64 = HEIGHT * ASPECT;
const TOP: f64 = 48.0;
const RIGHT: f64 = 32.0;
const BOTTOM: f64 = 58.0;
const LEGEND_ROW: f64 = 22.0;

const FONT_SIZE: f64 = 14.0;

/// The width of a character, in font sizes. No viewer's sans-serif font is much wider.
const CHARACTER: f64 = 0.6;

/// The colours of Okabe and Ito, which colour-blind readers can tell apart.
const PALETTE: [BackendColor; 7] = [
    rgb(0, 114, 178),
    rgb(213, 94, 0),
    rgb(0, 158, 115),
    rgb(204, 121, 167),
    rgb(230, 159, 0),
    rgb(86, 180, 233),
    rgb(0, 0, 0),
];
const ORIGIN: BackendColor = rgb(130, 130, 130);
const GRID: BackendColor = rgb(228, 228, 228);

type Drawn = Result<(), Box<dyn Error>>;

/// A position in pixels, from the upper left.
type Pixel = (f64, f64);

pub fn render(figure: &Figure) -> Result<String, poly::Error> {
    let widest_tick = figure.y.ticks().iter().map(|(_, text)| width(text)).fold(0.0, f64::max);
    let left = widest_tick + 48.0;
    let legend = legend(figure, left);
    let bottom = legend.last().map_or(TOP + HEIGHT + BOTTOM, |(_, (_, y))| y + LEGEND_ROW);
    let size = ((left + WIDTH + RIGHT).ceil(), bottom.ceil());
    let (fine_width, fine_height) = fine(size);

    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, (fine_width as u32, fine_height as u32));
    Canvas { area, left }.draw(figure, &legend).map_err(|error| refusal(error.to_string()))?;
    let dimensions = |width: f64, height: f64| format!(r#"width="{width}" height="{height}""#);
    Ok(svg.replacen(
        &dimensions(fine_width.into(), fine_height.into()),
        &dimensions(size.0, size.1),
        1,
    ))
}

fn fine((x, y): Pixel) -> (i32, i32) {
    ((x * GRAIN).round() as i32, (y * GRAIN).round() as i32)
}

fn width(text: &str) -> f64 {
    text.chars().count() as f64 * CHARACTER * FONT_SIZE
}

/// At most so many characters, without those that XML cannot hold.
fn printable(text: &str, most: usize) -> String {
    let is_allowed = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let mut shown: String =
        text.chars().take(most).map(|c| if is_allowed(c) { c } else { ' ' }).collect();
    shown.extend(text.chars().nth(most).map(|_| '…'));
    shown
}

/// Where each entry goes. The legend lies under the axes, where it can hide nothing.
fn legend(figure: &Figure, left: f64) -> Vec<(&Series, Pixel)> {
    let (mut x, mut y) = (left, TOP + HEIGHT + BOTTOM + LEGEND_ROW / 2.0);
    let entry = |series: &Series| {
        let length = 0.88 * width(&series.label) + 68.0;
        if x > left && x + length > left + WIDTH + RIGHT {
            (x, y) = (left, y + LEGEND_ROW);
        }
        x += length;
        (x - length, y)
    };
    let shown = figure.series.iter().filter(|series| !series.is_empty());
    shown.clone().zip(shown.map(entry)).collect()
}

struct Canvas<'a> {
    area: SVGBackend<'a>,
    left: f64,
}

impl Canvas<'_> {
    fn draw(mut self, figure: &Figure, legend: &[(&Series, Pixel)]) -> Drawn {
        let (width, height) = self.area.get_size();
        self.area.draw_rect((0, 0), (width as i32, height as i32), &rgb(255, 255, 255), true)?;
        self.axes(figure)?;
        for &(series, (x, y)) in legend {
            self.series(series)?;
            let colour = PALETTE[series.colour % PALETTE.len()];
            if !series.discs.is_empty() {
                self.mark(
                    (x + 12.0, y),
                    Marker::Circle,
                    8.0,
                    BackendColor { alpha: 0.3, ..colour },
                )?;
            }
            if !series.line.is_empty() {
                self.line([(x, y), (x + 24.0, y)], colour, 2.0)?;
            }
            if !series.marks.is_empty() {
                self.mark((x + 12.0, y), series.marker, 4.5, colour)?;
            }
            self.text(&printable(&series.label, 76), (x + 31.0, y), font(HPos::Left, FONT_SIZE))?;
        }
        self.notes(&figure.notes)?;
        let title = printable(&figure.title, 72);
        self.text(&title, (self.left + WIDTH / 2.0, TOP / 2.0), font(HPos::Center, 17.0))?;
        Ok(self.area.present()?)
    }

    fn pixel(&self, (x, y): Place) -> Pixel {
        (self.left + x * WIDTH, TOP + (1.0 - y) * HEIGHT)
    }

    fn axes(&mut self, figure: &Figure) -> Drawn {
        let ticks = figure.x.ticks();
        let room = ticks.first_chunk().map_or(WIDTH, |[a, b]| (b.0 - a.0) * WIDTH);
        let stride = if ticks.iter().any(|(_, text)| width(text) + 6.0 > room) { 2 } else { 1 };
        for (index, (x, text)) in ticks.iter().enumerate() {
            self.upright(*x, GRID)?;
            if index % stride == 0 {
                self.text(
                    text,
                    (self.pixel((*x, 0.0)).0, TOP + HEIGHT + 16.0),
                    font(HPos::Center, FONT_SIZE),
                )?;
            }
        }
        for (y, text) in figure.y.ticks() {
            self.across(*y, GRID)?;
            self.text(
                text,
                (self.left - 8.0, self.pixel((0.0, *y)).1),
                font(HPos::Right, FONT_SIZE),
            )?;
        }
        let (x, y) = figure.place(&Sci::ZERO, &Sci::ZERO);
        let shows = |share: f64| figure.has_origin && (0.0..1.0).contains(&share);
        shows(x).then(|| self.upright(x, ORIGIN)).transpose()?;
        shows(y).then(|| self.across(y, ORIGIN)).transpose()?;
        let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)];
        self.line(corners.map(|corner| self.pixel(corner)), INK, 1.0)?;
        let under = (self.left + WIDTH / 2.0, TOP + HEIGHT + 40.0);
        self.text(&printable(figure.x.label(), 76), under, font(HPos::Center, 15.0))?;
        let turned = Font { is_turned: true, ..font(HPos::Center, 15.0) };
        self.text(&printable(figure.y.label(), 46), (18.0, TOP + HEIGHT / 2.0), turned)
    }

    fn upright(&mut self, x: f64, colour: BackendColor) -> Drawn {
        self.line([self.pixel((x, 0.0)), self.pixel((x, 1.0))], colour, 1.0)
    }

    fn across(&mut self, y: f64, colour: BackendColor) -> Drawn {
        self.line([self.pixel((0.0, y)), self.pixel((1.0, y))], colour, 1.0)
    }

    fn series(&mut self, series: &Series) -> Drawn {
        let colour = PALETTE[series.colour % PALETTE.len()];
        let opacity = if series.discs.len() > 30 { 0.08 } else { 0.16 };
        for &((x, y), radius) in &series.discs {
            let on_rim = |k: i32| (f64::from(k) * TAU / 96.0).sin_cos();
            let radius = radius.min(10.0);
            let rim: Vec<Place> = (0..=96)
                .map(on_rim)
                .map(|(s, c)| (x + radius * c / ASPECT, y + radius * s))
                .collect();
            let within = |&(x, y): &Place| fine(self.pixel((x.clamp(0.0, 1.0), y.clamp(0.0, 1.0))));
            let corners: Vec<_> = rim.iter().map(within).collect();
            self.area.fill_polygon(corners, &BackendColor { alpha: opacity, ..colour })?;
            self.clipped(&rim, colour, 0.75)?;
        }
        self.clipped(&series.line, colour, 2.0)?;
        let size = match series.marks.len() {
            ..40 => 4.5,
            40..400 => 3.0,
            _ => 1.8,
        };
        // Of the marks that fall on one pixel, one is enough.
        let mut taken = HashSet::new();
        let is_in_view =
            |&&(x, y): &&Place| [x, y].iter().all(|share| (-1e-6..=1.000001).contains(share));
        for &place in series.marks.iter().filter(is_in_view) {
            let (x, y) = self.pixel(place);
            if taken.insert((x as i32, y as i32)) {
                self.mark((x, y), series.marker, size, colour)?;
            }
        }
        Ok(())
    }

    fn notes(&mut self, notes: &[Note]) -> Drawn {
        let mut taken: Vec<(Pixel, f64)> = Vec::new();
        for Note { place, text, side } in notes {
            let ((x, y), half) = (self.pixel(*place), 0.45 * width(text));
            let x = (x + f64::from(side.0) * (half + 7.0))
                .clamp(self.left + half + 3.0, self.left + WIDTH - half - 3.0);
            let y = y - f64::from(side.1) * 16.0;
            let covers = |&((u, v), other): &(Pixel, f64)| {
                (u - x).abs() < half + other && (v - y).abs() < FONT_SIZE
            };
            let is_repeat = taken.iter().any(|&(center, _)| center == self.pixel(*place));
            if !taken.iter().any(covers) && !is_repeat {
                taken.extend([((x, y), half), (self.pixel(*place), 0.0)]);
                self.text(text, (x, y), font(HPos::Center, 13.0))?;
            }
        }
        Ok(())
    }

    fn clipped(&mut self, line: &[Place], colour: BackendColor, weight: f64) -> Drawn {
        inside(line).into_iter().try_for_each(|piece| {
            let pixels: Vec<_> = piece.into_iter().map(|place| self.pixel(place)).collect();
            self.line(pixels, colour, weight)
        })
    }

    fn line(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel>,
        colour: BackendColor,
        weight: f64,
    ) -> Drawn {
        Ok(self.area.draw_path(pixels.into_iter().map(fine), &Pen(colour, weight))?)
    }

    fn mark(&mut self, (x, y): Pixel, marker: Marker, size: f64, colour: BackendColor) -> Drawn {
        let corners: &[Pixel] = match marker {
            Marker::Circle => {
                return Ok(self.area.draw_circle(
                    fine((x, y)),
                    (size * GRAIN) as u32,
                    &colour,
                    true,
                )?);
            }
            Marker::Up => &[(0.0, -1.5), (1.35, 0.9), (-1.35, 0.9)],
            Marker::Down => &[(0.0, 1.5), (1.35, -0.9), (-1.35, -0.9)],
            Marker::Square => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
            Marker::Cross => &[
                (0.0, -0.4),
                (1.1, -1.5),
                (1.5, -1.1),
                (0.4, 0.0),
                (1.5, 1.1),
                (1.1, 1.5),
                (0.0, 0.4),
                (-1.1, 1.5),
                (-1.5, 1.1),
                (-0.4, 0.0),
                (-1.5, -1.1),
                (-1.1, -1.5),
            ],
            Marker::Diamond => &[(0.0, -1.35), (1.35, 0.0), (0.0, 1.35), (-1.35, 0.0)],
        };
        let corners: Vec<_> =
            corners.iter().map(|(u, v)| fine((x + u * size, y + v * size))).collect();
        Ok(self.area.fill_polygon(corners, &colour)?)
    }

    fn text(&mut self, text: &str, at: Pixel, font: Font) -> Drawn {
        Ok(self.area.draw_text(text, &font, fine(at))?)
    }
}
