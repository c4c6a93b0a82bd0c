use std::sync::Arc;

use numtower::{Field, Limits};

use super::cost::check_working;
use super::three_term::{Steps, ThreeTerm, Weights};
use super::{Algorithms, Basis, Interval, Recast};
use crate::coefficient::same;
use crate::layout::{Factor, Style};
use crate::{Error, Poly, Storage};

/// The products 1, (x − x₀), (x − x₀)(x − x₁), … over a list of nodes.
///
/// Past the end of the list the last node repeats, so a product of any degree has a place.
///
/// ```
/// use poly::Poly;
/// use poly::basis::Newton;
///
/// let p = Poly::in_basis(Newton::new([1.0, 2.0]), [5.0, 3.0, 1.0])?;
/// assert_eq!(p.eval(3.0), 13.0);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Newton<T> {
    nodes: Arc<[T]>,
}

impl<T: Field> Newton<T> {
    /// The basis on these nodes, which may repeat. With none, it is the powers of x.
    pub fn new(nodes: impl IntoIterator<Item = T>) -> Self {
        Self { nodes: nodes.into_iter().collect() }
    }

    /// The nodes.
    pub fn nodes(&self) -> &[T] {
        &self.nodes
    }

    fn node(&self, index: u64) -> T {
        usize::try_from(index)
            .ok()
            .and_then(|index| self.nodes.get(index))
            .or(self.nodes.last())
            .cloned()
            .unwrap_or_else(T::zero)
    }
}

impl<T: Field> Steps<T> for Newton<T> {
    fn weights(&self, n: u64) -> Weights<T> {
        Weights { a: T::one(), b: -self.node(n), c: T::zero(), d: T::one() }
    }
}

impl<T> super::algorithms::Sealed for Newton<T> {}

impl<T: Field> Basis<T> for Newton<T> {}

impl<T: Field, U: Field> Recast<T, U> for Newton<T> {
    type To = Newton<U>;

    fn recast(&self, convert: impl FnMut(&T) -> Result<U, Error>) -> Result<Newton<U>, Error> {
        Ok(Newton { nodes: self.nodes.iter().map(convert).collect::<Result<_, _>>()? })
    }
}

impl<T: Field> Algorithms<T> for Newton<T> {
    type InField<U: Field> = Newton<U>;

    fn in_field<U: Field>(
        &self,
        convert: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Newton<U>, Error> {
        self.recast(convert)
    }

    fn letter(&self) -> &str {
        "N"
    }

    fn interval(&self) -> Interval {
        Interval::real()
    }

    fn factors(&self, index: u64, variable: &str, style: &Style) -> Vec<Factor> {
        let nodes: Vec<T> = (0..index).map(|k| self.node(k)).collect();
        let runs = nodes.chunk_by(same);
        runs.map(|run| Factor::centered(variable, &run[0], run.len() as u64, style)).collect()
    }

    fn is_like(&self, other: &Self) -> bool {
        let mut pairs = self.nodes.iter().zip(other.nodes());
        Arc::ptr_eq(&self.nodes, &other.nodes)
            || self.nodes.len() == other.nodes.len() && pairs.all(|(a, b)| same(a, b))
    }

    fn identity<S: Storage<T>>(&self) -> Result<(Self, S), Error> {
        Ok((self.clone(), S::from_terms([(1, T::one()), (0, self.node(0))])?))
    }

    fn product<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<(Self, S), Error> {
        Ok((self.clone(), ThreeTerm(self).product(a, b)?))
    }

    fn division<S: Storage<T>>(&self, a: &S, (_, b): (&Self, &S)) -> Result<[(Self, S); 2], Error> {
        Ok(ThreeTerm(self).division(a, b)?.map(|part| (self.clone(), part)))
    }

    /// Nested multiplication. Forming each x − xₖ first keeps the value exact at the nodes.
    fn value<S: Storage<T>>(&self, a: &S, x: &T) -> Result<T, Error> {
        let Some((top, leading)) = a.last() else { return Ok(T::zero()) };
        Ok((0..top).rev().fold(leading.clone(), |sum, k| {
            let sum = sum * x.sub_ref(&self.node(k));
            a.get(k).into_iter().fold(sum, |sum, c| sum + c)
        }))
    }

    fn compose<S: Storage<T>, C: Basis<T>, R: Storage<T>>(
        &self,
        a: &S,
        x: &Poly<T, C, R>,
        limits: &Limits,
    ) -> Result<Poly<T, C, R>, Error> {
        check_working(a, a.top().unwrap_or(0), x, limits)?;
        ThreeTerm(self).sum(a, x)
    }

    fn elements(&self, last: u64, x: &T) -> Result<Vec<T>, Error> {
        let mut products = vec![T::one()];
        (0..last).for_each(|k| products.push(x.sub_ref(&self.node(k)) * &products[k as usize]));
        Ok(products)
    }

    fn differentiate<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        Ok((self.clone(), ThreeTerm(self).derivative(a)?))
    }

    fn origin(&self) -> Option<T> {
        None
    }

    fn antiderivative<S: Storage<T>>(&self, a: &S) -> Result<(Self, S), Error> {
        Ok((self.clone(), ThreeTerm(self).antiderivative(a)?))
    }
}
