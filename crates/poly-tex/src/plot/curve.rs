//! The graph of a polynomial, with its real roots and extrema.

use numtower::{Complex, Context, Number, Rounding, Sci, Zero};
use poly::analysis::Kind;
use poly::iterate::Function;
use poly::{Error, Formula};

use super::axis::{Axis, extent, gap, padded, part};
use super::{Figure, Marker, Note, Series, check_order, heading, refusal, sampling};

/// The digits of each root and extremum. Close ones get more.
const DIGITS: u64 = 20;

/// With more roots and extrema than this in view, their values are not written beside them.
const MOST_NOTES: usize = 9;

struct Landmark {
    x: Sci,
    y: Sci,
    /// `None` for a root.
    kind: Option<Kind>,
}

impl Figure {
    /// The graph of a real polynomial, with its real roots and critical points. Without exact `ends`, it
    /// spans those. `typed` is the text for the heading.
    ///
    /// # Errors
    /// If the polynomial is complex, the ends are not in order, or a limit would be passed.
    pub fn polynomial(
        p: &Formula,
        typed: Option<&str>,
        ends: Option<[Sci; 2]>,
        context: &Context,
    ) -> Result<Self, Error> {
        ends.iter().try_for_each(check_order)?;
        figure(&p.clone().context(context.clone()), typed, ends, context)
    }
}

fn figure(
    formula: &Formula,
    typed: Option<&str>,
    ends: Option<[Sci; 2]>,
    context: &Context,
) -> Result<Figure, Error> {
    let p = formula.enclose(2 * DIGITS)?;
    if !p.is_real() {
        return Err(refusal("a complex polynomial has no graph"));
    }
    let degree = p.degree().unwrap_or(0);
    let (mut landmarks, complex) =
        if degree == 0 { Default::default() } else { landmarks(formula)? };
    let across = ends.clone().unwrap_or_else(|| window(&landmarks, &complex));
    landmarks.retain(|landmark| across[0] <= landmark.x && landmark.x <= across[1]);
    let function = Function::expanded(formula)?;
    let peaks = landmarks.iter().map(|landmark| landmark.x.clone());
    let graph =
        sampling::graph(&|x, digits| function.eval(x, digits), &across, peaks.collect(), context)?;

    let whole = extent(graph.iter().map(|(_, y)| y));
    let zero = Sci::ZERO;
    let [low, high] = extent(landmarks.iter().map(|landmark| &landmark.y).chain([&zero]));
    // Past its last landmark a polynomial shoots off, and would flatten all that matters.
    let upwards = if ends.is_some() || landmarks.len() < 2 || low == high {
        if ends.is_some() { whole } else { extent(whole.iter().chain([&zero])) }
    } else {
        let [floor, ceiling] = padded([low.clone(), high.clone()], 0.4);
        [whole[0].clone().clamp(floor, low), whole[1].clone().clamp(high, ceiling)]
    };

    let name = format!("p({})", p.variable());
    let (x, y) = (Axis::linear(p.variable(), across), Axis::linear(&name, padded(upwards, 0.1)));
    let title = typed.and_then(heading).map_or_else(
        || format!("A polynomial of degree {degree}"),
        |text| format!("{name} = {text}"),
    );
    let mut figure = Figure::new(title, x, y);
    let line = graph.iter().map(|(x, y)| figure.place(x, y)).collect();
    figure.series.push(Series::line(name, 0, line));
    let kinds = [
        (Some(Kind::Maximum), "maximum", 2, Marker::Up),
        (Some(Kind::Minimum), "minimum", 3, Marker::Down),
        (Some(Kind::Saddle), "saddle", 4, Marker::Diamond),
        (None, "real root", 1, Marker::Circle),
    ];
    for (kind, label, colour, marker) in kinds {
        let chosen = landmarks.iter().filter(|landmark| landmark.kind == kind);
        let marks = chosen.map(|landmark| figure.place(&landmark.x, &landmark.y)).collect();
        figure.series.push(Series::marks(label, colour, marker, marks));
    }
    if landmarks.len() <= MOST_NOTES {
        figure.notes =
            landmarks.iter().filter_map(|landmark| note(landmark, &figure, &graph)).collect();
    }
    Ok(figure)
}

/// The critical points and then the real roots of the polynomial as typed; and the other roots.
fn landmarks(p: &Formula) -> Result<(Vec<Landmark>, Vec<Complex<Sci>>), Error> {
    let roots = p.roots(DIGITS)?;
    let exact = |value: &Number| value.to_sci(2 * DIGITS).map(|value| value.to_exact());
    let mut found = Vec::new();
    for point in p.critical_points(DIGITS)?.iter() {
        found.push(Landmark {
            x: exact(point.x())?,
            y: exact(point.y())?,
            kind: Some(point.kind()),
        });
    }
    let (real, complex): (Vec<_>, Vec<_>) = roots.iter().partition(|root| root.is_real());
    found.extend(real.iter().map(|root| Landmark {
        x: root.center().re.to_exact(),
        y: Sci::ZERO,
        kind: None,
    }));
    Ok((found, complex.iter().map(|root| root.center()).collect()))
}

/// A range that holds every landmark. Around a lone one, the complex roots set the scale.
fn window(landmarks: &[Landmark], complex: &[Complex<Sci>]) -> [Sci; 2] {
    let [low, high] = extent(landmarks.iter().map(|landmark| &landmark.x));
    let mut places: Vec<&Sci> = landmarks.iter().map(|landmark| &landmark.x).collect();
    // A multiple root is a critical point too, found apart and so with other last digits.
    places.dedup_by(|a, b| {
        a.round_to(DIGITS - 2, Rounding::HalfAway) == b.round_to(DIGITS - 2, Rounding::HalfAway)
    });
    let simple_roots = landmarks.iter().filter(|landmark| landmark.kind.is_none()).count();
    if places.len() > 1 || simple_roots > 1 {
        return padded([low, high], 0.15);
    }
    let distances =
        complex.iter().flat_map(|root| [gap(&root.re, &low).abs(), root.im.to_exact().abs()]);
    let scale = distances.max().unwrap_or_else(|| if low.is_zero() { Sci::ONE } else { low.abs() });
    let reach = part(&scale, 1.5);
    [&low - &reach, high + reach]
}

/// The landmark's value, on the side that the curve leaves free.
fn note(landmark: &Landmark, figure: &Figure, graph: &[(Sci, Sci)]) -> Option<Note> {
    let place = figure.place(&landmark.x, &landmark.y);
    let short = |value: &Sci| value.round_to(4, Rounding::HalfAway).to_exact();
    if (figure.x.place(&short(&landmark.x)) - place.0).abs() > 0.01 {
        return None;
    }
    let next = graph.iter().find(|(x, _)| figure.x.place(x) > place.0 + 0.002);
    let rises = next.is_some_and(|(_, y)| *y > landmark.y);
    let side = match landmark.kind {
        Some(Kind::Maximum) => (0, 1),
        Some(Kind::Minimum) => (0, -1),
        _ => (1, if rises { -1 } else { 1 }),
    };
    let text = match landmark.kind {
        None => short(&landmark.x).to_string(),
        Some(_) => format!("({}, {})", short(&landmark.x), short(&landmark.y)),
    };
    Some(Note { place, text: text.replace('-', "−"), side })
}
