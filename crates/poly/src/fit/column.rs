//! A list of real numbers of any type, taken apart into exact values and radii.

use numtower::{Context, Int, Limits, Num, Number, Rat, Sci};

use crate::coefficient::{cleared, common_denominator};
use crate::size::Budget;
use crate::{Error, size};

/// The values are `numerators` over `denominator`.
#[derive(Clone)]
pub(super) struct Column {
    pub numerators: Vec<Int>,
    pub denominator: Int,
    /// The index and radius of each value that has one.
    pub radii: Vec<(usize, Sci)>,
    pub kind: Kind,
}

/// How far up the tower the values reach. The answer has the greatest kind of the data.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Exact,
    /// With the most digits of any value, unless none is limited.
    Decimal(Option<u64>),
    Float,
}

impl Kind {
    pub fn of(number: &Number) -> Self {
        match number {
            Number::Sci(x) => Self::Decimal(x.precision().max(x.certain_digits())),
            Number::Float(_) => Self::Float,
            Number::Complex(z) => Self::of(&z.re).max(Self::of(&z.im)),
            _ => Self::Exact,
        }
    }
}

impl Column {
    /// `name` is for errors.
    pub fn new(
        name: &str,
        numbers: impl Iterator<Item = Number>,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut values = Vec::with_capacity(numbers.size_hint().0);
        let (mut radii, mut kind) = (Vec::new(), Kind::Exact);
        let mut bytes = 0.0;
        for (index, number) in numbers.enumerate() {
            if !number.is_finite() || !number.is_real() {
                return Err(Error::undefined(format!(
                    "{name} at index {index} is {number}, and a finite real number is needed"
                )));
            }
            if !number.is_exact() {
                radii.push((index, number.radius()));
            }
            kind = kind.max(Kind::of(&number));
            let value = number.to_rat(limits)?;
            bytes += length(&value) / 8.0;
            limits.check_memory(bytes)?;
            values.push(value);
        }
        Ok(Self { radii, kind, ..Self::exact(values, limits)? })
    }

    pub fn exact(values: Vec<Rat>, limits: &Limits) -> Result<Self, Error> {
        let count = values.len() as f64;
        let denominator = common_denominator(&values, |bits| {
            size::check_memory::<Int>(count, bits as f64, limits)?;
            // Whatever the column is for, each numerator will be squared.
            Budget::new(&Context::new().with_limits(*limits))
                .spend(count * Budget::product(bits as f64, bits as f64))
        })?;
        let mut numerators: Vec<_> =
            values.into_iter().map(|value| cleared(&value, &denominator)).collect();
        // They were collected into the fractions' memory, which is twice what they need.
        numerators.shrink_to_fit();
        Ok(Self { numerators, denominator, radii: Vec::new(), kind: Kind::Exact })
    }

    pub fn ones(count: usize) -> Self {
        Self {
            numerators: vec![Int::ONE; count],
            denominator: Int::ONE,
            radii: Vec::new(),
            kind: Kind::Exact,
        }
    }
}

/// The bits of the numerator and denominator together.
pub(super) fn length(value: &Rat) -> f64 {
    (value.numer().bit_length() + value.denom().bit_length()) as f64
}
