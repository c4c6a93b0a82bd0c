//! The LaTeX and the terminal layouts that every later version must still produce.
//!
//! The files under `v1/` are never edited. A new form gets a new file or a new folder.

use std::collections::BTreeMap;

use numtower::{Complex, Int, Number, Rat, Sci};
use poly::basis::{Bernstein, Chebyshev, Hermite, Laguerre, Legendre, Newton, Recurrence};
use poly::multi::MultiPoly;
use poly::{Poly, Style};
use poly_tex::{Steps, Tex, roots_table};

fn rats(text: &str) -> Poly<Rat> {
    text.parse().unwrap()
}

/// The lines `name: form` of a file.
fn forms(file: &str) -> BTreeMap<&str, String> {
    file.lines().map(|line| line.split_once(": ").unwrap()).map(|(k, v)| (k, v.into())).collect()
}

#[test]
fn numbers_are_written_and_read() {
    let numbers: [(&str, Number); 6] = [
        ("int", Int::from(-12).into()),
        ("rat", Rat::new(-7, 4).into()),
        ("sci", Sci::measured(Int::from(150), -2).into()),
        ("far", Sci::measured(Int::from(150), -22).into()),
        ("complex", Complex::new(Rat::new(1, 2), Rat::new(-3, 4)).into()),
        ("infinity", Number::NegInfinity),
    ];
    let forms = forms(include_str!("v1/numbers.txt"));
    assert_eq!(BTreeMap::from(numbers.each_ref().map(|(name, x)| (*name, x.tex()))), forms);
    for (name, x) in numbers {
        assert_eq!(forms[name].parse::<Number>().unwrap(), x);
    }
}

/// Each form is a textbook identity for θ² − 1/4.
#[test]
fn polynomials_are_written_and_read() {
    let p = Poly::new(vec![Rat::new(-1, 4), 0.into(), 1.into()]).with_variable("theta");
    let written = BTreeMap::from([
        ("power", p.tex()),
        ("styled", p.layout(&Style::new().ascending(true).decimals(true)).tex()),
        ("centered", p.recenter(1).unwrap().tex()),
        ("chebyshev", p.convert(Chebyshev).unwrap().tex()),
        ("shifted", p.convert(Chebyshev.on(0, 1).unwrap()).unwrap().tex()),
        ("legendre", p.convert(Legendre).unwrap().tex()),
        ("hermite", p.convert(Hermite).unwrap().tex()),
        ("laguerre", p.convert(Laguerre::new(1)).unwrap().tex()),
        ("bernstein", p.convert(Bernstein::new(2)).unwrap().tex()),
        ("newton", p.convert(Newton::new([1, 2].map(Rat::from))).unwrap().tex()),
        ("factored", p.factor().unwrap().tex()),
    ]);
    let forms = forms(include_str!("v1/polynomials.txt"));
    assert_eq!(written, forms);
    forms.values().for_each(|tex| assert_eq!(rats(tex), p, "{tex}"));
}

#[test]
fn several_variables_are_written_and_read() {
    let p: MultiPoly<Rat> = "(a_1 - y/2)^2".parse().unwrap();
    let tex = include_str!("v1/several.txt").trim_end();
    assert_eq!(p.tex(), tex);
    assert_eq!(tex.parse::<MultiPoly<Rat>>().unwrap(), p);
}

/// x² − 3x + 5 = (x − 2)(x − 1) + 3 = (x − 2)² + (x − 2) + 3, and √2 = 1.41421…
#[test]
fn worked_steps_and_tables_are_laid_out() {
    fn both(steps: impl Steps + Tex) -> String {
        format!("{}\n\n{}\n", steps.text(), steps.tex())
    }
    let (p, divisor) = (rats("x^2 - 3x + 5"), rats("x - 2"));
    assert_eq!(both(p.eval_steps(2).unwrap()), include_str!("v1/evaluation.txt"));
    assert_eq!(both(p.synthetic_steps(&divisor).unwrap()), include_str!("v1/synthetic.txt"));
    assert_eq!(both(p.division_steps(&divisor).unwrap()), include_str!("v1/long-division.txt"));
    assert_eq!(both(p.recenter_steps(2).unwrap()), include_str!("v1/recentering.txt"));
    assert_eq!(both(divisor.mul_steps(rats("x - 1")).unwrap()), include_str!("v1/product.txt"));
    let table = roots_table(&rats("(x^2 - 2)(x - 10)^2").roots(5).unwrap());
    assert_eq!(format!("{table}\n\n{}\n", table.tex()), include_str!("v1/roots.txt"));
}
