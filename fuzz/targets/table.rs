//! Tables, from their bytes. The reader is part of the command, so its folder is compiled in.

#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../src/input/table/mod.rs"]
mod table;

use numtower::Number;
use numtower::expr::Decimals;
use numtower_fuzz::prints_whole;
use table::{Delimiter, Layout, Mark};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = poly::files::decode(bytes.to_vec()) else { return };
    let stated = Layout {
        x: Some("x"),
        y: Some("2"),
        weights: Some("3"),
        delimiter: Some(Delimiter::Byte(b';')),
        decimal_mark: Some(Mark::Comma),
        skip: 1,
    };
    let _ = stated.read(&text, Decimals::Measured, &mut Vec::new());
    let read = |text: &str| Layout::default().read(text, Decimals::AsTyped, &mut Vec::new());
    let Ok(data) = read(&text) else { return };
    assert!(!data.x.is_empty() && data.x.len() == data.y.len());
    let is_short = |value: &Number| prints_whole(value) && value.to_string().len() < 1000;
    if data.x.iter().chain(&data.y).all(is_short) {
        let written: String =
            data.x.iter().zip(&data.y).map(|(x, y)| format!("{x},{y}\n")).collect();
        let back = read(&written).expect("a written table is read");
        assert!(back.x == data.x && back.y == data.y, "written table changes: {written}");
    }
});
