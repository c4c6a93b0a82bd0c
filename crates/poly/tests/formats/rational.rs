//! Rational functions, and x² in the Jacobi, Gegenbauer and probabilists' Hermite bases.

use numtower::Rat;
use poly::basis::{Gegenbauer, HermiteE, Jacobi};
use poly::{Poly, RationalFunction};

use crate::fixture::Forms;

macro_rules! each_basis {
    ($check:path, $forms:expr) => {
        let square = Poly::<Rat>::x().pow(2);
        $check($forms, "hermite_e", &square.convert(HermiteE).unwrap());
        $check($forms, "jacobi", &square.convert(Jacobi::new(1, 2).unwrap()).unwrap());
        let basis = Gegenbauer::new(Rat::new(3, 2)).unwrap();
        $check($forms, "gegenbauer", &square.convert(basis).unwrap());
    };
}

fn quotients() -> [(&'static str, RationalFunction<Rat>); 2] {
    let x = RationalFunction::<Rat>::x();
    let quotient = ((&x + 1) / (2 * &x * &x - 4)).with_variable("z");
    [("quotient", quotient), ("laurent", (&x + 1 / &x).checked_powi(2).unwrap())]
}

#[test]
fn printed() {
    let mut forms = Forms::new(include_str!("v2/rational.txt"));
    each_basis!(crate::printed::check, &mut forms);
    for (name, f) in quotients() {
        let text = forms.take(name);
        assert_eq!((f.to_string(), text.parse()), (text.into(), Ok(f)));
    }
    forms.finish();
}

#[cfg(feature = "serde")]
#[test]
fn serialized() {
    let mut forms = Forms::new(include_str!("v2/rational-serde.txt"));
    each_basis!(crate::serialized::check, &mut forms);
    for (name, f) in quotients() {
        let json = forms.take(name);
        assert_eq!(serde_json::to_string(&f).unwrap(), json);
        assert_eq!(serde_json::from_str::<RationalFunction<Rat>>(json).unwrap(), f);
    }
    forms.finish();
}
