//! A file that holds one expression, on one line or several.

use numtower::Limits;
use numtower::expr::{Expr, Name, Node};

use super::FileError;
use super::cell::Cell;
use super::error::quote;
use super::notes::Notes;
use super::numeral::digit_run;

/// What Windows-1252 makes of the `²`, `³`, `¹`, `±`, `×`, `÷`, `·`, `√`, `π` and dashes of DOS and of the old Mac, and
/// of the first byte of a sign in UTF-8.
const GARBLED_SIGNS: [char; 14] =
    ['ý', 'ü', 'û', 'ñ', 'ž', 'ö', 'ú', 'ù', 'ã', 'ð', 'Ð', 'Ã', 'Ö', 'Â'];

/// Refuses at a glance what the parser would refuse after a long count: a sign is followed by a node of the tree.
pub(super) fn check_size(text: &str, limits: &Limits) -> Result<(), FileError> {
    let signs = text.bytes().filter(|byte| matches!(byte, b'+' | b'-')).count();
    limits.check_memory(signs as f64 * size_of::<Expr>() as f64).map_err(|error| {
        let cause = format!("the file is too long: {error}");
        FileError::about(0, crate::Error::limit(cause))
    })
}

/// Refuses what the grammar would read as a product, though none was meant. With `has_order`, a list was expected.
pub(super) fn check(text: &str, has_order: bool, notes: &mut Notes) -> Result<(), FileError> {
    let words = text.trim();
    let is_title = |c: char| c.is_alphabetic() || c == ' ';
    if has_order && words.chars().all(is_title) && words.chars().count() > 2 {
        return Err(FileError::new("the list has a title and no coefficients"));
    }
    if let Some(bar) =
        Cell::whole(text).lines().map(Cell::trimmed).find(|line| super::raised::is_bar(*line))
    {
        return Err(bar.fault("this line may be the bar of a fraction: write (a)/(b)"));
    }
    let cause = if has_order {
        "this is neither one expression nor a list, which has one number a line or all on one line"
    } else {
        "a file holds one polynomial: if this line goes on with it, start the line with +, - or *"
    };
    second_value(text, notes).map_or(Ok(()), |position| Err(FileError::at(position, cause)))
}

/// Refuses the letters that a wrong code page makes of signs. They would pass for variables.
pub(super) fn check_code_page(text: &str) -> Result<(), FileError> {
    let is_accented = |c: char| c.is_alphabetic() && ('\u{c0}'..='\u{2c6}').contains(&c);
    let has_others = text.contains(|c: char| c.is_ascii_alphabetic());
    let letter = text
        .match_indices(is_accented)
        .find(|(_, letter)| has_others || letter.starts_with(GARBLED_SIGNS));
    // The π of the old Mac.
    let is_alone = |at: usize| {
        text[..at].ends_with(|c: char| c.is_ascii_digit())
            && !text[at + '¹'.len_utf8()..].starts_with(char::is_numeric)
    };
    match letter.or_else(|| text.match_indices('¹').find(|(at, _)| is_alone(*at))) {
        Some((at, letter)) => Err(FileError::at(
            at,
            format_args!(
                "{} may be another sign, read in the wrong code page: save the file as UTF-8, or use plain letters and ^",
                quote(letter)
            ),
        )),
        None => Ok(()),
    }
}

/// The text of `expr` with `i` for each `I` and `j`.
pub(crate) fn with_unit_i(text: &str, expr: &Expr) -> String {
    let mut text = text.to_owned();
    for (name, span) in expr.names().filter(|(name, _)| name.is("I") || name.is("j")) {
        // The span of a name takes in LaTeX's braces around it.
        let at = span.start + text[span].rfind(name.stem()).unwrap_or(0);
        text.replace_range(at..=at, "i");
    }
    text
}

/// The letter, `I` or `j`, that is the imaginary unit if one variable is needed: one other is there, and it has no power.
pub(crate) fn foreign_unit(
    expr: &Expr,
    is_variable: &dyn Fn(&Name) -> bool,
) -> Option<&'static str> {
    let (mut unit, mut other) = (None, None);
    for (name, _) in expr.names().filter(|(name, _)| {
        name.subscript().is_none() || !name.stem().starts_with(char::is_uppercase)
    }) {
        match ["I", "j"].into_iter().find(|unit| name.is(unit)) {
            Some(letter) if *unit.get_or_insert(letter) != letter => return None,
            None if name.is("i") || is_variable(name) && *other.get_or_insert(name) != name => {
                return None;
            }
            _ => {}
        }
    }
    let unit = other.and(unit)?;
    let is_raised = |part: &Expr| matches!(part.node(), Node::Power(base, _) if matches!(base.node(), Node::Name(name) if name.is(unit)));
    (!expr.descendants().any(is_raised)).then_some(unit)
}

/// A warning of four letters or more in a row that are out of order, and so likelier a word than a product.
pub(super) fn spelled_word(text: &str, expr: &Expr) -> Option<String> {
    let letters: Vec<_> =
        expr.names().map(|(_, span)| span).filter(|span| span.len() == 1).collect();
    let runs = letters.chunk_by(|a, b| a.end == b.start).filter(|run| run.len() > 3);
    let mut words = runs.map(|run| &text[run[0].start..run[run.len() - 1].end]);
    // A product is printed with its imaginary unit first.
    let word =
        words.find(|word| !word.trim_start_matches('i').to_lowercase().as_bytes().is_sorted())?;
    Some(format!("{} is no name, and is read as a product of its letters", quote(word)))
}

/// The equation of a chart's trendline, which loses its raised exponents when it is copied: `y = 2x3 - 5x2 + 1`.
pub(super) fn trendline(text: Cell, notes: &mut Notes) -> Option<String> {
    let (equation, fit) = match text.lines().map(Cell::trimmed).take(3).collect::<Vec<_>>()[..] {
        [equation] => (equation, None),
        [equation, fit] if ["R² = ", "R2 = "].iter().any(|name| fit.text.starts_with(name)) => {
            (equation, Some(fit))
        }
        _ => return None,
    };
    let sum = equation.text.strip_prefix("y = ")?;
    if sum.contains(|c: char| c.is_alphabetic() && !"xE".contains(c)) {
        return None;
    }
    let powers =
        sum.split('x').skip(1).filter_map(|rest| rest[..digit_run(rest)].parse::<u64>().ok());
    let powers: Vec<u64> = powers.collect();
    // `x1` and `x2`, or a rising order, are the variables of a regression.
    if !powers.is_sorted_by(|a, b| a > b) || powers.last().map_or(fit.is_none(), |&last| last < 2) {
        return None;
    }
    powers.first().inspect(|power| notes.add(format_args!("`x{power}` is read as x^{power}")));
    fit.inspect(|fit| notes.at(fit.start, format_args!("{fit} is passed over")));
    let raised = |rest: &str| format!("{}{rest}", if digit_run(rest) > 0 { "x^" } else { "x" });
    let mut parts = sum.split('x');
    Some(parts.next()?.to_owned() + &String::from_iter(parts.map(raised)))
}

/// Finds a line break between two values. The grammar would take it for a product, and two polynomials on two
/// lines would become one.
fn second_value(text: &str, notes: &mut Notes) -> Option<usize> {
    let (mut start, mut follows_value, mut depth) = (0, false, 0);
    for line in text.split_inclusive('\n') {
        let content = line.trim();
        if follows_value
            && depth == 0
            && content.starts_with(|c: char| c.is_alphanumeric() || "([.\\".contains(c))
        {
            return Some(start + line.len() - line.trim_start().len());
        }
        if follows_value && depth == 0 && line.starts_with('-') && !line.starts_with("- ") {
            notes.at(
                start,
                "this line is taken to go on with the polynomial above, and not to start another",
            );
        }
        if !content.is_empty() {
            follows_value = content.ends_with(|c: char| c.is_alphanumeric() || ")]}.!".contains(c));
        }
        depth += content.matches(['(', '[', '{']).count() as i64
            - content.matches([')', ']', '}']).count() as i64;
        start += line.len();
    }
    None
}
