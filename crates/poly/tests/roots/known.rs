//! Polynomials built from their roots.

use std::collections::BTreeMap;

use numtower::{Complex, Int, Number, Rat, Sci, Zero};
use poly::Poly;
use proptest::prelude::*;

use crate::config;
use crate::promise::{Exact, center, is_within, shows, solve};

fn fraction() -> impl Strategy<Value = Rat> {
    (-99..99i64, prop::sample::select(vec![1, 1, 3, 7, 8, 10, 97]))
        .prop_map(|(a, b)| Rat::new(a, b))
}

fn number() -> impl Strategy<Value = Exact> {
    (fraction(), prop::option::of(fraction()))
        .prop_map(|(re, im)| Complex::new(re, im.unwrap_or_default()))
}

/// Roots around one place: of any size, any tightness and any multiplicity.
fn cluster() -> impl Strategy<Value = Vec<(Exact, usize)>> {
    let size = prop_oneof![3 => Just(0), 1 => -400..400i64];
    let member = (
        number(),
        prop_oneof![Just(0), Just(18), 0..70i64],
        prop_oneof![5 => Just(1), 1 => 2..4usize],
    );
    (number(), size, prop::collection::vec(member, 1..4)).prop_map(|(place, size, members)| {
        let scaled = |z: Exact, exponent| z.map(|part| part * Rat::decimal(Int::from(1), exponent));
        let root = |(offset, depth, count): (Exact, i64, usize)| {
            (scaled(&place + scaled(offset, -depth), size), count)
        };
        members.into_iter().map(root).collect()
    })
}

fn check(known: impl IntoIterator<Item = (Exact, usize)>, digits: u64) {
    let mut counts = BTreeMap::new();
    for (root, count) in known {
        *counts.entry((root.re, root.im)).or_insert(0) += count;
    }
    let known: Vec<_> =
        counts.into_iter().map(|((re, im), count)| (Complex::new(re, im), count)).collect();
    let factors = known.iter().flat_map(|(root, count)| std::iter::repeat_n(root.clone(), *count));
    let p = Poly::from_roots(factors);
    let roots = solve(&p, digits);
    assert_eq!(roots.len(), known.len());
    for root in &roots {
        let radius = root.radius().value().unwrap();
        let inside: Vec<_> =
            known.iter().filter(|(z, _)| is_within(z, &center(root), &radius)).collect();
        let [(truth, count)] = inside[..] else { panic!("{root} holds {} roots", inside.len()) };
        assert_eq!(root.multiplicity(), *count as u64);
        assert_eq!(root.is_real(), truth.im.is_zero());
        assert!(
            shows(&root.center().re, &truth.re) && shows(&root.center().im, &truth.im),
            "{root} for {truth}"
        );
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn complex_coefficients(clusters in prop::collection::vec(cluster(), 1..4), digits in 1..60u64) {
        check(clusters.concat(), digits);
    }

    #[test]
    fn real_coefficients(clusters in prop::collection::vec(cluster(), 1..3), digits in 1..60u64) {
        let with_conjugate = |(z, count): (Exact, usize)| (!z.im.is_zero()).then(|| (z.conj(), count)).into_iter().chain([(z, count)]);
        check(clusters.concat().into_iter().flat_map(with_conjugate), digits);
    }

    #[test]
    fn polynomials_in_a_fourth_power(roots in cluster(), digits in 1..60u64) {
        let turns = |(z, count): (Exact, usize)| std::iter::successors(Some(z), |z| Some(z * Exact::i())).take(4).map(move |z| (z, count));
        check(roots.into_iter().flat_map(turns), digits);
    }
}

#[test]
fn roots_at_ties_and_powers_of_ten_show_right_digits() {
    let hair = Rat::new(1, 3) * Rat::decimal(Int::from(1), -40);
    for near in [
        Rat::new(1, 8),
        Rat::new(-1995, 1000),
        Rat::from(1),
        Rat::new(9995, 10000),
        Rat::from(1000),
    ] {
        for root in [&near - &hair, near.clone(), &near + &hair] {
            (1..6).for_each(|digits| {
                check([(root.clone().into(), 1), (Rat::new(-77, 3).into(), 1)], digits)
            });
        }
    }
}

#[test]
fn thousands_of_digits() {
    let roots = [(1, 3), (-22, 7), (5, 11)]
        .map(|(a, b)| (Complex::new(Rat::new(a, b), Rat::new(b, 13)), 1));
    check(roots.clone(), 1200);
    check(roots, 12_000);
}

#[test]
fn short_decimals_are_exact() {
    let p: Poly<Rat> = "(2x - 3)^3 (x^2 - 2x + 5) (x^2 - 1e-40) x^2".parse().unwrap();
    let roots = p.roots(16).unwrap();
    let texts: Vec<_> = roots.iter().map(|root| (root.to_string(), root.multiplicity())).collect();
    let expected = [("-1E-20", 1), ("0", 2), ("1E-20", 1), ("1-2i", 1), ("1+2i", 1), ("1.5", 3)];
    assert_eq!(texts, expected.map(|(text, count)| (text.to_owned(), count)));
    assert!(roots.iter().all(|root| root.radius().is_zero()));

    // In a polynomial in x⁴, the four roots of one of its own are all exact.
    let roots = "16x^4 - 81".parse::<Poly<Rat>>().unwrap().roots(16).unwrap();
    assert!(roots.iter().map(|root| root.to_string()).eq(["-1.5", "-1.5i", "1.5i", "1.5"]));
}

#[test]
fn a_format_adds_no_unknown_digits() {
    let roots = "(x^2 - 2)(x^2 + x + 1)(2x - 3)".parse::<Poly<Rat>>().unwrap().roots(5).unwrap();
    assert_eq!(format!("{0:.2} {0:.4} {0:9.20}", roots[0]), "-1.41 -1.4142   -1.4142");
    assert_eq!(format!("{0:.1} {0:.20}", roots[1]), "-0.5-0.9i -0.50000-0.86603i");
    assert_eq!(format!("{:.8}", roots[4]), "1.50000000");
}

#[test]
fn every_type_of_coefficient_serves() {
    let third = |roots: Vec<poly::roots::Root>| roots[0].center().re.to_string();
    assert_eq!(third(Poly::new(vec![Int::from(-1), Int::from(3)]).roots(5).unwrap()), "0.33333");
    assert_eq!(third(Poly::new(vec![Sci::from(-1), Sci::from(3)]).roots(5).unwrap()), "0.33333");
    assert_eq!(
        third(Poly::new(vec![Number::from(-1), Number::from(3)]).roots(5).unwrap()),
        "0.33333"
    );
    assert_eq!(
        third(Poly::new(vec![Complex::new(0.0, -1.0), Complex::new(0.0, 3.0)]).roots(5).unwrap()),
        "0.33333"
    );
    // The double nearest to 1/10 is 3602879701896397/2^55.
    assert_eq!(third(Poly::new(vec![-0.1, 1.0]).roots(20).unwrap()), "0.10000000000000000555");
    assert!(Poly::new(vec![f64::NAN, 1.0]).roots(5).is_err());
}
