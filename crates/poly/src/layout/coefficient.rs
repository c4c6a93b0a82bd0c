use std::f64::consts::LOG2_10;

use numtower::{Int, Num, Number, One, Rat, Sci, Zero};

use super::{Sign, Style};

/// A coefficient as it is written after its sign.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Coefficient {
    /// A number of the tower.
    Number(Number),
    /// What a type outside the tower prints.
    Text(String),
}

/// Where a coefficient must stand in brackets to be read rightly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Brackets {
    /// Nowhere.
    Never,
    /// On one line of text, as in `(1/2)x`, but not once it is typeset.
    Inline,
    /// Everywhere, as in `(1+i)x`.
    Always,
}

impl Coefficient {
    /// A complex number with two parts keeps its signs, and stands after a plus.
    pub(super) fn split<T: Num>(value: &T, style: &Style) -> (Sign, Self) {
        let Some(number) = value.to_printed() else { return Self::split_text(value) };
        let number = match number {
            Number::Complex(z) if z.is_real() => z.re,
            number => number,
        };
        let number = if style.decimals { decimal(number) } else { number };
        let negative = match &number {
            Number::Complex(z) => z.re.is_zero() && z.im < Number::zero(),
            real => *real < Number::zero(),
        };
        let shown = if let Number::Complex(z) = &number { &z.im } else { &number };
        // What cancelled is written as a zero, which has no sign.
        if negative && !matches!(shown, Number::Sci(x) if x.precision() == Some(0)) {
            (Sign::Minus, Self::Number(-number))
        } else {
            (Sign::Plus, Self::Number(number))
        }
    }

    fn split_text<T: Num>(value: &T) -> (Sign, Self) {
        let text = |value: &T| {
            if value.is_one() { Self::Number(Number::one()) } else { Self::Text(value.to_string()) }
        };
        let (printed, negated) = (value.to_string(), -value.clone());
        match printed.strip_prefix('-') {
            Some(rest) if rest == negated.to_string() => (Sign::Minus, text(&negated)),
            _ => (Sign::Plus, text(value)),
        }
    }

    /// A 1 with a precision, such as 1.00, says something and stays.
    pub(super) fn is_unit(&self) -> bool {
        matches!(self, Self::Number(number) if number.is_one() && crate::coefficient::precision(number) == 0)
    }

    pub(super) fn brackets(&self, before_factor: bool) -> Brackets {
        let real = match self {
            Self::Text(text) if text.chars().all(|c| c.is_ascii_digit() || c == '.') => {
                return Brackets::Never;
            }
            Self::Text(_) => return Brackets::Always,
            Self::Number(Number::Complex(z)) if !z.re.is_zero() => return Brackets::Always,
            Self::Number(Number::Complex(z)) => &z.im,
            Self::Number(real) => real,
        };
        match real {
            _ if !before_factor => Brackets::Never,
            Number::Int(_) => Brackets::Never,
            Number::Rat(x) if x.is_integer() => Brackets::Never,
            Number::Rat(_) => Brackets::Inline,
            Number::Sci(_) | Number::Float(_) => {
                let text = real.to_string();
                if text.contains('E') || text.ends_with('.') {
                    Brackets::Inline
                } else {
                    Brackets::Never
                }
            }
            _ => Brackets::Always,
        }
    }
}

/// A fraction whose decimal ends, as that exact decimal. Any other number is unchanged.
///
/// ```
/// use numtower::{Number, Rat};
///
/// assert_eq!(poly::layout::decimal(Rat::new(3, 8).into()).to_string(), "0.375");
/// assert_eq!(poly::layout::decimal(Rat::new(1, 3).into()).to_string(), "1/3");
/// ```
pub fn decimal(number: Number) -> Number {
    match number {
        Number::Rat(x) if !x.is_integer() => ending(&x).map_or(Number::Rat(x), Number::Sci),
        Number::Complex(z) => Number::complex(decimal(z.re), decimal(z.im)),
        other => other,
    }
}

fn ending(x: &Rat) -> Option<Sci> {
    let twos = x.denom().trailing_zeros()?;
    let odd = x.denom() >> twos;
    // Powers of five differ in length, so only one can be the odd part.
    let fives = ((odd.bit_length() - 1) as f64 / (LOG2_10 - 1.0)).ceil() as u64;
    let places = twos.max(fives);
    (Int::from(5).pow(fives) == odd).then(|| {
        Sci::exact(
            (x.numer() * Int::from(5).pow(places - fives)) << (places - twos),
            -(places as i64),
        )
    })
}
