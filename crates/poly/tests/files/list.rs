use numtower::Rat;
use poly::Reader;
use poly::files::Order;

use crate::{assert_refused, read, refusal};

#[test]
fn layouts_as_people_and_programs_write_them() {
    for text in [
        "2 -3 1/2",
        "2,-3,0.5",
        "[2, -3, 5e-1]",
        "{2, -3,\n 1/2}",
        "p = [2; -3; .5];",
        "[ 2.  -3.\n  0.5]",
        "# highest first\n2\n\n-3 # middle\n0.50",
        "Coefficient\r\n2,,\r\n-3,,\r\n0.5,,\r\n,,\r\n",
        "2;-3;0,5",
        "```csv\n2,-3,0.5\n```",
        "\"2\",\"-3\",\"0,5\"",
        "2\t-3\t+0.5\t",
    ] {
        assert_eq!(read(text), "2x^2 - 3x + 1/2", "{text:?}");
    }
}

#[test]
fn complex_entries() {
    assert_eq!(read("[(1+2j), -1j, 0j, 1e-1 - 2E+1*I]"), "(1+2i)x^3 - ix^2 + (1/10-20i)");
    assert_eq!(read("(1+i) (2-i)"), "(1+i)x + (2-i)");
    assert_eq!(read("i\n1 + i"), "ix + (1+i)");
}

#[test]
fn the_order_is_never_guessed() {
    assert!(Reader::new().read_file("1, -3, 2", None).unwrap_err().needs_order());
    assert!(Reader::new().read_file("1 -3", None).unwrap_err().needs_order());
    let file = Reader::new().read_file("1, -3, 2", Some(Order::Ascending)).unwrap();
    assert_eq!(file.read::<Rat>().unwrap().poly().to_string(), "2x^2 - 3x + 1");
}

#[test]
fn decimals_are_measurements_to_their_last_digit() {
    let file = Reader::new().read_file("0.0, 2, 1.50, 9.8 ± 0.2", Some(Order::Ascending)).unwrap();
    let radii = [(0, Rat::new(1, 20)), (2, Rat::new(1, 200)), (3, Rat::new(1, 5))];
    assert_eq!(file.enclose().unwrap().radii(), radii);
}

#[test]
fn what_has_two_readings_is_refused() {
    assert_refused("1,5\n2,5\n3", 2, "decimal commas");
    assert_refused("1 -3\n2 5", 1, "table");
    assert_refused("1,000, 2, 3", 1, "inside a number");
    assert_refused("1,000,2", 1, "thousands");
    assert_refused("1,250;3", 1, "thousands");
    assert_refused("1.250;3,5", 1, "thousands");
    assert_refused("1\u{a0}250 3 4", 1, "not a number");
}

#[test]
fn no_entry_is_dropped() {
    assert_refused("1,,2", 1, "missing");
    assert_refused(",1,2", 1, "missing");
    assert_refused("1\nn/a\n2", 2, "`n/a` is not a number");
    assert_refused("NaN\n1\n2", 1, "not a number");
    assert_refused("1, 2-3, 4", 1, "not a number");
    for first in ["#N/A", "#DIV/0!", "about 1.5", "(2)"] {
        assert_refused(&format!("value\n{first}\n1\n2\n3"), 2, "not a number");
    }
    assert_refused("value\n\"\"\n1\n2\n3", 2, "missing");
    assert_refused("1.5 (2) (3)", 1, "`(2)` is not a number");
    let file = Reader::new().read_file("1,0,-2,", Some(Order::Descending)).unwrap();
    assert!(file.warnings()[0].contains("empty cell"));
    assert_refused("1\n2/0\n3", 2, "zero");
    assert_refused("1, 1e99999999999", 1, "limit");
}

#[test]
fn a_faulty_list_does_not_pass_for_an_expression() {
    assert!(refusal("coefficient\n").message().contains("no coefficients"));
    assert_refused("c,remark\n1.5,checked\n2,checked", 2, "one number a line");
}
