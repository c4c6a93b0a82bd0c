//! One Newton iteration for the cube root of 2, written once and run on four types.

use numtower::{Complex, Element, Error, Field, Num, Rat, Sci};

fn newton<T: Field>(start: T, steps: usize) -> Result<T, Error> {
    let mut x = Element(start);
    for _ in 0..steps {
        let (value, slope) = (&x * &x * &x - 2, 3 * &x * &x);
        // Each step corrects the error of the last, which a radius cannot know: it would only grow.
        x = (&x - value.checked_div(&slope)?).midpoint();
    }
    Ok(x.0)
}

pub(crate) fn main() -> Result<(), Error> {
    let float = newton(1.0, 6)?;
    let fraction = newton(Rat::from(1), 2)?;
    let decimal = newton(Sci::from(1).with_precision(30), 8)?;
    let complex = newton(Complex::new(-1.0, 1.0), 8)?;
    println!("f64:     {float}\nRat:     {fraction}\nSci:     {decimal}\nComplex: {complex}");

    assert!((float - 2f64.cbrt()).abs() < 1e-15);
    assert_eq!(fraction, Rat::new(91, 72));
    assert!(decimal.to_string().starts_with("1.259921049894873164767210607"));
    assert!(complex.im > 1.0 && (complex.pow(3) - 2).magnitude() < 1e-14);
    Ok(())
}
