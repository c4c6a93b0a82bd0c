//! Text into tokens.

use std::ops::Range;

use super::cursor::{Cursor, MINUSES};
use super::word::{Word, is_letter};
use super::{Parser, latex, number};
use crate::expr::literal::Form;
use crate::expr::{Function, Literal, Name};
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
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, parser: &'a Parser) -> Self {
        Self { cursor: Cursor::new(text), parser, word: Word::default() }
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
        if cursor.at_number() {
            let literal = number::literal(cursor, &self.parser.limits, self.parser.spaced_period)?;
            refuse_ambiguous(&literal, *cursor, start)?;
            return Ok(Some(Token::Number(Box::new(literal))));
        }
        if let Some(fraction) = number::vulgar_fraction(cursor) {
            return Ok(Some(Token::Number(Box::new(Literal(Form::Fraction(fraction, 0))))));
        }
        if is_letter(first) || first == '∞' {
            return self.word.next(cursor, &self.parser.names).map(Some);
        }
        if let Some((negative, digits)) = cursor.attempt(superscript) {
            let value = number::integer(&digits, &self.parser.limits);
            let literal = Literal(Form::Whole(value.map_err(|error| error.at(start))?, 0));
            return Ok(Some(Token::Superscript(negative, Box::new(literal))));
        }
        cursor.position += first.len_utf8();
        let refuse = |message: &str| Err(Error::syntax(message, start));
        Ok(Some(match first {
            '\\' => return latex::command(cursor, &self.parser.names),
            '+' if !cursor.rest().starts_with("/-") => Token::Plus,
            _ if MINUSES.contains(&first) => Token::Minus,
            '*' if cursor.eat("*") => Token::Caret,
            '*' | '×' | '·' | '⋅' | '∙' | '∗' => Token::Times,
            '/' | '÷' | '⁄' | '∕' => Token::Over,
            '^' => Token::Caret,
            '!' => Token::Bang,
            ',' => Token::Comma,
            ';' => Token::Semicolon,
            '√' => Token::Radical,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            ')' | ']' | '}' => Token::Close(first),
            '±' | '+' => {
                return refuse("`±` goes between a decimal and its radius, as in 9.81±0.02");
            }
            '=' => return refuse("unexpected `=`; write an equation as one side minus the other"),
            '|' => return refuse("unexpected `|`; write a magnitude as abs(x)"),
            '%' => {
                return refuse("unexpected `%`; write rem(a, b) for a remainder, or divide by 100");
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
    } else if after.peek() == Some('.') {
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
