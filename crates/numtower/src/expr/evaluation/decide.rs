//! Whether a comparison holds.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::cmp::Ordering;

use super::Evaluator;
use crate::expr::{Expr, Node, Relation};
use crate::{Error, Num, Number, Ordered, Result};

impl Evaluator {
    /// Whether an equation or a comparison holds, or `None` if that is undecided.
    ///
    /// An answer is certain: it holds for all values that the measurements allow. No number of digits
    /// shows that two irrational values are equal, so `sqrt(2)^2 = 2` is undecided.
    ///
    /// ```
    /// use numtower::expr::Evaluator;
    ///
    /// let decide = |text: &str| Evaluator::new().decide(&text.parse()?);
    /// assert_eq!(decide("22/7 > pi")?, Some(true));
    /// assert_eq!(decide("3.14 < pi")?, None);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Evaluator::refine`], or if this is no comparison, or puts complex numbers in order.
    pub fn decide(&self, expr: &Expr) -> Result<Option<bool>> {
        let Node::Relation(relation, left, right) = expr.node() else {
            return Err(Error::syntax(
                "expected a comparison, such as 22/7 > pi",
                expr.span().start,
            ));
        };
        let [a, b] = [self.refine(left)?, self.refine(right)?];
        if !(a.is_real() && b.is_real() || matches!(relation, Relation::Equal | Relation::NotEqual))
        {
            return Err(Error::undefined("complex numbers have no order").at(left.span().end));
        }
        // A float beside a fraction is compared exactly, where their difference would be rounded.
        let mut order = compare(&a, &b);
        if order.is_none() && !a.is_float() && !b.is_float() {
            order = compare(&self.refine(&expr.clone().into_difference())?, &0.into());
        }
        Ok(order.map(|order| relation.holds(order)))
    }
}

/// The certain order of the real parts or, if that does not part the two, of the imaginary ones.
fn compare(a: &Number, b: &Number) -> Option<Ordering> {
    let (a, b) = (a.clone().into_parts(), b.clone().into_parts());
    let part = |a: &Number, b: &Number| {
        a.certain_cmp(b).filter(|order| order.is_ne() || a.is_exact() && b.is_exact())
    };
    match (part(&a.re, &b.re), part(&a.im, &b.im)) {
        (Some(order), _) | (_, Some(order)) if order.is_ne() => Some(order),
        (re, im) => re.and(im),
    }
}
