//! Reading a formula for the terms of a sequence, such as `a(n) = 1 - n*a(n-1)`.
//!
//! Each earlier term is replaced by a subscripted name, padded to the same length, so that the one
//! grammar reads the rest and its errors point into the text as it was typed.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use crate::expr::{Expr, Function, Name, Parser};
use crate::{Error, Limits, Result};

#[derive(Clone, Debug)]
pub(super) struct Recurrence {
    pub expr: Expr,
    pub index: String,
    /// The name of the sequence, if it was given one.
    pub name: Option<String>,
    /// The formula gives term `index + shift`.
    pub shift: i64,
    /// The name with subscript j stands for the term `lags[j]` before the one that is computed.
    pub lags: Vec<i64>,
}

impl Recurrence {
    pub fn read(text: &str, index: &str, limits: &Limits) -> Result<Self> {
        if index.is_empty() || !index.chars().all(char::is_alphabetic) {
            return Err(Error::undefined(format!("the index must be a name, not `{index:.40}`")));
        }
        let parser = Parser::new().limits(*limits).declare(index);
        let Some((left, right)) = text.split_once('=') else {
            let expr = parser.parse(text)?;
            return Ok(Self { expr, index: index.into(), name: None, shift: 0, lags: Vec::new() });
        };
        let head = left.trim();
        let name = &head[..head.find(|c: char| !c.is_alphabetic()).unwrap_or(head.len())];
        let shift = match subscript(&head[name.len()..], index) {
            Some((shift, length))
                if name.len() + length == head.len() && name != index && !name.is_empty() =>
            {
                shift
            }
            _ => {
                let message = format!("the left side must be a term, as in a({index}) = ...");
                return Err(Error::syntax(message, 0));
            }
        };
        let (mut plain, mut rest, mut lags) = (" ".repeat(left.len() + 1), right, Vec::new());
        while let Some((before, after)) = rest.split_once(name) {
            plain += before;
            let word =
                format!("{}{name}", &plain[plain.trim_end_matches(char::is_alphabetic).len()..]);
            let is_call = Function::ALL.iter().any(|function| word.ends_with(function.name()));
            let Some((offset, length)) = subscript(after, index).filter(|_| !is_call) else {
                if after.starts_with('_') || !is_call && after.starts_with(['(', '[']) {
                    let message = format!("a term must be written as in {name}({index}-1)");
                    return Err(Error::syntax(message, plain.len()));
                }
                (plain, rest) = (plain + name, after);
                continue;
            };
            if offset == shift {
                let message = "this is the term being computed: only other terms can be used";
                return Err(Error::syntax(message, plain.len()));
            }
            let slot = lags.iter().position(|&lag| lag == shift - offset).unwrap_or_else(|| {
                lags.push(shift - offset);
                lags.len() - 1
            });
            plain += &format!("{name}{:length$}", format!("_{slot}"));
            rest = &after[length..];
        }
        let expr = parser.declare(name).parse(&(plain + rest))?;
        Ok(Self { expr, index: index.into(), name: Some(name.into()), shift, lags })
    }

    /// How far back the term lies that `name` stands for.
    pub fn lag(&self, name: &Name) -> Option<usize> {
        let slot = name.subscript().filter(|_| Some(name.stem()) == self.name.as_deref())?;
        Some(self.lags.get(slot as usize)?.unsigned_abs() as usize)
    }
}

/// The offset and the length of `(n-1)`, `[n-1]`, `_{n-1}`, `_(n-1)` or `_n` at the start of `text`.
fn subscript(text: &str, index: &str) -> Option<(i64, usize)> {
    if text.strip_prefix('_').is_some_and(|rest| rest.starts_with(index)) {
        return Some((0, 1 + index.len()));
    }
    let opened = text.strip_prefix('_').unwrap_or(text).strip_prefix(['(', '[', '{'])?;
    let (inside, after) = opened.split_once([')', ']', '}'])?;
    let offset: String = inside.trim().strip_prefix(index)?.split_whitespace().collect();
    let offset = match offset.replace('−', "-") {
        none if none.is_empty() => 0,
        signed if signed.starts_with(['+', '-']) => signed.parse::<i32>().ok()?,
        _ => return None,
    };
    Some((offset.into(), text.len() - after.len()))
}
