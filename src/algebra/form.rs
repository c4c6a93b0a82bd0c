//! The form in which a polynomial is printed: its center or basis, and the order of its terms.

use numtower::{Number, Zero};
use poly::{Basis, Poly, Sparse, Style};

use super::answer::Answer;
use super::operand::Operand;
use super::operands::Operands;
use crate::failure::{Failure, Outcome};
use crate::input::basis::{BASIS_NAMES, BasisName, WithBasis};
use crate::output::Output;

// `--center`, `--basis`, `--ascending` and `--terms`. A doc comment here would become help.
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

    /// Answer with a list of terms, each a coefficient and then an exponent for each variable
    #[arg(long, conflicts_with_all = ["center", "basis"])]
    terms: bool,
}

/// What a command does to its polynomial.
#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Expand,
    /// So many times.
    Differentiate(u64),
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
        out: &mut Output,
    ) -> Outcome<Answer> {
        if let Some(name) = &self.basis {
            let answer = name.dispatch(InBasis { form: self, operands, operation, by, out })?;
            return Ok(answer.with("basis", name.family()));
        }
        operands.needs_one =
            self.center.is_some() || operation != Operation::Expand && by.is_none();
        let others = self.center.as_deref();
        let result = operands
            .refine(others.as_slice(), |operands| self.in_powers(operands, operation, by))?;
        let style = self.style(operands);
        Answer::certified(result, |result| match (result, Answer::operand(result, &style, out)?) {
            (Operand::Several(p), answer) if self.terms => {
                let named: Vec<_> =
                    operands.source.variables().iter().map(String::as_str).collect();
                let variables = if named.is_empty() { p.variables() } else { named.clone() };
                if named.is_empty() && variables.len() > 1 {
                    out.note(format_args!("the exponents are those of {}", variables.join(", ")));
                }
                Ok(answer.with_list(p.term_list(&variables, &style)?))
            }
            (Operand::One(_), answer) if operands.formula.is_quotient() => {
                Ok(answer.with_parts(result, &style, out))
            }
            (_, answer) => Ok(answer),
        })
    }

    fn in_powers(
        &self,
        operands: &mut Operands,
        operation: Operation,
        by: Option<&str>,
    ) -> Outcome<Operand> {
        let operand = if operation == Operation::Integrate {
            operands.any()?
        } else {
            operands.any_quotient()?
        };
        let by = match operation {
            Operation::Expand => None,
            _ => Some(operand.variable(by, operands.source.reader())?),
        };
        let p = match (operand, by) {
            (Operand::Quotient(f), by) if self.center.is_none() && !self.terms => {
                return Ok(match operation {
                    Operation::Differentiate(1..) if by.as_deref() != Some(f.variable()) => {
                        Operand::constant(Number::zero())
                    }
                    Operation::Differentiate(times) => f.nth_derivative(times)?.into(),
                    _ => Operand::Quotient(f),
                });
            }
            (operand, by) if self.terms => {
                return self.in_several(operand, operation, &by.unwrap_or_default());
            }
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
            Operation::Differentiate(times) => p.nth_derivative(by, times)?,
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
            Self::Differentiate(times) => p.checked_nth_derivative(times)?,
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
