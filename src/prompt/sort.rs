//! Telling numbers, polynomials and other formulas apart.

use std::ops::Range;

use numtower::expr::{Expr, Join, Name, Node};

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
    let is_element = |name: &Name| {
        name.subscript().is_some() && ["T", "U", "P", "H", "L"].contains(&name.stem())
    };
    expr.names().filter(move |(name, _)| {
        !CONSTANTS.iter().any(|constant| name.is(constant)) && !is_element(name)
    })
}

pub fn sort(expr: &Expr) -> Sort {
    let varies = |part: &Expr| variables(part).next().is_some();
    let is_beyond_polynomials = |part: &Expr| match part.node() {
        Node::Call(..) => varies(part),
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
        true => Sort::Number,
        false if expr.descendants().any(is_beyond_polynomials) => Sort::Formula,
        false => Sort::Polynomial,
    }
}
