//! Every written form, and what is refused.

use numtower::{Complex, ErrorKind, Int, Num, Number, Rat, Sci};
use poly::basis::{Bernstein, Chebyshev, Laguerre, Recurrence};
use poly::{Error, Poly, Reader, SparsePoly, Style};

fn read(text: &str) -> Result<SparsePoly<Number>, Error> {
    Ok(Reader::new().measured(false).read(text)?.into_poly())
}

fn expand(text: &str) -> Result<String, Error> {
    let reading = Reader::new().measured(false).read::<Number>(text)?;
    let style = Style::new().decimals(reading.has_decimals());
    Ok(reading.poly().to_power()?.layout(&style).to_string())
}

#[test]
fn written_forms_expand() {
    for (text, expected) in [
        ("(2x^2-5x+1)(x+2)", "2x^3 - x^2 - 9x + 2"),
        ("x - x", "0"),
        ("1/2t - t^2", "-t^2 + (1/2)t"),
        ("(x+0.5)^2", "x^2 + x + 0.25"),
        ("0.1x + 1/3", "0.1x + 1/3"),
        ("(x+i)(x-2i)", "x^2 - ix + 2"),
        ("(1+i)x - 1 - i", "(1+i)x + (-1-i)"),
        ("x/(2i)", "-(1/2i)x"),
        ("x² − 2·x + x**3", "x^3 + x^2 - 2x"),
        ("[x+1][x-1]", "x^2 - 1"),
        ("3(x-2)^2 + (x-2) + 1", "3x^2 - 11x + 11"),
        ("u^2 + 1 ; 3", "x^2 - 6x + 10"),
        ("[u ; 1][u ; 2]", "x^2 - 3x + 2"),
        ("-x^{12} - \\frac{1}{2}x", "-x^12 - (1/2)x"),
        ("x^2^3 + 6x", "x^8 + 6x"),
        ("x^(x - x) + 2^-1", "3/2"),
        ("(theta + 1)^2", "theta^2 + 2theta + 1"),
        ("a_1^2 - i a_1", "a_1^2 - i a_1"),
        ("(3x^1000000000 + 1)^2", "9x^2000000000 + 6x^1000000000 + 1"),
        ("(x^1000000000 - x)^3", "x^3000000000 - 3x^2000000001 + 3x^1000000002 - x^3"),
    ] {
        assert_eq!(expand(text).as_deref(), Ok(expected), "{text}");
        assert_eq!(read(expected), read(text), "{expected} reads back");
    }
}

#[test]
fn elements_of_the_classical_bases_expand() {
    for (text, expected) in [
        ("T_0(x) + T_1(x)", "x + 1"),
        ("T_3(2x-1)", "32x^3 - 48x^2 + 18x - 1"),
        ("-T_2(x)^2", "-4x^4 + 4x^2 - 1"),
        ("T_2^2(x)", "4x^4 - 4x^2 + 1"),
        ("T_2(T_3(x)) - T_6(x)", "0"),
        ("T_2(x^1000000000)", "2x^2000000000 - 1"),
        ("P_4(x)", "(35/8)x^4 - (15/4)x^2 + 3/8"),
        ("H_3(x) - U_3(x)", "-8x"),
        ("1/2L_2(t)", "(1/4)t^2 - t + 1/2"),
        ("L_2^(1/2)(x)", "(1/2)x^2 - (5/2)x + 15/8"),
        ("L_{1}^{(2)}\\left(x\\right)", "-x + 3"),
        ("B_1^3(x)", "3x^3 - 6x^2 + 3x"),
        ("T_3(1/2)", "-1"),
        ("T_3*(2)", "2T_3"),
    ] {
        assert_eq!(expand(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn a_center_is_kept_only_where_it_is_written_throughout() {
    for (text, printed) in [
        ("3(x-2)^2 + 1", "3(x - 2)^2 + 1"),
        ("3u^2 + 1 ; 2", "3(x - 2)^2 + 1"),
        ("t^2 ; -1/2", "(t + 1/2)^2"),
        ("(x - 1 - i)^2 + (x - (1+i))", "(x + (-1-i))^2 + (x + (-1-i))"),
        ("(x-1)^1000000000", "(x - 1)^1000000000"),
        ("[(x-1)^2][x+1]", "(x - 1)^3 + 2(x - 1)^2"),
        ("[u ; 1][x]", "(x - 1)^2 + (x - 1)"),
        ("[x+1]^2", "x^2 + 2x + 1"),
        ("(x-1)^2 + x", "x^2 - x + 1"),
        ("(x-1)(x-2)", "x^2 - 3x + 2"),
        ("(x + x)^2", "4x^2"),
    ] {
        assert_eq!(read(text).unwrap().to_string(), printed, "{text}");
    }
    assert_eq!("4(x - 1/2)^2".parse::<Poly<Int>>().unwrap().to_string(), "4x^2 - 4x + 1");
}

#[test]
fn each_type_reads_decimals_in_its_own_way() {
    assert_eq!("0.50x".parse::<Poly<Rat>>().unwrap().to_string(), "(1/2)x");
    assert_eq!("(x + 0.1)x".parse::<Poly<f64>>().unwrap().coefficients(), [0.0, 0.1, 1.0]);
    assert_eq!("ix".parse::<Poly<Complex<Int>>>().unwrap().coefficient(1), Complex::<Int>::i());
    let measured: Poly<Sci> = "1.00(x - 1.5)^2 + 0.0(x - 1.5)".parse().unwrap();
    assert_eq!(measured.to_string(), "1.00(x - 1.5)^2 + 0.0(x - 1.5)");
    assert!(measured.coefficient(1).may_be_zero());
    for text in ["x/2", "ix", "(2.0±0.1)x"] {
        assert_eq!(text.parse::<Poly<Int>>().unwrap_err().kind(), ErrorKind::Conversion, "{text}");
    }
    assert_eq!("1e400x".parse::<Poly<f64>>().unwrap_err().kind(), ErrorKind::Conversion);
}

#[test]
fn a_series_is_read_without_leaving_its_basis() {
    let text = "1.50T_30(x) - 0.25T_1(x)";
    assert_eq!(text.parse::<Poly<Sci, Chebyshev>>().unwrap().to_string(), text);
    let p: Poly<f64, Chebyshev> = "0.1T_200(x) + 2x^2".parse().unwrap();
    assert_eq!(p.terms().collect::<Vec<_>>(), [(0, &1.0), (2, &1.0), (200, &0.1)]);
    let shifted =
        Reader::new().read_in::<Rat, _>("T_1(2t - 1) + T_1(t)", Chebyshev.on(0, 1).unwrap());
    assert_eq!(shifted.unwrap().to_string(), "(3/2)T_1(2t - 1) + (1/2)T_0(2t - 1)");
    assert_eq!("L_1^(1)(x)".parse::<Poly<Rat, Laguerre>>().unwrap().to_string(), "L_1(x) + L_0(x)");
    assert_eq!("2B_1^3(x)".parse::<Poly<Rat, Bernstein>>().unwrap().to_string(), "2B_1^3(x)");
}

#[test]
fn names_stand_for_polynomials_and_constants() {
    let reader =
        Reader::new().bind("p", read("(t - 1)^2").unwrap()).bind("half", read("1/2").unwrap());
    let value = |text| reader.read::<Rat>(text).unwrap().poly().to_string();
    assert_eq!(value("2p + t"), "2t^2 - 3t + 2");
    assert_eq!(value("p(3) + half(4)"), "6");
    assert_eq!(value("p(x + 1)^2"), "x^4");
}

#[test]
fn a_fault_is_named_and_placed() {
    for (text, word, position) in [
        ("x^-1", "exponent", 2),
        ("x^(1/2)", "exponent", 2),
        ("2^x", "exponent", 2),
        ("(x+1", ")", 4),
        ("x^2 + y", "variable", 6),
        ("1/x", "divisor", 2),
        ("x/(1-1)", "zero", 2),
        ("1 + sin(x)", "sin", 4),
        ("x + inf", "finite", 4),
        ("u ; x", "center", 4),
        ("B_3(x)", "degree", 0),
        ("", "empty", 0),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.message().contains(word), "{text}: {error}");
        assert_eq!(error.position(), Some(position), "{text}: {error}");
    }
}
