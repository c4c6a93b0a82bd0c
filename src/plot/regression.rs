//! A least-squares fit over its data.

use numtower::{Number, Sci};
use poly::iterate::Function;

use super::axis::{Axis, extent, padded};
use super::figure::{Figure, Marker, Series};
use super::sampling;
use crate::failure::{Failure, Outcome};
use crate::input::Data;

pub fn figure(data: &Data, degree: u64) -> Outcome<Figure> {
    let decimals = |column: &[Number]| -> Outcome<Vec<Sci>> {
        let decimal =
            |value: &Number| value.to_sci(Sci::DEFAULT_DIGITS).map(|value| value.to_exact());
        column
            .iter()
            .map(decimal)
            .collect::<Result<_, _>>()
            .map_err(|_| Failure::input("complex data have no graph"))
    };
    let (x, y) = (decimals(&data.x)?, decimals(&data.y)?);
    let fit = Function::polynomial(&data.fit(degree)?)?;
    let graph = sampling::graph(&fit, &padded(extent(&x), 0.0), [])?;

    // A fit that swings far beyond its data is cut off, so that the data stay readable.
    let [low, high] = extent(&y);
    let [floor, ceiling] = padded([low.clone(), high.clone()], 2.0);
    let [least, most] = extent(graph.iter().map(|(_, y)| y));
    let upwards = if low == high {
        [low, high]
    } else {
        [least.clamp(floor, low), most.clamp(high, ceiling)]
    };

    let [x_name, y_name] = &data.names;
    let (across, upwards) = (
        Axis::linear(x_name, padded(extent(&x), 0.04)),
        Axis::linear(y_name, padded(upwards, 0.06)),
    );
    let mut figure = Figure::new(format!("{y_name} against {x_name}"), across, upwards);
    let line = graph.iter().map(|(x, y)| figure.place(x, y)).collect();
    let marks = x.iter().zip(&y).map(|(x, y)| figure.place(x, y)).collect();
    figure.series = vec![
        Series::marks(format!("{} data points", x.len()), 1, Marker::Circle, marks),
        Series::line(format!("least squares, degree {degree}"), 0, line),
    ];
    Ok(figure)
}
