//! The Durand–Kerner method, which moves an approximation to every root at once.

use std::f64::consts::TAU;

use numtower::Number;

use super::iterand::Arithmetic;
use super::magnitude::size_of;
use super::method::{Context, over_slope};
use super::proof::decimal_of_size;
use super::{Ending, Function, Iterand, Method, Report, Run, Step};
use crate::Error;

/// The highest degrees, in floats and in any other type. Each takes some tens of seconds.
const MOST_FLOAT_DEGREE: u64 = 1000;
const MOST_DEGREE: u64 = 300;

/// The Durand–Kerner method at work: an iterator that gives the steps of each sweep.
///
/// A sweep replaces each zₖ by zₖ − p(zₖ)/(a·∏(zₖ − zⱼ)), with a the leading coefficient and j ≠ k.
/// Each root has a [`Run`] of its own, and leaves the sweeps when that ends.
///
/// ```
/// use numtower::{Complex, Rat};
/// use poly::Poly;
/// use poly::iterate::Function;
///
/// let p = Function::<Complex<f64>>::polynomial(&"x^3 - 1".parse::<Poly<Rat>>()?)?;
/// let reports = p.durand_kerner(p.circle_of_starts()?)?.digits(4).reports();
/// assert!(reports.iter().any(|report| report.root().unwrap().to_string() == "-0.5000+0.8660i"));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "no sweep is made until one is asked for"]
pub struct Sweeps<T> {
    runs: Vec<Run<T>>,
    leading: Number,
}

impl<T: Iterand> Function<T> {
    fn leading_term(&self) -> Result<&(u64, Number), Error> {
        let leading = self.terms.as_ref().and_then(|terms| terms.first()).filter(|term| term.0 > 0);
        leading.ok_or_else(|| {
            Error::undefined("the Durand–Kerner method needs a polynomial that is not constant")
        })
    }

    /// Starts for [`Function::durand_kerner`]: as many as the degree, on a circle of about the size
    /// of the largest root, and not symmetric about the real axis.
    ///
    /// # Errors
    /// If the function is no polynomial, the type is real, or the degree is past 300 (1,000 in
    /// floats).
    pub fn circle_of_starts(&self) -> Result<Vec<T>, Error> {
        let (degree, leading) = self.leading_term()?;
        check_degree::<T>(*degree)?;
        let lower = self.terms.iter().flat_map(|terms| &terms[1..]);
        let sizes = lower.map(|(k, c)| (size_of(c) - size_of(leading)) / (degree - k) as f64);
        let radius = Number::from(decimal_of_size(
            sizes.filter(|size| size.is_finite()).reduce(f64::max).unwrap_or(0.0),
        ));
        let start = |k: u64| {
            let (sine, cosine) = (TAU * k as f64 / *degree as f64 + 0.4).sin_cos();
            let part =
                |x: f64| (Number::from((x * 1e4).round() as i64) / 10_000 * &radius).simplify();
            T::one().constant(&Number::complex(part(cosine), part(sine)), 20)
        };
        Ok((0..*degree).map(start).collect::<Result<_, _>>()?)
    }

    /// Sets the Durand–Kerner method to work. Its order is 2 at simple roots.
    ///
    /// # Errors
    /// If the function is no polynomial, or the starts are not as many as its degree, all different.
    /// The degree is limited as for [`Function::circle_of_starts`].
    pub fn durand_kerner(&self, starts: impl IntoIterator<Item = T>) -> Result<Sweeps<T>, Error> {
        let starts = Vec::from_iter(starts);
        let (degree, leading) = self.leading_term()?;
        check_degree::<T>(*degree)?;
        let has_repeat = (1..starts.len()).any(|k| starts[..k].contains(&starts[k]));
        if starts.len() as u64 != *degree || has_repeat {
            return Err(Error::undefined(format!(
                "the Durand–Kerner method needs {degree} different starts here"
            )));
        }
        // A root has no rule of its own: each sweep brings the proposal.
        let run = |start| self.run(Method::by_formula(vec![start], 2.0, |_| Err(Ending::Stalled)));
        Ok(Sweeps { runs: starts.into_iter().map(run).collect(), leading: leading.clone() })
    }
}

/// About as many sweeps are needed as there are roots, and each takes a product for each pair of them.
fn check_degree<T: Iterand>(degree: u64) -> Result<(), Error> {
    let most = match T::one().arithmetic() {
        Arithmetic::Fixed(_) => MOST_FLOAT_DEGREE,
        _ => MOST_DEGREE,
    };
    if degree <= most {
        return Ok(());
    }
    Err(Error::limit(format!(
        "the degree {degree} is past the limit of {most} for the Durand–Kerner method in this arithmetic"
    )))
}

impl<T: Iterand> Sweeps<T> {
    /// Configures the run of each root, as in `sweeps.each(|run| run.precision(10))`.
    pub fn each(self, configure: impl FnMut(Run<T>) -> Run<T>) -> Self {
        Self { runs: self.runs.into_iter().map(configure).collect(), ..self }
    }

    /// As [`Run::digits`], for each root.
    pub fn digits(self, digits: u64) -> Self {
        self.each(|run| run.digits(digits))
    }

    /// Takes the remaining sweeps, and tells the outcome from each start.
    pub fn reports(mut self) -> Vec<Report<T>> {
        self.by_ref().for_each(drop);
        self.runs.into_iter().map(Run::report).collect()
    }
}

/// One entry for each start, in order; `None` for a root whose run has ended.
impl<T: Iterand> Iterator for Sweeps<T> {
    type Item = Vec<Option<Step<T>>>;

    fn next(&mut self) -> Option<Self::Item> {
        let points: Vec<T> = self.runs.iter().map(|run| run.latest().clone()).collect();
        let step = |(k, run): (usize, &mut Run<T>)| {
            run.step_by(Some(&|context: &Context<'_, T>| {
                let [point] = context.latest();
                let others = points[..k].iter().chain(&points[k + 1..]);
                let leading = point.x.constant(&self.leading, context.digits)?;
                let slope = others.fold(leading, |product, other| {
                    (product * point.x.sub_ref(&other.to_working(context.digits)))
                        .to_working(context.digits)
                });
                Ok(point.x.sub_ref(&over_slope(point.value(), &slope)?))
            }))
        };
        let steps: Vec<_> = self.runs.iter_mut().enumerate().map(step).collect();
        steps.iter().any(Option::is_some).then_some(steps)
    }
}
