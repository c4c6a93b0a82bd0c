//! The algebra of plain powers, on bare coefficients in any storage. Each file chooses between a
//! plain algorithm for any coefficient type and a fast one for exact numbers.

mod ball_product;
mod binomial;
mod division;
mod halves;
mod horner;
mod power;
mod product;
mod shift;
mod whole;

pub(crate) use ball_product::ball_product;
pub(crate) use division::{divide, remainder};
pub(crate) use horner::{horner, substitute};
pub(crate) use power::{base_size, power_size, raise};
pub(crate) use product::{factor_sizes, limited_product, product, product_size};
pub(crate) use shift::{shift, synthetic_division};
pub(crate) use whole::Whole;
