//! The function whose root is sought.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, Mutex, PoisonError};

use numtower::expr::{Decimals, Evaluator, Expr, Name, Node};
use numtower::{
    Complex, Context, Elementary, ErrorKind, Field, Limits, Num, Number, Rat, Sci, Zero,
};

use super::jet::within_range;
use super::{Iterand, Jet};
use crate::{Basis, Enclosure, Error, Formula, Poly, Storage};

/// The products that an elementary function is worth, and a closure.
const PRODUCTS_PER_CALL: f64 = 30.0;

/// The constants of an expanded formula get at least this many digits more than a run works with.
const CONSTANT_GUARD: u64 = 20;

/// A function on jets, and the digits that its constants are to have.
pub type Mapping<T> = Arc<dyn Fn(Jet<T>, u64) -> numtower::Result<Jet<T>> + Send + Sync>;

/// A function of one variable with values in `T`: a polynomial, a formula or a closure. Its
/// derivatives come from automatic differentiation.
///
/// A root can be proved only if the function can be evaluated over intervals. That is so for any
/// polynomial or formula, whatever `T` is, and for a closure on `Sci` or `Complex<Sci>`.
///
/// ```
/// use numtower::Elementary;
/// use poly::iterate::{Function, Method};
///
/// let kepler = Function::new(|x| Ok(&x - x.sin()? / 2 - 1));
/// let last = kepler.run(Method::newton(1.0)).last().unwrap();
/// assert!((last.x() - 1.498_701_133_517_848_f64).abs() < 1e-15);
/// ```
#[derive(Clone)]
pub struct Function<T> {
    pub(super) mapping: Mapping<T>,
    pub(super) on_intervals: Option<Mapping<Sci>>,
    pub(super) on_rectangles: Option<Mapping<Complex<Sci>>>,
    /// A polynomial's exponents and coefficients, the highest first.
    pub(super) terms: Option<Arc<[(u64, Number)]>>,
    /// Whether it is known to have no constant with a radius of its own.
    pub(super) is_unmeasured: bool,
    /// About how many products one value takes.
    pub(super) products: f64,
}

impl<T: Iterand> Function<T> {
    /// The function that a closure computes.
    ///
    /// Proofs take the closure to be continuous wherever it succeeds. Arithmetic and the
    /// [`Elementary`] functions keep to that; a closure that branches on [`Jet::value`] must return
    /// an error where the radius leaves the branch open. For a divisor that can be zero, use
    /// [`Field::checked_div`].
    pub fn new(
        function: impl Fn(Jet<T>) -> numtower::Result<Jet<T>> + Send + Sync + 'static,
    ) -> Self {
        let mapping: Mapping<T> = Arc::new(move |x, _| function(x));
        let (on_intervals, on_rectangles) = (T::on_intervals(&mapping), T::on_rectangles(&mapping));
        Self {
            mapping,
            on_intervals,
            on_rectangles,
            terms: None,
            is_unmeasured: false,
            products: PRODUCTS_PER_CALL,
        }
    }

    /// A polynomial in any basis, evaluated by Horner's rule in powers of x.
    ///
    /// # Errors
    /// As [`Poly::enclosure`].
    pub fn polynomial<C: Num, B: Basis<C>, S: Storage<C>>(
        p: &Poly<C, B, S>,
    ) -> Result<Self, Error> {
        Ok(Self::from(&p.enclosure(&Limits::new())?))
    }

    /// A formula, multiplied out with as many digits of its constants as a run works with.
    ///
    /// # Errors
    /// As [`Formula::enclose`].
    pub fn expanded(formula: &Formula) -> Result<Self, Error> {
        fn following<U: Iterand>(formula: &Formula) -> Mapping<U> {
            let (formula, known) =
                (formula.clone(), Mutex::new(BTreeMap::<u64, Mapping<U>>::new()));
            Arc::new(move |x, digits| {
                let constants = (digits + CONSTANT_GUARD).next_power_of_two();
                let mapping =
                    match known.lock().unwrap_or_else(PoisonError::into_inner).entry(constants) {
                        Entry::Occupied(entry) => entry.get().clone(),
                        Entry::Vacant(entry) => entry
                            .insert(Function::from(&formula.enclose(constants)?).mapping)
                            .clone(),
                    };
                mapping(x, digits)
            })
        }
        let first = formula.enclose(formula.reader().digits)?;
        if first.radii().is_empty() || !formula.has_constants {
            return Ok(Self::from(&first));
        }
        Ok(Self {
            mapping: following(formula),
            on_intervals: Some(following(formula)),
            on_rectangles: Some(following(formula)),
            is_unmeasured: !formula.is_measured(),
            ..Self::from(&first)
        })
    }

    /// The value at `x`. On `Sci`, constants get `digits` digits.
    ///
    /// # Errors
    /// If the function has no value there, or the digits are past the default [`Limits`].
    pub fn eval(&self, x: &T, digits: u64) -> Result<T, Error> {
        Limits::new().check_precision(digits as f64)?;
        Ok((self.mapping)(Jet::constant(x.clone()), digits)?.value().clone())
    }

    /// g(x) − x, whose roots are the fixed points of g, for the proofs.
    pub(super) fn proving_fixed_points(self) -> Self {
        fn less_x<U: Field>(g: Mapping<U>) -> Mapping<U> {
            Arc::new(move |x, digits| Ok(g(x.clone(), digits)? - x))
        }
        let (on_intervals, on_rectangles) =
            (self.on_intervals.map(less_x), self.on_rectangles.map(less_x));
        Self { on_intervals, on_rectangles, ..self }
    }
}

impl<T: Iterand + Elementary> Function<T> {
    /// A formula whose one name, besides `pi`, `e` and `i`, is the variable.
    ///
    /// Functions that jump, such as `floor` and `sign`, work with the methods that need no
    /// derivative, and leave the root unproved.
    ///
    /// # Errors
    /// If the formula has no variable, or several.
    pub fn formula(expr: Expr, decimals: Decimals) -> Result<Self, Error> {
        let mut names =
            expr.names().filter(|(name, _)| !["pi", "e", "i", "inf"].iter().any(|c| name.is(c)));
        let Some((variable, _)) = names.next() else {
            return Err(Error::undefined("the formula has no variable"));
        };
        if let Some((other, span)) = names.find(|(name, _)| *name != variable) {
            return Err(Error::variables(&variable.to_string(), &other.to_string()).at(span.start));
        }
        let formula = Arc::new((variable.clone(), expr.clone(), decimals));
        Ok(Self {
            mapping: evaluating(&formula),
            on_intervals: Some(evaluating(&formula)),
            on_rectangles: Some(evaluating(&formula)),
            terms: None,
            is_unmeasured: !Evaluator::new().decimals(decimals).is_measured(&expr),
            products: expr
                .descendants()
                .map(|part| if let Node::Call(..) = part.node() { PRODUCTS_PER_CALL } else { 0.5 })
                .sum(),
        })
    }
}

fn evaluating<T: Iterand + Elementary>(formula: &Arc<(Name, Expr, Decimals)>) -> Mapping<T> {
    let formula = Arc::clone(formula);
    Arc::new(move |x, digits| {
        let (variable, expr, decimals) = &*formula;
        // The caller has checked the digits, all but those that guard them.
        let context = Context::new().working_at(digits);
        Evaluator::new().decimals(*decimals).digits(digits).context(context).evaluate_in(
            expr,
            |name| (name == variable).then(|| x.clone()),
            |number| Ok(Jet::constant(x.value().constant(&within_range(number)?, digits)?)),
        )
    })
}

fn nesting<T: Iterand>(terms: &Arc<[(u64, Number)]>, radii: &Arc<[Sci]>) -> Mapping<T> {
    let (terms, radii) = (Arc::clone(terms), Arc::clone(radii));
    Arc::new(move |x, digits| {
        let power = |gap: u64| {
            let too_high =
                |_| numtower::Error::new(ErrorKind::Limit, "the degree is past the limit of 2^63");
            x.checked_powi(gap.try_into().map_err(too_high)?)
        };
        let (mut sum, mut above) = (Jet::zero(), terms.first().map_or(0, |term| term.0));
        for ((exponent, midpoint), radius) in terms.iter().zip(radii.iter()) {
            let coefficient = match midpoint {
                _ if radius.is_zero() => midpoint.clone(),
                Number::Complex(z) => {
                    (**z).as_ref().try_map(|part| widened(part, radius, digits))?.into()
                }
                real => widened(real, radius, digits)?,
            };
            if above > *exponent {
                sum *= power(above - exponent)?;
            }
            sum += Jet::constant(x.value().constant(&coefficient, digits)?);
            above = *exponent;
        }
        Ok(if above > 0 { sum * power(above)? } else { sum })
    })
}

fn widened(midpoint: &Number, radius: &Sci, digits: u64) -> numtower::Result<Number> {
    Ok(midpoint.to_sci(digits)?.widened(radius).into())
}

impl<T: Iterand> From<&Enclosure> for Function<T> {
    fn from(p: &Enclosure) -> Self {
        let mut balls: BTreeMap<u64, (Complex<Rat>, Sci)> =
            p.terms().iter().map(|(k, midpoint)| (*k, (midpoint.clone(), Sci::ZERO))).collect();
        for (k, radius) in p.radii() {
            balls.entry(*k).or_default().1 = radius.to_sci(9);
        }
        let number = |z: &Complex<Rat>, radius: &Sci| match p.is_real() || radius.is_zero() {
            true => Number::from(z.clone()).simplify(),
            false => z.clone().into(),
        };
        let terms: Arc<[_]> =
            balls.iter().rev().map(|(k, (z, radius))| (*k, number(z, radius))).collect();
        let radii = balls.into_values().rev().map(|(_, radius)| radius).collect();
        Self {
            mapping: nesting(&terms, &radii),
            on_intervals: Some(nesting(&terms, &radii)),
            on_rectangles: Some(nesting(&terms, &radii)),
            products: terms.len() as f64,
            terms: Some(terms),
            is_unmeasured: p.radii().is_empty(),
        }
    }
}

/// A formula, with its decimals taken as typed.
impl<T: Iterand + Elementary> FromStr for Function<T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::formula(text.parse()?, Decimals::AsTyped)
    }
}

impl<T> fmt::Debug for Function<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Function").field("terms", &self.terms).finish_non_exhaustive()
    }
}
