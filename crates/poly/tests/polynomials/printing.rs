use numtower::{Complex, Int, Number, Rat, Sci};
use poly::{Poly, Style};
use proptest::prelude::*;

use crate::samples::{centered, gaussian, poly, rats, seeded};

#[test]
fn options_and_format_flags() {
    let p = rats("2(x - 1)^2 - 1/3");
    let styled = |style: Style| p.layout(&style).to_string();
    assert_eq!(styled(Style::new().variable("t").plus(true)), "+2(t - 1)^2 - 1/3");
    assert_eq!(styled(Style::new().ascending(true)), "-1/3 + 2(x - 1)^2");
    assert_eq!(p.to_power().unwrap().to_string(), "2x^2 - 4x + 5/3");
    assert_eq!(format!("{:.2}", rats("x^2/3 - x/8")), "0.33x^2 - 0.13x");
    assert_eq!(
        format!("[{0:>7}][{0:<7}][{0:*^7}][{0:+}]", rats("x - 1")),
        "[  x - 1][x - 1  ][*x - 1*][+x - 1]"
    );
    assert_eq!(format!("{0} {0:+}", rats("0")), "0 +0");
}

#[test]
fn coefficients_get_brackets_only_where_they_need_them() {
    for text in [
        "1+i",
        "-i",
        "x + (1+i)",
        "(-1+2i)x^2 - 2ix + 1/2i",
        "-x^2 - (1/2)x - 1",
        "(1.5E-20)x + 1.00",
        "-1.0x",
    ] {
        assert_eq!(text.parse::<Poly<Number>>().unwrap().to_string(), text);
    }
    assert_eq!(Poly::new(vec![-1.0, 1e300, -1.0]).to_string(), "-x^2 + (1.0E300)x - 1.0");
}

#[test]
fn what_cancelled_has_no_sign() {
    let p: Poly<Sci> = "x^2 + (1.0 - 1.01)x + 1.0 - 1.01".parse().unwrap();
    assert_eq!(p.to_string(), "x^2 + 0.0x + 0.0");
}

fn measurement() -> impl Strategy<Value = Sci> {
    (-2000..2000, -30..30i64).prop_map(|(digits, place)| Sci::measured(Int::from(digits), place))
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn fractions_read_back(p in centered(6), flags: [bool; 3], name in prop::sample::select(vec!["x", "u", "E", "theta", "a_1"])) {
        let p = p.with_variable(name);
        let text = p.layout(&Style::new().ascending(flags[0]).plus(flags[1]).decimals(flags[2])).to_string();
        let read: Poly<Rat> = text.parse()?;
        prop_assert!(if p.is_constant() { read == p } else { read.strict_eq(&p) }, "{}", text);
    }

    #[test]
    fn complex_numbers_read_back(p in poly(gaussian(), 4), center in gaussian(), name in prop::sample::select(vec!["n", "phi"])) {
        let p = p.with_center(center).with_variable(name);
        prop_assert_eq!(p.to_string().parse::<Poly<Complex<Rat>>>()?, p);
    }

    #[test]
    fn floats_read_back(p in poly(prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL, 4)) {
        prop_assert_eq!(p.to_string().parse::<Poly<f64>>()?, p);
    }

    #[test]
    fn measurements_read_back_with_their_digits(p in poly(measurement(), 4), center in measurement()) {
        let text = p.with_center(center).to_string();
        prop_assert_eq!(text.parse::<Poly<Sci>>()?.to_string(), text);
    }
}

#[test]
fn what_rounds_to_zero_has_no_sign() {
    let p: Poly<Sci> = "-0.00001x^10 - 0.00002x - 0.00006".parse().unwrap();
    assert_eq!(format!("{p:.4}"), "0.0000x^10 + 0.0000x - 0.0001");
    assert_eq!(format!("{:+.1}", rats("-x/100")), "+0.0x");
}

#[test]
fn a_short_greek_name_among_others_reads_back() {
    for text in ["mu**2 - 2*x", "3*a*nu + nu*z", "m*u + x"] {
        let p: poly::multi::MultiPoly<numtower::Int> = text.parse().unwrap();
        assert_eq!(p.to_string().parse(), Ok(p));
    }
}
