//! The compiled part of the Python package. Its types are opaque, and the classes that users see wrap them.

mod command;
mod float;
mod number;
mod work;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use super::command::{coefficients, float_roots, main, run, text_tex, values};
    #[pymodule_export]
    use super::float::{Float, Format};
    #[pymodule_export]
    use super::number::{Number, is_variable};
    #[pymodule_export]
    use super::work::exception_type;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
