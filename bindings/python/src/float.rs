//! Floating-point formats, and the numbers in them.

use numtower::expr::{Decimals, Evaluator};
use numtower::format;
use numtower::{Field, Number as Value, Rounding, Zero};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::number::{Number, function, operator};
use crate::work::{Outcome, compute, patiently, quickly};

/// Arithmetic takes microseconds in a format of this many digits.
const SHORT_DIGITS: u64 = 1000;

/// An irrational constant is computed to twice the format's digits and this many more, before it is rounded.
const GUARD_DIGITS: u64 = 30;

#[pyclass(frozen, module = "numtower._native")]
pub struct Format(format::Format);

#[pyclass(frozen, module = "numtower._native")]
pub struct Float(format::Float);

#[pymethods]
impl Format {
    #[new]
    fn new(py: Python<'_>, name: &str, rounding: &str) -> PyResult<Self> {
        let mode = match rounding {
            "even" => Rounding::HalfEven,
            "away" => Rounding::HalfAway,
            "up" => Rounding::Ceil,
            "down" => Rounding::Floor,
            "zero" => Rounding::TowardZero,
            _ => return Err(PyValueError::new_err("rounding is even, away, up, down or zero")),
        };
        quickly(py, || Ok(Self(name.parse::<format::Format>()?.with_mode(mode))))
    }

    fn name(&self) -> String {
        self.0.to_string()
    }

    fn epsilon(&self, py: Python<'_>) -> PyResult<Number> {
        let format = self.0;
        patiently(py, move |_| Ok(Number(format.epsilon().into())))
    }

    fn store(&self, py: Python<'_>, value: &Number) -> PyResult<Float> {
        let (format, value) = (self.0, value.0.clone());
        let is_short = format.digits() <= SHORT_DIGITS && crate::number::is_short(&value);
        compute(py, is_short, move || Ok(Float(format.store(value)?)))
    }

    /// The true value of the text, rounded once.
    fn store_text(&self, py: Python<'_>, text: String) -> PyResult<Float> {
        let format = self.0;
        patiently(py, move |context| {
            let evaluator = Evaluator::new().decimals(Decimals::AsTyped).context(context);
            let evaluator = evaluator.digits(2 * format.decimal_digits() + GUARD_DIGITS);
            let value = Value::clone(&evaluator.refine(&text.parse()?)?);
            let is_minus_zero = value.is_zero() && text.trim_start().starts_with('-');
            Ok(Float(format.store(if is_minus_zero { Value::Float(-0.0) } else { value })?))
        })
    }
}

impl Float {
    fn is_short(&self) -> bool {
        self.0.format().is_none_or(|format| format.digits() <= SHORT_DIGITS)
    }

    fn with<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(format::Float) -> Outcome<T> + Send + 'static,
    ) -> PyResult<T> {
        let x = self.0.clone();
        compute(py, self.is_short(), move || work(x))
    }
}

#[pymethods]
impl Float {
    fn apply(&self, py: Python<'_>, symbol: char, other: &Self) -> PyResult<Self> {
        let other = other.0.clone();
        self.with(py, move |x| Ok(Self(operator(symbol).apply(&x, &other)?)))
    }

    fn negated(&self) -> Self {
        Self(-self.0.clone())
    }

    fn power(&self, py: Python<'_>, exponent: i64) -> PyResult<Self> {
        let x = self.0.clone();
        patiently(py, move |_| Ok(Self(x.checked_powi(exponent)?)))
    }

    fn call(&self, py: Python<'_>, name: String) -> PyResult<Option<Self>> {
        let x = self.0.clone();
        patiently(py, move |_| Ok(function(&name)?.on_elementary(&x).transpose()?.map(Self)))
    }

    /// The exact value. A zero is a float, which has a sign.
    fn exact(&self, py: Python<'_>) -> PyResult<Number> {
        self.with(py, |x| {
            Ok(Number(match (x.class(), x.format().map(|format| format.base())) {
                (format::Class::Zero, _) => {
                    Value::Float(if x.to_string().starts_with('-') { -0.0 } else { 0.0 })
                }
                (format::Class::Infinite | format::Class::NaN, _) | (_, Some(10)) => x.value()?,
                _ => x.to_rat()?.into(),
            }))
        })
    }

    fn ulp(&self, py: Python<'_>) -> PyResult<Option<Number>> {
        let x = self.0.clone();
        patiently(py, move |_| Ok(x.ulp().map(|ulp| Number(ulp.into()))))
    }

    fn neighbour(&self, py: Python<'_>, is_above: bool) -> PyResult<Option<Self>> {
        self.with(py, move |x| Ok(if is_above { x.next_up() } else { x.next_down() }.map(Self)))
    }

    fn bits(&self, py: Python<'_>) -> PyResult<Option<String>> {
        self.with(py, |x| Ok(poly_tex::bit_fields(&x)))
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(x.to_string()))
    }

    fn tex(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(poly_tex::number(&x.to_string())))
    }
}
