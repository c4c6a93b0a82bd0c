//! What the loop refines, and what it returns.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use super::rule::{Accuracy, accuracy, round};
use crate::sci::Keep;
use crate::{Num, Number, Sci};

/// A result that more working digits make more accurate.
pub trait Refinable {
    /// Each real number that is shown and was rounded, with the digits that it is to have when
    /// `digits` were asked for.
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)>;

    /// Replaces each number by its final form. A result that rounds its own numbers needs nothing.
    fn finish(&mut self, _finished: &dyn Fn(&Number) -> Number) {}

    /// Whether every yes-or-no question behind it, such as whether a root is real, is answered.
    fn is_decided(&self) -> bool {
        true
    }
}

impl Refinable for Number {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        match self {
            Self::Sci(x) if x.precision().is_some() => vec![(x.clone(), digits)],
            Self::Complex(z) => [z.re.parts(digits), z.im.parts(digits)].concat(),
            _ => Vec::new(),
        }
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        *self = finished(self);
    }
}

impl<T: Refinable> Refinable for Vec<T> {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        self.iter().flat_map(|item| item.parts(digits)).collect()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.iter_mut().for_each(|item| item.finish(finished));
    }

    fn is_decided(&self) -> bool {
        self.iter().all(T::is_decided)
    }
}

impl<A: Refinable, B: Refinable> Refinable for (A, B) {
    fn parts(&self, digits: u64) -> Vec<(Sci, u64)> {
        [self.0.parts(digits), self.1.parts(digits)].concat()
    }

    fn finish(&mut self, finished: &dyn Fn(&Number) -> Number) {
        self.0.finish(finished);
        self.1.finish(finished);
    }

    fn is_decided(&self) -> bool {
        self.0.is_decided() && self.1.is_decided()
    }
}

/// A result whose digits are right, with what the cap on precision left open. It derefs to the result.
#[derive(Clone, Debug, PartialEq)]
pub struct Certified<T> {
    pub(super) value: T,
    pub(super) zero_within: Option<Sci>,
    pub(super) is_short: bool,
    pub(super) is_decided: bool,
}

impl<T> Certified<T> {
    /// The result.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The result alone.
    pub fn into_value(self) -> T {
        self.value
    }

    /// The same doubts about something made from the result.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Certified<U> {
        let Self { value, zero_within, is_short, is_decided } = self;
        Certified { value: change(value), zero_within, is_short, is_decided }
    }

    /// The same result, undecided also if `is_decided` is false.
    #[doc(hidden)]
    #[must_use]
    pub fn decided_if(self, is_decided: bool) -> Self {
        Self { is_decided: self.is_decided && is_decided, ..self }
    }

    /// If a number is shown as zero and could not be told from it, how far from zero it may be.
    pub fn zero_within(&self) -> Option<&Sci> {
        self.zero_within.as_ref()
    }

    /// Whether the cap on precision left a number with fewer digits than were asked for.
    pub fn is_short(&self) -> bool {
        self.is_short
    }

    /// Whether every yes-or-no question was answered: see [`Refinable::is_decided`].
    pub fn is_decided(&self) -> bool {
        self.is_decided
    }
}

/// A result that needed no refining.
impl<T> From<T> for Certified<T> {
    fn from(value: T) -> Self {
        Self { value, zero_within: None, is_short: false, is_decided: true }
    }
}

impl<T> std::ops::Deref for Certified<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// Each part with the digits that are right and their guard digits. Where there are measurements, a
/// part that is no longer than was asked for keeps the precision that the classroom rules gave it.
pub(crate) fn finished(number: &Number, digits: u64, is_measured: bool) -> Number {
    let x = match number {
        Number::Sci(x) if x.precision().is_some() => x,
        Number::Complex(z) => {
            let [re, im] = [&z.re, &z.im].map(|part| finished(part, digits, is_measured));
            return Number::complex(re, im);
        }
        exact => return exact.clone(),
    };
    let last = -(digits as i64);
    let is_long =
        if x.may_be_zero() { x.last_place() < Some(last) } else { x.precision() > Some(digits) };
    if is_measured && !is_long {
        return number.clone();
    }
    let shown = match accuracy(x, digits) {
        Accuracy::Zero => Sci::ZERO.widened(x).with_last_place(last),
        _ => round(x, digits),
    };
    let trimmed = shown.last_place().map(|place| shown.trimmed(Keep::Place(place.into())));
    trimmed.and_then(Result::ok).unwrap_or(shown).into()
}
