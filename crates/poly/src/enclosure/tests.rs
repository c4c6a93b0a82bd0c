use numtower::{Complex, Field, Int, Num, Rat, Zero};
use proptest::prelude::*;

use super::Ball;
use crate::Sparse;
use crate::exact::samples::seeded;
use crate::powers::ball_product;

/// Short, or long enough for a bound to be rounded.
fn fraction() -> impl Strategy<Value = Rat> {
    (-99..99i64, 1..99i64, prop_oneof![Just(0), Just(70)]).prop_map(|(a, b, length)| {
        Rat::new(Int::from(3).pow(length) * a, Int::from(5).pow(length * 2 / 3) * b)
    })
}

/// A ball, and a point on its edge. One on the real line has its point there too.
fn ball() -> impl Strategy<Value = (Ball, Complex<Rat>)> {
    let directions = prop::sample::select(vec![(5, 0), (-5, 0), (0, 5), (3, -4)]);
    (fraction(), prop::option::of(fraction()), prop::option::of(fraction()), directions).prop_map(
        |(re, im, radius, direction)| {
            let (midpoint, radius) =
                (Complex::new(re, im.unwrap_or_default()), radius.unwrap_or_default().abs() / 8);
            let offset = Complex::new(direction.0, direction.1).map(|part| &radius * part / 5);
            (Ball::new(midpoint.clone(), radius, direction.1 != 0), midpoint + offset)
        },
    )
}

fn holds(ball: &Ball, value: &Complex<Rat>) -> bool {
    (ball.midpoint() - value).abs_squared() <= ball.radius().pow(2)
        && (value.is_real() || !ball.is_real())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_operation_holds_its_exact_result((a, x) in ball(), (b, y) in ball(), power in 0..7u64) {
        prop_assert!(holds(&a, &x) && a.is_exact() == (*a.midpoint() == x));
        prop_assert!(holds(&(a.clone() + &b), &(&x + &y)) && holds(&(a.clone() - &b), &(&x - &y)));
        prop_assert!(holds(&a.mul_ref(&b), &(&x * &y)));
        prop_assert!(holds(&a.pow(power), &Num::pow(&x, power)));
        match a.checked_div(&b) {
            Ok(quotient) => prop_assert!(holds(&quotient, &x.checked_div(&y).unwrap())),
            Err(_) => prop_assert!(b.midpoint().abs_squared() <= b.radius().pow(2) * 2),
        }
        prop_assert!(b.may_be_zero() || b.midpoint().abs_squared() > b.radius().pow(2));
        let product = ball_product(&Sparse::new([(0, a)]), &Sparse::new([(0, b)])).unwrap();
        let product = product.into_terms().next().map_or_else(Ball::zero, |term| term.1);
        prop_assert!(holds(&product, &(&x * &y)));
    }

    #[test]
    fn a_size_is_just_above_the_modulus((ball, _) in ball()) {
        let (size, square) = (ball.size().pow(2), ball.midpoint().abs_squared());
        prop_assert!(square <= size && size <= square * Rat::new(1_000_000_001, 1_000_000_000));
    }
}
