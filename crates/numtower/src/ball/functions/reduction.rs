//! The head of an argument: by tables of bytes at low precision, and by bit-burst above.

#[cfg(not(feature = "std"))]
use crate::no_std::*;

use std::sync::OnceLock;

use super::EXACT;
use crate::ball::RealBall;

/// The bits of each class of tables, and how many bytes of an argument it looks up (benchmarks
/// `exp` and `sin`). A request always goes to the same class, so what it gets does not depend on
/// what was asked before.
const CLASSES: [(i64, usize); 4] = [(448, 2), (1_536, 2), (4_096, 3), (12_288, 4)];

/// A head of at most 1 has a first byte of at most 256.
const ROW: usize = 257;

/// The bits after the point in the first piece of a bit-burst (benchmark `exp`).
const FIRST_PIECE: i64 = 32;

fn class(bits: i64) -> Option<usize> {
    CLASSES.iter().position(|&(most, _)| bits <= most)
}

pub(super) fn has_tables(bits: i64) -> bool {
    class(bits).is_some()
}

/// The bits after the point in a head. Past them, one series is faster than more pieces.
pub(super) fn head_bits(bits: i64) -> i64 {
    match class(bits) {
        Some(class) => 8 * CLASSES[class].1 as i64,
        None => (bits as u64 / 512).next_power_of_two().max(128) as i64,
    }
}

/// A function's values at j·256⁻ᵏ, each computed when it is first needed.
pub(super) struct Table<T> {
    classes: [OnceLock<Entries<T>>; CLASSES.len()],
    compute: fn(&RealBall, i64) -> T,
}

type Entries<T> = Box<[OnceLock<Box<T>>]>;

impl<T> Table<T> {
    pub const fn new(compute: fn(&RealBall, i64) -> T) -> Self {
        Self { classes: [const { OnceLock::new() }; CLASSES.len()], compute }
    }

    /// The values at the non-zero bytes of a head from 0 to 1, at a precision that has tables.
    pub fn values(&self, head: &RealBall, bits: i64) -> impl Iterator<Item = &T> {
        let class = class(bits).expect("the precision has tables");
        assert!(!head.is_negative(), "a table has no negative arguments");
        let (most, bytes) = CLASSES[class];
        let entries =
            self.classes[class].get_or_init(|| (0..bytes * ROW).map(|_| OnceLock::new()).collect());
        // A head has at most 33 bits, so the double is exact.
        let whole = head.size().in_units(-head_bits(bits)) as u64;
        (0..bytes).filter_map(move |k| {
            let leading = whole >> (8 * (bytes - 1 - k));
            let byte = if k == 0 { leading } else { leading % 256 };
            let argument = move || RealBall::from(byte as i64).shifted(-8 * (k as i64 + 1));
            let compute = || Box::new((self.compute)(&argument(), most));
            (byte != 0).then(|| &**entries[k * ROW + byte as usize].get_or_init(compute))
        })
    }
}

/// Non-zero exact balls of doubling length, whose sum is an exact head.
///
/// A long piece is tiny, so its series has few terms, and every series costs about the same.
pub(super) fn bit_burst(head: &RealBall) -> impl Iterator<Item = RealBall> {
    let (mut rest, mut length) = (head.clone(), FIRST_PIECE / 2);
    std::iter::from_fn(move || {
        (!rest.is_zero()).then(|| {
            length *= 2;
            let piece = rest.chopped(-length);
            rest = rest.sub(&piece, EXACT);
            piece
        })
    })
    .filter(|piece| !piece.is_zero())
}
