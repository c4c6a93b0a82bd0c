//! An axis: its range, its ticks and their labels.
//!
//! Values are decimals of any size and length, so that a graph that reaches 1E400, or roots that
//! agree to 30 digits, can be drawn. Only the place along the axis, from 0 to 1, is a float.

use numtower::{Int, Notation, Sci, Zero};

/// About this many steps between ticks fit an axis.
const TICKS: f64 = 8.0;

/// Ticks that share more leading digits than this are shown as offsets from one value.
const MOST_SHARED_DIGITS: i64 = 5;

/// Enough digits for a difference that is to become a float.
const DIGITS: u64 = 20;

#[derive(Clone, Debug)]
pub struct Axis {
    label: String,
    low: Sci,
    span: Sci,
    /// The place and the label of each tick.
    ticks: Vec<(f64, String)>,
}

/// `a − b`, to the digits that a picture can show.
pub fn gap(a: &Sci, b: &Sci) -> Sci {
    a.to_exact().sub_at(&b.to_exact(), DIGITS).unwrap_or_default().to_exact()
}

/// `length · share`, as a short decimal.
pub fn part(length: &Sci, share: f64) -> Sci {
    let share = Sci::exact(Int::from((share * 1e9).round() as i64), -9);
    length
        .to_exact()
        .mul_at(&share, 12)
        .unwrap_or_default()
        .round_to(12, Default::default())
        .to_exact()
}

/// The least and the greatest, as exact decimals; 0 and 0 if there is no value.
pub fn extent<'a>(values: impl IntoIterator<Item = &'a Sci> + Clone) -> [Sci; 2] {
    let ends = [values.clone().into_iter().min(), values.into_iter().max()];
    ends.map(|end| end.map(Sci::to_exact).unwrap_or_default())
}

/// The range with this share of its length added at each end. A single point gets a range about it.
pub fn padded([low, high]: [Sci; 2], share: f64) -> [Sci; 2] {
    let margin = match gap(&high, &low) {
        span if !span.is_zero() => part(&span, share),
        _ if low.is_zero() => Sci::ONE,
        _ => part(&low.abs(), 0.5),
    };
    [(low - &margin).to_exact(), (high + margin).to_exact()]
}

impl Axis {
    /// The ends must differ.
    pub fn linear(label: &str, [low, high]: [Sci; 2]) -> Self {
        let mut axis = Self::bare(label, &low, &high);
        let step = step(&axis.span);
        let lead = |x: &Sci| x.leading_exponent().unwrap_or(i64::MIN);
        let mut origin = Sci::ZERO;
        if lead(&low).max(lead(&high)) - lead(&step) > MOST_SHARED_DIGITS {
            let digits = (lead(&low) - lead(&axis.span) - 1).max(1) as u64;
            origin = low.round_to(digits, Default::default()).to_exact();
            let sign = if origin < Sci::ZERO { '+' } else { '−' };
            axis.label = format!("{label} {sign} {}", origin.abs());
        }
        let values = multiples(&step, &gap(&low, &origin), &gap(&high, &origin));
        let top = values.iter().map(lead).max().unwrap_or(0);
        let text = |value: &Sci| match top {
            _ if value.is_zero() => "0".to_owned(),
            -3..6 => format!("{value:.*}", (-step.exponent()).max(0) as usize),
            _ => value.to_text(Notation::Scientific),
        };
        let tick = |value: &Sci| (axis.place(&(value + &origin)), text(value).replace('-', "−"));
        axis.ticks = values.iter().map(tick).collect();
        axis
    }

    /// An axis with ticks at whole numbers only, which `text` labels.
    pub fn whole(label: &str, [low, high]: [Sci; 2], text: impl Fn(&Sci) -> String) -> Self {
        let mut axis = Self::bare(label, &low, &high);
        let values = multiples(&step(&axis.span).max(Sci::ONE), &low, &high);
        axis.ticks = values.iter().map(|value| (axis.place(value), text(value))).collect();
        axis
    }

    /// A log scale, whose values are the exponents of ten.
    pub fn powers(label: &str, exponents: [Sci; 2]) -> Self {
        Self::whole(label, exponents, |exponent| match exponent.is_zero() {
            true => "1".to_owned(),
            false => format!("1E{exponent}").replace('-', "−"),
        })
    }

    fn bare(label: &str, low: &Sci, high: &Sci) -> Self {
        Self { label: label.to_owned(), low: low.clone(), span: gap(high, low), ticks: Vec::new() }
    }

    /// Where a value lies: 0 at the low end and 1 at the high one. Far outside, only roughly.
    pub fn place(&self, value: &Sci) -> f64 {
        self.share(&gap(value, &self.low))
    }

    /// How much of the axis a length covers.
    pub fn share(&self, length: &Sci) -> f64 {
        length.div_at(&self.span, DIGITS).map_or(0.0, |share| share.to_f64().clamp(-1e9, 1e9))
    }

    pub fn label(&self) -> &str {
        &self.label
    }

    pub fn ticks(&self) -> &[(f64, String)] {
        &self.ticks
    }
}

/// 1, 2 or 5 times a power of ten.
fn step(span: &Sci) -> Sci {
    let size = span.coefficient().log10() + span.exponent() as f64 - TICKS.log10();
    let (digit, exponent) = match 10f64.powf(size - size.floor()) {
        ..1.3 => (1, 0),
        ..2.8 => (2, 0),
        ..6.5 => (5, 0),
        _ => (1, 1),
    };
    Sci::exact(Int::from(digit), size.floor() as i64 + exponent)
}

fn multiples(step: &Sci, low: &Sci, high: &Sci) -> Vec<Sci> {
    let count = |end: &Sci| end.div_at(step, DIGITS).map_or(0.0, |count| count.to_f64());
    let (first, last) = ((count(low) - 1e-6).ceil() as i64, (count(high) + 1e-6).floor() as i64);
    (first..=last).map(|k| step * Int::from(k)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(low: &str, high: &str) -> String {
        let axis = Axis::linear("x", [low, high].map(|end| end.parse::<Sci>().unwrap().to_exact()));
        assert!(axis.ticks().iter().all(|(place, _)| (-1e-6..=1.000001).contains(place)));
        let ticks: Vec<&str> = axis.ticks().iter().map(|(_, text)| text.as_str()).collect();
        format!("{}: {}", axis.label(), ticks.join(" "))
    }

    #[test]
    fn ticks_are_round_at_any_scale() {
        assert_eq!(labels("-1.1", "2.1"), "x: −1.0 −0.5 0 0.5 1.0 1.5 2.0");
        assert_eq!(labels("1990", "2021"), "x: 1990 1995 2000 2005 2010 2015 2020");
        assert_eq!(
            labels("0", "1.0E400"),
            "x: 0 1E399 2E399 3E399 4E399 5E399 6E399 7E399 8E399 9E399 1E400"
        );
    }

    #[test]
    fn shared_digits_move_to_the_label() {
        let shown = labels("1.00000000000000000000", "1.00000000000000000012");
        assert_eq!(shown, "x − 1: 0 2E−20 4E−20 6E−20 8E−20 1E−19 1.2E−19");
    }
}
