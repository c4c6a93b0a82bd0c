//! The `approx` command.

use std::path::PathBuf;

use numtower::Number;
use poly::approx::{Approximant, Approximator, Method};
use poly::basis::{Chebyshev, Recurrence};
use poly::{Basis, Poly, RealFunction, Style};
use poly_tex::{Cell, Figure, Sheet, Steps, Tex};
use serde_json::{Value, json};

use crate::constant::{constant, ends};
use crate::failure::{Failure, Outcome};
use crate::input::basis::{BASIS_NAMES, BasisName, WithBasis};
use crate::output::{Format, Output};
use crate::plot::Destination;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum MethodName {
    /// The Taylor polynomial at the center
    Taylor,
    /// The polynomial that agrees at the nodes
    Interpolate,
    /// The Chebyshev series, cut off
    Chebyshev,
    /// The polynomial whose greatest error is least
    #[value(alias = "remez")]
    Minimax,
    /// The Padé approximant at the center
    #[value(alias = "padé")]
    Pade,
}

/// Approximate a formula by a polynomial, with a proved bound on the error
#[derive(clap::Args)]
#[command(after_help = "\
The bound holds for the coefficients as they are printed, and is within 0.3% of the greatest error.

Examples:
  numtower approx 'ln(x)' --method taylor --degree 3 --center 1 --from 0.5 --to 1.5
  numtower approx '1/x' --method interpolate --nodes 2 2.75 4 --steps
  numtower approx 'exp(x)' --method minimax --degree 4 --from -1 --to 1 --plot error.svg
  numtower approx 'exp(-x)' --method pade --degree 3/2")]
pub struct Args {
    /// A formula in one variable
    #[arg(value_name = "EXPR")]
    expression: String,

    /// The method
    #[arg(long, value_name = "NAME")]
    method: MethodName,

    /// The degree; for pade, those of the numerator and the denominator
    #[arg(long, value_name = "N[/M]")]
    degree: Option<String>,

    /// The start of the interval
    #[arg(long, value_name = "A", requires = "to")]
    from: Option<String>,

    /// The end of the interval
    #[arg(long, value_name = "B", requires = "from")]
    to: Option<String>,

    /// The center of the expansion, and of the powers [default: 0]
    #[arg(long, value_name = "C")]
    center: Option<String>,

    /// Where to interpolate: even, chebyshev, or the points. A repeated one matches derivatives too [default: chebyshev]
    #[arg(long, value_name = "X", num_args = 1..)]
    nodes: Vec<String>,

    #[arg(long, value_name = "NAME", default_value = "power", help = format!("The basis: {BASIS_NAMES}. One for [-1, 1] is moved to the interval"))]
    basis: BasisName,

    /// Significant digits of every coefficient [default: 16, or as many as the error needs]
    #[arg(long, value_name = "D", value_parser = clap::value_parser!(u64).range(1..))]
    digits: Option<u64>,

    /// Show the working
    #[arg(long)]
    steps: bool,

    /// Also draw the error over the interval
    #[arg(long, alias = "output", value_name = "FILE.svg")]
    plot: Option<PathBuf>,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let destination =
        args.plot.as_deref().map(|path| Destination::beside_results(path, out)).transpose()?;
    let in_text = |error: poly::Error| Failure::in_text(error, &args.expression);
    let (function, method): (RealFunction, _) =
        (args.expression.parse().map_err(in_text)?, args.method()?);
    let needs_interval = !matches!(method, Method::Taylor(_) | Method::Pade(..) | Method::Nodes(_));
    let mut plan = Approximator::new(function, method.clone()).context(out.context());
    match args.from.as_deref().zip(args.to.as_deref()) {
        Some(given) => {
            let [from, to] = ends(given.into())?;
            plan = plan.on(from, to);
        }
        None if needs_interval => {
            return Err(Failure::input("this method needs an interval: give --from and --to"));
        }
        None => {}
    }
    if let Some(center) = &args.center {
        plan = plan.center(constant(center, "--center")?);
    }
    plan = args.digits.into_iter().fold(plan, Approximator::digits);
    let job = Job { args: &args, plan: &plan, method: &method, destination, out };
    match &args.basis {
        BasisName::Power => job.print(plan.fit()),
        BasisName::Chebyshev if args.from.is_some() => job.call(plan.shifted(Chebyshev)?),
        BasisName::Orthogonal(family)
            if args.from.is_some() && family.domain().upper().is_some() =>
        {
            job.call(plan.shifted(family.clone())?)
        }
        BasisName::Newton(nodes) if nodes.is_empty() => Err(Failure::input(
            "--basis newton needs its nodes; --steps shows an interpolation in Newton's form",
        )),
        basis => basis.dispatch(job),
    }
}

impl Args {
    fn method(&self) -> Outcome<Method> {
        let is_pade = self.method == MethodName::Pade;
        let degrees = self.degree.as_deref().map(|text| {
            let numbers: Option<Vec<u64>> =
                text.split('/').map(|part| part.trim().parse().ok()).collect();
            numbers.filter(|numbers| numbers.len() == 1 + usize::from(is_pade)).ok_or_else(|| {
                Failure::input(match is_pade {
                    true => "pade needs two degrees, as in --degree 3/2",
                    false => "--degree must be one whole number; only pade takes two",
                })
            })
        });
        let degrees = degrees.transpose()?;
        let degree = || {
            degrees.as_ref().map(|all| all[0]).ok_or_else(|| Failure::input("--degree is needed"))
        };
        // One word may hold several nodes. A comma in brackets is part of a node.
        let words =
            self.nodes.iter().flat_map(|word| word.split(|c| c == ',' && !word.contains('(')));
        Ok(
            match (
                self.method,
                &words.filter(|word| !word.trim().is_empty()).collect::<Vec<_>>()[..],
            ) {
                (MethodName::Interpolate, [] | ["chebyshev"]) => Method::ChebyshevNodes(degree()?),
                (MethodName::Interpolate, ["even"]) => Method::EvenNodes(degree()?),
                (MethodName::Interpolate, nodes) => match degree() {
                    Ok(degree) if degree != nodes.len() as u64 - 1 => {
                        let count = nodes.len();
                        return Err(Failure::input(format_args!(
                            "{count} nodes give degree {}, not {degree}",
                            count - 1
                        )));
                    }
                    _ => Method::Nodes(
                        nodes
                            .iter()
                            .map(|node| constant(node, "--nodes"))
                            .collect::<Outcome<_>>()?,
                    ),
                },
                (_, [_, ..]) => {
                    return Err(Failure::input("--nodes is for the method interpolate"));
                }
                (MethodName::Taylor, _) => Method::Taylor(degree()?),
                (MethodName::Chebyshev, _) => Method::Chebyshev(degree()?),
                (MethodName::Minimax, _) => Method::Minimax(degree()?),
                (MethodName::Pade, _) => {
                    Method::Pade(degree()?, degrees.as_ref().map_or(0, |all| all[1]))
                }
            },
        )
    }
}

struct Job<'a> {
    args: &'a Args,
    plan: &'a Approximator,
    method: &'a Method,
    destination: Option<Destination>,
    out: &'a mut Output,
}

impl WithBasis for Job<'_> {
    type Output = Outcome;

    fn call<B: Basis<Number>>(self, basis: B) -> Outcome {
        let found = self.plan.fit_in(basis);
        self.print(found)
    }
}

fn coefficients<B: Basis<Number>>(p: &Poly<Number, B>, degree: u64) -> Value {
    (0..=degree.max(p.degree().unwrap_or(0))).map(|k| p.coefficient(k).to_string()).collect()
}

impl Job<'_> {
    fn print<B: Basis<Number>>(self, found: Result<Approximant<B>, poly::Error>) -> Outcome {
        let Self { args, method, out, .. } = self;
        let found = found.map_err(|error| Failure::in_text(error, &args.expression))?;
        if let Some(destination) = self.destination {
            destination.write(&Figure::error_curve(&found, &out.context())?.svg()?, out)?;
        }
        let variable = found.function().variable();
        let style = Style::new()
            .variable(variable)
            .ascending(matches!(method, Method::Taylor(_) | Method::Pade(..)));
        let above = Cell::math(&found.poly().layout(&style));
        let result =
            match found.denominator().filter(|q| !q.is_constant()).map(|q| q.layout(&style)) {
                Some(below) => Cell::new(
                    format!("({above})/({below})"),
                    format!("\\frac{{{}}}{{{}}}", above.tex(), below.tex()),
                ),
                None => above,
            };
        out.remember(&result);
        let mut sheet = if args.steps {
            found.working().sheet(&Style::new().variable(variable))
        } else {
            Sheet::default()
        };
        if out.format() == Format::Json {
            let mut answer = json!({
                "text": result.to_string(),
                "basis": args.basis.family(),
                "coefficients": coefficients(found.poly(), method.degree()),
            });
            if let (Some(q), Method::Pade(_, degree)) = (found.denominator(), method) {
                answer["denominator"] = coefficients(q, *degree);
            }
            answer["error"] = json!(found.error().map(|error| error.bound().to_string()));
            answer["error_at"] = json!(found.error().map(|error| error.at().to_string()));
            if args.steps {
                answer["steps"] = sheet.blocks().iter().map(ToString::to_string).collect();
            }
            out.json(&answer)?;
        } else {
            sheet.push(result);
            if let Some(error) = found.error() {
                let mut line = Cell::from("error at most ") + Cell::math(error.bound());
                if *error.reached() > 0 {
                    line = line
                        + ", greatest near ".into()
                        + Cell::name(variable).equals(Cell::math(error.at()));
                }
                sheet.push(line);
            }
            out.show(&sheet)?;
        }
        if let Some(digits) = found.needs_digits() {
            out.note(format_args!(
                "rounding the coefficients may add to the error; with --digits {digits} it does not"
            ));
        }
        Ok(())
    }
}
