//! The options that several commands share. A doc comment on a struct here would become help.

use numtower::Number;
use poly::Reader;
use poly::analysis::Over;

use super::form::Form;
use crate::input::PolySource;

// `--measured` and `--digits`.
#[derive(clap::Args)]
pub struct Precision {
    /// Take each decimal as a measurement, good to its last digit, rather than exactly as typed
    #[arg(long, display_order = 81)]
    pub measured: bool,

    /// Significant digits of numbers that are not exact, and of a value that would be a fraction [default: 16]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u64).range(1..), display_order = 80)]
    digits: Option<u64>,
}

impl Precision {
    pub fn digits(&self) -> u64 {
        self.digits.unwrap_or(16)
    }

    /// A value that is a fraction as a decimal, if its digits were asked for.
    pub fn value(&self, value: Number) -> Number {
        match (self.digits, value.simplify()) {
            (Some(digits), x @ (Number::Rat(_) | Number::Complex(_))) => {
                poly_tex::in_decimals(&x, digits)
            }
            (_, x) => x,
        }
    }

    pub fn reader(&self) -> Reader {
        Reader::new().measured(self.measured).digits(self.digits())
    }
}

// The value of `--over`.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Domain {
    #[value(alias = "rationals")]
    Integers,
    #[value(alias = "real")]
    Reals,
    Complex,
}

impl From<Domain> for Over {
    fn from(domain: Domain) -> Self {
        match domain {
            Domain::Integers => Self::Rationals,
            Domain::Reals => Self::Reals,
            Domain::Complex => Self::Complex,
        }
    }
}

// `--from` and `--to`, which come together or not at all.
#[derive(clap::Args)]
pub struct Interval {
    /// The start of the interval
    #[arg(long, value_name = "A", requires = "to")]
    from: Option<String>,

    /// The end of the interval
    #[arg(long, value_name = "B", requires = "from")]
    to: Option<String>,
}

impl Interval {
    pub fn ends(&self) -> Option<[&str; 2]> {
        Some([self.from.as_deref()?, self.to.as_deref()?])
    }
}

// The arguments of `diff` and `integrate`.
#[derive(clap::Args)]
pub struct Calculus {
    #[command(flatten)]
    pub source: PolySource,

    /// The variable, if there are several
    #[arg(long, value_name = "VAR")]
    pub by: Option<String>,

    #[command(flatten)]
    pub form: Form,

    #[command(flatten)]
    pub precision: Precision,
}
