//! Any number of the tower.

use num_bigint::BigInt;
use numtower::expr::{Decimals, Evaluator, Expr, Function, Node};
use numtower::{Int, Limits, Num, Number as Value, Operator, Rat, Sci, certify};
use pyo3::prelude::*;

use crate::work::{Outcome, compute, patiently, quickly};

/// Arithmetic and printing take under a millisecond on numbers of this many bits.
const SHORT_BITS: u64 = 10_000;

#[pyclass(frozen, module = "numtower._native")]
pub struct Number(pub Value);

/// A `Sci` counts with its exponent, which a conversion writes out.
pub fn is_short(value: &Value) -> bool {
    let fits = |x: &Int| x.bit_length() <= SHORT_BITS;
    match value {
        Value::Int(x) => fits(x),
        Value::Rat(x) => fits(x.numer()) && fits(x.denom()),
        Value::Sci(x) => {
            let digits = x.exponent().unsigned_abs().max(x.precision().unwrap_or(0));
            fits(x.coefficient()) && digits <= SHORT_BITS / 3
        }
        Value::Complex(z) => is_short(&z.re) && is_short(&z.im),
        _ => true,
    }
}

pub fn operator(symbol: char) -> Operator {
    match symbol {
        '+' => Operator::Add,
        '-' => Operator::Subtract,
        '*' => Operator::Multiply,
        _ => Operator::Divide,
    }
}

pub fn function(name: &str) -> Outcome<Function> {
    let unknown = || numtower::Error::new(numtower::ErrorKind::Syntax, "there is no such function");
    Ok(Function::from_name(name).ok_or_else(unknown)?)
}

/// Whether the notation reads `name` as one variable.
#[pyfunction]
pub fn is_variable(py: Python<'_>, name: &str) -> PyResult<bool> {
    quickly(py, || {
        let is_name = |expr: Expr| matches!(expr.node(), Node::Name(_));
        let is_whole = |p: poly::Reading<Value>| p.poly().to_string() == p.poly().variable();
        Ok(name.chars().all(|c| c.is_alphanumeric() || c == '_')
            && name.parse().is_ok_and(is_name)
            && !name.starts_with(|c: char| "TUPHL".contains(c) && name.len() > 1)
            && poly::Reader::new().read(name).is_ok_and(is_whole))
    })
}

impl Number {
    fn with<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Value) -> Outcome<T> + Send + 'static,
    ) -> PyResult<T> {
        let value = self.0.clone();
        compute(py, is_short(&value), move || work(value))
    }

    fn sci(&self) -> Option<&Sci> {
        if let Value::Sci(x) = &self.0 { Some(x) } else { None }
    }
}

#[pymethods]
impl Number {
    #[staticmethod]
    fn parse(py: Python<'_>, text: String) -> PyResult<Self> {
        let is_plain = |c: char| c.is_ascii_digit() || "-./".contains(c);
        let is_short = text.len() < 1000 && text.chars().all(is_plain);
        compute(py, is_short, move || Ok(Self(text.parse::<Value>()?.into_result()?)))
    }

    /// An expression whose decimals are as typed, to `digits` proved digits.
    #[staticmethod]
    fn evaluate(py: Python<'_>, text: String, digits: u64) -> PyResult<Self> {
        patiently(py, move |context| {
            let evaluator = Evaluator::new().decimals(Decimals::AsTyped).digits(digits);
            Ok(Self(Value::clone(&evaluator.context(context).refine(&text.parse()?)?)))
        })
    }

    #[staticmethod]
    fn from_ratio(py: Python<'_>, numerator: BigInt, denominator: BigInt) -> PyResult<Self> {
        compute(py, denominator.bits() <= SHORT_BITS, move || {
            let ratio = Rat::checked_new(Int::from(&numerator), Int::from(&denominator))?;
            Ok(Self(Value::Rat(ratio).simplify()))
        })
    }

    #[staticmethod]
    fn from_float(value: f64) -> Self {
        Self(value.into())
    }

    #[staticmethod]
    fn from_parts(py: Python<'_>, re: &Self, im: &Self) -> PyResult<Self> {
        quickly(py, || Ok(Self(Value::complex(re.0.clone(), im.0.clone()).into_result()?)))
    }

    #[getter]
    fn kind(&self) -> &'static str {
        match self.0 {
            Value::Int(_) | Value::Rat(_) => "exact",
            Value::Sci(_) => "sci",
            Value::Complex(_) => "complex",
            _ => "float",
        }
    }

    #[getter]
    fn precision(&self) -> Option<u64> {
        self.sci()?.precision()
    }

    #[getter]
    fn certain_digits(&self) -> Option<u64> {
        self.sci()?.certain_digits()
    }

    fn radius(&self, py: Python<'_>) -> PyResult<Self> {
        self.with(py, |x| Ok(Self(x.radius().into())))
    }

    fn parts(&self) -> (Self, Self) {
        let z = self.0.clone().into_parts();
        (Self(z.re), Self(z.im))
    }

    fn simplified(&self, py: Python<'_>) -> PyResult<Self> {
        self.with(py, |x| Ok(Self(x.simplify())))
    }

    fn to_sci(&self, py: Python<'_>) -> PyResult<Self> {
        self.with(py, |x| Ok(Self(Sci::try_from(x)?.into())))
    }

    fn to_ratio(&self, py: Python<'_>) -> PyResult<(BigInt, BigInt)> {
        self.with(py, |x| {
            let ratio = x.to_rat(&Limits::new())?;
            Ok((ratio.numer().into(), ratio.denom().into()))
        })
    }

    fn to_float(&self, py: Python<'_>) -> PyResult<f64> {
        self.with(py, |x| Ok(if x.is_nan() { f64::NAN } else { x.to_f64()? }))
    }

    /// The stored value with no radius, as a decimal.
    fn stored(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(Sci::try_from(x)?.to_exact().to_string()))
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(x.to_string()))
    }

    /// Text that parses back with nothing lost.
    fn full_text(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(format!("{x:#}")))
    }

    fn tex(&self, py: Python<'_>) -> PyResult<String> {
        self.with(py, |x| Ok(poly_tex::wrapped(&poly_tex::Tex::tex(&x))))
    }

    /// A real number with `decimals` decimals. A proved one shows only digits that its whole ball has.
    fn formatted(
        &self,
        py: Python<'_>,
        decimals: u16,
        has_exponent: bool,
        is_proved: bool,
    ) -> PyResult<String> {
        self.with(py, move |x| {
            let (x, width) = (Sci::try_from(x)?, usize::from(decimals));
            let first = if has_exponent { x.leading_exponent().unwrap_or(0) } else { 0 };
            let place = x.last_place().unwrap_or(i64::MIN).max(first - i64::from(decimals));
            Ok(match (is_proved && !x.is_exact(), has_exponent) {
                (true, true) => format!("{:e}", certify::round_at(&x, place)),
                (true, false) => certify::round_at(&x, place).to_text(numtower::Notation::Plain),
                (false, true) => format!("{x:.width$e}"),
                (false, false) => format!("{x:.width$}"),
            })
        })
    }

    fn apply(&self, py: Python<'_>, symbol: char, other: &Self) -> PyResult<Self> {
        let (a, b, limits) = (self.0.clone(), other.0.clone(), Limits::new());
        compute(py, symbol != '^' && is_short(&a) && is_short(&b), move || {
            Ok(Self(match symbol {
                '^' => a.raise(&b, Sci::DEFAULT_DIGITS, &limits)?,
                _ => a.apply(operator(symbol), &b, &limits)?,
            }))
        })
    }

    #[staticmethod]
    fn call(
        py: Python<'_>,
        name: String,
        arguments: Vec<PyRef<'_, Self>>,
        digits: u64,
    ) -> PyResult<Self> {
        let arguments: Vec<Value> = arguments.iter().map(|x| x.0.clone()).collect();
        patiently(py, move |context| {
            context.limits().check_precision(digits as f64)?;
            Ok(Self(function(&name)?.apply(&arguments, digits, context.limits())?))
        })
    }

    /// The sign of the difference of the stored values, if they have an order.
    fn compare(&self, py: Python<'_>, other: &Self) -> PyResult<Option<i8>> {
        let (a, b) = (self.0.clone(), other.0.clone());
        compute(py, is_short(&a) && is_short(&b), move || {
            Ok(if a == b { Some(0) } else { a.partial_cmp(&b).map(|order| order as i8) })
        })
    }
}
