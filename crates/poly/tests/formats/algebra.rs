//! Several variables, factorings and the points of a graph.

use numtower::{Int, Rat, Sci};
use poly::Poly;
use poly::multi::{Monomial, MultiPoly};

use crate::fixture::Forms;

fn monomial() -> Monomial {
    Monomial::new([("x", 2), ("a_10", 3), ("a_2", 1)]).unwrap()
}

fn several() -> MultiPoly<Rat> {
    let [x, y, theta] = MultiPoly::<Rat>::variables_named(["x", "y", "theta"]);
    &x * &y * (&x - 2 * &y) - theta * x.pow(3) / 2 + y - Rat::new(3, 4)
}

#[test]
fn printed() {
    let mut forms = Forms::new(include_str!("v1/algebra.txt"));
    assert_eq!(monomial().to_string(), forms.take("monomial"));
    for (name, p) in [("several", several()), ("several_zero", MultiPoly::zero())] {
        let text = forms.take(name);
        assert_eq!((p.to_string(), text.parse()), (text.into(), Ok(p)));
    }
    let [x, y] = MultiPoly::<Sci>::variables_named(["x", "y"]);
    let measured = x * y * Sci::measured(Int::from(150), -2) - MultiPoly::constant(Sci::from(2));
    assert_eq!(measured.to_string(), forms.take("several_measured"));

    let x = Poly::<Rat>::x();
    let product = x.pow(2) * (&x - 1).pow(2) * (x.pow(2) + 1) / -2;
    for (name, p) in [("factors", product), ("factors_lone", x.pow(2) + 1)] {
        let text = forms.take(name);
        assert_eq!((p.factor().unwrap().to_string(), text.parse()), (text.into(), Ok(p)));
    }
    let cubic = Poly::<Int>::from([-4, 0, 0, 2]).factor_real(4).unwrap();
    assert_eq!(cubic.to_string(), forms.take("factors_real"));
    let quadratic = Poly::<Int>::from([2, -2, 1]).factor_complex(4).unwrap();
    assert_eq!(quadratic.to_string(), forms.take("factors_complex"));

    let points = |slope: i64| Poly::<Int>::from([0, slope, 0, 1]).critical_points(4).unwrap();
    assert_eq!(points(-3)[0].to_string(), forms.take("point"));
    assert_eq!(points(-6)[1].to_string(), forms.take("point_irrational"));
    forms.finish();
}

#[cfg(feature = "serde")]
#[test]
fn serialized() {
    use serde_json::{from_str, to_string};

    let mut forms = Forms::new(include_str!("v1/algebra-serde.txt"));
    let json = forms.take("monomial");
    assert_eq!(to_string(&monomial()).unwrap(), json);
    assert_eq!(from_str::<Monomial>(json).unwrap(), monomial());
    for (name, p) in [("several", several()), ("several_zero", MultiPoly::zero())] {
        let json = forms.take(name);
        assert_eq!(to_string(&p).unwrap(), json);
        assert_eq!(from_str::<MultiPoly<Rat>>(json).unwrap(), p);
    }
    forms.finish();
}
