//! Partial fractions and residues.

use std::fmt;

use numtower::certify::{Certified, Refinement};
use numtower::{Field, Num, Number, Rat, Tower};

use super::{Quotient, RationalFunction};
use crate::analysis::{FactorOptions, Over};
use crate::layout::{Factor, Style, Sum};
use crate::{Error, SparsePoly};

/// A polynomial plus proper fractions over powers of distinct monic factors.
#[derive(Clone, Debug)]
pub struct PartialFractions<T> {
    pub(crate) polynomial: SparsePoly<T>,
    pub(crate) fractions: Vec<PartialFraction<T>>,
}

/// A numerator over a power of a factor of higher degree.
#[derive(Clone, Debug)]
pub struct PartialFraction<T> {
    pub(super) numerator: SparsePoly<T>,
    pub(super) factor: SparsePoly<T>,
    pub(super) power: u64,
}

/// A pole, with the coefficient of 1/(x − pole) in the function's series about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Residue {
    pole: Number,
    order: u64,
    value: Number,
}

impl<T: Tower + Field> RationalFunction<T> {
    /// The exact partial fractions over the rationals. An `f64` is the binary number it is.
    ///
    /// ```
    /// # use {numtower::Rat, poly::RationalFunction};
    /// let f: RationalFunction<Rat> = "(x^4 + 1)/(x^3 + x)".parse()?;
    /// let partial = f.partial_fractions()?;
    /// assert_eq!(partial.to_string(), "x + 1/x - 2x/(x^2 + 1)");
    /// assert_eq!(partial.sum()?, f);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a coefficient is not exact and real, or a limit is passed.
    pub fn partial_fractions(&self) -> Result<PartialFractions<Rat>, Error> {
        let f = self.lifted()?;
        if !f.coefficients().all(|c| c.is_exact() && c.is_real()) {
            return Err(Error::undefined(
                "partial fractions over the rationals need exact real coefficients",
            ));
        }
        let PartialFractions { polynomial, fractions } = f.cover_up(&FactorOptions::new(), None)?;
        let rational = |p: &SparsePoly<Number>| p.try_map(|c| Rat::from_number(c.clone()));
        let fractions = fractions.iter().map(|PartialFraction { numerator, factor, power }| {
            Ok(PartialFraction {
                numerator: rational(numerator)?,
                factor: rational(factor)?,
                power: *power,
            })
        });
        let fractions = fractions.collect::<Result<_, Error>>()?;
        Ok(PartialFractions { polynomial: rational(&polynomial)?, fractions })
    }

    /// The partial fractions over the factors that `options` choose. A number is exact, or has the
    /// digits asked for, all of them proved, or those that measurements leave.
    ///
    /// A denominator that is not exact is split over the reals at least, and one that is not real over
    /// the complex numbers.
    ///
    /// ```
    /// # use {numtower::Rat, poly::RationalFunction};
    /// use poly::analysis::{FactorOptions, Over};
    ///
    /// let f: RationalFunction<Rat> = "1/(x^2 - 2)".parse()?;
    /// let partial = f.partial_fractions_with(&FactorOptions::new().over(Over::Reals).digits(4))?;
    /// assert_eq!(partial.to_string(), "0.3536/(x - 1.414) - 0.3536/(x + 1.414)");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If inexact coefficients leave open whether two poles coincide, or a limit is passed.
    pub fn partial_fractions_with(
        &self,
        options: &FactorOptions,
    ) -> Result<Certified<PartialFractions<Number>>, Error> {
        let f = self.lifted()?;
        let refinement = Refinement::new(options.digits, &options.context);
        let round = |f: &Quotient, working| f.cover_up(&options.working_at(working), None);
        if f.coefficients().all(Num::is_exact) {
            return refinement.run(|working| round(&f, working));
        }
        let limits = options.context.limits();
        let stored = f.try_map(|c| Ok(Number::from(c.to_complex_rat(limits)?).simplify()))?;
        refinement
            .run_measured(|working, is_stored| round(if is_stored { &stored } else { &f }, working))
    }

    /// The residue at each pole, to `digits` digits.
    ///
    /// ```
    /// # use {numtower::Rat, poly::RationalFunction};
    /// let residues = "1/(z^2 + 1)^2".parse::<RationalFunction<Rat>>()?.residues(10)?;
    /// assert_eq!((residues[1].pole().to_string(), residues[1].order()), ("i".into(), 2));
    /// assert_eq!(residues[1].value().to_string(), "-1/4i");
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`partial_fractions_with`](Self::partial_fractions_with).
    pub fn residues(&self, digits: u64) -> Result<Vec<Residue>, Error> {
        let options = FactorOptions::new().over(Over::Complex).digits(digits);
        Ok(self.partial_fractions_with(&options)?.residues())
    }
}

impl PartialFractions<Number> {
    /// The residue at the root of each linear factor, sorted by real and then by imaginary part. Over
    /// the complex numbers, those are all the poles.
    pub fn residues(&self) -> Vec<Residue> {
        let poles = self.fractions.chunk_by(|a, b| a.factor == b.factor && a.power < b.power);
        let residue = |fractions: &[PartialFraction<Number>]| {
            let (lowest, order) = (&fractions[0], fractions[fractions.len() - 1].power);
            let value = if lowest.power == 1 { lowest.numerator.coefficient(0) } else { 0.into() };
            Residue { pole: -lowest.factor.coefficient(0), order, value: value.simplify() }
        };
        poles.rev().filter(|fractions| fractions[0].factor.reach() == 1).map(residue).collect()
    }
}

impl<T: Num> PartialFractions<T> {
    /// The polynomial part.
    pub fn polynomial(&self) -> &SparsePoly<T> {
        &self.polynomial
    }

    /// The fractions that are not zero: by the degree of the factor, then by its coefficients from the
    /// highest, then by rising power.
    pub fn fractions(&self) -> &[PartialFraction<T>] {
        &self.fractions
    }

    /// Adds the parts up again.
    ///
    /// # Errors
    /// If the work is past the default limits.
    pub fn sum(&self) -> Result<RationalFunction<T>, Error>
    where
        T: Tower + Field,
    {
        self.fractions.iter().try_fold((&self.polynomial).try_into()?, |sum, part| {
            let denominator = part.factor.checked_pow(part.power)?;
            RationalFunction::new(&part.numerator, &denominator)?.checked_add(&sum)
        })
    }

    /// The sum as it is written in `style`. The result prints as text.
    pub fn layout(&self, style: &Style) -> Sum {
        let shows_polynomial = !self.polynomial.is_zero() || self.fractions.is_empty();
        let polynomial =
            shows_polynomial.then(|| self.polynomial.layout(&style.clone().plus(true)));
        Sum::joined(
            polynomial.into_iter().chain(self.fractions.iter().map(|f| f.layout(style))),
            style,
        )
    }
}

impl<T: Num> PartialFraction<T> {
    /// The numerator.
    pub fn numerator(&self) -> &SparsePoly<T> {
        &self.numerator
    }

    /// The factor, which is monic.
    pub fn factor(&self) -> &SparsePoly<T> {
        &self.factor
    }

    /// The power of the factor.
    pub fn power(&self) -> u64 {
        self.power
    }

    /// The fraction as it is written in `style`. The result prints as text.
    pub fn layout(&self, style: &Style) -> Sum {
        let inner = style.clone().plus(false);
        let denominator = written_product([(&self.factor, self.power)], &inner);
        Sum::joined([self.numerator.layout(&inner).over(denominator)], style)
    }
}

/// A product of powers of monic polynomials. A lone one has no brackets, and nor has the variable.
pub(crate) fn written_product<'a, T: Num>(
    powers: impl IntoIterator<Item = (&'a SparsePoly<T>, u64)>,
    style: &Style,
) -> Sum {
    let mut powers: Vec<_> = powers.into_iter().collect();
    if let [(alone, 1)] = powers[..] {
        return alone.layout(style);
    }
    let is_variable = |p: &SparsePoly<T>| p.terms().nth(1).is_none();
    powers.sort_by_key(|(p, _)| !is_variable(p));
    let factors = powers.into_iter().map(|(p, m)| match is_variable(p) {
        true => Factor::variable(style.name_for(p.variable()), m),
        false => Factor::group(p.layout(style), m),
    });
    Sum::new([(&Rat::from(1), factors.collect())], style)
}

impl Residue {
    /// Where the pole is.
    pub fn pole(&self) -> &Number {
        &self.pole
    }

    /// The order of the pole.
    pub fn order(&self) -> u64 {
        self.order
    }

    /// The residue.
    pub fn value(&self) -> &Number {
        &self.value
    }
}

/// As `x + 1/x - 2x/(x^2 + 1)`, which reads back as the function.
impl<T: Num> fmt::Display for PartialFractions<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.layout(&Style::for_formatter(f)).fmt(f)
    }
}
