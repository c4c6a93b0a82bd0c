//! Pictures, as SVG: what each shows, apart from how it is drawn.

mod axis;
mod clip;
mod convergence;
mod curve;
mod errors;
mod formulas;
mod plane;
mod regression;
mod sampling;
mod style;
mod svg;

use numtower::{ErrorKind, Sci};
use poly::Error;

use axis::Axis;

/// The width of the area inside the axes, over its height.
const ASPECT: f64 = 1.75;

/// A place inside the axes: from (0, 0) at the lower left to (1, 1) at the upper right.
type Place = (f64, f64);

/// A picture with axes and a legend. Its values need not fit an `f64`.
///
/// ```
/// use poly_tex::Figure;
///
/// let formulas = ["sin(x)".parse()?, "x - x^3/6".parse()?];
/// let figure = Figure::formulas(&formulas, [(-3).into(), 3.into()], &numtower::Context::new())?;
/// assert!(figure.titled("A Taylor polynomial").svg()?.starts_with("<svg"));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Figure {
    title: String,
    x: Axis,
    y: Axis,
    /// Whether to draw the lines x = 0 and y = 0.
    has_origin: bool,
    series: Vec<Series>,
    notes: Vec<Note>,
}

/// One entry of the legend, and what it stands for.
#[derive(Clone, Debug)]
struct Series {
    label: String,
    /// Which of the palette's colours.
    colour: usize,
    line: Vec<Place>,
    marker: Marker,
    marks: Vec<Place>,
    /// Centers, with radii as shares of the height.
    discs: Vec<(Place, f64)>,
}

#[derive(Clone, Copy, Debug)]
enum Marker {
    Circle,
    Up,
    Down,
    Square,
    Diamond,
    Cross,
}

/// A few characters beside a point. One that would cover another is left out.
#[derive(Clone, Debug)]
struct Note {
    place: Place,
    text: String,
    /// Which way from the point: -1, 0 or 1 to the right, and -1 or 1 upwards.
    side: (i32, i32),
}

impl Figure {
    /// Replaces the heading.
    pub fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// The picture as an SVG document. All text in it is escaped.
    ///
    /// # Errors
    /// If the drawing fails.
    pub fn svg(&self) -> Result<String, Error> {
        svg::render(self)
    }

    fn new(title: String, x: Axis, y: Axis) -> Self {
        Self { title, x, y, has_origin: true, series: Vec::new(), notes: Vec::new() }
    }

    fn place(&self, x: &Sci, y: &Sci) -> Place {
        (self.x.place(x), self.y.place(y))
    }
}

impl Series {
    fn line(label: impl Into<String>, colour: usize, line: Vec<Place>) -> Self {
        Self { line, ..Self::marks(label, colour, Marker::Circle, Vec::new()) }
    }

    fn marks(label: impl Into<String>, colour: usize, marker: Marker, marks: Vec<Place>) -> Self {
        Self { label: label.into(), colour, line: Vec::new(), marker, marks, discs: Vec::new() }
    }

    fn is_empty(&self) -> bool {
        self.line.is_empty() && self.marks.is_empty() && self.discs.is_empty()
    }
}

fn refusal(message: impl Into<String>) -> Error {
    numtower::Error::new(ErrorKind::Undefined, message).into()
}

fn check_order([low, high]: &[Sci; 2]) -> Result<(), Error> {
    if low < high { Ok(()) } else { Err(refusal("the range must start below its end")) }
}

/// The formula typeset, if it is short enough for a heading.
fn heading(formula: &str) -> Option<String> {
    let words: Vec<&str> = formula.split_whitespace().collect();
    Some(words.join(" ")).filter(|text| text.chars().count() <= 56).map(|text| typeset(&text))
}

/// With whole exponents raised, subscripts lowered, and true minus signs.
fn typeset(formula: &str) -> String {
    let (mut text, mut rest) = (String::new(), formula.replace("**", "^"));
    while let Some(at) = rest.find(['^', '_']) {
        let (before, after) = (&rest[..at], &rest[at + 1..]);
        let is_raised = rest[at..].starts_with('^');
        let opened = after.strip_prefix(['(', '{']);
        let unsigned = opened.unwrap_or(after).strip_prefix(['-', '−']).filter(|_| is_raised);
        let digits = unsigned.or(opened).unwrap_or(after);
        let tail = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        let closed = match opened {
            Some(_) => tail.strip_prefix([')', '}']),
            None => Some(tail).filter(|tail| {
                let has_exponent = tail
                    .strip_prefix('e')
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
                !has_exponent && !tail.starts_with(['.', '_', 'E', '!'])
            }),
        };
        // After a digit, `_` belongs to the number. A tower of powers has no raised form.
        let is_script = |tail: &&str| {
            if is_raised {
                let is_upper = text.ends_with('^') && before.bytes().all(|b| b.is_ascii_digit());
                !is_upper && !tail.starts_with('^')
            } else {
                before.ends_with(char::is_alphabetic)
            }
        };
        rest = match closed.filter(is_script).filter(|_| tail.len() < digits.len()) {
            Some(remaining) => {
                let forms: Vec<char> = if is_raised {
                    "⁰¹²³⁴⁵⁶⁷⁸⁹"
                } else {
                    "₀₁₂₃₄₅₆₇₈₉"
                }
                .chars()
                .collect();
                text.extend([before, if unsigned.is_some() { "⁻" } else { "" }]);
                text.extend(
                    digits[..digits.len() - tail.len()]
                        .bytes()
                        .map(|digit| forms[usize::from(digit - b'0')]),
                );
                remaining.to_owned()
            }
            None => {
                text += &rest[..=at];
                after.to_owned()
            }
        };
    }
    (text + &rest).replace('-', "−").replace('*', "·")
}

#[cfg(test)]
mod tests {
    #[test]
    fn headings_raise_and_lower_only_whole_scripts() {
        for (typed, shown) in [
            ("T_30(x) - 10^-300", "T₃₀(x) − 10⁻³⁰⁰"),
            ("x**2*e^(-3) + x^{12}", "x²·e⁻³ + x¹²"),
            ("1_3/4 + 0.1_6x^2.5", "1_3/4 + 0.1_6x^2.5"),
            ("2^3^2 + x^(1/2)", "2^3^2 + x^(1/2)"),
        ] {
            assert_eq!(super::typeset(typed), shown);
        }
    }
}
