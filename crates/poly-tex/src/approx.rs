//! The working behind an approximation.

use numtower::{Int, Number, Rounding, Sci};
use poly::Style;
use poly::approx::Working;

use crate::comparison::{error_text, uniform};
use crate::{Align, Cell, Sheet, Steps, Table, in_decimals};

/// The digits of a fraction too long to show, and of a point of a reference.
const DIGITS: u64 = 10;

impl Steps for Working {
    fn sheet(&self, style: &Style) -> Sheet {
        let mut table = Table::new([]).abridged();
        let mut count = |name: &str, from: usize, length: usize| {
            table.column(
                Cell::name(name),
                Align::Right,
                (from..from + length).map(|k| Cell::math(&k)),
            );
        };
        match self {
            Self::Differences(differences)
                if differences
                    .nodes()
                    .iter()
                    .chain(differences.columns().iter().flatten())
                    .all(is_short) =>
            {
                return differences.sheet(style);
            }
            Self::Differences(differences) => {
                return differences.map(|x| in_decimals(x, DIGITS)).sheet(style);
            }
            Self::Taylor(terms) => {
                count("k", 0, terms.len());
                let derivative = |(k, c): (u64, &Number)| (c * Int::factorial(k)).simplify();
                let derivatives: Vec<Number> = (0..).zip(terms).map(derivative).collect();
                if terms.iter().all(|c| matches!(c, Number::Int(_) | Number::Rat(_))) {
                    table.column("derivative", Align::Point, derivatives.iter().map(Cell::math));
                }
                table.column("Taylor coefficient", Align::Point, uniform(terms, 16));
            }
            Self::Chebyshev(terms) => {
                count("k", 0, terms.len());
                table.column(
                    Cell::from("coefficient of ") + Cell::name("T_k"),
                    Align::Point,
                    uniform(terms, 16),
                );
            }
            Self::Exchanges(rounds) => {
                count("round", 1, rounds.len());
                let size = |x: &Sci| Cell::number(error_text(&numtower::certify::round(x, DIGITS)));
                table.column(
                    "levelled error",
                    Align::Left,
                    rounds.iter().map(|round| size(round.level())),
                );
                table.column(
                    "highest peak",
                    Align::Left,
                    rounds.iter().map(|round| size(round.peak())),
                );
                let mut last = Table::new([]).abridged();
                let point =
                    |x: &Sci| Cell::math(&x.round_to(DIGITS, Rounding::HalfAway).to_exact());
                last.column(
                    "the error alternates at",
                    Align::Point,
                    rounds.last().into_iter().flat_map(|round| round.reference()).map(point),
                );
                return [table.into(), last.into()].into_iter().collect();
            }
            _ => {}
        }
        Sheet::from_iter([table.into()])
    }
}

fn is_short(x: &Number) -> bool {
    match x {
        Number::Rat(x) => x.numer().digit_count().max(x.denom().digit_count()) <= 6,
        other => matches!(other, Number::Int(_)),
    }
}
