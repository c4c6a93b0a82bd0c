//! Complex division, polar form and functions.

use numtower::{Complex, Elementary, Field, Int, Num, Rat, Result, Sci};
use proptest::prelude::*;

use crate::samples::config;

#[test]
fn float_division_neither_overflows_nor_underflows() {
    let power = |k: i32| Rat::dyadic(Int::ONE, k.into()).to_f64();
    let z = |re, im| Complex::new(power(re), power(im));
    assert_eq!(z(0, 0) / z(0, 1023), z(-1023, -1023).conj());
    assert_eq!(z(1023, 1023) / z(0, 0), Complex::new(power(1023), 0.0));
    assert_eq!(z(1023, -1023) / z(677, -677), z(346, -1008).conj());
    assert_eq!(z(-1074, -1074) / z(-1073, -1074), Complex::new(0.6, 0.2));
    assert!(z(0, 0).checked_div(&Complex::new(0.0, 0.0)).is_err());
}

#[test]
fn polar_form_and_printing() {
    let z = Complex::new(Int::from(-3), Int::from(4));
    let (size, angle) = z.to_polar(20).unwrap();
    assert_eq!((z.abs_squared(), angle.to_string().as_str()), (25.into(), "2.2142974355881810060"));
    let back = Complex::from_polar(&size, &angle).unwrap();
    assert!(size == 5 && back.re.contains(&Rat::from(-3)) && back.im.contains(&Rat::from(4)));
    assert_eq!(Complex::new(-1.0, -0.0).arg(), Ok(std::f64::consts::PI));
    assert_eq!(
        format!("{z:>7}|{:.2}|{}", z.conj() / 8, -Complex::<Rat>::i()),
        "  -3+4i|-0.38-0.50i|-i"
    );
    assert!("-1.0+0.0i".parse::<Complex<Sci>>().unwrap().ln().is_err());
}

type Plain = num_complex::Complex64;

macro_rules! functions {
    ($($name:ident)*) => {
        [$((
            stringify!($name),
            Elementary::$name as fn(&Complex<Sci>) -> Result<Complex<Sci>>,
            Elementary::$name as fn(&Complex<f64>) -> Result<Complex<f64>>,
            Plain::$name as fn(Plain) -> Plain,
        )),*]
    };
}

proptest! {
    #![proptest_config(config(40))]

    /// num-complex, at the corners of a box off the axes, is the reference.
    #[test]
    fn functions_hold_their_principal_values(re in 1..300_i32, im in 1..300, signs in 0..4, corner in 0..4) {
        let sign = |bit: i32| 1 - 2 * (bit & 1);
        let z = Complex::new(re * sign(signs), im * sign(signs >> 1)).map(|n: i32| Sci::measured(n * 1000, -5));
        let point = Plain::new(
            z.re.to_f64() + 4.99e-6 * f64::from(sign(corner)),
            z.im.to_f64() + 4.99e-6 * f64::from(sign(corner >> 1)),
        );
        let holds = |y: Complex<Sci>, expected: Plain| [(y.re, expected.re), (y.im, expected.im)].iter().all(|(part, value)| {
            (part.to_f64() - value).abs() <= part.radius().to_f64() + 1e-12 && part.radius() < 0.01 * (1.0 + expected.norm())
        });
        for (name, decimal, float, plain) in functions!(sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh) {
            assert!(holds(decimal(&z).unwrap(), plain(point)), "{name}");
            assert!((Plain::from(float(&point.into()).unwrap()) - plain(point)).norm() < 1e-10, "{name}");
        }
        assert!(holds(z.power(&z).unwrap(), point.powc(point)) && holds(z.nth_root(3).unwrap(), point.cbrt()));
    }
}

/// The expected parts are mpmath's.
#[test]
fn float_functions_keep_each_part_at_the_ends_of_the_range() {
    let functions = functions!(sqrt exp ln sin cos tan asin acos atan sinh tanh asinh acosh atanh);
    let read = |text: &str| {
        let (re, im) = text.split_once(' ').unwrap();
        Complex::new(re, im).map(|part| part.parse::<f64>().unwrap())
    };
    for (name, argument, expected) in [
        ("tan", "1.0 1000.0", "0.0 1.0"),
        ("tan", "1.0 -30.0", "1.5924545408982667e-26 -1.0"),
        ("tanh", "-1000.0 2.0", "-1.0 -0.0"),
        ("sin", "1e-05 720.0", "2.4603504650909023e307 inf"),
        ("cos", "0.0 -709.9", "1.010701028059782e308 0.0"),
        ("sinh", "709.0 5e-324", "4.109203730777486e307 2.0302163951398385e-16"),
        ("exp", "709.9 0.8", "1.4083243747866555e308 1.4500650771141882e308"),
        ("sqrt", "0.0 5e-324", "1.5717277847026288e-162 1.5717277847026288e-162"),
        ("sqrt", "-1.7e308 1.7e308", "5.933645827121221e153 1.4325088230154573e154"),
        ("ln", "1.7e308 1.7e308", "710.0734104835083 0.7853981633974483"),
        ("ln", "1.0 1e-10", "5.0000000000000005e-21 1e-10"),
        ("asin", "-10000000000.0 0.0", "-1.5707963267948966 23.7189981105004"),
        ("asin", "1e-20 1e-20", "1e-20 1e-20"),
        ("acos", "1e308 -1.7e308", "1.039072259536091 710.5685604015412"),
        ("acos", "2.0 0.0", "0.0 1.3169578969248168"),
        ("asinh", "1e308 0.0", "709.889355822726 0.0"),
        ("asinh", "0.0 -1e200", "-461.2101657793691 -1.5707963267948966"),
        ("acosh", "1e300 0.0", "691.4686750787737 0.0"),
        ("acosh", "-1e200 1.0", "461.2101657793691 3.141592653589793"),
        ("atanh", "1e-20 1e-20", "1e-20 1e-20"),
        ("atanh", "1.0 1e-200", "230.60508288968455 0.7853981633974483"),
        ("atanh", "2.0 0.0", "0.5493061443340549 -1.5707963267948966"),
        ("atan", "1e200 1e200", "1.5707963267948966 5e-201"),
    ] {
        let (_, _, function, _) = functions.iter().find(|function| function.0 == name).unwrap();
        let (value, expected) = (function(&read(argument)).unwrap(), read(expected));
        let is_close = |a: f64, b: f64| a == b || b.is_finite() && (a - b).abs() <= 4e-15 * b.abs();
        assert!(
            is_close(value.re, expected.re) && is_close(value.im, expected.im),
            "{name} {argument}"
        );
    }
    let inverse_square = Complex::new(1e155, 1e155).power(&Complex::from(-2.0)).unwrap();
    assert!((inverse_square.im / -5e-311 - 1.0).abs() < 1e-9);
    assert!(Complex::new(0.0, 1.0).atan().is_err() && Complex::new(f64::NAN, 1.0).exp().is_err());
}

#[test]
fn a_radius_may_cross_the_axis_where_there_is_no_cut() {
    let angle = "0.500+0.000i".parse::<Complex<Sci>>().unwrap().acos().unwrap();
    assert!((angle.re * 3 - Sci::pi(20)).may_be_zero() && angle.im.radius() < 0.01);
    assert!("2.00+0.000i".parse::<Complex<Sci>>().unwrap().acos().is_err());
}
