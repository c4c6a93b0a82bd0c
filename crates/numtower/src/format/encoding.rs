//! The anatomy of a stored number: its digits, its bits and its neighbours.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::float::State;
use super::{Class, Float, Format, Value};
use crate::{Int, Rat, Rounding};

impl Format {
    /// The widths of the exponent and fraction fields, if the format is laid out as IEEE 754's
    /// binary ones are, in at most 128 bits. A sign bit comes before them.
    pub fn field_widths(&self) -> Option<(u32, u32)> {
        let (least, most) = self.exponents?;
        let span = u64::try_from(most + 1).ok().filter(|span| span.is_power_of_two())?;
        let widths = (span.ilog2() + 1, u32::try_from(self.digits - 1).ok()?);
        (self.base == 2 && least == 1 - most && widths.1 > 0 && widths.0 + widths.1 < 128)
            .then_some(widths)
    }

    /// The number with this encoding, if the format has [fields](Format::field_widths) that hold it.
    ///
    /// ```
    /// use numtower::format::Format;
    ///
    /// assert_eq!(Format::BINARY32.decode(0xC0A00000).unwrap().to_string(), "-5");
    /// ```
    pub fn decode(&self, bits: u128) -> Option<Float> {
        let ((wide, fine), (least, _)) = (self.field_widths()?, self.exponents?);
        let (sign, full) = (bits >> (wide + fine), (1 << wide) - 1);
        let (field, fraction, negative) =
            (bits >> fine & full, bits & ((1 << fine) - 1), sign == 1);
        let value = match (field, fraction) {
            (0, 0) => Value::Zero { negative },
            (_, 0) if field == full => Value::Infinite { negative },
            _ if field == full => Value::NaN,
            _ => Value::Finite {
                mantissa: Int::from(fraction | field.min(1) << fine).negated_if(negative),
                exponent: self.last_place(least + field as i64 - 1),
            },
        };
        (sign <= 1).then(|| self.holding(value))
    }
}

impl Float {
    fn stored(&self) -> Option<(&Value, Format)> {
        match &self.0 {
            State::Stored(value, format) => Some((value, *format)),
            _ => None,
        }
    }

    /// The encoding, if the format has [fields](Format::field_widths). A NaN is the quiet one with
    /// no payload.
    pub fn to_bits(&self) -> Option<u128> {
        let (value, format) = self.stored()?;
        let ((wide, fine), (least, _)) = (format.field_widths()?, format.exponents?);
        let infinity = ((1 << wide) - 1) << fine;
        let magnitude: u128 = match value {
            Value::Zero { .. } => 0,
            Value::Infinite { .. } => infinity,
            Value::NaN => infinity | 1 << (fine - 1),
            // The leading bit of a normal number carries into the exponent field.
            Value::Finite { mantissa, exponent } => {
                let words = mantissa.to_words().into_iter().rev();
                words.fold(0, |high: u128, word| high << 64 | u128::from(word))
                    + (((exponent - format.last_place(least)) as u128) << fine)
            }
        };
        Some(u128::from(value.is_negative()) << (wide + fine) | magnitude)
    }

    /// The signed digits d.dd…d in the format's base, and the exponent, of a finite number that is
    /// not zero.
    ///
    /// ```
    /// use numtower::format::Format;
    ///
    /// let x = Format::in_base(2, 5)?.store(-13)?;
    /// assert_eq!(x.significand(), Some(("-1.1010".to_owned(), 3)));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn significand(&self) -> Option<(String, i64)> {
        let (Value::Finite { mantissa, exponent }, format) = self.stored()? else { return None };
        let mut text = String::from(if mantissa.is_negative() { "-" } else { "" });
        let point = text.len() + 1;
        format.spell(&mantissa.abs(), format.digits, &mut text);
        if format.digits > 1 {
            text.insert(point, '.');
        }
        Some((text, exponent + format.digits as i64 - 1))
    }

    /// The unit in the last place: the gap to the next number further from zero. An infinity, a NaN
    /// and the zero of a format with no range have none, nor has a number too long to write out.
    pub fn ulp(&self) -> Option<Rat> {
        let (value, format) = self.stored()?;
        let place = match value {
            Value::Finite { exponent, .. } => *exponent,
            Value::Zero { .. } => format.last_place(format.exponents?.0),
            _ => return None,
        };
        crate::Limits::new().check_exact_digits(place.abs() as f64).ok()?;
        Some(format.scaled(&Int::ONE, place))
    }

    /// The least number of the format above this one, if there is one.
    pub fn next_up(&self) -> Option<Self> {
        let (value, format) = self.stored()?;
        let upward = format.with_mode(Rounding::Ceil);
        Some(format.holding(match value {
            Value::Finite { mantissa, exponent } => upward.nudged(mantissa, *exponent, 1).ok()?,
            Value::Zero { .. } => Value::Finite {
                mantissa: Int::ONE,
                exponent: format.last_place(format.exponents?.0),
            },
            _ if self.class() == Class::Infinite && value.is_negative() => {
                format.largest(true, format.exponents?.1)
            }
            _ => return None,
        }))
    }

    /// The greatest number of the format below this one, if there is one.
    pub fn next_down(&self) -> Option<Self> {
        (-self).next_up().map(|next| -next)
    }
}

impl Format {
    /// Appends `count` digits of `value`, splitting in halves so that the cost is not quadratic.
    fn spell(&self, value: &Int, count: u64, text: &mut String) {
        if count == 1 {
            text.extend(char::from_digit(value.rem_u64(self.base.into()) as u32, self.base));
        } else {
            let (high, low) = value.quo_rem(&self.shifted(&Int::ONE, count / 2));
            self.spell(&high, count - count / 2, text);
            self.spell(&low, count / 2, text);
        }
    }
}
