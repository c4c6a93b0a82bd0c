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
        match (f.precision(), f.alternate()) {
            (Some(decimals), _) => self.write(f, |part| format!("{part:.decimals$}")),
            (None, true) => match self.to_number() {
                Some(number) => write!(f, "{number:#}"),
                None => self.write(f, T::to_string),
            },
            (None, false) => self.write(f, T::to_string),
        }
    }
}

macro_rules! exponent_forms {
    ($($Form:ident: $plain:literal, $rounded:literal;)*) => {$(
        impl<T: Num + fmt::$Form> fmt::$Form for Complex<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match f.precision() {
                    Some(decimals) => self.write(f, |part| format!($rounded, part, decimals)),
                    None => self.write(f, |part| format!($plain, part)),
                }
            }
        }
    )*};
}

exponent_forms! {
    LowerExp: "{:e}", "{:.1$e}";
    UpperExp: "{:E}", "{:.1$E}";
}

impl<T: Num> Complex<T> {
    fn write(&self, f: &mut fmt::Formatter<'_>, show: impl Fn(&T) -> String) -> fmt::Result {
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
