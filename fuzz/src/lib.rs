//! What the fuzz targets share: small limits, and the properties of a polynomial that was read.

use numtower::{Limits, Num, Number};
use poly::files::{FileError, Order, decode};
use poly::{Enclosure, Reader, SparsePoly};

/// Limits under which any input is quick, so that a slow one shows work that no limit sees.
pub const LIMITS: Limits = Limits::new()
    .with_nesting(40)
    .with_exact_digits(300)
    .with_precision(100)
    .with_dense_degree(40)
    .with_memory(1 << 16);

pub fn reader(measured: bool) -> Reader {
    Reader::new().limits(LIMITS).digits(12).measured(measured)
}

/// An error's position lies in the text, between two characters.
pub fn check_position(text: &str, position: Option<usize>) {
    assert!(text.is_char_boundary(position.unwrap_or(0)), "no such position: {position:?}");
}

/// Whether printing rounds nothing. `3±0` has no radius, but it has a precision.
pub fn prints_whole(number: &Number) -> bool {
    let parts = number.clone().into_parts();
    [parts.re, parts.im].iter().all(|part| match part {
        Number::Sci(x) => x.precision().is_none(),
        part => part.is_exact(),
    })
}

pub fn is_exact(p: &SparsePoly<Number>) -> bool {
    prints_whole(p.center()) && p.terms().all(|(_, c)| prints_whole(c))
}

/// The printed polynomial parses, and an exact one comes back with the same terms.
pub fn check_printed(p: &SparsePoly<Number>) {
    let text = p.to_string();
    let back: SparsePoly<Number> = match text.parse() {
        Ok(back) => back,
        Err(error) => panic!("printed polynomial does not parse: {text}: {error}"),
    };
    if is_exact(p) {
        assert!(back == *p, "printed polynomial changes: {text} comes back as {back}");
    }
}

/// The two ways to read a text agree where neither has to round.
pub fn check_enclosure(p: &SparsePoly<Number>, enclosure: &Enclosure) {
    if is_exact(p) && *p.center() == 0 && enclosure.radii().is_empty() {
        let midpoints = enclosure.terms().iter().map(|(k, z)| (*k, Number::from(z.clone())));
        let enclosed = poly::Poly::sparse(midpoints);
        assert!(p.terms().eq(enclosed.terms()), "enclosure differs: {p} and {enclosed}");
    }
}

/// The polynomial in a file, after the checks that hold for every format.
pub fn read_file(bytes: &[u8], order: Option<Order>, measured: bool) -> Option<SparsePoly<Number>> {
    let reader = reader(measured);
    let text = decode(bytes.to_vec()).ok()?;
    let file = reader.read_file(&text, order);
    // A caller that has a `str` already gets the same outcome without decoding it.
    if let Some(raw) = str::from_utf8(bytes).ok().filter(|raw| *raw != text && !raw.contains('\0'))
    {
        let error = reader.read_file(raw, order).err();
        check_position(raw, error.as_ref().and_then(FileError::position));
        assert_eq!(error.map(|e| e.to_string()), file.as_ref().err().map(|e| e.to_string()));
    }
    let file = file.inspect_err(|error| check_position(&text, error.position())).ok()?;
    let placed = file.expression().filter(|_| file.is_rewritten()).unwrap_or(&text);
    let reading = file.read::<Number>().inspect_err(|e| check_position(placed, e.position()));
    let (enclosure, p) = (file.enclose(), reading.ok()?.into_poly());
    check_printed(&p);
    if let Ok(enclosure) = enclosure {
        check_enclosure(&p, &enclosure);
    }
    Some(p)
}
