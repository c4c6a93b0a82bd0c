use numtower::{ErrorKind, Int, Limits, Number, Rat, Sci};
use poly::basis::Chebyshev;
use poly::multi::{Monomial, MultiPoly};
use poly::{Poly, Reader};

fn read(text: &str) -> MultiPoly<Rat> {
    text.parse().unwrap()
}

fn refusal(text: &str) -> poly::Error {
    text.parse::<MultiPoly<Number>>().unwrap_err()
}

#[test]
fn known_expansions() {
    for (text, expanded) in [
        ("(a+b)^3", "a^3 + 3a^2b + 3ab^2 + b^3"),
        ("(x+y)(x-y) - x^2 + y^2", "0"),
        ("(a+b+c)(a^2+b^2+c^2-ab-bc-ca)", "a^3 - 3abc + b^3 + c^3"),
        ("T_2(x+y)", "2x^2 + 4xy + 2y^2 - 1"),
        ("(x/2 - y)^2", "(1/4)x^2 - xy + y^2"),
        ("a_10 + a_2 + B + b + A", "A + a_2 + a_10 + B + b"),
        ("0xy + (x - x + 2)^2 y / (y - y + 4)", "y"),
        ("r^2 theta + theta x", "r^2theta + theta x"),
    ] {
        assert_eq!(read(text).to_string(), expanded);
        assert_eq!(read(expanded), read(text));
    }
}

#[test]
fn a_large_product_has_multinomial_coefficients() {
    let f: MultiPoly<Int> = "(1+x+y+z+t)^10".parse().unwrap();
    let product = &f * (&f + 1);
    assert_eq!(product.terms().len(), 10_626);
    let middle = Monomial::new([("x", 4), ("y", 4), ("z", 4), ("t", 4)]).unwrap();
    assert_eq!(product.coefficient(&middle), Int::factorial(20).quo(&Int::from(24).pow(5)));
    let sum = Int::from(5).pow(10);
    assert_eq!(
        product.eval(["x", "y", "z", "t"].map(|name| (name, 1))).unwrap(),
        &sum * (&sum + 1)
    );
}

#[test]
fn what_is_too_large_is_refused() {
    for text in [
        "(a+b+c+d+f+g+h+j)^1000",
        "(a+b)^99999999",
        "(a+b+1.5)^100000",
        "(2ab)^99999999999",
        "(a+b+c+d)^60 (f+g+h+j)^60",
        "T_5000(a+b+c)",
        "x^9223372036854775807 y",
        "(xy + 1)(x^9223372036854775806 + y)",
        "(x^4611686018427387904 y + z)^3",
    ] {
        assert_eq!(refusal(text).kind(), ErrorKind::Limit, "{text}");
    }
    let tight = Reader::new().limits(Limits::new().with_memory(10_000));
    assert!(tight.read_multi::<Int>("(a+b+c)^30").unwrap_err().message().contains("limit"));
    assert!(read("x^9223372036854775807").integral("y").is_err());
    assert!(read("x^99999999999 y").eval([("x", 3), ("y", 1)]).is_err());
    assert!(Monomial::new([("x", u64::MAX), ("y", u64::MAX)]).is_err());
}

#[test]
fn cost_follows_the_terms() {
    let p = read("(x^1000000000 + y^1000000000)^3");
    assert_eq!((p.terms().len(), p.degree_in("y")), (4, Some(3_000_000_000)));
    assert_eq!(p.eval([("x", 1), ("y", -1)]).unwrap(), 8);
    let names: Vec<_> = (0..20_000).map(|k| format!("a_{k}")).collect();
    assert_eq!(read(&names.join(" + ")).variables(), names);
    assert_eq!(read(&names.join(" ")).degree(), Some(20_000));
}

#[test]
fn errors_name_the_cause() {
    assert!(refusal("x/y").message().contains("divisor"));
    assert_eq!(refusal("x + y^-1").position(), Some(6));
    assert!(read("xy").eval([("x", 1)]).unwrap_err().message().contains("y has no value"));
    assert!(read("xy").at([("x", 1), ("x", 2)]).unwrap_err().message().contains("two values"));
    assert!(read("xy").to_poly().unwrap_err().message().contains("both x and y"));
    assert!(MultiPoly::<Rat>::zero().checked_div(0).is_err());
}

#[test]
fn one_variable_converts_both_ways() {
    let series = Poly::<Rat, _>::element(Chebyshev, 3).unwrap().with_variable("t");
    let p = MultiPoly::from_poly(&series).unwrap();
    assert_eq!(p, read("4t^3 - 3t"));
    assert_eq!(Poly::try_from(&p).unwrap().to_string(), "4t^3 - 3t");
    let centered: Poly<Rat> = "(x - 2)^2".parse().unwrap();
    assert_eq!(MultiPoly::from_poly(&centered).unwrap(), read("x^2 - 4x + 4"));
}

#[test]
fn coefficient_types_promote() {
    let p: MultiPoly<Int> = "2x + y".parse().unwrap();
    assert_eq!(&p / 4, read("x/2 + y/4"));
    assert_eq!(&p * read("x/2"), read("x^2 + xy/2"));
    assert_eq!(Rat::new(1, 2) - &p, read("1/2 - 2x - y"));
    assert_eq!(p.eval([("x", 0.25), ("y", 1.0)]).unwrap(), 1.5);
}

#[test]
fn measured_coefficients_keep_their_radii() {
    let p: MultiPoly<Sci> = "(1.0x + y)(x - 1.0y)".parse().unwrap();
    let mixed = p.coefficient(&Monomial::new([("x", 1), ("y", 1)]).unwrap());
    assert!(mixed.contains(&Rat::new(-41, 400)) && mixed.contains(&Rat::new(39, 400)));
}

#[test]
fn a_list_of_terms_reads_and_writes() {
    let (reader, names) = (poly::Reader::new(), ["x", "speed", "a_1"]);
    let read = |text: &str| reader.read_term_list::<numtower::Rat>(text, &names);
    let p = read("[\n  [1, 1, 1, 0],\n  (root(1/4, 2), 0, 0, 3),\n  [(-5), 1, 1, 0],\n]").unwrap();
    assert_eq!(p.to_string(), "(1/2)a_1^3 - 4speed x");
    let list = p.term_list(&names, &poly::Style::new()).unwrap();
    assert_eq!(list, "[[1/2, 0, 0, 3], [-4, 1, 1, 0]]");
    assert_eq!((read(&list), read("[]")), (Ok(p.clone()), Ok(MultiPoly::zero())));
    assert!(p.term_list(&["x"], &poly::Style::new()).is_err());
    for (text, position) in [
        ("[[1, 2, 3]]", 1),
        ("[[y, 0, 0, 0]]", 2),
        ("[[1, 0, -1, 0]]", 8),
        ("[[1, 0, 0, 0]] + [[1, 0, 0, 0]]", 13),
        ("[[1, 0, 0, 0],, [1, 0, 0, 0]]", 14),
        ("[[1/0, 0, 0, 0]]", 4),
    ] {
        assert_eq!(read(text).unwrap_err().position(), Some(position), "{text}");
    }
}
