//! The exchange algorithm of Remez.
//!
//! A reference is n + 2 points. One polynomial of degree n has an error that alternates in sign on
//! them with equal size, the level. The next reference is the peaks of that error. The least possible
//! error lies between the level and the highest peak, and the two meet quadratically.

use numtower::{Field, Number, Ordered, Rounding, Sci, Stage};

use super::interpolation::sine;
use crate::basis::Newton;
use crate::fit::divided_differences;
use crate::model::{Expander, Piece, Series, Span, at_digits, log_radius, log_size, magnitude};
use crate::{Error, Poly};

/// The samples of the error between two points of the reference.
const SAMPLES: u32 = 5;

const MOST_ROUNDS: usize = 80;

/// One round of the exchange.
#[derive(Clone, Debug)]
pub struct Exchange {
    reference: Vec<Sci>,
    level: Sci,
    peak: Sci,
}

impl Exchange {
    /// The points on which the error was levelled.
    pub fn reference(&self) -> &[Sci] {
        &self.reference
    }

    /// The size of the error on them. No polynomial of this degree has a smaller greatest error.
    pub fn level(&self) -> &Sci {
        &self.level
    }

    /// The highest peak that was found of this round's error.
    pub fn peak(&self) -> &Sci {
        &self.peak
    }
}

/// The error of a polynomial in Newton's form.
struct Levelled<'a> {
    expander: &'a Expander<'a>,
    nodes: &'a [Sci],
    coefficients: Vec<Sci>,
    digits: u64,
}

/// A point, and the error there.
type Sample = (Sci, Sci);

/// The best polynomial. Its radii cover rounding and, as an estimate, what convergence has left.
/// The rounds go on from those in `history`.
pub(super) fn minimax(
    expander: &Expander,
    span: &Span,
    degree: usize,
    history: &mut Vec<Exchange>,
    digits: u64,
) -> Result<Poly<Number, Newton<Number>>, Error> {
    let mut reference = match history.pop() {
        Some(last) => last.reference,
        None => first_reference(span, degree)?,
    };
    let value = |x: &Sci| {
        Ok(expander.expand(std::slice::from_ref(x), 0, digits)?.swap_remove(0).swap_remove(0))
    };
    let signs: Vec<Sci> =
        (0..degree + 2).map(|k| Sci::from(1 - 2 * (k as i32 % 2)).with_precision(digits)).collect();
    for _ in 0..MOST_ROUNDS {
        expander.context.report(Stage::Fitting, history.len(), history.len() + 1)?;
        expander.spend(4 * (degree + 2).pow(2), digits)?;
        let nodes: Vec<Sci> = reference.iter().map(|x| at_digits(x, digits)).collect();
        let values = reference.iter().map(value).collect::<Result<Vec<Sci>, Error>>()?;
        let tops = |values: &[Sci]| {
            let table = divided_differences(&nodes, values)?;
            Ok::<Vec<Sci>, Error>(table.columns().iter().map(|column| column[0].clone()).collect())
        };
        // The level is what makes the difference of order n + 1 vanish.
        let (of_values, of_signs) = (tops(&values)?, tops(&signs)?);
        let level = of_values[degree + 1].checked_div(&of_signs[degree + 1])?;
        let term =
            |k: usize| at_digits(&(&of_values[k] - &level * &of_signs[k]).midpoint(), digits);
        let error = Levelled {
            expander,
            nodes: &nodes,
            coefficients: (0..=degree).map(term).collect(),
            digits,
        };

        let samples = error.samples(&span.inner)?;
        // On the reference the error should be the level, so what it lacks of that is rounding.
        let on_reference = samples.iter().filter(|(x, _)| reference.binary_search(x).is_ok());
        let misses =
            on_reference.map(|(_, e)| log_size(&(e.to_exact().abs() - level.to_exact().abs())));
        let noise = samples
            .iter()
            .map(|(_, e)| log_radius(e))
            .chain(misses)
            .fold(log_radius(&level), f64::max)
            + 3.0;
        if samples.iter().all(|(_, e)| log_size(e) < noise + 6.0) {
            return Err(Error::undecided(
                "the error of the best polynomial cannot be told from zero",
            ));
        }
        let peaks = error.peaks(&samples, noise)?;
        let highest = peaks.iter().max_by_key(|(_, e)| e.abs()).cloned().unwrap_or_default();
        let gap = magnitude(&highest.1.abs().sub_at(&level.abs(), 12)?);
        let next = exchanged(&reference, peaks, &highest.0);
        history.push(Exchange { reference, level: level.abs(), peak: highest.1.abs() });
        if log_size(&gap) <= noise + 1.0 {
            let levelled = values
                .iter()
                .zip(&signs)
                .map(|(y, sign)| (y - &level * sign).widened(&(&gap * 10)).into());
            let nodes: Vec<Number> = nodes[..=degree].iter().cloned().map(Number::from).collect();
            return Ok(divided_differences(
                &nodes,
                &levelled.take(degree + 1).collect::<Vec<Number>>(),
            )?
            .poly());
        }
        reference = next;
    }
    Err(Error::undefined(format!(
        "the exchange did not converge in {MOST_ROUNDS} rounds: the formula may not be continuous"
    )))
}

/// The peaks of a Chebyshev polynomial, pushed a little to one side. On a symmetric reference, an even
/// or odd function can have a level of zero.
fn first_reference(span: &Span, degree: usize) -> Result<Vec<Sci>, Error> {
    let (Piece { low, high }, gaps) = (&span.inner, degree as i64 + 1);
    let point = |k: i64| {
        let t = sine(2 * k - gaps, 2 * gaps as u64, 12)?.to_f64()?;
        let share = (1.0 + t + (1.0 - t * t) / (8 * gaps) as f64) / 2.0;
        Ok(if k == 0 {
            low.clone()
        } else if k == gaps {
            high.clone()
        } else {
            between(low, high, share)
        })
    };
    (0..=gaps).map(point).collect()
}

fn between(low: &Sci, high: &Sci, share: f64) -> Sci {
    let width = (high - low).round_to(8, Rounding::TowardZero).to_exact();
    low + width * Sci::exact((share * 1e8) as i64, -8)
}

impl Levelled<'_> {
    /// The first `order + 1` Taylor coefficients of the error.
    fn at(&self, x: &Sci, order: usize) -> Result<Vec<Sci>, Error> {
        self.expander.spend((order + 2) * self.nodes.len(), self.digits)?;
        let mut terms = vec![Sci::ZERO; order + 1];
        for (coefficient, node) in self.coefficients.iter().zip(self.nodes).rev() {
            let offset = at_digits(&x.sub_at(node, self.digits)?, self.digits);
            for k in (0..=order).rev() {
                terms[k] = &terms[k] * &offset + if k == 0 { coefficient } else { &terms[k - 1] };
            }
        }
        let values =
            self.expander.expand(std::slice::from_ref(x), order, self.digits)?.swap_remove(0);
        Ok(values.into_iter().zip(terms).map(|(f, p)| f - p).collect())
    }

    fn samples(&self, whole: &Piece) -> Result<Vec<Sample>, Error> {
        let mut knots: Vec<Sci> =
            self.nodes.iter().chain([&whole.low, &whole.high]).map(Sci::to_exact).collect();
        knots.sort();
        knots.dedup();
        // A low degree says nothing of how often the formula turns.
        let count = SAMPLES.max(100 / knots.len() as u32);
        let inside = knots.windows(2).flat_map(|pair| {
            (0..count).map(|k| between(&pair[0], &pair[1], f64::from(k) / f64::from(count)))
        });
        inside
            .chain([whole.high.clone()])
            .map(|x| Ok((x.clone(), self.at(&x, 0)?.swap_remove(0))))
            .collect()
    }

    /// The highest peak of each stretch on which the error keeps its sign.
    fn peaks(&self, samples: &[Sample], noise: f64) -> Result<Vec<Sample>, Error> {
        let mut peaks: Vec<Sample> = Vec::new();
        for (index, sample) in samples.iter().enumerate() {
            let (left, right) =
                (&samples[index.saturating_sub(1)], samples.get(index + 1).unwrap_or(sample));
            let is_below = |other: &Sample| {
                other.1.sign() != sample.1.sign() || other.1.abs() <= sample.1.abs()
            };
            if log_size(&sample.1) > noise && is_below(left) && is_below(right) {
                let peak = self.climb(
                    sample.clone(),
                    Piece { low: left.0.clone(), high: right.0.clone() },
                    noise,
                )?;
                match peaks.last_mut().filter(|last| last.1.sign() == peak.1.sign()) {
                    Some(last) if last.1.abs() < peak.1.abs() => *last = peak,
                    Some(_) => {}
                    None => peaks.push(peak),
                }
            }
        }
        Ok(peaks)
    }

    /// The peak within a bracket, by Newton's method on the slope. Where that leaves the bracket or is
    /// slow, as at a corner, the bracket is split.
    fn climb(&self, mut best: Sample, mut bracket: Piece, noise: f64) -> Result<Sample, Error> {
        let (sign, mut x, mut last_step) = (best.1.sign(), best.0.clone(), f64::INFINITY);
        for _ in 0..4 * self.digits {
            let terms = self.at(&x, 2).or_else(|_| self.at(&x, 0))?;
            if &terms[0] * sign >= &best.1 * sign {
                best = (x.clone(), terms[0].clone());
            }
            let slope = terms.get(1).cloned().unwrap_or_default();
            match slope.sign() * sign {
                0 => break,
                1 => bracket.low = x.clone(),
                _ => bracket.high = x.clone(),
            }
            if log_size(&slope) + log_size(&bracket.width()) < noise {
                break;
            }
            let step = slope.checked_div(&(&terms[2] * -2)).ok().map(|step| step.to_exact());
            let step = step.filter(|step| {
                step.sign() == slope.sign() * sign && log_size(step) < last_step - 0.3
            });
            if step.as_ref().is_some_and(|step| log_size(&slope) + log_size(step) < noise - 1.0) {
                break;
            }
            last_step = step.as_ref().map_or(f64::INFINITY, log_size);
            let digits = self.digits + bracket.shared_digits();
            let next = step.map(|step| (&x + step).round_to(digits, Rounding::HalfEven).to_exact());
            x = next
                .filter(|next| bracket.low < *next && *next < bracket.high)
                .unwrap_or_else(|| bracket.split()[0].high.clone());
        }
        Ok(best)
    }
}

/// As many peaks as the reference has points, alternating in sign, the highest among them. If there
/// are too few, the highest replaces the point nearest to it.
fn exchanged(reference: &[Sci], mut peaks: Vec<Sample>, highest: &Sci) -> Vec<Sci> {
    if peaks.len() < reference.len() {
        let mut next = reference.to_vec();
        if let Some(nearest) = next.iter_mut().min_by_key(|x| (&**x - highest).abs()) {
            nearest.clone_from(highest);
        }
        return next;
    }
    while peaks.len() > reference.len() {
        let (last, size) = (peaks.len() - 1, |k: &usize| peaks[*k].1.abs());
        let lowest = (0..=last).min_by_key(size).unwrap_or(0);
        // Inside, peaks must go in pairs for the signs to alternate.
        let gone = match lowest == 0 || lowest == last || last == reference.len() {
            true => std::cmp::min_by_key(0, last, size)..=std::cmp::min_by_key(0, last, size),
            false if size(&(lowest - 1)) < size(&(lowest + 1)) => lowest - 1..=lowest,
            false => lowest..=lowest + 1,
        };
        peaks.drain(gone);
    }
    peaks.into_iter().map(|(x, _)| x).collect()
}
