//! Printing complex numbers.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::fmt::{self, Alignment};

use super::Complex;
use crate::Num;

/// `1+i`, `1/2-3/4i`, `2.5i`. A part that is exactly zero is left out. A precision goes to both
/// parts, and a width to the whole.
impl<T: Num> fmt::Display for Complex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |part: &T| match f.precision() {
            Some(decimals) => format!("{part:.decimals$}"),
            None => part.to_string(),
        };
        let imaginary = || match show(&self.im) {
            unit if unit == "1" || unit == "-1" => unit.replace('1', "i"),
            text => text + "i",
        };
        let text = if self.im.is_zero() {
            show(&self.re)
        } else if self.re.is_zero() {
            imaginary()
        } else {
            let imaginary = imaginary();
            let sign = if imaginary.starts_with('-') { "" } else { "+" };
            show(&self.re) + sign + &imaginary
        };
        let text = if f.sign_plus() && !text.starts_with('-') { format!("+{text}") } else { text };
        let room = f.width().unwrap_or(0).saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => room / 2,
            _ => room,
        };
        let fill = f.fill().to_string();
        write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(room - before))
    }
}
