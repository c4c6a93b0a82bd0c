mod forms;

use num_traits::{One, Zero};
use numtower::{Field, Int, Limits, Rat};

use forms::{differences, last_order, sum_differences};

use super::affine::Affine;
use super::cost::{check_triangle, check_working};
use super::interval::width;
use super::{Algorithms, Basis, Interval, Power, Recast};
use crate::coefficient::{count, scale_all};
use crate::layout::{Factor, Style, Sum};
use crate::powers::{self, Whole};
use crate::storage::Cells;
use crate::{Dense, Error, Poly, Sparse, Storage};

/// The n + 1 polynomials C(n, k)·tᵏ·(1 − t)ⁿ⁻ᵏ of a Bézier curve, where t runs from 0 to 1 over
/// the domain.
///
/// The degree n of the basis follows the arithmetic: a sum has the larger of two, a product their
/// sum, and a derivative one less.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
/// use poly::basis::Bernstein;
///
/// let p = Poly::<Rat>::x().pow(2);
/// let curve = p.convert(Bernstein::new(3))?;
/// assert_eq!(curve.to_string(), "B_3^3(x) + (1/3)B_2^3(x)");
/// assert_eq!(curve.degree(), Some(2));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Bernstein {
    degree: u64,
    domain: Interval,
    argument: Affine,
}

impl Default for Bernstein {
    /// The basis of degree 0 on the interval from 0 to 1, which a conversion raises as needed.
    fn default() -> Self {
        Self::new(0)
    }
}

impl Bernstein {
    /// The basis of this degree on the interval from 0 to 1.
    pub fn new(degree: u32) -> Self {
        let argument = Affine { slope: Rat::one(), intercept: Rat::zero() };
        Self { degree: degree.into(), domain: Interval::between(0, 1), argument }
    }

    /// The same basis on the interval from `lower` to `upper`.
    ///
    /// # Errors
    /// If the interval is empty.
    pub fn on(self, lower: impl Into<Rat>, upper: impl Into<Rat>) -> Result<Self, Error> {
        let (lower, upper) = (lower.into(), upper.into());
        let slope = Rat::one() / width(&lower, &upper)?;
        let argument = Affine { intercept: -(&slope * &lower), slope };
        Ok(Self { degree: self.degree, domain: Interval::between(lower, upper), argument })
    }

    /// The degree of each element.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    fn with_degree(&self, degree: u64) -> Self {
        Self { degree, ..self.clone() }
    }
}

serves_every_field!([] Bernstein);

impl<T: Field> Algorithms<T> for Bernstein {
    same_in_every_field!();

    fn letter(&self) -> &str {
        "B"
    }

    fn interval(&self) -> Interval {
        self.domain.clone()
    }

    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor> {
        let argument = Sum::linear(&self.argument.slope, &self.argument.intercept, variable, style);
        let degree = Sum::constant(&Int::from(self.degree), style);
        vec![Factor::element("B", index, Some(degree), argument)]
    }

    fn spanning(&self, degree: u64) -> Self {
        self.with_degree(degree)
    }

    fn dimension(&self) -> Option<u64> {
        Some(self.degree + 1)
    }

    fn is_like(&self, other: &Self) -> bool {
        self.domain == other.domain
    }

    fn degree_of<S: Storage<T>>(&self, a: &S) -> Option<u64> {
        // Differences of integers need no gcd.
        match Whole::mixing(a.terms(), self.degree) {
            Some(whole) => last_order(Dense::new(whole.spread(0, 1)), self.degree),
            None => last_order(a.clone(), self.degree),
        }
    }

    fn is_constant<S: Storage<T>>(&self, a: &S) -> bool {
        differences(a, self.degree).is_ok_and(|row| row.top().is_none())
    }

    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error> {
        let ends = [self.domain.lower(), self.domain.upper()].into_iter().flatten();
        Ok((self.with_degree(1), S::from_terms((0..).zip(ends.map(T::from_rat)))?))
    }

    fn add_constant<S: Storage<T>>(&self, a: &mut S, constant: T) -> Result<(), Error> {
        (0..=self.degree).rev().try_for_each(|k| a.add_at(k, constant.clone()))
    }

    fn add_series<S: Storage<T>>(
        &mut self,
        a: &mut S,
        (other, b): (&Self, &S),
        weigh: impl Fn(&T) -> T,
    ) -> Result<(), Error> {
        let degree = self.degree.max(other.degree);
        let mut sum = self.elevated(a, degree)?;
        other.elevated(b, degree)?.terms().try_for_each(|(k, c)| sum.add_at(k, weigh(c)))?;
        (self.degree, *a) = (degree, sum);
        Ok(())
    }

    fn product<S: Storage<T>>(&self, a: &S, (other, b): (&Self, &S)) -> Result<(Self, S), Error> {
        if a.top().is_none() || b.top().is_none() {
            return Ok((self.with_degree(0), S::empty()));
        }
        let basis = self.with_degree(self.degree + other.degree);
        let product = basis.unweighed(&powers::product(&self.weighed(a)?, &other.weighed(b)?)?)?;
        Ok((basis, product))
    }

    fn division<S: Storage<T>>(
        &self,
        a: &S,
        (other, b): (&Self, &S),
    ) -> Result<[(Self, S); 2], Error> {
        let [quotient, rest] =
            powers::divide(&self.to_powers(a)?, &other.to_powers(b)?, |_| Ok(()))?;
        Ok([self.of_powers(&quotient)?, self.of_powers(&rest)?])
    }

    /// Over one denominator, the triangle of `of_powers` is sums of integers.
    fn of_exact_powers<R: Storage<T>, S: Storage<T>>(
        &self,
        p: &Poly<T, Power<T>, R>,
        limits: &Limits,
    ) -> Option<Result<(Self, S), Error>> {
        let (basis, Affine { slope, intercept }) =
            (self.with_degree(p.reach()), self.argument.inverse());
        let series = || {
            check_triangle::<T>(&basis, limits)?;
            let x =
                Sparse::new([(0, T::from_rat(&intercept) - p.center()), (1, T::from_rat(&slope))]);
            let shares = basis.unweighed(&powers::substitute(p.cells(), &x, limits)?)?;
            let whole = Whole::of(shares.terms()).expect("the coefficients are exact");
            let mut row = whole.spread(0, 1);
            sum_differences(&mut row);
            Whole::gather(row, (0, 1), &whole.denominator)
        };
        Some(series().map(|cells| (basis, cells)))
    }

    /// De Casteljau's rule.
    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error> {
        let t = self.argument.at(x)?;
        let rest = T::one() - &t;
        Ok(a.with_scratch(self.degree as usize + 1, |row| {
            for len in (1..row.len()).rev() {
                (0..len).for_each(|k| row[k] = row[k].mul_ref(&rest) + row[k + 1].mul_ref(&t));
            }
            row[0].clone()
        }))
    }

    /// Nests the sum in 1 − t. It has de Casteljau's signs, with n products rather than n².
    fn compose<S: Storage<T>, C: Basis<T>, R: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, R>,
        limits: &Limits,
    ) -> Result<Poly<T, C, R>, Error> {
        check_working(a, self.degree, x, limits)?;
        let t = self.argument.at_polynomial(x)?;
        let mut rest = -&t;
        rest.add_constant(T::one())?;
        let (mut sum, mut power) = (x.zero_like(), x.constant_like(T::one())?);
        let weighed = self.weighed(a)?;
        for k in 0..=self.degree {
            if k > 0 {
                (sum, power) = (sum.times(&rest)?, power.times(&t)?);
            }
            if let Some(weight) = weighed.get(k) {
                sum.add_weighed(&power, |c| c.mul_ref(weight))?;
            }
        }
        Ok(sum)
    }

    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error> {
        let t = self.argument.at(x)?;
        let rest = T::one() - &t;
        let mut row = vec![T::one()];
        for len in 1..=last as usize {
            row.push(row[len - 1].mul_ref(&t));
            (1..len).rev().for_each(|k| row[k] = row[k].mul_ref(&rest) + row[k - 1].mul_ref(&t));
            row[0] *= &rest;
        }
        Ok(row)
    }

    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let mut derivative = differences(a, self.degree)?;
        scale_all(&mut derivative, &(&self.argument.slope * Rat::from(self.degree)))?;
        Ok((self.with_degree(self.degree.saturating_sub(1)), derivative))
    }

    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        let (mut integral, mut sum) = (S::empty(), T::zero());
        for k in 0..=self.degree {
            sum = a.get(k).into_iter().fold(sum, |sum, c| sum + c);
            integral.add_at(k + 1, sum.checked_div(&count(self.degree + 1))?)?;
        }
        scale_all(&mut integral, &self.argument.inverse().slope)?;
        Ok((self.with_degree(self.degree + 1), integral))
    }
}
