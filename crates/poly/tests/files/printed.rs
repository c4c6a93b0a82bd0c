//! One print of each form of NumPy, SymPy, pandas, PARI, R and Octave, as `tests/round_trip` saved it.

use numtower::{Complex, Number, Rat};
use poly::Reader;
use poly::files::{Order, TableReader};

fn parts(number: &Number) -> [f64; 2] {
    let Complex { re, im } = number.clone().into_parts();
    [re, im].map(|part| part.to_f64().unwrap())
}

#[test]
fn each_print_gives_what_was_printed() {
    let prints: Vec<&str> = include_str!("printed.txt").split("@@ ").skip(1).collect();
    assert!(prints.len() > 150);
    for print in prints {
        let (heading, text) = print.split_once('\n').unwrap();
        let [kind, form, pairs] = heading.split(": ").collect::<Vec<_>>()[..] else {
            panic!("{heading}")
        };
        let pair = |pair: &str| {
            let (first, second) = pair.split_once(',').unwrap_or((pair, "0"));
            [first, second].map(|part| parts(&part.parse::<Rat>().unwrap().into())[0])
        };
        let expected: Vec<[f64; 2]> = pairs.split(' ').map(pair).collect();
        let read: Vec<[f64; 2]> = if kind == "table" {
            let table = TableReader::new().read(text).expect(print);
            table.x().iter().zip(table.y()).map(|(x, y)| [parts(x)[0], parts(y)[0]]).collect()
        } else {
            let orders = [('<', Order::Descending), ('>', Order::Ascending)];
            let order =
                orders.into_iter().find(|(mark, _)| form.contains(*mark)).map(|found| found.1);
            let file = Reader::new().measured(false).read_file(text, order).expect(print);
            let p = file.read::<Number>().expect(print).poly().to_power().unwrap();
            assert!(p.degree() < Some(expected.len() as u64), "{print}");
            (0..expected.len() as u64).rev().map(|k| parts(&p.coefficient(k))).collect()
        };
        assert_eq!(read.len(), expected.len(), "{print}");
        let largest = expected.iter().flatten().fold(0.0, |largest, part| part.abs().max(largest));
        for (read, expected) in read.iter().flatten().zip(expected.iter().flatten()) {
            let slack = if form.contains('~') { largest / 1e4 } else { expected.abs() / 1e14 };
            assert!((read - expected).abs() <= slack, "{print}gave {read}");
        }
    }
}
