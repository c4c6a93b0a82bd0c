//! The `integrate` command on formulas, and its rules.

use numtower::Number;
use numtower::expr::Constant;
use poly::RealFunction;
use poly::quadrature::{Integral, Rule};
use poly_tex::{Sheet, in_decimals};
use serde_json::{Value, json};

use crate::arithmetic::Arithmetic;
use crate::constant;
use crate::eval::json::{add_truth, number};
use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};

// To be flattened into the arguments of `integrate`. A doc comment here would become help.
#[derive(clap::Args)]
#[group(skip)]
#[command(mut_group("arithmetic", |group| group.requires("rule")))]
pub struct Options {
    /// midpoint, trapezoid, simpson, newton-cotes:N, romberg:ROWS, gauss:N, gauss-laguerre:N, gauss-hermite:N or clenshaw-curtis:N. With no formula, its nodes and weights are printed
    #[arg(long, value_name = "NAME[:N]", conflicts_with_all = ["center", "basis", "measured", "file"])]
    rule: Option<Rule>,

    /// Repeat the rule on N equal panels. Simpson's has one parabola on each
    #[arg(long, value_name = "N", requires = "rule")]
    panels: Option<u64>,

    /// Show the rule's table
    #[arg(long, requires = "rule")]
    steps: bool,

    #[command(flatten)]
    arithmetic: Arithmetic,
}

/// What the rest of the command line says.
pub struct Request<'a> {
    pub formula: Option<&'a str>,
    pub ends: Option<[&'a str; 2]>,
    pub by: Option<&'a str>,
    pub digits: u64,
}

impl Request<'_> {
    /// Whether it is a definite integral of a formula that is no polynomial.
    pub fn is_beyond_polynomials(&self) -> bool {
        let function = self.formula.and_then(|text| text.parse::<RealFunction>().ok());
        self.ends.is_some() && function.is_some_and(|f| !f.is_written_as_polynomial())
    }
}

impl Options {
    pub fn has_rule(&self) -> bool {
        self.rule.is_some()
    }

    pub fn run(&self, request: Request, out: &mut Output) -> Outcome {
        let Request { formula, digits, .. } = request;
        let rule = self.rule.map(|rule| rule.panels(self.panels.unwrap_or(1))).transpose()?;
        let [from, to] = interval(rule, &request)?;
        let Some(text) = formula else {
            let rule = rule
                .filter(|_| !self.arithmetic.is_given())
                .ok_or_else(|| Failure::input("a formula is needed"))?;
            let nodes = rule.nodes(from, to, digits, &out.context())?;
            return match out.format() {
                Format::Json => out.json(
                    &json!({"nodes": texts(nodes.points()), "weights": texts(nodes.weights())}),
                ),
                _ => out.show(&poly_tex::nodes_table(&nodes, digits)),
            };
        };
        let in_text = |error: poly::Error| Failure::in_text(error, text);
        let function: RealFunction = text.parse().map_err(in_text)?;
        if let Some(by) = request.by.filter(|by| *by != function.variable()) {
            return Err(Failure::input(format_args!(
                "the formula's variable is {}, not {by}",
                function.variable()
            )));
        }
        let integral = Integral::new(function, from, to).digits(digits).context(out.context());
        let Some(rule) = rule else {
            let area = integral.value().map_err(in_text)?;
            match out.format() {
                Format::Json => out.json(&number(&area))?,
                _ => out.show(area.value())?,
            }
            out.remember(format_args!("{:#}", area.value()));
            if let Some(radius) = area.zero_within() {
                out.note(format_args!("the integral is within {radius} of zero, and may be zero"));
            } else if area.is_short() {
                out.warn("the working precision reached its limit, so fewer digits are shown");
            }
            return Ok(());
        };

        let found = integral.by(rule, self.arithmetic.format()?).map_err(in_text)?;
        let (result, table) =
            (found.result(), self.steps.then(|| poly_tex::quadrature_table(&found, digits)));
        if out.format() == Format::Json {
            let mut answer =
                json!({"rule": rule.to_string(), "value": poly_tex::value_text(result, digits)});
            add_truth(&mut answer, Some(result), digits);
            if let Some(table) = table {
                let decimals = |row: &[Number]| {
                    row.iter().map(|x| in_decimals(x, digits).to_string()).collect::<Value>()
                };
                answer["steps"] = json!([table.to_string()]);
                answer["nodes"] = texts(found.nodes().points());
                answer["weights"] = texts(found.nodes().weights());
                answer["values"] = decimals(found.values());
                answer["romberg"] = found.romberg().iter().map(|row| decimals(row)).collect();
            }
            out.json(&answer)?;
        } else {
            let tables = table.into_iter().chain([poly_tex::comparison_summary(result, digits)]);
            out.show(&tables.map(Into::into).collect::<Sheet>())?;
        }
        out.remember(format_args!("{:#}", result.value()));
        match (found.obstacle(), rule.weight()) {
            (Some(obstacle), _) => out.note(format_args!("there is no true value: {}", obstacle.message())),
            (None, Some(weight)) => out.note(format_args!(
                "the rule multiplies the formula by {weight}; the true value is an estimate, as its far tail is not bounded"
            )),
            _ => {}
        }
        Ok(())
    }
}

fn interval(rule: Option<Rule>, request: &Request) -> Outcome<[Constant; 2]> {
    match (rule, request.ends) {
        (Some(rule), Some(_)) if rule.weight().is_some() => Err(Failure::input(format_args!(
            "{rule} has its own infinite interval, so --from and --to do not apply"
        ))),
        (_, Some(ends)) if ends.iter().any(|end| end.contains("inf") || end.contains('∞')) => {
            Err(Failure::input(
                "the ends must be finite; gauss-laguerre and gauss-hermite are rules for infinite intervals",
            ))
        }
        (_, Some(ends)) => constant::ends(ends),
        (Some(rule), None) if !rule.is_equispaced() || request.formula.is_none() => {
            Ok([(-1).into(), 1.into()])
        }
        _ => Err(Failure::input("an interval is needed: give --from and --to")),
    }
}

fn texts(numbers: &[Number]) -> Value {
    numbers.iter().map(Number::to_string).collect()
}
