//! `roots --rational`: the rational roots, as exact fractions.

use numtower::Num;
use poly::Formula;
use poly_tex::{Align, Cell, Table};
use serde_json::json;

use crate::failure::{Failure, Outcome};
use crate::input::Source;
use crate::output::{Format, Output};

pub fn run(source: &Source, formula: Option<&Formula>, out: &mut Output) -> Outcome {
    let reading =
        formula.map_or_else(|| source.read(), |p| p.read().map_err(|e| source.failure(e)));
    let polynomial = reading?.into_poly();
    if !polynomial.terms().map(|(_, c)| c).chain([polynomial.center()]).all(Num::is_exact) {
        return Err(Failure::input(
            "--rational needs exact coefficients, not irrational or measured ones",
        ));
    }
    let roots = polynomial.rational_roots()?;
    let mut table = Table::new([]);
    table.column("root", Align::Right, roots.iter().map(|(root, _)| Cell::math(root)));
    if roots.iter().any(|&(_, multiplicity)| multiplicity > 1) {
        table.column(
            "multiplicity",
            Align::Right,
            roots.iter().map(|(_, count)| Cell::math(count)),
        );
    }
    match out.format() {
        Format::Json => {
            let entry = |(root, count): &(numtower::Rat, _)| json!({"value": root.to_string(), "multiplicity": count});
            let roots: Vec<_> = roots.iter().map(entry).collect();
            out.json(&json!({"degree": polynomial.degree(), "roots": roots}))
        }
        Format::Text if roots.is_empty() => out.line("no rational roots"),
        Format::Tex if roots.is_empty() => out.line(r"\emptyset"),
        Format::Text | Format::Tex => out.show(&table),
    }
}
