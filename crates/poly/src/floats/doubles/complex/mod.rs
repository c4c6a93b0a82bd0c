//! All roots: Ehrlich–Aberth, which is not trusted, and then a Newton step with a proof for each.
//!
//! If n values are each within two units of a root, and many units from one another, they account for
//! all roots, and each is simple. A reflection that keeps the set of roots then fixes the root of any
//! value on its axis, since the image lies as near to that value. This proves which roots are real.

mod aberth;
mod horner;
mod prove;

use num_complex::Complex64;
use smallvec::SmallVec;

use super::arithmetic::{Arithmetic, Portable};
use super::{TINY, rough_log2, two_to};
use horner::Term;

/// Beyond this the solver is no slower, and it can use threads and be cancelled.
const MAX_DEGREE: usize = 4096;

/// Values that differ by this part of their size have different roots.
const APART: f64 = two_to(-48);

/// All roots by real and then imaginary part, from coefficients of which the last is not zero.
pub(crate) fn complex_roots(c: &[Complex64]) -> Option<Vec<Complex64>> {
    let zeros = c.iter().position(|&c| c != Complex64::ZERO)?;
    let mut terms = SmallVec::<[Term; 16]>::new();
    normalise(&c[zeros..], &mut terms)?;
    let mut roots = Vec::with_capacity(c.len() - 1);
    if terms.len() > 1 {
        dispatch(&terms, &mut roots)?;
    }
    if zeros > 0 {
        let place = roots.partition_point(|z| (z.re, z.im) < (0.0, 0.0));
        roots.splice(place..place, core::iter::repeat_n(Complex64::ZERO, zeros));
    }
    Some(roots)
}

/// Scales exactly by a power of two, so that the largest part of a coefficient is about 1.
pub(super) fn normalise(c: &[Complex64], terms: &mut SmallVec<[Term; 16]>) -> Option<()> {
    let largest = c.iter().fold(0.0, |largest, c| c.re.abs().max(c.im.abs()).max(largest));
    if c.len() > MAX_DEGREE + 1 || !(two_to(-1000)..two_to(1000)).contains(&largest) {
        return None;
    }
    let scale = two_to(-rough_log2(largest) as i64);
    for c in c {
        let value = c * scale;
        let is_kept = |before: f64, after: f64| before == 0.0 || after.abs() > TINY;
        if !(is_kept(c.re, value.re) && is_kept(c.im, value.im)) {
            return None;
        }
        terms.push(Term { value, size: value.l1_norm() + TINY });
    }
    Some(())
}

fn dispatch(terms: &[Term], roots: &mut Vec<Complex64>) -> Option<()> {
    #[cfg(target_arch = "x86_64")]
    if let Some(fused) = crate::simd::fused() {
        return fused.vectorize(
            #[inline(always)]
            move || solve(fused, terms, roots),
        );
    }
    solve(Portable, terms, roots)
}

#[inline(always)]
pub(super) fn solve<A: Arithmetic>(
    arithmetic: A,
    terms: &[Term],
    roots: &mut Vec<Complex64>,
) -> Option<()> {
    let is_real = terms.iter().all(|term| term.value.im == 0.0);
    aberth::approximate(arithmetic, terms, is_real, roots)?;
    if is_real {
        // The lower half plane is filled in by reflection.
        roots.retain(|z| z.im >= -two_to(-10) * z.re.abs());
    }
    prove::polish(arithmetic, terms, is_real, roots)?;
    complete(roots, terms.len() - 1, is_real)
}

/// Adds the conjugates, sorts, and checks that the values stand for `degree` different roots.
fn complete(roots: &mut Vec<Complex64>, degree: usize, is_real: bool) -> Option<()> {
    if is_real {
        roots.retain(|z| z.im >= 0.0);
        for index in 0..roots.len() {
            if roots[index].im > 0.0 {
                roots.push(roots[index].conj());
            }
        }
    }
    roots.sort_unstable_by(|a, b| a.re.total_cmp(&b.re).then(a.im.total_cmp(&b.im)));
    let is_alone = |(index, z): (usize, &Complex64)| {
        let gap = APART * z.l1_norm();
        let mut level = roots[index + 1..].iter().take_while(|other| other.re - z.re <= gap);
        level.all(|other| (other.im - z.im).abs() > gap)
    };
    (roots.len() == degree && roots.iter().enumerate().all(is_alone)).then_some(())
}
