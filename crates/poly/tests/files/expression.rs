use numtower::{ErrorKind, Limits, Rat};
use poly::Reader;

use crate::read;

#[test]
fn what_stands_around_an_expression_is_passed_over() {
    for text in [
        "x^2 - 2",
        "\u{feff}# the diagonal\r\nx^2 -\r\n  2\r\n",
        "p := x**2\n  - 2;",
        "f(x) = x² − 2",
        "y = x^2 - 2 = 0",
        "(x - 1)\n* (x + 1) - 1",
    ] {
        assert_eq!(read(text), "x^2 - 2", "{text:?}");
    }
    assert_eq!(read("7"), "7");
    assert_eq!(read("[x+1][x-1]"), "x^2 - 1");
    assert_eq!(read("u^2 ; 3"), "(x - 3)^2");
}

#[test]
fn two_polynomials_are_not_multiplied() {
    let error = Reader::new().read_file("x^2 + 1\n\nx^3 - 1", None).unwrap_err();
    assert!(error.to_string().starts_with("line 3: a file holds one polynomial"));
}

#[test]
fn a_fault_has_its_position_in_the_file() {
    for (text, fault) in [("# é\np = x + $", "$"), ("f(x) = x^2 & 1", "&")] {
        let error = Reader::new().read_file(text, None).unwrap().read::<Rat>().unwrap_err();
        assert_eq!(error.position(), text.find(fault));
    }
}

#[test]
fn a_long_expression_is_refused_before_it_is_parsed() {
    let reader = Reader::new().limits(Limits::new().with_memory(10_000));
    assert!(reader.read_file(&"+x".repeat(10), None).is_ok());
    assert_eq!(reader.read_file(&"+x".repeat(1000), None).unwrap_err().kind(), ErrorKind::Limit);
}
