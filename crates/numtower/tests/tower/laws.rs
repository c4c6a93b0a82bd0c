//! One suite of laws, run over every type of the tower and over a user's own.

use std::fmt::{self, Debug};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use numtower::{
    Complex, Error, Field, Int, Num, Number, One, Promote, Promoted, Rat, Sci, Tower, Zero,
};
use proptest::prelude::*;

use crate::samples::{config, int, rat, sci};

const PRIME: u64 = 1_000_003;

/// The integers modulo a prime.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Residue(u64);

macro_rules! residue_operators {
    ($($Op:ident::$op:ident, $Assign:ident::$assign:ident = $function:expr;)*) => {$(
        #[allow(clippy::suspicious_arithmetic_impl)]
        impl<R: std::borrow::Borrow<Residue>> $Op<R> for Residue {
            type Output = Self;
            fn $op(self, rhs: R) -> Self {
                Self($function(self.0, rhs.borrow().0) % PRIME)
            }
        }
        impl<R: std::borrow::Borrow<Residue>> $Assign<R> for Residue {
            fn $assign(&mut self, rhs: R) {
                *self = $Op::$op(*self, rhs);
            }
        }
    )*};
}

residue_operators! {
    Add::add, AddAssign::add_assign = u64::wrapping_add;
    Sub::sub, SubAssign::sub_assign = |a: u64, b: u64| a + PRIME - b;
    Mul::mul, MulAssign::mul_assign = u64::wrapping_mul;
    Div::div, DivAssign::div_assign = |a: u64, b: u64| a * Residue(b).pow(PRIME - 2).0;
}

impl Neg for Residue {
    type Output = Self;
    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl Zero for Residue {
    fn zero() -> Self {
        Self(0)
    }
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl One for Residue {
    fn one() -> Self {
        Self(1)
    }
}

impl fmt::Display for Residue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

impl FromStr for Residue {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::from_rat(&text.parse()?))
    }
}

impl Num for Residue {
    fn from_int(value: &Int) -> Self {
        Self(value.rem_u64(PRIME))
    }
}

impl Field for Residue {
    fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
        if divisor.is_zero() { Err(Error::division_by_zero()) } else { Ok(*self / divisor) }
    }
}

/// Equal, for an exact type. Where there are radii they must meet, and floats must be close.
fn agree<T: Num>(a: &T, b: &T) -> bool {
    let size = |x: &T| Complex::<f64>::from_number(x.to_number().unwrap()).unwrap().abs().unwrap();
    let is_float = a.to_number().is_some_and(|x| matches!(x.into_parts().re, Number::Float(_)));
    a.sub_ref(b).may_be_zero() || is_float && size(&a.sub_ref(b)) <= 1e-9 * (1.0 + size(a))
}

macro_rules! assert_agree {
    ($a:expr, $b:expr) => {
        let (left, right): (T, T) = ($a, $b);
        assert!(agree(&left, &right), "{left:?} and {right:?}: {}", stringify!($a));
    };
}

fn ring_laws<T: Num>([a, b, c]: &[T; 3]) {
    assert_agree!(a.add_ref(b), b.add_ref(a));
    assert_agree!(a.mul_ref(b), b.mul_ref(a));
    assert_agree!(a.add_ref(b) + c, b.add_ref(c) + a);
    assert_agree!(a.mul_ref(b) * c, b.mul_ref(c) * a);
    assert_agree!(b.add_ref(c) * a, a.mul_ref(b) + a.mul_ref(c));
    assert_agree!(a.sub_ref(b), -b.clone() + a);
    assert_agree!(a.sub_ref(a), T::zero());
    assert_agree!(T::zero() + a, a.clone());
    assert_agree!(T::one() * a, a.clone());
    assert_agree!(a.pow(3), a.mul_ref(a) * a);
    assert_agree!(a.pow(0), T::one());
    assert_agree!(T::from_i64(-3) * a, -(a.add_ref(a) + a));
    let mut total = a.clone();
    total += b;
    total *= c.clone();
    total -= a;
    assert_agree!(total, a.add_ref(b) * c - a);
    assert!(T::zero().is_zero() && T::one().is_one() && !T::one().may_be_zero());
}

fn field_laws<T: Field>([a, b, _]: &[T; 3]) {
    assert!(a.checked_div(&T::zero()).is_err());
    assert_agree!(a.mul_rat(&Rat::new(2, 3)) * T::from_i64(3), a.add_ref(a));
    assert_agree!(a.add_rat(&Rat::new(2, 3)) * T::from_i64(3), T::from_i64(3) * a + T::from_i64(2));
    let Ok(quotient) = a.checked_div(b) else { return assert!(!b.is_exact() || b.is_zero()) };
    assert_agree!(quotient.mul_ref(b), a.clone());
    assert_agree!(a.clone() / b, b.inv().unwrap() * a);
    if let Ok(power) = b.checked_powi(-2) {
        assert_agree!(power * b * b, T::one());
    }
}

/// What is printed reads back as the same value, or for a `Sci` as one that prints the same.
fn text_laws<T: Num + FromStr<Err: Debug>>([a, ..]: &[T; 3]) {
    let back: T = a.to_string().parse().unwrap();
    let is_rounded = format!("{a:?}").contains(':') && format!("{a:?}").contains('±');
    assert!(
        back == *a || is_rounded && back.to_string() == a.to_string(),
        "{a:?} came back as {back:?}"
    );
}

fn float() -> impl Strategy<Value = f64> + Clone {
    prop_oneof![-100.0..100.0, (-9..9).prop_map(f64::from)]
}

fn complex<S: Strategy + Clone>(part: S) -> impl Strategy<Value = Complex<S::Value>> + Clone {
    (part.clone(), part).prop_map(|(re, im)| Complex::new(re, im))
}

fn number() -> impl Strategy<Value = Number> + Clone {
    let real = prop_oneof![int(2).prop_map_into(), rat().prop_map_into(), sci(9).prop_map_into()];
    prop_oneof![real.clone(), complex(real).prop_map(|z: Complex<Number>| z.into())]
}

macro_rules! suites {
    ($($name:ident: $values:expr => $($laws:ident),*;)*) => {
        proptest! {
            #![proptest_config(config(200))]
            $(#[test]
            fn $name(values in prop::array::uniform3($values)) {
                $($laws(&values);)*
            })*
        }
    };
}

suites! {
    integers: int(4) => ring_laws, text_laws;
    rationals: rat() => ring_laws, field_laws, text_laws;
    decimals: sci(30) => ring_laws, field_laws, text_laws;
    floats: float() => ring_laws, field_laws, text_laws;
    complex_integers: complex(int(3)) => ring_laws, text_laws;
    complex_rationals: complex(rat()) => ring_laws, field_laws, text_laws;
    complex_decimals: complex(sci(9)) => ring_laws, field_laws, text_laws;
    complex_floats: complex(float()) => ring_laws, field_laws, text_laws;
    numbers: number() => ring_laws, field_laws;
    exact_numbers: complex(rat()).prop_map(Number::from) => text_laws;
    residues: (0..PRIME).prop_map(Residue) => ring_laws, field_laws, text_laws;
    complex_residues: complex((0..PRIME).prop_map(Residue)) => ring_laws, field_laws;
}

/// The static operators, promotion and `Number` all give the same values.
fn promotion_laws<A, B, T>(a: &A, b: &B, results: [T; 3])
where
    A: Tower + Promote<B, Output = T>,
    B: Tower,
    T: Tower,
{
    let (left, right): (Promoted<A, B>, T) = a.clone().promote_pair(b.clone());
    let (x, y): (Number, Number) = (a.clone().into(), b.clone().into());
    let promoted = [left.add_ref(&right), left.sub_ref(&right), left * right];
    for ((result, promoted), dynamic) in
        results.into_iter().zip(promoted).zip([&x + &y, &x - &y, x * y])
    {
        assert_eq!(result, promoted);
        assert_agree!(result, T::from_number(dynamic).unwrap());
    }
}

macro_rules! every_pair {
    ($($a:ident)*; $all:tt) => {$(every_pair!(@ $a $all);)*};
    (@ $a:ident [$($b:ident)*]) => {$(
        promotion_laws($a, $b, [$a + $b, $a - $b, $a * $b]);
        if !$b.may_be_zero() && let Ok(quotient) = Number::from($a.clone()).checked_div(&$b.clone().into()) {
            assert!(agree(&Number::from($a / $b), &quotient), "{:?} / {:?}", $a, $b);
        }
    )*};
}

proptest! {
    #![proptest_config(config(40))]
    #[test]
    fn every_pair_promotes(
        zi in complex((-999..999).prop_map(Int::from)),
        zr in complex((-999..999, 1..999).prop_map(|(a, b)| Rat::new(a, b))),
        zs in complex((-99999..99999_i32).prop_map(|a| Sci::measured(a, -3))),
        zf in complex(float()),
    ) {
        let (zi, zr, zs, zf, n) = (&zi, &zr, &zs, &zf, &Number::from(zr.clone()));
        let (i, r, s, f) = (&zi.re, &zr.re, &zs.re, &zf.re);
        every_pair!(i r s f zi zr zs zf n; [i r s f zi zr zs zf n]);
    }
}

#[test]
fn the_type_further_right_wins() {
    let (i, r, s) = (Int::from(2), Rat::new(1, 2), Sci::from(3));
    let _: (Rat, Rat, Sci, Sci, f64) = (&i / &i, &i + &r, &r * &s, 2 - &s, &s + 1.0);
    let _: (Complex<Rat>, Complex<Rat>) = (Complex::from(i.clone()) / &i, Complex::from(i) + &r);
    let _: (Complex<Sci>, Complex<f64>) = (Complex::from(r) * &s, Complex::from(s) - 1.0);
    assert_eq!([1, 2, 3].map(|n| Rat::new(1, n)).iter().sum::<Rat>(), Rat::new(11, 6));
    assert_eq!((1..=5).map(Int::from).product::<Int>(), 120);
}

#[test]
fn comparisons_across_types_are_exact() {
    let tenth = Rat::new(1, 10);
    assert!(0.1 > tenth && tenth == "0.10".parse::<Sci>().unwrap());
    assert!((Int::ONE << 53) + 1 > 9007199254740992.0);
    assert!(Rat::new(1, 3) > Rat::new(1, 3).to_sci(50));
    assert!(Sci::exact(1, 9_999_999_999) > f64::MAX && Int::pow10(400) < f64::INFINITY);
    assert!(Sci::exact(1, -9_999_999_999) < tenth);
    assert_eq!(Complex::new(0.5, 0.0), Rat::new(1, 2));
    assert_eq!(tenth.partial_cmp(&f64::NAN), None);
    assert_eq!(Number::i().partial_cmp(&Number::from(1)), None);
}
