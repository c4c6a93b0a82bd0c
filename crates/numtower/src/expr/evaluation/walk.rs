//! The order of evaluation, without recursion.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use crate::expr::{Expr, Function, Join, Literal, Name, Node, Sign};
use crate::{Error, Operator, Result};

/// What each construct means for one type of value. The span is that of the result.
pub trait Semantics {
    type Value;

    fn literal(&mut self, literal: &Literal) -> Result<Self::Value>;

    fn name(&mut self, name: &Name) -> Result<Self::Value>;

    fn negate(&mut self, value: Self::Value) -> Result<Self::Value>;

    fn binary(
        &mut self,
        operator: Operator,
        operands: [Self::Value; 2],
        span: Range<usize>,
    ) -> Result<Self::Value>;

    fn power(&mut self, operands: [Self::Value; 2], span: Range<usize>) -> Result<Self::Value>;

    fn call(
        &mut self,
        function: Function,
        arguments: Vec<Self::Value>,
        span: Range<usize>,
    ) -> Result<Self::Value>;
}

/// Evaluates from the left, combining each term or factor as soon as it is known.
pub fn walk<S: Semantics>(root: &Expr, semantics: &mut S) -> Result<S::Value> {
    // Each entry is an expression and how many of its parts are done.
    let mut pending = vec![(root, 0)];
    let mut values: Vec<S::Value> = Vec::new();
    while let Some((expr, done)) = pending.pop() {
        if let Some((operator, operand)) = joining(expr, done) {
            let span = expr.span().start..operand.span().end;
            let value = semantics.binary(operator, last(&mut values), span);
            values.push(value.map_err(|error| error.at(operand.span().start))?);
        }
        if let Some(child) = expr.child(done) {
            pending.extend([(expr, done + 1), (child, 0)]);
            continue;
        }
        let value = match expr.node() {
            Node::Sum(_) | Node::Product(_) | Node::Group(..) => continue,
            Node::Literal(literal) => semantics.literal(literal),
            Node::Name(name) => semantics.name(name),
            Node::Negation(_) => {
                let [operand] = last(&mut values);
                semantics.negate(operand)
            }
            Node::Power(..) => semantics.power(last(&mut values), expr.span()),
            Node::Call(function, _) => {
                semantics.call(*function, values.split_off(values.len() - done), expr.span())
            }
            Node::Relation(_, left, _) => {
                Err(Error::syntax("an equation or a comparison is no number", left.span().end))
            }
            Node::Centered(_, center) => {
                Err(Error::syntax("only a polynomial has a center after `;`", center.span().start))
            }
        };
        values.push(value.map_err(|error| error.at(expr.span().start))?);
    }
    let [value] = last(&mut values);
    Ok(value)
}

/// The operator that joins the part just done to those before it, and that part.
fn joining(expr: &Expr, done: usize) -> Option<(Operator, &Expr)> {
    let index = done.checked_sub(1).filter(|&index| index > 0)?;
    let operator = match expr.node() {
        Node::Sum(terms) if terms[index].0 == Sign::Plus => Operator::Add,
        Node::Sum(_) => Operator::Subtract,
        Node::Product(factors) if factors[index].0 == Join::Times => Operator::Multiply,
        Node::Product(_) => Operator::Divide,
        _ => return None,
    };
    Some((operator, expr.child(index)?))
}

fn last<T, const N: usize>(values: &mut Vec<T>) -> [T; N] {
    let mut taken = values.drain(values.len() - N..);
    std::array::from_fn(|_| taken.next().expect("each part left a value"))
}
