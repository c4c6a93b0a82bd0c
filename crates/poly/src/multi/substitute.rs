//! Putting numbers or polynomials in the place of variables.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use numtower::{Limits, Num};

use super::product::product;
use super::shape::Shape;
use super::{Monomial, MultiPoly};
use crate::{Error, Scalar, size};

impl<T: Num> MultiPoly<T> {
    /// The value where each variable is the number given with its name. Types promote.
    ///
    /// # Errors
    /// If a variable has no value, or as for [`at`](Self::at).
    pub fn eval<'a, X: Scalar<T>>(
        &self,
        values: impl IntoIterator<Item = (&'a str, X)>,
    ) -> Result<X::Output, Error> {
        let values: Vec<_> = values.into_iter().collect();
        let named: HashSet<_> = values.iter().map(|(name, _)| *name).collect();
        if let Some(name) = self.variables().into_iter().find(|name| !named.contains(name)) {
            return Err(Error::undefined(format!("the variable {name} has no value")));
        }
        Ok(self.at(values)?.coefficient(&Monomial::default()))
    }

    /// The polynomial that is left when some variables are given numbers. Types promote.
    ///
    /// ```
    /// # use numtower::{Int, Rat};
    /// # use poly::multi::MultiPoly;
    /// let [x, y] = MultiPoly::<Int>::variables_named(["x", "y"]);
    /// let p = (x + y).pow(2);
    /// assert_eq!(p.at([("y", Rat::new(1, 2))])?.to_string(), "x^2 + x + 1/4");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`substitute`](Self::substitute), or if the list is empty and so gives no type.
    pub fn at<'a, X: Scalar<T>>(
        &self,
        values: impl IntoIterator<Item = (&'a str, X)>,
    ) -> Result<MultiPoly<X::Output>, Error> {
        let (values, gauge): (Vec<_>, _) = (values.into_iter().collect(), self.gauge());
        let promoted = match values.first() {
            Some((_, first)) => self.map(first.lift()),
            None => crate::coefficient::cast(self.clone())
                .ok_or_else(|| Error::undefined("no variable is given a value"))?,
        };
        let constant = |x: &X| MultiPoly::constant(x.value(gauge).into_owned());
        promoted.substitute(values.iter().map(|(name, x)| (*name, constant(x))))
    }

    /// The result of putting polynomials in the place of variables, all at once.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::multi::MultiPoly;
    /// let [x, y] = MultiPoly::<Int>::variables_named(["x", "y"]);
    /// let p = x.pow(2) - &y;
    /// assert_eq!(p.substitute([("x", &y + 1), ("y", x)])?.to_string(), "y^2 - x + 2y + 1");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a name comes twice, the total degree passes 2⁶³ − 1, or the work or the result is
    /// estimated to be past the default [`Limits`].
    pub fn substitute<'a>(
        &self,
        images: impl IntoIterator<Item = (&'a str, Self)>,
    ) -> Result<Self, Error> {
        self.limited_substitution(&by_name(images)?, &Limits::new())
    }

    pub(super) fn limited_substitution(
        &self,
        images: &HashMap<&str, Self>,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let kept = |monomial: &Monomial| {
            monomial.lowered(|name, k| if images.contains_key(name) { 0 } else { k })
        };
        let starts: Vec<_> =
            self.terms().map(|(m, c)| Self::ordered(vec![(kept(m), c.clone())])).collect();

        let shapes: HashMap<_, _> =
            images.iter().map(|(name, image)| (*name, Shape::of(image))).collect();
        let mut bytes = 0.0;
        for ((monomial, _), start) in self.terms().zip(&starts) {
            let powers = monomial.factors().filter_map(|(name, k)| Some(shapes.get(name)?.pow(k)));
            let shape = powers.fold(Shape::of(start), |shape, power| shape.times(&power));
            shape.check::<T>(limits)?;
            bytes += shape.bytes::<T>();
        }
        size::check_memory::<u8>(bytes, 0.0, limits)?;

        let (mut powers, mut terms) = (HashMap::new(), Vec::new());
        for ((monomial, _), mut term) in self.terms().zip(starts) {
            for (name, k) in monomial.factors().filter(|(name, _)| images.contains_key(name)) {
                let power = match powers.entry((name, k)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(place) => place.insert(images[name].limited_power(k, limits)?),
                };
                term = match term.terms.len() {
                    0 | 1 => product(&term, power)?,
                    _ => term.limited_product(power, limits)?,
                };
            }
            terms.extend(term.terms);
        }
        Ok(Self::new(terms))
    }
}

fn by_name<'a, X>(
    values: impl IntoIterator<Item = (&'a str, X)>,
) -> Result<HashMap<&'a str, X>, Error> {
    let mut named = HashMap::new();
    for (name, value) in values {
        if named.insert(name, value).is_some() {
            return Err(Error::undefined(format!("the variable {name} is given two values")));
        }
    }
    Ok(named)
}
