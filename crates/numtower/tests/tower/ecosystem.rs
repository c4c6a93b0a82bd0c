//! The types inside other crates' generic code.

use approx::{assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne};
use num_bigint::BigUint;
use num_traits::{FromPrimitive, ToPrimitive};
use numtower::{Complex, Int, Rat, Sci};

#[test]
fn inside_num_complex() {
    let z = |re: i32, im: i32| num_complex::Complex::new(Rat::from(re), Rat::from(im));
    let quotient = Complex::from(z(5, 10) / z(-8, -43));
    assert_eq!(quotient, Complex::new(Rat::new(-470, 1913), Rat::new(135, 1913)));
    let w: num_complex::Complex<Sci> = "1.00+2.00i".parse::<Complex<Sci>>().unwrap().into();
    assert_eq!(Complex::from(w.powu(2).inv()).to_string(), "-0.120-0.160i");
}

#[test]
fn tolerances() {
    assert_relative_eq!(Rat::new(1, 3), Rat::try_from(1.0 / 3.0).unwrap());
    assert_relative_ne!(Rat::new(1, 3), Rat::new(333, 1000));
    let (a, b) = (Sci::exact(1000, 900), Sci::exact(1001, 900));
    assert_relative_eq!(Complex::from(a.clone()), Complex::from(b.clone()), max_relative = 0.002);
    assert_abs_diff_ne!(a, b, epsilon = 1e300);
    assert_abs_diff_eq!(Int::from(7), Int::from(9), epsilon = Int::from(2));
}

#[test]
fn machine_numbers() {
    assert_eq!(ToPrimitive::to_i32(&Rat::new(-7, 2)), Some(-3));
    assert_eq!(ToPrimitive::to_u64(&Sci::exact(1, 9_999_999_999)), None);
    assert_eq!(Rat::from_f64(0.375), Some(Rat::new(3, 8)));
    assert!(BigUint::try_from(Int::from(-1)).is_err() && u8::try_from(Int::from(256)).is_err());
}

#[cfg(feature = "serde")]
#[test]
fn serde_loses_nothing() {
    use numtower::{Notation, Number};

    let third: Sci = "1/3.00".parse().unwrap();
    let text = serde_json::to_string(&third).unwrap();
    assert!(text.starts_with("\"0.333333333333") && text.contains(":3±0.000556"), "{text}");
    let back: Sci = serde_json::from_str(&text).unwrap();
    assert_eq!(back.to_text(Notation::Full), third.to_text(Notation::Full));

    let long = "1.2345678901234567890123456789:2".parse::<Sci>().unwrap();
    let numbers = [
        Rat::new(-7, 4).into(),
        (-0.0).into(),
        5e-324.into(),
        Number::NegInfinity,
        Number::complex(Rat::new(1, 3), -long),
        Sci::ONE.into(),
    ];
    let text = serde_json::to_string(&numbers).unwrap();
    let back: Vec<Number> = serde_json::from_str(&text).unwrap();
    assert_eq!(format!("{back:?}"), format!("{numbers:?}"));
    let nan = serde_json::to_string(&(Number::from(1) / 0)).unwrap();
    assert_eq!(
        serde_json::from_str::<Number>(&nan).unwrap().to_string(),
        "NaN(1 / 0: division by zero)"
    );
    assert_eq!(serde_json::to_string(&Complex::new(Int::ONE, Int::ZERO)).unwrap(), r#"["1","0"]"#);
}

#[cfg(feature = "serde")]
#[test]
fn serde_computes_nothing() {
    use serde_json::{from_value, json};

    let long = "7".repeat(10_000_001);
    for text in [
        "1e9999999",
        "9^9999999",
        "1._3e9999999",
        "1.0+1e9999999",
        "sin(1.0)",
        "1/0",
        "",
        "-",
        "float(pi)",
        &long,
    ] {
        assert!(from_value::<Int>(json!(text)).is_err() && from_value::<Rat>(json!(text)).is_err());
        assert!(from_value::<Sci>(json!(text)).is_err());
        assert!(from_value::<numtower::Number>(json!(text)).is_err());
    }
}

#[cfg(feature = "serde")]
proptest::proptest! {
    #![proptest_config(crate::samples::config(300))]

    #[test]
    fn every_number_comes_back(x in crate::samples::sci(40), y in crate::samples::rat(), float: f64) {
        use numtower::Number;

        let numbers = [Number::complex(Number::Rat(y).simplify(), &x), x.into(), Number::complex(float, -float)];
        let back: Vec<Number> = serde_json::from_value(serde_json::json!(numbers)).unwrap();
        let full = |numbers: &[Number]| Vec::from_iter(numbers.iter().map(|x| format!("{x:#}")));
        assert_eq!(full(&back), full(&numbers));
    }
}

#[test]
fn powers_and_inverses_of_num_traits() {
    use num_traits::{Inv, Pow};
    assert_eq!(Pow::pow(Int::from(3), 4), 81);
    assert_eq!(Pow::pow(&Rat::new(2, 3), -2), Rat::new(9, 4));
    assert_eq!(Inv::inv(Int::from(-4)), Rat::new(-1, 4));
    assert!(2 == Rat::new(4, 2) && 1 < Rat::new(3, 2) && -1 < Int::ZERO);
}

#[test]
fn a_truncating_integer_agrees_with_the_machines() {
    use num_integer::Integer;
    let wide = |n: i64| numtower::Truncating(n.into());
    for (a, b) in (-9..=9).flat_map(|a| [-4, -1, 3, 6].map(|b| (a, b))) {
        let (x, y) = (wide(a), wide(b));
        let ours = [&x / &y, &x % &y, x.div_floor(&y), x.mod_floor(&y), x.gcd(&y), x.lcm(&y)];
        let floor = Integer::div_floor(&a, &b);
        assert_eq!(ours, [a / b, a % b, floor, a.mod_floor(&b), a.gcd(&b), a.lcm(&b)].map(wide));
    }
}

#[test]
fn other_radixes() {
    let n = Int::from(2).pow(70) - 1;
    assert_eq!(format!("{n:x}"), "3fffffffffffffffff");
    assert_eq!(Int::from_str_radix(&"1".repeat(70), 2), Ok(n));
    assert_eq!(<Rat as num_traits::Num>::from_str_radix("-a/C", 16), Ok(Rat::new(-5, 6)));
    for (text, radix) in [("12", 2), ("", 10), ("-", 10), ("1_0", 10), ("--1", 10), ("1", 37)] {
        assert!(Int::from_str_radix(text, radix).is_err(), "{text}");
    }
}

#[test]
fn the_alternate_form_reads_back_whole() {
    let exact = Sci::exact(25, -2);
    assert_eq!(format!("{:?}", format!("{exact:#}").parse::<Sci>().unwrap()), format!("{exact:?}"));
    let float = format!("{:#}", numtower::Number::from(0.1)).parse();
    assert!(matches!(float, Ok(numtower::Number::Float(0.1))));
}
