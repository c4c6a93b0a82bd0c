//! Reading straight into another basis. Its own elements then never pass through the powers of x,
//! where measured coefficients would lose their digits.

use numtower::expr::{Decimals, Expr, Function, Node};
use numtower::{Limits, Number, One};

use super::algebra::Algebra;
use super::element::Element;
use super::machine::Machine;
use super::plan::Planner;
use super::powers::OneVariable;
use super::{forecast, functions};
use crate::basis::{Algorithms, check_triangle};
use crate::layout::{Factor, Style, Sum};
use crate::size::{self, Size};
use crate::{Basis, Error, Poly, Power, Sparse};

/// Each power of x is dear in another basis. With more than this many, one change of basis at the
/// end is cheaper.
const FEW_POWERS: usize = 8;

/// The value of `expr` in `basis`.
pub(super) fn read<B: Basis<Number>>(
    planner: Planner<'_>,
    decimals: Decimals,
    expr: &Expr,
    basis: B,
) -> Result<Value<B>, Error> {
    let limits = planner.reader.limits;
    let in_powers = expr.names().filter(|(name, _)| planner.is_variable(name)).count() > FEW_POWERS
        && !expr.descendants().any(is_element_call)
        && expr.names().all(|(name, _)| planner.symbol != Some(name.stem()))
        && (decimals == Decimals::AsTyped || !super::has_decimals(expr));
    if in_powers {
        return forecast::evaluate(planner, decimals, expr, false)?.limited_convert(basis, &limits);
    }
    let mut series = Series { basis, variable: OneVariable::default(), limits };
    let value = Machine::new(planner, decimals, &mut series).value(expr, false)?;
    Ok(value.limited_convert(series.basis, &limits)?.with_variable(series.variable.name()))
}

fn is_element_call(expr: &Expr) -> bool {
    matches!(expr.node(), Node::Call(Function::Jacobi | Function::Gegenbauer, _))
}

/// Sparse polynomials in a basis like this one.
struct Series<B> {
    basis: B,
    variable: OneVariable,
    limits: Limits,
}

type Value<B> = Poly<Number, B, Sparse<Number>>;

impl<B: Basis<Number>> Algebra for Series<B> {
    type Constant = Number;
    type Value = Value<B>;

    fn constant(&self, value: Number) -> Result<Value<B>, Error> {
        Poly::from_terms(self.basis.spanning(0), [(0, value)])
    }

    fn variable(&mut self, name: &str) -> Result<Value<B>, Error> {
        self.variable.admit(name)?;
        let (basis, cells) = self.basis.identity()?;
        Ok(Poly::assemble(basis, cells))
    }

    fn as_constant(&self, value: &Value<B>) -> Option<Number> {
        value.is_constant().then(|| value.coefficient(0))
    }

    fn coefficients<'a>(&self, value: &'a Value<B>) -> impl Iterator<Item = &'a Number> {
        value.terms().map(|(_, c)| c)
    }

    fn update(&self, value: &mut Value<B>, change: impl FnMut(&mut Number)) {
        value.update(change);
    }

    fn add(&self, mut sum: Value<B>, term: Value<B>) -> Result<Value<B>, Error> {
        sum.add_weighed(&term, Number::clone).map(|()| sum)
    }

    fn multiply(&self, a: Value<B>, b: Value<B>) -> Result<Value<B>, Error> {
        let (left, right) = (Size::of(a.cells()), Size::of(b.cells()));
        let (bits, steps) = (left.bits + right.bits, a.reach().min(b.reach()) as f64);
        size::check_number(bits, &self.limits)?;
        let (cells, growth) = match self.basis.is_cosine() {
            true => (left.terms * right.terms, 0.0),
            false => (a.reach() as f64 * b.reach() as f64, steps * a.growth(steps) / 2.0),
        };
        size::check_working::<Number>(cells, bits + growth, &self.limits)?;
        a.times(&b)
    }

    fn power(&self, base: Value<B>, exponent: u64) -> Result<Value<B>, Error> {
        base.limited_pow(exponent, &self.limits)
    }

    fn substitute(&self, powers: &Sparse<Number>, x: Value<B>) -> Result<Value<B>, Error> {
        Power::default().compose(powers, &x, &self.limits)
    }

    fn call(&self, function: Function, arguments: Vec<Value<B>>) -> Result<Value<B>, Error> {
        let in_powers = |p: Value<B>| p.into_basis(&Power::default(), &self.limits);
        let arguments = arguments.into_iter().map(in_powers).collect::<Result<_, _>>()?;
        functions::apply(function, arguments, &self.limits)?.into_basis(&self.basis, &self.limits)
    }

    /// The element is one of this basis if the basis would write it the same way.
    fn element(&self, element: &Element<'_>, x: &Value<B>) -> Option<Result<Value<B>, Error>> {
        let (basis, style) = (self.basis.spanning(element.degree().unwrap_or(0)), Style::new());
        if element.symbol != basis.letter() || x.reach() != 1 {
            return None;
        }
        let parameter = match basis.dimension() {
            Some(_) => element.parameters.first().map(|degree| Sum::constant(degree, &style)),
            None => Sum::parameters(&element.parameters, &style),
        };
        let written =
            Factor::element(element.symbol, 0, parameter, x.to_power().ok()?.layout(&style));
        (basis.factors(0, "x", &style) == [written]).then(|| {
            size::check_terms(element.index as f64, &self.limits)?;
            check_triangle(&basis, &self.limits)?;
            Poly::from_terms(basis, [(element.index, Number::one())])
        })
    }
}
