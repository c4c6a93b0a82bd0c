//! Polynomials in one variable, in a basis, as enclosures, in several variables, as lists of terms, and quotients.

#![no_main]

use numtower::Number;
use numtower_fuzz::{check_enclosure, check_position, check_printed, prints_whole, reader};
use poly::RationalFunction;
use poly::basis::Chebyshev;
use poly::multi::MultiPoly;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let placed = |error: &poly::Error| check_position(text, error.position());
    for reader in [reader(true), reader(false)] {
        let enclosure = reader.enclose(text).inspect_err(placed);
        if let Ok(reading) = reader.read::<Number>(text).inspect_err(placed) {
            check_printed(reading.poly());
            // A radius is a bound, whose last digits depend on the way it was computed.
            if let Ok(enclosure) = &enclosure
                && !text.contains("radius")
            {
                check_enclosure(reading.poly(), enclosure);
            }
        }
        if let Ok(series) = reader.read_in::<Number, _>(text, Chebyshev).inspect_err(placed) {
            let printed = series.to_string();
            match poly::Reader::new().read_in::<Number, _>(&printed, Chebyshev) {
                Ok(back) if series.terms().all(|(_, c)| prints_whole(c)) => {
                    assert!(back == series, "printed series changes: {printed} and {back}");
                }
                Ok(_) => {}
                Err(error) => panic!("printed series does not parse: {printed}: {error}"),
            }
        }
        if let Ok(reading) = reader.read_multi::<Number>(text).inspect_err(placed) {
            check_several(reading.poly());
        }
        if let Ok(p) = reader.read_term_list::<Number>(text, &["x", "y"]) {
            check_several(&p);
        }
        if reader.is_quotient(text)
            && let Ok(f) = reader.read_rational::<Number>(text).inspect_err(placed)
        {
            check_quotient(&f);
        }
    }
});

fn check_quotient(f: &RationalFunction<Number>) {
    if [f.numerator(), f.denominator()].into_iter().all(numtower_fuzz::is_exact) {
        let back = f.to_string().parse::<RationalFunction<Number>>();
        assert!(back.is_ok_and(|back| back == *f), "printed quotient changes: {f}");
    }
}

fn check_several(p: &MultiPoly<Number>) {
    let text = p.to_string();
    let back: MultiPoly<Number> = match text.parse() {
        Ok(back) => back,
        Err(error) => panic!("printed sum does not parse: {text}: {error}"),
    };
    if p.terms().all(|(_, c)| prints_whole(c)) {
        assert!(back == *p, "printed sum changes: {text} comes back as {back}");
    }
}
