//! The list that real roots come in.

use core::fmt;
use core::ops::Deref;

use super::doubles::List;

/// What [`Poly::real_roots`](crate::Poly::real_roots) finds: a slice of floats, of which up to 32 need no
/// allocation.
///
/// ```
/// let roots = poly::Poly::fixed([-6.0, 1.0, 1.0]).real_roots(..)?;
/// assert_eq!((roots.len(), roots[0]), (2, -3.0));
/// assert_eq!(roots.into_iter().find(|&x| x > 0.0), Some(2.0));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct RealRoots<F = f64>(pub(super) List<F>);

impl<F> Deref for RealRoots<F> {
    type Target = [F];

    #[inline]
    fn deref(&self) -> &[F] {
        &self.0
    }
}

impl<F> AsRef<[F]> for RealRoots<F> {
    fn as_ref(&self) -> &[F] {
        self
    }
}

impl<F: fmt::Debug> fmt::Debug for RealRoots<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Compares with an array, a slice, a vector or another list of roots.
impl<F: PartialEq, Other: AsRef<[F]> + ?Sized> PartialEq<Other> for RealRoots<F> {
    fn eq(&self, other: &Other) -> bool {
        **self == *other.as_ref()
    }
}

impl<F> From<RealRoots<F>> for Vec<F> {
    fn from(roots: RealRoots<F>) -> Self {
        roots.0.into_vec()
    }
}

impl<F> IntoIterator for RealRoots<F> {
    type Item = F;
    type IntoIter = <List<F> as IntoIterator>::IntoIter;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, F> IntoIterator for &'a RealRoots<F> {
    type Item = &'a F;
    type IntoIter = core::slice::Iter<'a, F>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
