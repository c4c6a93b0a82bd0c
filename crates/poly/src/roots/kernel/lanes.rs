//! Real and complex vectors with operators, so that a kernel reads like scalar code.
//!
//! Everything here must be inlined: only then is it compiled for the caller's instruction set.

use std::ops::{Add, Div, Mul, Sub};

use num_complex::Complex64;
use pulp::{Simd, bytemuck};

/// The number of points that a kernel takes at once, whatever the width of its vectors.
pub(crate) const BLOCK: usize = 8;

/// One double for each point of a block.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(crate) struct Row(pub [f64; BLOCK]);

/// One complex double for each point of a block.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Block {
    pub re: Row,
    pub im: Row,
}

impl Block {
    /// The lanes past the last value repeat the first.
    pub fn new(values: impl IntoIterator<Item = Complex64>) -> Self {
        let mut block = Self::default();
        for (lane, value) in values.into_iter().enumerate() {
            let lanes = if lane == 0 { 0..BLOCK } else { lane..lane + 1 };
            block.re.0[lanes.clone()].fill(value.re);
            block.im.0[lanes].fill(value.im);
        }
        block
    }

    pub fn get(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re.0[lane], self.im.0[lane])
    }
}

/// The first lane of each vector that the first `used` points of a block take.
#[inline(always)]
pub(super) fn vectors<S: Simd>(used: usize) -> impl Iterator<Item = usize> {
    (0..used.min(BLOCK).div_ceil(S::F64_LANES)).map(|vector| vector * S::F64_LANES)
}

#[derive(Clone, Copy)]
pub(super) struct Real<S: Simd>(S, S::f64s);

macro_rules! lanewise {
    ($($operator:ident $method:ident $instruction:ident),*) => {$(
        impl<S: Simd> $operator for Real<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0, self.0.$instruction(self.1, other.1))
            }
        }
    )*};
}
lanewise!(Add add add_f64s, Sub sub sub_f64s, Mul mul mul_f64s, Div div div_f64s);

impl<S: Simd> Real<S> {
    #[inline(always)]
    pub fn splat(simd: S, value: f64) -> Self {
        Self(simd, simd.splat_f64s(value))
    }

    #[inline(always)]
    pub fn load(simd: S, row: &Row, first: usize) -> Self {
        let lanes = &row.0[first..first + S::F64_LANES];
        Self(simd, bytemuck::pod_read_unaligned(bytemuck::cast_slice(lanes)))
    }

    #[inline(always)]
    pub fn store(self, row: &mut Row, first: usize) {
        row.0[first..first + S::F64_LANES].copy_from_slice(bytemuck::cast_slice(&[self.1]));
    }

    /// `self + a·b`. It rounds twice, so that a processor that cannot fuse gets the same bits.
    #[inline(always)]
    pub fn plus(self, a: Self, b: Self) -> Self {
        self + a * b
    }

    /// `self + a·b`, rounded once. Only a job for `Kernel::run_fused` may call it.
    #[inline(always)]
    pub fn fused_plus(self, a: Self, b: Self) -> Self {
        Self(self.0, self.0.mul_add_f64s(a.1, b.1, self.1))
    }

    /// `self − a·b`, likewise.
    #[inline(always)]
    pub fn fused_minus(self, a: Self, b: Self) -> Self {
        Self(self.0, self.0.negate_mul_add_f64s(a.1, b.1, self.1))
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(self.0, self.0.min_f64s(self.1, other.1))
    }

    #[inline(always)]
    pub fn equals(self, other: Self) -> S::m64s {
        self.0.equal_f64s(self.1, other.1)
    }

    /// `other` in the lanes of `mask`, and `self` in the rest.
    #[inline(always)]
    pub fn or_where(self, mask: S::m64s, other: Self) -> Self {
        Self(self.0, self.0.select_f64s(mask, other.1, self.1))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pair<S: Simd> {
    pub re: Real<S>,
    pub im: Real<S>,
}

impl<S: Simd> Pair<S> {
    #[inline(always)]
    pub fn splat(simd: S, value: Complex64) -> Self {
        Self { re: Real::splat(simd, value.re), im: Real::splat(simd, value.im) }
    }

    #[inline(always)]
    pub fn load(simd: S, block: &Block, first: usize) -> Self {
        Self { re: Real::load(simd, &block.re, first), im: Real::load(simd, &block.im, first) }
    }

    #[inline(always)]
    pub fn store(self, block: &mut Block, first: usize) {
        self.re.store(&mut block.re, first);
        self.im.store(&mut block.im, first);
    }

    /// `self + a·b`.
    #[inline(always)]
    pub fn plus(self, a: Self, b: Self) -> Self {
        self + a * b
    }

    /// `self + a·factor`.
    #[inline(always)]
    pub fn plus_scaled(self, a: Self, factor: Real<S>) -> Self {
        Self { re: self.re.plus(a.re, factor), im: self.im.plus(a.im, factor) }
    }

    #[inline(always)]
    pub fn scaled(self, factor: Real<S>) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }

    #[inline(always)]
    pub fn norm(self) -> Real<S> {
        (self.re * self.re).plus(self.im, self.im)
    }

    #[inline(always)]
    pub fn or_where(self, mask: S::m64s, other: Self) -> Self {
        Self { re: self.re.or_where(mask, other.re), im: self.im.or_where(mask, other.im) }
    }
}

impl<S: Simd> Add for Pair<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<S: Simd> Sub for Pair<S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<S: Simd> Mul for Pair<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: (self.re * other.im).plus(self.im, other.re),
        }
    }
}
