use numtower::certify::Refinable;
use numtower::{Field, Num, Number, Tower};

use super::Page;
use crate::analysis::FactorOptions;
use crate::layout::{Style, Sum};
use crate::rational::{
    PartialFraction, PartialFractions, Quotient, Round, rounded, written_product,
};
use crate::{Error, RationalFunction, SparsePoly};

/// The digits that the work carries beyond those shown.
const GUARD: u64 = 16;

record! {
    /// Partial fractions by the cover-up rule.
    Decomposition {
        /// What is decomposed.
        function: RationalFunction<T> => RationalFunction<T>,
        /// What is left of its numerator once the polynomial part is divided out.
        remainder: SparsePoly<T> => SparsePoly<T>,
        /// The steps for each factor of the denominator, from its highest power down.
        steps: Vec<CoverUp<T>> => [CoverUp<T>],
        /// The partial fractions.
        result: PartialFractions<T> => PartialFractions<T>,
    }
}

record! {
    /// One fraction of a [`Decomposition`].
    CoverUp {
        /// What is left when the power of the factor is covered, and the higher ones are taken away.
        left: RationalFunction<T> => RationalFunction<T>,
        /// The fraction. Its numerator is the value of `left` where the factor is zero, and may be 0.
        fraction: PartialFraction<T> => PartialFraction<T>,
    }
}

impl<T: Num> Decomposition<T> {
    /// The polynomial part, plus the remainder over the factors of the denominator.
    pub fn factored(&self, style: &Style) -> Sum {
        let fractions: Vec<_> = self.steps.iter().map(CoverUp::fraction).collect();
        let highest = fractions.chunk_by(|a, b| a.factor() == b.factor() && a.power() > b.power());
        let (inner, polynomial) = (style.clone().plus(false), self.result.polynomial());
        let denominator = written_product(highest.map(|f| (f[0].factor(), f[0].power())), &inner);
        let parts = [
            (!polynomial.is_zero() || self.steps.is_empty()).then(|| polynomial.layout(style)),
            (!self.steps.is_empty()).then(|| self.remainder.layout(&inner).over(denominator)),
        ];
        Sum::joined(parts.into_iter().flatten(), style)
    }
}

impl<T: Tower + Field> RationalFunction<T> {
    /// [`partial_fractions_with`](Self::partial_fractions_with) as it is done by hand. The work is done
    /// once, and each number shows those of the digits asked for that are then right.
    ///
    /// # Errors
    /// As for `partial_fractions_with`, or if the steps are past the default limit on memory.
    pub fn partial_fraction_steps(
        &self,
        options: &FactorOptions,
    ) -> Result<Decomposition<Number>, Error> {
        let (mut function, shown) = (self.lifted()?, |c: &Number| rounded(c, options.digits));
        let (mut steps, mut page) = (Vec::new(), Page::default());
        let mut write = |Round { left: [rest, cofactor], fraction }: Round<'_>| {
            page.write(rest.terms().chain(cofactor.terms()).map(|(_, c)| c))?;
            let left = Quotient::coprime(rest.map(shown), cofactor.map(shown))?;
            let mut fraction = fraction.clone();
            fraction.update(&shown);
            steps.push(CoverUp { left, fraction });
            Ok(())
        };
        let working = options.working_at(options.digits.saturating_add(GUARD));
        options.context.limits().check_precision(options.digits as f64)?;
        let mut result = function.cover_up(&working, Some(&mut write))?;
        let remainder = function.numerator().rem(function.denominator())?.map(shown);
        result.update(&shown);
        function.finish(&shown);
        Ok(Decomposition { function, remainder, steps, result })
    }
}
