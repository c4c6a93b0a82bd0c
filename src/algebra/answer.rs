//! A command's result, in whichever format was asked for.

use numtower::certify::Certified;
use numtower::{Num, Number};
use poly::layout::Sum;
use poly::multi::MultiPoly;
use poly::{Basis, Poly, Storage, Style};
use poly_tex::{Cell, Sheet, Tex};
use serde_json::{Map, Value, json};

use super::operand::Operand;
use super::options::Precision;
use crate::eval;
use crate::failure::Outcome;
use crate::output::{Format, Output};

/// A number or a polynomial, with any working that leads to it.
pub struct Answer {
    layout: Sum,
    /// What JSON has beside the text.
    fields: Map<String, Value>,
    steps: Option<Sheet>,
    list: Option<String>,
    is_flattered: bool,
    doubts: Certified<()>,
}

/// `value` as a polynomial's coefficient prints in `style`.
pub fn constant(value: &Number, style: &Style) -> Sum {
    Poly::constant(value.clone()).layout(style)
}

impl Answer {
    /// A number if no variable is left, and otherwise a polynomial.
    pub fn value(
        operand: &Operand,
        style: &Style,
        precision: &Precision,
        out: &Output,
    ) -> Outcome<Self> {
        let constant = match operand {
            Operand::One(p) => p.is_constant().then(|| p.coefficient(0)),
            Operand::Several(p) => p.to_constant(),
            Operand::Quotient(_) => None,
        };
        match constant {
            Some(value) => Self::number(precision.value(value), style, out),
            None => Self::operand(operand, style, out),
        }
    }

    fn number(value: Number, style: &Style, out: &Output) -> Outcome<Self> {
        let mut answer = Self::new(constant(&value, style), [&value])?;
        if out.format() == Format::Json {
            let described = eval::json::with_text(&value, answer.layout.to_string());
            answer.fields = described.as_object().cloned().unwrap_or_default();
        }
        Ok(answer)
    }

    pub fn polynomial<B: Basis<Number>, S: Storage<Number>>(
        p: &Poly<Number, B, S>,
        style: &Style,
        out: &Output,
    ) -> Outcome<Self> {
        let answer = Self::new(p.layout(style), p.terms().map(|(_, c)| c))?;
        if out.format() != Format::Json {
            return Ok(answer);
        }
        let terms = p.terms().map(|(index, c)| term("index", json!(index), c, style));
        Ok(answer
            .with("variable", p.variable())
            .with("degree", p.degree())
            .with("terms", Value::from_iter(terms)))
    }

    /// One variable is in powers about a center.
    pub fn operand(operand: &Operand, style: &Style, out: &Output) -> Outcome<Self> {
        match operand {
            Operand::One(p) => Ok(Self::polynomial(p, style, out)?
                .with("basis", "power")
                .with("center", constant(p.center(), style).to_string())),
            Operand::Several(p) => Self::several(p, style, out),
            Operand::Quotient(f) => {
                let terms = f.numerator().terms().chain(f.denominator().terms());
                let answer = Self::new(f.layout(style), terms.map(|(_, c)| c))?;
                Ok(answer.with_parts(operand, style, out).with("variable", f.variable()))
            }
        }
    }

    /// Adds the numerator and the denominator to the JSON.
    pub fn with_parts(self, operand: &Operand, style: &Style, out: &Output) -> Self {
        let [above, below] = match operand {
            _ if out.format() != Format::Json => return self,
            Operand::Quotient(f) => {
                [f.numerator(), f.denominator()].map(|p| p.layout(style).to_string())
            }
            _ => [self.layout.to_string(), "1".into()],
        };
        self.with("numerator", above).with("denominator", below)
    }

    /// A list of the terms, which is shown in the result's place.
    pub fn with_list(self, list: String) -> Self {
        Self { list: Some(list.clone()), ..self }.with("list", list)
    }

    fn several(p: &MultiPoly<Number>, style: &Style, out: &Output) -> Outcome<Self> {
        let answer = Self::new(p.layout(style), p.terms().map(|(_, c)| c))?;
        if out.format() != Format::Json {
            return Ok(answer);
        }
        let terms = p
            .terms()
            .map(|(monomial, c)| term("exponents", monomial.factors().collect(), c, style));
        let terms = Value::from_iter(terms);
        Ok(answer.with("variables", p.variables()).with("degree", p.degree()).with("terms", terms))
    }

    /// `numbers` are those that `layout` shows.
    pub fn new<'a>(layout: Sum, numbers: impl IntoIterator<Item = &'a Number>) -> Outcome<Self> {
        Ok(Self {
            layout,
            fields: Map::new(),
            steps: None,
            list: None,
            is_flattered: inspect(numbers)?,
            doubts: ().into(),
        })
    }

    /// Adds a field to the JSON.
    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.fields.insert(name.into(), value.into());
        self
    }

    /// The answer that `describe` makes of a result, with the doubts about it.
    pub fn certified<T>(
        result: Certified<T>,
        describe: impl FnOnce(&T) -> Outcome<Self>,
    ) -> Outcome<Self> {
        let answer = describe(&result)?;
        Ok(Self { doubts: result.map(drop), ..answer })
    }

    /// Working that ends in `worked`, and is shown in the result's place. It carries only the digits
    /// asked for, so it may end in fewer than the result has.
    pub fn with_steps(self, mut steps: Sheet, worked: &Sum) -> Self {
        if worked.to_string() != self.layout.to_string() {
            let lead = if worked.to_string().contains('/') {
                "That is "
            } else {
                "More digits in the working give "
            };
            steps.push(Cell::from(lead) + apart(&self.layout));
        }
        Self { steps: Some(steps), ..self }
    }

    pub fn print(self, out: &mut Output) -> Outcome {
        out.remember(format_args!("{:#}", self.layout));
        match (out.format(), &self.steps) {
            (Format::Json, steps) => {
                let mut object = Map::from_iter([("text".into(), self.layout.to_string().into())]);
                object.extend(self.fields);
                object.extend(steps.iter().map(|sheet| ("steps".into(), steps_json(sheet))));
                out.json(&object.into())?;
            }
            (_, Some(steps)) => out.show(steps)?,
            (_, None) => match self.list {
                Some(list) => out.show(&Cell::from(list))?,
                None => out.show(&self.layout)?,
            },
        }
        if self.is_flattered {
            warn_of_flattery(out);
        }
        out.doubts(&self.doubts);
        Ok(())
    }
}

/// A sum that follows words. The braces keep a first minus from being spaced as a subtraction.
pub fn apart(sum: &Sum) -> Cell {
    Cell::new(sum.to_string(), format!("{{{}}}", sum.tex()))
}

pub fn steps_json(sheet: &Sheet) -> Value {
    sheet.blocks().iter().map(ToString::to_string).collect()
}

pub fn warn_of_flattery(out: &mut Output) {
    out.warn(
        "the digits follow the classroom rules, and the proved error bound supports fewer of them",
    );
}

/// Fails at a number that failed, and otherwise says whether any shows a doubtful digit before its last.
pub fn inspect<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> Outcome<bool> {
    numbers.into_iter().try_fold(false, |so_far, number| {
        Ok(so_far
            | match number {
                Number::NaN(nan) => return Err(nan.error().clone().into()),
                Number::Complex(z) => inspect([&z.re, &z.im])?,
                Number::Sci(x) => x
                    .certain_place()
                    .zip(x.last_place())
                    .is_some_and(|(certain, last)| certain - 1 > last),
                _ => false,
            })
    })
}

fn term(key: &str, place: Value, coefficient: &Number, style: &Style) -> Value {
    let mut object = json!({key: place, "coefficient": constant(coefficient, style).to_string()});
    if !coefficient.is_exact() {
        object["detail"] = eval::json::number(coefficient);
    }
    object
}
