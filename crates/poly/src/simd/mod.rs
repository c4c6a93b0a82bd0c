//! The choice of an instruction set at run time.

use std::fmt;
use std::str::FromStr;

use pulp::{Simd, WithSimd};

use crate::Error;

/// The instruction set that the solver's inner loops run on. All give the same roots.
///
/// ```
/// use poly::roots::Kernel;
///
/// assert!(Kernel::available().any(|kernel| kernel == Kernel::Portable));
/// assert_eq!("avx2".parse::<Kernel>()?, Kernel::Avx2);
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kernel {
    /// Eight doubles at a time, on x86.
    Avx512,
    /// Four doubles at a time, on x86.
    Avx2,
    /// Two doubles at a time, on 64-bit ARM.
    Neon,
    /// One double at a time, anywhere.
    Portable,
}

const NAMES: [(Kernel, &str); 4] = [
    (Kernel::Avx512, "avx512"),
    (Kernel::Avx2, "avx2"),
    (Kernel::Neon, "neon"),
    (Kernel::Portable, "portable"),
];

impl Kernel {
    /// The kernels that this processor can run, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        NAMES.into_iter().map(|(kernel, _)| kernel).filter(|kernel| kernel.is_available())
    }

    pub(crate) fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }

    pub(crate) fn is_available(self) -> bool {
        match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx512 => pulp::x86::V4::is_available(),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2 => pulp::x86::V3::is_available(),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => pulp::aarch64::Neon::is_available(),
            other => other == Self::Portable,
        }
    }

    pub(crate) fn run<Job: WithSimd>(self, job: Job) -> Job::Output {
        match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx512 if let Some(simd) = pulp::x86::V4::try_new() => Simd::vectorize(simd, job),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2 if let Some(simd) = pulp::x86::V3::try_new() => Simd::vectorize(simd, job),
            #[cfg(target_arch = "aarch64")]
            Self::Neon if let Some(simd) = pulp::aarch64::Neon::try_new() => {
                Simd::vectorize(simd, job)
            }
            _ => Simd::vectorize(pulp::Scalar::new(), job),
        }
    }
}

/// Runs a job that is compiled for the fastest kernel, so that its inlined loops vectorise.
pub(crate) fn vectorised<R>(job: impl FnOnce() -> R) -> R {
    struct Inlined<F>(F);

    impl<R, F: FnOnce() -> R> WithSimd for Inlined<F> {
        type Output = R;

        #[inline(always)]
        fn with_simd<S: Simd>(self, _: S) -> R {
            self.0()
        }
    }
    Kernel::fastest().run(Inlined(job))
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES.iter().find(|(kernel, _)| kernel == self).map_or("", |(_, name)| name))
    }
}

impl FromStr for Kernel {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let found = NAMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(text));
        found.map(|&(kernel, _)| kernel).ok_or_else(|| {
            let names = NAMES.map(|(_, name)| name).join(", ");
            Error::undefined(format!("there is no kernel `{text}`: choose one of {names}"))
        })
    }
}
