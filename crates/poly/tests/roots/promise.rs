//! Checks of an answer that share no code with the solver.

use numtower::{Complex, Int, Rat, Sci, Zero};
use poly::Poly;
use poly::roots::{Kernel, Root, RootOptions};

pub type Exact = Complex<Rat>;

pub fn center(root: &Root) -> Exact {
    root.center().map(|part| part.value().unwrap())
}

pub fn is_within(a: &Exact, b: &Exact, distance: &Rat) -> bool {
    (a - b).abs_squared() <= distance * distance
}

/// The roots, after checking all that can be seen without knowing them.
pub fn solve(p: &Poly<Exact>, digits: u64) -> Vec<Root> {
    let roots = p.roots(digits).unwrap();
    for kernel in Kernel::available() {
        let options = RootOptions::new().digits(digits).kernel(kernel).threads(1);
        assert_eq!(p.roots_with(&options).unwrap(), roots, "on {kernel}");
    }
    assert_eq!(roots.iter().map(Root::multiplicity).sum::<u64>(), p.degree().unwrap());
    let is_real = p.coefficients().iter().all(|term| term.im.is_zero());
    let discs: Vec<_> =
        roots.iter().map(|root| (center(root), root.radius().value().unwrap())).collect();
    for (index, (root, (z, radius))) in roots.iter().zip(&discs).enumerate() {
        let scaled = radius * Int::pow10(digits);
        assert!(&scaled * &scaled <= z.abs_squared(), "{root} lacks digits");
        assert!(!is_real || root.is_real() || z.im.abs() > *radius, "{root} touches the axis");
        for (other, reach) in &discs[..index] {
            // Equal real parts may be stored at different places, and then the imaginary parts decide.
            let is_level = (&other.re - &z.re).abs() <= radius + reach;
            assert!(other.re < z.re || is_level && other.im < z.im, "{root} is out of order");
            assert!(&z.re - &other.re > radius + reach || !is_within(z, other, &(radius + reach)));
        }
    }
    roots
}

/// Whether the digits shown are those of `truth`, correctly rounded.
pub fn shows(part: &Sci, truth: &Rat) -> bool {
    let shown = part.to_string().parse::<Sci>().unwrap().value().unwrap();
    let half =
        part.last_place().map_or_else(Rat::zero, |place| Rat::decimal(Int::from(5), place - 1));
    (shown - truth).abs() <= half
}

/// Rouché's theorem: if the linear term of p(center + radius·t) outweighs all others together,
/// the disc holds exactly one root.
pub fn assert_holds_one_root(coefficients: &[Int], root: &Root) {
    let (z, radius) = (center(root), root.radius().value().unwrap());
    let denominator = z.re.denom().lcm(z.im.denom()).lcm(radius.denom());
    let z = z.map(|part| part.numer_over(&denominator).unwrap());
    let radius = radius.numer_over(&denominator).unwrap();
    let degree = coefficients.len() - 1;
    let scaled =
        |(k, term): (usize, &Int)| Complex::from(term * denominator.pow((degree - k) as u64));
    let mut terms: Vec<Complex<Int>> = coefficients.iter().enumerate().map(scaled).collect();
    for low in 0..degree {
        for k in (low..degree).rev() {
            terms[k] = &terms[k] + &terms[k + 1] * &z;
        }
    }
    if radius.is_zero() {
        return assert!(terms[0].is_zero(), "{root} is not exact");
    }
    let size = |k: usize| terms[k].abs_squared().sqrt();
    let rest: Int =
        (0..=degree).filter(|&k| k != 1).map(|k| (size(k) + 1) * radius.pow(k as u64)).sum();
    assert!(size(1) * &radius > rest, "no root is proved at {root}");
}
