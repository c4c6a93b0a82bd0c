//! The order of evaluation, without recursion.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use crate::expr::{Expr, Function, Join, Literal, Name, Node, Sign};
use crate::{Error, Limits, Num, Number, Operator, Rat, Result};

/// What each construct means for one type of value. The span is that of the result.
#[allow(missing_docs)]
pub trait Semantics {
    type Value;

    fn literal(&mut self, literal: &Literal) -> Result<Self::Value>;

    fn name(&mut self, name: &Name) -> Result<Self::Value>;

    /// The value of an index, or of an empty sum or product.
    fn integer(&mut self, value: i64) -> Result<Self::Value>;

    /// The first and last values of an index. With `None`, the terms are passed over.
    fn ends(&mut self, ends: [Self::Value; 2]) -> Result<Option<[i64; 2]>>;

    /// Whether -a/b and -(a/b) can differ, so that a leading minus belongs to the first factor.
    fn rounds_by_sign(&self) -> bool {
        false
    }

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

/// The most terms of all the `sum`s and `product`s in one evaluation.
const MOST_TERMS: u64 = 20_000_000;

/// What is left to do.
enum Task<'a> {
    /// An expression, and how many of its parts are done.
    Part(&'a Expr, usize),
    /// Negate the value on top.
    Negate,
    /// Begin the `sum` or `product` whose two ends are on top.
    Begin(&'a Expr),
    /// Join the term on top to those before it, and go on to the next.
    Repeat(&'a Expr),
}

/// The index of a `sum` or `product` under way.
struct Index<'a> {
    name: &'a Name,
    first: i64,
    current: i64,
    last: i64,
}

/// Evaluates from the left, combining each term or factor as soon as it is known.
pub fn walk<S: Semantics>(root: &Expr, semantics: &mut S) -> Result<S::Value> {
    let mut pending = vec![Task::Part(root, 0)];
    let mut values: Vec<S::Value> = Vec::new();
    let (mut indices, mut terms) = (Vec::<Index>::new(), 0);
    while let Some(task) = pending.pop() {
        let (expr, done) = match task {
            Task::Part(expr, done) => (expr, done),
            Task::Negate => {
                let [operand] = last(&mut values);
                values.push(semantics.negate(operand)?);
                continue;
            }
            Task::Begin(call) => {
                let (term, operator, name) = series(call)?;
                let placed = |error: Error| error.at(call.span().start);
                match semantics.ends(last(&mut values)).map_err(placed)? {
                    Some([first, last]) if Some(last) != first.checked_sub(1) => {
                        terms = first.abs_diff(last).saturating_add(terms).saturating_add(1);
                        if terms > MOST_TERMS {
                            let message = format!("the terms are past the limit of {MOST_TERMS}");
                            return Err(placed(Error::limit(message)));
                        }
                        indices.push(Index { name, first, current: first, last });
                        pending.extend([Task::Repeat(call), Task::Part(term, 0)]);
                    }
                    _ => values.push(semantics.integer((operator == Operator::Multiply).into())?),
                }
                continue;
            }
            Task::Repeat(call) => {
                let (term, operator, _) = series(call)?;
                let index = indices.last_mut().expect("the call has begun");
                if index.current != index.first {
                    let value = semantics.binary(operator, last(&mut values), call.span());
                    values.push(value.map_err(|error| error.at(call.span().start))?);
                }
                if index.current == index.last {
                    indices.pop();
                } else {
                    index.current += if index.current < index.last { 1 } else { -1 };
                    pending.extend([Task::Repeat(call), Task::Part(term, 0)]);
                }
                continue;
            }
        };
        match expr.node() {
            Node::Call(Function::Sum | Function::Product, parts) => {
                pending.extend([
                    Task::Begin(expr),
                    Task::Part(&parts[3], 0),
                    Task::Part(&parts[2], 0),
                ]);
                continue;
            }
            Node::Negation(inner) if semantics.rounds_by_sign() => {
                if let Node::Product(factors) = inner.node() {
                    pending.extend([
                        Task::Part(inner, 1),
                        Task::Negate,
                        Task::Part(&factors[0].1, 0),
                    ]);
                    continue;
                }
            }
            _ => {}
        }
        if let Some((operator, operand)) = joining(expr, done) {
            let span = expr.span().start..operand.span().end;
            let value = semantics.binary(operator, last(&mut values), span);
            values.push(value.map_err(|error| error.at(operand.span().start))?);
        }
        if let Some(child) = expr.child(done) {
            pending.extend([Task::Part(expr, done + 1), Task::Part(child, 0)]);
            continue;
        }
        let value = match expr.node() {
            Node::Sum(_) | Node::Product(_) | Node::Group(..) => continue,
            Node::Literal(literal) => semantics.literal(literal),
            Node::Name(name) => match indices.iter().rfind(|index| index.name == name) {
                Some(index) => semantics.integer(index.current),
                None => semantics.name(name),
            },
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

/// The term, the operator and the index of a `sum` or `product`.
fn series(call: &Expr) -> Result<(&Expr, Operator, &Name)> {
    let Node::Call(function, parts) = call.node() else { unreachable!("only a call has an index") };
    let operator = if *function == Function::Sum { Operator::Add } else { Operator::Multiply };
    match parts[1].node() {
        Node::Name(name) => Ok((&parts[0], operator, name)),
        _ => Err(Error::syntax(
            format!("the index must be a name, as in {function}(1/k, k, 1, 10)"),
            parts[1].span().start,
        )),
    }
}

/// The ends of a `sum` or `product`, from their values.
pub fn whole_ends(ends: [Option<Number>; 2]) -> Result<Option<[i64; 2]>> {
    let whole = |end: Option<Number>| {
        let exact = end.filter(Num::is_exact)?.to_rat(&Limits::new()).ok();
        exact.filter(Rat::is_integer)?.numer().to_i64()
    };
    match ends.map(whole) {
        [Some(first), Some(last)] => Ok(Some([first, last])),
        _ => Err(Error::undefined("an index must run between whole numbers below 2^63")),
    }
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
