use super::{Samples, ends, holds, middle, rational};
use crate::ball::series::Series;
use crate::ball::{Mag, RealBall};
use crate::{Int, Rat};

type Ratio = fn(i64) -> (i64, i64);

const ALL: [(Series, Ratio); 6] = [
    (Series::EXP, |k| (1, k)),
    (Series::EXPM1, |k| (1, k + 1)),
    (Series::SIN, |k| (1, 4 * k * k + 2 * k)),
    (Series::COS, |k| (1, 4 * k * k - 2 * k)),
    (Series::ATANH, |k| (2 * k - 1, 2 * k + 1)),
    (Series::ERF, |k| (2, 2 * k + 1)),
];

/// Term by term, each chopped at 2⁻⁶⁰⁰.
fn plain_sum(ratio: Ratio, z: &Rat) -> Rat {
    let (mut term, mut sum) = (Int::ONE << 600, Int::ZERO);
    for (p, q) in (1..).map(ratio) {
        sum += &term;
        term = (term * z.numer() * p).quo(&(z.denom() * q));
        if term.is_zero() {
            break;
        }
    }
    Rat::dyadic(sum, -600)
}

#[test]
fn both_methods_hold_the_plain_sum() {
    let mut samples = Samples::new();
    for round in 0..360 {
        let (series, ratio) = ALL[round % 6];
        let top = [-1..0, -30..-1, 0..5][round / 6 % if round % 6 == 4 { 2 } else { 3 }].clone();
        let (z, most) = (samples.ball(3, top, 2), [9, 400][round / 18 % 2]);
        if round % 6 == 4 && z.upper() >= Mag::two_to(-1) {
            continue;
        }
        let bits = samples.within(1..most);
        let (sum, (numer, denom)) = (series.sum(&z, bits).unwrap(), series.fraction(&z, bits));
        let quotient = numer.div(&denom, bits + 64).unwrap();
        for end in ends(&z) {
            let value = plain_sum(ratio, &end);
            assert!(holds(&sum, &value) && holds(&quotient, &value), "{round}");
        }
        let largest = plain_sum(ratio, &middle(&z).abs());
        let allowed = largest * Rat::dyadic(Int::ONE, 4 - bits);
        assert!(!z.radius().is_zero() || rational(sum.radius().max(quotient.radius())) < allowed);
    }
}

/// No input is known to reach the worst case, so the radius is held to the argument itself.
#[test]
fn rectangular_splitting_has_the_radius_of_its_proof() {
    for (count, bits, limbs) in [(2, 50, 1), (9, 100, 2), (40, 300, 5)] {
        let z = RealBall::from(1).shifted(-2);
        let rounding = Mag::new(18.0 * (count + 1) as f64, -64 * limbs);
        let sum = |z: &RealBall| crate::ball::series::rectangular::sum(Series::EXP, z, count, bits);
        assert!(sum(&z).radius() >= rounding);
        assert!(sum(&z.widened(rounding)).radius() >= rounding * 5.0);
    }
}
