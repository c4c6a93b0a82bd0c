//! The products and powers that a formula was typed with.

use std::collections::BTreeMap;

use numtower::expr::{Decimals, Expr, Join, Node, Sign};
use numtower::{Limits, Number};

use super::{Body, Formula};
use crate::{Enclosure, Error};

/// The digits at which factors are read to see that they are polynomials.
const TRIAL_DIGITS: u64 = 20;

/// The value of a plain whole number, in brackets or not.
pub(super) fn whole(expr: &Expr, limits: &Limits) -> Option<u64> {
    match expr.node() {
        Node::Group(_, inner) if matches!(inner.node(), Node::Literal(_)) => whole(inner, limits),
        Node::Literal(literal) if literal.estimated_digits(Decimals::Measured) <= 20.0 => {
            match literal.value(Decimals::Measured, limits) {
                Ok(Number::Int(n)) => n.to_u64(),
                _ => None,
            }
        }
        _ => None,
    }
}

impl Formula {
    fn parsed(&self) -> Option<(&str, Expr)> {
        let Body::Text(text) = &self.body else { return None };
        Some((text, self.reader.expression(text, self.reader.decimals.unwrap_or_default()).ok()?))
    }

    /// A part of the text. Only the whole shows whether `j` is the imaginary unit, so here it never is.
    fn with_text(&self, text: &str) -> Self {
        Self {
            body: Body::Text(text.into()),
            reader: self.reader.clone().allow_several(),
            ..self.clone()
        }
    }

    /// Formulas in one variable and their exponents, whose product this is. Where a part cannot be
    /// read alone, the whole is the one factor, so that its error has the right place.
    pub(crate) fn factors(&self) -> Vec<(Self, u64)> {
        if let Body::Side(side) = &self.body {
            let factors = side.factors(&self.at(TRIAL_DIGITS).reader).into_iter();
            return factors
                .map(|(side, m)| (Self { body: Body::Side(side), ..self.clone() }, m))
                .collect();
        }
        let split = self.factor_texts().filter(|texts| texts.values().ne([&1])).and_then(|texts| {
            let (mut factors, mut variable) = (Vec::new(), None);
            for (text, exponent) in texts {
                let factor = self.with_text(&text);
                let p = factor.enclose(TRIAL_DIGITS).ok()?;
                let name = || p.variable().to_owned();
                if p.highest() > Some(0) && *variable.get_or_insert_with(name) != p.variable() {
                    return None;
                }
                factors.push((factor, exponent));
            }
            Some(factors)
        });
        split.unwrap_or_else(|| vec![(self.clone(), 1)])
    }

    /// The name of the variable, found without multiplying anything out.
    pub fn variable(&self) -> String {
        let Some((_, expr)) = self.parsed() else {
            return self.read().map_or("x".into(), |p| p.poly.variable().into());
        };
        // The `T_3` of `T_3(x)` is a name too, and the innermost name comes last.
        let names = expr.names().filter(|(name, _)| self.reader.is_variable(name));
        let name = names.last().map(|(name, _)| {
            self.reader.bound(name).map_or(name.to_string(), |p| p.variable().into())
        });
        let is_centered = expr.descendants().any(|part| matches!(part.node(), Node::Centered(..)));
        name.filter(|name| name != "u" || !is_centered).unwrap_or("x".into())
    }

    fn factor_texts(&self) -> Option<BTreeMap<String, u64>> {
        let (text, expr) = self.parsed()?;
        let (limits, mut texts) = (&self.reader.limits, BTreeMap::new());
        let mut add = |text: String, exponent: u64| {
            let total: &mut u64 = texts.entry(text).or_default();
            total.checked_add(exponent).map(|sum| *total = sum)
        };
        let mut pending = vec![(&expr, 1u64)];
        while let Some((expr, exponent)) = pending.pop() {
            match expr.node() {
                Node::Group(_, inner) => pending.push((inner, exponent)),
                Node::Negation(inner) => {
                    add("-1".into(), exponent)?;
                    pending.push((inner, exponent));
                }
                Node::Power(base, power) if whole(power, limits) > Some(0) => {
                    pending.push((base, exponent.checked_mul(whole(power, limits)?)?));
                }
                // The two sides of `p = 0`.
                Node::Sum(terms)
                    if terms[1..].iter().all(|term| whole(&term.1, limits) == Some(0)) =>
                {
                    pending.push((&terms[0].1, exponent));
                }
                Node::Product(factors) => {
                    let mut rest = &factors[..];
                    while let [(join, factor), after @ ..] = rest {
                        // `T_3(x)` is two factors to the grammar.
                        let applies =
                            |next: &&(Join, Expr)| self.reader.applies(text, factor, &next.1);
                        let argument = after.first().filter(applies);
                        let end = argument.map_or(factor, |next| &next.1).span().end;
                        let typed = text.get(factor.span().start..end)?;
                        match (join, argument) {
                            (Join::Over, _) => add(format!("1/({typed})"), exponent)?,
                            (Join::Times, Some(_)) => add(typed.into(), exponent)?,
                            (Join::Times, None) => pending.push((factor, exponent)),
                        }
                        rest = &after[usize::from(argument.is_some())..];
                    }
                }
                _ => add(text.get(expr.span())?.into(), exponent)?,
            }
        }
        Some(texts)
    }

    /// The one term that has the variable and the sum of the others, or else the whole and zero.
    pub(crate) fn without_constant_terms(&self) -> [Self; 2] {
        let split = self.parsed().and_then(|(text, expr)| {
            let Node::Sum(terms) = expr.node() else { return None };
            let (varying, constant): (Vec<_>, Vec<_>) = terms
                .iter()
                .partition(|term| term.1.names().any(|(name, _)| self.reader.is_variable(name)));
            let signed = |(sign, term): &(Sign, Expr)| {
                Some(format!(
                    "{}({})",
                    if *sign == Sign::Minus { "-" } else { "+" },
                    text.get(term.span())?
                ))
            };
            let [term] = varying[..] else { return None };
            let rest: String = constant.into_iter().map(signed).collect::<Option<_>>()?;
            let parts = [signed(term)?, rest].map(|text| self.with_text(&text));
            (parts[0].factors().iter().any(|factor| factor.1 > 1) && parts[1].read().is_ok())
                .then_some(parts)
        });
        split.unwrap_or_else(|| [self.clone(), self.with_text("0")])
    }
}

/// Each factor with constants of so many digits. With `is_stored`, measurements lose their radii.
pub(crate) fn enclose_all(
    factors: &[(Formula, u64)],
    digits: u64,
    is_stored: bool,
) -> Result<Vec<(Enclosure, u64)>, Error> {
    let enclose = |p: &Formula| {
        if is_stored { p.clone().stored().enclose(digits) } else { p.enclose(digits) }
    };
    factors.iter().map(|(p, exponent)| Ok((enclose(p)?, *exponent))).collect()
}
