//! Factoring over the reals and the complex numbers: what is exact comes out first, and the solver does the rest.

use numtower::{Complex, Num, Number, One, Rat, Sci, Zero};

use super::{FactorOptions, Factoring, Over};
use crate::analysis::rounding::{GUARD, ball, guarded, shown, shown_complex};
use crate::analysis::typed::Cleared;
use crate::exact::dense::leading;
use crate::exact::{Effort, Gaussian, irreducibles};
use crate::roots::Root;
use crate::{Enclosure, Error, Poly};

/// The part of the effort that the search for exact quadratic factors gets. It only makes the answer neater.
const QUADRATIC_SHARE: f64 = 0.01;

/// For a quadratic factor, a root gets at most twice the digits asked for and this many more.
const RESERVE: u64 = 1000;

pub(super) fn factor(p: &Enclosure, options: &FactorOptions) -> Result<Factoring<Number>, Error> {
    options.limits.check_precision(options.digits as f64)?;
    if options.over == Over::Reals {
        p.real_midpoints("to factor over the reals")?;
    }
    let degree = p.certain_degree()?;
    let Complex { re, im } = p.terms()[p.terms().len() - 1].1.clone();
    let constant = match p.radius_at(degree) {
        radius if radius.is_zero() => exact(Complex::new(re, im)),
        radius => {
            let part = |value| {
                Number::from(shown(ball(value, &radius, options.digits + GUARD), options.digits))
            };
            if p.is_real() { part(&re) } else { Number::complex(part(&re), part(&im)) }
        }
    };
    let factors =
        if p.radii().is_empty() { of_exact(p, options)? } else { approximate(p, false, options)? };
    Ok(Factoring::new(constant, factors, p.variable()))
}

fn exact(value: Complex<Rat>) -> Number {
    Number::from(value).simplify()
}

fn linear(root: Number) -> Poly<Number> {
    Poly::new(vec![-root, Number::one()])
}

fn of_exact(p: &Enclosure, options: &FactorOptions) -> Result<Vec<(Poly<Number>, u64)>, Error> {
    let Cleared { zeros, rest } = Cleared::new(p.terms(), &options.limits)?;
    let mut factors = Vec::from_iter((zeros > 0).then(|| (Poly::x(), zeros)));
    for (part, multiplicity) in rest.square_free() {
        let (roots, rest) =
            if options.over == Over::Reals { part.rational_roots() } else { part.gaussian_roots() };
        let mut found: Vec<_> = roots.into_iter().map(|root| linear(exact(root))).collect();
        let rest = if options.over == Over::Reals {
            without_quadratics(rest, &mut found, options)
        } else {
            rest
        };
        // Real roots lie in the real divisor, and imaginary ones in its even divisor, where each is proved so.
        let real = rest.real_divisor();
        let even = real.even_divisor();
        for (piece, is_even) in
            [(rest.cofactor(&real), false), (real.cofactor(&even), false), (even, true)]
        {
            let piece = Poly::new(piece.coefficients()).enclosure(&options.limits)?;
            found.extend(
                approximate(&piece, is_even, options)?.into_iter().map(|(factor, _)| factor),
            );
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
) -> Gaussian {
    if p.len() == 1 {
        return p;
    }
    let mut effort = Effort::new(options.effort as f64 * QUADRATIC_SHARE);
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
    p
}

/// The factors from the solver's roots.
fn approximate(
    p: &Enclosure,
    is_even: bool,
    options: &FactorOptions,
) -> Result<Vec<(Poly<Number>, u64)>, Error> {
    let roots = p.roots_with(&guarded(options.digits, &options.limits))?;
    let mut factors = Vec::new();
    for root in roots.iter().filter(|root| options.over == Over::Complex || root.is_real()) {
        // Close roots of the midpoints get digits that tell them apart. With radii, that means nothing.
        let Complex { re, im } = match value(root, &roots, is_even) {
            value if p.radii().is_empty() => value,
            value if options.over == Over::Reals => shown(value.re, options.digits).into(),
            value => shown_complex(value, options.digits),
        };
        let is_real = options.over == Over::Reals || im.is_zero();
        let value = if is_real { Number::from(re) } else { Number::complex(re, im) };
        factors.push((linear(value), root.multiplicity()));
    }
    if factors.len() < roots.len() {
        factors.extend(quadratics(p, is_even, options)?);
    }
    Ok(factors)
}

/// A factor for each pair of conjugate roots. Near the imaginary axis, the digits of the middle
/// coefficient lie far down in the root.
fn quadratics(
    p: &Enclosure,
    is_even: bool,
    options: &FactorOptions,
) -> Result<Vec<(Poly<Number>, u64)>, Error> {
    let most = (2 * options.digits + RESERVE).min(options.limits.precision()) + GUARD;
    let mut digits = options.digits + GUARD;
    loop {
        let roots = p.roots_with(&guarded(digits, &options.limits))?;
        let upper = roots.iter().filter(|root| root.center().im > Sci::ZERO);
        let upper: Vec<_> = upper.map(|root| (root, value(root, &roots, is_even))).collect();
        let is_final = |(root, z): &(&Root, Complex<Sci>)| {
            z.re.certain_digits().is_none_or(|certain| certain >= options.digits + GUARD / 4)
                || root.spread().is_none_or(|spread| spread >= root.radius())
        };
        if digits < most && !upper.iter().all(is_final) {
            digits = most.min(2 * digits);
            continue;
        }
        let quadratic = |(root, Complex { re, im }): (&Root, Complex<Sci>)| {
            let norm = re.mul_at(&re, digits)?.add_at(&im.mul_at(&im, digits)?, digits)?;
            let [constant, slope] =
                [norm, re.mul_at(&Sci::from(-2), digits)?].map(|c| shown(c, options.digits));
            Ok((Poly::new(vec![constant.into(), slope.into(), Number::one()]), root.multiplicity()))
        };
        return upper.into_iter().map(quadratic).collect();
    }
}

fn value(root: &Root, all: &[Root], is_even: bool) -> Complex<Sci> {
    let Complex { re, im } = root.value();
    Complex::new(if is_even && is_imaginary(root, all) { Sci::ZERO } else { re }, im)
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
