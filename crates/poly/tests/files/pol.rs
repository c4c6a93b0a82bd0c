use numtower::{Int, Rat};
use poly::Reader;

use crate::{assert_refused, read};

fn warnings(text: &str) -> String {
    Reader::new().read_file(text, None).unwrap().warnings().join("\n")
}

#[test]
fn classic_headers_of_every_kind() {
    assert_eq!(read("! a cubic\ndri\n0\n3 ! the degree\n-5\n-2 0\n1"), "x^3 - 2x - 5");
    assert_eq!(read("\u{feff}DRQ\r\n0\r\n1\r\n2 -4\r\n6 3\r\n"), "2x - 1/2");
    assert_eq!(read("dci 0 1  0 -1  2 3"), "(2+3i)x - i");
    assert_eq!(read("scq 0 9 2  9 1 1 0 1  0 1 2 3 4"), "x^9 + (1/2+3/4i)");
    assert_eq!(read("drf 0 2  -.25 1.5D1 1e-2"), "(1/100)x^2 + 15x - 1/4");
    assert_eq!(read("sri 0 99999999999 2  0 1  99999999999 3"), "3x^99999999999 + 1");
}

#[test]
fn keyword_headers() {
    assert_eq!(
        read("Degree=2;\nMonomial;\nReal;\nInteger;\n\n-2 0 1\n! the end; really"),
        "x^2 - 2"
    );
    assert_eq!(read("rational; DEGREE = 1;\n1/2 3/4\n1 0"), "x + (1/2+3/4i)");
    assert_eq!(read("Degree=7;\nReal;\nSparse;\n7 1 ! top\n0 -1"), "x^7 - 1");
    assert_eq!(read("Degree=2;\nChebyshev;\nReal;\n1 0 2"), "4x^2 - 1");
}

#[test]
fn what_mpsolve_lets_pass() {
    assert_eq!(
        read("Degree=2; 3 numbers\nReal; 5\nFloatingPoint; as in GMP\n-4@2 0 1.0@0"),
        "x^2 - 400"
    );
    assert_eq!(read("Degree=1; Real; 1 2"), "2x + 1");
    let repeated = "Degree=1;\nComplex;\nDegree=2;\nReal;\n-4 0 1";
    assert_eq!(read(repeated), "x^2 - 4");
    assert!(warnings(repeated).contains("line 4: the field was stated otherwise"));
}

#[test]
fn a_secular_equation_gives_its_numerator() {
    let expanded = |text: &str| {
        let reading = Reader::new().read_file(text, None).unwrap().read::<numtower::Number>();
        reading.unwrap().poly().to_power().unwrap().to_string()
    };
    // (x - 2)(x - 3) - (x - 3)/2 - (x - 2), and x - i - 2.
    assert_eq!(expanded("Secular;Real;Degree=2;\n0.5 2\n1 3"), "x^2 - (13/2)x + 19/2");
    assert_eq!(expanded("Secular;Degree=1;\n2 0 0 1"), "x + (-2-i)");
    // The weights that put the roots at 1, 2 and 3, with poles at -1, -2 and -3.
    assert_eq!(expanded("Secular;Real;Degree=3;\n12 -1 -60 -2 60 -3"), "x^3 - 6x^2 + 11x - 6");
    assert!(warnings("Secular;Real;Degree=2;\n1 2 1 2").contains("pole twice"));

    let measured = Reader::new().read_file("Secular;Real;Degree=1;Precision=2;\n1.25 2", None);
    let p = measured.unwrap().enclose().unwrap();
    assert_eq!((&p.terms()[0].1.re, p.radii()), (&Rat::new(-13, 4), &[(0, Rat::new(1, 10))][..]));
}

#[test]
fn an_input_precision_bounds_the_error_and_rounds_nothing() {
    let long = format!("1.{}7", "0".repeat(60));
    let text = format!("drf 3 2  {long} 0.0 -250");
    let p = Reader::new().read_file(&text, None).unwrap().enclose().unwrap();
    assert_eq!(p.terms()[0].1.re, Rat::new(Int::pow10(61) + 7, Int::pow10(61)));
    assert_eq!(p.terms()[1].1.re, -250);
    assert_eq!(p.radii(), [(0, Rat::new(1, 200)), (2, Rat::new(1, 2))]);

    for (text, reader) in
        [("drf 0 1 1.5 2.5", Reader::new()), ("drf 3 1 1.5 2.5", Reader::new().measured(false))]
    {
        assert!(reader.read_file(text, None).unwrap().enclose().unwrap().radii().is_empty());
    }
}

#[test]
fn what_can_be_read_but_is_odd_gets_a_warning() {
    assert_eq!(read("dri 0 1\n1 2\n3 4"), "2x + 1");
    assert!(
        warnings("dri 0 1\n1 2\n3 4")
            .starts_with("line 3: the file goes on past its stated degree 1")
    );
    assert!(warnings("sri 0 2 1  0 1  2 1").contains("states 1 terms but has 2"));
    assert!(warnings("dri 0 2  1 2 0").contains("degree 2 is zero"));
    assert!(warnings("drq 5 0  1 3").contains("fractions are taken as exact"));
}

#[test]
fn faults_name_their_cause_and_line() {
    assert_refused("Real;\nSecular;\nDegree=2;\n1 2 3", 4, "needs 4");
    assert_refused("! a program\nuri 0 31", 2, "no coefficients");
    assert_refused("sri 0 4 2\n0 1\n5 1", 3, "power 5 is past the stated degree 4");
    assert_refused("sri 0 4 2\n4 1\n4 1", 3, "has a term already");
    assert_refused("dri\n0\n3\n1\n2\n\n", 5, "needs 4 coefficients");
    assert_refused("dcq 0 0\n1 2 3", 2, "cut short");
    assert_refused("sri 0 4 3\n0 1\n4 1", 3, "cut short");
    assert_refused("Degree=4;Real;Sparse;\n0 1", 2, "cut short");
    assert_refused("dri 0", 1, "ends before the degree");
    assert_refused("dri 0 -1", 1, "whole number");
    assert_refused("drf 0 1\n1,5 2", 2, "`1,5` is not a number");
    assert_refused("drq 0 0\n1\n0", 3, "denominator is zero");
    assert_refused("Real;\n1 2", 1, "without a degree");
    assert_refused("Degree=1;\nReel;\n1 2", 2, "`Reel` is no keyword");
}

#[test]
fn limits_are_met_before_the_work() {
    assert_refused("dri 0 99999999999 1 2", 1, "dense degree");
    assert_refused("drf 0 0\n1e-99999999999999999999", 2, "limit");
    assert_refused("drf 99999999999 0 1", 1, "precision");
    assert_refused(&format!("drf 0 999 {}", "1e9000000 ".repeat(1000)), 1, "bytes");
}
