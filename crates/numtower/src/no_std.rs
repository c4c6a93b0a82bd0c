//! What the crate takes from `std` and its prelude, made of `core`, `alloc`, libm and spin locks.
//!
//! A module imports all of it when the feature `std` is off, and then reads the same in both builds.

pub(crate) use alloc::borrow::ToOwned;
pub(crate) use alloc::boxed::Box;
pub(crate) use alloc::string::{String, ToString};
pub(crate) use alloc::vec::Vec;

// A float's own methods are found first wherever another crate of the build links `std`.
#[allow(unused_imports)]
pub(crate) use num_traits::Float as _;

pub(crate) mod std {
    pub(crate) use ::alloc::{borrow, collections};
    pub(crate) use core::*;

    pub(crate) mod sync {
        pub(crate) use alloc::sync::Arc;
        pub(crate) use core::sync::atomic;

        use spin::mutex::{SpinMutex, SpinMutexGuard};

        pub(crate) struct OnceLock<T>(spin::Once<T>);

        impl<T> OnceLock<T> {
            pub const fn new() -> Self {
                Self(spin::Once::new())
            }

            pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
                self.0.call_once(compute)
            }
        }

        pub(crate) struct Mutex<T>(SpinMutex<T>);

        impl<T> Mutex<T> {
            pub const fn new(value: T) -> Self {
                Self(SpinMutex::new(value))
            }

            pub fn lock(&self) -> Result<SpinMutexGuard<'_, T>, PoisonError> {
                Ok(self.0.lock())
            }
        }

        /// A spin lock is never poisoned.
        pub(crate) enum PoisonError {}

        impl PoisonError {
            pub fn into_inner<T>(self) -> T {
                match self {}
            }
        }
    }
}
