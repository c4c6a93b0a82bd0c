//! The left side of a line that gives a name: `p = …` or `f(x) = …`.

use numtower::expr::{Expr, Name, Node};

use super::names::Names;
use super::session::OWN_WORDS;
use super::sort::CONSTANTS;
use crate::cli::command_names;
use crate::failure::{Failure, Outcome};

pub struct Target<'a> {
    pub name: &'a str,
    /// The x of `f(x)`, which hides any value of that name.
    pub parameter: Option<Name>,
}

fn is_name(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| {
            c.is_alphabetic() || c.is_ascii_digit() || c == '_' || ('₀'..='₉').contains(&c)
        })
}

/// What the line names, if it starts so, and the rest.
pub fn split(line: &str) -> Outcome<(Option<Target<'_>>, &str)> {
    let Some((left, value)) = line.split_once('=').filter(|(_, value)| !value.starts_with('='))
    else {
        return Ok((None, line));
    };
    let left = left.strip_suffix(':').unwrap_or(left).trim();
    let call = left.strip_suffix(')').and_then(|call| call.split_once('('));
    let (name, parameters) = call.map_or((left, None), |(name, inside)| (name, Some(inside)));
    // `cos(x) = x` and `p(2) = 4` are equations.
    let is_equation = |inside: &str| {
        Names::check(name).is_err()
            || !inside
                .split(',')
                .all(|parameter| is_name(parameter.trim()) && parameter.trim() != name)
    };
    if !is_name(name) || parameters.is_some_and(is_equation) {
        return Ok((None, line));
    }
    if command_names().chain(OWN_WORDS).any(|word| word == name) {
        return Err(Failure::input(format_args!(
            "`{name}` cannot be given a value: it is a command"
        )));
    }
    Names::check(name)?;
    Ok((Some(Target { name, parameter: parameters.map(parameter).transpose()? }), value.trim()))
}

fn parameter(text: &str) -> Outcome<Name> {
    match text.parse::<Expr>().as_ref().map(Expr::node) {
        Ok(Node::Name(name)) if !CONSTANTS.iter().any(|constant| name.is(constant)) => {
            Ok(name.clone())
        }
        _ => Err(Failure::input(format_args!(
            "a function has one variable, such as x, t_1 or theta, and `{text:.40}` is not one"
        ))),
    }
}
