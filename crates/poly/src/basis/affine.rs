use numtower::{Field, One, Rat};

use crate::coefficient::{scale_all, scaled};
use crate::{Basis, Error, Poly, Storage};

/// A change of variable, slope·x + intercept. The slope is not zero.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Affine {
    pub slope: Rat,
    pub intercept: Rat,
}

impl Affine {
    pub fn inverse(&self) -> Self {
        let slope = Rat::one() / &self.slope;
        Self { intercept: -(&self.intercept * &slope), slope }
    }

    /// Subtracting the zero of the map first keeps the digits of an x near a distant interval.
    pub fn at<T: Field>(&self, x: &T) -> Result<T, Error> {
        if self.intercept.is_zero() {
            return scaled(x, &self.slope);
        }
        scaled(&x.add_rat(&(&self.intercept / &self.slope)), &self.slope)
    }

    pub fn at_polynomial<T: Field, B: Basis<T>, S: Storage<T>>(
        &self,
        x: &Poly<T, B, S>,
    ) -> Result<Poly<T, B, S>, Error> {
        let mut cells = x.cells().clone();
        scale_all(&mut cells, &self.slope)?;
        let mut image = x.with_cells(cells);
        image.add_constant(scaled(&T::one(), &self.intercept)?)?;
        Ok(image)
    }
}
