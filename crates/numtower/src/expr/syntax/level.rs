//! The unfinished expression inside one pair of brackets.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::expr::{Expr, Function, Join, Node, Sign};

/// What waits for the operand to its right.
pub enum Prefix {
    /// A minus sign, at this byte.
    Minus(usize),
    /// A radical sign, at this byte.
    Radical(usize),
    /// A base, followed by `^`.
    Base(Expr),
}

/// What a pair of brackets is for.
pub enum Purpose {
    Group,
    Call(Function),
    /// The `(a,b)` of `P_n^(a,b)`, once its comma is seen.
    Parameters,
    Numerator,
    Denominator(Expr),
}

pub struct Level {
    pub purpose: Purpose,
    /// `None` for the whole text.
    pub closer: Option<char>,
    pub start: usize,
    /// The arguments so far, or the polynomial before a `;`.
    pub finished: Vec<Expr>,
    pub prefixes: Vec<Prefix>,
    /// How the factor being read joins its term, and how that term joins the sum.
    pub join: Join,
    pub sign: Sign,
    /// What stands before `mod`.
    pub dividend: Option<Expr>,
    /// The minus sign before the first term.
    negated_at: Option<usize>,
    factors: Vec<(Join, Expr)>,
    terms: Vec<(Sign, Expr)>,
}

fn negation(start: usize, operand: Expr) -> Expr {
    let span = start..operand.span().end;
    Expr::new(Node::Negation(Box::new(operand)), span)
}

/// The only item, or a node of them all.
fn gather<Tag>(mut items: Vec<(Tag, Expr)>, node: fn(Vec<(Tag, Expr)>) -> Node) -> Expr {
    if items.len() == 1 {
        return items.remove(0).1;
    }
    items.shrink_to_fit();
    let span = items[0].1.span().start..items[items.len() - 1].1.span().end;
    Expr::new(node(items), span)
}

impl Level {
    pub fn new(purpose: Purpose, closer: Option<char>, start: usize) -> Self {
        Self {
            purpose,
            closer,
            start,
            finished: Vec::new(),
            prefixes: Vec::new(),
            join: Join::Times,
            sign: Sign::Plus,
            dividend: None,
            negated_at: None,
            factors: Vec::new(),
            terms: Vec::new(),
        }
    }

    /// Takes a minus sign that has no left operand. One that starts the sum covers its whole term.
    pub fn negate(&mut self, position: usize) {
        let is_first = self.terms.is_empty() && self.factors.is_empty() && self.prefixes.is_empty();
        if is_first && self.negated_at.is_none() {
            self.negated_at = Some(position);
        } else {
            self.prefixes.push(Prefix::Minus(position));
        }
    }

    pub fn end_factor(&mut self, operand: Expr) {
        let factor = self.prefixes.drain(..).rev().fold(operand, |operand, prefix| {
            let end = operand.span().end;
            match prefix {
                Prefix::Minus(start) => negation(start, operand),
                Prefix::Radical(start) => {
                    Expr::new(Node::Call(Function::Sqrt, vec![operand]), start..end)
                }
                Prefix::Base(base) => {
                    let span = base.span().start..end;
                    Expr::new(Node::Power(Box::new(base), Box::new(operand)), span)
                }
            }
        });
        self.factors.push((std::mem::replace(&mut self.join, Join::Times), factor));
    }

    pub fn end_term(&mut self, operand: Expr) {
        self.end_factor(operand);
        let mut term = gather(std::mem::take(&mut self.factors), Node::Product);
        if let Some(start) = self.negated_at.take() {
            term = negation(start, term);
        }
        self.terms.push((std::mem::replace(&mut self.sign, Sign::Plus), term));
    }

    pub fn end_sum(&mut self, operand: Expr) {
        self.end_term(operand);
        let mut sum = gather(std::mem::take(&mut self.terms), Node::Sum);
        if let Some(dividend) = self.dividend.take() {
            let span = dividend.span().start..sum.span().end;
            sum = Expr::new(Node::Call(Function::Mod, vec![dividend, sum]), span);
        }
        self.finished.push(sum);
    }

    /// Takes the term before `mod`, unless that is the end of a sum.
    pub fn end_dividend(&mut self, operand: Expr) -> bool {
        let is_alone = self.terms.is_empty();
        self.end_sum(operand);
        self.dividend = self.finished.pop();
        is_alone
    }
}
