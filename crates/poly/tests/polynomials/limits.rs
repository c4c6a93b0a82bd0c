//! What is past the limits is refused, and what is within them is computed.

use numtower::{Complex, ErrorKind, Int, Limits, Number, Rat};
use poly::basis::{Bernstein, Chebyshev, Hermite, Laguerre, Legendre};
use poly::{Basis, Error, Poly, Reader, SparsePoly};

use crate::samples::{rats, schoolbook, value};

fn expand(text: &str) -> Result<SparsePoly<Number>, Error> {
    Reader::new().measured(false).read(text)?.poly().to_power()
}

fn joined(count: u64, join: &str, part: impl Fn(u64) -> String) -> String {
    (1..=count).map(part).collect::<Vec<_>>().join(join)
}

fn is_limit<T>(outcome: Result<T, Error>) -> bool {
    outcome
        .is_err_and(|error| error.kind() == ErrorKind::Limit && error.message().contains("limit"))
}

#[test]
fn what_is_too_large_is_refused() {
    for text in [
        "(x+1)^99999999",
        "[x+1]^99999999",
        "[x+1]^200000",
        "(3x)^1000000000",
        "(x^3000000000 + x^1000 + x + 1)^100000",
        "x^99999999999999999999",
        "(x^4000000000)^4000000000",
        "T_999999999(x)",
        "L_900000(x)",
        "B_0^999999999(x)",
        "T_3000(x^5000 + x^70 + 1)",
        "[x + 1.5:5]^900000",
        "u^1000000000 ; 1",
    ] {
        assert_eq!(expand(text).unwrap_err().kind(), ErrorKind::Limit, "{text}");
        assert_eq!(Reader::new().enclose(text).unwrap_err().kind(), ErrorKind::Limit, "{text}");
    }
    assert_eq!("x^1000001".parse::<Poly<Int>>().unwrap_err().kind(), ErrorKind::Limit);
    let kind = |text: &str| text.parse::<Poly<Rat, Laguerre>>().unwrap_err().kind();
    assert_eq!(["x^3000", "T_3000(x)", "L_3000(x) L_3000(x)"].map(kind), [ErrorKind::Limit; 3]);
    assert_eq!("T_50000(x) T_60000(x)".parse::<Poly<Rat, Chebyshev>>().unwrap().terms().count(), 2);
    let strict = Reader::new().limits(Limits::new().with_dense_degree(10));
    assert!(strict.read::<Int>("[x+1]^10").is_ok() && strict.read::<Int>("[x+1]^11").is_err());
}

#[test]
fn long_sums_and_deep_nests_are_read() {
    let sum: Vec<String> = (1..=100_000).map(|k| format!("{k}x^{k}")).collect();
    let p: Poly<Int> = sum.join(" + ").parse().unwrap();
    assert_eq!(p.eval(1), Int::from(5_000_050_000u64));
    let nested = format!("{}1{}", "1 + x(".repeat(990), ")".repeat(990));
    assert_eq!(nested.parse::<Poly<Int>>().unwrap().coefficients(), vec![Int::from(1); 991]);
}

/// Each of these has parts that are within the limits and would take minutes.
#[test]
fn a_refusal_does_not_wait_for_the_parts() {
    for text in [
        "[x+1]^30000 [x+2]^30000".to_owned(),
        "([x/3 + 1/7]^20000 + 1)^5".into(),
        "L_9000(x) T_50000(x)^2".into(),
        "[x + 1.5:100000]^1000".into(),
        joined(400, " + ", |k| format!("1e9999999x^{k}")),
        joined(400, " + ", |k| format!("7^9999999x^{k}")),
        joined(20_000, "", |k| format!("(x - {k})")),
        joined(200, " + ", |k| format!("x^{k}000000 [x+1]^30000")),
        format!("({})^2", joined(30_000, " + ", |k| format!("x^{k}/{k}"))),
    ] {
        assert!(is_limit(expand(&text)), "{text:.40}");
    }
    assert!(is_limit("B_0^900000(x) + x".parse::<Poly<Rat, Bernstein>>()));
    assert!(is_limit(rats("x").convert(Bernstein::new(900_000))));
}

#[test]
fn what_was_only_estimated_may_cancel() {
    assert_eq!(expand("x^([x+1]^300 - [1+x]^300 + 2)").unwrap().to_string(), "x^2");
    assert_eq!(expand("(0[x+1]^300)^1000000000 + T_600(1)").unwrap().to_string(), "1");
    assert_eq!(expand("[x+1]^300 + 1/x").unwrap_err().position(), Some(14));
}

#[test]
fn a_long_product_has_all_its_factors() {
    for count in [31, 32, 33, 64, 65, 97, 128, 129, 230] {
        let text =
            joined(count, "", |k| format!("(x - {k}){}", ["/2*", "*"][k as usize % 2])) + "3";
        let factors =
            (1..=count).map(|k| rats(&format!("(x - {k})/{}", 2 - k % 2)).to_power().unwrap());
        assert_eq!(rats(&text), factors.fold(rats("3"), |p, q| schoolbook(&p, &q)), "{count}");
    }
}

#[test]
fn many_denominators_need_no_common_one_beside_a_short_factor() {
    let p: Poly<Rat> = (1..=400).map(|k| Rat::new(1, k)).collect();
    let q = rats("x^2 + x/2 + 1");
    assert_eq!(&p * &q, schoolbook(&p, &q));
}

#[test]
fn a_long_text_in_powers_is_the_same_polynomial_in_any_basis() {
    fn check<B: Basis<Rat> + Default>() {
        let text = joined(40, " + ", |k| format!("{}/3x^{k}", k * k % 7));
        let series: Poly<Rat, B> = text.parse().unwrap();
        let x = Rat::new(-5, 11);
        assert_eq!(series.eval(&x), rats(&text).eval(&x));
    }
    check::<Chebyshev>();
    check::<Legendre>();
    check::<Hermite>();
    check::<Laguerre>();
    check::<Bernstein>();
}

#[test]
fn a_long_exact_value_is_the_sum_of_its_terms() {
    let terms = (0..150_i64).map(|k| ((3 + k * k % 331) as u64, Rat::new(k - 70, 1 + k % 12)));
    let p = Poly::sparse(terms).to_dense().unwrap();
    let x = Rat::new(-123_456_789, 1_000_003);
    assert_eq!(p.eval(&x), value(&p, &x));
    let (q, z) = (p.map(|c| Complex::new(c.clone(), c + 1)), Complex::new(x.clone(), 1 - x));
    assert_eq!(q.eval(&z), value(&q, &z));
}

#[test]
fn a_readers_limits_reach_every_step() {
    let strict = Reader::new().limits(Limits::new().with_dense_degree(10));
    assert!(is_limit(strict.read::<Int>("[(x - 1)] x^20")));
    assert!(is_limit(strict.read::<Int>("(2^20)(x - 1/2)^20")));
    let small = Reader::new().limits(Limits::new().with_memory(100_000));
    assert!(is_limit(small.read_in::<Rat, _>("T_200(x)", Legendre)));
    let loose = Reader::new().limits(Limits::new().with_dense_degree(2_000_000));
    let p: Poly<f64> = loose.parse("x^1500000 + 1").unwrap();
    assert_eq!(p.coefficients().len(), 1_500_001);
}

#[test]
fn steps_whose_page_is_mostly_blank_are_refused() {
    let sparse = |text: &str| text.parse::<SparsePoly<Int>>().unwrap();
    assert!(is_limit(sparse("x^100000").division_steps(sparse("x - 1"))));
    let row = |stride: u64| Poly::sparse((0..1000).map(|k| (k * stride, Int::from(1))));
    assert!(is_limit(row(1).mul_steps(row(1000))));
}

#[test]
fn the_deepest_nests_fit_a_small_stack() {
    let nests = [("(", ")"), ("[", "]"), ("-(", ")"), ("T_1(", ")"), ("(1*", ")^1"), ("[", ";0]")];
    let read_all = move || {
        for (open, close) in nests {
            let nest = |depth| format!("{}x{}", open.repeat(depth), close.repeat(depth));
            let deepest = [998, 498, 332].into_iter().find_map(|depth| expand(&nest(depth)).ok());
            assert_eq!(deepest.unwrap().to_string(), "x", "{open}");
            assert!(is_limit(expand(&nest(100_000))), "{open}");
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(read_all).unwrap().join().unwrap();
}
