//! The forms that every later version must still print and read.
//!
//! The files under `v1` never change; a new form goes in a folder beside it. Each line has fields
//! with tabs between them, and the first names one of the values that `sample` builds.

use numtower::{Complex, Int, Limits, Notation, Number, Rat, Sci};

/// No text is read to make these.
fn sample(name: &str) -> Number {
    let exact = |coefficient: i64, exponent| Sci::exact(coefficient, exponent);
    let measured = |coefficient: i64, exponent| Sci::measured(coefficient, exponent);
    match name {
        "integer" => (-Int::from(2).pow(100)).into(),
        "fraction" => Rat::new(-7, 4).into(),
        "sixth" => Rat::new(1, 6).into(),
        "measured" => measured(150, -2).into(),
        "whole measurement" => measured(12, 0).into(),
        "large" => measured(-13, 4).into(),
        "small" => measured(150, -9).into(),
        "far" => measured(12, 9_999_999_998).into(),
        "guarded" => exact(12_345_678, -3).with_precision(6).with_radius(5, -2).into(),
        "no radius" => exact(2, 0).with_precision(5).into(),
        "cancelled" => (measured(10, -1) - measured(10, -1)).into(),
        "below its last place" => exact(4, -2).with_last_place(0).with_radius(1, 0).into(),
        "unlimited" => exact(2125, -3).into(),
        "float" => 0.1.into(),
        "large float" => (-1e300).into(),
        "negative zero" => (-0.0).into(),
        "complex" => Number::complex(Rat::new(1, 2), Rat::new(-3, 4)),
        "unit" => -Number::i(),
        "mixed complex" => Number::complex(1, measured(25, -1)),
        "infinity" => Number::NegInfinity,
        "nan" => Number::from(7) / 0,
        _ => panic!("no sample is called {name}"),
    }
}

fn rows(file: &str) -> impl Iterator<Item = [&str; 3]> {
    file.lines().map(|line| Vec::from_iter(line.split('\t')).try_into().unwrap())
}

#[test]
fn printed_forms() {
    for [name, form, expected] in rows(include_str!("v1/printed.tsv")) {
        let text = match (form, sample(name)) {
            ("{}", x) => x.to_string(),
            ("{:#}", x) => format!("{x:#}"),
            ("{:.2}", x) => format!("{x:.2}"),
            ("{:e}", Number::Sci(x)) => format!("{x:e}"),
            ("mixed", Number::Rat(x)) => x.to_mixed(),
            ("repeating", Number::Rat(x)) => x.to_repeating(&Limits::new()).unwrap().to_string(),
            ("plain", Number::Sci(x)) => x.to_text(Notation::Plain),
            ("scientific", Number::Sci(x)) => x.to_text(Notation::Scientific),
            ("engineering", Number::Sci(x)) => x.to_text(Notation::Engineering),
            ("interval", Number::Sci(x)) => x.to_text(Notation::Interval),
            _ => panic!("{name} has no form {form}"),
        };
        assert_eq!(text, expected, "{name}");
    }
}

/// `Debug` shows the type, and the precision and radius of a `Sci`.
#[track_caller]
fn assert_same(value: impl Into<Number>, name: &str) {
    assert_eq!(format!("{:?}", value.into()), format!("{:?}", sample(name)));
}

#[test]
fn typed_forms() {
    for [name, kind, text] in rows(include_str!("v1/typed.tsv")) {
        match kind {
            "Int" => assert_same(text.parse::<Int>().unwrap(), name),
            "Rat" => assert_same(text.parse::<Rat>().unwrap(), name),
            "Sci" => assert_same(text.parse::<Sci>().unwrap(), name),
            "Complex<Rat>" => assert_same(text.parse::<Complex<Rat>>().unwrap(), name),
            _ => assert_same(text.parse::<Number>().unwrap(), name),
        }
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_forms() {
    fn check<T>(name: &str, json: &str)
    where
        T: numtower::Tower + serde::Serialize + serde::de::DeserializeOwned,
    {
        let value = T::from_number(sample(name)).unwrap();
        assert_eq!(serde_json::to_string(&value).unwrap(), json);
        let read: T = serde_json::from_str(json).unwrap();
        match name {
            "nan" => assert_eq!(read.to_string(), value.to_string()),
            _ => assert_eq!(format!("{read:?}"), format!("{value:?}")),
        }
    }
    for [name, kind, json] in rows(include_str!("v1/serde.tsv")) {
        match kind {
            "Int" => check::<Int>(name, json),
            "Rat" => check::<Rat>(name, json),
            "Sci" => check::<Sci>(name, json),
            "Complex<Rat>" => check::<Complex<Rat>>(name, json),
            "Complex<Sci>" => check::<Complex<Sci>>(name, json),
            "Complex<f64>" => check::<Complex<f64>>(name, json),
            _ => check::<Number>(name, json),
        }
    }
}
