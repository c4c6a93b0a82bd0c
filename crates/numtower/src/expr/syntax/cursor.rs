//! A position in the text, and the character classes of the notation.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::borrow::Cow;

/// The signs that pages and editors put for `-`.
pub const MINUSES: [char; 4] = ['-', '−', '–', '‒'];

/// Cheap to copy, so that a reader can look ahead and give up.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub position: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        if found {
            self.position += prefix.len();
        }
        found
    }

    pub fn eat_any(&mut self, characters: &[char]) -> bool {
        let found = self.peek().filter(|next| characters.contains(next));
        self.position += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    /// Takes an optional sign, and tells whether it was a minus.
    pub fn sign(&mut self) -> bool {
        !self.eat("+") && self.eat_any(&MINUSES)
    }

    pub fn take_while(&mut self, accept: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !accept(c)).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    /// A run of ASCII digits, perhaps empty.
    pub fn digits(&mut self) -> &'a str {
        let rest = self.rest();
        let length = rest.bytes().take_while(u8::is_ascii_digit).count();
        self.position += length;
        &rest[..length]
    }

    /// The digits before a point, which LaTeX's thin spaces may part in threes: `12\,345`.
    pub fn whole_digits(&mut self) -> Cow<'a, str> {
        let is_exponent = self.text[..self.position].ends_with('^');
        let mut digits = Cow::from(self.digits());
        if (1..=3).contains(&digits.len()) && !is_exponent {
            while let Some(group) = self.digit_group(|length| length == 3) {
                digits += group;
            }
        }
        digits
    }

    /// The digits after a point, likewise: `141\,59`.
    pub fn decimal_digits(&mut self) -> Cow<'a, str> {
        let mut digits = Cow::from(self.digits());
        let mut last = digits.len();
        while let Some(group) = self.digit_group(|length| last == 3 && length <= 4) {
            (digits, last) = (digits + group, group.len());
        }
        digits
    }

    fn digit_group(&mut self, fits: impl Fn(usize) -> bool) -> Option<&'a str> {
        self.attempt(|c| c.enclosed("\\,", "").filter(|group| fits(group.len())))
    }

    /// A run of at least one ASCII digit.
    pub fn some_digits(&mut self) -> Option<&'a str> {
        Some(self.digits()).filter(|digits| !digits.is_empty())
    }

    /// Takes spaces within the line, and tells whether there were any.
    pub fn spaces(&mut self) -> bool {
        !self.take_while(|c| c.is_whitespace() && !matches!(c, '\n' | '\r' | '\t')).is_empty()
    }

    /// Runs a reader, and moves on only if it succeeds.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    /// Digits between two fixed texts.
    pub fn enclosed(&mut self, open: &str, close: &str) -> Option<&'a str> {
        self.attempt(|c| c.eat(open).then(|| c.some_digits())?.filter(|_| c.eat(close)))
    }

    pub fn at_number(&self) -> bool {
        matches!(self.rest().as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
            || matches!(self.rest().as_bytes(), [b'.', b'_', b'0'..=b'9', ..])
    }
}
