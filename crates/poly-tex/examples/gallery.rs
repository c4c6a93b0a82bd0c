//! Prints the LaTeX of what only the library lays out, each formula under a line `% title`.

use numtower::{Complex, Int, Limits, Notation, Number, Rat, Sci};
use poly::{Poly, Style};
use poly_tex::{Tex, name, number, text};

fn main() -> Result<(), poly::Error> {
    let show = |title: &str, formulas: &[String]| {
        println!("% {title}\n{}", formulas.join(" \\qquad \\mathopen{} "))
    };
    let (fraction, g): (Rat, Sci) = ("-23/6".parse()?, "9.81E-9±2E-11".parse()?);

    let repeating = fraction.to_repeating(&Limits::new())?;
    let cut = Rat::new(1, 97).to_repeating_cut(8);
    show(
        "Exact numbers",
        &[
            Int::pow10(20).tex(),
            fraction.tex(),
            number(&fraction.to_mixed()),
            repeating.tex(),
            cut.tex(),
        ],
    );
    let notations = [Notation::General, Notation::Plain, Notation::Engineering, Notation::Interval];
    show("A measurement", &notations.map(|notation| number(&g.to_text(notation))));
    let complex =
        [Complex::new(fraction, Rat::new(3, 4)).tex(), Complex::new(1.5e300, -0.25).tex()];
    show("Complex numbers", &complex);
    show("Beyond the finite", &[Number::NegInfinity.tex(), f64::NAN.tex()]);

    show("Names", &["x", "theta", "Ω", "a_1", "v_max", "speed", r"\input{50%}"].map(name));
    show("Text", &[text(r#"# $ % & _ { } \ ^ ~ < > | -- " é ± µ ж"#)]);

    let p: Poly<Rat> = "3(x - 2)^2 - 1/2(x - 2) + 1".parse()?;
    let style = Style::new().variable("phi").ascending(true).plus(true).decimals(true);
    show("A polynomial about a center, and in another style", &[p.tex(), p.layout(&style).tex()]);
    show("Evaluation about that center", &[p.eval_steps(5)?.tex()]);
    show("Recentering", &[p.recenter_steps(0)?.tex()]);

    let p: Poly<Rat> = "(x^3 - 2x - 5)(x - 10)^2".parse()?;
    show("Roots", &[p.roots(12)?.tex()]);
    show(
        "Roots for measured coefficients",
        &["x^2 - 2.000".parse::<Poly<Sci>>()?.roots(12)?.tex()],
    );
    show("A Sturm sequence", &["x^4 + x^3 - x - 1".parse::<Poly<Rat>>()?.sturm()?.tex()]);
    Ok(())
}
