//! Promotion, and measured coefficients.

use numtower::{Complex, ErrorKind, Int, Number, Rat, Sci};
use poly::Poly;
use poly::basis::{Chebyshev, Legendre};

use crate::samples::rats;

fn sci(text: &str) -> Poly<Sci> {
    text.parse().unwrap()
}

#[test]
fn mixed_types_promote() {
    let (whole, half) = (Poly::<Int>::from([1, 2]), rats("x/2"));
    let product: Poly<Rat> = &whole * &half;
    assert_eq!(product, rats("x^2 + x/2"));
    let float: Poly<f64> = &half + Poly::new(vec![0.25]);
    assert_eq!(float.coefficients(), [0.25, 0.5]);
    let complex: Poly<Complex<Rat>> = Complex::<Int>::i() * &half;
    assert_eq!(complex.to_string(), "(1/2i)x");
    let quotient: Poly<Rat> = &whole / 4;
    assert_eq!(quotient, rats("x/2 + 1/4"));
    assert_eq!(whole.eval(Complex::<Int>::i()).to_string(), "1+2i");
    assert_eq!(whole.eval(Number::from(Rat::new(1, 2))), 2);
    assert_eq!(whole.compose(&half).unwrap(), rats("x + 1"));
    let series: Poly<Rat, Chebyshev> = "T_2(x)".parse().unwrap();
    assert_eq!(series.eval(0.5), -0.5);
    assert_eq!((&series + &whole).to_string(), "T_2(x) + 2T_1(x) + T_0(x)");
    assert_eq!((&whole + &series).to_string(), "2x^2 + 2x");
}

#[test]
fn a_fraction_does_not_limit_the_digits_of_a_sci() {
    let x: Sci = "0.3:100".parse().unwrap();
    let check = |value: Sci, exact: Rat| {
        assert!(value.contains(&exact) && value.certain_digits() > Some(95), "{value:?}")
    };
    check(rats("x/3 + 1/7").eval(&x), Rat::new(17, 70));
    check((rats("x/3") * Poly::new(vec![x.clone(), Sci::from(1)])).coefficient(1), Rat::new(1, 10));
    check((Poly::constant(x.clone()) * Rat::new(1, 3)).coefficient(0), Rat::new(1, 10));
    // P₃(3/10) = (5·27/1000 − 9/10)/2
    check(Poly::<Rat, _>::element(Legendre, 3).unwrap().eval(&x), Rat::new(-153, 400));
    check(Poly::<Sci, _>::element(Legendre, 3).unwrap().eval(&x), Rat::new(-153, 400));
}

#[test]
fn a_leading_coefficient_that_may_be_zero_is_never_guessed() {
    let doubtful = sci("1.5x^2 + x") - sci("1.5x^2");
    assert_eq!(doubtful.degree(), Some(2));
    let p = sci("x^3 + 1");
    let errors = [
        p.div_rem(&doubtful).map(drop),
        p.gcd(&doubtful).map(drop),
        p.extended_gcd(&doubtful).map(drop),
        p.synthetic_steps(&doubtful).map(drop),
        p.division_steps(&doubtful).map(drop),
        doubtful.companion().map(drop),
        sci("x^2 - 2.25").gcd(sci("x - 1.5")).map(drop),
    ];
    assert!(
        errors
            .iter()
            .all(|error| matches!(error, Err(error) if error.kind() == ErrorKind::Undecided)),
        "{errors:?}"
    );
    assert_eq!(doubtful.div_rem(sci("x")).unwrap().0.to_string(), "0.0x + 1");
    assert_eq!(sci("x^2 - 2.00").gcd(sci("x - 3.0")).unwrap().to_string(), "1");
}

#[test]
fn an_exact_center_does_not_swallow_a_measured_one() {
    let sum = sci("(x - 2)") + sci("(x - 2.0)");
    assert!(sum.eval(2).contains(&Rat::new(1, 20)));
}

#[test]
fn the_gcd_of_floats_is_that_of_the_numbers_they_are() {
    let shared = Poly::new(vec![0.375, 3.0]);
    let gcd = (&shared * Poly::new(vec![1.0, 0.0, 7.0])).gcd(&shared * Poly::new(vec![5.0, 11.0]));
    assert_eq!(gcd.unwrap().coefficients(), [0.125, 1.0]);
}
