//! Forms of MATLAB, Julia, Mathematica, Excel, Rust and others, and damaged ones, which `printed.txt` lacks.

use numtower::Number;
use poly::Reader;
use poly::files::{Order, TableReader};

use super::{read, refusal};

#[test]
fn frames_around_an_expression() {
    for text in [
        "'x^2 - 2'",
        "f = \"x**2 - 2\"",
        "expression(x^2 - 2)",
        "f <- function(x) x^2 - 2",
        "def f(x):\n    return x**2 - 2",
        "f = @(x) x.^2 - 2;",
        "ImmutablePolynomial(-2 + x^2)",
        "ChebyshevT(-3/2⋅T_0(x) + 1/2⋅T_2(x))",
        "p = (sym)\n\n   2\n  x  - 2",
        r"$x \mapsto \text{-2.0}\color{LightGray}{ + \text{0.0}\,x} + \text{1.0}\,x^{2}$",
        "y = x2 - 2\nR² = 0.998",
    ] {
        assert_eq!(read(text), "x^2 - 2", "{text}");
    }
    for text in ["Sqrt[2] x - Pi", "np.sqrt(2)*x - math.pi"] {
        assert_eq!(read(text), read("sqrt(2)x - pi"));
    }
    assert!(Reader::new().read_file("y = 2x1 + 3x2", None).unwrap().read::<Number>().is_err());
}

#[test]
fn words_do_not_pass_for_products() {
    for text in ["x^2 + NaN", "nan*x + 1", "x - oo", "1 + x + O(x**2)"] {
        assert!(Reader::new().read_multi::<Number>(text).is_err(), "{text}");
    }
    let warns = |text| !Reader::new().read_argument(text, None).unwrap().warnings().is_empty();
    assert_eq!(["simplify(x + 1)", "abcd + 2pix", "sqrt(2)theta"].map(warns), [true, false, false]);
}

#[test]
fn transfer_functions() {
    for text in [
        "    s + 2\n-------------\ns^2 + 3 s + 1",
        "G =\n \n      s + 2\n  -------------\n  s^2 + 3 s + 1\n \nContinuous-time transfer function.",
        "Transfer function 'G' from input 'u1' to output ...\n\n      s + 2\n y1:  -------------\n      s^2 + 3 s + 1\n",
    ] {
        let file = Reader::new().read_file(text, None).unwrap();
        assert_eq!(file.expression(), Some("(s + 2)/(s^2 + 3 s + 1)"));
    }
    let two = Reader::new().read_file("s + 2\n-----\ns^2 + 1\n+ 3\n", None);
    assert!(two.unwrap_err().message().contains("bar of a fraction"));
}

#[test]
fn lists() {
    for text in [
        "[[ 1]\n [-2]\n [ 3]]",
        "Matrix([[2 - 1], [-2], [3]])",
        "Vecsmall([1, -2, 3])",
        "{(0,): 3, (1,): -2, (2,): 1}",
        "double p[] = {1.0, -2.0, 3.0};",
        "let p: [f64; 3] = [1.0, -2.0, 3.0];",
        "[src/main.rs:4:5] p = [\n    1.0,\n    -2.0,\n    3.0,\n]",
        "[1.0, -2.0, 3.0], shape=[3], strides=[1], layout=CFcf (0xf), const ndim=1",
        "3-element Vector{Rational{Int64}}:\n  1//1\n -2\n  3",
        "p = 1×3\n    1    -2     3",
        "p = 1×3\n103 ×\n\n    0.0010   -0.0020    0.0030",
        "(Intercept)       speed  I(speed^2)\n          3          -2           1",
        r"\begin{pmatrix}1 & -2 & 3\end{pmatrix}",
    ] {
        assert_eq!(read(text), "x^2 - 2x + 3", "{text}");
    }
    assert_eq!(read("p = 2×3"), "6");
    for (text, cause) in [
        ("[1/2 sqrt(2) pi]", "commas"),
        ("[1 -2 + 3]", "commas"),
        ("[1:5]", "commas"),
        ("p = 1×4\n 1 -2 3", "missing"),
        ("(Intercept) poly(x, 2)1 poly(x, 2)2\n1.5 2 3", "orthogonal"),
        ("[1] 1 2 3\n [ reached getOption(\"max.print\") -- omitted 7 entries ]", "missing"),
        ("# name: p\n# type: double_range\n# base, limit, increment\n1 5 1", "double_range"),
    ] {
        assert!(refusal(text).message().contains(cause), "{text}: {}", refusal(text));
    }
    assert!(Reader::new().read_argument("[5]", Some(Order::Ascending)).is_ok());
}

#[test]
fn tables() {
    for text in [
        "x = 1:3;\ny = [5 7 9];",
        "x = [1:1:3]'; y = [5; 7; 9]",
        "structure(list(x = 1:3, y = c(5, 7, 9)), class = \"data.frame\", row.names = c(NA, -3L))",
        "# A tibble: 3 × 2\n      y     x\n  <dbl> <dbl>\n1     5     1\n2     7     2\n3     9     3",
        "3×2 DataFrame\n Row │ y      x\n     │ Int64  Int64\n─────┼──────────────\n   1 │     5      1\n   2 │     7      2\n   3 │     9      3",
        "shape: (3, 2)\n┌─────┬─────┐\n│ y   ┆ x   │\n│ --- ┆ --- │\n│ i64 ┆ i64 │\n╞═════╪═════╡\n│ 5   ┆ 1   │\n│ 7   ┆ 2   │\n│ 9   ┆ 3   │\n└─────┴─────┘",
        "ans =\n\n  3×2 table\n\n    y    x\n    _    _\n\n    5    1\n    7    2\n    9    3",
        r"\begin{tabular}{|c|c|}\hline $y$ & $x$ \\ \hline 5 & 1 \\ 7 & 2 \\ 9 & 3 \end{tabular}",
        "{{1, 5}, {2, 7}, {3, 9}}",
    ] {
        let table = TableReader::new().read(text).expect(text);
        assert_eq!(
            [table.x(), table.y()],
            [[1, 2, 3], [5, 7, 9]].map(|c| c.map(Number::from)),
            "{text}"
        );
    }
    for (text, cause) in [
        ("season,y\n2019/20,5\n2020/21,7", "date"),
        ("# A tibble: 30 × 2\n  x y\n1 1 5\n2 2 7\n# ℹ 28 more rows", "missing"),
        ("x = 1:4\ny = [5 7 9]", "missing"),
    ] {
        let error = TableReader::new().read(text).unwrap_err();
        assert!(error.message().contains(cause), "{text}: {error}");
    }
    assert!(TableReader::new().read("3 2\n1 5\n2 7\n3 9").unwrap().notes()[0].contains("size"));
}

#[test]
fn a_fault_in_rewritten_markup_lies_between_characters() {
    let text = "# name: p\n# type: complex matrix\n (11/2-×2,-3)\n";
    let file = Reader::new().read_file(text, None).unwrap();
    let position = file.read::<Number>().unwrap_err().position().unwrap();
    assert!(file.is_rewritten() && file.expression().unwrap()[position..].starts_with('×'));
}
