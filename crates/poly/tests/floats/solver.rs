//! Seeded polynomials, whose roots the solver gives to 60 digits. `FLOAT_CASES` sets how many of each kind.

use std::ops::Bound::{Excluded, Included};

use numtower::{Complex, Rat, Sci, Zero};
use poly::roots::{Region, RootOptions};
use poly::{Complex64, Poly};

use crate::Random;

fn cases() -> usize {
    std::env::var("FLOAT_CASES").map_or(60, |count| count.parse().unwrap())
}

fn is_within_two_ulps(value: f64, root: &Sci) -> bool {
    value.next_down().next_down() < *root && *root < value.next_up().next_up()
}

fn check_real(p: &Poly<f64>, [low, high]: [f64; 2], is_open: bool) {
    let end = |x| if is_open { Excluded(x) } else { Included(x) };
    let [from, to] = [low, high].map(|x| end(x).map(|x| Rat::try_from(x).unwrap()));
    let exact =
        p.roots_with(&RootOptions::new().digits(60).within(Region::Real(from, to))).unwrap();
    let found = p.real_roots((end(low), end(high))).unwrap();
    let place = format!("{:?} from {low:e} to {high:e}: {found:?}", p.coefficients());
    assert_eq!(found.len(), exact.len(), "{place}");
    assert!(found.is_sorted_by(|a, b| a < b), "{place}");
    for (&x, root) in found.iter().zip(&exact) {
        assert!(is_within_two_ulps(x, &root.center().re), "{place}");
        assert!(if is_open { low < x && x < high } else { low <= x && x <= high }, "{place}");
    }
}

fn check_complex(c: Vec<Complex<f64>>) -> Vec<Complex64> {
    let p = Poly::new(c);
    let found = p.complex_roots().unwrap();
    assert!(found.is_sorted_by_key(|z| (z.re, z.im)), "{p:?}");
    // A part that 60 digits of the whole do not reach is only seen to be that small.
    let fits = |x: f64, part: &Sci| match part.certain_digits() {
        Some(..18) => (part.to_f64() - x).abs() <= 2.0 * part.radius().to_f64() + 1e-15 * x.abs(),
        _ => is_within_two_ulps(x, part) && (x == 0.0) == part.is_zero(),
    };
    let mut left = found.clone();
    for root in p.roots(60).unwrap() {
        let Complex { re, im } = root.center();
        for _ in 0..root.multiplicity() {
            let place = left.iter().position(|z| fits(z.re, &re) && fits(z.im, &im));
            left.remove(place.unwrap_or_else(|| panic!("{root} of {p:?} is not in {found:?}")));
        }
    }
    assert_eq!(left, []);
    found
}

/// All roots, the real ones of a wide and a random range, and those of ranges that end at a root's double.
fn check(c: Vec<f64>, random: &mut Random) {
    let all = check_complex(c.iter().map(|&c| Complex::new(c, 0.0)).collect());
    let (p, middle) = (Poly::new(c), random.signed());
    check_real(&p, [-f64::MAX, f64::MAX], false);
    check_real(&p, [middle, middle + 2.0 * random.signed().abs()], false);
    if !all.is_empty() {
        let (end, is_open) = (all[random.below(all.len())].re, random.signed() < 0.0);
        check_real(&p, [end, end + end.abs() + 1.0], is_open);
        check_real(&p, [end - end.abs() - 1.0, end], is_open);
    }
}

#[test]
fn random_coefficients() {
    let mut random = Random(1);
    for degree in [1, 2, 3, 3, 4, 5, 6, 10, 20, 35].into_iter().cycle().take(cases()) {
        check(random.list(degree + 1), &mut random);
        check_complex(
            (0..=degree).map(|_| Complex::new(random.signed(), random.signed())).collect(),
        );
    }
}

#[test]
fn nearly_multiple_roots() {
    let mut random = Random(2);
    for _ in 0..cases() {
        let (center, gap) = (random.signed(), 0.5_f64.powi(random.below(56) as i32));
        let others = random.below(4);
        let mut roots = random.list(others);
        roots.extend((0..2 + random.below(3)).map(|_| center + gap * random.signed()));
        let mut c = Poly::from_roots(roots).into_coefficients();
        // This turns a close pair on the axis into one beside it, or back.
        c[0] += gap * gap * random.signed() * random.below(2) as f64;
        check(c, &mut random);
    }
}

#[test]
fn small_integers_with_their_exact_and_repeated_roots() {
    let mut random = Random(3);
    for _ in 0..cases() {
        let mut factor = |len| {
            Poly::new(random.list(len)).map(|c| (c * 3.4).round())
                + Poly::<f64>::x().pow(len as u64)
        };
        check((factor(1) * factor(2) * factor(2)).into_coefficients(), &mut random);
    }
}

#[test]
fn coefficients_of_every_size() {
    let mut random = Random(4);
    for _ in 0..cases() {
        let (len, spread) = (2 + random.below(6), [10.0, 60.0, 400.0][random.below(3)]);
        let level = [0.0, (1073.0 - spread) * random.signed(), spread - 1070.0][random.below(3)];
        let mut sized = |c: f64| c * (level + spread * random.signed()).min(1023.0).exp2();
        let c: Vec<f64> = Random(len as u64).list(len).into_iter().map(&mut sized).collect();
        if c.iter().any(|&c| c != 0.0) {
            check(c, &mut random);
        }
    }
}
