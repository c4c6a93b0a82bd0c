//! What the coefficients of a polynomial multiply.
//!
//! [`Power`] takes any coefficient type. The other bases divide as they go, so they need a
//! [`Field`](numtower::Field). To add a basis, implement [`Recurrence`].
//!
//! ```
//! use numtower::Rat;
//! use poly::Poly;
//! use poly::basis::{Chebyshev, Laguerre};
//!
//! let p: Poly<Rat, Laguerre> = Poly::element(Laguerre::default(), 2)?;
//! assert_eq!(p.to_power()?.to_string(), "(1/2)x^2 - 2x + 1");
//! assert_eq!(p.convert(Chebyshev)?.to_string(), "(1/4)T_2(x) - 2T_1(x) + (5/4)T_0(x)");
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! `basis.on(a, b)` moves a basis with a finite domain to [a, b]. The polynomial stays one in x, and prints as
//! `T_2(2x - 1)`. The example `laguerre` of this package defines a basis with a parameter.
//!
//! # Accuracy
//! Evaluation is by Clenshaw's rule, or de Casteljau's for Bernstein. In an orthogonal basis, products, division,
//! derivatives and integrals never leave the basis, so an `f64` series of high degree keeps its digits. Converting it
//! to powers of x does not:
//!
//! ```
//! use poly::Poly;
//! use poly::basis::Chebyshev;
//!
//! let t200 = Poly::<f64, _>::element(Chebyshev, 200)?;
//! let expected = (200.0 * 0.9_f64.acos()).cos();
//! assert!((t200.eval(0.9) - expected).abs() < 1e-13);
//! assert!((t200.to_power()?.eval(0.9) - expected).abs() > 1e20);
//! # Ok::<(), poly::Error>(())
//! ```
//!
//! Code for every basis and storage names three bounds:
//!
//! ```
//! use numtower::Field;
//! use poly::{Basis, Error, Poly, Storage};
//!
//! fn mean_square<T: Field, B: Basis<T>, S: Storage<T>>(p: &Poly<T, B, S>) -> Result<T, Error> {
//!     (p * p).integrate(0, 1)
//! }
//!
//! assert_eq!(mean_square(&Poly::new(vec![0.0, 3.0]))?, 3.0);
//! # Ok::<(), poly::Error>(())
//! ```

/// Makes a [`Basis`] of a type that holds no coefficient, and so is the same for every field.
macro_rules! serves_every_field {
    ([$($generics:tt)*] $basis:ty) => {
        impl<$($generics)*> super::algorithms::Sealed for $basis {}

        impl<T: Field, $($generics)*> Basis<T> for $basis {}

        impl<T: Field, U: Field, $($generics)*> Recast<T, U> for $basis {
            type To = Self;

            fn recast(&self, _: impl FnMut(&T) -> Result<U, Error>) -> Result<Self, Error> {
                Ok(self.clone())
            }
        }
    };
}

/// The items of `Algorithms` that say so.
macro_rules! same_in_every_field {
    () => {
        type InField<U: Field> = Self;

        fn in_field<U: Field>(&self, _: impl FnMut(&T) -> Result<U, Error>) -> Result<Self, Error> {
            Ok(self.clone())
        }
    };
}

mod affine;
mod algorithms;
mod bernstein;
mod classical;
mod cost;
mod interval;
mod jacobi;
mod newton;
mod power;
mod recurrence;
mod shifted;
mod space;
mod three_term;

use numtower::Num;

pub(crate) use algorithms::Algorithms;
pub use bernstein::Bernstein;
pub use classical::{Chebyshev, ChebyshevU, Hermite, HermiteE, Laguerre, Legendre};
pub(crate) use cost::check_triangle;
pub use interval::Interval;
pub use jacobi::{Gegenbauer, Jacobi};
pub use newton::Newton;
pub use power::Power;
pub use recurrence::{Recurrence, Step};
pub use shifted::Shifted;

use crate::Error;

/// A basis for polynomials with coefficients of type `T`.
///
/// Name this trait to write code for every basis. To add one, implement [`Recurrence`]. The items
/// of its supertraits are private to this crate.
#[diagnostic::on_unimplemented(
    note = "every basis but `Power` needs coefficients that divide: use `Rat` rather than `Int`"
)]
pub trait Basis<T: Num>: Algorithms<T> + Recast<T, T, To = Self> {}

/// A basis that goes on serving when coefficients are promoted from `T` to `U`.
///
/// Every basis does. Only generic code that mixes coefficient types has to name this trait,
/// and it cannot be implemented outside this crate.
pub trait Recast<T, U: Num>: algorithms::Sealed {
    /// The same basis for coefficients of type `U`.
    type To: Basis<U>;

    #[doc(hidden)]
    fn recast(&self, convert: impl FnMut(&T) -> Result<U, Error>) -> Result<Self::To, Error>;
}
