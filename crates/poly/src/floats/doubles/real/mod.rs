//! The real roots in an interval: bisect until Descartes' rule counts 0 or 1, then refine and prove each.

mod descartes;
mod refine;

use smallvec::SmallVec;

use super::arithmetic::{Arithmetic, Portable, is_exact_root};
use super::newton::TOLERANCE;
use super::{rough_exp2, rough_log2, two_to};
use descartes::{Count, Term};

/// The binomial coefficients of a higher degree come too near to overflow.
const MAX_DEGREE: usize = 512;

/// Up to this degree the work needs no allocation.
const STACK_DEGREE: usize = 127;

/// No interval is split more often than this.
const MAX_DEPTH: usize = 96;

/// An end that is too near a root moves out by this part of its size.
const MARGIN: f64 = two_to(-12);

/// Ends that are not NaN, and whether each is left out.
#[derive(Clone, Copy)]
pub struct Interval {
    pub ends: [f64; 2],
    pub is_open: [bool; 2],
}

impl Interval {
    pub fn contains(&self, x: f64) -> bool {
        let [low, high] = self.ends;
        (low < x || low == x && !self.is_open[0]) && (x < high || x == high && !self.is_open[1])
    }
}

/// Room for as many real roots as doubles can usually tell apart.
pub(crate) type List<T> = SmallVec<[T; 32]>;

/// Fills an empty list with the distinct roots in the interval, by rising value. The last coefficient is
/// not zero.
#[inline]
pub(crate) fn real_roots(c: &[f64], interval: &Interval, roots: &mut List<f64>) -> Option<()> {
    let [low, high] = interval.ends;
    search(c, low, high, roots).or_else(|| with_special_points(c, interval, roots))
}

/// Allows for roots at 0, and on or beside the ends.
#[cold]
fn with_special_points(c: &[f64], interval: &Interval, roots: &mut List<f64>) -> Option<()> {
    let zeros = c.iter().position(|&c| c != 0.0)?;
    let (c, [low, high], mut found) = (&c[zeros..], interval.ends, List::new());
    match c {
        [constant] => constant.is_finite().then_some(())?,
        _ => search(c, low - low.abs() * MARGIN, high + high.abs() * MARGIN, &mut found)?,
    }
    roots.clear();
    for x in found {
        // A value that is not an end lies on the same side of it as its root does.
        let beside = if interval.ends.contains(&x) { beside_end(c, x)? } else { x };
        if x == low && beside < x || x == high && beside > x {
            continue;
        }
        match [x, beside].into_iter().find(|&value| interval.contains(value)) {
            Some(value) => roots.push(value),
            None if beside == x => {}
            None => return None,
        }
    }
    if zeros > 0 && interval.contains(0.0) {
        roots.insert(roots.partition_point(|&x| x < 0.0), 0.0);
    }
    Some(())
}

/// For a root that rounds to `x`: that if it is exact, and otherwise the next double on the root's side.
fn beside_end(c: &[f64], x: f64) -> Option<f64> {
    if is_exact_root(c.iter().rev().map(|&c| c.into()), x.into()) {
        return Some(x);
    }
    let (step, radius) = refine::proved_step(Portable, c, x);
    let is_proved = radius <= TOLERANCE && step.abs() > 2.0 * radius * x.abs() && x + step == x;
    is_proved.then(|| if step > 0.0 { x.next_up() } else { x.next_down() })
}

/// The roots between two points that are clear of them, as 0 is. Low degrees have their loops unrolled.
fn search(c: &[f64], low: f64, high: f64, roots: &mut List<f64>) -> Option<()> {
    if !(2..=MAX_DEGREE + 1).contains(&c.len()) || c[0] == 0.0 || low > high {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(fused) = crate::simd::fused() {
        macro_rules! compiled {
            ($c:expr, $terms:expr) => {
                fused.vectorize(
                    #[inline(always)]
                    move || bisect(fused, $c, &mut $terms, low, high, roots),
                )
            };
        }
        return match c.len() {
            3 => compiled!(&c[..3], [Term::ZERO; 3]),
            4 => compiled!(&c[..4], [Term::ZERO; 4]),
            5 => compiled!(&c[..5], [Term::ZERO; 5]),
            6 => compiled!(&c[..6], [Term::ZERO; 6]),
            _ => compiled!(c, workspace(c)),
        };
    }
    portable_search(c, low, high, roots)
}

#[inline(never)]
pub(super) fn portable_search(c: &[f64], low: f64, high: f64, roots: &mut List<f64>) -> Option<()> {
    bisect(Portable, c, &mut workspace(c), low, high, roots)
}

#[inline(always)]
fn workspace(c: &[f64]) -> SmallVec<[Term; STACK_DEGREE + 1]> {
    SmallVec::from_elem(Term::ZERO, c.len())
}

#[inline(always)]
fn bisect<A: Arithmetic>(
    arithmetic: A,
    c: &[f64],
    terms: &mut [Term],
    low: f64,
    high: f64,
    roots: &mut List<f64>,
) -> Option<()> {
    let (mut a, mut b) = (low, high);
    if low < -4.0 || high > 4.0 {
        let bound = root_bound(c.iter().rev());
        (a, b) = (low.max(-bound), high.min(bound));
        if a > b {
            return c.iter().all(|c| c.is_finite()).then_some(());
        }
    }
    let mut pending = SmallVec::<[f64; MAX_DEPTH]>::new();
    for _ in 0..MAX_DEPTH * c.len() {
        match descartes::count(arithmetic, c, terms, a, b) {
            Count::None => {}
            Count::One { start, rises } => {
                roots.push(refine::root(arithmetic, c, [a, b], start, rises)?);
            }
            Count::Unknown if pending.len() < MAX_DEPTH => {
                pending.push(b);
                b = split(c, a, b);
                continue;
            }
            Count::Unknown | Count::EndNearRoot => return None,
        }
        let Some(next) = pending.pop() else { return Some(()) };
        (a, b) = (b, next);
    }
    None
}

/// Fujiwara's bound 2·max |cₙ₋ₖ/cₙ|^(1/k) on the roots, from the coefficients by falling power. The 0.1
/// covers the error of the logarithms.
#[inline(always)]
fn root_bound<'a>(mut coefficients: impl Iterator<Item = &'a f64>) -> f64 {
    let Some(&leading) = coefficients.next().filter(|c| c.is_normal()) else {
        return f64::INFINITY;
    };
    let (mut log_size, mut k) = (f64::NEG_INFINITY, 0.0);
    for &c in coefficients {
        k += 1.0;
        let own = (rough_log2(c) + 0.1 - rough_log2(leading)) / k;
        log_size = if own > log_size { own } else { log_size };
    }
    rough_exp2(log_size + 1.001)
}

/// A point from `a` to `b`: 0, or near the middle of their exponents or of their values. It is off center,
/// because short fractions are likely to be roots.
#[inline(always)]
fn split(c: &[f64], a: f64, b: f64) -> f64 {
    if a < 0.0 && 0.0 < b {
        return 0.0;
    }
    let (near, far) = if b > 0.0 { (a, b) } else { (-b, -a) };
    let near = if near == 0.0 { 1.0 / root_bound(c.iter()) } else { near };
    let point = match far > 16.0 * near {
        true => rough_exp2(0.499 * rough_log2(near) + 0.501 * rough_log2(far)).copysign(a + b),
        false => a + (b - a) * 0.497_318_281_828_459,
    };
    point.max(a).min(b)
}
