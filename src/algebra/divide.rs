//! The `divide` command.

use numtower::Number;
use poly::SparsePoly;
use poly_tex::{Align, Cell, Sheet, Steps, Table};
use serde_json::json;

use super::answer::{inspect, steps_json, warn_of_flattery};
use super::operand::Operand;
use super::operands::Operands;
use super::options::Precision;
use crate::failure::{Failure, Outcome};
use crate::input::FileOptions;
use crate::output::{Format, Output};

/// Divide one polynomial by another, with remainder
#[derive(clap::Args)]
#[command(
    override_usage = "numtower divide [OPTIONS] <POLY|--file F> <DIVISOR>",
    after_help = "\
Examples:
  numtower divide '6x^3 + 5x^2 - 7' '3x^2 - 2x - 1' --steps
  numtower divide 'x^3 - 12x^2 - 42' 'x - 3' --steps --method long --tex"
)]
pub struct Args {
    /// The polynomial, and then what divides it
    #[arg(value_name = "POLY DIVISOR")]
    words: Vec<String>,

    /// Show the working
    #[arg(long)]
    steps: bool,

    /// How the working is set out [default: synthetic for a divisor x - c, and otherwise long]
    #[arg(long, value_enum, requires = "steps")]
    method: Option<Method>,

    #[command(flatten)]
    precision: Precision,

    #[command(flatten)]
    file: FileOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    Long,
    Synthetic,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let (source, rest) = args.file.open_first(args.words, args.precision.reader(), out)?;
    let [divisor] = &rest[..] else {
        return Err(Failure::input(format_args!(
            "one divisor is needed after the polynomial, but there are {}",
            rest.len()
        )));
    };
    let mut operands = Operands::new(source, args.precision, out)?;
    let steps = args.steps.then(|| working(&mut operands, divisor, args.method)).transpose()?;
    let result = operands.refine(&[divisor], |operands| {
        let [dividend, divisor] = in_powers(operands, divisor)?;
        Ok(dividend.div_rem(&divisor)?)
    })?;
    let ((quotient, remainder), style) = (result.value(), operands.style());
    let is_flattered = inspect(quotient.terms().chain(remainder.terms()).map(|(_, c)| c))?;

    let (quotient, remainder) = (quotient.layout(&style), remainder.layout(&style));
    out.remember(format_args!("{quotient:#}"));
    if out.format() == Format::Json {
        let mut object =
            json!({"quotient": quotient.to_string(), "remainder": remainder.to_string()});
        if let Some(sheet) = &steps {
            object["steps"] = steps_json(sheet);
        }
        out.json(&object)?;
    } else {
        let mut table = Table::new([Align::Left; 2]);
        table.row(["quotient".into(), Cell::math(&quotient)]);
        table.row(["remainder".into(), Cell::math(&remainder)]);
        let mut sheet = steps.unwrap_or_default();
        sheet.push(Cell::math(&table));
        out.show(&sheet)?;
    }
    if is_flattered {
        warn_of_flattery(out);
    }
    out.doubts(&result);
    Ok(())
}

/// The dividend and the divisor, about 0.
fn in_powers(operands: &mut Operands, divisor: &str) -> Outcome<[SparsePoly<Number>; 2]> {
    let dividend = operands.poly()?.to_power()?;
    Ok(match operands.other(divisor, "the divisor")? {
        Operand::One(p) => [dividend, p.to_power()?],
        other => match operands.formula.reader().read(divisor) {
            Ok(with_unit) => [dividend, with_unit.into_poly().to_power()?],
            Err(_) => [dividend, other.into_several()?.to_poly()?],
        },
    })
}

fn working(operands: &mut Operands, divisor: &str, method: Option<Method>) -> Outcome<Sheet> {
    let ([dividend, divisor], style) = (in_powers(operands, divisor)?, operands.style());
    let is_root_factor = divisor.degree() == Some(1) && divisor.coefficient(1) == 1;
    Ok(match method.unwrap_or(if is_root_factor { Method::Synthetic } else { Method::Long }) {
        Method::Long => dividend.division_steps(&divisor)?.sheet(&style),
        Method::Synthetic => dividend.synthetic_steps(&divisor)?.sheet(&style),
    })
}
