//! Which worked steps lead from an expression to its expansion.

use std::ops::Range;

use numtower::expr::{Expr, Join, Node};
use numtower::{Limits, Number, Zero};
use poly::{Reader, SparsePoly, Style};
use poly_tex::{Cell, Sheet, Steps};

use super::answer::apart;
use crate::failure::Outcome;
use crate::input::Source;

/// `p`, which `source` holds, about `center`, and the working that ends in it.
pub fn expand(
    source: &Source,
    p: &SparsePoly<Number>,
    center: Number,
    style: &Style,
) -> Outcome<(SparsePoly<Number>, Sheet)> {
    let parsed = source.expression().and_then(|text| Some((text, text.parse::<Expr>().ok()?)));
    let has_semicolon =
        |expr: &Expr| expr.descendants().any(|part| matches!(part.node(), Node::Centered(..)));
    let parsed = parsed
        .filter(|(_, expr)| !has_semicolon(expr) && (center.is_zero() || p.center().is_zero()));

    let mut sheet = Sheet::default();
    let mut result = p.clone();
    if let Some((text, expr)) = parsed {
        result = p.to_power()?;
        let mut working = Working { reader: source.reader(), text, style, sheet, bytes: 0.0 };
        working.multiply_out(&expr)?;
        sheet = working.sheet;
    }
    let written = result.layout(style);
    let ends_in_it = sheet
        .blocks()
        .last()
        .is_some_and(|last| last.to_string().ends_with(&format!(" = {written}")));
    if !sheet.blocks().is_empty() && !ends_in_it {
        sheet.push(Cell::from("Collecting the terms gives ") + apart(&written));
    }
    if *result.center() != center {
        let steps = result.recenter_steps(&center)?;
        sheet.append(steps.sheet(style));
        result = steps.result().clone();
    } else if sheet.blocks().is_empty() {
        sheet.push(Cell::math(&written));
    }
    Ok((result, sheet))
}

struct Working<'a> {
    reader: &'a Reader,
    text: &'a str,
    style: &'a Style,
    sheet: Sheet,
    bytes: f64,
}

impl Working<'_> {
    /// Shows each product and power of sums, the inner ones first.
    fn multiply_out(&mut self, expr: &Expr) -> Outcome {
        let mut parts: Vec<&Expr> = expr.descendants().collect();
        parts.sort_by_key(|part| (part.span().end, part.span().len()));
        for part in parts {
            match part.node() {
                Node::Product(factors) => self.product(part.span().start, factors)?,
                Node::Power(base, exponent) if !self.is_argument(base) => {
                    self.power(base, exponent)?
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn product(&mut self, start: usize, factors: &[(Join, Expr)]) -> Outcome {
        for pair in factors.windows(2) {
            let [(_, before), (Join::Times, factor)] = pair else { continue };
            if !self.is_argument(factor)
                && let Some(right) = self.sum_at(factor.span())
                && let Some(left) = self.sum_at(start..before.span().end)
            {
                self.add(&left.mul_steps(&right)?)?;
            }
        }
        Ok(())
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Outcome {
        if let Some(base) = self.sum_at(base.span())
            && let Some(Number::Int(exponent)) = self.at(exponent.span()).map(|p| p.coefficient(0))
            && let Some(exponent @ 2..) = exponent.to_u64()
        {
            self.add(&base.pow_steps(exponent)?)?;
        }
        Ok(())
    }

    /// Whether brackets follow a subscript, as in `T_3(2x - 1)`, where they are no factor.
    fn is_argument(&self, part: &Expr) -> bool {
        let before = self.text[..part.span().start].trim_end();
        before.trim_end_matches(|c: char| c.is_ascii_digit() || "{}^".contains(c)).ends_with('_')
    }

    /// The polynomial that a part of the text spells, if it spells one by itself.
    fn at(&self, span: Range<usize>) -> Option<SparsePoly<Number>> {
        self.reader.read(&self.text[span]).ok()?.poly().to_power().ok()
    }

    /// Multiplying by a single term needs no working.
    fn sum_at(&self, span: Range<usize>) -> Option<SparsePoly<Number>> {
        self.at(span).filter(|p| p.terms().count() > 1)
    }

    fn add(&mut self, steps: &impl Steps) -> Outcome {
        let sheet = steps.sheet(self.style);
        // Each block is held as text and as LaTeX, which is several times longer, and copied once to be printed.
        self.bytes += 8.0 * sheet.to_string().len() as f64;
        Limits::new().check_memory(self.bytes)?;
        self.sheet.append(sheet);
        Ok(())
    }
}
