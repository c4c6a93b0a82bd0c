//! The error of several methods against the step, on a log scale.

use numtower::{Number, Sci};
use poly::iterate::Report;

use super::axis::{Axis, part};
use super::{Figure, Marker, Series, heading};

/// Beside faster methods, a linear one is followed for this many steps at least.
const LEAST_STEPS: usize = 25;

/// A longer run is drawn without marks.
const MOST_MARKS: usize = 60;

const MARKERS: [Marker; 5] =
    [Marker::Circle, Marker::Square, Marker::Up, Marker::Diamond, Marker::Down];

impl Figure {
    /// The error of each named run against the step, down to about so many digits. `formula` is how the
    /// function was typed, for the heading.
    pub fn convergence(
        runs: &[(String, Report<Number>)],
        formula: Option<&str>,
        digits: u64,
    ) -> Self {
        figure(runs, formula, digits)
    }
}

fn figure(runs: &[(String, Report<Number>)], formula: Option<&str>, most_digits: u64) -> Figure {
    let lengths = |is_wanted: fn(&Report<Number>) -> bool| {
        runs.iter()
            .filter(|(_, report)| is_wanted(report))
            .map(|(_, report)| report.steps().len())
            .max()
    };
    let longest = lengths(|_| true).unwrap_or(0).max(1);
    let fast = lengths(|report| report.order().is_some_and(|order| order > 1.3));
    let steps = fast.map_or(longest, |fast| longest.min(LEAST_STEPS.max(2 * fast)));

    let curves: Vec<Vec<f64>> =
        runs.iter().map(|(_, report)| digits(report).take(steps + 1).collect()).collect();
    let best =
        curves.iter().flatten().copied().filter(|digits| digits.is_finite()).fold(1.0, f64::max);
    let depth = best.min(1.1 * most_digits as f64);
    let value = |x: f64| part(&Sci::ONE, x);
    let x =
        Axis::whole("step", [-0.02, 1.02].map(|share| value(share * steps as f64)), Sci::to_string);
    let is_at_zero = runs.iter().any(|(_, report)| {
        report.root().is_some_and(|root| numtower::Num::may_be_zero(root.value()))
    });
    let y = Axis::powers(
        if is_at_zero { "error" } else { "relative error" },
        [-1.04, 0.04].map(|share| value(share * depth)),
    );

    let title = formula
        .and_then(heading)
        .map_or("Convergence".to_owned(), |text| format!("Convergence on {text}"));
    let mut figure = Figure { has_origin: false, ..Figure::new(title, x, y) };
    for (index, ((name, report), curve)) in runs.iter().zip(curves).enumerate() {
        // An exact root has no place on a log scale, so its line leaves the picture.
        let place = |(step, digits): (usize, f64)| {
            figure.place(&step.into(), &value(-digits.min(1e3 * depth)))
        };
        let line: Vec<_> = curve.into_iter().enumerate().map(place).collect();
        let marks = if line.len() <= MOST_MARKS { line.clone() } else { Vec::new() };
        let label =
            report.order().map_or(name.to_string(), |order| format!("{name}, order {order:.1}"));
        figure.series.push(Series {
            line,
            ..Series::marks(label, index, MARKERS[index % MARKERS.len()], marks)
        });
    }
    figure
}

/// The correct digits of the last start, and of each step.
fn digits(report: &Report<Number>) -> impl Iterator<Item = f64> {
    report
        .starts()
        .last()
        .into_iter()
        .chain(report.steps())
        .filter_map(|step| step.correct_digits())
}
