//! A curve over its data.

use numtower::{Context, Number, Sci};
use poly::Error;

use super::axis::{Axis, extent, padded};
use super::{Figure, Marker, Series, refusal, sampling};

impl Figure {
    /// Points, and a curve through or near them. `curve` gives its height at an x, computed with so many
    /// digits. `names` are those of x and y, and `label` says what the curve is.
    ///
    /// # Errors
    /// If the data are complex, or the curve has no value.
    pub fn data(
        [x, y]: [&[Number]; 2],
        [x_name, y_name]: [&str; 2],
        curve: &dyn Fn(&Sci, u64) -> Result<Sci, Error>,
        label: &str,
        context: &Context,
    ) -> Result<Self, Error> {
        let decimals = |column: &[Number]| {
            let decimal =
                |value: &Number| value.to_sci(Sci::DEFAULT_DIGITS).map(|value| value.to_exact());
            column
                .iter()
                .map(decimal)
                .collect::<Result<Vec<_>, _>>()
                .map_err(|_| refusal("complex data have no graph"))
        };
        let (x, y) = (decimals(x)?, decimals(y)?);
        let graph = sampling::graph(curve, &padded(extent(&x), 0.0), Vec::new(), context)?;

        // A fit that swings far beyond its data is cut off, so that the data stay readable.
        let [low, high] = extent(&y);
        let [floor, ceiling] = padded([low.clone(), high.clone()], 2.0);
        let [least, most] = extent(graph.iter().map(|(_, y)| y));
        let upwards = if low == high {
            [low, high]
        } else {
            [least.clamp(floor, low), most.clamp(high, ceiling)]
        };

        let (across, upwards) = (
            Axis::linear(x_name, padded(extent(&x), 0.04)),
            Axis::linear(y_name, padded(upwards, 0.06)),
        );
        let mut figure = Self::new(format!("{y_name} against {x_name}"), across, upwards);
        let line = graph.iter().map(|(x, y)| figure.place(x, y)).collect();
        let marks = x.iter().zip(&y).map(|(x, y)| figure.place(x, y)).collect();
        figure.series = vec![
            Series::marks(format!("{} data points", x.len()), 1, Marker::Circle, marks),
            Series::line(label, 0, line),
        ];
        Ok(figure)
    }
}
