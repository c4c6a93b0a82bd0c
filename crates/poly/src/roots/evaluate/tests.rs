use numtower::{Complex, Int, Rat, Zero};
use proptest::prelude::*;

use super::{Evaluator, Request, limbs, plain};
use crate::roots::binary::samples::{config, exact, holds, integer, point};
use crate::roots::binary::{Point, Wide};
use crate::roots::kernel::Schedule;
use crate::roots::work::Work;
use crate::roots::{Kernel, RootOptions};

fn coefficients() -> impl Strategy<Value = Vec<Complex<Int>>> {
    (prop::collection::vec((integer(4), integer(4)), 1..14), any::<bool>()).prop_map(
        |(parts, is_real)| {
            parts
                .into_iter()
                .map(|(re, im)| Complex::new(re, if is_real { Int::zero() } else { im }))
                .collect()
        },
    )
}

fn value(coefficients: &[Complex<Int>], point: &Point) -> Complex<Rat> {
    let x = exact(point);
    coefficients
        .iter()
        .rev()
        .fold(Complex::zero(), |sum, term| sum * &x + term.clone().map(Rat::from))
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn all_kernels_give_the_same_discs_around_the_exact_value(
        coefficients in coefficients(),
        mut points in (1..5usize, -9..9i64).prop_flat_map(|(words, top)| prop::collection::vec(point(words, top..top + 3), 1..=8)),
        is_real in any::<bool>(),
        tolerance in -400..200i64,
    ) {
        points.iter_mut().filter(|_| is_real).for_each(|point| point.im = Int::zero());
        points.retain(|point| !point.is_zero());
        prop_assume!(!points.is_empty());
        let (evaluator, points) = (Evaluator::taylor(&coefficients, 0), points.iter().collect::<Vec<_>>());
        let size = points.iter().map(|point| point.abs()).fold(Wide::ZERO, Wide::max);
        let twins = limbs::values(&evaluator, &points, size, tolerance, Kernel::Portable).unwrap();
        for (point, twin) in points.iter().zip(&twins) {
            prop_assert!(holds(twin, &value(&coefficients, point)));
            prop_assert!(twin.radius < Wide::two_to(tolerance));
        }
        for kernel in Kernel::available() {
            let values = limbs::values(&evaluator, &points, size, tolerance, kernel).unwrap();
            for (value, twin) in values.iter().zip(&twins) {
                prop_assert_eq!(exact(&value.center), exact(&twin.center));
            }
        }
    }

    #[test]
    fn the_plain_method_holds_the_exact_value(coefficients in coefficients(), point in point(2, -9..9), bits in 1..200i64) {
        let found = plain::value(&Evaluator::taylor(&coefficients, 0).terms, &point, bits);
        prop_assert!(holds(&found, &value(&coefficients, &point)));
    }

    #[test]
    fn points_of_any_size_get_their_own_tolerance(
        coefficients in coefficients(),
        points in prop::collection::vec((point(2, -150..150), -300..300i64), 1..12),
    ) {
        let requests: Vec<_> = points.iter().map(|(point, bits)| Request { point, tolerance: Wide::two_to(*bits) }).collect();
        let evaluator = Evaluator::taylor(&coefficients, 0);
        let values = Work::run(&RootOptions::new(), 0.0, |work| evaluator.values(&requests, work)).unwrap();
        for (request, found) in requests.iter().zip(&values) {
            prop_assert!(holds(found, &value(&coefficients, request.point)) && found.radius <= request.tolerance);
        }
    }
}

/// The exact value of a polynomial at a point, in integers.
fn dyadic_value(coefficients: &[Complex<Int>], point: &Point) -> Complex<Rat> {
    let terms = coefficients.iter().rev().map(Point::from);
    exact(&terms.fold(Point::zero(), |sum, term| &(&sum * point) + &term))
}

proptest! {
    #![proptest_config(config(24))]

    /// Short points have ties in their products, where integers and vectors could part.
    #[test]
    fn all_kernels_agree_at_degrees_in_the_hundreds(
        parts in prop::collection::vec((integer(3), integer(3)), 200..700),
        mut points in (1..4usize, -1..2i64).prop_flat_map(|(words, top)| prop::collection::vec(point(words, top..top + 2), 1..=8)),
        (is_real, is_short) in any::<(bool, bool)>(),
        tolerance in -300..100i64,
    ) {
        let complex = |re, im| Complex::new(re, if is_real { Int::zero() } else { im });
        let coefficients: Vec<_> = parts.into_iter().map(|(re, im)| complex(re, im)).collect();
        points.iter_mut().filter(|_| is_real).for_each(|point| point.im = Int::zero());
        points.iter_mut().filter(|_| is_short).for_each(|point| *point = point.at_exponent(-2));
        points.retain(|point| !point.is_zero());
        prop_assume!(!points.is_empty());
        let (evaluator, points) = (Evaluator::taylor(&coefficients, 0), points.iter().collect::<Vec<_>>());
        let size = points.iter().map(|point| point.abs()).fold(Wide::ZERO, Wide::max);
        let twins = limbs::values(&evaluator, &points, size, tolerance, Kernel::Portable).unwrap();
        for (point, twin) in points.iter().zip(&twins).take(3) {
            prop_assert!(holds(twin, &dyadic_value(&coefficients, point)));
        }
        for kernel in Kernel::available() {
            let values = limbs::values(&evaluator, &points, size, tolerance, kernel).unwrap();
            for (value, twin) in values.iter().zip(&twins) {
                prop_assert_eq!(exact(&value.center), exact(&twin.center));
            }
        }
    }
}

/// Every limb of the point is about half the base, so the columns are as large as they can be.
#[test]
fn the_longest_points_keep_their_columns_exact() {
    for (limbs, bits) in [(1, 50), (3, 49), (7, 48), (63, 45), (127, 44), (250, 43)] {
        let digits =
            (0..limbs).fold(Int::zero(), |sum, _| (sum << bits) + ((1i64 << (bits - 1)) - 1));
        let point = Point { re: digits.clone(), im: -digits, exponent: 1 - (limbs * bits) as i64 };
        let coefficients = vec![Complex::new(point.re.clone(), point.re.clone()); 4];
        let evaluator = Evaluator::taylor(&coefficients, 0);
        for (kernel, tolerance) in
            Kernel::available().flat_map(|kernel| [(kernel, 9), (kernel, -900)])
        {
            let found =
                limbs::values(&evaluator, &[&point], point.abs(), tolerance, kernel).unwrap();
            assert!(holds(&found[0], &value(&coefficients, &point)), "{limbs} limbs on {kernel}");
        }
    }
}

/// Just inside 1, every coefficient adds its whole size to the sum, and its whole tail to the error.
#[test]
fn a_long_sum_has_room_for_its_size_and_its_errors() {
    let point = Point { exponent: -20, ..Point::real(Int::from((1 << 20) - 1)) };
    let ones = (Int::from(1) << 120u64) - 1;
    let coefficients = vec![Complex::new(ones.clone(), ones); 200];
    let (evaluator, truth) = (Evaluator::taylor(&coefficients, 0), value(&coefficients, &point));
    for tolerance in (15..70).step_by(3) {
        let found = limbs::values(&evaluator, &[&point], point.abs(), tolerance, Kernel::Portable);
        assert!(holds(&found.unwrap()[0], &truth), "{tolerance}");
    }
}

/// No input is known to reach the worst case, so the schedule is held to the argument itself.
#[test]
fn the_schedule_meets_the_conditions_of_its_proof() {
    for bits in (1..10_700).step_by(37) {
        let (limbs, width) = Schedule::limbs(bits);
        assert!(limbs as i64 * width >= bits && (limbs as u64 + 1) << width <= 1 << 51);
        let step = 2f64.sqrt() * (2.01 * limbs as f64 + 1.0);
        for degree in [0, 1, 1000] {
            assert!(Schedule::error(degree, limbs) >= step * (degree + 1) as f64 + 1.0);
        }
    }
}

#[test]
fn a_taylor_coefficient_of_a_power_is_a_binomial() {
    let mut power = vec![Complex::<Int>::zero(); 11];
    power[10].re = Int::from(1);
    let found = plain::value(&Evaluator::taylor(&power, 4).terms, &Point::real(Int::from(3)), 64);
    assert_eq!(exact(&found.center).re, Rat::from(210 * 729));
}
