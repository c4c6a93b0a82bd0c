//! The error of several methods against the step, on a log scale.

use numtower::{Number, Sci};
use poly::iterate::Report;

use super::axis::{Axis, part};
use super::figure::{Figure, Marker, Series, typed};
use crate::failure::{Failure, Outcome};
use crate::input::Source;
use crate::output::Output;
use crate::solve::{self, Experiment, MethodName, Options};

/// Beside faster methods, a linear one is followed for this many steps at least.
const LEAST_STEPS: usize = 25;

/// A longer run is drawn without marks.
const MOST_MARKS: usize = 60;

const MARKERS: [Marker; 5] =
    [Marker::Circle, Marker::Square, Marker::Up, Marker::Diamond, Marker::Down];

pub fn figure(
    source: &Source,
    methods: &[MethodName],
    options: &Options,
    out: &mut Output,
) -> Outcome<Figure> {
    let runs = runs(&Experiment::new(source, options, out.context())?, methods, out)?;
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
    let depth = best.min(1.1 * options.digits() as f64);
    let value = |x: f64| part(&Sci::ONE, x);
    let x =
        Axis::whole("step", [-0.02, 1.02].map(|share| value(share * steps as f64)), Sci::to_string);
    let is_at_zero = runs.iter().any(|(_, report)| {
        report.root().is_some_and(|root| numtower::Num::may_be_zero(root.value()))
    });
    let power = |exponent: &Sci| {
        if *exponent == 0 { "1".to_owned() } else { format!("1E{exponent}").replace('-', "−") }
    };
    let y = Axis::whole(
        if is_at_zero { "error" } else { "relative error" },
        [-1.04, 0.04].map(|share| value(share * depth)),
        power,
    );

    let title =
        typed(source).map_or("Convergence".to_owned(), |text| format!("Convergence on {text}"));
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
    Ok(figure)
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

/// The runs that found a root. Newton uses the last start, and secant the last two. Given two starts,
/// Muller takes their midpoint as the third.
fn runs(
    experiment: &Experiment<'_>,
    methods: &[MethodName],
    out: &mut Output,
) -> Outcome<Vec<(MethodName, Report<Number>)>> {
    if methods.iter().any(|method| method.seeks_fixed_point() != methods[0].seeks_fixed_point()) {
        return Err(Failure::input(
            "the fixed-point methods solve x = g(x) and the others f(x) = 0, so they cannot share a formula",
        ));
    }
    let (mut runs, mut last_failure) = (Vec::new(), None);
    for &name in methods {
        let starts = match (name.start_count(), experiment.starts()) {
            (None, _) => Vec::new(),
            (Some(3), [a, b]) => vec![a.clone(), (a + b) / 2, b.clone()],
            (Some(count), starts) => starts[starts.len().saturating_sub(count)..].to_vec(),
        };
        name.check_starts(starts.len())?;
        // Of the many roots of Durand–Kerner, the slowest stands for the method.
        let slowest = experiment
            .run(name, &starts)?
            .into_iter()
            .max_by_key(|report| (report.root().is_none(), report.steps().len()));
        match slowest {
            Some(report) if report.root().is_some() => runs.push((name, report)),
            Some(report) => {
                if let Some(failure) = last_failure.replace(solve::failure(&report).within(name)) {
                    out.warn(failure);
                }
            }
            None => {}
        }
    }
    match last_failure {
        Some(failure) if runs.is_empty() => return Err(failure),
        Some(failure) => out.warn(failure),
        None => {}
    }
    Ok(runs)
}
