//! Lists of coefficients, printed arrays, prints on several lines, and files that hold an expression.

#![no_main]

use numtower::Number;
use numtower_fuzz::{check_position, read_file, reader};
use poly::files::Order;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    read_file(bytes, None, true);
    if let Ok(text) = str::from_utf8(bytes) {
        match reader(false).read_argument(text, None) {
            Ok(argument) => _ = argument.lacks_variable(),
            Err(error) => check_position(text, error.position()),
        }
    }
    let Some(p) = read_file(bytes, Some(Order::Descending), false) else { return };
    let is_fraction = |c: &Number| matches!(c, Number::Int(_) | Number::Rat(_));
    let is_plain = |c: Number| {
        let parts = c.into_parts();
        is_fraction(&parts.re) && is_fraction(&parts.im)
    };
    let Some(degree @ 1..=40) = p.degree() else { return };
    if (0..=degree).all(|k| is_plain(p.coefficient(k))) {
        let entries: Vec<String> = (0..=degree).map(|k| p.coefficient(k).to_string()).collect();
        let file = poly::Reader::new().read_file(&entries.join(", "), Some(Order::Ascending));
        let back = file.expect("a written list is read").read::<Number>();
        let back = back.expect("a written list is read").into_poly();
        assert!(back.terms().eq(p.terms()), "written list changes: {p} comes back as {back}");
    }
});
