//! A polynomial as a list of terms, each its coefficient and then an exponent for each variable:
//! x² + 2xy is `[[1, 2, 0], [2, 1, 1]]`.

use std::fmt::Write;

use numtower::{ErrorKind, Num, Number, Tower};

use super::MultiPoly;
use crate::layout::{Style, Sum};
use crate::{Error, Reader};

impl<T: Num> MultiPoly<T> {
    /// The terms as a list that [`Reader::read_term_list`] reads, in the order and the form of `style`.
    ///
    /// ```
    /// # use numtower::Rat;
    /// # use poly::{Style, multi::MultiPoly};
    /// let p: MultiPoly<Rat> = "x^2 - xy/2".parse()?;
    /// assert_eq!(p.term_list(&["x", "y"], &Style::new())?, "[[1, 2, 0], [-1/2, 1, 1]]");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `variables` repeats a name, or lacks one that occurs.
    pub fn term_list(&self, variables: &[&str], style: &Style) -> Result<String, Error> {
        check_distinct(variables)?;
        if let Some(name) = self.variables().iter().find(|name| !variables.contains(name)) {
            return Err(Error::undefined(format!("the variable {name} is not among those listed")));
        }
        let row = |(monomial, c): (&super::Monomial, &T)| {
            let exponents = variables.iter().map(|name| format!(", {}", monomial.exponent(name)));
            format!("[{}{}]", Sum::constant(c, style), String::from_iter(exponents))
        };
        let mut rows: Vec<_> = self.terms().map(row).collect();
        if style.is_ascending() {
            rows.reverse();
        }
        Ok(format!("[{}]", rows.join(", ")))
    }
}

impl Reader {
    /// Reads a list of terms in these variables. Like terms are added.
    ///
    /// ```
    /// # use numtower::Int;
    /// let p = poly::Reader::new().read_term_list::<Int>("[[1, 2, 0], [(-5), 0, 1]]", &["a", "b"])?;
    /// assert_eq!(p.to_string(), "a^2 - 5b");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text is no such list, a term has the wrong length, or `T` cannot hold a coefficient.
    pub fn read_term_list<T: Tower>(
        &self,
        text: &str,
        variables: &[&str],
    ) -> Result<MultiPoly<T>, Error> {
        let reader = variables.iter().fold(self.clone(), |reader, name| reader.declare(name));
        Ok(reader.read_multi(&reader.term_list_expression(text, variables)?)?.into_poly())
    }

    /// A list of terms as an expression, for any method of a reader that knows the variables.
    ///
    /// # Errors
    /// If the text is no such list, or a term has the wrong length.
    pub fn term_list_expression(&self, text: &str, variables: &[&str]) -> Result<String, Error> {
        check_distinct(variables)?;
        for name in variables {
            if self.read::<Number>(name).is_ok_and(|p| p.poly().to_string() == p.poly().variable())
            {
                continue;
            }
            return Err(Error::undefined(format!("`{name:.40}` is not a variable")));
        }
        let mut sum = String::from("0");
        for row in entries(text, text)? {
            let cells = entries(row, text)?;
            let Some((coefficient, exponents)) =
                cells.split_first().filter(|(_, exponents)| exponents.len() == variables.len())
            else {
                let (wanted, found) = (variables.len() + 1, cells.len());
                let message = format!(
                    "a term needs {wanted} entries, a coefficient and an exponent for each variable, but has {found}"
                );
                return Err(fault(message, row, text));
            };
            let value = self.read::<Number>(coefficient).map_err(|error| {
                let place = offset(coefficient, text) + error.position().unwrap_or(0);
                Error::new(error.kind(), error.message()).at(place)
            })?;
            if !value.poly().is_constant() {
                return Err(fault("a coefficient must be a number", coefficient, text));
            }
            write!(sum, " + ({coefficient})").expect("a string takes any text");
            for (name, exponent) in variables.iter().zip(exponents) {
                if exponent.parse::<u64>().is_err() {
                    return Err(fault(
                        "an exponent must be a whole number, 0 or more",
                        exponent,
                        text,
                    ));
                }
                write!(sum, "*{name}^{exponent}").expect("a string takes any text");
            }
        }
        Ok(sum)
    }
}

/// What the commas part inside the brackets around `list`, which is a slice of `text`. A comma may
/// follow the last entry.
fn entries<'a>(list: &'a str, text: &str) -> Result<Vec<&'a str>, Error> {
    let list = list.trim();
    let inside = |(open, close): (char, char)| list.strip_prefix(open)?.strip_suffix(close);
    let Some(inner) = [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find_map(inside) else {
        return Err(fault("expected a list in brackets, as in [[1, 2, 0], [3, 0, 1]]", list, text));
    };
    let (mut entries, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (place, c) in inner.char_indices() {
        match c {
            '[' | '(' | '{' => depth += 1,
            ']' | ')' | '}' if depth == 0 => {
                return Err(fault("the list ends here, but text follows", &inner[place..], text));
            }
            ']' | ')' | '}' => depth -= 1,
            ',' if depth == 0 => {
                entries.push(inner[start..place].trim());
                start = place + 1;
            }
            _ => {}
        }
    }
    if depth > 0 {
        return Err(fault("a bracket is not closed", &inner[start..], text));
    }
    entries.extend(Some(inner[start..].trim()).filter(|last| !last.is_empty()));
    Ok(entries)
}

fn check_distinct(variables: &[&str]) -> Result<(), Error> {
    match (1..variables.len()).find(|&k| variables[..k].contains(&variables[k])) {
        Some(k) => Err(Error::undefined(format!("the variable {} is listed twice", variables[k]))),
        None => Ok(()),
    }
}

fn fault(message: impl Into<String>, part: &str, text: &str) -> Error {
    Error::new(ErrorKind::Syntax, message).at(offset(part, text))
}

/// Where `part`, a slice of `text`, starts in it.
fn offset(part: &str, text: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}
