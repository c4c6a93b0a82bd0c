//! Telling numbers, polynomials and other formulas apart.

use std::collections::HashSet;
use std::ops::Range;

use numtower::expr::{Expr, Function, Join, Name, Node};

pub const CONSTANTS: [&str; 4] = ["i", "pi", "e", "inf"];

/// What an expression is, which decides the command that computes it.
#[derive(PartialEq)]
pub enum Sort {
    Number,
    Polynomial,
    Formula,
}

/// The names that are neither constants nor elements of a basis.
pub fn variables(expr: &Expr) -> impl Iterator<Item = (&Name, Range<usize>)> {
    // `C_2` is an element only with a superscript in brackets.
    let with_parameter = expr.descendants().filter_map(|part| match part.node() {
        Node::Power(base, above) if matches!(above.node(), Node::Group(..)) => Some(base.span()),
        _ => None,
    });
    let with_parameter: HashSet<_> = with_parameter.collect();
    expr.names().filter(move |(name, span)| {
        let is_symbol = match name.stem() {
            "C" => with_parameter.contains(span),
            stem => ["T", "U", "P", "H", "He", "L"].contains(&stem),
        };
        !(CONSTANTS.iter().any(|constant| name.is(constant))
            || name.subscript().is_some() && is_symbol)
    })
}

pub fn sort(expr: &Expr) -> Sort {
    let varies = |part: &Expr| variables(part).next().is_some();
    let is_beyond_polynomials = |part: &Expr| match part.node() {
        Node::Call(Function::Gcd | Function::Lcm | Function::Quo | Function::Rem, _) => false,
        Node::Call(..) => !is_of_polynomials(part) && varies(part),
        Node::Power(base, exponent) => {
            let is_whole =
                |part: &Expr| !matches!(part.node(), Node::Negation(_) | Node::Product(_));
            varies(exponent) || !exponent.descendants().all(is_whole) && varies(base)
        }
        Node::Product(factors) => {
            factors.iter().any(|(join, factor)| *join == Join::Over && varies(factor))
        }
        _ => false,
    };
    match expr.names().all(|(name, _)| CONSTANTS.iter().any(|constant| name.is(constant))) {
        true if !expr.descendants().any(is_of_polynomials) => Sort::Number,
        _ if expr.descendants().any(is_beyond_polynomials) => Sort::Formula,
        _ => Sort::Polynomial,
    }
}

/// Whether this calls a function that only the reader of polynomials knows.
fn is_of_polynomials(expr: &Expr) -> bool {
    use Function::{Discriminant, Gegenbauer, Jacobi, Resultant};
    matches!(expr.node(), Node::Call(Resultant | Discriminant | Jacobi | Gegenbauer, _))
}
