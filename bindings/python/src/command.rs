//! The commands, and the calls on polynomials that go round them for speed.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::sync::Arc;

use numtower::{Number as Value, Zero};
use numtower_cli::embedded;
use poly::roots::Root;
use poly::{Formula, Poly};
use pyo3::prelude::*;
use pyo3::types::{PyComplex, PyFloat, PyInt, PyList};

use crate::number::Number;
use crate::work::{compute, patiently, quickly};

/// Up to this many coefficients, starting a thread would take longer than finding the roots.
const SHORT_LENGTH: usize = 33;

/// The value, center, radius, spread and multiplicity of a root, and whether it is real and decided.
type RootFields = (Number, Number, Number, Option<Number>, u64, bool, bool);

fn fields(root: &Root) -> RootFields {
    let number = |z: numtower::Complex<numtower::Sci>| {
        Number(if z.im.is_zero() { z.re.into() } else { z.into() })
    };
    (
        number(root.value()),
        number(root.center()),
        Number(root.radius().into()),
        root.spread().map(|spread| Number(spread.into())),
        root.multiplicity(),
        root.is_real(),
        root.is_decided(),
    )
}

/// Runs a command on these files alone. Gives its transcript as JSON, and the roots that it found.
#[pyfunction]
pub fn run(
    py: Python<'_>,
    words: Vec<String>,
    files: BTreeMap<String, Vec<u8>>,
) -> PyResult<(String, Vec<RootFields>)> {
    patiently(py, move |context| {
        let (transcript, roots) = embedded::command(words, Arc::new(files), context);
        Ok((transcript, roots.iter().map(fields).collect()))
    })
}

/// The `numtower` command. `launcher` starts another copy of it.
#[pyfunction]
pub fn main(py: Python<'_>, words: Vec<OsString>, launcher: Vec<OsString>) -> PyResult<u8> {
    quickly(py, || Ok(numtower_cli::main(words, &launcher)))
}

/// The roots as doubles, given the coefficients by rising power. `None` leaves the list to the command,
/// which takes any number and explains any refusal.
#[pyfunction]
pub fn float_roots<'py>(list: &Bound<'py, PyList>) -> PyResult<Option<Vec<Bound<'py, PyComplex>>>> {
    let double = |item: Bound<'_, PyAny>| match item.cast::<PyFloat>() {
        Ok(float) => Some(float.value()).filter(|x| x.is_finite()),
        Err(_) => {
            let whole: i64 = item.cast::<PyInt>().ok()?.extract().ok()?;
            (whole.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(whole as f64)
        }
    };
    let Some(doubles) = list.iter().map(double).collect::<Option<Vec<f64>>>() else {
        return Ok(None);
    };
    let (py, is_short) = (list.py(), doubles.len() <= SHORT_LENGTH);
    let roots = compute(py, is_short, move || Ok(Poly::new(doubles).complex_roots().ok()))?;
    Ok(roots.map(|all| all.iter().map(|z| PyComplex::from_doubles(py, z.re, z.im)).collect()))
}

/// The terms of a polynomial in one variable, by rising power.
#[pyfunction]
pub fn coefficients(py: Python<'_>, text: String, digits: u64) -> PyResult<Vec<Number>> {
    patiently(py, move |context| {
        let p = text.parse::<Formula>()?.context(context).expand(digits)?.to_dense()?;
        Ok(p.into_coefficients().into_iter().map(|c| Number(c.simplify())).collect())
    })
}

/// The values of a polynomial in one variable.
#[pyfunction]
pub fn values(
    py: Python<'_>,
    text: String,
    points: Vec<String>,
    digits: u64,
) -> PyResult<Vec<Number>> {
    patiently(py, move |context| {
        let p = text.parse::<Formula>()?.context(context.clone());
        let value = |x: &String| {
            context.check()?;
            Ok(Number(Value::clone(p.eval(x, digits)?.value()).into_result()?.simplify()))
        };
        points.iter().map(value).collect()
    })
}

/// LaTeX that shows these words as they are.
#[pyfunction]
pub fn text_tex(py: Python<'_>, text: &str) -> PyResult<String> {
    quickly(py, || Ok(poly_tex::wrapped(&poly_tex::text(text))))
}
