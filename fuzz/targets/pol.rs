//! MPSolve's `.pol` files. The seeds have their headers, and so keep the fuzzer in this reader.

#![no_main]

use numtower::{Number, Tower};
use numtower_fuzz::{is_exact, read_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(p) = read_file(bytes, None, true).filter(is_exact) else { return };
    let Some(degree) = p.degree().filter(|&degree| degree <= 40 && *p.center() == 0) else {
        return;
    };
    let mut text = format!("Degree={degree};Sparse;\n");
    for (power, c) in p.terms() {
        let parts = c.clone().into_parts();
        let [re, im] = [parts.re, parts.im].map(|part: Number| numtower::Rat::from_number(part));
        let (Ok(re), Ok(im)) = (re, im) else { return };
        text += &format!("{power} {re} {im}\n");
    }
    let file = poly::Reader::new().read_file(&text, None).expect("a written file is read");
    let back = file.read::<Number>().expect("a written file is read").into_poly();
    assert!(back.terms().eq(p.terms()), "written file changes: {p} comes back as {back}");
});
