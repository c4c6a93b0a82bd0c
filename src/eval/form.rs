//! The forms that `--as` and `--digits` choose.

use numtower::{Complex, Limits, Notation, Num, Number, Rat, Sci, Zero, certify};

use crate::failure::{Failure, Outcome};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Form {
    /// 1_3/4
    Mixed,
    /// 0.1_6; with --digits, a longer period is cut there
    Repeating,
    /// 12345.6, with no exponent
    Plain,
    /// 1.23456E4
    Scientific,
    /// 12.3456E3
    Engineering,
    /// 9.81±0.02
    Interval,
    /// Every stored digit, the precision and the radius
    Full,
    /// The digits, bits, ulp and neighbours in a format, by default binary64
    Bits,
}

/// A result as it is printed.
pub struct Shown {
    pub value: Number,
    pub text: String,
}

impl Shown {
    pub fn new(value: &Number, form: Option<Form>, digits: Option<u64>) -> Outcome<Self> {
        let Number::Complex(z) = value else { return Self::real(value, form, digits) };
        let Complex { re, im } = (**z).as_ref().try_map(|part| Self::real(part, form, digits))?;
        let unit = match im.text.as_str() {
            "1" => "i".to_owned(),
            "-1" => "-i".to_owned(),
            text => format!("{text}i"),
        };
        let text = match (re.value.is_zero(), unit.starts_with('-')) {
            (true, _) => unit,
            (false, true) => format!("{}{unit}", re.text),
            (false, false) => format!("{}+{unit}", re.text),
        };
        Ok(Self { value: Number::complex(re.value, im.value), text })
    }

    /// A fraction as its decimal, if that ends.
    pub fn in_decimals(self) -> Self {
        match self.value {
            Number::Rat(_) => {
                Self { text: poly::layout::decimal(self.value.clone()).to_string(), ..self }
            }
            _ => self,
        }
    }

    fn real(value: &Number, form: Option<Form>, digits: Option<u64>) -> Outcome<Self> {
        let notation = match form {
            _ if !value.is_finite() => return Ok(Self::as_it_is(value.clone())),
            None | Some(Form::Bits) => return Ok(Self::as_it_is(rounded(value, digits)?)),
            Some(Form::Mixed) => return Self::fraction(value, |x| Ok(x.to_mixed())),
            Some(Form::Repeating) => return Self::fraction(value, |x| repeating(x, digits)),
            Some(Form::Plain) => Notation::Plain,
            Some(Form::Scientific) => Notation::Scientific,
            Some(Form::Engineering) => Notation::Engineering,
            Some(Form::Interval) => Notation::Interval,
            Some(Form::Full) => Notation::Full,
        };
        let value = rounded(value, digits)?;
        let decimal = match &value {
            Number::Float(x) if !matches!(notation, Notation::Interval | Notation::Full) => {
                format!("{x:e}:oo").parse().map_err(Failure::input)?
            }
            _ => Sci::try_from(value.clone()).map_err(Failure::input)?,
        };
        Ok(Self { value, text: decimal.to_text(notation) })
    }

    fn as_it_is(value: Number) -> Self {
        Self { text: value.to_string(), value }
    }

    fn fraction(value: &Number, print: impl Fn(&Rat) -> Outcome<String>) -> Outcome<Self> {
        if !value.is_exact() {
            return Err(Failure::input(
                "only an exact result has a mixed or repeating form; --exact takes decimals as typed",
            ));
        }
        let text = print(&value.to_rat(&Limits::new()).map_err(Failure::input)?)?;
        Ok(Self { value: value.clone(), text })
    }
}

fn repeating(value: &Rat, digits: Option<u64>) -> Outcome<String> {
    let decimal = match digits {
        Some(digits) => value.to_repeating_cut(digits),
        None => value
            .to_repeating(&Limits::new())
            .map_err(|error| Failure::input(format_args!("{error}; --digits cuts it short")))?,
    };
    Ok(format!("{decimal:#}"))
}

/// At most `digits` digits. An exact value that needs no more stays as it is.
fn rounded(value: &Number, digits: Option<u64>) -> Outcome<Number> {
    let Some(digits) = digits else { return Ok(value.clone()) };
    let decimal = value.to_sci(digits).map_err(Failure::input)?;
    Ok(match value {
        Number::Sci(x) if x.precision().unwrap_or(x.coefficient().digit_count()) <= digits => {
            value.clone()
        }
        Number::Sci(x) if x.certain_digits() > Some(digits) => certify::round(x, digits).into(),
        Number::Sci(_) => decimal.with_precision(digits).into(),
        Number::Int(x) if x.digit_count() > digits => decimal.into(),
        Number::Float(_) if !value.is_zero() => decimal.into(),
        _ if decimal.round_to(digits, Default::default()).is_exact() => value.clone(),
        _ => decimal.into(),
    })
}
