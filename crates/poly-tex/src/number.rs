//! Numbers. Their LaTeX is typeset from their printed form, so both always show the same digits.

use numtower::digits::Digits;
use numtower::{Complex, Int, Num, Number, Rat, Repeating, Sci};

use crate::Tex;

/// LaTeX for a number in any form that `numtower` prints: a fraction, a mixed number, a repeating decimal, a power
/// of ten, an interval or a complex number. Anything else is set as [`text`](crate::text).
///
/// ```
/// use numtower::Rat;
/// use poly_tex::number;
///
/// assert_eq!(number(&Rat::new(-7, 4).to_mixed()), r"-1\frac{3}{4}");
/// assert_eq!(number(&format!("{:.2}", Rat::new(2, 3))), "0.67");
/// assert_eq!(number("0.1_6"), r"0.1\overline{6}");
/// assert_eq!(number("9.81E-3±2E-5"), r"9.81 \times 10^{-3} \pm 2 \times 10^{-5}");
/// ```
///
/// | printed | LaTeX |
/// |---|---|
/// | `-7/4` | `-\frac{7}{4}` |
/// | `1_3/4` | `1\frac{3}{4}` |
/// | `0.1_6` | `0.1\overline{6}` |
/// | `1.50E-20` | `1.50 \times 10^{-20}` |
/// | `9.81±0.02` | `9.81 \pm 0.02` |
pub fn number(printed: &str) -> String {
    typeset(printed).unwrap_or_else(|| crate::text(printed))
}

fn typeset(mut rest: &str) -> Option<String> {
    let mut tex = String::new();
    let (mut follows_value, mut depth) = (false, 0_usize);
    while let Some(first) = rest.chars().next() {
        if first.is_ascii_digit() && !follows_value {
            let middle = numeral(&mut rest)?;
            // Without brackets, the `i` of `1±0.1i` would seem to belong to the radius alone.
            if depth == 0 && rest.ends_with('i') && skip(&mut rest, "±") {
                tex += &format!("\\left({middle} \\pm {}\\right)", numeral(&mut rest)?);
            } else {
                tex += &middle;
            }
            follows_value = true;
            continue;
        }
        let word = if rest.starts_with("inf") { "inf" } else { &rest[..first.len_utf8()] };
        tex += match (word, follows_value) {
            (" ", _) => "",
            ("+", true) => " + ",
            ("-", true) => " - ",
            ("±", true) => " \\pm ",
            ("+" | "-", false) | ("i", _) => word,
            ("inf", false) => "\\infty",
            ("(", false) => "\\left(",
            (")", true) => "\\right)",
            _ => return None,
        };
        depth = (depth + usize::from(word == "(")).checked_sub(usize::from(word == ")"))?;
        follows_value = matches!(word, "i" | "inf" | ")") || (word == " " && follows_value);
        rest = &rest[word.len()..];
    }
    (follows_value && depth == 0).then_some(tex)
}

/// Takes one unsigned real number from the front of `rest`.
fn numeral(rest: &mut &str) -> Option<String> {
    let whole = digits(rest)?;
    let mut tex = whole.to_owned();
    if skip(rest, "/") {
        return Some(format!("\\frac{{{whole}}}{{{}}}", digits(rest)?));
    } else if skip(rest, "_") {
        let numerator = digits(rest)?;
        let denominator = skip(rest, "/").then(|| digits(rest))??;
        return Some(format!("{whole}\\frac{{{numerator}}}{{{denominator}}}"));
    } else if skip(rest, ".") {
        tex.extend([".", digits(rest).unwrap_or_default()]);
        if skip(rest, "_") {
            let period = digits(rest)?;
            // A bar over part of a period would be another number.
            tex.extend(if skip(rest, "...") {
                ["", period, "\\ldots"]
            } else {
                ["\\overline{", period, "}"]
            });
        }
    }
    if skip(rest, "E") || skip(rest, "e") {
        let sign = if !skip(rest, "+") && skip(rest, "-") { "-" } else { "" };
        tex.extend([" \\times 10^{", sign, digits(rest)?, "}"]);
    }
    Some(tex)
}

fn skip(rest: &mut &str, mark: &str) -> bool {
    rest.strip_prefix(mark).map(|after| *rest = after).is_some()
}

fn digits<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let run;
    (run, *rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    (!run.is_empty()).then_some(run)
}

macro_rules! as_printed {
    ($($T:ty),*) => {$(
        impl Tex for $T {
            fn tex(&self) -> String {
                number(&self.to_string())
            }
        }
    )*};
}

as_printed!(Int, Rat, Sci, Digits, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl Tex for Number {
    fn tex(&self) -> String {
        if self.is_nan() { crate::text("NaN") } else { number(&self.to_string()) }
    }
}

/// The shortest digits that identify the float, with a power of ten where the point lies far off.
impl Tex for f64 {
    fn tex(&self) -> String {
        Number::from(*self).tex()
    }
}

impl<T: Num> Tex for Complex<T> {
    fn tex(&self) -> String {
        self.to_printed().map_or_else(|| number(&self.to_string()), |value| value.tex())
    }
}

/// A decimal that ends has no bar.
impl Tex for Repeating {
    fn tex(&self) -> String {
        number(&format!("{self:#}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_printed_form_is_typeset() {
        for (printed, tex) in [
            ("-7/4", r"-\frac{7}{4}"),
            ("0._142857", r"0.\overline{142857}"),
            ("0.1_428...", r"0.1428\ldots"),
            ("1.2_3E-2", r"1.2\overline{3} \times 10^{-2}"),
            ("1.50E-20", r"1.50 \times 10^{-20}"),
            ("1e+21", r"1 \times 10^{21}"),
            ("1/2-3/4i", r"\frac{1}{2} - \frac{3}{4}i"),
            ("1E-9-i", r"1 \times 10^{-9} - i"),
            ("(1.0±0.1)+(-2.0±0.1)i", r"\left(1.0 \pm 0.1\right) + \left(-2.0 \pm 0.1\right)i"),
            ("1.0±0.1-2.0±0.3i", r"\left(1.0 \pm 0.1\right) - \left(2.0 \pm 0.3\right)i"),
            ("-inf", r"-\infty"),
        ] {
            assert_eq!(number(printed), tex);
        }
    }

    #[test]
    fn what_is_no_number_stays_text() {
        for printed in ["3 (mod 7)", "1_", "(1", "1)(2", "1 2", "1+", "", r"1\par"] {
            assert_eq!(number(printed), crate::text(printed));
        }
    }

    #[test]
    fn floats_do_not_spell_out_their_zeros() {
        assert_eq!(Complex::new(1.5e300, -0.25).tex(), r"1.5 \times 10^{300} - 0.25i");
        assert_eq!(f64::NAN.tex(), r"\text{NaN}");
    }
}
