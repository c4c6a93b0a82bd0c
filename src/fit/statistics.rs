//! The standard errors and R² of a fit.

use numtower::{ErrorKind, Number};
use poly::Error;
use poly::fit::Regression;
use poly_tex::{Align, Cell, Table};
use serde_json::json;

use super::coefficients::Brevity;
use super::polynomial::Model;
use super::{Job, texts};
use crate::failure::Outcome;
use crate::output::Format;

/// Up to this degree the statistics cost little, so JSON has them unasked.
const CHEAP_DEGREE: u64 = 20;

impl Job<'_> {
    /// `in_basis` turns the errors into those of the coefficients shown.
    pub(super) fn statistics(
        &mut self,
        model: &Model,
        in_basis: &dyn Fn(Regression) -> Result<Regression, Error>,
    ) -> Outcome {
        let is_cheap = model.degree <= CHEAP_DEGREE && self.data.slopes.is_none();
        if !(self.args.errors || is_cheap && self.out.format() == Format::Json) {
            return Ok(());
        }
        let compute = |data: &_, working| in_basis(model.regression(data, working)?);
        let fit = match self.data.refine(self.args.digits, &self.context, &compute) {
            Err(error) if !self.args.errors && error.kind() != ErrorKind::Cancelled => {
                return Ok(());
            }
            fit => fit?,
        };
        let brevity = Brevity { fractions: false, ..self.brevity };
        let shown = |number: &Number| brevity.number(number);
        let errors = fit.standard_errors().map(|errors| Vec::from_iter(errors.iter().map(shown)));
        let (r_squared, deviation) = (fit.r_squared().map(shown), fit.deviation().map(shown));
        self.json["standard_errors"] = json!(errors.as_deref().map(texts));
        self.json["r_squared"] = json!(r_squared.as_ref().map(Number::to_string));
        self.json["deviation"] = json!(deviation.as_ref().map(Number::to_string));
        if !self.args.errors {
            return Ok(());
        }
        self.out.doubts(&fit);
        if errors.is_none() {
            self.out.note("a standard error needs more rows than coefficients");
        }
        let is_fitted = |k: u64| model.powers.is_empty() || model.powers.contains(&k);
        let errors = (0..).zip(errors.into_iter().flatten()).filter(|(k, _)| is_fitted(*k));
        let rows = errors
            .map(|(k, error)| {
                (Cell::from("standard error of ") + Cell::name(&format!("c_{k}")), error)
            })
            .chain(deviation.map(|deviation| ("deviation of the residuals".into(), deviation)))
            .chain(r_squared.map(|share| (Cell::new("R^2", "R^2"), share)));
        let mut table = Table::new([Align::Left, Align::Point]);
        rows.for_each(|(name, value)| table.row([name, Cell::math(&value)]));
        self.sheet.push(table);
        Ok(())
    }
}
