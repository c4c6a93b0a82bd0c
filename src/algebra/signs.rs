//! The `signs` command.

use poly::SparsePoly;
use poly::analysis::SignChanges;
use serde_json::json;

use super::answer::constant;
use super::operands::Operands;
use super::options::Precision;
use crate::failure::Outcome;
use crate::input::PolySource;
use crate::output::{Format, Output};

/// Bound the real roots on each side of the center by Descartes' rule of signs
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  numtower signs 'x^3 + x^2 - x - 1'
  numtower signs 'x^3 - 7x + 7' --center 1")]
pub struct Args {
    #[command(flatten)]
    source: PolySource,

    /// Count the roots above and below C [default: the center that the polynomial is written about, or 0]
    #[arg(long, value_name = "C")]
    center: Option<String>,

    #[command(flatten)]
    precision: Precision,
}

pub fn run(args: Args, out: &mut Output) -> Outcome {
    let mut operands =
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision, out)?;
    let mut about_center = SparsePoly::default();
    let center = operands.refine(args.center.as_deref().as_slice(), |operands| {
        let mut p = operands.poly()?;
        if let Some(center) = &args.center {
            p = p.recenter(&operands.number(center, "--center")?)?;
        }
        p.signs()?;
        about_center = p;
        Ok(about_center.center().clone())
    })?;
    let p = about_center.with_center(center.value().clone());
    let (signs, style) = (p.signs()?, operands.style());
    if out.format() != Format::Json {
        out.show(&poly_tex::signs_table(&signs, p.variable(), &style))?;
    } else {
        let side =
            |changes: &SignChanges| json!({"count": changes.count(), "between": changes.between()});
        out.json(&json!({
            "center": constant(signs.center(), &style).to_string(),
            "positive": side(signs.positive()),
            "negative": side(signs.negative()),
        }))?;
    }
    out.doubts(&center);
    Ok(())
}
