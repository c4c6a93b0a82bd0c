//! Integrals of formulas with every digit proved, and the classical rules beside them.
//!
//! ```
//! use poly::quadrature::{Integral, Rule};
//!
//! let integral = Integral::new("exp(-x^2)".parse()?, 0, 1).digits(10);
//! assert_eq!(integral.value()?.to_string(), "0.7468241328");
//!
//! let simpson = integral.by(Rule::SIMPSON.panels(2)?, None)?;
//! assert_eq!(simpson.result().value().to_string(), "0.7468553798");
//! assert_eq!(simpson.result().error().unwrap().to_string(), "0.0000312");
//! # Ok::<(), poly::Error>(())
//! ```

mod gauss;
mod legendre;
pub(crate) mod proved;
mod rule;
mod sum;

use numtower::certify::{Certified, Refinement};
use numtower::expr::Constant;
use numtower::{Context, Number, Zero};

use crate::model::{Expander, Span};
use crate::{Error, RealFunction};
pub use rule::{Nodes, Rule};
pub use sum::Quadrature;

/// A definite integral, before it is computed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Integral {
    function: RealFunction,
    ends: [Constant; 2],
    digits: u64,
    context: Context,
}

impl Integral {
    /// The integral of `function` from one end to the other.
    pub fn new(function: RealFunction, from: impl Into<Constant>, to: impl Into<Constant>) -> Self {
        Self { function, ends: [from.into(), to.into()], digits: 16, context: Context::new() }
    }

    /// Sets the significant digits: 16 by default.
    pub fn digits(self, digits: u64) -> Self {
        Self { digits: digits.max(1), ..self }
    }

    /// Sets the limits and the progress callback.
    pub fn context(self, context: Context) -> Self {
        Self { context, ..self }
    }

    /// The value, with every digit proved. The function may have corners, jumps and infinite slopes.
    ///
    /// # Errors
    /// If the function is unbounded or not real somewhere on the interval, which the message places,
    /// or the work is past the limit.
    pub fn value(&self) -> Result<Certified<Number>, Error> {
        let expander = Expander::new(&self.function, &self.context);
        self.refinement().run(|working| ball(&expander, &self.ends, working))
    }

    /// An integral costs far more than a formula, so what may be zero is not followed far.
    fn refinement(&self) -> Refinement<'_> {
        Refinement::new(self.digits, &self.context).up_to(self.digits.saturating_add(100))
    }
}

fn ball(expander: &Expander, ends: &[Constant; 2], working: u64) -> Result<Number, Error> {
    let Some(span) = Span::new(ends, working, expander.context)? else { return Ok(Number::zero()) };
    let area = proved::integral(expander, &span, working)?;
    Ok(if area.is_zero() {
        Number::zero()
    } else if span.is_reversed {
        (-area).into()
    } else {
        area.into()
    })
}
