//! A cubic spline through the table.

use numtower::{Num, Number};
use poly::fit::{Ends, Spline};
use poly::{Error, Poly};
use poly_tex::{Align, Cell, Table};
use serde_json::json;

use super::coefficients::Computation;
use super::{Job, texts};
use crate::constant::constant;
use crate::failure::{Failure, Outcome};
use crate::input::Data;

/// Each knot makes every exact coefficient longer, so more than these are worked in balls.
const MOST_EXACT_KNOTS: usize = 100;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Kind {
    /// No curvature at the ends
    Natural,
    /// The slopes of --end-slopes or --slope at the ends
    Clamped,
    /// One cubic over the first two intervals, and one over the last two
    NotAKnot,
}

impl Job<'_> {
    pub(super) fn spline(mut self, kind: Kind) -> Outcome {
        let given = self.args.end_slopes.iter().map(|text| constant(text, "--end-slopes"));
        let (given, context) = (given.collect::<Outcome<Vec<_>>>()?, self.context.clone());
        match (kind == Kind::Clamped, self.data.slopes.is_some() || !given.is_empty()) {
            (true, false) => {
                return Err(Failure::input("a clamped spline needs --end-slopes A B, or --slope"));
            }
            (false, true) => return Err(Failure::input("only a clamped spline takes slopes")),
            _ if ![0, 2].contains(&given.len()) => {
                return Err(Failure::input("--end-slopes takes two numbers"));
            }
            _ => {}
        }
        let build = |data: &Data, working: u64| -> Result<Spline<Number>, Error> {
            let slope = |end: usize, is_further: fn(&Number, &Number) -> bool| match &data.slopes {
                Some(slopes) => {
                    let rows = 0..data.x.len();
                    Ok(slopes[rows.fold(0, |best, k| {
                        if is_further(&data.x[k], &data.x[best]) { k } else { best }
                    })]
                    .clone())
                }
                None => given[end].value(working, &context),
            };
            let ends = match kind {
                Kind::Natural => Ends::Natural,
                Kind::Clamped => {
                    Ends::Clamped(slope(0, PartialOrd::lt)?, slope(1, PartialOrd::gt)?)
                }
                Kind::NotAKnot => Ends::NotAKnot,
            };
            if data.x.len() <= MOST_EXACT_KNOTS {
                return Spline::new(&data.x, &data.y, ends);
            }
            let ball = |y: &Number| match y.to_sci(working) {
                Ok(ball) if y.is_exact() => ball.with_precision(working).into(),
                _ => y.clone(),
            };
            Spline::new(&data.x, &Vec::from_iter(data.y.iter().map(ball)), ends)
        };
        if self.points.is_empty() || self.out.format() == crate::output::Format::Json {
            self.pieces(&build)?;
        }
        self.values("s", |data, working, points| {
            let spline = build(data, working)?;
            Ok(points.iter().map(|x| spline.eval(x)).collect())
        })?;
        self.show()
    }

    fn pieces(&mut self, build: Computation<'_, Spline<Number>>) -> Outcome {
        let numbers = self.numbers(&|data, working| {
            let spline = build(data, working)?;
            let pieces = spline.pieces().iter().zip(spline.knots().windows(2));
            Ok(pieces
                .flat_map(|(p, ends)| ends.iter().cloned().chain((0..4).map(|k| p.coefficient(k))))
                .collect())
        })?;
        let heading =
            [Cell::from("from"), "to".into(), Cell::name("s") + Cell::name("x").bracketed()];
        let mut table = Table::new([Align::Point, Align::Point, Align::Left]).heading(heading);
        let mut pieces = Vec::new();
        for (ends, coefficients) in numbers.chunks(6).map(|piece| piece.split_at(2)) {
            let cubic = Poly::new(coefficients.to_vec()).with_center(ends[0].clone());
            let written = cubic.layout(&self.style.clone().ascending(true));
            table.row([Cell::math(&ends[0]), Cell::math(&ends[1]), Cell::math(&written)]);
            pieces.push(json!({
                "from": ends[0].to_string(), "to": ends[1].to_string(),
                "text": written.to_string(), "coefficients": texts(coefficients),
            }));
        }
        self.sheet.push(table);
        self.json["pieces"] = pieces.into();
        Ok(())
    }
}
