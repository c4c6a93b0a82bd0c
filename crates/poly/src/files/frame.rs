//! What people and programs write around a polynomial: comments, prompts, labels, and wrappers such as `Poly(…)`.
//!
//! The frame is turned to spaces and not removed, so that every position stays what it was.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;

use numtower::expr::{Expr, Function, Node, without_math_mode};

use super::FileError;
use super::cell::Cell;
use super::notes::Notes;
use super::numeral::{digit_run, is_coefficient};
use super::printed::{enclosed, split};

/// What consoles put before their input. A `#` stands for a number.
const PROMPTS: [&str; 11] = [
    ">>>",
    ">>",
    ">",
    "?",
    "gp >",
    "julia>",
    "sage:",
    "octave:#>",
    "octave>",
    "In [#]:",
    "In[#]:=",
];

/// What consoles put before their output.
const RESULTS: [&str; 4] = ["Out[#]:", "Out[#]=", "%# =", "(%o#)"];

/// The types and functions that hold one polynomial, in SymPy, PARI, Julia and R.
const WRAPPERS: [&str; 10] = [
    "Poly",
    "PurePoly",
    "Pol",
    "Polynomial",
    "ImmutablePolynomial",
    "SparsePolynomial",
    "LaurentPolynomial",
    "FactoredPolynomial",
    "ChebyshevT",
    "expression",
];

const CONSTANTS: [&str; 5] = ["i", "e", "pi", "π", "inf"];

/// Letters that name a polynomial even if it is a constant. `x = 2` is an equation.
const POLYNOMIAL_NAMES: [&str; 6] = ["p", "q", "f", "g", "P", "Q"];

pub(super) fn blank(text: &mut Cow<str>, range: Range<usize>) {
    if !text[range.clone()].trim().is_empty() {
        let spaces: String = text[range.clone()]
            .bytes()
            .map(|byte| if byte == b'\n' { '\n' } else { ' ' })
            .collect();
        text.to_mut().replace_range(range, &spaces);
    }
}

/// The length of the first of the `marks` that starts the line and ends a word.
fn mark_length(line: &str, marks: &[&str]) -> Option<usize> {
    marks.iter().find_map(|mark| {
        let rest = match mark.split_once('#') {
            Some((before, after)) => {
                let rest = line.strip_prefix(before)?;
                rest[Some(digit_run(rest)).filter(|&digits| digits > 0)?..].strip_prefix(after)?
            }
            None => line.strip_prefix(mark)?,
        };
        (rest.starts_with(' ') || rest.is_empty() && *mark != "?").then(|| line.len() - rest.len())
    })
}

/// The text without its comments, and without what a console adds. Where there is output, the input is passed over.
pub(super) fn without_remarks<'a>(text: &'a str, notes: &mut Notes) -> Cow<'a, str> {
    let lines = || Cell::whole(text).lines().map(Cell::trimmed);
    // SymPy ends and starts the parts of a long line with `>`.
    let is_wrapped = text.contains(" >\n");
    let prompt =
        |line: Cell| mark_length(line.text, &PROMPTS).filter(|&length| length > 1 || !is_wrapped);
    let is_output = |line: Cell| {
        mark_length(line.text, &RESULTS).is_some()
            || prompt(line).is_none() && comment_start(line.text) != Some(0)
    };
    let has_output = lines().any(is_output);
    let mut plain = Cow::Borrowed(text);
    for line in lines() {
        let mut rest = line;
        if let Some(length) = mark_length(line.text, &RESULTS).or(prompt(line)) {
            rest = line.part(&line.text[length..]);
            let is_whole =
                line.text.matches(['(', '[']).count() == line.text.matches([')', ']']).count();
            if prompt(line).is_some() && has_output && is_whole {
                if rest.has_digit() {
                    notes.at(
                        line.start,
                        format_args!("{line} is taken as input to a console, and is passed over"),
                    );
                }
                rest = line.after();
            }
            blank(&mut plain, line.start..rest.start);
        }
        if let Some(start) = comment_start(rest.text) {
            let comment = rest.text[start..].trim_start_matches(['#', '%', '!', '/']);
            let mut words =
                comment.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).peekable();
            if start == 0 && words.peek().is_some() && words.all(is_coefficient) {
                notes.at(line.start, format_args!("{line} is a comment, and is passed over"));
            }
            blank(&mut plain, rest.start + start..line.end());
        } else if let Some(length) = continuation(rest.text)
            && text[line.end()..].trim_start_matches(' ').starts_with('\n')
        {
            let end = line.end() + text[line.end()..].find('\n').unwrap_or(0) + 1;
            plain
                .to_mut()
                .replace_range(line.end() - length..end, &" ".repeat(end + length - line.end()));
        }
    }
    plain
}

/// The length of the mark that joins the next line to this one: Python's backslash, or MATLAB's `...`, which is not
/// NumPy's after the first entries of a long array.
fn continuation(line: &str) -> Option<usize> {
    let is_continued = |before: &str| {
        let is_shortened = before.starts_with('[') && !before.contains(',');
        !is_shortened && (before.contains('[') || before.ends_with([',', ';', '+', '-', '*']))
    };
    line.ends_with(" \\")
        .then_some(1)
        .or(line.strip_suffix(" ...").is_some_and(is_continued).then_some(3))
}

fn comment_start(line: &str) -> Option<usize> {
    if line.starts_with(['!', '%']) || line.starts_with("//") || line.starts_with("```") {
        return Some(0);
    }
    let (at, byte) = line.bytes().enumerate().find(|&(at, byte)| match byte {
        b'#' | b'%' => true,
        b'/' => line[at..].starts_with("//") && line[..at].trim_end().ends_with([';', ',', ']']),
        _ => false,
    })?;
    let (before, after) = (&line[..at], &line[at + 1..]);
    let is_comment = match byte {
        // A spreadsheet's `#N/A` and `#DIV/0!` stand where a number is missing.
        b'#' => {
            let word = after.split([',', ';', '"', '\t']).next().unwrap_or("").trim_end();
            !word.starts_with(char::is_uppercase)
                || word.contains(|c: char| c.is_lowercase() || c == ' ')
        }
        // It is no percent sign and no remainder.
        b'%' => {
            let has_word =
                after.trim_start().chars().take_while(|c| c.is_alphabetic()).count() >= 3;
            before.trim_end().ends_with([';', ']']) || before.ends_with(' ') && has_word
        }
        _ => true,
    };
    is_comment.then_some(at)
}

/// The text of a list without its label and its last `;`.
pub(super) fn list(text: &str) -> Cell<'_> {
    let whole = Cell::whole(text);
    let body = text.trim_end().strip_suffix(';').filter(|body| !body.contains(';')).unwrap_or(text);
    let has_one = |(_, right): &(&str, &str)| {
        !right.contains(['=', ':'])
            || right.starts_with(|c: char| c != '\n') && !right.contains('=')
    };
    let labelled = cut_label(body)
        .filter(has_one)
        .filter(|(left, _)| is_name(left) || left.split(' ').all(is_name));
    whole.part(labelled.map_or(body, |(_, right)| right))
}

/// The two sides of the first `=`, `:=`, `<-` or `:`.
fn cut_label(text: &str) -> Option<(&str, &str)> {
    let at = text.find(['=', ':', '<'])?;
    let right = [":=", "<-", "=", ":"].iter().find_map(|mark| text[at..].strip_prefix(mark))?;
    (!right.starts_with('=')).then(|| (text[..at].trim(), right))
}

/// An expression or an equation with one `=`, without its frame. What `is_known` is never a label.
pub(crate) fn expression<'a>(
    text: &'a str,
    is_known: &dyn Fn(&str) -> bool,
    notes: &mut Notes,
) -> Result<Cow<'a, str>, FileError> {
    let whole = Cell::whole(text);
    let mut plain = Cow::Borrowed(text);
    let mut body = whole.part(without_math_mode(text)).trimmed();
    body = body.part(body.text.strip_suffix(';').unwrap_or(body.text)).trimmed().bare();
    let named = cut_label(body.text).filter(|(left, _)| is_name(left));
    if let Some(inner) = function_body(named.map_or(body.text, |(_, right)| right.trim_start())) {
        body = body.part(inner).trimmed();
    }
    if let Some(left) =
        body.text.strip_suffix('0').and_then(|rest| rest.trim_end().strip_suffix('='))
        && !left.ends_with(['<', '>', '!', '~', ':'])
    {
        body = body.part(left.strip_suffix('=').unwrap_or(left)).trimmed();
    }
    if let Some((left, right)) = cut_label(body.text) {
        let is_sign = body.text[..body.text.len() - right.len()].ends_with('=');
        if is_label(left, right, is_known)
            || !is_sign && left.split(' ').all(is_name) && left.starts_with("lambda ")
        {
            let may_be_product =
                left.len() == 2 && variables(right).any(|name| left.contains(&name));
            if may_be_product
                || variables(right).next().is_none() && !POLYNOMIAL_NAMES.contains(&left)
            {
                notes.add(format_args!(
                    "{} is taken as a label, and not as a side of an equation",
                    body.part(left)
                ));
            }
            body = body.part(right).trimmed();
        }
    }
    body = unwrapped(body.bare(), &mut plain)?;
    if let Some(at) = body.text.find("==") {
        blank(&mut plain, body.start + at + 1..body.start + at + 2);
    }
    blank(&mut plain, 0..body.start);
    Ok(match plain {
        Cow::Borrowed(text) => text[..body.end()].into(),
        Cow::Owned(mut text) => {
            text.truncate(body.end());
            text.into()
        }
    })
}

/// What a function of one variable returns, as MATLAB, R, Julia or Python defines it.
fn function_body(text: &str) -> Option<&str> {
    let defined = || {
        let (head, body) = text.strip_prefix("def ")?.split_once("):")?;
        Some((head.split_once('(')?.1, body.trim_start().strip_prefix("return ")?))
    };
    let opened =
        ["@(", "function(", "function ("].iter().find_map(|start| text.strip_prefix(start));
    let parts = opened.and_then(|rest| rest.split_once(')')).or_else(defined);
    let (variable, body) = parts.or_else(|| text.split_once("->"))?;
    is_name(variable.trim()).then_some(body)
}

/// What SymPy's `Poly(…)` or `Eq(…)`, or Julia's `Polynomial(…)`, holds.
fn unwrapped<'a>(body: Cell<'a>, plain: &mut Cow<str>) -> Result<Cell<'a>, FileError> {
    let typeset = body
        .text
        .strip_prefix(r"\operatorname{Poly}{\left(")
        .and_then(|rest| rest.strip_suffix(r"\right)}"));
    let call = || {
        let (head, _) = body.text.split_once('(').filter(|_| body.text.ends_with(')'))?;
        let name = head.trim_start_matches("sympy.").trim_start_matches("sp.");
        let (before, inside) =
            (name == "Eq" || WRAPPERS.contains(&name)).then(|| enclosed(body))??;
        (before.text == head).then_some((name, inside))
    };
    let Some((head, inside)) = typeset.map(|inside| ("Poly", body.part(inside))).or_else(call)
    else {
        return Ok(body);
    };
    let arguments: Vec<Cell> = split(inside, b",").collect();
    let (held, rest) = match (head, &arguments[..]) {
        ("Eq", [left, right]) => {
            let comma = left.end() + plain[left.end()..].find(',').unwrap_or(0);
            plain.to_mut().replace_range(comma..=comma, "=");
            (if right.text == "0" { *left } else { inside }, &[][..])
        }
        (_, [held, rest @ ..]) if head != "Eq" => (*held, rest),
        _ => return Ok(body),
    };
    for argument in rest {
        let is_plain = match argument.text.split_once('=') {
            Some((key, value)) => key.trim() == "domain" && !value.contains('F'),
            None => argument.text.trim_start_matches(':').parse::<Expr>().is_ok_and(|name| {
                matches!(name.node(), Node::Name(_)) && !CONSTANTS.contains(&argument.text)
            }),
        };
        if !is_plain {
            return Err(argument.fault(format_args!(
                "{argument} is neither a variable of this notation nor a domain of ordinary numbers"
            )));
        }
    }
    // In SymPy, `I` is the imaginary unit however many variables there are.
    if !rest.iter().any(|variable| variable.text == "I") {
        for word in
            held.text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| *word == "I")
        {
            let start = held.part(word).start;
            plain.to_mut().replace_range(start..=start, "i");
        }
    }
    Ok(held)
}

/// `p`, `coefs`, `p_3`, `f'` or `\phi`.
fn is_name(text: &str) -> bool {
    let is_letter = |c: char| c.is_alphabetic() && !matches!(c, 'ⁿ' | 'ⁱ');
    text.trim_start_matches('\\').starts_with(is_letter)
        && text.len() < 100
        && text.trim_start_matches('\\').chars().all(|c| {
            is_letter(c) || c.is_ascii_digit() || ('₀'..='₉').contains(&c) || "_{}'".contains(c)
        })
}

/// The variables that the runs of letters in `text` hold.
fn variables(text: &str) -> impl Iterator<Item = String> {
    let mut seen = HashSet::new();
    let runs = text.split(|c: char| !c.is_alphabetic() && c != '\\').flat_map(|run| {
        // A command of LaTeX keeps its backslash.
        let starts = run.match_indices('\\').map(|(at, _)| at).chain([run.len()]);
        starts.scan(0, move |start, end| Some(&run[std::mem::replace(start, end)..end]))
    });
    let names = |run: &str| {
        let expr = format!("{run}(1)").parse::<Expr>();
        expr.iter()
            .flat_map(|expr| expr.names().map(|(name, _)| name.to_string()))
            .collect::<Vec<_>>()
    };
    runs.filter(move |run| !run.is_empty() && seen.insert(*run))
        .flat_map(names)
        .filter(|name| !CONSTANTS.contains(&name.as_str()))
}

/// Whether the left of an `=` only names the right. In `x = x^2 - 1`, `cos(x) = x` and `T_3(x) = 1/2` it does not.
fn is_label(left: &str, right: &str, is_known: &dyn Fn(&str) -> bool) -> bool {
    let left = left
        .replace("{\\left(", "(")
        .replace("\\right)}", ")")
        .replace("\\left", "")
        .replace("\\right", "");
    let call = left.strip_suffix(')').and_then(|call| call.split_once('('));
    let (name, arguments) =
        call.map_or((left.as_str(), None), |(name, arguments)| (name.trim_end(), Some(arguments)));
    let is_argument = |argument: &str| is_name(argument.trim()) && argument.trim() != name;
    if !is_name(name)
        || is_known(name)
        || CONSTANTS.contains(&name.trim_start_matches('\\'))
        || !arguments.is_none_or(|all| all.split(',').all(is_argument))
    {
        return false;
    }
    let (own, used): (Vec<String>, HashSet<String>) =
        (variables(name).collect(), variables(right).collect());
    let is_plain = name.trim_start_matches('\\').chars().all(char::is_alphabetic);
    let is_used = if is_plain {
        own.iter().all(|letter| used.contains(letter))
    } else {
        right.contains(name)
    };
    match arguments {
        Some(arguments) => {
            let is_function = |at: usize| {
                Function::from_name(&name[at..]).is_some()
                    && arguments.contains(name[..at].trim_start_matches('\\'))
            };
            let is_element = name.starts_with(['T', 'U', 'P', 'H', 'L']) && name.contains('_');
            !(is_used
                || name.char_indices().any(|(at, _)| is_function(at))
                || is_element && used.is_empty())
        }
        None => {
            let is_product = name.len() == 2 || name.as_bytes().is_sorted();
            let is_unknown = if is_plain {
                own.len() == 1 || is_product
            } else {
                own.len() == 1 && name.contains('_')
            };
            !(is_used || used.is_empty() && is_unknown && !POLYNOMIAL_NAMES.contains(&name))
        }
    }
}
