//! The `signs` command.

use numtower::Number;
use poly::SparsePoly;
use poly::analysis::SignChanges;
use serde_json::json;

use super::answer::constant;
use super::operands::Operands;
use super::options::Precision;
use super::rounded::{Part, Rounded};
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
        Operands::new(args.source.open(args.precision.reader(), out)?, args.precision)?;
    let (Signed(p), doubt) = operands.refine(|operands| {
        let mut p = operands.poly()?;
        if let Some(center) = &args.center {
            p = p.recenter(&operands.number(center, "--center")?)?;
        }
        p.signs()?;
        Ok(Signed(p))
    })?;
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
    doubt.tell(out);
    Ok(())
}

/// A polynomial whose signs are certain. Only its center is shown.
struct Signed(SparsePoly<Number>);

impl Rounded for Signed {
    fn parts(&self, digits: u64) -> Vec<Part<'_>> {
        self.0.center().parts(digits)
    }

    fn shorten(&mut self, change: &dyn Fn(&Number) -> Number) {
        self.0 = self.0.clone().with_center(change(self.0.center()));
    }
}
