//! Making LaTeX fit a page: an estimate of its width, and the breaking of a long formula into lines.

/// The text width of LaTeX's `article` class, in points.
pub(crate) const WIDTH: f64 = 345.0;

/// The rows of a table that fit under one another there, with room for a heading and a summary.
pub(crate) const ROWS: usize = 34;

/// The indent of a continued line.
const INDENT: f64 = 14.0;

/// Takes a group in braces, a command or one character from the front of `rest`.
fn token<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let first = rest.chars().next()?;
    let length = match first {
        '{' => {
            let (mut depth, mut is_escaped) = (0, false);
            let closes = |c: char| {
                depth += i32::from(c == '{' && !is_escaped) - i32::from(c == '}' && !is_escaped);
                is_escaped = c == '\\' && !is_escaped;
                depth == 0
            };
            rest.find(closes).map_or(rest.len(), |end| end + 1)
        }
        '\\' => match rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count() {
            0 => 1 + rest[1..].chars().next().map_or(0, char::len_utf8),
            letters => 1 + letters,
        },
        _ => first.len_utf8(),
    };
    let taken;
    (taken, *rest) = rest.split_at(length);
    Some(taken)
}

fn inside(group: &str) -> &str {
    group.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(group)
}

/// About the width at 10 points, and rather more than less.
pub(crate) fn width(mut tex: &str) -> f64 {
    let (mut total, mut follows_value) = (0.0, false);
    while let Some(next) = token(&mut tex) {
        let mut argument = || token(&mut tex).map_or("", inside);
        total += match next {
            " " => continue,
            "\\frac" => width(argument()).max(width(argument())) + 2.4,
            "^" | "_" => 0.8 * width(argument()) + 0.5,
            "\\text" | "\\operatorname" => 4.9 * argument().chars().count() as f64,
            "\\boxed" => 7.0,
            "\\left" | "\\right" => 1.7,
            "\\phantom" | "\\overline" | "\\mathit" | "\\textstyle" => 0.0,
            "=" | "\\approx" | "\\le" => 13.4,
            "+" | "-" | "\\times" | "\\pm" if follows_value => 12.3,
            "." | "," | "\\," | "\\;" => 2.8,
            "(" | ")" => 4.0,
            _ if next.starts_with('{') => width(inside(next)),
            _ if next.starts_with(|c: char| c.is_ascii_digit()) => 5.0,
            _ if next.starts_with(|c: char| c.is_ascii_lowercase()) => 5.8,
            _ => 7.8,
        };
        follows_value = true;
    }
    total
}

/// A formula that is too wide for a page of LaTeX's `article` class, broken into lines that fit. Any
/// other is unchanged, and so is one that has an environment in it.
///
/// ```
/// let long = vec!["x^{2}"; 30].join(" + ");
/// assert!(poly_tex::wrapped(&long).starts_with(r"\begin{aligned}"));
/// assert_eq!(poly_tex::wrapped("x + 1"), "x + 1");
/// ```
pub fn wrapped(tex: &str) -> String {
    wrapped_to(tex, WIDTH)
}

pub(crate) fn wrapped_to(tex: &str, room: f64) -> String {
    if tex.contains("\\begin") || width(tex) <= room {
        return tex.to_owned();
    }
    let (mut lines, mut used) = (vec![String::new()], 0.0);
    for piece in pieces(tex, 0, room - INDENT - 8.0) {
        let length = width(&piece) + if piece.starts_with([' ']) { 4.5 } else { 0.0 };
        if used > 0.0 && used + length > room {
            lines.push(String::new());
            used = INDENT;
        }
        used += length;
        lines.last_mut().expect("there is a first line").push_str(&piece);
    }
    format!("\\begin{{aligned}}\n&{}\n\\end{{aligned}}", lines.join(" \\\\\n&\\quad "))
}

/// Parts no wider than `room`, between which a line may end. Each level allows worse places: signs
/// outside brackets, then those inside and between factors, and last anywhere.
fn pieces(tex: &str, level: u8, room: f64) -> Vec<String> {
    if level > 2 || width(tex) <= room && level > 0 {
        return vec![tex.to_owned()];
    }
    let (mut parts, mut depth, mut rest, mut run) = (vec![String::new()], 0, tex, 0);
    while let Some(next) = token(&mut rest) {
        let is_sign = next == " " && rest.starts_with(['+', '-', '=']);
        let follows_bracket =
            parts[parts.len() - 1].ends_with(')') || parts[parts.len() - 1].ends_with('}');
        run = if next.starts_with(|c: char| c.is_ascii_digit()) { run + 1 } else { 0 };
        let may_break = match level {
            0 => is_sign && depth == 0,
            1 => is_sign || next == "(" && follows_bracket || next == "\\text",
            _ => run % 10 == 1 && run > 1 || next == "\\times" || next == "/",
        };
        if may_break {
            parts.push(String::new());
        }
        depth += i32::from(next == "(") - i32::from(next == ")");
        let last = parts.len() - 1;
        match next {
            // Brackets that grow cannot span lines.
            "\\left" | "\\right" if level > 0 => {}
            "\\text" if level == 2 => {
                parts.extend(
                    token(&mut rest)
                        .map_or("", inside)
                        .split_inclusive(' ')
                        .map(|word| format!("\\text{{{word}}}")),
                );
            }
            "\\frac"
                if level == 1 && width(&format!("\\frac{}", &rest[..two_groups(rest)])) > room =>
            {
                let [above, below] = [(); 2].map(|()| token(&mut rest).map_or("", inside));
                let [above, below] =
                    [above, below].map(|part| match part.bytes().all(|b| b.is_ascii_digit()) {
                        true => part.to_owned(),
                        false => format!("({part})"),
                    });
                parts.extend(pieces(&format!("({above}/{below})"), 1, room));
            }
            "\\overline" if level == 2 => {
                let digits: Vec<char> = token(&mut rest).map_or("", inside).chars().collect();
                parts.extend(
                    digits
                        .chunks(10)
                        .map(|run| format!("\\overline{{{}}}", String::from_iter(run))),
                );
            }
            _ if level == 1
                && next.starts_with('{')
                && width(next) > room
                && !parts[last]
                    .ends_with(|c: char| c.is_ascii_alphabetic() || "^_".contains(c)) =>
            {
                parts.extend(pieces(inside(next), 0, room));
            }
            _ => parts[last] += next,
        }
    }
    parts.iter().flat_map(|part| pieces(part, level + 1, room)).collect()
}

/// The bytes of the first two tokens.
fn two_groups(tex: &str) -> usize {
    let mut rest = tex;
    let _ = (token(&mut rest), token(&mut rest));
    tex.len() - rest.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_fits_and_no_digit_is_lost() {
        let digits = "1234567890".repeat(20);
        let factors = "\\left(x - \\frac{1}{3}\\right)".repeat(30);
        let sum = vec!["12x^{2}"; 40].join(" - ");
        for tex in [
            format!("0.{digits}"),
            format!("\\frac{{{digits}}}{{7}} + 1"),
            factors,
            format!("\\left({sum}\\right)^{{2}} = {sum}"),
        ] {
            let lines = wrapped(&tex);
            assert!(lines.lines().all(|line| width(line) < WIDTH + 30.0), "{lines}");
            assert!(
                lines
                    .lines()
                    .all(|line| line.matches("\\left").count() == line.matches("\\right").count())
            );
            assert!(lines.matches(char::is_numeric).eq(tex.matches(char::is_numeric)));
        }
    }
}
