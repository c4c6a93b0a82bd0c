//! Recognising a polynomial that is written about a center.

use numtower::expr::{Bracket, Decimals, Expr, Node, Sign};
use numtower::{Number, Operator, Zero};

use super::algebra::Constant;
use super::forecast;
use super::machine::Machine;
use super::plan::Planner;
use super::powers::Powers;
use crate::coefficient::{is_rational, same};
use crate::{Error, Power, SparsePoly};

/// The variable of `p(u) ; c` outside it: `u` is short for x − c, and any other letter stays.
pub(super) fn outer_name(name: &str) -> &str {
    if name == "u" { "x" } else { name }
}

/// The terms of a group such as `(x - 2)`, which starts with a variable.
pub(super) fn offset<'e>(planner: &Planner<'_>, expr: &'e Expr) -> Option<&'e [(Sign, Expr)]> {
    let Node::Group(Bracket::Round, inner) = expr.node() else { return None };
    let Node::Sum(terms) = inner.node() else { return None };
    let Node::Name(name) = terms[0].1.node() else { return None };
    (planner.is_variable(name) && planner.reader.bound(name).is_none()).then_some(terms)
}

/// Evaluates `expr` about the center that it is written with, or else about 0.
pub(super) fn read(
    planner: Planner<'_>,
    decimals: Decimals,
    expr: &Expr,
) -> Result<SparsePoly<Number>, Error> {
    let limits = planner.reader.limits;
    let mut algebra = Powers::new(limits);
    let mut machine = Machine::new(planner, decimals, &mut algebra);
    let value = |expr, centered| forecast::evaluate(planner, decimals, expr, centered);
    let expr = unwrapped(expr);
    let (center, p, is_short) = match (written(&planner, &mut machine, expr)?, expr.node()) {
        (Some(center), Node::Centered(body, _)) => (center, value(body, false)?, true),
        (Some(center), _) => (center, value(expr, true)?, false),
        (None, _) => {
            let center = first_operand(&planner, &mut machine, expr)?;
            return value(expr, false)?.into_basis(&Power::about(center), &limits);
        }
    };
    let p = p.with_center(center);
    let name = if is_short { outer_name(p.variable()) } else { p.variable() }.to_owned();
    Ok(p.with_variable(&name))
}

type Reading<'a> = Machine<'a, Powers<Number>>;

/// What stands inside the brackets that enclose a whole `p(u) ; c`.
fn unwrapped(expr: &Expr) -> &Expr {
    match expr.node() {
        Node::Group(_, inner) if matches!(inner.node(), Node::Centered(..)) => inner,
        _ => expr,
    }
}

/// The center after the `;`, or the c for which the variable appears only as `(x - c)`.
fn written<'e>(
    planner: &Planner<'_>,
    machine: &mut Reading<'_>,
    expr: &'e Expr,
) -> Result<Option<Number>, Error> {
    if expr.descendants().skip(1).any(|part| matches!(part.node(), Node::Centered(..))) {
        return Ok(None);
    }
    if let Node::Centered(_, center) = expr.node() {
        return machine.constant(center).map(Some);
    }
    let variables = |expr: &'e Expr| expr.names().filter(|(name, _)| planner.is_variable(name));
    let groups: Vec<_> = expr.descendants().filter_map(|part| offset(planner, part)).collect();
    if variables(expr).nth(groups.len()).is_some()
        || groups
            .iter()
            .flat_map(|terms| &terms[1..])
            .any(|(_, term)| variables(term).next().is_some())
    {
        return Ok(None);
    }
    let mut found = None;
    for terms in groups {
        let mut center = Number::zero();
        for (sign, term) in &terms[1..] {
            let operator = if *sign == Sign::Plus { Operator::Subtract } else { Operator::Add };
            center = Constant::apply(
                &center,
                operator,
                &machine.constant(term)?,
                &planner.reader.limits,
            )?;
        }
        if !same(found.get_or_insert_with(|| center.clone()), &center) {
            return Ok(None);
        }
    }
    Ok(found)
}

/// Square brackets hold one polynomial, and polynomials meet at the center of the first. A
/// measured center is passed over, since moving to it would only lose digits.
fn first_operand(
    planner: &Planner<'_>,
    machine: &mut Reading<'_>,
    expr: &Expr,
) -> Result<Number, Error> {
    let starts = |part: &&Expr| match part.node() {
        Node::Group(bracket, _) => {
            *bracket == Bracket::Square && part.names().any(|(name, _)| planner.is_variable(name))
        }
        Node::Name(name) => planner.is_variable(name),
        _ => false,
    };
    let center = match expr.descendants().find(starts).and_then(|part| part.child(0)) {
        Some(inner) => written(planner, machine, inner)?,
        None => None,
    };
    Ok(center.filter(is_rational).unwrap_or_default())
}
