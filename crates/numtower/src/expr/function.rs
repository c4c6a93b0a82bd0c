//! The functions of the notation, by name.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt;
use std::ops::RangeInclusive;

const MANY: usize = usize::MAX;

pub(super) const TWO_LOGARITHMS: &str =
    "`log` is meant in two ways; write `ln`, `log10` or log(x, base)";

macro_rules! functions {
    ($($(#[$doc:meta])* $Variant:ident $name:literal $arity:expr;)*) => {
        /// A function that an expression can call.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Function {
            $($(#[$doc])* $Variant,)*
        }

        impl Function {
            /// Every function.
            pub const ALL: &[Self] = &[$(Self::$Variant),*];

            /// The name that calls it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$Variant => $name,)*
                }
            }

            /// How many arguments it takes.
            fn arity(self) -> RangeInclusive<usize> {
                match self {
                    $(Self::$Variant => $arity,)*
                }
            }
        }
    };
}

functions! {
    /// The principal square root.
    Sqrt "sqrt" 1..=1;
    /// The cube root, real for a real argument.
    Cbrt "cbrt" 1..=1;
    /// `root(x, n)`: the n-th root, real where there is a real one.
    Root "root" 2..=2;
    /// e to a power.
    Exp "exp" 1..=1;
    /// The natural logarithm.
    Ln "ln" 1..=1;
    /// The logarithm to base ten.
    Log10 "log10" 1..=1;
    /// The sine.
    Sin "sin" 1..=1;
    /// The cosine.
    Cos "cos" 1..=1;
    /// The tangent.
    Tan "tan" 1..=1;
    /// The inverse sine.
    Asin "asin" 1..=1;
    /// The inverse cosine.
    Acos "acos" 1..=1;
    /// The inverse tangent.
    Atan "atan" 1..=1;
    /// `atan2(y, x)`: the angle of the point (x, y).
    Atan2 "atan2" 2..=2;
    /// The hyperbolic sine.
    Sinh "sinh" 1..=1;
    /// The hyperbolic cosine.
    Cosh "cosh" 1..=1;
    /// The hyperbolic tangent.
    Tanh "tanh" 1..=1;
    /// The inverse hyperbolic sine.
    Asinh "asinh" 1..=1;
    /// The inverse hyperbolic cosine.
    Acosh "acosh" 1..=1;
    /// The inverse hyperbolic tangent.
    Atanh "atanh" 1..=1;
    /// The magnitude.
    Abs "abs" 1..=1;
    /// -1, 0 or 1.
    Sign "sign" 1..=1;
    /// The argument of a complex number, in (-π, π].
    Arg "arg" 1..=1;
    /// The real part.
    Re "re" 1..=1;
    /// The imaginary part.
    Im "im" 1..=1;
    /// The conjugate.
    Conj "conj" 1..=1;
    /// The greatest integer not above.
    Floor "floor" 1..=1;
    /// The least integer not below.
    Ceil "ceil" 1..=1;
    /// The nearest integer; a tie goes away from zero.
    Round "round" 1..=1;
    /// The whole part, chopped towards zero.
    Trunc "trunc" 1..=1;
    /// The fractional part, with the sign of the argument.
    Frac "frac" 1..=1;
    /// The quotient chopped towards zero.
    Quo "quo" 2..=2;
    /// The remainder with the sign of the dividend.
    Rem "rem" 2..=2;
    /// The remainder with the sign of the divisor.
    Mod "mod" 2..=2;
    /// The greatest common divisor.
    Gcd "gcd" 2..=MANY;
    /// The least common multiple.
    Lcm "lcm" 2..=MANY;
    /// The least argument.
    Min "min" 2..=MANY;
    /// The greatest argument.
    Max "max" 2..=MANY;
    /// `n!`.
    Factorial "factorial" 1..=1;
    /// `binomial(n, k)`: n choose k.
    Binomial "binomial" 2..=2;
    /// `sum(term, k, A, B)`: the terms for k from A to B, added in that order. It counts down if
    /// B is lower, but B = A − 1 gives the empty sum.
    Sum "sum" 4..=4;
    /// `product(factor, k, A, B)`, in the order of a sum.
    Product "product" 4..=4;
    /// The nearest `f64`.
    Float "float" 1..=1;
    /// The stored value as an exact fraction.
    Rat "rat" 1..=1;
    /// `sci(x, digits)`: the value as a `Sci` with that precision.
    Sci "sci" 2..=2;
    /// The stored value with its precision, and without its radius.
    Mid "mid" 1..=1;
    /// The radius, as an exact number.
    Radius "radius" 1..=1;
    /// `resultant(p, q)` of two polynomials, or `resultant(p, q, x)` in one of several variables.
    Resultant "resultant" 2..=3;
    /// `discriminant(p)` of a polynomial, or `discriminant(p, x)` in one of several variables.
    Discriminant "discriminant" 1..=2;
    /// `jacobi(n, a, b, x)`: a Jacobi polynomial.
    Jacobi "jacobi" 4..=4;
    /// `gegenbauer(n, a, x)`: a Gegenbauer polynomial.
    Gegenbauer "gegenbauer" 3..=3;
    /// `exp(x) − 1`, with its digits kept near zero.
    Expm1 "expm1" 1..=1;
    /// `ln(1 + x)`, with its digits kept near zero.
    Log1p "log1p" 1..=1;
    /// The gamma function of a real number.
    Gamma "gamma" 1..=1;
    /// The error function of a real number.
    Erf "erf" 1..=1;
    /// The logarithm to base two.
    Log2 "log2" 1..=1;
    /// `log(x, base)`.
    Log "log" 2..=2;
    /// The numerator of an exact fraction in lowest terms, with its sign.
    Numerator "numerator" 1..=1;
    /// The denominator of an exact fraction in lowest terms.
    Denominator "denominator" 1..=1;
}

const ALIASES: [(&str, Function); 8] = [
    ("numer", Function::Numerator),
    ("denom", Function::Denominator),
    ("arcsin", Function::Asin),
    ("arccos", Function::Acos),
    ("arctan", Function::Atan),
    ("arcsinh", Function::Asinh),
    ("arccosh", Function::Acosh),
    ("arctanh", Function::Atanh),
];

impl Function {
    /// The function of this name. `arcsin` and its like are known too.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::spellings().find(|(spelling, _)| *spelling == name).map(|(_, function)| function)
    }

    pub(super) fn spellings() -> impl Iterator<Item = (&'static str, Self)> {
        Self::ALL.iter().map(|&function| (function.name(), function)).chain(ALIASES)
    }

    /// The function whose name is fewest slips from `word`, if those are at most `slips`.
    pub(super) fn nearest(word: &str, slips: usize) -> Option<Self> {
        let word = (3..=12).contains(&word.len()).then(|| word.to_lowercase())?;
        let distances =
            Self::spellings().map(|(name, function)| (slips_between(name, &word), name, function));
        // Among equals, a name that was only cut short is the likeliest.
        let best =
            distances.min_by_key(|(distance, name, _)| (*distance, !name.starts_with(&word)));
        best.filter(|(distance, ..)| *distance <= slips).map(|(.., function)| function)
    }

    /// Why `count` arguments will not do, if they will not.
    pub(crate) fn arity_fault(self, count: usize) -> Option<String> {
        let wanted = match self.arity().into_inner() {
            (least, most) if (least..=most).contains(&count) => return None,
            _ if self == Self::Log && count == 1 => return Some(TWO_LOGARITHMS.to_owned()),
            (1, 1) => "1 argument".to_owned(),
            (least, MANY) => format!("at least {least} arguments"),
            (least, most) if least < most => format!("{least} or {most} arguments"),
            (least, _) => format!("{least} arguments"),
        };
        Some(format!("`{self}` takes {wanted}, not {count}"))
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The fewest letters to add, drop, change or swap with a neighbour, to make one word the other.
/// `slips[i][j]` is that count for the first i letters of one and the first j of the other.
fn slips_between(one: &str, other: &str) -> usize {
    let [a, b] = [one, other].map(|word| word.chars().collect::<Vec<_>>());
    let mut slips = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            slips[i][j] = if i == 0 || j == 0 {
                i + j
            } else if a[i - 1] == b[j - 1] {
                slips[i - 1][j - 1]
            } else {
                let is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                let replaced = if is_swap { slips[i - 2][j - 2] } else { slips[i - 1][j - 1] };
                1 + replaced.min(slips[i - 1][j]).min(slips[i][j - 1])
            };
        }
    }
    slips[a.len()][b.len()]
}
