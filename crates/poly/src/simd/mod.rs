//! The choice of an instruction set at run time.

use std::cell::Cell;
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
    /// Integers and plain doubles, anywhere.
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

    fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }

    fn is_available(self) -> bool {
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

    /// Runs `job` with this kernel as the choice for all vector code that it reaches, on any thread
    /// of ours. That includes the modular arithmetic of gcds and factoring, which has no options.
    ///
    /// ```
    /// use numtower::Int;
    /// use poly::Poly;
    /// use poly::roots::Kernel;
    ///
    /// let p: Poly<Int> = "x^3 - x".parse()?;
    /// assert_eq!(Kernel::Portable.govern(|| p.roots(10))??.len(), 3);
    /// # Ok::<(), poly::Error>(())
    /// ```
    ///
    /// # Errors
    /// If this processor cannot run the kernel.
    pub fn govern<R>(self, job: impl FnOnce() -> R) -> Result<R, Error> {
        if !self.is_available() {
            return Err(Error::undefined(format!("this processor cannot run the {self} kernel")));
        }
        Ok(self.as_current(job))
    }

    /// The kernel that governs this thread, or else the fastest.
    pub(crate) fn current() -> Self {
        CHOSEN.get().unwrap_or_else(Self::fastest)
    }

    /// As `govern`, for a kernel that is known to be available.
    #[inline]
    pub(crate) fn as_current<R>(self, job: impl FnOnce() -> R) -> R {
        struct Restore(Option<Kernel>);

        impl Drop for Restore {
            fn drop(&mut self) {
                CHOSEN.set(self.0);
            }
        }
        let _restore = Restore(CHOSEN.replace(Some(self)));
        job()
    }

    /// Runs a job on vectors whose multiply-add is one instruction, or hands it back.
    pub(crate) fn run_fused<Job: WithSimd>(self, job: Job) -> Result<Job::Output, Job> {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if self == Self::Avx512
            && let Some(simd) = pulp::x86::V4::try_new()
        {
            return Ok(Simd::vectorize(simd, job));
        }
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if self == Self::Avx2
            && let Some(simd) = pulp::x86::V3::try_new()
        {
            return Ok(Simd::vectorize(simd, job));
        }
        #[cfg(target_arch = "aarch64")]
        if self == Self::Neon
            && let Some(simd) = pulp::aarch64::Neon::try_new()
        {
            return Ok(Simd::vectorize(simd, job));
        }
        Err(job)
    }

    /// Runs a job that has no fused multiply-add.
    pub(crate) fn run<Job: WithSimd>(self, job: Job) -> Job::Output {
        self.run_fused(job).unwrap_or_else(|job| Simd::vectorize(pulp::Scalar256b, job))
    }
}

thread_local!(static CHOSEN: Cell<Option<Kernel>> = const { Cell::new(None) });

/// The instructions of AVX2, if the processor has them and no other kernel governs.
#[cfg(target_arch = "x86_64")]
#[inline]
pub(crate) fn fused() -> Option<pulp::x86::V3> {
    pulp::x86::V3::try_new().filter(|_| CHOSEN.get() != Some(Kernel::Portable))
}

/// Runs a job that is compiled for the current kernel, so that its inlined loops vectorise.
pub(crate) fn vectorised<R>(job: impl FnOnce() -> R) -> R {
    struct Inlined<F>(F);

    impl<R, F: FnOnce() -> R> WithSimd for Inlined<F> {
        type Output = R;

        #[inline(always)]
        fn with_simd<S: Simd>(self, _: S) -> R {
            self.0()
        }
    }
    Kernel::current().run(Inlined(job))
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

#[cfg(test)]
mod tests {
    use numtower::Context;

    use super::Kernel;
    use crate::parallel::Pool;

    #[test]
    fn a_choice_reaches_every_thread_and_ends_with_its_job() {
        let context = Context::new().with_threads(2);
        let job = |pool: Pool<'_>| pool.map(&[(); 64], 1e5, |()| Ok(Kernel::current()));
        let seen = Kernel::Portable.govern(|| Pool::run(&context, 1e9, job)).unwrap().unwrap();
        assert_eq!(seen, [Kernel::Portable; 64]);
        assert_eq!(Kernel::current(), Kernel::fastest());
    }
}
