//! An expression as a list of operations on a stack, so that evaluating it needs no recursion.

use std::slice;

use numtower::Operator;
use numtower::expr::{Expr, Function, Join, Literal, Name, Node, Sign};

use super::Reader;
use super::element::SYMBOLS;
use super::functions::names_variable;

/// This many factors are always multiplied from left to right.
const RUN: usize = 32;

/// What is still to be done. The `usize` is the place in the text to blame.
pub(super) enum Task<'e> {
    Evaluate(&'e Expr),
    Run(Operation<'e>, usize),
}

/// An operation, which takes its operands from the stack.
pub(super) enum Operation<'e> {
    Literal(&'e Literal),
    Name(&'e Name),
    Negate,
    Binary(Operator),
    Power,
    Call(Function, usize),
    /// A resultant or a discriminant that names its variable, and so may hold several.
    Eliminate(&'e Expr),
    /// Tells the algebra the text of the sum that it has just finished.
    Identify(&'e Expr),
    /// A basis element or a named polynomial at an argument, with so many parameters under that.
    Apply(&'e Name, usize),
    /// Takes a center, about which variables stand until the matching `Leave`.
    Enter,
    Leave,
}

/// Decides what the names in a text stand for, and in what order its parts are evaluated.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub reader: &'a Reader,
    pub text: &'a str,
    /// The symbol of the basis that is being read into.
    pub symbol: Option<&'a str>,
    /// Whether a long product is taken in halves, which is far quicker for exact dense factors.
    pub balances: bool,
    /// Whether the algebra takes any number of variables.
    pub has_several: bool,
    /// Whether it divides by them.
    pub has_quotients: bool,
}

/// `T_3(x)`, which the grammar sees as two factors. Signs may stand before it, a superscript on the
/// name, and an exponent on the brackets.
pub(super) struct Application<'e> {
    negated: bool,
    name: &'e Name,
    superscript: Option<&'e Expr>,
    argument: &'e Expr,
    exponent: Option<&'e Expr>,
}

impl Planner<'_> {
    /// Whether the name is a variable, unless it is applied to an argument.
    pub fn is_variable(&self, name: &Name) -> bool {
        match self.reader.bound(name) {
            Some(value) => !value.is_constant(),
            None => {
                !["i", "pi", "e", "inf"].iter().any(|constant| name.is(constant))
                    || self.reader.variables.iter().any(|variable| name.is(variable))
            }
        }
    }

    /// The tasks that evaluate `expr`, in order.
    pub fn tasks<'e>(&self, expr: &'e Expr) -> Vec<Task<'e>> {
        let run = |operation| Task::Run(operation, expr.span().start);
        match expr.node() {
            Node::Literal(literal) => vec![run(Operation::Literal(literal))],
            Node::Name(name) => vec![run(Operation::Name(name))],
            Node::Negation(inner) => vec![Task::Evaluate(inner), run(Operation::Negate)],
            Node::Sum(terms) => {
                let mut tasks = vec![Task::Evaluate(&terms[0].1)];
                for (sign, term) in &terms[1..] {
                    let operator =
                        if *sign == Sign::Plus { Operator::Add } else { Operator::Subtract };
                    tasks.extend([
                        Task::Evaluate(term),
                        Task::Run(Operation::Binary(operator), term.span().start),
                    ]);
                }
                tasks.extend(self.has_quotients.then(|| run(Operation::Identify(expr))));
                tasks
            }
            Node::Product(factors) => self.product(factors),
            Node::Power(base, exponent) => {
                [Task::Evaluate(base)].into_iter().chain(raise(exponent)).collect()
            }
            Node::Call(function, arguments)
                if !self.has_several && names_variable(*function, arguments.len()) =>
            {
                vec![run(Operation::Eliminate(expr))]
            }
            Node::Call(function, arguments) => {
                let call = run(Operation::Call(*function, arguments.len()));
                arguments.iter().map(Task::Evaluate).chain([call]).collect()
            }
            Node::Centered(body, center) => {
                let enter = Task::Run(Operation::Enter, center.span().start);
                vec![Task::Evaluate(center), enter, Task::Evaluate(body), run(Operation::Leave)]
            }
            _ => expr.child(0).map(Task::Evaluate).into_iter().collect(),
        }
    }

    fn product<'e>(&self, factors: &'e [(Join, Expr)]) -> Vec<Task<'e>> {
        let (mut tasks, mut rest) = (Vec::new(), factors);
        let (mut multiplied, mut pending, mut position) = (0, 0, 0);
        let merge = |position| Task::Run(Operation::Binary(Operator::Multiply), position);
        while let [(join, factor), after @ ..] = rest {
            position = factor.span().start;
            let starts_run = self.balances && *join == Join::Times && multiplied % RUN == 0;
            let is_first = tasks.is_empty() || starts_run;
            if is_first && multiplied > 0 {
                // Runs merge as the digits of a binary counter carry.
                let carries = (multiplied / RUN).trailing_zeros();
                tasks.extend((0..carries).map(|_| merge(position)));
                pending = pending + 1 - carries;
            }
            multiplied += usize::from(is_first || *join == Join::Times);
            match after.first().and_then(|(_, next)| self.application(factor, next)) {
                Some(application) => {
                    self.apply(&application, position, &mut tasks);
                    rest = &after[1..];
                }
                None => {
                    tasks.push(Task::Evaluate(factor));
                    rest = after;
                }
            }
            if !is_first {
                let operator =
                    if *join == Join::Times { Operator::Multiply } else { Operator::Divide };
                tasks.push(Task::Run(Operation::Binary(operator), position));
            }
        }
        tasks.extend((0..pending).map(|_| merge(position)));
        tasks
    }

    /// Two factors as an application, if only space stands between them.
    pub fn application<'e>(
        &self,
        mut first: &'e Expr,
        second: &'e Expr,
    ) -> Option<Application<'e>> {
        let (between, mut negated) = (first.span().end..second.span().start, false);
        while let Node::Negation(inner) = first.node() {
            (first, negated) = (inner, !negated);
        }
        let ((head, superscript), (brackets, exponent)) = (raised(first), raised(second));
        let (Node::Name(name), Node::Group(_, argument)) = (head.node(), brackets.node()) else {
            return None;
        };
        let applies = match self.reader.bound(name) {
            Some(value) => !value.is_constant(),
            None => {
                // Without its parameter, `C_1(x + 1)` is a product with the variable `C_1`.
                let is_gegenbauer = name.stem() == "C" && superscript.is_some_and(is_group);
                let is_known = SYMBOLS.contains(&name.stem()) || self.symbol == Some(name.stem());
                name.subscript().is_some() && (is_known || is_gegenbauer)
            }
        };
        let adjacent = self.text.get(between).is_some_and(is_blank);
        (applies && adjacent).then_some(Application {
            negated,
            name,
            superscript,
            argument,
            exponent,
        })
    }

    /// The superscript is a parameter in `B_1^3(x)` and `L_2^(3)(x)`, and a power in `T_2^3(x)`.
    fn apply<'e>(&self, application: &Application<'e>, position: usize, tasks: &mut Vec<Task<'e>>) {
        let &Application { negated, name, superscript, argument, exponent } = application;
        let is_plain = matches!(name.stem(), "T" | "U" | "P" | "H" | "He");
        let parameters = match superscript.filter(|_| self.reader.bound(name).is_none()) {
            Some(pair) if !jacobi_parameters(pair).is_empty() => jacobi_parameters(pair),
            Some(one) if name.stem() == "B" || is_group(one) && !is_plain => slice::from_ref(one),
            _ => &[],
        };
        tasks.extend(parameters.iter().chain([argument]).map(Task::Evaluate));
        tasks.push(Task::Run(Operation::Apply(name, parameters.len()), position));
        let power = superscript.filter(|_| parameters.is_empty());
        tasks.extend(power.into_iter().chain(exponent).flat_map(raise));
        tasks.extend(negated.then_some(Task::Run(Operation::Negate, position)));
    }
}

/// Whether there is nothing here but space, plain or in LaTeX.
fn is_blank(gap: &str) -> bool {
    gap.split("\\left").flat_map(str::chars).all(|c| c.is_whitespace() || "\\,;:!~".contains(c))
}

/// The α and β of the superscript `(α,β)`, and none for any other.
fn jacobi_parameters(superscript: &Expr) -> &[Expr] {
    match superscript.node() {
        Node::Call(Function::Jacobi, pair) if pair.len() == 2 => pair,
        _ => &[],
    }
}

fn is_group(expr: &Expr) -> bool {
    matches!(expr.node(), Node::Group(..))
}

fn raise(exponent: &Expr) -> [Task<'_>; 2] {
    [Task::Evaluate(exponent), Task::Run(Operation::Power, exponent.span().start)]
}

/// The base and the exponent, if there is one.
fn raised(expr: &Expr) -> (&Expr, Option<&Expr>) {
    match expr.node() {
        Node::Power(base, exponent) => (base, Some(exponent)),
        _ => (expr, None),
    }
}
