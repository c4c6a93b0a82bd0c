//! Reading a command's operands, at whatever precision their irrational constants need.

use numtower::certify::{Certified, Refinable};
use numtower::{ErrorKind, Number};
use poly::{Basis, Formula, Poly, Reader, Sparse, SparsePoly, Style};

use super::operand::Operand;
use super::options::Precision;
use crate::failure::{Failure, Outcome};
use crate::input::Source;
use crate::output::Output;

pub struct Operands {
    pub source: Source,
    pub precision: Precision,
    /// `POLY`, at the present precision.
    pub formula: Formula,
    /// Whether any operand had a decimal: the answer then has decimals too.
    has_decimals: bool,
    /// Whether the command takes `POLY` in one variable only, so that `I` and `j` may be the imaginary unit.
    pub needs_one: bool,
}

impl Operands {
    pub fn new(source: Source, precision: Precision, out: &mut Output) -> Outcome<Self> {
        let context = out.context();
        context.limits().check_precision(precision.digits() as f64)?;
        let formula = source.formula()?.context(context);
        Ok(Self {
            has_decimals: formula.has_decimals(),
            needs_one: false,
            formula,
            source,
            precision,
        })
    }

    pub fn style(&self) -> Style {
        Style::new().decimals(self.has_decimals)
    }

    /// The result of `compute`, which reads `POLY` and the `others`, to the digits asked for.
    pub fn refine<R: Refinable>(
        &mut self,
        others: &[&str],
        mut compute: impl FnMut(&mut Self) -> Outcome<R>,
    ) -> Outcome<Certified<R>> {
        let typed = self.formula.clone();
        let result = typed.refine(others, self.precision.digits(), |formula| {
            self.formula = formula.clone();
            compute(self)
        });
        self.formula = typed;
        result
    }

    /// Counts and kinds can change within a radius, so the user hears when they are not proved.
    pub fn explain<T>(&self, what: &str, result: &Certified<T>, out: &mut Output) {
        if self.formula.is_measured() {
            out.note(format_args!(
                "a coefficient is not exact, and the {what} are proved only for its stored value"
            ));
        } else if !result.is_decided() {
            out.warn(format_args!("the {what} are undecided: numbers that agree to the last working digit are taken as equal"));
        }
    }

    /// `POLY`, which must have one variable.
    pub fn poly(&self) -> Outcome<SparsePoly<Number>> {
        Ok(self.formula.read().map_err(|error| self.source.failure(error))?.into_poly())
    }

    /// `POLY`, in any number of variables.
    pub fn any(&self) -> Outcome<Operand> {
        let Some(text) = self.source.expression() else { return self.poly().map(Operand::One) };
        Ok(read_any(self.formula.reader(), text, self.needs_one)
            .map_err(|error| self.source.failure(error))?
            .1)
    }

    /// `POLY`, which may also be a quotient.
    pub fn any_quotient(&self) -> Outcome<Operand> {
        let Some(text) = self.source.expression() else { return self.any() };
        Ok(read_quotient(self.formula.reader(), text, self.needs_one)
            .map_err(|error| self.source.failure(error))?
            .1)
    }

    /// `POLY`, read straight into `basis` if it is an expression, so that it never passes through powers.
    pub fn poly_in<B: Basis<Number>>(&self, basis: B) -> Outcome<Poly<Number, B, Sparse<Number>>> {
        let Some(text) = self.source.expression() else { return Ok(self.poly()?.convert(basis)?) };
        self.formula.reader().read_in(text, basis).map_err(|error| self.source.failure(error))
    }

    /// Another argument, which messages call `role`.
    pub fn other(&mut self, text: &str, role: &str) -> Outcome<Operand> {
        let (has_decimals, operand) = read_quotient(self.formula.reader(), text, false)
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

    /// The values of `--from` and `--to`.
    pub fn interval(&mut self, [from, to]: [&str; 2]) -> Outcome<[Number; 2]> {
        Ok([self.number(from, "--from")?, self.number(to, "--to")?])
    }
}

/// Whether the text has decimals, and its polynomial. To the reader of one variable, a second is undefined.
fn read_any(reader: &Reader, text: &str, needs_one: bool) -> Result<(bool, Operand), poly::Error> {
    let one = if needs_one { reader.clone() } else { reader.clone().allow_several() };
    match one.read(text) {
        Ok(reading) => Ok((reading.has_decimals(), Operand::One(reading.into_poly()))),
        Err(error) if error.kind() == ErrorKind::Undefined => {
            let reading = reader.read_multi(text)?;
            Ok((reading.has_decimals(), Operand::Several(reading.into_poly())))
        }
        Err(error) => Err(error),
    }
}

/// As [`read_any`], for a text that may be a quotient. In several variables, a divisor may still be constant.
fn read_quotient(
    reader: &Reader,
    text: &str,
    needs_one: bool,
) -> Result<(bool, Operand), poly::Error> {
    if !reader.is_quotient(text) {
        return read_any(reader, text, needs_one);
    }
    match reader.read_rational(text) {
        Ok(f) => Ok((reader.formula(text)?.has_decimals(), f.into())),
        Err(error) if error.kind() == ErrorKind::Undefined => {
            read_any(reader, text, needs_one).or(Err(error))
        }
        Err(error) => Err(error),
    }
}
