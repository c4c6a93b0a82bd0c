//! The types that programs print around one number, or after it.

use super::{is_digits, split_sign};

/// How the names of types of one argument start, in lower case: `np.float64(2.0)`, `Decimal('1.5')`.
const TYPES: [&str; 11] = [
    "float", "int", "uint", "long", "complex", "clong", "decimal", "mpf", "mpz", "big", "fraction",
];

const FRACTIONS: [&str; 5] = ["fraction", "rational", "ratio", "mpq", "rat"];

/// Rust's suffixes, R's and C's.
const SUFFIXES: [&str; 10] = ["f64", "f32", "i128", "i64", "i32", "u64", "u32", "usize", "L", "f"];

/// The number in `np.float64(2.0)`, `Fraction(1, 2)`, `Complex { re: 1.0, im: 2.0 }` or `1_000.0_f64`.
pub fn unwrapped(cell: &str) -> Option<String> {
    let Some((name, arguments)) =
        cell.strip_suffix([')', '}']).and_then(|call| call.split_once(['(', '{']))
    else {
        return literal(cell);
    };
    let name = name.trim_end().trim_end_matches("::new").rsplit(['.', ':']).next()?.to_lowercase();
    let mut arguments = arguments.split(',').map(|argument| argument.trim());
    let (first, second) = (arguments.next()?, arguments.next());
    let field = |argument: &str, names: [&str; 2]| {
        let named =
            names.iter().find_map(|name| argument.strip_prefix(name)?.strip_prefix([':', '=']));
        let value = named.unwrap_or(argument).trim().trim_matches(['\'', '"']);
        literal(value).unwrap_or_else(|| value.to_owned())
    };
    match second {
        _ if arguments.next().is_some() => None,
        None => {
            TYPES.iter().any(|start| name.starts_with(start)).then(|| field(first, ["re", "real"]))
        }
        Some(second) if FRACTIONS.contains(&name.as_str()) => Some(format!(
            "{}/{}",
            field(first, ["numer", "numerator"]),
            field(second, ["denom", "denominator"])
        )),
        Some(second) if name.starts_with("complex") || name == "mpc" => {
            Some(format!("{}+{}i", field(first, ["re", "real"]), field(second, ["im", "imag"])))
        }
        Some(_) => None,
    }
}

/// A literal of source code with a type after it. Only then is `_` sure to stand between thousands, or with a point.
fn literal(text: &str) -> Option<String> {
    let typed = SUFFIXES.iter().find_map(|suffix| text.strip_suffix(suffix));
    let number = typed.map_or(text, |number| number.trim_end_matches('_'));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let mut groups = split_sign(whole).1.split('_');
    let is_grouped = groups.next().is_some_and(is_digits)
        && groups.all(|group| group.len() == 3 && is_digits(group));
    let is_code = typed.is_some() || whole.contains('_') && !fraction.is_empty();
    (is_code && is_grouped && !fraction.contains('_')).then(|| number.replace('_', ""))
}
