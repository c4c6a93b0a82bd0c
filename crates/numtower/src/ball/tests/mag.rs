use std::f64::consts::SQRT_2;

use super::{Samples, middle, rational};
use crate::ball::{ComplexDpe, Mag, RealBall};
use crate::{Int, Num, Rat};

#[test]
fn agrees_with_doubles_far_outside_their_range() {
    let values = [-7.25, -1.0, -1e-9, 0.0, 3e-200, 0.1, 1.0, 1.5, 1e100];
    for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
        let (x, y) = (Mag::new(a, 1 << 40), Mag::new(b, 1 << 40));
        assert_eq!(x + y, Mag::new(a + b, 1 << 40));
        assert_eq!(x - y, Mag::new(a - b, 1 << 40));
        assert_eq!(x.partial_cmp(&y), a.partial_cmp(&b));
    }
}

#[test]
fn bounds_round_outward() {
    let (three, two) = (Mag::new(3.0, 0), Mag::new(2.0, 0));
    assert!(three.minus_down(two) < Mag::ONE && three.minus_down(two) > Mag::new(0.999, 0));
    assert!(two.minus_down(three).is_zero());
    let root = Mag::new(27.0, -3000).root_up(3);
    assert!(root > three.shifted(-1000) && root < Mag::new(3.001, -1000));
    assert_eq!(three.pow(5), Mag::new(243.0, 0));
}

#[test]
fn the_slack_covers_four_million_roundings() {
    let roundings = Rat::dyadic(Int::ONE, 22 - 52);
    assert!(rational(Mag::ONE.up()) - Rat::ONE >= roundings);
    assert!(Rat::ONE - rational(Mag::ONE.down()) >= roundings);
}

#[test]
fn roots_are_close_upper_bounds() {
    let mut samples = Samples::new();
    for _ in 0..300 {
        let x = Mag::new(samples.within(1..1 << 53) as f64, samples.within(-300..300));
        let index = samples.within(1..40) as u64;
        let root = x.root_up(index);
        assert!(rational(root).pow(index) >= rational(x));
        assert!(rational(root.down().down()).pow(index) < rational(x));
        assert!((rational(x.sqrt()).pow(2) / rational(x) - 1).abs() < 1e-15);
    }
}

#[test]
fn logarithms_and_powers_keep_their_stated_errors() {
    let (mut samples, ln_two) = (Samples::new(), middle(RealBall::ln_two(100)));
    let log2 = |x: Mag| middle(&RealBall::from(x).ln(100).unwrap()) / &ln_two;
    let edges = [1.0, SQRT_2, SQRT_2.next_up(), 2.0 - f64::EPSILON];
    let inner = (0..300).map(|_| 1.0 + samples.within(0..1 << 52) as f64 * f64::EPSILON);
    for mantissa in inner.chain(edges) {
        let x = Mag::new(mantissa, 0);
        assert!((Rat::try_from(x.log2()).unwrap() - log2(x)).abs() < Rat::dyadic(Int::ONE, -48));
        let logarithm = Rat::try_from(mantissa - 4.0).unwrap();
        let error = log2(Mag::from_log2(mantissa - 4.0)) - logarithm;
        assert!(error.abs() < Rat::dyadic(Int::ONE, -47));
    }
    assert_eq!((Mag::two_to(-7).log2(), Mag::from_log2(-7.0)), (-7.0, Mag::two_to(-7)));
    for exponent in [0, 1, 22, 23, 300, 301, 1_001, 5_000].into_iter().flat_map(|k| [k, -k]) {
        let ratio = rational(Mag::ten_to(exponent)) / Rat::decimal(Int::ONE, exponent);
        assert!((ratio - 1).abs() < Rat::dyadic(Int::ONE, 10 - 52));
    }
}

#[test]
fn angles_agree_with_the_platform() {
    for angle in (-700..700).map(|k| f64::from(k) / 100.0) {
        let z = num_complex::Complex64::cis(angle);
        assert!((crate::ball::cis(angle) - z).norm() < 1e-15);
        assert!((ComplexDpe::new(z, 99).arg() - z.arg()).abs() < 2e-15);
    }
}
