//! All roots, or all zeros and poles, in the complex plane, with their spreads.

use numtower::{Context, Sci, Zero};
use poly::roots::{Root, RootOptions};
use poly::{Error, Formula};

use super::axis::{Axis, extent, gap, padded, part};
use super::{ASPECT, Figure, Marker, Note, Place, Series, heading, refusal};

/// A spread under this share of the height hides behind its root's mark.
const LEAST_VISIBLE: f64 = 0.008;

impl Figure {
    /// All roots in the complex plane, with their spreads. `typed` is the text for the heading. A quotient shows its
    /// zeros and poles, and in the variable z also the unit circle.
    ///
    /// # Errors
    /// If it is a constant, or a limit would be passed.
    pub fn roots(p: &Formula, typed: Option<&str>, context: &Context) -> Result<Self, Error> {
        figure(p, typed, context)
    }
}

fn figure(p: &Formula, formula: Option<&str>, context: &Context) -> Result<Figure, Error> {
    let options = RootOptions::new().digits(12).context(context.clone());
    let is_quotient = p.is_quotient();
    let mut roots = p.numerator().roots_with(&options)?;
    let zeros = roots.len();
    if is_quotient {
        roots.extend(p.denominator().roots_with(&options)?);
    }
    if roots.is_empty() {
        return Err(refusal("a constant has no roots to draw"));
    }
    let has_circle =
        is_quotient && p.numerator().read().is_ok_and(|read| read.poly().variable() == "z");
    let [x, y] = window(&roots, has_circle);
    let degree: u64 = roots.iter().map(Root::multiplicity).sum();
    let (noun, title) = match (is_quotient, formula.and_then(heading)) {
        (true, typed) => {
            ("zero", format!("The zeros and poles of {}", typed.unwrap_or("a quotient".into())))
        }
        (false, Some(typed)) => ("root", format!("The roots of {typed}")),
        (false, None) => ("root", format!("The roots of a polynomial of degree {degree}")),
    };
    let mut figure =
        Figure::new(title, Axis::linear("real part", x), Axis::linear("imaginary part", y));

    let places: Vec<Place> =
        roots.iter().map(|root| figure.place(&root.center().re, &root.center().im)).collect();
    let spreads: Vec<Option<Sci>> = roots.iter().map(Root::spread).collect();
    let discs = places
        .iter()
        .zip(&spreads)
        .filter_map(|(&place, spread)| Some((place, figure.y.share(spread.as_ref()?))));
    let discs: Vec<(Place, f64)> = discs.filter(|(_, radius)| *radius >= LEAST_VISIBLE).collect();
    let largest = spreads.iter().flatten().max().filter(|spread| !spread.is_zero());
    let label = match largest {
        _ if spreads.contains(&None) => format!("{noun} (its spread has no bound)"),
        Some(spread) if discs.is_empty() => {
            format!("{noun} (spread at most {spread}, too small to see)")
        }
        _ => noun.to_owned(),
    };
    figure.series.push(Series {
        discs,
        ..Series::line("spread: how far the coefficients' doubt can move a root", 0, Vec::new())
    });
    if has_circle {
        let point = |step: i32| {
            let (sine, cosine) = (f64::from(step) * std::f64::consts::TAU / 180.0).sin_cos();
            let [x, y] = [cosine, sine].map(|value| Sci::try_from(value).unwrap_or_default());
            figure.place(&x, &y)
        };
        let circle = Series::line("unit circle", 3, (0..=180).map(point).collect());
        figure.series.push(circle);
    }
    let kinds = [
        (label, 1, Marker::Circle),
        (format!("multiple {noun}"), 2, Marker::Diamond),
        ("pole".into(), 0, Marker::Cross),
    ];
    let kind =
        |index: usize| if index < zeros { usize::from(roots[index].multiplicity() > 1) } else { 2 };
    for (own, (label, colour, marker)) in kinds.into_iter().enumerate() {
        let chosen = (0..roots.len()).filter(|&index| kind(index) == own);
        figure.series.push(Series::marks(
            label,
            colour,
            marker,
            chosen.map(|index| places[index]).collect(),
        ));
    }
    let multiple = roots.iter().zip(places).filter(|(root, _)| root.multiplicity() > 1);
    figure.notes = multiple
        .map(|(root, place)| Note {
            place,
            text: format!("×{}", root.multiplicity()),
            side: (1, 1),
        })
        .collect();
    Ok(figure)
}

/// Ranges that hold the roots and what is worth seeing of their spreads, at one scale on both axes.
fn window(roots: &[Root], has_circle: bool) -> [[Sci; 2]; 2] {
    let centers: Vec<[Sci; 2]> =
        roots.iter().map(Root::center).map(|z| [z.re.to_exact(), z.im.to_exact()]).collect();
    let ranges = [0, 1].map(|k| extent(centers.iter().map(|center| &center[k])));
    let length = |[low, high]: &[Sci; 2]| gap(high, low);
    let size = length(&ranges[0]).max(length(&ranges[1]));
    let reach = |root: &Root| match root.spread().unwrap_or_default() {
        spread if size.is_zero() => spread,
        spread => spread.min(part(&size, 0.5)),
    };
    let ranges = [0, 1].map(|k| {
        let sides = centers
            .iter()
            .zip(roots)
            .flat_map(|(center, root)| [&center[k] - reach(root), &center[k] + reach(root)]);
        let circle = [-1, 1].into_iter().filter(|_| has_circle).map(Sci::from);
        extent(&sides.chain(circle).collect::<Vec<Sci>>())
    });
    let height = match part(&length(&ranges[0]), 1.0 / ASPECT).max(length(&ranges[1])) {
        height if height.is_zero() => {
            length(&padded(extent([&centers[0][0].abs().max(centers[0][1].abs())]), 0.0))
        }
        height => height,
    };
    [(0, ASPECT), (1, 1.0)].map(|(k, stretch)| {
        let (middle, half) =
            (&ranges[k][0] + part(&length(&ranges[k]), 0.5), part(&height, 0.59 * stretch));
        [&middle - &half, middle + half]
    })
}
