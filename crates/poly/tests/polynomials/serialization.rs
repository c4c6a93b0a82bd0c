use std::fmt::Debug;

use numtower::{Complex, Num, Rat, Sci};
use poly::basis::{
    Bernstein, Chebyshev, ChebyshevU, Hermite, Laguerre, Legendre, Newton, Recurrence, Shifted,
};
use poly::{Basis, FixedPoly, Poly, Sparse, SparsePoly};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::samples::rats;

fn survives<T, B>(p: Poly<T, B>)
where
    T: Num + Serialize + DeserializeOwned,
    B: Basis<T> + Serialize + DeserializeOwned,
{
    let back: Poly<T, B> = serde_json::from_str(&serde_json::to_string(&p).unwrap()).unwrap();
    assert_eq!(format!("{back:?}"), format!("{p:?}"));
}

fn fault<P: DeserializeOwned + Debug>(basis: &str, terms: &str) -> String {
    let json = format!(r#"{{"variable": "x", "basis": {basis}, "terms": {terms}}}"#);
    serde_json::from_str::<P>(&json).unwrap_err().to_string()
}

#[test]
fn the_form_is_the_same_in_every_storage() {
    let json = r#"{"variable":"t","basis":{"power":{"center":"2"}},"terms":[[0,"1/2"],[2,"3"]]}"#;
    let p = rats("3(t - 2)^2 + 1/2");
    assert_eq!(serde_json::to_string(&p).unwrap(), json);
    assert!(serde_json::from_str::<SparsePoly<Rat>>(json).unwrap().strict_eq(&p.to_sparse()));
    assert!(
        serde_json::from_str::<FixedPoly<Rat, 3>>(json).unwrap().strict_eq(&p.to_fixed().unwrap())
    );
}

#[test]
fn nothing_is_lost() {
    let series = || [1, 0, -2].map(|c| Rat::new(c, 3));
    survives("(1.234x + 1/3)(x - 9.81±0.02)".parse::<Poly<Sci>>().unwrap());
    survives(Poly::new(vec![Complex::new(0.5, -0.25)]));
    survives(Poly::in_basis(Chebyshev.on(0, Rat::new(1, 2)).unwrap(), series()).unwrap());
    survives(Poly::in_basis(ChebyshevU, series()).unwrap());
    survives(Poly::in_basis(Hermite, series()).unwrap());
    survives(Poly::in_basis(Laguerre::new(Rat::new(1, 2)), series()).unwrap());
    survives(Poly::in_basis(Bernstein::new(5).on(-1, 2).unwrap(), series()).unwrap());
    survives(Poly::in_basis(Newton::new(series()), series()).unwrap());
}

#[test]
fn what_is_wrong_or_too_large_is_refused() {
    let (powers, far) = (r#"{"power": {"center": "0"}}"#, r#"[[1000000000, "1"]]"#);
    assert!(fault::<Poly<Rat>>(powers, far).contains("limit"));
    assert!(fault::<SparsePoly<Rat>>(powers, r#"[[18446744073709551615, "1"]]"#).contains("limit"));
    assert!(fault::<Poly<Rat, Legendre, Sparse<Rat>>>(r#""legendre""#, far).contains("limit"));
    assert!(fault::<Poly<Rat, Legendre>>(r#""chebyshev""#, "[]").contains("legendre"));
    assert!(fault::<Poly<Rat>>(powers, r#"[[1000000000000000000, "1"]]"#).contains("dense degree"));
    assert!(fault::<Poly<Rat>>(powers, r#"[[1, "1"], [0, "2"], [1, "3"]]"#).contains("two terms"));
    assert!(fault::<Poly<Rat>>(powers, r#"[[0, "1e99999999999"]]"#).contains("line 1"));
    assert!(fault::<FixedPoly<Rat, 2>>(powers, r#"[[2, "1"]]"#).contains("fixed storage"));
    let shifted = |basis: &str, upper: i32| {
        format!(r#"{{"shifted": {{"basis": "{basis}", "lower": "0", "upper": "{upper}"}}}}"#)
    };
    assert!(
        fault::<Poly<Rat, Shifted<Legendre>>>(&shifted("legendre", -1), "[]").contains("empty")
    );
    assert!(
        fault::<Poly<Rat, Shifted<Hermite>>>(&shifted("hermite", 1), "[]").contains("infinite")
    );
    let bernstein = |degree: u32, upper: u32| {
        format!(r#"{{"bernstein": {{"degree": {degree}, "lower": "0", "upper": "{upper}"}}}}"#)
    };
    assert!(
        fault::<Poly<Rat, Bernstein>>(&bernstein(1, 1), r#"[[2, "1"]]"#).contains("no element 2")
    );
    assert!(fault::<Poly<Rat, Bernstein>>(&bernstein(1, 0), "[]").contains("empty"));
    assert!(fault::<Poly<Rat, Bernstein>>(&bernstein(u32::MAX, 1), "[]").contains("limit"));
}
