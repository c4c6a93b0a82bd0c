//! Long runs of digits in LaTeX, parted in threes.

/// A run of four digits stays whole, as the SI allows.
const LONGEST_WHOLE: usize = 4;

/// What opens braces whose digits are no number, or must stay together.
const VERBATIM: [&str; 6] = ["\\text{", "\\mathit{", "_{", "\\overline{", "\\hspace{", "\\rule{"];

/// The LaTeX of this crate, with thin spaces that part the digits of each long number in threes from its
/// point. Words, subscripts and repeating periods are left alone. The result still parses back.
///
/// ```
/// use numtower::Sci;
/// use poly_tex::{Tex, group_digits};
///
/// let x: Sci = "12345.6789012".parse()?;
/// assert_eq!(group_digits(&x.tex()), r"12\,345.678\,901\,2");
/// # Ok::<(), numtower::Error>(())
/// ```
pub fn group_digits(tex: &str) -> String {
    let (mut grouped, mut rest) = (String::with_capacity(tex.len()), tex);
    while let Some(first) = rest.chars().next() {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let length = match VERBATIM.iter().any(|opening| rest.starts_with(opening)) {
            true => braced_length(rest),
            false => digits.max(first.len_utf8()),
        };
        let piece;
        (piece, rest) = rest.split_at(length);
        if digits <= LONGEST_WHOLE {
            grouped += piece;
            continue;
        }
        let offset = if grouped.ends_with('.') { 0 } else { digits % 3 };
        for (place, digit) in piece.chars().enumerate() {
            grouped += if place > 0 && place % 3 == offset { "\\," } else { "" };
            grouped.push(digit);
        }
    }
    grouped
}

/// The length up to the brace that closes the first one.
fn braced_length(tex: &str) -> usize {
    let (mut depth, mut is_escaped) = (0, false);
    for (place, byte) in tex.bytes().enumerate() {
        match byte {
            b'{' if !is_escaped => depth += 1,
            b'}' if !is_escaped && depth == 1 => return place + 1,
            b'}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    tex.len()
}

#[cfg(test)]
mod tests {
    use numtower::Number;

    use super::*;

    #[test]
    fn numbers_are_grouped_and_read_back() {
        for (printed, tex) in [
            ("1234", "1234"),
            ("-123456", r"-123\,456"),
            ("12345_10000/23457", r"12\,345\frac{10\,000}{23\,457}"),
            ("0.12345_142857", r"0.123\,45\overline{142857}"),
            ("2.000000±0.000012", r"2.000\,000 \pm 0.000\,012"),
            ("1E-10000", r"1 \times 10^{-10\,000}"),
        ] {
            assert_eq!(group_digits(&crate::number(printed)), tex);
            let [read, typed] = [tex, printed].map(|text| text.parse::<Number>().unwrap());
            assert_eq!((&read, read.radius()), (&typed, typed.radius()));
        }
        assert!(
            [r"2\,3", r"1234\,567", r"0.12\,345"]
                .iter()
                .all(|text| text.parse::<Number>().is_err())
        );
    }

    #[test]
    fn words_and_names_are_not() {
        let kept = crate::text("} 123456 \\") + &crate::name("a_123456") + &crate::name("x123456");
        assert_eq!(group_digits(&(kept.clone() + "12345")), kept + r"12\,345");
    }
}
