//! Runs the operations of an expression in an [`Algebra`].

use numtower::expr::{Decimals, Evaluator, Expr, Function, Name};
use numtower::{Field, Limits, Num, Number, Operator, Sci, Zero};

use super::algebra::{Algebra, Constant};
use super::element::Element;
use super::plan::{Operation, Planner, Task};
use super::{center, functions};
use crate::multi::Several;
use crate::storage::Cells;
use crate::{Error, Sparse, SparsePoly, size};

/// Constants stay numbers until they meet a variable, which is cheaper and lets any function apply.
enum Item<A: Algebra> {
    Constant(A::Constant),
    Value(A::Value),
}

/// An item, and about how many bytes it takes.
struct Entry<A: Algebra> {
    item: Item<A>,
    bytes: f64,
}

/// The center of `p(u) ; c`, and the variable once it has been seen.
struct Scope<C> {
    center: C,
    variable: Option<String>,
}

pub(super) struct Machine<'a, A: Algebra> {
    planner: Planner<'a>,
    decimals: Decimals,
    algebra: &'a mut A,
    stack: Vec<Entry<A>>,
    /// The bytes of all entries.
    bytes: f64,
    scopes: Vec<Scope<A::Constant>>,
}

impl<'a, A: Algebra> Machine<'a, A> {
    pub fn new(planner: Planner<'a>, decimals: Decimals, algebra: &'a mut A) -> Self {
        Self { planner, decimals, algebra, stack: Vec::new(), bytes: 0.0, scopes: Vec::new() }
    }

    /// The value of `expr`. With `centered`, each `(x - c)` stands for the variable itself.
    pub fn value(&mut self, expr: &Expr, centered: bool) -> Result<A::Value, Error> {
        let item = self.evaluate(expr, centered)?;
        let value = self.lifted(item)?;
        // A number that overflowed inside a product is a NaN, which knows the cause.
        self.algebra.coefficients(&value).try_for_each(Constant::check)?;
        Ok(value)
    }

    /// The value of a center.
    pub fn constant(&mut self, expr: &Expr) -> Result<A::Constant, Error> {
        let item = self.evaluate(expr, false)?;
        self.as_constant(item, "a center").map_err(|error| error.at(expr.span().start))
    }

    fn evaluate(&mut self, expr: &Expr, centered: bool) -> Result<Item<A>, Error> {
        let mut tasks = vec![Task::Evaluate(expr)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Evaluate(expr) => {
                    let group = centered.then(|| center::offset(&self.planner, expr)).flatten();
                    let expr = group.map_or(expr, |terms| &terms[0].1);
                    tasks.extend(self.planner.tasks(expr).into_iter().rev());
                }
                Task::Run(operation, position) => {
                    self.run(&operation).map_err(|error| error.at(position))?
                }
            }
        }
        Ok(self.pop().item)
    }

    fn run(&mut self, operation: &Operation<'_>) -> Result<(), Error> {
        let item = match *operation {
            Operation::Literal(literal) => {
                self.measurement(literal.value(self.decimals, self.limits())?)?
            }
            Operation::Name(name) => self.name(name)?,
            Operation::Negate => {
                let Entry { item, bytes } = self.pop();
                return self.push(self.negated(item), bytes);
            }
            Operation::Binary(operator @ (Operator::Add | Operator::Subtract)) => {
                // Measuring a long sum again at each term would take quadratic time.
                let (right, left) = (self.pop(), self.pop());
                return self
                    .push(self.binary(left.item, operator, right.item)?, left.bytes + right.bytes);
            }
            Operation::Binary(operator) => {
                let (right, left) = (self.pop().item, self.pop().item);
                self.binary(left, operator, right)?
            }
            Operation::Power => {
                let (exponent, base) = (self.pop().item, self.pop().item);
                self.power(base, exponent)?
            }
            Operation::Call(function, count) => self.call(function, count)?,
            Operation::Identify(expr) => {
                let Entry { item, bytes } = self.pop();
                let item = self.identified(item, expr)?;
                return self.push(item, bytes);
            }
            Operation::Eliminate(expr) => self.eliminate(expr)?,
            Operation::Apply(name, parameters) => self.apply(name, parameters)?,
            Operation::Enter => {
                let center = self.pop().item;
                self.scopes
                    .push(Scope { center: self.as_constant(center, "a center")?, variable: None });
                return Ok(());
            }
            Operation::Leave => {
                self.scopes.pop();
                return Ok(());
            }
        };
        let bytes = match &item {
            Item::Constant(c) => size::bytes_of(c),
            Item::Value(value) => self.algebra.bytes(value),
        };
        self.push(item, bytes)
    }

    fn name(&mut self, name: &Name) -> Result<Item<A>, Error> {
        match self.planner.reader.bound(name) {
            Some(value) if value.is_constant() => self.measurement(value.coefficient(0)),
            Some(value) => {
                let x = self.variable(value.variable())?;
                self.named_at(value, x)
            }
            None if self.planner.is_variable(name) => self.variable(&name.to_string()),
            None => {
                let constant = Evaluator::new().digits(self.digits()).limits(*self.limits());
                let value = constant.evaluate(&name.stem().parse()?);
                self.number(value.map_err(|error| Error::new(error.kind(), error.message()))?)
            }
        }
    }

    fn variable(&mut self, name: &str) -> Result<Item<A>, Error> {
        let Some(scope) = self.scopes.last_mut() else {
            return Ok(Item::Value(self.algebra.variable(name)?));
        };
        let first = scope.variable.get_or_insert_with(|| name.into());
        if first != name {
            return Err(Error::variables(first, name));
        }
        let x = Item::Value(self.algebra.variable(center::outer_name(name))?);
        self.scopes.iter().try_fold(x, |x, scope| {
            self.binary(x, Operator::Subtract, Item::Constant(scope.center.clone()))
        })
    }

    /// Two measurements that are typed alike are still two, and a center changes what a name means.
    fn identified(&mut self, item: Item<A>, expr: &Expr) -> Result<Item<A>, Error> {
        let Item::Value(sum) = item else { return Ok(item) };
        let (typed, decimals, is_plain) =
            (self.planner.text, self.decimals, self.scopes.is_empty());
        let text = || {
            let is_fixed = is_plain && !Evaluator::new().decimals(decimals).is_measured(expr);
            let typed = typed.get(expr.span()).filter(|_| is_fixed)?;
            Some(typed.trim_matches(['{', '}']).split_whitespace().collect())
        };
        self.algebra.identify(sum, &text).map(Item::Value)
    }

    fn binary(&self, left: Item<A>, operator: Operator, right: Item<A>) -> Result<Item<A>, Error> {
        let value = match (left, operator, right) {
            (Item::Constant(a), _, Item::Constant(b)) => {
                return Ok(Item::Constant(a.apply(operator, &b, self.limits())?));
            }
            (left, Operator::Divide, Item::Value(divisor)) if self.planner.has_quotients => {
                let reciprocal = Item::Value(self.algebra.reciprocal(divisor)?);
                return self.binary(left, Operator::Multiply, reciprocal);
            }
            (left, Operator::Divide, Item::Value(divisor)) => {
                let divisor =
                    self.as_constant(Item::Value(divisor), "a divisor in a polynomial")?;
                return self.binary(left, operator, Item::Constant(divisor));
            }
            (Item::Value(value), Operator::Multiply | Operator::Divide, Item::Constant(c))
            | (Item::Constant(c), Operator::Multiply, Item::Value(value)) => {
                self.scaled(value, operator, &c)?
            }
            (Item::Value(a), Operator::Multiply, Item::Value(b)) => self.algebra.multiply(a, b)?,
            (left, Operator::Subtract, right) => {
                self.algebra.add(self.lifted(left)?, self.lifted(self.negated(right))?)?
            }
            (left, _, right) => self.algebra.add(self.lifted(left)?, self.lifted(right)?)?,
        };
        Ok(Item::Value(value))
    }

    fn scaled(
        &self,
        mut value: A::Value,
        operator: Operator,
        by: &A::Constant,
    ) -> Result<A::Value, Error> {
        let terms = self.algebra.coefficients(&value).count() as f64;
        self.limits().check_memory(terms * size::bytes_of(by))?;
        let mut outcome = A::Constant::zero().apply(operator, by, self.limits()).map(drop);
        self.algebra.update(&mut value, |c| match c.apply(operator, by, self.limits()) {
            Ok(result) => *c = result,
            Err(error) => outcome = Err(error),
        });
        outcome.map(|()| value)
    }

    fn negated(&self, item: Item<A>) -> Item<A> {
        match item {
            Item::Constant(c) => Item::Constant(-c),
            Item::Value(mut value) => {
                self.algebra.update(&mut value, |c| *c = -std::mem::replace(c, Zero::zero()));
                Item::Value(value)
            }
        }
    }

    fn power(&self, base: Item<A>, exponent: Item<A>) -> Result<Item<A>, Error> {
        let exponent = self.as_constant(exponent, "an exponent")?;
        let base = match base {
            Item::Constant(c) => {
                return Ok(Item::Constant(c.raise(&exponent, self.digits(), self.limits())?));
            }
            Item::Value(value) => value,
        };
        match (exponent.number(self.digits()), self.algebra.as_constant(&base)) {
            (_, Some(c)) => self.power(Item::Constant(c), Item::Constant(exponent)),
            (Number::Int(n), _) if !n.is_negative() || self.planner.has_quotients => {
                let base = if n.is_negative() { self.algebra.reciprocal(base)? } else { base };
                let too_large = || {
                    Error::limit(format!(
                        "the exponent is past the limit of {}",
                        crate::exponent::MAX_EXPONENT
                    ))
                };
                Ok(Item::Value(self.algebra.power(base, n.abs().to_u64().ok_or_else(too_large)?)?))
            }
            _ if self.planner.has_quotients => {
                Err(Error::undefined("an exponent in a quotient must be an exact whole number"))
            }
            _ => Err(Error::undefined(
                "an exponent in a polynomial must be an exact whole number, 0 or more",
            )),
        }
    }

    fn call(&mut self, function: Function, count: usize) -> Result<Item<A>, Error> {
        let mut items: Vec<_> = (0..count).map(|_| self.pop().item).collect();
        items.reverse();
        if let Function::Jacobi | Function::Gegenbauer = function {
            return self.element_call(function, items);
        }
        let has_variable = |item: &Item<A>| match item {
            Item::Constant(_) => false,
            Item::Value(value) => self.algebra.as_constant(value).is_none(),
        };
        if functions::takes_polynomials(function, items.iter().any(has_variable)) {
            let arguments = items.into_iter().map(|item| self.lifted(item));
            let arguments = arguments.collect::<Result<_, _>>()?;
            return self.algebra.call(function, arguments).map(Item::Value);
        }
        let role = format!("the argument of `{function}` in a polynomial");
        let number = |item| Ok(self.as_constant(item, &role)?.number(self.digits()));
        let arguments = items.into_iter().map(number).collect::<Result<Vec<_>, Error>>()?;
        if function == Function::Sci && self.planner.reader.drops_radii {
            return self.stored(arguments[0].clone());
        }
        self.number(function.apply(&arguments, self.digits(), self.limits())?)
    }

    /// The value in several variables, of which only those that are left must suit the algebra.
    fn eliminate(&mut self, expr: &Expr) -> Result<Item<A>, Error> {
        let planner = Planner { has_several: true, has_quotients: false, ..self.planner };
        let mut several = Several::new(*self.limits());
        let value = Machine::new(planner, self.decimals, &mut several).value(expr, false)?;
        let mut sum = Item::Constant(Zero::zero());
        for (monomial, c) in value.into_poly()?.into_terms() {
            let mut term = self.number(c)?;
            for (name, exponent) in monomial.factors() {
                let x = self.variable(name)?;
                let power = self.power(x, self.number(exponent.into())?)?;
                term = self.binary(term, Operator::Multiply, power)?;
            }
            sum = self.binary(sum, Operator::Add, term)?;
        }
        Ok(sum)
    }

    fn apply(&mut self, name: &Name, parameters: usize) -> Result<Item<A>, Error> {
        let x = self.pop().item;
        if let Some(value) = self.planner.reader.bound(name) {
            return self.named_at(value, x);
        }
        let mut parameters: Vec<_> = (0..parameters).map(|_| self.pop().item).collect();
        parameters.reverse();
        self.element(name.stem(), name.subscript().unwrap_or(0), parameters, x)
    }

    /// `jacobi(n, a, b, x)` or `gegenbauer(n, a, x)`.
    fn element_call(&self, function: Function, mut items: Vec<Item<A>>) -> Result<Item<A>, Error> {
        let x = items.pop().filter(|_| items.len() > 1).ok_or_else(|| {
            Error::undefined("a Jacobi polynomial needs its argument, as in P_2^(1,2)(x)")
        })?;
        let degree = match self.as_constant(items.remove(0), "a degree")?.number(1) {
            Number::Int(n) if !n.is_negative() => n,
            _ => {
                return Err(Error::undefined(format!(
                    "the degree in `{function}` must be an exact whole number, 0 or more"
                )));
            }
        };
        size::check_terms(degree.to_f64(), self.limits())?;
        let symbol = if function == Function::Jacobi { "P" } else { "C" };
        self.element(symbol, degree.to_u64().unwrap_or(u64::MAX), items, x)
    }

    fn element(
        &self,
        symbol: &str,
        index: u64,
        parameters: Vec<Item<A>>,
        x: Item<A>,
    ) -> Result<Item<A>, Error> {
        let exact = |item| match self.as_constant(item, "the parameter of a basis")?.number(1) {
            exact if exact.is_exact() => Ok(exact.to_rat(self.limits())?),
            _ => Err(Error::undefined("the parameter of a basis must be exact, as 1/2 is")),
        };
        let parameters = parameters.into_iter().map(exact).collect::<Result<_, _>>()?;
        let element = Element { symbol, index, parameters };
        let x = self.lifted(x)?;
        if let Some(own) = self.algebra.element(&element, &x) {
            return own.map(Item::Value);
        }
        let powers = element
            .powers(self.limits())?
            .into_terms()
            .map(|(k, c)| (k, A::Constant::from_rat(&c)));
        Ok(Item::Value(self.algebra.substitute(&Sparse::new(powers), x)?))
    }

    fn named_at(&self, p: &SparsePoly<Number>, x: Item<A>) -> Result<Item<A>, Error> {
        let offset = self.binary(x, Operator::Subtract, self.number(p.center().clone())?)?;
        let mut powers = Sparse::empty();
        p.terms()
            .try_for_each(|(k, c)| powers.add_at(k, Constant::of(c.clone(), self.limits())?))?;
        Ok(Item::Value(self.algebra.substitute(&powers, self.lifted(offset)?)?))
    }

    /// A number that may have a radius of its own.
    fn measurement(&self, number: Number) -> Result<Item<A>, Error> {
        match self.planner.reader.drops_radii && !number.is_exact() {
            true => self.stored(number.to_complex_rat(self.limits())?.into()),
            false => self.number(number),
        }
    }

    /// The stored value of a measurement. In a quotient it keeps a radius as small as that of a
    /// constant, so that no more cancels than with its own.
    fn stored(&self, value: Number) -> Result<Item<A>, Error> {
        let blur = self.planner.has_quotients.then(|| Sci::measured(0, -(self.digits() as i64)));
        self.number(blur.into_iter().fold(value, |value, blur| value + Number::from(blur)))
    }

    fn number(&self, number: Number) -> Result<Item<A>, Error> {
        Constant::of(number, self.limits()).map(Item::Constant)
    }

    fn lifted(&self, item: Item<A>) -> Result<A::Value, Error> {
        match item {
            Item::Constant(c) => self.algebra.constant(c),
            Item::Value(value) => Ok(value),
        }
    }

    fn as_constant(&self, item: Item<A>, role: &str) -> Result<A::Constant, Error> {
        match item {
            Item::Constant(c) => Ok(c),
            Item::Value(value) => self
                .algebra
                .as_constant(&value)
                .ok_or_else(|| Error::undefined(format!("{role} cannot hold a variable"))),
        }
    }

    fn push(&mut self, item: Item<A>, bytes: f64) -> Result<(), Error> {
        self.bytes += bytes;
        self.stack.push(Entry { item, bytes });
        Ok(self.limits().check_memory(self.bytes)?)
    }

    fn pop(&mut self) -> Entry<A> {
        let entry = self.stack.pop().expect("each operand was pushed before its operation");
        self.bytes -= entry.bytes;
        entry
    }

    fn limits(&self) -> &'a Limits {
        &self.planner.reader.limits
    }

    fn digits(&self) -> u64 {
        self.planner.reader.digits
    }
}
