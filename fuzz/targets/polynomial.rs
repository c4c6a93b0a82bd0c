//! Polynomials in one variable, in a basis, as enclosures, and in several variables.

#![no_main]

use numtower::Number;
use numtower_fuzz::{check_enclosure, check_position, check_printed, prints_whole, reader};
use poly::basis::Chebyshev;
use poly::multi::MultiPoly;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let placed = |error: &poly::Error| check_position(text, error.position());
    for reader in [reader(true), reader(false)] {
        let enclosure = reader.enclose(text).inspect_err(placed);
        if let Ok(reading) = reader.read::<Number>(text).inspect_err(placed) {
            check_printed(reading.poly());
            if let Ok(enclosure) = &enclosure {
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
    }
});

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
