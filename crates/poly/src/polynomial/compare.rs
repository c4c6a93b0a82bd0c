use std::hash::{Hash, Hasher};

use numtower::Num;

use crate::{Basis, Poly, Power, Storage};

/// # Comparing, converting and printing
impl<T: Num, B: Basis<T>, S: Storage<T>> Poly<T, B, S> {
    /// Whether the two are written alike: the same variable, center or basis, and coefficients.
    ///
    /// ```
    /// # use numtower::Int;
    /// # use poly::Poly;
    /// let p = Poly::<Int>::from([0, 0, 1]);
    /// assert!(p == p.recenter(2)? && !p.strict_eq(&p.recenter(2)?));
    /// # Ok::<(), poly::Error>(())
    /// ```
    pub fn strict_eq(&self, other: &Self) -> bool {
        self.name == other.name && self.basis == other.basis && self.cells == other.cells
    }

    /// A conversion is refused only where it would fill in far more terms than either side has,
    /// and then the two cannot be equal.
    fn converts_to(&self, other: &Self) -> bool {
        self.convert(other.basis.clone()).is_ok_and(|converted| {
            converted.reach() == other.reach() && converted.cells == other.cells
        })
    }
}

impl<T: Num, B: Basis<T>, S: Storage<T>> PartialEq for Poly<T, B, S> {
    /// Whether the two are the same function of the same variable, whatever their centers.
    /// Constants are equal in any variables.
    fn eq(&self, other: &Self) -> bool {
        if self.name != other.name && !self.is_constant() {
            return false;
        }
        if self.basis == other.basis {
            return self.cells == other.cells;
        }
        // Rounding can make the two directions disagree, and `==` must be symmetric.
        self.converts_to(other) || other.converts_to(self)
    }
}

impl<T: Num + Eq, B: Basis<T>, S: Storage<T>> Eq for Poly<T, B, S> {}

/// Equal polynomials hash alike, whatever their centers. A change of center rounds a `Sci`, so with those only the
/// variable and the degree count.
impl<T: Num + Hash, B: Basis<T>, S: Storage<T>> Hash for Poly<T, B, S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (!self.is_constant()).then(|| self.variable()).hash(state);
        self.degree().hash(state);
        let mut terms = |cells: &S| cells.terms().for_each(|term| term.hash(state));
        if T::zero().decimal_parts()[0].is_some() {
            return;
        }
        if self.basis.as_powers().is_some_and(|powers| powers.center().is_zero()) {
            terms(&self.cells);
        } else if let Ok(powers) = self.convert(Power::default()) {
            terms(&powers.cells);
        }
    }
}
