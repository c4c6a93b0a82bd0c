//! One polynomial for the whole table: by least squares, on chosen powers, or through values and slopes.

use std::collections::HashSet;

use numtower::{Context, Notation, Number, Zero};
use poly::basis::Newton;
use poly::fit::{DividedDifferences, Regression, hermite_differences};
use poly::layout::Sum;
use poly::{Basis, Error, Poly, Power};
use poly_tex::{Align, Cell, Table};
use serde_json::json;

use super::coefficients::CURVE_DIGITS;
use super::{Job, texts};
use crate::failure::{Failure, Outcome};
use crate::input::Data;
use crate::input::basis::{BasisName, WithBasis};
use crate::output::Format;

/// A warning is given where the printed coefficients give the curve to fewer digits than this.
const FEWEST_DIGITS_LEFT: u64 = 4;

/// What is fitted.
pub struct Model {
    pub degree: u64,
    /// Empty for all up to the degree.
    pub powers: Vec<u64>,
    pub context: Context,
}

impl Model {
    /// The fit and its sum of squares, exact or with `working` digits.
    fn solve<B: Basis<Number>>(
        &self,
        data: &Data,
        basis: B,
        working: u64,
    ) -> Result<(Poly<Number, B>, Number), Error> {
        if let Some(table) = data.hermite() {
            return Ok((table?.poly().to_power()?.convert(basis)?, Number::zero()));
        }
        if !self.powers.is_empty() {
            let fit = self.regression(data, working)?;
            return Ok((fit.poly().convert(basis)?, fit.residual().clone()));
        }
        let fit = data
            .problem(self.degree)
            .context(self.context.clone())
            .fit_to_digits(basis, working)?;
        Ok((fit.poly().clone(), fit.residual().clone()))
    }

    pub fn regression(&self, data: &Data, working: u64) -> Result<Regression, Error> {
        let powers =
            if self.powers.is_empty() { (0..=self.degree).collect() } else { self.powers.clone() };
        Regression::new(&data.x, &data.y, data.weights.as_deref(), &powers, working, &self.context)
    }
}

impl Data {
    /// The divided differences on doubled nodes, if there are slopes.
    pub(super) fn hermite(&self) -> Option<Result<DividedDifferences<Number>, Error>> {
        let pairs = self
            .y
            .iter()
            .zip(self.slopes.as_ref()?)
            .map(|(y, slope)| vec![y.clone(), slope.clone()]);
        Some(hermite_differences(&self.x, &pairs.collect::<Vec<_>>()))
    }

    /// The degree of the polynomial that matches every value and slope.
    pub(super) fn full_degree(&self) -> u64 {
        (self.x.len() + self.slopes.as_ref().map_or(0, Vec::len)) as u64 - 1
    }
}

impl Job<'_> {
    pub(super) fn polynomial(self) -> Outcome {
        let Self { args, data, .. } = self;
        let full = data.full_degree();
        let degree = args.degree.or(args.powers.iter().copied().max()).unwrap_or(full);
        if degree != full && (args.lagrange || data.slopes.is_some()) {
            let option = if args.lagrange { "--lagrange" } else { "--slope" };
            return Err(Failure::input(format_args!(
                "{option} matches every row, which takes degree {full} for {} rows, and not {degree}",
                data.x.len()
            )));
        }
        let model = Model { degree, powers: args.powers.clone(), context: self.context.clone() };
        match &args.basis {
            BasisName::Newton(nodes) if nodes.is_empty() => {
                let mut seen = HashSet::new();
                let distinct = data.x.iter().filter(|x| seen.insert(x.to_string()));
                let nodes = distinct
                    .flat_map(|x| std::iter::repeat_n(x, 1 + usize::from(data.slopes.is_some())));
                // A node must be one number, however many digits the fit is worked to.
                let node = |x: &Number| match data.has_formulas().then(|| self.brevity.number(x)) {
                    Some(Number::Sci(x)) => {
                        x.round_to(args.digits, Default::default()).to_exact().into()
                    }
                    _ => x.clone(),
                };
                let basis = Newton::new(nodes.take(degree as usize).map(node));
                (self, model).call(basis)
            }
            basis => basis.dispatch((self, model)),
        }
    }

    /// Adds the polynomial as it is written, and its coefficients.
    fn answer(&mut self, written: &Sum, coefficients: &[Number], residual: &Number) {
        self.json["text"] = written.to_string().into();
        self.json["basis"] = self.args.basis.family().into();
        self.json["coefficients"] = json!(texts(coefficients));
        self.json["residual"] = residual.to_string().into();
        self.sheet.push(Cell::math(written));
        if self.data.is_measured() {
            let intervals: Vec<_> = coefficients.iter().map(interval).collect();
            let mut table = Table::new([Align::Left, Align::Point]);
            for (k, text) in intervals.iter().enumerate() {
                table.row([Cell::name(&format!("c_{k}")), Cell::number(text)]);
            }
            self.sheet.push(table);
            self.json["intervals"] = json!(intervals);
        }
    }

    /// Adds the values and prints the answer. The terms cancel by `lost` digits.
    fn finish(mut self, model: &Model, residual: &Number, lost: u64) -> Outcome {
        self.values("p", |data, working, points| {
            let (p, _) = model.solve(data, Power::default(), working)?;
            points.iter().map(|x| p.checked_eval(x)).collect()
        })?;
        self.show()?;
        let Self { args, data, out, .. } = self;
        if !residual.is_zero() && out.format() != Format::Json {
            let [x, y] = data.names.each_ref().map(|name| name.replace(char::is_control, " "));
            out.note(format_args!(
                "{y} against {x}, {} rows, sum of squares {residual}",
                data.x.len()
            ));
        }
        if lost >= args.digits.min(2) && lost + FEWEST_DIGITS_LEFT > args.digits {
            out.warn(format_args!(
                "the terms cancel by {lost} digits over these x: to compute with the polynomial, use --digits {} or more",
                lost + 2 * FEWEST_DIGITS_LEFT
            ));
        }
        Ok(())
    }
}

impl WithBasis for (Job<'_>, Model) {
    type Output = Outcome;

    fn call<B: Basis<Number>>(self, basis: B) -> Outcome {
        let (mut job, model) = self;
        let Job { args, data, brevity, .. } = job;
        let is_plain = model.powers.is_empty() && data.slopes.is_none() && !data.has_formulas();
        let to_digits = |digits| match is_plain {
            true => model.solve(data, basis.clone(), digits).map(Into::into),
            false => data.refine(digits, &model.context, &|data, working| {
                model.solve(data, basis.clone(), working)
            }),
        };
        let fit = to_digits(args.digits)?;
        job.out.doubts(&fit);
        let brevity = if is_plain { brevity } else { brevity.among(fit.0.iter()) };
        let (mut p, residual) = (fit.0.clone(), brevity.number(&fit.1));
        p.update(|c| *c = brevity.number(c));
        let problem = data.problem(model.degree).context(model.context.clone());
        let lost = if data.is_measured() { 0 } else { problem.cancelled_digits(&p)? };
        if job.out.keeps_answers() {
            let digits = args.digits.max(CURVE_DIGITS);
            let whole = match is_plain {
                true => problem.curve(basis.clone(), digits)?,
                false => to_digits(digits + lost)?.into_value().0,
            };
            job.out.remember(format_args!("{:#}", whole.layout(&job.style)));
        }

        let working = job.working(model.degree, &|| problem.normal_equations_in(basis.clone()))?;
        let count = p.coefficients().len().max(model.degree as usize + 1) as u64;
        job.answer(
            &p.layout(&job.style),
            &Vec::from_iter((0..count).map(|k| p.coefficient(k))),
            &residual,
        );
        working.into_iter().for_each(|(field, value)| job.json[field] = value);
        job.statistics(&model, &|fit| fit.errors_in(basis.clone()))?;
        job.finish(&model, &residual, lost)
    }
}

fn interval(number: &Number) -> String {
    match number {
        Number::Sci(value) => value.to_text(Notation::Interval),
        exact => exact.to_string(),
    }
}
