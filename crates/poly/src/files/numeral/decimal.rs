//! A decimal as programs write it, checked and sized before any long arithmetic is spent on it.

use numtower::{Int, Limits, Number, Rat, Sci};

/// A longer exponent is past every limit, and this one leaves room to add lengths to it.
const MOST_EXPONENT: i64 = 1 << 60;

/// What starts an exponent. `D` is Fortran's, and `@` is GMP's.
pub const EXPONENTS: [char; 5] = ['e', 'E', 'd', 'D', '@'];

/// `-12.50e3`, in pieces.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'a> {
    /// With its sign.
    whole: &'a str,
    fraction: Option<&'a str>,
    exponent: i64,
}

impl<'a> Decimal<'a> {
    /// Reads the whole of `word`.
    pub fn parse(word: &'a str) -> Option<Self> {
        let sign = usize::from(word.starts_with(['+', '-']));
        let (whole, mut rest) = word.split_at(sign + digit_run(&word[sign..]));
        let mut fraction = None;
        if let Some(after) = rest.strip_prefix('.') {
            let (digits, after) = after.split_at(digit_run(after));
            (fraction, rest) = (Some(digits), after);
        }
        if whole.len() == sign && fraction.is_none_or(str::is_empty) {
            return None;
        }
        let exponent = if rest.is_empty() { 0 } else { exponent(rest.strip_prefix(EXPONENTS)?)? };
        Some(Self { whole, fraction, exponent })
    }

    /// This number times a power of ten.
    pub fn scaled(self, power: i32) -> Self {
        Self { exponent: self.exponent + i64::from(power), ..self }
    }

    pub fn has_point(&self) -> bool {
        self.fraction.is_some()
    }

    pub fn is_zero(&self) -> bool {
        !self.whole.bytes().chain(self.fraction.unwrap_or("").bytes()).any(|byte| byte > b'0')
    }

    /// The power of ten of the last digit written.
    pub fn place(&self) -> i64 {
        self.exponent - self.fraction.map_or(0, str::len) as i64
    }

    /// About how many digits the exact value takes, or an error if that is past the limit.
    pub fn checked_size(&self, limits: &Limits) -> numtower::Result<f64> {
        let written = (self.whole.len() + self.fraction.map_or(0, str::len)) as f64;
        let place = self.place() as f64;
        let size = if place >= 0.0 { written + place } else { written.max(-place) };
        limits.check_exact_digits(size).map(|()| size)
    }

    /// The digits as an integer, which [`Self::place`] scales.
    fn digits(&self) -> Int {
        let parsed = match self.fraction {
            None => self.whole.parse(),
            Some(fraction) => [self.whole, fraction].concat().parse(),
        };
        parsed.expect("only a sign and digits were kept")
    }

    pub fn exact(&self) -> Number {
        match self.place() {
            0 => self.digits().into(),
            place => Number::from(Rat::decimal(self.digits(), place)).simplify(),
        }
    }

    /// A measurement that is good to half a unit in the last digit written.
    pub fn measured(&self) -> Number {
        Sci::measured(self.digits(), self.place()).into()
    }

    /// A measurement that is good to half a unit in its significant digit number `digits`, and whose stored value
    /// keeps every digit written. Zero has no significant digit, and stays exact.
    pub fn with_precision(&self, digits: u64) -> Number {
        let value = Sci::exact(self.digits(), self.place());
        match value.leading_exponent() {
            Some(first) => {
                value.with_precision(digits).with_radius(5, first - digits as i64).into()
            }
            None => Int::ZERO.into(),
        }
    }
}

/// The length of the run of digits that `text` starts with.
pub fn digit_run(text: &str) -> usize {
    // With no early exit, a block is tested in one vector instruction.
    let all_digits =
        |block: &&[u8; 16]| block.iter().fold(true, |all, byte| all & byte.is_ascii_digit());
    let blocks = 16 * text.as_bytes().as_chunks().0.iter().take_while(all_digits).count();
    blocks + text.as_bytes()[blocks..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

fn exponent(text: &str) -> Option<i64> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.is_empty() || digit_run(digits) < digits.len() {
        return None;
    }
    let size = digits.parse().map_or(MOST_EXPONENT, |size: i64| size.min(MOST_EXPONENT));
    Some(if text.starts_with('-') { -size } else { size })
}

/// Refuses numbers that take `digits` digits in all, if they would not fit the limit on memory.
pub fn check_total(digits: f64, limits: &Limits) -> numtower::Result<()> {
    limits.check_memory(digits * std::f64::consts::LOG2_10 / 8.0)
}
