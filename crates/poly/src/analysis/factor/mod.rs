//! Factoring over the rationals, the reals and the complex numbers.

mod factoring;
mod formula;
mod modular;
mod numeric;
mod options;

use numtower::{Number, Rat, Tower, Zero};

pub use factoring::Factoring;
pub use options::{FactorOptions, Over};

use super::typed::Cleared;
use crate::exact::dense::leading;
use crate::exact::{self, Effort, Exhausted};
use crate::{Basis, Enclosure, Error, Poly, Storage};

impl<T: Tower, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// The irreducible factors over the integers, which are those over the rationals too.
    ///
    /// Each factor has coprime integer coefficients, the leading one positive. The constant takes the rest.
    ///
    /// ```
    /// # use {numtower::Rat, poly::Poly};
    /// let p: Poly<Rat> = "x^4/2 + 2".parse()?;
    /// assert_eq!(p.factor()?.to_string(), "(1/2)(x^2 - 2x + 2)(x^2 + 2x + 2)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero or not real, or the work would pass the limit on
    /// [effort](FactorOptions::effort).
    pub fn factor(&self) -> Result<Factoring<Rat>, Error> {
        let options = FactorOptions::new();
        over_rationals(factorable(&self.enclosure(options.context.limits())?)?, &options)
    }

    /// Monic linear factors, and monic quadratic ones without real roots, to `digits` digits.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let p: Poly<Int> = "(2x - 1)(x^3 - 2)".parse()?;
    /// assert_eq!(p.factor_real(4)?.to_string(), "2(x - 1.260)(x - 1/2)(x^2 + 1.260x + 1.587)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is not real, its leading coefficient is or may be zero, or a limit is passed.
    pub fn factor_real(&self, digits: u64) -> Result<Factoring<Number>, Error> {
        self.factor_with(&FactorOptions::new().over(Over::Reals).digits(digits))
    }

    /// Monic linear factors, to `digits` digits. A root with rational parts is exact.
    ///
    /// ```
    /// # use {numtower::Int, poly::Poly};
    /// let p: Poly<Int> = "(x^2 + 1)(x^2 + 2)".parse()?;
    /// assert_eq!(p.factor_complex(3)?.to_string(), "(x - 1.41i)(x - i)(x + i)(x + 1.41i)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the leading coefficient is or may be zero, or a limit is passed.
    pub fn factor_complex(&self, digits: u64) -> Result<Factoring<Number>, Error> {
        self.factor_with(&FactorOptions::new().over(Over::Complex).digits(digits))
    }

    /// Any of the three factorings, with a choice of limits.
    ///
    /// # Errors
    /// As [`factor`](Self::factor), [`factor_real`](Self::factor_real) or
    /// [`factor_complex`](Self::factor_complex).
    pub fn factor_with(&self, options: &FactorOptions) -> Result<Factoring<Number>, Error> {
        factor(&self.enclosure(options.context.limits())?, options)
    }
}

fn factor(p: &Enclosure, options: &FactorOptions) -> Result<Factoring<Number>, Error> {
    match options.over {
        Over::Rationals => Ok(over_rationals(factorable(p)?, options)?.into_numbers()),
        Over::Reals | Over::Complex => numeric::factor(factorable(p)?, options),
    }
}

fn factorable(enclosure: &Enclosure) -> Result<&Enclosure, Error> {
    match enclosure.degree() {
        Some(_) => Ok(enclosure),
        None if !enclosure.radii().is_empty() => {
            Err(Error::undecided("the polynomial may be zero: each radius reaches it"))
        }
        None => Err(Error::undefined("the zero polynomial cannot be factored")),
    }
}

fn over_rationals(source: &Enclosure, options: &FactorOptions) -> Result<Factoring<Rat>, Error> {
    let p = source.real_midpoints("to factor over the integers")?;
    let Cleared { zeros, rest } = Cleared::new(source.terms(), options.context.limits())?;
    let mut constant = p.leading().cloned().unwrap_or_else(Rat::zero);
    let mut factors = Vec::from_iter((zeros > 0).then(|| (Poly::x(), zeros)));
    let mut effort = Effort::new(options.effort as f64).watched(&options.context);
    let found = exact::factors(rest.re, &mut effort)
        .map_err(|stage| effort.cancellation().unwrap_or_else(|| out_of_effort(stage, options)))?;
    for (factor, multiplicity) in found {
        constant /= leading(&factor).pow(multiplicity);
        factors.push((factor.into_iter().map(Rat::from).collect(), multiplicity));
    }
    Ok(Factoring::new(constant, factors, p.variable()))
}

fn out_of_effort(stage: Exhausted, options: &FactorOptions) -> Error {
    let work = match stage {
        Exhausted::Modular { degree } => format!("factoring a part of degree {degree}"),
        Exhausted::Lifting { digits } => format!("lifting the modular factors to {digits} digits"),
        Exhausted::Recombination { factors } => format!("recombining {factors} modular factors"),
    };
    Error::limit(format!(
        "{work} would run too long: it is past the limit of {} operations",
        options.effort
    ))
}
