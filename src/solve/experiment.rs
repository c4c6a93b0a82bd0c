//! From the command line's words to a finished run: the function, the starts and the number type.

use numtower::expr::{Decimals, Evaluator, Expr, Node};
use numtower::{Complex, Context, Elementary, Number, Tower};
use poly::Enclosure;
use poly::iterate::{Function, Iterand, Method, Report};

use super::{MethodName, Options};
use crate::failure::{Failure, Outcome};
use crate::input::Source;

/// A function and starts, on which methods can be run.
pub struct Experiment<'a> {
    source: &'a Source,
    options: &'a Options,
    starts: Vec<Number>,
    context: Context,
}

enum Subject {
    Formula(Expr, String),
    /// With its formula, unless it was given as coefficients.
    Polynomial(Enclosure, Option<Box<poly::Formula>>),
}

impl<'a> Experiment<'a> {
    pub fn new(source: &'a Source, options: &'a Options, context: Context) -> Outcome<Self> {
        context.limits().check_precision(options.constant_digits() as f64)?;
        let evaluator =
            Evaluator::new().decimals(Decimals::AsTyped).digits(options.constant_digits());
        let start = |text: &String| {
            let value = text.parse().and_then(|expr| evaluator.evaluate(&expr));
            match value.map_err(|error| Failure::in_text(error, text).within("--start"))? {
                value if value.is_finite() => Ok(value),
                _ => Err(Failure::input("--start must be finite")),
            }
        };
        let starts: Vec<Number> = options.start.iter().map(start).collect::<Outcome<_>>()?;
        if (1..starts.len()).any(|k| starts[..k].contains(&starts[k])) {
            return Err(Failure::input("the values of --start must differ"));
        }
        Ok(Self { source, options, starts, context })
    }

    pub fn starts(&self) -> &[Number] {
        &self.starts
    }

    /// The digits with which an iterate is shown.
    pub fn digits(&self) -> u64 {
        let format =
            self.options.arithmetic.simulated().ok().flatten().filter(|format| format.base() != 10);
        let digits = self.options.digits().saturating_add(2);
        format.map_or(digits, |format| digits.min(format.decimal_digits()))
    }

    /// Runs a method in the arithmetic that the options ask for. Only Durand–Kerner gives more than one report.
    pub fn run(&self, name: MethodName, starts: &[Number]) -> Outcome<Vec<Report<Number>>> {
        if self.options.multiplicity.is_some() && name != MethodName::Newton {
            return Err(Failure::input("--multiplicity is for the method newton"));
        }
        let subject = &self.subject(name)?;
        let (exact, float) = (self.options.exact, self.options.arithmetic.float);
        let is_complex = starts.iter().any(|start| !start.is_real())
            || match subject {
                Subject::Formula(expr, _) => expr.names().any(|(name, _)| name.is("i")),
                Subject::Polynomial(p, _) => !p.is_real(),
            };
        if is_complex && name.keeps_bracket() {
            return Err(Failure::input(format_args!(
                "the method {name} needs a real function and real starts"
            )));
        }
        let job = Job { name, starts, subject, options: self.options, context: &self.context };
        let digits = self.options.constant_digits();
        let sci = |x: Number| x.to_sci(digits);
        match (self.options.arithmetic.simulated()?, is_complex || name.leaves_the_axis()) {
            (Some(_), _) if is_complex || name == MethodName::DurandKerner => {
                Err(Failure::input("--format, --chop and --round work with real numbers only"))
            }
            (Some(format), _) => job.run(|x| format.store(x), MethodName::on_the_line),
            _ if exact => job.run(Ok, MethodName::on_the_line),
            (_, false) if float => job.run(f64::from_number, MethodName::on_the_line),
            (_, true) if float => job.run(Complex::<f64>::from_number, MethodName::in_the_plane),
            (_, false) => job.run(sci, MethodName::on_the_line),
            (_, true) => job.run(|x| x.into_parts().try_map(sci), MethodName::in_the_plane),
        }
    }

    /// A formula is evaluated as it is written. What only the reader of polynomials knows, such as
    /// `T_3(x)` or a file of coefficients, is expanded.
    fn subject(&self, name: MethodName) -> Outcome<Subject> {
        let Some(typed) = self.source.expression() else {
            return Ok(Subject::Polynomial(self.source.enclose()?, None));
        };
        let text = match typed.split_once('=') {
            None => typed.to_owned(),
            Some((left, right)) if !name.seeks_fixed_point() => {
                format!("{left}- ({})", right.trim())
            }
            Some((left, right)) if is_name(left) => right.trim().to_owned(),
            Some((left, right)) if is_name(right) => left.to_owned(),
            Some(_) => {
                return Err(Failure::input(format_args!(
                    "the method {name} needs an equation x = g(x)"
                )));
            }
        };
        let expand = || {
            let source = Source::typed(text.clone(), self.source.reader().clone());
            Outcome::Ok(Subject::Polynomial(source.enclose()?, Some(source.formula()?.into())))
        };
        if name.needs_polynomial() {
            return expand().map_err(|failure| {
                failure.within(format_args!("the method {name} needs a polynomial"))
            });
        }
        let expr: Expr = text.parse().map_err(|error| Failure::in_text(error, &text))?;
        let is_centered = matches!(expr.node(), Node::Centered(..));
        match Function::<f64>::formula(expr.clone(), Decimals::AsTyped) {
            Ok(_) if is_centered => expand(),
            Ok(_) => Ok(Subject::Formula(expr, text)),
            Err(error) => expand()
                .ok()
                .filter(|_| error.position().is_some())
                .ok_or_else(|| Failure::in_text(error, &text)),
        }
    }
}

fn is_name(text: &str) -> bool {
    text.parse::<Expr>().is_ok_and(|expr| matches!(expr.node(), Node::Name(_)))
}

struct Job<'a> {
    name: MethodName,
    starts: &'a [Number],
    subject: &'a Subject,
    options: &'a Options,
    context: &'a Context,
}

impl Job<'_> {
    fn run<T: Iterand + Elementary>(
        &self,
        convert: impl Fn(Number) -> numtower::Result<T>,
        build: fn(MethodName, &[T], u64) -> Option<Method<T>>,
    ) -> Outcome<Vec<Report<Number>>> {
        let decimals = if self.options.measured { Decimals::Measured } else { Decimals::AsTyped };
        let function = match self.subject {
            Subject::Formula(expr, text) => Function::formula(expr.clone(), decimals)
                .map_err(|error| Failure::in_text(error, text))?,
            Subject::Polynomial(_, Some(formula)) => Function::expanded(formula)?,
            Subject::Polynomial(p, None) => Function::from(p),
        };
        let starts: Vec<T> = self.starts.iter().cloned().map(convert).collect::<Result<_, _>>()?;
        self.options.check_steps(1)?;
        let configure = |run| self.options.configure(run).context(self.context.clone());
        let reports = match build(self.name, &starts, self.options.multiplicity.unwrap_or(1)) {
            Some(method) => vec![configure(function.run(method)).report()],
            None => {
                let starts = if starts.is_empty() { function.circle_of_starts()? } else { starts };
                self.options.check_steps(starts.len())?;
                function.durand_kerner(starts)?.each(configure).reports()
            }
        };
        Ok(reports.into_iter().map(Report::into_numbers).collect())
    }
}
