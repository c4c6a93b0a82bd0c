use num_complex::Complex64;
use numtower::{Complex, Int, Rat};
use proptest::prelude::*;

use super::fixed::{Fixed, FixedComplex, Float};
use super::{Models, NewtonSteps, StepRequest};
use crate::roots::RootOptions;
use crate::roots::binary::samples::{config, exact, integer, point};
use crate::roots::binary::{Ball, Point, Wide, WideComplex};
use crate::roots::evaluate::Evaluator;
use crate::roots::work::Work;

/// Real or complex, dense or with gaps, and flat or with sizes that bulge as binomials do.
fn polynomial() -> impl Strategy<Value = Vec<Complex<Int>>> {
    let terms = prop::collection::vec((1..999i64, -999..999i64, 0..4u8), 20..150);
    (terms, any::<[bool; 3]>()).prop_map(|(terms, [is_real, has_gaps, bulges])| {
        let degree = terms.len() - 1;
        let term = |(k, &(re, im, gap)): (usize, &(i64, i64, u8))| {
            let is_kept = !has_gaps || gap == 0 || k % degree == 0;
            let shift = if bulges { k * (degree - k) / 20 } else { 0 };
            let parts = Complex::new(
                re * im.signum().max(-1).pow(u32::from(im != 0)),
                if is_real { 0 } else { im },
            );
            parts.map(|part| Int::from(part * i64::from(is_kept)) << shift as u64)
        };
        terms.iter().enumerate().map(term).collect()
    })
}

fn points() -> impl Strategy<Value = Vec<Complex64>> {
    let size = prop_oneof![-0.03..0.03f64, -1.0..1.0f64];
    let angle = prop_oneof![9 => -3.2..3.2f64, 1 => Just(0.0)];
    prop::collection::vec(
        (size, angle).prop_map(|(size, angle)| Complex64::from_polar(size.exp2(), angle)),
        6,
    )
}

/// p and p′ by Horner's rule, far more accurately than any model.
fn horner(coefficients: &[Complex<Int>], z: &Point, work: &Work<'_>) -> [Ball; 2] {
    [0, 1].map(|order| {
        Evaluator::taylor(coefficients, order).value(z, Wide::two_to(-700), work).unwrap()
    })
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn a_proved_step_holds_horners(p in polynomial(), points in points(), bits in prop_oneof![20..120i64, 120..400i64]) {
        let points: Vec<_> = points.iter().map(|&z| Point::round(WideComplex::new(z, 0), 52)).collect();
        Work::run(&RootOptions::new(), 0.0, |work| {
            let truths: Vec<_> = points.iter().map(|z| horner(&p, z, work)).collect();
            let request = |(point, truth): (_, &[Ball; 2])| {
                StepRequest { point, slope: truth[1].upper(), goal: Wide::two_to(-bits) }
            };
            let requests: Vec<_> = points.iter().zip(&truths).map(request).collect();
            let polygon = Evaluator::taylor(&p, 0);
            let steps = NewtonSteps::new(&p).steps(polygon.polygon(), &requests, f64::INFINITY, work)?;
            for (step, [value, slope]) in steps.iter().zip(&truths) {
                // Far from a root the derivative may lack the accuracy.
                let Some(step) = step else { continue };
                let truth = value.div(slope, 600).unwrap();
                assert!((&step.center - &truth.center).abs() + truth.radius <= step.radius);
            }
            Ok(())
        }).unwrap();
    }

    #[test]
    fn models_in_doubles_are_within_their_noise(p in polynomial(), points in points()) {
        Work::run(&RootOptions::new(), 0.0, |work| {
            let evaluator = Evaluator::taylor(&p, 0);
            let mut models = Models::new(&p, evaluator.polygon(), (-1.0, 1.0), 0);
            models.prepare(points.iter().copied(), work)?;
            for &z in &points {
                let sample = models.sample(z).unwrap();
                let truths = horner(&p, &Point::round(WideComplex::new(z, 0), 60), work);
                let [value, slope] = truths.map(|truth| truth.center.approximate());
                let cross = sample.value - sample.slope * (value / slope).in_units(0);
                let lever = 1.0 + (value / slope).abs().in_units(0) * p.len() as f64;
                assert!(cross.norm() < 1e-13 * lever * (sample.bound + sample.slope.norm()));
                assert!((sample.slope.norm().log2() + sample.height - slope.abs().log2()).abs() < 0.01);
            }
            Ok(())
        }).unwrap();
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn products_are_within_their_ulps(a in point(4, -70..1), b in point(4, -3..1), factor in integer(4), k in any::<i32>()) {
        let ulp = Rat::dyadic(Int::ONE, Fixed::<3>::ULP);
        let [a, b] = [a, b].map(|point| FixedComplex::<3>::new(&point));
        let error = exact(&(a * b).point(0)) - exact(&a.point(0)) * exact(&b.point(0));
        prop_assert!(error.re.abs().max(error.im.abs()) < &ulp * 48);

        let float = Float::<3>::new(&factor, 0);
        let truth = &factor * &factor * k;
        let shift = -(truth.bit_length() as i64);
        let re = float.times(float).times_integer(k.into()).fixed(shift);
        let error = exact(&FixedComplex { re, im: re }.point(0)).re - Rat::dyadic(truth, shift);
        prop_assert!(error.abs() < ulp * 12);
    }
}
