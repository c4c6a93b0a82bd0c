//! A layout as one line of text, which reads back as the same polynomial.

use std::fmt::{self, Alignment, Write};

use numtower::Number;

use super::{Base, Brackets, Coefficient, Factor, Sign, Style, Sum, Term};

/// A precision goes to each coefficient, and a width to the whole. With `{:#}`, a decimal or a float shows
/// all that is stored, so that it reads back whole.
impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, if f.alternate() { Form::Full } else { Form::Plain })
    }
}

macro_rules! exponent_forms {
    ($($Form:ident $form:ident),*) => {$(
        impl fmt::$Form for Sum {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(f, Form::$form)
            }
        }
    )*};
}

exponent_forms!(LowerExp Lower, UpperExp Upper);

/// `{:e}` and `{:E}` for a type that has a `layout`.
macro_rules! with_exponents {
    ([$($generics:tt)*] $T:ty) => {
        $crate::layout::with_exponents!(LowerExp [$($generics)*] $T);
        $crate::layout::with_exponents!(UpperExp [$($generics)*] $T);
    };
    ($Form:ident [$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> std::fmt::$Form for $T {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::$Form::fmt(&self.layout(&$crate::Style::for_formatter(f)), f)
            }
        }
    };
}

pub(crate) use with_exponents;

/// How a coefficient is written.
#[derive(Clone, Copy)]
enum Form {
    Plain,
    Full,
    Lower,
    Upper,
}

impl Sum {
    fn write(&self, f: &mut fmt::Formatter<'_>, form: Form) -> fmt::Result {
        let mut names = self.terms.iter().flat_map(|term| &term.factors).filter_map(|factor| {
            match &factor.base {
                Base::Variable(name) => Some(name),
                _ => None,
            }
        });
        let has_several_variables =
            names.next().is_some_and(|first| names.any(|name| name != first));
        let mut line = Line {
            text: String::new(),
            places: f.precision(),
            plus: f.sign_plus(),
            form,
            has_several_variables,
        };
        let Some(width) = f.width() else {
            // Term by term, since the whole can run to gigabytes.
            return self.terms.iter().enumerate().try_for_each(|(position, term)| {
                line.text.clear();
                line.signed(position, term)?;
                f.write_str(&line.text)
            });
        };
        line.sum(self)?;
        let room = width.saturating_sub(line.text.chars().count());
        let before = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => room / 2,
            _ => room,
        };
        let fill = f.fill().to_string();
        write!(f, "{}{}{}", fill.repeat(before), line.text, fill.repeat(room - before))
    }
}

/// The term without its sign.
impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Sum { terms: vec![Self { sign: None, ..self.clone() }] }.fmt(f)
    }
}

impl fmt::Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Sum::new([(&numtower::Int::ONE, vec![self.clone()])], &Style::new()).fmt(f)
    }
}

/// The coefficient without brackets.
impl fmt::Display for Coefficient {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.write_str(text),
        }
    }
}

struct Line {
    text: String,
    places: Option<usize>,
    plus: bool,
    form: Form,
    has_several_variables: bool,
}

/// Whether the plain form of the number may read back as another.
fn is_rounded(number: &Number) -> bool {
    match number {
        Number::Complex(z) => is_rounded(&z.re) || is_rounded(&z.im),
        _ => matches!(number, Number::Sci(_) | Number::Float(_)),
    }
}

impl Line {
    fn sum(&mut self, sum: &Sum) -> fmt::Result {
        sum.terms.iter().enumerate().try_for_each(|(position, term)| self.signed(position, term))
    }

    fn signed(&mut self, position: usize, term: &Term) -> fmt::Result {
        let coefficient = match (&term.coefficient, self.form, self.places) {
            (None, ..) => String::new(),
            (Some(Coefficient::Number(x)), Form::Full, _) if is_rounded(x) => format!("({x:#})"),
            (Some(Coefficient::Number(x)), Form::Lower, None) => format!("{x:e}"),
            (Some(Coefficient::Number(x)), Form::Upper, None) => format!("{x:E}"),
            (Some(Coefficient::Number(x)), Form::Lower, Some(places)) => format!("{x:.places$e}"),
            (Some(Coefficient::Number(x)), Form::Upper, Some(places)) => format!("{x:.places$E}"),
            (Some(coefficient), _, None) => coefficient.to_string(),
            (Some(coefficient), _, Some(places)) => format!("{coefficient:.places$}"),
        };
        // What rounds to zero has no sign.
        let is_zero =
            coefficient.starts_with('0') && coefficient.chars().all(|c| "0.i".contains(c));
        self.text += match (term.sign, position) {
            (None, _) => "",
            (Some(Sign::Minus), 0) if !is_zero => "-",
            (Some(Sign::Minus), 0) if !self.plus => "",
            (Some(_), 0) => "+",
            (Some(Sign::Minus), _) if !is_zero => " - ",
            (Some(_), _) => " + ",
        };
        let has_exponent =
            matches!(self.form, Form::Lower | Form::Upper) && !coefficient.is_empty();
        match term.brackets {
            _ if has_exponent && !term.factors.is_empty() => write!(self.text, "({coefficient})")?,
            Brackets::Never => self.text += &coefficient,
            Brackets::Inline if self.places.is_some() && !coefficient.contains('E') => {
                self.text += &coefficient
            }
            _ => write!(self.text, "({coefficient})")?,
        }
        let mut after_word = false;
        for (index, factor) in term.factors.iter().enumerate() {
            let name = match &factor.base {
                Base::Variable(name) | Base::Element { symbol: name, .. } => name.as_str(),
                _ => "",
            };
            // Single letters run together. A longer name must not merge with its neighbours.
            let is_word = name.chars().nth(1).is_some();
            let touches = self.text.ends_with(char::is_alphabetic) && is_word
                || self.text.ends_with('i') && name == "m"
                || after_word && !name.is_empty();
            if self.has_several_variables && matches!(name.split('_').next(), Some("mu" | "nu")) {
                // Only a text with a product sign has these as names, and not as m times u.
                self.text += if index == 0 && coefficient.is_empty() { "1*" } else { "*" };
            } else if touches || factor.is_apart {
                self.text.push(' ');
            }
            self.factor(factor)?;
            after_word = is_word && factor.exponent == 1;
        }
        Ok(())
    }

    fn factor(&mut self, factor: &Factor) -> fmt::Result {
        match &factor.base {
            Base::Variable(name) => self.text += name,
            Base::Group(sum) => self.group(sum)?,
            Base::Element { symbol, index, parameter, argument } => {
                write!(self.text, "{symbol}_{index}")?;
                if let Some(parameter) = parameter {
                    write!(self.text, "^{parameter}")?;
                }
                self.group(argument)?;
            }
            Base::List(sums) => {
                let sums: Vec<_> = sums.iter().map(Sum::to_string).collect();
                write!(self.text, "({})", sums.join(","))?;
            }
            Base::Fraction(numerator, denominator) => self.fraction(numerator, denominator)?,
        }
        if factor.is_inverted {
            write!(self.text, "^-{}", factor.exponent)?;
        } else if factor.exponent > 1 {
            write!(self.text, "^{}", factor.exponent)?;
        }
        Ok(())
    }

    /// A numerator needs no brackets if it is a product, nor a denominator if it is one power.
    fn fraction(&mut self, numerator: &Sum, denominator: &Sum) -> fmt::Result {
        match &numerator.terms[..] {
            [Term { coefficient: Some(c), factors, .. }] if factors.is_empty() => {
                let brackets = c.brackets(true);
                self.signed(0, &Term { brackets, ..numerator.terms[0].clone() })?;
            }
            [_] => self.sum(numerator)?,
            _ => self.group(numerator)?,
        }
        self.text.push('/');
        match &denominator.terms[..] {
            [Term { sign: None, coefficient: None, factors, .. }] if factors.len() == 1 => {
                self.sum(denominator)
            }
            _ => self.group(denominator),
        }
    }

    fn group(&mut self, sum: &Sum) -> fmt::Result {
        self.text.push('(');
        self.sum(sum)?;
        self.text.write_char(')')
    }
}
