use numtower::{Int, Rat};
use proptest::prelude::*;

use super::Terms;
use crate::roots::binary::samples::{config, exact, holds, integer, point, rational};
use crate::roots::binary::{Ball, Point};

fn terms() -> impl Strategy<Value = Terms> {
    (prop::collection::vec((prop_oneof![9 => Just(1), 1 => 1..30u64], integer(2)), 1..40), 1..4u64)
        .prop_map(|(steps, deflation)| {
            Terms::new(steps.into_iter().scan(0, |power, (gap, term)| {
                Some((std::mem::replace(power, *power + gap * deflation), term))
            }))
        })
}

fn taylor(p: &Terms, order: u64, x: &Rat) -> Rat {
    let term = |(k, c): &(u64, Int)| {
        numtower::Num::pow(x, k - order) * Rat::from(c * Int::from(*k).binomial(order))
    };
    p.terms.iter().filter(|term| term.0 >= order).map(term).sum()
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_value_holds_the_exact_one(p in terms(), x in point(1, -3..3), bits in 10..300i64) {
        let x = Point { im: Int::ZERO, re: x.re.abs() + 1, ..x };
        let (value, size) = (p.value(&Ball::from(x.clone()), bits), p.majorant(0, &x));
        let truth = taylor(&p, 0, &exact(&x).re);
        prop_assert!(holds(&value, &truth.into()));
        prop_assert!(value.radius <= size.shifted(4 - bits));
        for order in 0..4 {
            prop_assert!(taylor(&p, order, &exact(&x).re).abs() <= rational(p.majorant(order, &x)));
        }
    }

    #[test]
    fn a_fraction_is_a_root_just_when_the_value_is_zero(p in terms(), u in -9..9i64, v in 1..9i64) {
        prop_assume!(u != 0);
        let x = Rat::new(u, v);
        prop_assert_eq!(p.has_root(&x), taylor(&p, 0, &x).is_zero());
        let mut product = std::collections::BTreeMap::<u64, Int>::new();
        for (k, c) in &p.terms {
            *product.entry(k + 1).or_default() += c * v;
            *product.entry(*k).or_default() -= c * u;
        }
        prop_assert!(Terms::new(product.into_iter()).has_root(&x));
    }
}
