//! Tokens into a tree.
//!
//! ```text
//! text    = whole | sum ("=" | "<" | …) sum
//! whole   = sum [";" sum]
//! sum     = term {("+" | "-") term} | term "mod" factor
//! term    = factor {["*" | "/"] factor}
//! factor  = ("-" | "+" | "√") factor | postfix ["^" factor]
//! postfix = atom {"!" | superscript}
//! atom    = number | name | function "(" sum {"," sum} ")" | "(" whole ")" | "[" whole "]"
//!         | "{" sum "}" | "\frac{" sum "}{" sum "}"
//! ```
//!
//! Open brackets live in a vector, not on the call stack, so nesting cannot overflow that.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::ops::Range;

use super::Parser;
use super::level::{Level, Prefix, Purpose};
use super::lexer::{Lexer, Token, stray_comma};
use crate::expr::{Bracket, Expr, Function, Join, Node, Relation, Sign};
use crate::{Error, Limits, Result};

/// About what the tree takes for each sign, letter or run of digits in the text.
const BYTES_PER_MARK: f64 = 80.0;

/// Refuses a text whose tree would be too large, from one quick pass.
fn check_size(text: &str, limits: &Limits) -> Result<()> {
    if text.len() as f64 * BYTES_PER_MARK <= limits.memory() as f64 {
        return Ok(());
    }
    let in_number = |byte: u8| byte.is_ascii_digit() || byte == b'.';
    let starts_mark = |pair: &&[u8]| match pair[1] {
        ..=b' ' | 0x80..0xc0 => false,
        byte => !(in_number(byte) && in_number(pair[0])),
    };
    let marks = text.as_bytes().windows(2).filter(starts_mark).count();
    limits.check_memory(marks as f64 * BYTES_PER_MARK).map_err(|error| {
        Error::limit(format!("the expression is too long: {}", error.message())).at(0)
    })
}

pub fn parse(text: &str, parser: &Parser) -> Result<Expr> {
    check_size(text, &parser.limits)?;
    let mut state = State {
        text,
        parser,
        lexer: Lexer::new(text, parser),
        level: Level::new(Purpose::Group, None, 0),
        outer: Vec::new(),
        outer_depth: 0,
        relation: None,
    };
    let mut operand = None;
    loop {
        let (token, span) = state.lexer.next()?;
        operand = match (operand, token) {
            (Some(last), Token::End) => return state.finish(last),
            (Some(operand), token) => state.after_operand(operand, token, span)?,
            (None, token) => state.before_operand(token, span)?,
        };
    }
}

struct State<'a> {
    text: &'a str,
    parser: &'a Parser,
    lexer: Lexer<'a>,
    level: Level,
    outer: Vec<Level>,
    /// The brackets and prefixes that wait in `outer`.
    outer_depth: usize,
    /// The sign of an equation or a comparison, whose left side is the first finished sum.
    relation: Option<Relation>,
}

/// Each step gives the operand that it completed, if it did.
impl State<'_> {
    fn before_operand(&mut self, token: Token, span: Range<usize>) -> Result<Option<Expr>> {
        let start = span.start;
        match token {
            Token::Number(literal) => return Ok(Some(Expr::new(Node::Literal(literal), span))),
            Token::Name(name) => return Ok(Some(Expr::new(Node::Name(name), span))),
            Token::Plus => {}
            Token::Minus => self.level.negate(start),
            Token::Radical => self.level.prefixes.push(Prefix::Radical(start)),
            Token::Open(closer) => self.open(Level::new(Purpose::Group, Some(closer), start)),
            Token::Function(function) => self.open_call(function, start)?,
            Token::Fraction => return self.fraction_part(None, start),
            Token::End if self.text.trim().is_empty() => {
                return Err(Error::syntax("the expression is empty", 0));
            }
            Token::End => {
                let end = self.text.trim_end().len();
                return Err(Error::syntax(
                    "the text ends where a number or a name is expected",
                    end,
                ));
            }
            _ => {
                let found = &self.text[span];
                let message = format!("expected a number or a name, found `{found:.40}`");
                return Err(Error::syntax(message, start));
            }
        }
        self.check_depth(start).map(|()| None)
    }

    fn after_operand(
        &mut self,
        operand: Expr,
        token: Token,
        span: Range<usize>,
    ) -> Result<Option<Expr>> {
        let (start, whole) = (span.start, operand.span().start..span.end);
        let is_postfixed = self.text[..operand.span().end].ends_with('!');
        let in_call = matches!(self.level.purpose, Purpose::Call(_));
        let ends_modulus = matches!(
            token,
            Token::Bang
                | Token::Superscript(..)
                | Token::Caret
                | Token::Comma
                | Token::Close(_)
                | Token::Relation(_)
        );
        let open_mod = || {
            Error::syntax("what `mod` applies to is meant in two ways here; use brackets", start)
        };
        match token {
            _ if self.level.dividend.is_some() && !ends_modulus => return Err(open_mod()),
            Token::Mod => {
                if !self.level.end_dividend(operand) {
                    return Err(open_mod());
                }
            }
            Token::Relation(relation)
                if self.outer.is_empty() && self.level.finished.is_empty() =>
            {
                self.level.end_sum(operand);
                self.relation = Some(relation);
            }
            Token::Relation(_) => {
                let message = format!(
                    "unexpected `{}`; a text has two sides at most, outside all brackets",
                    &self.text[span]
                );
                return Err(Error::syntax(message, start));
            }
            Token::Ratio if self.level.join == Join::Over => {
                return Err(Error::syntax(
                    "`//` after a division is meant in two ways; use brackets",
                    start,
                ));
            }
            Token::Bang if is_postfixed => {
                let message =
                    "`!!` is meant in two ways; write (n!)! for the factorial of a factorial";
                return Err(Error::syntax(message, start));
            }
            Token::Bang | Token::Superscript(..) if matches!(operand.node(), Node::Power(..)) => {
                return Err(Error::syntax("put brackets around the power before this", start));
            }
            Token::Bang => {
                return Ok(Some(Expr::new(Node::Call(Function::Factorial, vec![operand]), whole)));
            }
            Token::Superscript(negative, digits) => {
                let mut exponent = Box::new(Expr::new(Node::Literal(digits), span.clone()));
                if negative {
                    exponent = Box::new(Expr::new(Node::Negation(exponent), span));
                }
                return Ok(Some(Expr::new(Node::Power(Box::new(operand), exponent), whole)));
            }
            Token::Caret => self.level.prefixes.push(Prefix::Base(operand)),
            Token::Times => self.level.end_factor(operand),
            Token::Over | Token::Ratio => {
                self.level.end_factor(operand);
                self.level.join = Join::Over;
            }
            Token::Plus => self.level.end_term(operand),
            Token::Minus => {
                self.level.end_term(operand);
                self.level.sign = Sign::Minus;
            }
            Token::Comma if in_call => self.level.end_sum(operand),
            Token::Comma if self.is_jacobi_superscript() => {
                self.level.purpose = Purpose::Parameters;
                self.level.end_sum(operand);
            }
            Token::Comma => return Err(stray_comma(self.text, start)),
            Token::Semicolon if !in_call && self.level.finished.is_empty() => {
                self.level.end_sum(operand);
            }
            Token::Semicolon => return Err(Error::syntax("unexpected `;`", start)),
            Token::Close(closer) => return self.close(operand, closer, span),
            Token::Number(_) => {
                let message = format!("an operator is missing before `{:.40}`", &self.text[span]);
                return Err(Error::syntax(message, start));
            }
            factor => {
                self.level.end_factor(operand);
                return self.before_operand(factor, span);
            }
        }
        self.check_depth(start).map(|()| None)
    }

    /// Whether the first sum in the round brackets of `P_n^(` or `P_n^{(` is being read.
    fn is_jacobi_superscript(&self) -> bool {
        let is_braces = |level: &&Level| level.closer == Some('}') && level.prefixes.is_empty();
        let holder = self.outer.iter().rev().take(2).find(|level| !is_braces(level));
        let Some(Prefix::Base(base)) = holder.and_then(|level| level.prefixes.last()) else {
            return false;
        };
        matches!(base.node(), Node::Name(name) if name.stem() == "P" && name.subscript().is_some())
            && self.level.closer == Some(')')
            && self.level.finished.is_empty()
    }

    fn check_depth(&self, position: usize) -> Result<()> {
        let depth = self.outer_depth + self.level.prefixes.len();
        self.parser.limits.check_nesting(depth).map_err(|error| error.at(position))
    }

    fn open(&mut self, level: Level) {
        self.outer_depth += 1 + self.level.prefixes.len();
        self.outer.push(std::mem::replace(&mut self.level, level));
    }

    fn open_call(&mut self, function: Function, start: usize) -> Result<()> {
        let (token, span) = self.lexer.next()?;
        let Token::Open(closer) = token else {
            return Err(Error::syntax(
                format!("`{function}` needs its argument in brackets"),
                span.start,
            ));
        };
        self.open(Level::new(Purpose::Call(function), Some(closer), start));
        Ok(())
    }

    /// Starts the numerator of a `\frac` or, given that, its denominator.
    fn fraction_part(&mut self, numerator: Option<Expr>, start: usize) -> Result<Option<Expr>> {
        let (token, span) = self.lexer.next_argument()?;
        let (end, node) = match token {
            Token::Number(literal) => (span.end, Node::Literal(literal)),
            Token::Name(name) => (span.end, Node::Name(name)),
            Token::Open(closer) => {
                self.open(Level::new(
                    numerator.map_or(Purpose::Numerator, Purpose::Denominator),
                    Some(closer),
                    start,
                ));
                return self.check_depth(start).map(|()| None);
            }
            _ => {
                let message = "`\\frac` needs two parts in braces, as in \\frac{1}{2}";
                return Err(Error::syntax(message, span.start));
            }
        };
        match (numerator, Expr::new(node, span)) {
            (None, numerator) => self.fraction_part(Some(numerator), start),
            (Some(numerator), denominator) => {
                Ok(Some(Expr::new(quotient(numerator, denominator), start..end)))
            }
        }
    }

    fn close(&mut self, operand: Expr, closer: char, span: Range<usize>) -> Result<Option<Expr>> {
        let outer = match (self.level.closer, self.outer.pop()) {
            (Some(expected), Some(outer)) if expected == closer => outer,
            (Some(expected), _) => {
                return Err(Error::syntax(
                    format!("expected `{expected}`, found `{closer}`"),
                    span.start,
                ));
            }
            (None, _) => {
                return Err(Error::syntax(format!("`{closer}` closes nothing"), span.start));
            }
        };
        self.outer_depth -= 1 + outer.prefixes.len();
        self.level.end_sum(operand);
        let Level { purpose, start, finished, .. } = std::mem::replace(&mut self.level, outer);
        let node = match purpose {
            Purpose::Call(function) => match function.arity_fault(finished.len()) {
                Some(fault) => return Err(Error::syntax(fault, start)),
                None => Node::Call(function, finished),
            },
            Purpose::Parameters => Node::Call(Function::Jacobi, finished),
            Purpose::Numerator => {
                return self.fraction_part(Some(whole(finished)), start);
            }
            Purpose::Denominator(numerator) => quotient(numerator, whole(finished)),
            Purpose::Group => match closer {
                ')' => Node::Group(Bracket::Round, Box::new(whole(finished))),
                ']' => Node::Group(Bracket::Square, Box::new(whole(finished))),
                _ => return Ok(Some(whole(finished).spanning(start..span.end))),
            },
        };
        Ok(Some(Expr::new(node, start..span.end)))
    }

    fn finish(mut self, operand: Expr) -> Result<Expr> {
        if let Some(closer) = self.level.closer {
            return Err(Error::syntax(format!("a `{closer}` is missing"), operand.span().end));
        }
        self.level.end_sum(operand);
        let Some(relation) = self.relation else { return Ok(whole(self.level.finished)) };
        let [left, right] =
            <[Expr; 2]>::try_from(self.level.finished).expect("a relation has two sides");
        let span = left.span().start..right.span().end;
        Ok(Expr::new(Node::Relation(relation, Box::new(left), Box::new(right)), span))
    }
}

fn quotient(numerator: Expr, denominator: Expr) -> Node {
    Node::Product(vec![(Join::Times, numerator), (Join::Over, denominator)])
}

/// A sum, or a sum and its center.
fn whole(parts: Vec<Expr>) -> Expr {
    let centered = |body: Expr, center: Expr| {
        let span = body.span().start..center.span().end;
        Expr::new(Node::Centered(Box::new(body), Box::new(center)), span)
    };
    parts.into_iter().reduce(centered).expect("a level ends with a sum")
}
