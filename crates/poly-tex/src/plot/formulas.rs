//! Graphs of formulas, and of the error of an approximation.

use numtower::{Context, Sci, Zero};
use poly::approx::Approximant;
use poly::{Error, RealFunction};

use super::axis::{Axis, extent, padded};
use super::{Figure, Marker, Place, Series, check_order, heading, refusal, sampling};

/// A line is broken at this place.
const GAP: Place = (f64::NAN, f64::NAN);

/// A step of this share of the height between two samples may be a pole or a jump.
const STEEP: f64 = 0.05;

type Graph = Vec<(Sci, Option<Sci>)>;

impl Figure {
    /// The graphs of formulas from one exact end to the other. A line is broken where its formula has no
    /// real value, and at a pole, whose flanks are cut off.
    ///
    /// # Errors
    /// If the ends are not in order, or a formula has no value at any point.
    pub fn formulas(
        formulas: &[RealFunction],
        ends: [Sci; 2],
        context: &Context,
    ) -> Result<Self, Error> {
        check_order(&ends)?;
        let value = |f: &RealFunction, x: &Sci, digits| {
            Ok(f.value(&x.clone().into(), digits, context)?.to_sci(digits)?)
        };
        let (mut graphs, mut heights) = (Vec::new(), Vec::new());
        for f in formulas {
            let mut graph = sampling::partial_graph(
                &|x, digits| value(f, x, digits),
                &ends,
                Vec::new(),
                context,
            )?;
            let mut own: Vec<Sci> = graph.iter().filter_map(|(_, y)| y.clone()).collect();
            own.sort();
            let trimmed = own.len() / 20;
            let usual = [own[trimmed].clone(), own[own.len() - 1 - trimmed].clone()];
            let scale = Axis::linear("", padded(usual.clone(), 0.0));
            // A formula that has a bound between two samples has no pole there.
            let is_pole = |pair: &[(Sci, Option<Sci>)]| match pair {
                [(a, Some(y)), (b, Some(z))] if (scale.place(y) - scale.place(z)).abs() > STEEP => {
                    value(f, &((a + b) / 2).widened(&((b - a) / 2)), 30).is_err()
                }
                [(_, Some(y)), (_, None)] | [(_, None), (_, Some(y))] => {
                    !(-1.0..2.0).contains(&scale.place(y))
                }
                _ => false,
            };
            let poles: Vec<usize> =
                (1..graph.len()).filter(|&k| is_pole(&graph[k - 1..=k])).collect();
            let [least, most] = extent(&own);
            heights.extend(match (poles.is_empty(), padded(usual, 0.5)) {
                (true, _) => [least, most],
                (false, [floor, ceiling]) => [least.max(floor), most.min(ceiling)],
            });
            poles.into_iter().rev().for_each(|k| graph.insert(k, (Sci::ZERO, None)));
            graphs.push(graph);
        }
        let first = formulas.first().ok_or_else(|| refusal("there is no formula to draw"))?;
        let texts: Vec<String> = formulas.iter().map(RealFunction::to_string).collect();
        let title = heading(&texts.join(", ")).unwrap_or_else(|| "Graphs".to_owned());
        let (x, y) = (
            Axis::linear(first.variable(), ends),
            Axis::linear("y", padded(extent(&heights), 0.06)),
        );
        let mut figure = Self::new(title, x, y);
        for (index, (graph, text)) in graphs.iter().zip(&texts).enumerate() {
            let label = heading(text).unwrap_or_else(|| format!("formula {}", index + 1));
            figure.series.push(Series::line(label, index, figure.line(graph)));
        }
        Ok(figure)
    }

    /// The error of an approximation over its interval, between the lines of its proved bound.
    ///
    /// # Errors
    /// If it has no interval.
    pub fn error_curve<B>(approximant: &Approximant<B>, context: &Context) -> Result<Self, Error> {
        let (ends, error) = approximant
            .interval()
            .zip(approximant.error())
            .ok_or_else(|| refusal("an error curve needs an interval"))?;
        let bound = error.bound().to_exact();
        let peak = vec![error.at().clone()];
        let graph = sampling::partial_graph(
            &|x, digits| approximant.error_at(x, digits),
            ends,
            peak,
            context,
        )?;
        let (f, variable) = (approximant.function(), approximant.function().variable());
        let near = if approximant.denominator().is_some() {
            format!("p({variable})/q({variable})")
        } else {
            format!("p({variable})")
        };
        let title = heading(&f.to_string())
            .map_or("The error".to_owned(), |text| format!("The error in {text}"));
        let (x, y) = (
            Axis::linear(variable, ends.clone()),
            Axis::linear("error", padded([-&bound, bound.clone()], 0.06)),
        );
        let mut figure = Self::new(title, x, y);
        let [below, above] = [-&bound, bound.clone()].map(|y| figure.y.place(&y));
        let lines = vec![(0.0, above), (1.0, above), GAP, (0.0, below), (1.0, below)];
        let label = format!("proved bound, ±{}", error.bound()).replace('-', "−");
        figure.series = vec![
            Series::line(format!("f({variable}) − {near}"), 0, figure.line(&graph)),
            Series {
                line: if bound.is_zero() { Vec::new() } else { lines },
                ..Series::marks(label, 1, Marker::Circle, Vec::new())
            },
        ];
        Ok(figure)
    }

    fn line(&self, graph: &Graph) -> Vec<Place> {
        graph.iter().map(|(x, y)| y.as_ref().map_or(GAP, |y| self.place(x, y))).collect()
    }
}
