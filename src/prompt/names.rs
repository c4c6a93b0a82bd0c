//! Named values, and putting them into a line.
//!
//! A value is kept as text that reads back without loss. Commands know no names: they get the line
//! with each name replaced by its value in brackets.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Included, Unbounded};
use std::ops::Range;

use numtower::Limits;
use numtower::expr::{Expr, Function, Name, Node, Parser};

use super::sort::{CONSTANTS, variables};
use crate::failure::{Failure, Outcome};

pub const LAST_RESULT: &str = "ans";

const LONGEST_NAME: usize = 100;

/// Functions that a name may hide, since their names are also everyday ones for values.
const COMMON_WORDS: [&str; 11] = [
    "gamma",
    "erf",
    "log",
    "sum",
    "product",
    "numer",
    "denom",
    "numerator",
    "denominator",
    "discriminant",
    "resultant",
];

#[derive(Default)]
pub struct Names {
    values: BTreeMap<String, Value>,
    /// What the values take in all.
    bytes: usize,
}

struct Value {
    text: String,
    /// Where the variable stands, if there is exactly one, so that `p(2)` has a meaning.
    holes: Vec<Range<usize>>,
    /// Whether it takes an argument, as `f(x) = 3` does though it has no holes.
    is_function: bool,
}

impl Names {
    /// Refuses a name that the notation has a use for.
    pub fn check(name: &str) -> Outcome {
        if name.chars().nth(LONGEST_NAME).is_some() {
            return Err(Failure::input(format_args!(
                "this name is past the limit of {LONGEST_NAME} characters"
            )));
        }
        let reads_back = |expr: Expr| matches!(expr.node(), Node::Name(read) if read.is(name));
        let is_taken = CONSTANTS.contains(&name)
            || Function::from_name(name).is_some() && !COMMON_WORDS.contains(&name);
        if is_taken || !Parser::new().declare(name).parse(name).is_ok_and(reads_back) {
            return Err(Failure::input(format_args!(
                "`{name}` cannot be given a value: the notation uses it"
            )));
        }
        Ok(())
    }

    /// With no `parameter`, a value that has one variable is a function of that.
    pub fn set(&mut self, name: &str, text: &str, parameter: Option<&Name>) -> Outcome {
        let expr = text
            .contains(|c: char| c.is_alphabetic() && (c != 'E' || parameter.is_some()))
            .then(|| text.parse::<Expr>().ok())
            .flatten();
        let uses: Vec<_> = expr.iter().flat_map(variables).collect();
        let has_one = uses.iter().all(|(name, _)| *name == uses[0].0);
        let is_hole = |name: &Name| parameter.map_or(has_one, |parameter| name == parameter);
        let holes: Vec<_> =
            uses.iter().filter(|(name, _)| is_hole(name)).map(|(_, span)| span.clone()).collect();
        let value = Value {
            text: text.to_owned(),
            is_function: parameter.is_some() || !holes.is_empty(),
            holes,
        };
        let bytes = self.bytes + value.bytes() - self.values.get(name).map_or(0, Value::bytes);
        Limits::new()
            .check_memory(bytes as f64)
            .map_err(|e| Failure::from(e).within("the names"))?;
        self.values.insert(name.to_owned(), value);
        self.bytes = bytes;
        Ok(())
    }

    pub fn save(&self) -> serde_json::Value {
        let entry = |(name, value): (&String, &Value)| {
            let holes: Vec<_> = value.holes.iter().map(|hole| [hole.start, hole.end]).collect();
            serde_json::json!([name, value.text, holes, value.is_function])
        };
        self.values.iter().map(entry).collect()
    }

    pub fn restore(saved: &serde_json::Value) -> Self {
        let entry = |entry: &serde_json::Value| {
            let hole = |ends: &serde_json::Value| {
                Some(ends[0].as_u64()? as usize..ends[1].as_u64()? as usize)
            };
            let holes = entry[2].as_array()?.iter().filter_map(hole).collect();
            let value =
                Value { text: entry[1].as_str()?.into(), holes, is_function: entry[3] == true };
            Some((entry[0].as_str()?.to_owned(), value))
        };
        let values: BTreeMap<_, _> =
            saved.as_array().into_iter().flatten().filter_map(entry).collect();
        Self { bytes: values.values().map(Value::bytes).sum(), values }
    }

    pub fn forget(&mut self, name: &str) -> Outcome {
        self.values
            .remove(name)
            .map(|value| self.bytes -= value.bytes())
            .ok_or_else(|| Failure::input(format_args!("`{name}` has no value")))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(name, value)| (name.as_str(), value.text.as_str()))
    }

    /// The names that `text` contains, found at a cost that does not grow with the number of names.
    fn within(&self, text: &str) -> BTreeSet<&str> {
        let mut found = BTreeSet::new();
        for (start, _) in text.char_indices().filter(|(_, c)| c.is_alphabetic()) {
            for (offset, c) in text[start..].char_indices() {
                let prefix = &text[start..start + offset + c.len_utf8()];
                let mut after = self.values.range::<str, _>((Included(prefix), Unbounded));
                match after.next() {
                    Some((name, _)) if name.starts_with(prefix) => {
                        found.extend((name == prefix).then_some(name.as_str()));
                    }
                    _ => break,
                }
            }
        }
        found
    }

    pub fn parse(&self, text: &str) -> Outcome<Expr> {
        self.within(text)
            .into_iter()
            .chain([LAST_RESULT])
            .fold(Parser::new(), Parser::declare)
            .parse(text)
            .map_err(|error| Failure::in_text(error, text))
    }

    /// Whether the expression names a polynomial or a formula.
    pub fn has_function(&self, expr: &Expr) -> bool {
        expr.names().any(|(name, _)| {
            self.values.get(&name.to_string()).is_some_and(|value| value.is_function)
        })
    }

    /// The names in the expression that have no value.
    pub fn unknown(&self, expr: &Expr) -> Vec<Range<usize>> {
        variables(expr)
            .filter(|(name, _)| !self.values.contains_key(&name.to_string()))
            .map(|(_, span)| span)
            .collect()
    }

    /// An expression, an equation or a list in square brackets, with its names replaced.
    pub fn substituted(&self, text: &str) -> Outcome<String> {
        if let Some(value) = self.values.get(text.trim()) {
            return Ok(value.text.clone());
        }
        if !text.contains(LAST_RESULT) && self.within(text).is_empty() {
            return Ok(text.to_owned());
        }
        self.substituted_but(text, None).or_else(|failure| {
            let list = text
                .strip_prefix('[')
                .and_then(|rest| rest.strip_suffix(']'))
                .filter(|list| list.contains(','));
            let entries =
                list.ok_or(failure)?.split(',').map(|entry| self.substituted_but(entry, None));
            Ok(format!("[{}]", entries.collect::<Outcome<Vec<_>>>()?.join(",")))
        })
    }

    /// An expression with its names replaced, other than the `parameter`.
    pub fn substituted_but(&self, text: &str, parameter: Option<&Name>) -> Outcome<String> {
        let expr = self.parse(text)?;
        let groups = expr.descendants().filter(|part| matches!(part.node(), Node::Group(..)));
        let groups = groups.map(|group| (group.span().start, group.span().end)).collect();
        let uses = expr.names().filter(|(name, _)| Some(*name) != parameter);
        let uses: Vec<_> = uses.map(|(name, span)| (name.to_string(), span)).collect();
        self.rewritten(text, 0..text.len(), &uses, &groups)
    }

    /// One stretch of the text, given the names in it and where each bracket closes.
    fn rewritten(
        &self,
        text: &str,
        stretch: Range<usize>,
        mut uses: &[(String, Range<usize>)],
        groups: &BTreeMap<usize, usize>,
    ) -> Outcome<String> {
        let (mut result, mut done) = (String::new(), stretch.start);
        while let [(name, span), rest @ ..] = uses {
            uses = rest;
            let Some(value) = self.values.get(name) else {
                if name == LAST_RESULT {
                    return Err(Failure::at("there is no last result yet", text, span.start));
                }
                continue;
            };
            result += &text[done..span.start];
            done = span.end;
            match groups.get(&span.end).filter(|_| value.is_function) {
                Some(&end) => {
                    let (inner, after) =
                        uses.split_at(uses.partition_point(|(_, span)| span.start < end));
                    let argument = self.rewritten(text, span.end..end, inner, groups)?;
                    check_length(result.len() + argument.len().saturating_mul(value.holes.len()))?;
                    append(&mut result, &format!("({})", value.at(&argument)));
                    (uses, done) = (after, end);
                }
                None => append(&mut result, &format!("({})", value.text)),
            }
            check_length(result.len())?;
        }
        Ok(result + &text[done..stretch.end])
    }
}

impl Value {
    fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.holes[..])
    }

    /// The value with an argument, which is in brackets, in place of its variable.
    fn at(&self, argument: &str) -> String {
        let (mut result, mut done) = (String::new(), 0);
        for hole in &self.holes {
            result += &self.text[done..hole.start];
            append(&mut result, argument);
            done = hole.end;
        }
        result + &self.text[done..]
    }
}

/// Adds a group. Straight after a decimal, brackets would read as a repeating period.
fn append(text: &mut String, group: &str) {
    if text.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == '.') {
        text.push('*');
    }
    text.push_str(group);
}

/// A character of text takes some tens of bytes once it is parsed.
fn check_length(length: usize) -> Outcome {
    Ok(Limits::new().check_memory(length as f64 * 32.0)?)
}
