//! Degrees in the billions, which only an algorithm that goes by the terms can finish.

use numtower::{ErrorKind, Int, Rat};
use poly::{Error, Poly, SparsePoly};
use proptest::prelude::*;

use crate::samples::{rat, seeded};

fn p(text: &str) -> SparsePoly<Rat> {
    text.replace('N', "000000000").parse().unwrap()
}

#[test]
fn every_operation_goes_by_the_terms() {
    assert_eq!(p("x^1N + 1") * p("x^1N - 1") + 1, p("x^2N"));
    assert_eq!(p("x^2N + x^1N + 1").pow(2), p("x^4N + 2x^3N + 3x^2N + 2x^1N + 1"));
    assert_eq!(p("x^1N").derivative(), p("1N x^999999999"));
    assert_eq!(p("x^999999999").integrate(0, 1).unwrap(), Rat::new(1, 1_000_000_000));
    assert_eq!(p("x^1N + x^3").eval(-1), 0);
    assert_eq!(p("x^1N + 1").compose(&p("-x^3")).unwrap(), p("x^3N + 1"));
    assert_eq!(p("x^2 + x").compose(&p("x^1N + 1")).unwrap(), p("x^2N + 3x^1N + 2"));
    assert_eq!(p("x^3N").div_rem(p("x^1N - 1")).unwrap(), (p("x^2N + x^1N + 1"), p("1")));
    assert_eq!(p("x^1N (x - 1)").div_rem(p("x - 1")).unwrap(), (p("x^1N"), p("0")));
    assert_eq!(p("x^1N - 1").gcd(p("x^6 - 1")).unwrap(), p("x^2 - 1"));
    assert_eq!(p("x^6N - 1").gcd(p("x^4N - 1")).unwrap(), p("x^2N - 1"));
    assert!(p("x^1N") != p("(x - 1)^1N"));
    assert_eq!(p("3x^1N + 1").pow_steps(2).unwrap().power(), &p("9x^2N + 6x^1N + 1"));
}

#[test]
fn what_would_fill_in_is_refused() {
    let huge = p("x^1N + 1");
    let outcomes: [Result<(), Error>; 13] = [
        huge.recenter(1).map(drop),
        huge.to_dense().map(drop),
        huge.convert(poly::basis::Chebyshev).map(drop),
        huge.compose(&p("x^2 + x + 1")).map(drop),
        huge.checked_eval(3).map(drop),
        huge.checked_pow(u64::MAX).map(drop),
        huge.div_rem(p("x - 1")).map(drop),
        p("x^900000").div_rem(p("x - 3")).map(drop),
        huge.gcd(p("x - 2")).map(drop),
        huge.eval_steps(1).map(drop),
        huge.recenter_steps(1).map(drop),
        huge.division_steps(p("x - 1")).map(drop),
        Poly::<Int>::x().checked_add(&huge).map(drop),
    ];
    for (k, outcome) in outcomes.into_iter().enumerate() {
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Limit, "case {k}");
    }
}

fn gappy(top: u64) -> impl Strategy<Value = SparsePoly<Rat>> {
    (prop::collection::vec((0..top, rat()), 0..6), 1..4u64)
        .prop_map(|(terms, stride)| Poly::sparse(terms.into_iter().map(|(k, c)| (k * stride, c))))
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn sparse_paths_equal_the_schoolbook(a in gappy(40), b in gappy(6), n in 0..6u64) {
        let dense = a.to_dense()?;
        let power = (0..n).fold(Poly::one(), |power, _| crate::samples::schoolbook(&power, &dense));
        prop_assert_eq!(a.pow(n).to_dense()?, power);
        prop_assert_eq!((&a * &b).to_dense()?, crate::samples::schoolbook(&dense, &b.to_dense()?));
        prop_assert_eq!(a.compose(&b)?.eval(2), crate::samples::value(&dense, &b.eval(2)));
    }

    #[test]
    fn a_gcd_by_squaring_follows_the_exponents(m in 1..1u64 << 40, n in 1..30u64) {
        let cycle = |n: u64| Poly::sparse([(n, Rat::from(1)), (0, Rat::from(-1))]);
        let common = Int::from(m).gcd(&n.into()).to_u64().unwrap();
        prop_assert_eq!(cycle(m).gcd(cycle(n))?, cycle(common));
    }
}
