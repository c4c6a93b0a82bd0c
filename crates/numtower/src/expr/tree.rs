//! The syntax tree.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::ops::Range;

use super::{Function, Literal, Name, Relation};

/// A parsed expression, with the bytes of the text that it came from.
///
/// Nothing here recurses, so a tree of any depth can be cloned, shown and dropped.
///
/// ```
/// use numtower::expr::{Expr, Node};
///
/// let text = "2(x + 1)^3";
/// let expr: Expr = text.parse()?;
/// let power = expr.descendants().find(|part| matches!(part.node(), Node::Power(..))).unwrap();
/// assert_eq!(&text[power.span()], "(x + 1)^3");
/// # Ok::<(), numtower::Error>(())
/// ```
pub struct Expr {
    node: Node,
    span: Range<usize>,
}

/// The outermost construct of an [`Expr`].
///
/// Sums and products are flat lists, so the tree is only as deep as the text is nested.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Node {
    /// An unsigned number.
    Literal(Box<Literal>),
    /// A variable or a constant: `x`, `a_1`, `i`, `pi`. `T_3(x)` is a name times a group.
    Name(Name),
    /// `-a`.
    Negation(Box<Expr>),
    /// Two or more terms, taken from the left. The first has [`Sign::Plus`].
    Sum(Vec<(Sign, Expr)>),
    /// Two or more factors, taken from the left. The first has [`Join::Times`].
    Product(Vec<(Join, Expr)>),
    /// A base and its exponent.
    Power(Box<Expr>, Box<Expr>),
    /// A function with as many arguments as it takes. `n!` and `√x` are calls too. So is the
    /// superscript of `P_n^(a,b)`: one of `jacobi`, with those two arguments alone.
    Call(Function, Vec<Expr>),
    /// An expression in brackets.
    Group(Bracket, Box<Expr>),
    /// A polynomial and its center, as in `3u^2 + 1 ; 2`.
    Centered(Box<Expr>, Box<Expr>),
    /// An equation or a comparison. Only a whole text is one.
    Relation(Relation, Box<Expr>, Box<Expr>),
}

/// How a term joins a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// It is added.
    Plus,
    /// It is subtracted.
    Minus,
}

/// How a factor joins a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Join {
    /// It multiplies, with or without a `*`.
    Times,
    /// It divides.
    Over,
}

/// The brackets around a group. LaTeX's braces leave no trace in the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bracket {
    /// `(` and `)`.
    Round,
    /// `[` and `]`.
    Square,
}

impl Expr {
    pub(super) fn new(node: Node, span: Range<usize>) -> Self {
        Self { node, span }
    }

    pub(super) fn spanning(mut self, span: Range<usize>) -> Self {
        self.span = span;
        self
    }

    /// The outermost construct.
    pub fn node(&self) -> &Node {
        &self.node
    }

    /// The bytes of the text that this came from.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The left side minus the right, if this has two sides, and otherwise this expression.
    #[must_use]
    pub fn into_difference(mut self) -> Self {
        self.node = match std::mem::replace(&mut self.node, Node::Sum(Vec::new())) {
            Node::Relation(_, left, right) => {
                Node::Sum(vec![(Sign::Plus, *left), (Sign::Minus, *right)])
            }
            node => node,
        };
        self
    }

    /// The direct part with this index, counting from the left.
    pub fn child(&self, index: usize) -> Option<&Self> {
        match &self.node {
            Node::Literal(_) | Node::Name(_) => None,
            Node::Negation(inner) | Node::Group(_, inner) => (index == 0).then_some(inner),
            Node::Sum(terms) => terms.get(index).map(|(_, term)| term),
            Node::Product(factors) => factors.get(index).map(|(_, factor)| factor),
            Node::Power(a, b) | Node::Centered(a, b) | Node::Relation(_, a, b) => {
                [&**a, &**b].get(index).copied()
            }
            Node::Call(_, arguments) => arguments.get(index),
        }
    }

    /// This expression and all inside it, each before its parts, without recursion.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            let known = pending.len();
            pending.extend((0..).map_while(|index| next.child(index)));
            pending[known..].reverse();
            Some(next)
        })
    }

    /// Every use of a name, from the left, with its place. The index of a `sum` or a `product` is
    /// left out within that call's term.
    pub fn names(&self) -> impl Iterator<Item = (&Name, Range<usize>)> {
        // Each index in force, with the byte at which its scope ends.
        let mut indices: Vec<(&Name, usize)> = Vec::new();
        self.descendants().filter_map(move |expr| {
            while indices.pop_if(|(_, end)| *end <= expr.span.start).is_some() {}
            match &expr.node {
                Node::Call(Function::Sum | Function::Product, parts) => {
                    if let Node::Name(index) = &parts[1].node {
                        indices.push((index, parts[1].span.end));
                    }
                    None
                }
                Node::Name(name) if indices.iter().all(|(index, _)| *index != name) => {
                    Some((name, expr.span()))
                }
                _ => None,
            }
        })
    }

    /// Every literal, from the left.
    pub fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.descendants().filter_map(|expr| match &expr.node {
            Node::Literal(literal) => Some(&**literal),
            _ => None,
        })
    }
}

impl Clone for Expr {
    /// Backwards through the descendants, each finds the copies of its parts on top, in order.
    fn clone(&self) -> Self {
        let mut copies: Vec<Self> = Vec::new();
        for expr in self.descendants().collect::<Vec<_>>().into_iter().rev() {
            let mut part = || copies.pop().expect("each part was copied");
            let node = match &expr.node {
                leaf @ (Node::Literal(_) | Node::Name(_)) => leaf.clone(),
                Node::Negation(_) => Node::Negation(part().into()),
                Node::Sum(terms) => Node::Sum(terms.iter().map(|term| (term.0, part())).collect()),
                Node::Product(factors) => {
                    Node::Product(factors.iter().map(|factor| (factor.0, part())).collect())
                }
                Node::Power(..) => Node::Power(part().into(), part().into()),
                Node::Call(function, arguments) => {
                    Node::Call(*function, arguments.iter().map(|_| part()).collect())
                }
                Node::Group(bracket, _) => Node::Group(*bracket, part().into()),
                Node::Relation(relation, ..) => {
                    Node::Relation(*relation, part().into(), part().into())
                }
                Node::Centered(..) => Node::Centered(part().into(), part().into()),
            };
            copies.push(Self::new(node, expr.span()));
        }
        copies.pop().expect("the whole was copied")
    }
}

impl Drop for Expr {
    fn drop(&mut self) {
        let mut pending = Vec::new();
        let detach = |expr: &mut Self, pending: &mut Vec<Self>| match std::mem::replace(
            &mut expr.node,
            Node::Sum(Vec::new()),
        ) {
            Node::Literal(_) | Node::Name(_) => {}
            Node::Negation(inner) | Node::Group(_, inner) => pending.push(*inner),
            Node::Sum(terms) => pending.extend(terms.into_iter().map(|term| term.1)),
            Node::Product(factors) => pending.extend(factors.into_iter().map(|factor| factor.1)),
            Node::Power(a, b) | Node::Centered(a, b) | Node::Relation(_, a, b) => {
                pending.extend([*a, *b])
            }
            Node::Call(_, arguments) => pending.extend(arguments),
        };
        detach(self, &mut pending);
        while let Some(mut part) = pending.pop() {
            detach(&mut part, &mut pending);
        }
    }
}

/// The descendants in one list, each with its span.
impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let label = |expr: &Self| match &expr.node {
            Node::Literal(literal) => format!("{literal:?}"),
            Node::Name(name) => format!("Name({name})"),
            Node::Negation(_) => "Negation".to_owned(),
            Node::Sum(terms) => format!("Sum{:?}", Vec::from_iter(terms.iter().map(|t| t.0))),
            Node::Product(factors) => {
                format!("Product{:?}", Vec::from_iter(factors.iter().map(|factor| factor.0)))
            }
            Node::Power(..) => "Power".to_owned(),
            Node::Call(function, _) => format!("Call({function})"),
            Node::Group(bracket, _) => format!("Group({bracket:?})"),
            Node::Relation(relation, ..) => format!("Relation({relation:?})"),
            Node::Centered(..) => "Centered".to_owned(),
        };
        let mut list = f.debug_list();
        for expr in self.descendants() {
            list.entry(&format_args!("{} at {:?}", label(expr), expr.span));
        }
        list.finish()
    }
}
