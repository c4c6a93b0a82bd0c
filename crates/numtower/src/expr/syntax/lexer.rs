//! Text into tokens.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cell::OnceCell;
use std::ops::Range;

use super::cursor::{Cursor, MINUSES};
use super::habits::{Habits, without_math_mode};
use super::word::{Word, is_letter};
use super::{Parser, latex, number};
use crate::expr::literal::Form;
use crate::expr::{Function, Literal, Name, Relation};
use crate::{Error, Result};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub enum Token {
    Number(Box<Literal>),
    Name(Name),
    Function(Function),
    Plus,
    Minus,
    Times,
    Over,
    /// Julia's `//`.
    Ratio,
    /// `mod` between its operands.
    Mod,
    Relation(Relation),
    Caret,
    Bang,
    Comma,
    Semicolon,
    /// `√` or `\sqrt`.
    Radical,
    /// `\frac`.
    Fraction,
    /// `²` or `⁻¹`: whether it is negative, and its digits.
    Superscript(bool, Box<Literal>),
    /// An opening bracket, by the character that closes it.
    Open(char),
    Close(char),
    End,
}

pub struct Lexer<'a> {
    cursor: Cursor<'a>,
    parser: &'a Parser,
    word: Word,
    habits: OnceCell<Habits>,
    /// Where the exponent ends that follows the next `)`, if the number before has taken it.
    shared_end: Option<usize>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, parser: &'a Parser) -> Self {
        let body = without_math_mode(text);
        let position = body.as_ptr().addr() - text.as_ptr().addr();
        let cursor = Cursor { text: &text[..position + body.len()], position };
        Self { cursor, parser, word: Word::default(), habits: OnceCell::new(), shared_end: None }
    }

    /// The next token, where LaTeX takes one digit or letter for a whole argument, as in `\frac12`.
    pub fn next_argument(&mut self) -> Result<(Token, Range<usize>)> {
        self.cursor.spaces();
        let (text, start) = (self.cursor.text, self.cursor.position);
        if self.cursor.peek().is_some_and(|next| next.is_ascii_alphanumeric()) {
            let cursor = Cursor { text: &text[..=start], position: start };
            self.cursor.position += 1;
            return Self { cursor, ..Self::new("", self.parser) }.next();
        }
        self.next()
    }

    pub fn next(&mut self) -> Result<(Token, Range<usize>)> {
        loop {
            let invisible = |c| matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}'..='\u{2062}');
            self.cursor.take_while(|c| c.is_whitespace() || invisible(c));
            let start = self.cursor.position;
            if let Some(token) = self.token()? {
                return Ok((token, start..self.cursor.position));
            }
        }
    }

    fn token(&mut self) -> Result<Option<Token>> {
        let cursor = &mut self.cursor;
        let start = cursor.position;
        let Some(first) = cursor.peek() else { return Ok(Some(Token::End)) };
        let text = cursor.text;
        let habits = || *self.habits.get_or_init(|| Habits::of(text));
        if cursor.at_number() {
            let literal =
                number::literal(cursor, &self.parser.limits, Some((self.parser, &habits)))?;
            refuse_ambiguous(&literal, *cursor, start)?;
            let has_radius = || {
                ["±", "+/", "\\pm"].iter().any(|sign| text[start..cursor.position].contains(sign))
            };
            self.shared_end = number::shared_exponent(*cursor, start)
                .filter(|_| has_radius())
                .map(|(_, end)| end);
            return Ok(Some(Token::Number(Box::new(literal))));
        }
        if let Some(fraction) = number::vulgar_fraction(cursor) {
            return Ok(Some(Token::Number(Box::new(Literal(Form::Fraction(fraction, 0))))));
        }
        if is_letter(first) || first == '∞' {
            return self.word.next(cursor, &self.parser.names, &habits).map(Some);
        }
        if let Some((negative, digits)) = cursor.attempt(superscript) {
            let value = number::integer(&digits, &self.parser.limits);
            let literal = Literal(Form::Whole(value.map_err(|error| error.at(start))?, 0));
            return Ok(Some(Token::Superscript(negative, Box::new(literal))));
        }
        // `3!=6` is left to be refused, and `3!==6` has a factorial.
        let is_factorial =
            first == '!' && (!text[..start].ends_with(' ') || cursor.rest().starts_with("!=="));
        if "=!<>~≠≤≥".contains(first)
            && !is_factorial
            && let Some((_, relation)) =
                Relation::SPELLINGS.into_iter().find(|(sign, _)| cursor.eat(sign))
        {
            return Ok(Some(Token::Relation(relation)));
        }
        // MATLAB's operators on each element.
        if first == '.' && cursor.rest()[1..].starts_with(['^', '*', '/']) {
            cursor.position += 1;
            return Ok(None);
        }
        cursor.position += first.len_utf8();
        let refuse = |message: &str| Err(Error::syntax(message, start));
        Ok(Some(match first {
            '\\' => return latex::command(cursor, self.parser),
            '+' if !cursor.rest().starts_with("/-") => Token::Plus,
            _ if MINUSES.contains(&first) => Token::Minus,
            '*' if cursor.eat("*") => Token::Caret,
            '*' | '×' | '·' | '⋅' | '∙' | '∗' => Token::Times,
            '/' if cursor.eat("/") => Token::Ratio,
            '/' | '÷' | '⁄' | '∕' => Token::Over,
            '^' => Token::Caret,
            '!' if cursor.rest().starts_with('=') && !cursor.rest().starts_with("==") => {
                return refuse(
                    "`!=` is meant in two ways; put a space before it, or after the `!` of a factorial",
                );
            }
            '!' => Token::Bang,
            ',' => Token::Comma,
            ';' => Token::Semicolon,
            '√' => Token::Radical,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            ')' | ']' | '}' => {
                cursor.position = self.shared_end.take().unwrap_or(cursor.position);
                Token::Close(first)
            }
            '±' | '+' => {
                return refuse("`±` goes between a decimal and its radius, as in 9.81±0.02");
            }
            '|' => return refuse("unexpected `|`; write a magnitude as abs(x)"),
            '%' => {
                return refuse(
                    "unexpected `%`; write a mod b or rem(a, b) for a remainder, or divide by 100",
                );
            }
            _ => return refuse(&format!("unexpected character `{}`", first.escape_debug())),
        }))
    }
}

/// Whether it is negative, and its digits.
fn superscript(cursor: &mut Cursor<'_>) -> Option<(bool, String)> {
    let negative = !cursor.eat("⁺") && cursor.eat("⁻");
    let raised = cursor.take_while(|c| SUPERSCRIPTS.contains(&c));
    let value = |c| SUPERSCRIPTS.iter().position(|&digit| digit == c).map(|n| b'0' + n as u8);
    (!raised.is_empty())
        .then(|| (negative, raised.chars().filter_map(value).map(char::from).collect()))
}

/// Refuses what follows a number if people mean the two together in more than one way.
fn refuse_ambiguous(literal: &Literal, mut after: Cursor<'_>, start: usize) -> Result<()> {
    let typed = &after.text[start..after.position];
    let position = after.position;
    let message = if literal.is_plain_decimal()
        && let Some(digits) = after.enclosed("(", ")")
    {
        format!(
            "`{typed:.40}({digits:.40})` is meant in several ways; write {typed:.40}_{digits:.40} to \
             repeat the digits, {typed:.40}*{digits:.40} to multiply, or ± for an uncertainty"
        )
    } else if literal.is_plain_decimal()
        && let Some(digits) = after.attempt(|c| c.spaces().then(|| c.some_digits())?)
    {
        format!(
            "`{typed:.40} {digits:.40}` is meant in two ways; write {typed:.40}_{digits:.40} to repeat \
             the digits, or put an operator between the numbers"
        )
    } else if literal.is_whole() && after.peek() == Some('_') {
        let grouped = after.take_while(|c| c == '_' || c.is_ascii_digit()).replace('_', "");
        format!(
            "digits are not grouped with `_`, which marks a mixed number (1_3/4) or a period \
             (0._3); write {typed:.40}{grouped:.40}"
        )
    } else if after.rest().starts_with("..") {
        "`...` leaves digits out; mark a whole period with `_`, as in 0.1_6".to_owned()
    } else if after.eat(".") && !after.rest().starts_with(['^', '*', '/']) {
        "a number has one point at most, before any exponent".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::syntax(message, position))
}

/// The error for a comma that separates no arguments.
pub fn stray_comma(text: &str, position: usize) -> Error {
    let before = &text[..position];
    let left = &before[before.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
    let right = Cursor { text, position: position + 1 }.digits();
    let message = if left.is_empty() || right.is_empty() {
        "unexpected `,`".to_owned()
    } else {
        format!(
            "`{left:.40},{right:.40}` is meant in two ways; write {left:.40}.{right:.40} for a decimal, \
             or {left:.40}{right:.40} with no separator"
        )
    };
    Error::syntax(message, position)
}
