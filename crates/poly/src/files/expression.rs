//! A file that holds one expression, on one line or several.

use numtower::Limits;
use numtower::expr::Expr;

use super::FileError;

/// Refuses at a glance what the parser would refuse after a long count: a sign is followed by a node of the tree.
pub(super) fn check_size(text: &str, limits: &Limits) -> Result<(), FileError> {
    let signs = text.bytes().filter(|byte| matches!(byte, b'+' | b'-')).count();
    limits.check_memory(signs as f64 * size_of::<Expr>() as f64).map_err(|error| {
        let cause = format!("the file is too long: {error}");
        FileError::about(0, crate::Error::limit(cause))
    })
}

/// Refuses what the grammar would read as a product, though none was meant. With `has_order`, a list was expected.
pub(super) fn check(text: &str, has_order: bool) -> Result<(), FileError> {
    let words = text.trim();
    let is_title = |c: char| c.is_alphabetic() || c == ' ';
    if has_order && words.chars().all(is_title) && words.chars().count() > 2 {
        return Err(FileError::new("the list has a title and no coefficients"));
    }
    let cause = if has_order {
        "this is neither one expression nor a list, which has one number a line or all on one line"
    } else {
        "a file holds one polynomial: if this line goes on with it, start the line with +, - or *"
    };
    second_value(text).map_or(Ok(()), |position| Err(FileError::at(position, cause)))
}

/// Finds a line break between two values. The grammar would take it for a product, and two polynomials on two
/// lines would become one.
fn second_value(text: &str) -> Option<usize> {
    let (mut start, mut follows_value, mut depth) = (0, false, 0);
    for line in text.split_inclusive('\n') {
        let content = line.trim();
        if follows_value
            && depth == 0
            && content.starts_with(|c: char| c.is_alphanumeric() || "([.\\".contains(c))
        {
            return Some(start + line.len() - line.trim_start().len());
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
