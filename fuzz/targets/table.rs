//! Tables, from their bytes.

#![no_main]

use numtower::{Limits, Number};
use numtower_fuzz::{check_position, prints_whole};
use poly::files::{DecimalMark, Delimiter, TableReader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = poly::files::decode(bytes.to_vec()) else { return };
    let reader = TableReader::new().limits(Limits::new().with_exact_digits(300));
    let stated =
        reader.clone().x("x").y("2").weights("3").skip(1).skip_missing(true).measured(true);
    let _ = stated.delimiter(Delimiter::SEMICOLON).decimal_mark(DecimalMark::Comma).read(&text);
    let table = reader.read(&text).inspect_err(|error| check_position(&text, error.position()));
    let Ok(table) = table else { return };
    assert!(!table.x().is_empty() && table.x().len() == table.y().len());
    // A fraction such as 1/2000 could pass for a date, so each column gets a whole number too.
    if table.x().iter().chain(table.y()).all(|value: &Number| prints_whole(value)) {
        let points = table.x().iter().zip(table.y()).map(|(x, y)| format!("{x},{y}\n"));
        let written = format!("x,y\n0,0\n{}", points.collect::<String>());
        let back = TableReader::new().read(&written).expect("a written table is read");
        assert!(
            back.x()[1..] == *table.x() && back.y()[1..] == *table.y(),
            "written table changes: {written}"
        );
    }
});
