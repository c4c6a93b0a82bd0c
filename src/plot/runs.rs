//! The runs whose convergence is drawn.

use numtower::Number;
use poly::iterate::Report;

use crate::failure::{Failure, Outcome};
use crate::output::Output;
use crate::solve::{self, Experiment, MethodName};

/// The runs that found a root. Newton uses the last start, and secant the last two. Given two starts,
/// Muller takes their midpoint as the third.
pub fn runs(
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
