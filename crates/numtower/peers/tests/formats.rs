//! A million seeded operations in binary formats agree with MPFR in every mode, and a million with the
//! hardware, bit for bit.

use std::cmp::Ordering;

use numtower::format::{Float, Format};
use numtower::{Elementary, Rounding};
use numtower_peers::to_float;
use rug::float::{Round, Special};
use rug::ops::Pow;

type Big = rug::Float;
type Ours = fn(&Float, &Float) -> numtower::Result<Float>;
type Theirs = fn(u32, &Big, &Big, Round) -> (Big, Ordering);

/// SplitMix64.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    /// Often near 1, at an end of the range, or short, so that ties and special values come up.
    fn number(&mut self, format: Format) -> Float {
        let (wide, fine) = format.field_widths().unwrap();
        let (full, pick) = ((1u128 << wide) - 1, u128::from(self.next() >> 8));
        let exponent = match self.next() % 16 {
            0 => pick % 3,
            1 => full - pick % 3,
            2..=5 => pick % full,
            _ => (full / 2 + pick % 13).saturating_sub(6).min(full),
        };
        let fraction = (u128::from(self.next()) << 64 | u128::from(self.next())) >> (128 - fine);
        let zeros = if self.next().is_multiple_of(3) { self.next() as u32 % (fine + 1) } else { 0 };
        let sign = u128::from(self.next() & 1) << (wide + fine);
        format.decode(sign | exponent << fine | fraction >> zeros << zeros).unwrap()
    }
}

macro_rules! unary {
    ($($name:ident $reference:ident)*) => {[$((
        stringify!($name),
        (|x, _| x.$name()) as Ours,
        (|bits, x, _, round| Big::with_val_round(bits, x.$reference(), round)) as Theirs,
    )),*]};
}

const ARITHMETIC: [(&str, Ours, Theirs); 5] = [
    ("+", |x, y| Ok(x + y), |bits, x, y, round| Big::with_val_round(bits, x + y, round)),
    ("-", |x, y| Ok(x - y), |bits, x, y, round| Big::with_val_round(bits, x - y, round)),
    ("*", |x, y| Ok(x * y), |bits, x, y, round| Big::with_val_round(bits, x * y, round)),
    ("/", |x, y| Ok(x / y), |bits, x, y, round| Big::with_val_round(bits, x / y, round)),
    ("sqrt", |x, _| x.sqrt(), |bits, x, _, round| Big::with_val_round(bits, x.sqrt_ref(), round)),
];

fn functions() -> Vec<(&'static str, Ours, Theirs)> {
    let mut all = unary!(
        exp exp_ref ln ln_ref log10 log10_ref sin sin_ref cos cos_ref tan tan_ref asin asin_ref acos acos_ref
        atan atan_ref sinh sinh_ref cosh cosh_ref tanh tanh_ref asinh asinh_ref acosh acosh_ref atanh atanh_ref
        expm1 exp_m1_ref log1p ln_1p_ref erf erf_ref gamma gamma_ref
    )
    .to_vec();
    all.push((
        "cbrt",
        |x, _| x.nth_root(3),
        |bits, x, _, round| Big::with_val_round(bits, x.cbrt_ref(), round),
    ));
    all.push((
        "pow",
        |x, y| x.power(y),
        |bits, x, y, round| Big::with_val_round(bits, x.pow(y), round),
    ));
    all
}

fn big(x: &Float, bits: u32) -> Big {
    let special = match x.class() {
        numtower::format::Class::NaN => Special::Nan,
        numtower::format::Class::Infinite => Special::Infinity,
        numtower::format::Class::Zero => Special::Zero,
        _ => return to_float(&x.to_rat().unwrap(), bits),
    };
    if x.to_string().starts_with('-') {
        -Big::with_val(bits, special)
    } else {
        Big::with_val(bits, special)
    }
}

/// MPFR's result, brought into the format's range. It has no mode for ties away from zero, so those
/// are found as the exact middles of their neighbours.
fn oracle(format: Format, compute: &dyn Fn(u32, Round) -> (Big, Ordering)) -> Big {
    let (bits, range) = (format.digits() as u32, format.exponents().unwrap());
    let rounded = |round: Round| {
        let (mut y, order) = compute(bits, round);
        let least = Big::with_val(bits, 1) << (*range.start() as i32 + 1 - bits as i32);
        let is_negative = y.is_sign_negative();
        let signed = |x: Big| if is_negative { -x } else { x };
        let is_outward = round == if is_negative { Round::Down } else { Round::Up };
        if y.is_normal() && *y.as_abs() < least {
            let half = least.clone() / 2;
            let is_above_half = *y.as_abs() > half
                || *y.as_abs() == half
                    && order == if is_negative { Ordering::Greater } else { Ordering::Less };
            return signed(if is_outward || round == Round::Nearest && is_above_half {
                least
            } else {
                least.clone() - &least
            });
        }
        y.subnormalize_round(*range.start() as i32 + 1, order, round);
        if y.get_exp() > Some(*range.end() as i32 + 1) {
            let mut largest = Big::with_val(bits, 1) << (*range.end() as i32 + 1);
            largest.next_down();
            return signed(if is_outward || round == Round::Nearest {
                Big::with_val(bits, Special::Infinity)
            } else {
                largest
            });
        }
        y
    };
    match format.mode() {
        Rounding::Floor => rounded(Round::Down),
        Rounding::Ceil => rounded(Round::Up),
        Rounding::TowardZero => rounded(Round::Zero),
        Rounding::HalfEven => rounded(Round::Nearest),
        _ => {
            let ((wide, order), down, up) =
                (compute(bits + 2, Round::Nearest), rounded(Round::Down), rounded(Round::Up));
            match order.is_eq() && down != up && Big::with_val(bits + 2, &down + &up) / 2 == wide {
                true if wide < 0 => down,
                true => up,
                false => rounded(Round::Nearest),
            }
        }
    }
}

#[test]
fn every_format_agrees_with_mpfr_in_every_mode() {
    let formats = ["binary16", "bfloat16", "binary32", "binary64", "binary128", "2,3,-2,3"];
    let modes = [
        Rounding::HalfEven,
        Rounding::HalfAway,
        Rounding::Ceil,
        Rounding::Floor,
        Rounding::TowardZero,
    ];
    let (mut random, functions) = (Random(18), functions());
    for count in 0..1_000_000 {
        let format = formats[count % 6].parse::<Format>().unwrap().with_mode(modes[count / 6 % 5]);
        let pick = random.next() as usize;
        let (name, ours, theirs) = if count / 30 % 20 == 0 {
            functions[pick % functions.len()]
        } else {
            ARITHMETIC[pick % 5]
        };
        let (x, y, bits) = (random.number(format), random.number(format), format.digits() as u32);
        let (a, b) = (big(&x, bits), big(&y, bits));
        let context = || format!("{name}({x}, {y}) in {format}, {:?}", format.mode());
        let found =
            big(&ours(&x, &y).unwrap_or_else(|error| panic!("{}: {error}", context())), bits);
        let wanted = oracle(format, &|bits, round| theirs(bits, &a, &b, round));
        assert!(
            found.is_nan() && wanted.is_nan() || found.as_ord() == wanted.as_ord(),
            "{}: {found}, not {wanted}",
            context()
        );
    }
}

macro_rules! hardware {
    ($name:ident, $float:ty, $format:expr) => {
        #[test]
        fn $name() {
            let mut random = Random(754);
            for count in 0..500_000 {
                let (x, y) = (random.number($format), random.number($format));
                let [a, b] = [&x, &y].map(|x| <$float>::from_bits(x.to_bits().unwrap() as _));
                let (name, ours, _) = ARITHMETIC[count % 5];
                let (found, wanted) =
                    (ours(&x, &y).unwrap(), [a + b, a - b, a * b, a / b, a.sqrt()][count % 5]);
                let wanted = if wanted.is_nan() { <$float>::NAN } else { wanted };
                assert_eq!(found.to_bits(), Some(wanted.to_bits().into()), "{name}({a:e}, {b:e})");
            }
        }
    };
}

hardware!(binary32_is_f32, f32, Format::BINARY32);
hardware!(binary64_is_f64, f64, Format::BINARY64);
