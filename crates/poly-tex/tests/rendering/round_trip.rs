//! LaTeX parses back to the value that it was made from.

use numtower::{Complex, Int, Limits, Number, Rat, Sci};
use poly::basis::{Bernstein, Chebyshev, Hermite, Laguerre};
use poly::multi::MultiPoly;
use poly::{Poly, Reader, SparsePoly, Style};
use poly_tex::{Tex, number};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Zeros and units, which are written specially, come often.
fn rational() -> impl Strategy<Value = Rat> {
    prop_oneof![
        (-1..=1).prop_map(Rat::from),
        (-500..500, 1..40).prop_map(|(above, below)| Rat::new(above, below))
    ]
}

fn gaussian() -> impl Strategy<Value = Complex<Rat>> {
    (rational(), rational()).prop_map(|(re, im)| Complex::new(re, im))
}

fn measurement() -> impl Strategy<Value = Sci> {
    (1..99_999_i64, any::<bool>(), -30..30_i64).prop_map(|(digits, negative, place)| {
        Sci::measured(Int::from(if negative { -digits } else { digits }), place)
    })
}

fn polynomial() -> impl Strategy<Value = Poly<Rat>> {
    prop::collection::vec(rational(), 0..7).prop_map(Poly::new)
}

#[test]
fn variables_never_spell_a_function() {
    let p: MultiPoly<Rat> = "a*b*s*t + c*o*s + l*n_1 + l^2*n".parse().unwrap();
    assert_eq!(p.to_string(), "ab st + co s + l^2n + l n_1");
    assert_eq!(p.tex(), r"ab\,st + co\,s + l^{2}n + l\,n_{1}");
    for text in [p.to_string(), p.tex()] {
        assert_eq!(text.parse::<MultiPoly<Rat>>().unwrap(), p);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn exact_numbers(x in rational(), z in gaussian()) {
        for tex in [x.tex(), number(&x.to_mixed()), x.to_repeating(&Limits::new()).unwrap().tex()] {
            prop_assert_eq!(tex.parse::<Rat>().unwrap(), x.clone(), "{}", tex);
        }
        prop_assert_eq!(z.tex().parse::<Complex<Rat>>().unwrap(), z);
    }

    #[test]
    fn measurements_keep_their_digits(x in measurement()) {
        let back: Sci = x.tex().parse().unwrap();
        prop_assert_eq!((back.precision(), back), (x.precision(), x));
    }

    #[test]
    fn floats(x in prop::num::f64::NORMAL) {
        prop_assert_eq!(x.tex().parse::<Number>().unwrap().to_f64().unwrap(), x);
    }

    #[test]
    fn polynomials_in_any_style_about_any_center(
        terms in prop::collection::vec((0..14_u64, gaussian()), 0..6),
        center in gaussian(),
        variable in prop::sample::select(&["x", "t", "theta", "a_12"][..]),
        (ascending, plus, decimals) in any::<(bool, bool, bool)>(),
    ) {
        let p = Poly::sparse(terms).with_center(center).with_variable(variable);
        let tex = p.layout(&Style::new().ascending(ascending).plus(plus).decimals(decimals)).tex();
        prop_assert_eq!(tex.parse::<SparsePoly<Complex<Rat>>>().unwrap(), p, "{}", tex);
    }

    #[test]
    fn measured_coefficients(coefficients in prop::collection::vec(measurement(), 1..5)) {
        let p = Poly::new(coefficients);
        prop_assert_eq!(p.tex().parse::<Poly<Sci>>().unwrap().to_string(), p.to_string());
    }

    #[test]
    fn other_bases(p in polynomial()) {
        for tex in [
            p.convert(Chebyshev).unwrap().tex(),
            p.convert(Hermite).unwrap().tex(),
            p.convert(Laguerre::new(Rat::new(-1, 2))).unwrap().tex(),
            p.convert(Bernstein::new(7).on(-1, 2).unwrap()).unwrap().tex(),
        ] {
            prop_assert_eq!(Reader::new().read::<Rat>(&tex).unwrap().poly().to_dense().unwrap(), p.clone(), "{}", tex);
        }
    }

    #[test]
    fn factorings(a in polynomial(), b in polynomial()) {
        let p = &a * &a * b;
        prop_assume!(!p.is_zero());
        prop_assert_eq!(p.factor().unwrap().tex().parse::<Poly<Rat>>().unwrap(), p);
    }

    #[test]
    fn several_variables(a in rational(), b in rational(), n in 0..5_u64) {
        let [x, theta, y] = MultiPoly::<Rat>::variables_named(["x", "theta", "y_1"]);
        let p = (x * MultiPoly::constant(a) + theta - y + MultiPoly::constant(b)).pow(n);
        prop_assert_eq!(p.layout(&Style::new()).tex().parse::<MultiPoly<Rat>>().unwrap(), p);
    }
}
