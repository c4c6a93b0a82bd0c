//! Reading a command's operands, at whatever precision their irrational constants need.

use numtower::expr::{Decimals, Evaluator, Expr, Node};
use numtower::{ErrorKind, Limits, Num, Number};
use poly::{Basis, Poly, Reader, Sparse, SparsePoly, Style};

use super::operand::{Operand, is_exact};
use super::options::Precision;
use crate::failure::{Failure, Outcome};
use crate::input::Source;

pub struct Operands {
    pub source: Source,
    pub precision: Precision,
    reader: Reader,
    /// Whether any operand had a decimal: the answer then has decimals too.
    has_decimals: bool,
    /// The operands beside `POLY`.
    others: Vec<String>,
    has_measured_file: bool,
    size: Size,
}

/// The terms that were read at the present precision.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub terms: usize,
    pub inexact_terms: usize,
}

/// Where the doubt in a result can come from.
#[derive(Clone, Copy)]
pub struct Origins {
    pub has_constants: bool,
    pub has_measurements: bool,
}

impl Operands {
    pub fn new(source: Source, precision: Precision) -> Outcome<Self> {
        Limits::new().check_precision(precision.digits as f64)?;
        Ok(Self {
            reader: source.reader().clone(),
            source,
            precision,
            has_decimals: false,
            others: Vec::new(),
            has_measured_file: false,
            size: Size::default(),
        })
    }

    pub fn style(&self) -> Style {
        Style::new().decimals(self.has_decimals)
    }

    /// From now on, constants get so many digits. The guard digits may pass the limit on precision.
    pub fn work_at(&mut self, digits: u64) {
        let limits = Limits::new().with_precision(Limits::new().precision().max(digits));
        self.reader = self.source.reader().clone().digits(digits).limits(limits);
        self.size = Size::default();
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// What the operands read so far hold.
    pub fn origins(&self) -> Origins {
        let decimals = if self.precision.measured { Decimals::Measured } else { Decimals::AsTyped };
        let evaluator = Evaluator::new().decimals(decimals);
        let mut origins =
            Origins { has_constants: false, has_measurements: self.has_measured_file };
        for text in
            self.source.expression().into_iter().chain(self.others.iter().map(String::as_str))
        {
            let expr = text.parse::<Expr>().ok();
            origins.has_constants |= expr.as_ref().is_none_or(may_be_irrational);
            origins.has_measurements |= expr.is_some_and(|expr| evaluator.is_measured(&expr));
        }
        origins
    }

    /// `POLY`, which must have one variable.
    pub fn poly(&mut self) -> Outcome<SparsePoly<Number>> {
        let reading = match self.source.expression() {
            Some(text) => self.reader.read(text).map_err(|error| self.source.failure(error))?,
            None => {
                let reading = self.source.read()?;
                self.has_measured_file = !is_exact(reading.poly());
                reading
            }
        };
        self.has_decimals |= reading.has_decimals();
        self.count(reading.poly().terms().map(|(_, c)| c).chain([reading.poly().center()]));
        Ok(reading.into_poly())
    }

    /// `POLY`, in any number of variables.
    pub fn any(&mut self) -> Outcome<Operand> {
        let Some(text) = self.source.expression() else { return self.poly().map(Operand::One) };
        let reading = read_any(&self.reader, text).map_err(|error| self.source.failure(error))?;
        Ok(self.take(reading))
    }

    /// `POLY`, read straight into `basis` if it is an expression, so that it never passes through powers.
    pub fn poly_in<B: Basis<Number>>(
        &mut self,
        basis: B,
    ) -> Outcome<Poly<Number, B, Sparse<Number>>> {
        let Some(text) = self.source.expression() else { return Ok(self.poly()?.convert(basis)?) };
        let p = self.reader.read_in(text, basis).map_err(|error| self.source.failure(error))?;
        let parsed = text.parse::<Expr>();
        self.has_decimals |=
            parsed.is_ok_and(|expr| expr.literals().any(|literal| literal.is_plain_decimal()));
        self.count(p.terms().map(|(_, c)| c));
        Ok(p)
    }

    /// Another argument, which messages call `role`.
    pub fn other(&mut self, text: &str, role: &str) -> Outcome<Operand> {
        self.others.push(text.into());
        let reading = read_any(&self.reader, text)
            .map_err(|error| Failure::in_text(error, text).within(role))?;
        Ok(self.take(reading))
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

    /// The values of `--from` and `--to`.
    pub fn interval(&mut self, [from, to]: [&str; 2]) -> Outcome<[Number; 2]> {
        Ok([self.number(from, "--from")?, self.number(to, "--to")?])
    }

    fn take(&mut self, (has_decimals, operand): (bool, Operand)) -> Operand {
        self.has_decimals |= has_decimals;
        match &operand {
            Operand::One(p) => self.count(p.terms().map(|(_, c)| c)),
            Operand::Several(p) => self.count(p.terms().map(|(_, c)| c)),
        }
        operand
    }

    fn count<'a>(&mut self, coefficients: impl Iterator<Item = &'a Number>) {
        for c in coefficients {
            self.size.terms += 1;
            self.size.inexact_terms += usize::from(!c.is_exact());
        }
    }
}

/// Whether the text has decimals, and its polynomial. To the reader of one variable, a second is undefined.
fn read_any(reader: &Reader, text: &str) -> Result<(bool, Operand), poly::Error> {
    match reader.clone().allow_several().read(text) {
        Ok(reading) => Ok((reading.has_decimals(), Operand::One(reading.into_poly()))),
        Err(error) if error.kind() == ErrorKind::Undefined => {
            let reading = reader.read_multi(text)?;
            Ok((reading.has_decimals(), Operand::Several(reading.into_poly())))
        }
        Err(error) => Err(error),
    }
}

/// Whether there is a function, a named constant, or a power that may be a root.
fn may_be_irrational(expr: &Expr) -> bool {
    expr.descendants().any(|part| match part.node() {
        Node::Call(..) => true,
        Node::Name(name) => name.is("pi") || name.is("e"),
        Node::Power(_, exponent) => !matches!(exponent.node(), Node::Literal(literal)
            if matches!(literal.value(Decimals::AsTyped, &Limits::new()), Ok(Number::Int(_)))),
        _ => false,
    })
}
