use numtower::{Complex, Field, Num, Rat};
use proptest::prelude::*;

use super::samples::{config, exact, holds, point, rational};
use super::{Ball, Wide};

/// A disc, and a point on its edge.
fn ball() -> impl Strategy<Value = (Ball, Complex<Rat>)> {
    let directions = [(5, 0), (-5, 0), (0, 5), (3, 4), (-4, 3), (-3, -4), (4, -3)];
    (point(2, -40..40), prop::option::of(1..150i64), prop::sample::select(directions.to_vec()))
        .prop_map(|(center, depth, (re, im))| {
            let radius = depth.map_or(Wide::ZERO, |depth| Wide::two_to(center.top() - depth));
            let offset = Complex::new(re, im).map(|part| Rat::new(part, 5) * rational(radius));
            let edge = exact(&center) + offset;
            (Ball { center, radius }, edge)
        })
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn every_operation_holds_its_exact_result((a, x) in ball(), (b, y) in ball(), bits in 1..140i64, power in 1..12u64) {
        prop_assert!(holds(&a.clone().add(b.clone(), bits), &(&x + &y)));
        prop_assert!(holds(&a.mul(&b, bits), &(&x * &y)));
        prop_assert!(holds(&a.pow(power, bits), &Num::pow(&x, power)));
        if let Some(quotient) = a.div(&b, bits) {
            prop_assert!(holds(&quotient, &x.checked_div(&y).unwrap()));
        }
        let (lower, upper) = (rational(a.lower()), rational(a.upper()));
        prop_assert!(&lower * &lower <= x.abs_squared() && x.abs_squared() <= &upper * &upper);
    }

    #[test]
    fn a_sum_and_a_product_have_the_bits_asked_for(a in point(3, -9..9), b in point(3, -9..9), bits in 1..150i64) {
        prop_assume!(!a.is_zero() && !b.is_zero());
        let (larger, a, b) = (a.abs().max(b.abs()), Ball::from(a), Ball::from(b));
        for (result, size) in [(a.mul(&b, bits), a.upper() * b.upper()), (a.add(b, bits), larger)] {
            prop_assert!(result.radius <= size.shifted(3 - bits) && result.center.bits() <= bits + 2);
        }
    }

    #[test]
    fn the_size_of_a_long_point_is_bounded_closely(point in point(24, -2000..2000)) {
        let ball = Ball::from(point);
        let (lower, upper) = (rational(ball.lower()), rational(ball.upper()));
        let square = exact(&ball.center).abs_squared();
        prop_assert!(&lower * &lower <= square && square <= &upper * &upper);
        prop_assert!(upper <= lower * Rat::new(1_000_001, 1_000_000));
    }

    #[test]
    fn a_quotient_of_points_has_the_bits_asked_for(a in point(3, -9..9), b in point(3, -9..9), bits in 1..300i64) {
        prop_assume!(!b.is_zero());
        let quotient = Ball::from(a).div(&b.into(), bits).unwrap();
        prop_assert!(quotient.radius <= quotient.center.abs().shifted(-bits));
    }
}
