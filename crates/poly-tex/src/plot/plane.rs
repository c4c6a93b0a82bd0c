//! All roots in the complex plane, with their spreads.

use numtower::{Context, Sci, Zero};
use poly::roots::{Root, RootOptions};
use poly::{Error, Formula};

use super::axis::{Axis, extent, gap, padded, part};
use super::{ASPECT, Figure, Marker, Note, Place, Series, heading, refusal};

/// A spread under this share of the height hides behind its root's mark.
const LEAST_VISIBLE: f64 = 0.008;

impl Figure {
    /// All roots in the complex plane, with their spreads. `typed` is the text for the heading.
    ///
    /// # Errors
    /// If it is a constant, or a limit would be passed.
    pub fn roots(p: &Formula, typed: Option<&str>, context: &Context) -> Result<Self, Error> {
        figure(p, typed, context)
    }
}

fn figure(p: &Formula, formula: Option<&str>, context: &Context) -> Result<Figure, Error> {
    let roots = p.roots_with(&RootOptions::new().digits(12).context(context.clone()))?;
    if roots.is_empty() {
        return Err(refusal("a constant has no roots to draw"));
    }
    let [x, y] = window(&roots);
    let degree: u64 = roots.iter().map(Root::multiplicity).sum();
    let by_degree = || format!("a polynomial of degree {degree}");
    let title = format!("The roots of {}", formula.and_then(heading).unwrap_or_else(by_degree));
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
        _ if spreads.contains(&None) => "root (its spread has no bound)".to_owned(),
        Some(spread) if discs.is_empty() => {
            format!("root (spread at most {spread}, too small to see)")
        }
        _ => "root".to_owned(),
    };
    figure.series.push(Series {
        discs,
        ..Series::line("spread: how far the coefficients' doubt can move a root", 0, Vec::new())
    });
    for (is_multiple, label, colour, marker) in
        [(false, &*label, 1, Marker::Circle), (true, "multiple root", 2, Marker::Diamond)]
    {
        let chosen =
            roots.iter().zip(&places).filter(|(root, _)| (root.multiplicity() > 1) == is_multiple);
        figure.series.push(Series::marks(
            label,
            colour,
            marker,
            chosen.map(|(_, &place)| place).collect(),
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
fn window(roots: &[Root]) -> [[Sci; 2]; 2] {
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
        extent(&sides.collect::<Vec<Sci>>())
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
