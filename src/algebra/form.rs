//! The form in which a polynomial is printed: its center or basis, and the order of its terms.

use numtower::{Number, Zero};
use poly::{Basis, Poly, Sparse, Style};

use super::answer::Answer;
use super::operand::Operand;
use super::operands::Operands;
use crate::failure::{Failure, Outcome};
use crate::input::basis::{BASIS_NAMES, BasisName, WithBasis};
use crate::output::Output;

// `--center`, `--basis` and `--ascending`. A doc comment here would become help.
#[derive(clap::Args)]
pub struct Form {
    /// Answer in powers of (x - C)
    #[arg(long, value_name = "C", conflicts_with = "basis")]
    center: Option<String>,

    #[arg(long, value_name = "NAME", help = format!("Answer in a basis: {BASIS_NAMES}"))]
    basis: Option<BasisName>,

    /// Write the constant first
    #[arg(long)]
    ascending: bool,
}

/// What a command does to its polynomial.
#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Expand,
    Differentiate,
    Integrate,
}

impl Form {
    pub fn style(&self, operands: &Operands) -> Style {
        operands.style().ascending(self.ascending)
    }

    pub fn center(&self, operands: &mut Operands) -> Outcome<Option<Number>> {
        self.center.as_deref().map(|text| operands.number(text, "--center")).transpose()
    }

    /// Reads `POLY`, applies the operation in the variable `by`, and puts the result in this form.
    pub fn answer(
        &self,
        operands: &mut Operands,
        operation: Operation,
        by: Option<&str>,
        out: &Output,
    ) -> Outcome<Answer> {
        if let Some(name) = &self.basis {
            let answer = name.dispatch(InBasis { form: self, operands, operation, by, out })?;
            return Ok(answer.with("basis", name.family()));
        }
        let others = self.center.as_deref();
        let result = operands
            .refine(others.as_slice(), |operands| self.in_powers(operands, operation, by))?;
        Answer::certified(result, |result| Answer::operand(result, &self.style(operands), out))
    }

    fn in_powers(
        &self,
        operands: &mut Operands,
        operation: Operation,
        by: Option<&str>,
    ) -> Outcome<Operand> {
        let operand = operands.any()?;
        let by = match operation {
            Operation::Expand => None,
            _ => Some(operand.variable(by, operands.source.reader())?),
        };
        let p = match (operand, by) {
            (Operand::One(p), None) => p,
            (Operand::One(p), Some(by)) if p.is_constant() || p.variable() == by => {
                operation.apply(p.with_variable(&by))?
            }
            (operand, by) => return self.in_several(operand, operation, &by.unwrap_or_default()),
        };
        // Only `expand` gives up the center that the polynomial was written with.
        let center = self
            .center(operands)?
            .or_else(|| (operation == Operation::Expand).then(Number::default));
        Ok(Operand::One(match center {
            Some(center) if !(center.is_zero() && p.center().is_zero()) => p.recenter(&center)?,
            _ => p,
        }))
    }

    fn in_several(&self, operand: Operand, operation: Operation, by: &str) -> Outcome<Operand> {
        if self.center.is_some() {
            return Err(Failure::input("--center needs a polynomial in one variable"));
        }
        let p = operand.into_several()?;
        Ok(Operand::Several(match operation {
            Operation::Expand => p,
            Operation::Differentiate => p.derivative(by),
            Operation::Integrate => p.integral(by)?,
        }))
    }
}

impl Operation {
    fn apply<B: Basis<Number>>(
        self,
        p: Poly<Number, B, Sparse<Number>>,
    ) -> Outcome<Poly<Number, B, Sparse<Number>>> {
        Ok(match self {
            Self::Expand => p,
            Self::Differentiate => p.derivative(),
            Self::Integrate => p.integral()?,
        })
    }
}

struct InBasis<'a> {
    form: &'a Form,
    operands: &'a mut Operands,
    operation: Operation,
    by: Option<&'a str>,
    out: &'a Output,
}

impl WithBasis for InBasis<'_> {
    type Output = Outcome<Answer>;

    fn call<B: Basis<Number>>(self, basis: B) -> Outcome<Answer> {
        if self.by.is_some() {
            return Err(Failure::input(
                "--basis is for one variable, so it cannot be used with --by",
            ));
        }
        let p = self
            .operands
            .refine(&[], |operands| self.operation.apply(operands.poly_in(basis.clone())?))?;
        Answer::certified(p, |p| Answer::polynomial(p, &self.form.style(self.operands), self.out))
    }
}
