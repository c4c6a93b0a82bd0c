//! The polynomials that the fixtures stand for, and how a fixture is held to one.

use std::collections::BTreeMap;

use numtower::{Complex, Int, Number, Rat, Sci};
use poly::basis::{
    Bernstein, Chebyshev, ChebyshevU, Hermite, Laguerre, Legendre, Newton, Recurrence,
};
use poly::{Poly, Power};

/// The lines `name: form` of a file. Each must be taken once.
pub struct Forms(BTreeMap<&'static str, &'static str>);

impl Forms {
    pub fn new(file: &'static str) -> Self {
        Self(file.lines().map(|line| line.split_once(": ").unwrap()).collect())
    }

    pub fn take(&mut self, name: &str) -> &'static str {
        self.0.remove(name).unwrap()
    }

    pub fn finish(self) {
        assert!(self.0.is_empty(), "{:?}", self.0);
    }
}

/// Calls `$check(forms, name, polynomial)` for x² in each basis, and for each type of coefficient.
macro_rules! each_polynomial {
    ($check:ident, $forms:expr) => {{
        let (squares, types) = ($crate::fixture::Squares::new(), $crate::fixture::Types::new());
        each_polynomial!(@ $check, $forms, squares: power centered chebyshev chebyshev_u legendre
            hermite laguerre laguerre_alpha bernstein bernstein_shifted newton shifted);
        each_polynomial!(@ $check, $forms, types: zero int rat sci float complex number sparse fixed);
    }};
    (@ $check:ident, $forms:expr, $group:ident: $($name:ident)*) => {
        $($check($forms, stringify!($name), &$group.$name);)*
    };
}
pub(crate) use each_polynomial;

/// x², by each basis's conversion. The fixtures have the textbook identities.
pub struct Squares {
    pub power: Poly<Rat>,
    pub centered: Poly<Rat>,
    pub chebyshev: Poly<Rat, Chebyshev>,
    pub chebyshev_u: Poly<Rat, ChebyshevU>,
    pub legendre: Poly<Rat, Legendre>,
    pub hermite: Poly<Rat, Hermite>,
    pub laguerre: Poly<Rat, Laguerre>,
    pub laguerre_alpha: Poly<Rat, Laguerre>,
    pub bernstein: Poly<Rat, Bernstein>,
    pub bernstein_shifted: Poly<Rat, Bernstein>,
    pub newton: Poly<Rat, Newton<Rat>>,
    pub shifted: Poly<Rat, poly::basis::Shifted<Chebyshev>>,
}

impl Squares {
    pub fn new() -> Self {
        let p = Poly::<Rat>::from([0, 0, 1]);
        Self {
            centered: p.convert(Power::about(2)).unwrap(),
            chebyshev: p.convert(Chebyshev).unwrap(),
            chebyshev_u: p.convert(ChebyshevU).unwrap(),
            legendre: p.convert(Legendre).unwrap(),
            hermite: p.convert(Hermite).unwrap(),
            laguerre: p.convert(Laguerre::default()).unwrap(),
            laguerre_alpha: p.convert(Laguerre::new(Rat::new(1, 2))).unwrap(),
            bernstein: p.convert(Bernstein::new(3)).unwrap(),
            bernstein_shifted: p.convert(Bernstein::new(2).on(-1, 1).unwrap()).unwrap(),
            newton: p.convert(Newton::new([1, 2].map(Rat::from))).unwrap(),
            shifted: p.convert(Chebyshev.on(0, 1).unwrap()).unwrap(),
            power: p,
        }
    }
}

/// Each type of coefficient and each storage, built without reading any text.
pub struct Types {
    pub zero: Poly<Int>,
    pub int: Poly<Int>,
    pub rat: Poly<Rat>,
    pub sci: Poly<Sci>,
    pub float: Poly<f64>,
    pub complex: Poly<Complex<Rat>>,
    pub number: Poly<Number>,
    pub sparse: poly::SparsePoly<Int>,
    pub fixed: poly::FixedPoly<Int, 4>,
}

impl Types {
    pub fn new() -> Self {
        let measured = |digits: i64, place| Sci::measured(Int::from(digits), place);
        let gaussian = |re: i64, im: i64| Complex::new(Rat::from(re), Rat::new(im, 2));
        Self {
            zero: Poly::zero(),
            int: Poly::from([7, -1, 0, -2]).with_variable("theta"),
            rat: Poly::new(vec![Rat::new(-7, 4), Rat::new(1, 2), 3.into()])
                .with_center(Rat::new(-1, 3))
                .with_variable("a_1"),
            sci: Poly::new(vec![measured(-150, -2), measured(25, -21), measured(100, -2)]),
            float: Poly::new(vec![0.1, -1.5e300, 1.0]),
            complex: Poly::new(vec![gaussian(-1, 2), gaussian(0, -1), gaussian(2, 3)]),
            number: Poly::new(vec![Rat::new(1, 3).into(), measured(20, -1).into(), 5.into()]),
            sparse: Poly::sparse([(1_000_000_000_000, Int::from(3)), (1, Int::from(-1))]),
            fixed: Poly::fixed([1, 2, 0, 0].map(Int::from)),
        }
    }
}
