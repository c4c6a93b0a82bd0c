//! How the numbers in a polynomial are taken, and reading a command's operands that way.

use numtower::{ErrorKind, Num, Number};
use poly::multi::MultiPoly;
use poly::{Reader, SparsePoly, Style};

use crate::failure::{Failure, Outcome};
use crate::input::Source;
use crate::output::Output;

/// Digits beyond those asked for that irrational constants get where roots are taken, which can cost many.
const ROOT_GUARD_DIGITS: u64 = 32;

// `--measured` and `--digits`. A doc comment here would become help.
#[derive(clap::Args)]
pub struct Precision {
    /// Take each decimal as a measurement, good to its last digit, rather than exactly as typed
    #[arg(long, display_order = 81)]
    measured: bool,

    /// Significant digits of numbers that are not exact
    #[arg(long, value_name = "D", default_value_t = 16, value_parser = clap::value_parser!(u64).range(1..), display_order = 80)]
    pub digits: u64,
}

impl Precision {
    pub fn reader(&self) -> Reader {
        Reader::new().measured(self.measured).digits(self.digits)
    }

    /// A reader for a command whose answer is made of roots.
    pub fn reader_for_roots(&self) -> Outcome<Reader> {
        let limits = numtower::Limits::new();
        limits.check_precision(self.digits as f64)?;
        Ok(self.reader().digits(limits.precision().min(self.digits + ROOT_GUARD_DIGITS)))
    }
}

/// A polynomial in any number of variables.
pub enum Operand {
    One(SparsePoly<Number>),
    Several(MultiPoly<Number>),
}

/// Reads a command's operands, and notes whether any had a decimal: the answer then has decimals too.
pub struct Operands {
    pub source: Source,
    has_decimals: bool,
}

impl Operands {
    pub fn new(source: Source) -> Self {
        Self { source, has_decimals: false }
    }

    pub fn style(&self) -> Style {
        Style::new().decimals(self.has_decimals)
    }

    /// `POLY`, which must have one variable.
    pub fn poly(&mut self) -> Outcome<SparsePoly<Number>> {
        let reading = self.source.read()?;
        self.has_decimals |= reading.has_decimals();
        Ok(reading.into_poly())
    }

    /// `POLY`, in any number of variables.
    pub fn any(&mut self) -> Outcome<Operand> {
        let Some(text) = self.source.expression() else { return self.poly().map(Operand::One) };
        let (has_decimals, operand) =
            read_any(self.source.reader(), text).map_err(|e| self.source.failure(e))?;
        self.has_decimals |= has_decimals;
        Ok(operand)
    }

    /// `POLY`, read straight into `basis` if it is an expression, so that it never passes through powers.
    pub fn poly_in<B: poly::Basis<Number>>(
        &mut self,
        basis: B,
    ) -> Outcome<poly::Poly<Number, B, poly::Sparse<Number>>> {
        let Some(text) = self.source.expression() else { return Ok(self.poly()?.convert(basis)?) };
        let p = self
            .source
            .reader()
            .read_in(text, basis)
            .map_err(|error| self.source.failure(error))?;
        let parsed = text.parse::<numtower::expr::Expr>();
        self.has_decimals |=
            parsed.is_ok_and(|expr| expr.literals().any(|literal| literal.is_plain_decimal()));
        Ok(p)
    }

    /// Another argument, which messages call `role`.
    pub fn other(&mut self, text: &str, role: &str) -> Outcome<Operand> {
        let (has_decimals, operand) = read_any(self.source.reader(), text)
            .map_err(|error| Failure::in_text(error, text).within(role))?;
        self.has_decimals |= has_decimals;
        Ok(operand)
    }

    /// Another argument, which must be a number.
    pub fn number(&mut self, text: &str, role: &str) -> Outcome<Number> {
        match self.other(text, role)? {
            Operand::One(p) if p.is_constant() => Ok(p.coefficient(0)),
            _ => Err(Failure::input(format_args!(
                "{role} must be a number, but `{text:.40}` has a variable"
            ))),
        }
    }

    /// `--from` and `--to`, which come together or not at all.
    pub fn interval(&mut self, interval: &Interval) -> Outcome<Option<[Number; 2]>> {
        let (Some(from), Some(to)) = (&interval.from, &interval.to) else { return Ok(None) };
        Ok(Some([self.number(from, "--from")?, self.number(to, "--to")?]))
    }
}

// `--from` and `--to`.
#[derive(clap::Args)]
pub struct Interval {
    /// The start of the interval
    #[arg(long, value_name = "A", requires = "to")]
    from: Option<String>,

    /// The end of the interval
    #[arg(long, value_name = "B", requires = "from")]
    to: Option<String>,
}

/// Whether the text has decimals, and its polynomial. To the reader of one variable, a second is undefined.
fn read_any(reader: &Reader, text: &str) -> Result<(bool, Operand), poly::Error> {
    match reader.read(text) {
        Ok(reading) => Ok((reading.has_decimals(), Operand::One(reading.into_poly()))),
        Err(error) if error.kind() == ErrorKind::Undefined => {
            let reading = reader.read_multi(text)?;
            Ok((reading.has_decimals(), Operand::Several(reading.into_poly())))
        }
        Err(error) => Err(error),
    }
}

impl Operand {
    pub fn into_several(self) -> Outcome<MultiPoly<Number>> {
        match self {
            Self::One(p) => Ok(MultiPoly::from_poly(&p)?),
            Self::Several(p) => Ok(p),
        }
    }

    /// The variable that `--by` names, or else the only one.
    pub fn variable(&self, by: Option<&str>, reader: &Reader) -> Outcome<String> {
        match (by, self) {
            (Some(by), _) => variable_named(by, reader).map_err(|failure| failure.within("--by")),
            (None, Self::One(p)) => Ok(p.variable().into()),
            (None, Self::Several(p)) => match p.variables()[..] {
                [] => Ok("x".into()),
                [only] => Ok(only.into()),
                ref names => Err(Failure::input(format_args!(
                    "choose a variable with --by: there are {}",
                    names.join(", ")
                ))),
            },
        }
    }
}

/// Counts and kinds can change within a radius, so the user hears which polynomial they are proved for.
pub fn note_if_inexact(p: &SparsePoly<Number>, what: &str, out: &mut Output) {
    if !is_exact(p) {
        out.note(format_args!(
            "a coefficient is not exact, and the {what} are proved only for its stored value"
        ));
    }
}

pub fn is_exact(p: &SparsePoly<Number>) -> bool {
    p.center().is_exact() && p.terms().all(|(_, c)| c.is_exact())
}

/// The name as polynomials spell it, which for `\theta` or `a_{1}` is not as it was typed.
pub fn variable_named(text: &str, reader: &Reader) -> Outcome<String> {
    match reader.read::<Number>(text).map(poly::Reading::into_poly) {
        Ok(p) if p.to_string() == p.variable() => Ok(p.variable().into()),
        _ => Err(Failure::input(format_args!("`{text:.40}` is not a variable"))),
    }
}
