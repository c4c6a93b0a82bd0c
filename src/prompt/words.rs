//! Splitting a line into a command's words, as a shell would but with less need for quotes.

use crate::failure::{Failure, Outcome};

const OPERATORS: [char; 13] = ['+', '-', '*', '/', '^', '=', '<', '>', ';', '±', '×', '·', '÷'];

/// The words of a line. Spaces do not part words inside quotes or brackets, nor beside an
/// operator, so `at x^2 - 1 -3` has the words `at`, `x^2 - 1` and `-3`. A comma outside brackets
/// parts them too. A backslash is an ordinary character, as LaTeX needs.
pub fn split(line: &str) -> Outcome<Vec<String>> {
    let mut words: Vec<String> = Vec::new();
    // Whether the last word is an unquoted argument, which the next piece may continue.
    let mut is_open = false;
    let mut rest = line.trim();
    while let Some(first) = rest.chars().next() {
        if matches!(first, '\'' | '"') {
            let (word, after) = rest[1..].split_once(first).ok_or_else(|| {
                Failure::at("this quote is not closed", line, line.trim_end().len() - rest.len())
            })?;
            words.push(word.to_owned());
            (is_open, rest) = (false, after.trim_start().trim_start_matches(',').trim_start());
            continue;
        }
        let (piece, after) = rest.split_at(piece_length(rest));
        let continues = |word: &str| {
            word.ends_with(OPERATORS) && word != "-"
                || word.ends_with(" mod")
                || ["mod", "!="].contains(&piece)
                || piece.starts_with(OPERATORS) && (!piece.starts_with('-') || piece == "-")
        };
        match words.last_mut() {
            Some(word) if is_open && !is_option(piece) && continues(word) => {
                *word += &format!(" {piece}")
            }
            _ if piece.is_empty() => {}
            _ => words.push(piece.to_owned()),
        }
        is_open = words.len() > 1 && !is_option(piece) && !after.starts_with(',');
        rest = after.strip_prefix(',').unwrap_or(after).trim_start();
    }
    Ok(words)
}

pub fn is_option(word: &str) -> bool {
    matches!(word, "-o" | "-h")
        || word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic))
}

/// The bytes up to the first space, or comma and space, outside brackets.
fn piece_length(text: &str) -> usize {
    let mut depth = 0_i64;
    let mut is_end = |(index, c): &(usize, char)| {
        depth += i64::from("([{".contains(*c)) - i64::from(")]}".contains(*c));
        depth <= 0 && (c.is_whitespace() || text[*index..].starts_with(", "))
    };
    text.char_indices().find(&mut is_end).map_or(text.len(), |(index, _)| index)
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_need_no_quotes() {
        let lines = [
            ("at x^2 - 1 -3", "at|x^2 - 1|-3"),
            ("roots -x + gcd(4, 6) --digits 5", "roots|-x + gcd(4, 6)|--digits|5"),
            ("solve cos(x) = x --start -1 2", "solve|cos(x) = x|--start|-1|2"),
            ("divide x^2 + 1, -x + 1", "divide|x^2 + 1|-x + 1"),
            (r#"plot '1 3/4 x' --title "a, b" -o a.svg"#, "plot|1 3/4 x|--title|a, b|-o|a.svg"),
            (r"eval \frac{1}{2} + 1,5", r"eval|\frac{1}{2} + 1,5"),
        ];
        for (line, words) in lines {
            assert_eq!(super::split(line).unwrap().join("|"), words);
        }
        assert!(super::split("eval 'x").unwrap_err().to_string().contains("column 6"));
    }
}
