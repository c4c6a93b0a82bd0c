//! The printed forms of a `Sci`.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::{Bound, Sci};
use crate::Rounding;

/// A first digit further right of the point than this is written with `E`.
const MOST_LEADING_ZEROS: i64 = 6;

/// An exact value with more zeros before the point than this is written with `E`.
const MOST_TRAILING_ZEROS: i64 = 20;

/// Plain notation gives way to `E` rather than write more zeros than this.
const MOST_PLAIN_ZEROS: i64 = 1_000_000;

/// A way to print a [`Sci`]. The examples show 12345.678 with six digits and a radius of 0.05.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `12345.7`: the significant digits, with `E` when a point would hide their count or lie far
    /// off. This is what `Display` prints.
    #[default]
    General,
    /// `12345.7`: never with `E`, up to a million zeros, though zeros may then hide the count.
    Plain,
    /// `1.23457E4`.
    Scientific,
    /// `12.3457E3`: the exponent is a multiple of three.
    Engineering,
    /// `12345.678±0.05`: a short interval that holds the whole of the stored one.
    Interval,
    /// `12345.678:6±0.05`: everything that is stored. It parses back to the same `Sci`.
    Full,
}

/// Unsigned digits, the last of which is worth `10^place`.
struct Digits {
    text: String,
    place: i64,
    /// Whether a point must show, to tell a measurement from an exact number.
    measured: bool,
}

/// Puts a point before the last `decimals` digits, with zeros in front as needed.
pub(crate) fn with_point(mut digits: String, decimals: usize) -> String {
    if decimals > 0 {
        digits.insert_str(0, &"0".repeat((decimals + 1).saturating_sub(digits.len())));
        digits.insert(digits.len() - decimals, '.');
    }
    digits
}

impl Digits {
    /// Every stored digit but trailing zeros.
    fn stored(value: &Sci, measured: bool) -> Self {
        let mut text = value.coefficient.to_digits();
        let length = text.trim_end_matches('0').len().max(1);
        let place = value.exponent + (text.len() - length) as i64;
        text.truncate(length);
        Self { text, place, measured }
    }

    /// Rounded or padded to `place`. Working on the text spares a long division.
    fn at(value: &Sci, place: i64, measured: bool) -> Self {
        let mut text = value.coefficient.to_digits();
        let dropped = i128::from(place) - i128::from(value.exponent);
        if value.coefficient.is_zero() || dropped > text.len() as i128 {
            text = "0".to_owned();
        } else if dropped <= 0 {
            text += &"0".repeat(-dropped as usize);
        } else {
            let kept = text.len() - dropped as usize;
            let up = text.as_bytes()[kept] >= b'5';
            text.truncate(kept);
            if up {
                text.truncate(text.trim_end_matches('9').len());
                let nines = kept - text.len();
                let raised = text.pop().map_or('1', |digit| char::from(digit as u8 + 1));
                text.push(raised);
                text += &"0".repeat(nines);
            } else if kept == 0 {
                text.push('0');
            }
        }
        Self { text, place, measured }
    }

    fn significant(value: &Sci) -> Self {
        match value.last_place() {
            Some(place) => Self::at(value, place, true),
            None => Self::stored(value, false),
        }
    }

    fn lead(&self) -> i64 {
        self.place + (self.text.len() as i64 - 1)
    }

    fn is_zero(&self) -> bool {
        self.text == "0"
    }

    /// The digits divided by `10^exponent`, written without an exponent.
    fn mantissa(self, exponent: i64) -> String {
        match self.place - exponent {
            0 if self.measured => self.text + ".",
            _ if self.is_zero() && self.place >= exponent => self.text,
            zeros @ 0.. => self.text + &"0".repeat(zeros as usize),
            decimals => with_point(self.text, decimals.unsigned_abs() as usize),
        }
    }

    fn scientific(self) -> String {
        let lead = self.lead();
        format!("{}E{lead}", self.mantissa(lead))
    }

    fn general(self) -> String {
        let most_zeros = if self.measured { 0 } else { MOST_TRAILING_ZEROS };
        if self.place > most_zeros || self.lead() < -MOST_LEADING_ZEROS {
            return self.scientific();
        }
        self.mantissa(0)
    }

    fn plain(self) -> String {
        if self.place > MOST_PLAIN_ZEROS || self.lead() < -MOST_PLAIN_ZEROS {
            return self.scientific();
        }
        self.mantissa(0)
    }

    /// Where padding to the point would hide the count, the next multiple is used: `0.13E6`.
    fn engineering(self) -> String {
        let mut exponent = self.lead().div_euclid(3) * 3;
        if self.measured && self.place > exponent {
            exponent += 3;
        }
        let mantissa = self.mantissa(exponent);
        if exponent == 0 { mantissa } else { format!("{mantissa}E{exponent}") }
    }
}

impl Sci {
    /// The value in the given notation.
    ///
    /// ```
    /// use numtower::{Notation, Sci};
    ///
    /// let x = Sci::exact(12345678, -3).with_precision(6).with_radius(5, -2);
    /// assert_eq!(x.to_text(Notation::Engineering), "12.3457E3");
    /// assert_eq!(x.to_text(Notation::Full), "12345.678:6±0.05");
    /// ```
    pub fn to_text(&self, notation: Notation) -> String {
        let layout = match notation {
            Notation::General => Digits::general,
            Notation::Plain => Digits::plain,
            Notation::Scientific => Digits::scientific,
            Notation::Engineering => Digits::engineering,
            Notation::Interval => return self.interval(),
            Notation::Full => return self.full(),
        };
        self.signed(Digits::significant(self), layout)
    }

    /// The radius in few digits, as an exact decimal: as it is if it has at most three, and
    /// otherwise rounded up to two.
    #[must_use]
    pub fn short_radius(&self) -> Self {
        Self::from_bound(short(self.radius))
    }

    fn signed(&self, digits: Digits, layout: fn(Digits) -> String) -> String {
        let negative = self.coefficient.is_negative() && !digits.is_zero();
        let text = layout(digits);
        if negative { format!("-{text}") } else { text }
    }

    /// The middle stops at the radius's second digit, and the radius covers that rounding too.
    fn interval(&self) -> String {
        let Some(last_place) = self.last_place() else { return format!("{self}±0") };
        let finest = last_place.min(self.exponent);
        let place = match self.radius.is_zero() {
            true => finest,
            false => finest.max(self.radius.lead() as i64 - 1),
        };
        let (middle, exponent) = self.rounded_at(place, Rounding::HalfAway);
        let moved = if exponent == self.exponent || middle.is_zero() && self.coefficient.is_zero() {
            Bound::ZERO
        } else if middle.is_zero() {
            self.size().upper
        } else {
            let rest = &self.coefficient - middle.shift10(exponent - self.exponent);
            super::Size::of(&rest, self.exponent.into()).upper
        };
        let radius = Self::from_bound(short(self.radius.plus(moved)));
        format!("{}±{radius}", self.signed(Digits::at(self, place, true), Digits::general))
    }

    /// `:oo` is unlimited precision. A count of 0 or less puts the last place above the first digit.
    fn full(&self) -> String {
        let Some(place) = self.last_place() else {
            return self.signed(Digits::stored(self, true), Digits::general) + ":oo";
        };
        let Some(lead) = self.leading_exponent() else {
            return format!("{self}±{}", self.radius());
        };
        let value = self.signed(Digits::stored(self, true), Digits::general);
        format!("{value}:{}±{}", i128::from(lead) + 1 - i128::from(place), self.radius())
    }

    /// With `decimals` digits after the point, and `E` only if the point lies very far off.
    pub(super) fn fixed_with(&self, decimals: usize) -> String {
        if self.top() > i128::from(MOST_PLAIN_ZEROS) {
            return self.scientific_with(Some(decimals));
        }
        match self.known_place(-(decimals as i64)) {
            place @ ..=0 => {
                self.signed(Digits::at(self, place, false), |digits| digits.mantissa(0))
            }
            place => self.signed(Digits::at(self, place, true), Digits::general),
        }
    }

    /// The place nearest to `asked` that may be shown. Past the significant digits, a rounded value has
    /// those that are right, and a measurement those that are stored.
    fn known_place(&self, asked: i64) -> i64 {
        let Some(own) = self.last_place().filter(|&own| own > asked) else { return asked };
        match self.certain_place() >= Some(own) {
            true => asked.max(self.exponent.min(own)),
            false => crate::certify::round_at(self, asked).last_place().unwrap_or(own).min(own),
        }
    }

    /// In scientific notation, with `decimals` digits after the point if that is given.
    pub(super) fn scientific_with(&self, decimals: Option<usize>) -> String {
        let digits = match decimals {
            Some(decimals) => {
                let lead = self.leading_exponent().unwrap_or(0);
                let place = self.known_place(lead - decimals as i64).min(lead);
                let (mut digits, decimals) =
                    (Digits::at(self, place, false), (lead - place) as usize);
                if self.coefficient.is_zero() {
                    digits.text = "0".repeat(decimals + 1);
                } else if digits.text.len() > decimals + 1 {
                    digits.text.pop();
                    digits.place += 1;
                }
                digits
            }
            None => Digits::significant(self),
        };
        self.signed(digits, Digits::scientific)
    }
}

fn short(radius: Bound) -> Bound {
    if radius.shortened(3) == radius { radius } else { radius.shortened(2) }
}
