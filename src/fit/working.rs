//! The steps that lead to a fit.

use numtower::{Number, Rat};
use poly::fit::{NormalEquations, divided_differences, lagrange, neville};
use poly::{Error, Poly};
use poly_tex::{Align, Cell, Steps, Table};
use serde_json::{Value, json};

use super::{Job, texts};
use crate::failure::Outcome;

/// The digits, beyond those shown, of an irrational point in Neville's table.
const GUARD_DIGITS: u64 = 30;

fn rows(rows: &[Vec<Number>]) -> Vec<Vec<String>> {
    rows.iter().map(|row| texts(row)).collect()
}

impl Job<'_> {
    /// Adds the steps that were asked for to the sheet, and gives the JSON fields that have their numbers.
    pub(super) fn working(
        &mut self,
        degree: u64,
        normal_equations: &dyn Fn() -> Result<NormalEquations<Rat>, Error>,
    ) -> Outcome<Vec<(&'static str, Value)>> {
        let Self { args, data, brevity, .. } = *self;
        let mut fields = Vec::new();
        if args.steps && degree == data.full_degree() {
            let table = data.hermite().unwrap_or_else(|| divided_differences(&data.x, &data.y))?;
            let brevity = brevity.among(table.columns().iter().flatten());
            let table = table.map(|entry| brevity.number(entry));
            self.sheet.append(table.sheet(&self.style));
            let numbers = json!({"nodes": texts(table.nodes()), "columns": rows(table.columns())});
            fields.push(("divided_differences", numbers));
            if data.slopes.is_none() && !self.points.is_empty() {
                fields.push(("neville", self.neville()?));
            }
        } else if args.steps {
            let equations = normal_equations()?.map(|entry| brevity.number(&entry.clone().into()));
            self.sheet.append(equations.sheet(&self.style));
            let numbers = json!({"matrix": rows(equations.matrix()), "right_side": texts(equations.right_side())});
            fields.push(("normal_equations", numbers));
        }
        if args.steps {
            fields.insert(
                0,
                ("steps", self.sheet.blocks().iter().map(ToString::to_string).collect()),
            );
        }
        if args.lagrange {
            fields.push(("lagrange", self.lagrange()?));
        }
        Ok(fields)
    }

    fn neville(&mut self) -> Outcome<Value> {
        let mut tables = Vec::new();
        for point in &self.points {
            let at = point.value(self.args.digits + GUARD_DIGITS, &self.context)?;
            let table = neville(&self.data.x, &self.data.y, at)?;
            let brevity = self.brevity.among(table.rows().iter().flatten());
            let table = table.map(|entry| brevity.number(entry));
            self.sheet.append(table.sheet(&self.style));
            tables.push(rows(table.rows()));
        }
        Ok(json!(tables))
    }

    fn lagrange(&mut self) -> Outcome<Value> {
        let name = |k: usize| Cell::name(&format!("L_{k}")) + Cell::name("x").bracketed();
        let mut table = Table::new([Align::Left, Align::Left]);
        let mut elements = Vec::new();
        for (k, (mut element, y)) in
            lagrange(&self.data.x)?.into_iter().zip(&self.data.y).enumerate()
        {
            element.update(|c| *c = self.brevity.number(c));
            let value = Cell::math(&Poly::constant(self.brevity.number(y)).layout(&self.style));
            let written = element.layout(&self.style);
            table.row([
                Cell::name(&format!("y_{k}")).equals(value),
                name(k).equals(Cell::math(&written)),
            ]);
            elements.push(written.to_string());
        }
        self.sheet.push(table);
        self.sheet.push(Cell::new("p(x) = sum of y_k L_k(x)", r"p(x) = \sum_k y_k L_k(x)"));
        Ok(json!(elements))
    }
}
