//! Automatic derivatives agree with difference quotients taken at high precision.

use numtower::expr::{Evaluator, Expr};
use numtower::{Complex, Elementary, Number, Rat, Sci, Tower};
use poly::iterate::Jet;

#[test]
fn numbers_stand_on_either_side() {
    // 1/(1 - x) has the derivatives 1/(1 - x)² and 2/(1 - x)³.
    let y: Jet<Rat> = 1 / (1 - Jet::variable(Rat::from(3)));
    assert_eq!([y.value(), y.first(), y.second()], [-2, 4, -4].map(|d| Rat::new(1, d)).each_ref());
    let x = Jet::variable(2.0);
    let y = 0.5 * &x * -&x + 0.25;
    assert_eq!([y.value(), y.first(), y.second()], [&-1.75, &-2.0, &-1.0]);
}

const FORMULAS: [&str; 21] = [
    "sqrt(u)",
    "exp(u)",
    "ln(u)",
    "log10(u)",
    "sin(u)",
    "cos(u)",
    "tan(u)",
    "asin(u)",
    "acos(u)",
    "atan(u)",
    "sinh(u)",
    "cosh(u)",
    "tanh(u)",
    "asinh(u)",
    "acosh(1 + u)",
    "atanh(u)",
    "root(u, 5)",
    "u^pi",
    "u^u",
    "u^-3",
    "(1 - u)/(1 + u*u)",
];

fn check<T: Elementary + Tower>(x: Number) {
    let long =
        |x: Number| T::from_number(x.into_parts().try_map(|part| part.to_sci(100)).unwrap().into());
    let h = Number::from(Rat::decimal(numtower::Int::ONE, -25));
    for text in FORMULAS {
        // The inner function has a second derivative too, which tests the chain rule.
        let expr: Expr = text.replace('u', "(x^2/2 + x/3)").parse().unwrap();
        let jet = |x: Number| {
            let x = Jet::variable(long(x).unwrap());
            let variable = |name: &numtower::expr::Name| name.is("x").then(|| x.clone());
            Evaluator::new()
                .digits(100)
                .evaluate_in(&expr, variable, |c| long(c).map(Jet::constant))
                .unwrap()
        };
        let value = |x: Number| -> Number { jet(x).value().clone().into() };
        let (left, right, here) = (value(&x - &h), value(&x + &h), jet(x.clone()));
        let first = (&right - &left) / (&h * 2);
        let second = (right + left - value(x.clone()) * 2) / (&h * &h);
        for (automatic, quotient) in [(here.first(), first), (here.second(), second)] {
            let gap = (quotient - automatic.clone().into()).into_parts();
            assert!(gap.re.to_f64().unwrap().hypot(gap.im.to_f64().unwrap()) < 1e-40, "{text}");
        }
    }
}

#[test]
fn on_the_real_line() {
    check::<Sci>(Rat::new(3, 5).into());
}

#[test]
fn in_the_complex_plane() {
    check::<Complex<Sci>>(Number::complex(Rat::new(-7, 5), Rat::new(4, 5)));
}
