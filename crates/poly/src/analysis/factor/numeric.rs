//! Factoring over the reals and the complex numbers: what is exact comes out first, and the solver does the rest.

use numtower::certify::{self, Decision, Refinement};
use numtower::{Complex, Num, Number, One, Rat, Sci, Zero};

use super::{FactorOptions, Factoring, Over};
use crate::analysis::evaluate::ball;
use crate::analysis::typed::Cleared;
use crate::exact::dense::leading;
use crate::exact::{Effort, Gaussian, irreducibles};
use crate::roots::Root;
use crate::{Enclosure, Error, Poly};

/// The part of the effort that the search for exact quadratic factors gets. It only makes the answer neater.
const QUADRATIC_SHARE: f64 = 0.01;

/// The digits of a constant beyond those asked for.
pub(super) const GUARD: u64 = 20;

/// For a quadratic factor, a root gets at most twice the digits asked for and this many more.
const RESERVE: u64 = 1000;

pub(super) fn factor(p: &Enclosure, options: &FactorOptions) -> Result<Factoring<Number>, Error> {
    options.context.limits().check_precision(options.digits as f64)?;
    check_real(p, options)?;
    let degree = p.certain_degree()?;
    let Complex { re, im } = p.terms()[p.terms().len() - 1].1.clone();
    let constant = match p.radius_at(degree) {
        radius if radius.is_zero() => exact(Complex::new(re, im)),
        radius => {
            let part = |value| {
                Number::from(certify::round(
                    &ball(value, &radius, options.digits + GUARD),
                    options.digits,
                ))
            };
            if p.is_real() { part(&re) } else { Number::complex(part(&re), part(&im)) }
        }
    };
    let factors =
        if p.radii().is_empty() { of_exact(p, options)? } else { approximate(p, options)? };
    Ok(Factoring::new(constant, factors, p.variable()))
}

fn check_real(p: &Enclosure, options: &FactorOptions) -> Result<(), Error> {
    (options.over == Over::Reals)
        .then(|| p.real_midpoints("to factor over the reals"))
        .transpose()
        .map(drop)
}

fn exact(value: Complex<Rat>) -> Number {
    Number::from(value).simplify()
}

fn linear(root: Number) -> Poly<Number> {
    Poly::new(vec![-root, Number::one()])
}

fn of_exact(p: &Enclosure, options: &FactorOptions) -> Result<Factors, Error> {
    let Cleared { zeros, rest } = Cleared::new(p.terms(), options.context.limits())?;
    let mut factors = Vec::from_iter((zeros > 0).then(|| (Poly::x(), zeros)));
    for (part, multiplicity) in rest.square_free() {
        let (roots, rest) =
            if options.over == Over::Reals { part.rational_roots() } else { part.gaussian_roots() };
        let mut found: Vec<_> = roots.into_iter().map(|root| linear(exact(root))).collect();
        let rest = if options.over == Over::Reals {
            without_quadratics(rest, &mut found, options)?
        } else {
            rest
        };
        // Real roots lie in the real divisor, and imaginary ones in its even divisor, where each is proved so.
        let real = rest.real_divisor();
        let even = real.even_divisor();
        for piece in [rest.cofactor(&real), real.cofactor(&even), even] {
            let piece = Poly::new(piece.coefficients()).enclosure(options.context.limits())?;
            found.extend(approximate(&piece, options)?.into_iter().map(|(factor, _)| factor));
        }
        factors.extend(found.into_iter().map(|factor| (factor, multiplicity as u64)));
    }
    Ok(factors)
}

/// Moves the rational quadratic factors that have no real roots from a real polynomial to `found`.
fn without_quadratics(
    mut p: Gaussian,
    found: &mut Vec<Poly<Number>>,
    options: &FactorOptions,
) -> Result<Gaussian, Error> {
    if p.len() == 1 {
        return Ok(p);
    }
    let mut effort = Effort::new(options.effort as f64 * QUADRATIC_SHARE).watched(&options.context);
    for factor in irreducibles(&p.re, &mut effort).unwrap_or_default() {
        if matches!(&factor[..], [c, b, a] if b * b < 4 * a * c) {
            found.push(
                factor
                    .iter()
                    .map(|c| exact(Rat::new(c.clone(), leading(&factor).clone()).into()))
                    .collect(),
            );
            p = p.cofactor(&Gaussian::real(factor));
        }
    }
    effort.cancellation().map_or(Ok(p), Err)
}

type Factors = Vec<(Poly<Number>, u64)>;

fn approximate(p: &Enclosure, options: &FactorOptions) -> Result<Factors, Error> {
    from_roots(p, &|digits| p.roots_with(&options.solving(digits)), options)
}

/// The factors of `p`, whose roots `solve` gives to any digits.
pub(super) fn from_roots(
    p: &Enclosure,
    solve: &dyn Fn(u64) -> Result<Vec<Root>, Error>,
    options: &FactorOptions,
) -> Result<Factors, Error> {
    check_real(p, options)?;
    let roots = solve(options.digits)?;
    let mut powers = p.terms().iter().map(|term| term.0).chain(p.radii().iter().map(|term| term.0));
    let parity = p.highest().unwrap_or(0) % 2;
    let is_even = p.is_real() && powers.all(|power| power % 2 == parity);
    let (mut factors, is_linear) =
        (Vec::new(), |root: &&Root| options.over == Over::Complex || root.may_be_real());
    for root in roots.iter().filter(is_linear) {
        // Close roots of the midpoints get digits that tell them apart. With a spread, that means nothing.
        let Complex { re, im } = match value(root, &roots, is_even) {
            value if root.digits_left().is_none() => value,
            value if options.over == Over::Reals => {
                certify::round(&value.re, options.digits).into()
            }
            value => certify::round_complex(&value, options.digits),
        };
        let is_real = options.over == Over::Reals || im.is_zero();
        let value = if is_real { Number::from(re) } else { Number::complex(re, im) };
        factors.extend(repeated(linear(value), root));
    }
    if !roots.iter().all(|root| is_linear(&root)) {
        factors.extend(quadratics(solve, is_even, options)?);
    }
    Ok(factors)
}

/// A factor for each pair of conjugate roots. Near the imaginary axis, the digits of the middle
/// coefficient lie far down in the root.
fn quadratics(
    solve: &dyn Fn(u64) -> Result<Vec<Root>, Error>,
    is_even: bool,
    options: &FactorOptions,
) -> Result<Factors, Error> {
    let refinement =
        Refinement::new(options.digits, &options.context).up_to(2 * options.digits + RESERVE);
    let decision = refinement.until(|digits| {
        let (roots, mut factors, mut is_final) = (solve(digits)?, Vec::new(), true);
        for root in roots.iter().filter(|root| !root.may_be_real() && root.center().im > Sci::ZERO)
        {
            let Complex { re, im } = value(root, &roots, is_even);
            let norm = re.mul_at(&re, digits)?.add_at(&im.mul_at(&im, digits)?, digits)?;
            let coefficients = [norm, re.mul_at(&Sci::from(-2), digits)?];
            // A coefficient on a tie is settled with one more digit.
            let is_settled =
                |c: &Sci| (0..2).any(|more| certify::is_settled(c, options.digits + more));
            is_final &= coefficients.iter().all(is_settled)
                || root.spread().is_none_or(|spread| spread >= root.radius());
            let [constant, slope] = coefficients.map(|c| certify::round(&c, options.digits).into());
            factors.extend(repeated(Poly::new(vec![constant, slope, Number::one()]), root));
        }
        Ok::<_, Error>(Decision::new(factors, is_final))
    });
    decision.map(Decision::into_value)
}

/// Roots that may differ get a factor each, and no exponent.
fn repeated(factor: Poly<Number>, root: &Root) -> Factors {
    let count = root.multiplicity();
    if root.is_decided() { vec![(factor, count)] } else { vec![(factor, 1); count as usize] }
}

fn value(root: &Root, all: &[Root], is_even: bool) -> Complex<Sci> {
    let Complex { re, im } = root.value();
    let is_certain = root.is_decided() && root.digits_left().is_none() && !root.may_be_real();
    Complex::new(if is_even && is_certain && is_imaginary(root, all) { Sci::ZERO } else { re }, im)
}

/// The roots of an even real polynomial are symmetric in the imaginary axis. So where the mirror image of a
/// disc meets no other disc, the root is its own mirror image.
fn is_imaginary(root: &Root, all: &[Root]) -> bool {
    let center = root.center();
    let meets_mirror = |other: &&Root| {
        let Complex { re, im } = other.center();
        let reach = root.radius().max(other.radius()) * 2;
        (im.to_exact() - center.im.to_exact()).abs() <= reach
            && (re.to_exact() + center.re.to_exact()).abs() <= reach
    };
    center.re.may_be_zero() && all.iter().filter(meets_mirror).count() == 1
}
