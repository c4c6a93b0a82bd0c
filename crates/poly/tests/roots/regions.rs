//! Real roots, regions and counts, against roots that are known by construction.

use numtower::{Complex, ErrorKind, Int, Rat, Zero};
use poly::roots::{Region, Root, RootOptions};
use poly::{Poly, SparsePoly};
use proptest::prelude::*;

use crate::config;
use crate::promise::{Exact, assert_holds_one_root, center, is_within};

/// 1 inside a region, 0 on its edge and −1 outside.
type Side = fn(&Exact) -> i32;

fn parse(text: &str) -> SparsePoly<Exact> {
    text.parse().unwrap()
}

fn real(text: &str, digits: u64) -> Vec<Root> {
    parse(text).roots_with(&RootOptions::new().digits(digits).within(Region::real(..))).unwrap()
}

fn shown(roots: &[Root]) -> Vec<(String, u64)> {
    roots.iter().map(|root| (root.to_string(), root.multiplicity())).collect()
}

fn count(text: &str, region: Region) -> (u64, u64) {
    let found = parse(text).select_roots(&RootOptions::new().digits(1).within(region)).unwrap();
    (found.count(), found.boundary())
}

#[test]
fn a_sparse_polynomial_costs_its_terms() {
    let roots = real("x^1000000000 - x - 1", 30);
    assert_eq!(roots[1].to_string(), "1.00000000069314718114674540719");
    assert_eq!(roots.len(), 2);
    assert_eq!(real("x^100000 - 3x^2 + 1", 20)[2].to_string(), "0.57735026918962576451");
    // The root is 2^(1/n), which is 1 + ln 2/n to 30 digits.
    let roots = real("x^1000000000000001 - 2", 25);
    assert_eq!(shown(&roots), [("1.000000000000000693147181".to_owned(), 1)]);
    assert!(real("x^1000000000 + x^2 + 1", 5).is_empty());
}

#[test]
fn multiple_roots_of_sparse_polynomials_keep_their_multiplicities() {
    let multiplicities = |text| Vec::from_iter(real(text, 20).iter().map(Root::multiplicity));
    assert_eq!(shown(&real("x^1000000000 - 1000000000x + 999999999", 9)), [("1".to_owned(), 2)]);
    assert_eq!(multiplicities("(3x + 1)^3 (x^1000000001 - x - 1) x^2"), [3, 2, 1]);
    assert_eq!(multiplicities("(x^2000000 - 2)^2"), [2, 2]);
    assert_eq!(multiplicities("(x^2 - 2)^2 (x^301 - 3)"), [2, 1, 2]);
    let options = RootOptions::new().within(Region::real(Rat::from(0)..));
    let limits = numtower::Limits::new().with_precision(300);
    let error = parse("(x^1000000001 - x - 1)^2").roots_with(&options.limits(limits)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

/// Mignotte's pair is 10⁻⁶¹ apart. With the other sign it is not real, and next to a real root it
/// must stay out of that root's disc.
#[test]
fn close_roots_are_told_apart_from_real_and_complex_ones() {
    for (text, count) in [
        ("x^70 - 2(50x - 1)^2", 4),
        ("x^70 + 2(50x - 1)^2", 0),
        ("(50x - 1)(x^70 + 2(50x - 1)^2) + x^150", 1),
    ] {
        let (roots, p) = (real(text, 10), text.parse::<Poly<Int>>().unwrap());
        let all = p.roots(10).unwrap();
        assert_eq!(roots.len(), all.iter().filter(|root| root.is_real()).count());
        assert!(roots.len() >= count);
        roots.iter().for_each(|root| assert_holds_one_root(p.coefficients(), root));
    }
}

#[test]
fn the_edge_is_exact() {
    assert_eq!(count("x^2 + 10^-200 x + 1", Region::Left), (2, 0));
    assert_eq!(count("x^2 + 10^-200 x + 1", Region::Disc), (0, 2));
    assert_eq!(count("x^2 + x + 1 + 10^-200", Region::Outside), (2, 0));
    assert_eq!(count("(x^4 + 3x^2 + 1)(x^3 - 2x - 5) x", Region::Right), (1, 5));
    assert_eq!(count("x^6 - 1", Region::Upper), (2, 2));
    assert_eq!(count("x^3 - i", Region::Left), (1, 1));
    // Lehmer's polynomial is irreducible, and has eight roots on the circle.
    let lehmer = "x^10 + x^9 - x^7 - x^6 - x^5 - x^4 - x^3 + x + 1";
    assert_eq!(count(lehmer, Region::Disc), (1, 8));
    let third = Rat::new(1, 3);
    for text in ["(3x - 1)^2 (x^3 - 2)", "(3x - 1)^2 (x^99 - 2)"] {
        assert_eq!(count(text, Region::real(third.clone()..)), (3, 0));
        assert_eq!(count(text, Region::real(..third.clone())), (0, 2));
        assert_eq!(count(text, Region::real(&third + Rat::decimal(1, -90)..)), (1, 0));
    }
}

#[test]
fn a_purely_imaginary_root_has_no_real_part() {
    for text in ["x^4 + 3x^2 + 1", "(x^2 + 2)(x^3 - x - 1)", "(x^2 - 3i x - 1)(x - 1 - i)"] {
        let roots = parse(text).roots(3).unwrap();
        let imaginary: Vec<_> = roots.iter().filter(|root| root.center().re.is_zero()).collect();
        assert!(imaginary.len() >= 2 && imaginary.iter().all(|root| !root.radius().is_zero()));
    }
    assert!(!parse("x^2 + 10^-90 x + 2").roots(3).unwrap()[0].center().re.is_zero());
}

proptest! {
    #![proptest_config(config(24))]

    /// Fifths put roots on both axes, and (3 + 4i)/5 on the circle.
    #[test]
    fn every_region_has_the_roots_that_were_put_there(
        parts in prop::collection::vec((prop::sample::select(&[-7, -4, 0, 0, 3, 5][..]), -5..6i64), 1..7),
        is_real: bool,
    ) {
        let fifths = |&(re, im): &(i64, i64)| Complex::new(Rat::new(re, 5), Rat::new(im, 5));
        let mut roots: Vec<_> = parts.iter().map(fifths).collect();
        if is_real {
            roots.extend(roots.clone().iter().map(Complex::conj));
        }
        let p = Poly::from_roots(roots.clone());
        let sides: [(Region, Side); 6] = [
            (Region::Left, |z| -z.re.sign()),
            (Region::Right, |z| z.re.sign()),
            (Region::Upper, |z| z.im.sign()),
            (Region::Lower, |z| -z.im.sign()),
            (Region::Disc, |z| -(z.abs_squared() - 1).sign()),
            (Region::Outside, |z| (z.abs_squared() - 1).sign()),
        ];
        for (region, side) in sides {
            let found = p.select_roots(&RootOptions::new().within(region)).unwrap();
            let count = |sign| roots.iter().filter(|z| side(z) == sign).count() as u64;
            prop_assert_eq!((found.count(), found.boundary()), (count(1), count(0)));
            prop_assert!(found.roots().iter().all(|root| side(&center(root)) == 1));
        }
    }

    #[test]
    fn the_real_roots_are_those_of_sturms_theorem(
        terms in prop::collection::vec(prop_oneof![Just(0), -40..40i64], 42..56),
        digits in 1..60u64,
    ) {
        let p: Poly<Int> = terms.into_iter().chain([1]).map(Int::from).collect();
        let roots = p.roots_with(&RootOptions::new().digits(digits).within(Region::real(..))).unwrap();
        let sturm = p.sturm().unwrap();
        prop_assert_eq!(roots.len(), sturm.count(..));
        for root in &roots {
            let (z, radius) = (center(root), root.radius().value().unwrap());
            prop_assert_eq!(sturm.count(&z.re - &radius..=&z.re + &radius), 1);
            prop_assert!(z.is_zero() || !is_within(&z, &Exact::zero(), &(radius * Int::pow10(digits))));
        }
    }
}
