use super::{Samples, ends, holds, middle, rational};
use crate::ball::{Mag, RealBall};
use crate::{Int, Num, Rat};

fn assert_operations_hold(a: &RealBall, b: &RealBall, bits: i64) {
    let (sum, difference) = (a.add(b, bits), a.sub(b, bits));
    let (product, square, quotient) = (a.mul(b, bits), a.mul(a, bits), a.div(b, bits));
    for x in ends(a) {
        assert!(holds(&square, &(&x * &x)));
        for y in ends(b) {
            assert!(holds(&sum, &(&x + &y)) && holds(&difference, &(&x - &y)));
            assert!(holds(&product, &(&x * &y)));
            assert!(quotient.iter().all(|quotient| holds(quotient, &(&x / &y))));
        }
    }
    assert!(quotient.is_none() || !holds(b, &Rat::ZERO));
}

#[test]
fn every_operation_holds_its_exact_result() {
    let mut samples = Samples::new();
    for _ in 0..1_500 {
        let (a, b) = (samples.ball(4, -140..140, 0), samples.ball(4, -140..140, 0));
        assert_operations_hold(&a, &b, samples.within(1..260));
    }
}

/// Limbs that are all ones lose the most to chopping, and carry the furthest.
#[test]
fn the_largest_roundings_are_covered() {
    let ones = |words: i64| RealBall::from(&((Int::ONE << (64 * words)) - 1));
    for (m, n) in [(1, 1), (2, 5), (6, 6), (9, 3)] {
        let sparse = RealBall::from(&((Int::ONE << (64 * n + 8)) + (Int::ONE << (64 * n)) - 1));
        for bits in (1..64 * (m + n)).step_by(31).chain([9]) {
            assert_operations_hold(&ones(m), &ones(n), bits);
            assert_operations_hold(&ones(m), &sparse, bits);
        }
    }
}

/// Past the lengths at which `Int` takes over.
#[test]
fn long_operands_hold_their_exact_result() {
    let mut samples = Samples::new();
    for (words, bits) in [(140, 20_000), (300, 9_000), (420, 26_000), (700, 26_000)] {
        let mut long = || {
            let limbs: Vec<u64> = (0..words).map(|_| samples.word()).collect();
            Int::from_words(false, &limbs)
        };
        let (x, y) = (long(), long());
        let (a, b) = (RealBall::from(&x), RealBall::from(&y));
        assert!(holds(&a.mul(&b, bits), &(&x * &y).into()));
        assert!(holds(&a.mul(&a, bits), &(&x * &x).into()));
        let [low, high] = ends(&a.div(&b, bits).unwrap());
        assert!(low * &y <= x && high * &y >= x);
    }
}

#[test]
fn operations_on_points_have_the_bits_asked_for() {
    let mut samples = Samples::new();
    for _ in 0..1_500 {
        let (a, b) = (samples.point(5, -99..99), samples.point(5, -99..99));
        let bits = samples.within(8..400);
        let is_sharp = |y: RealBall, size: Mag| y.radius() <= size.shifted(4 - bits);
        assert!(is_sharp(a.add(&b, bits), a.size().max(b.size())));
        assert!(is_sharp(a.mul(&b, bits), a.size() * b.size()));
        assert!(b.is_zero() || is_sharp(a.div(&b, bits).unwrap(), a.size() / b.size()));
        assert!(is_sharp(a.abs().sqrt(bits).unwrap(), a.size().sqrt()));
        let product = a.mul(&b, 700);
        assert!(product.radius().is_zero() && a.add(&b, 700).radius().is_zero());
        assert!(b.is_zero() || product.div(&b, 700).unwrap().radius().is_zero());
    }
}

#[test]
fn square_roots_hold_by_their_squares() {
    let mut samples = Samples::new();
    for _ in 0..1_000 {
        let x = samples.ball(4, -140..140, 0);
        let [least, most] = ends(&x);
        let Some(root) = x.sqrt(samples.within(1..400)) else {
            assert!(least <= rational(x.radius().shifted(-20)));
            continue;
        };
        let [low, high] = ends(&root);
        assert!(least >= 0 && low.abs() * low <= least && most <= high.pow(2));
    }
}

#[test]
fn bounds_and_conversions_hold() {
    let mut samples = Samples::new();
    for _ in 0..1_000 {
        let (x, bits) = (samples.ball(4, -140..140, -2), samples.within(1..200));
        let (place, tens) = (samples.within(-200..140), samples.within(-900..900));
        let (scaled, (whole, error)) = (x.times_ten_to(tens, bits), x.to_int());
        for end in ends(&x) {
            assert!(rational(x.lower()) <= end.abs() && end.abs() <= rational(x.upper()));
            assert!(holds(&scaled, &(&end * Rat::decimal(Int::ONE, tens))));
            assert!(holds(&x.clone().shifted(place), &(&end * Rat::dyadic(Int::ONE, place))));
            assert!((&end - &whole).abs() <= rational(error) && (!x.is_positive() || end > 0));
        }
        assert!(x.lower().is_zero() || !holds(&x, &Rat::ZERO));
        assert_eq!(x.is_one(), ends(&x) == [Rat::ONE; 2]);
        let unit = Rat::dyadic(Int::ONE, place);
        assert_eq!(middle(&x.chopped(place)), (middle(&x) / &unit).trunc() * unit);
    }
    assert!(!RealBall::from(1).widened(Mag::two_to(-99)).is_one());
    assert!(!RealBall::from(-1).is_one() && !RealBall::from(1).shifted(64).is_one());
}

#[test]
fn short_numbers_do_not_allocate() {
    let x = RealBall::from(40).div(&7.into(), 200).unwrap();
    let work = || {
        let values = [x.exp(200), x.ln(200), x.atan(200), x.sqrt(200), x.sin_cos(200).map(|y| y.0)];
        assert!(values.iter().all(Option::is_some));
    };
    // The first round fills the tables.
    work();
    assert_eq!(allocation_counter::measure(work).count_total, 0);
}
