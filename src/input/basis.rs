//! The value of `--basis`.

use std::str::FromStr;

use numtower::{Number, Rat};
use poly::Basis;
use poly::basis::{
    Bernstein, Chebyshev, ChebyshevU, Gegenbauer, Hermite, HermiteE, Interval, Jacobi, Laguerre,
    Legendre, Newton, Power, Recurrence, Step,
};

/// The values that `--basis` takes.
pub const BASIS_NAMES: &str = "power, chebyshev, chebyshev-u, legendre, hermite, hermite-e, laguerre[:ALPHA], jacobi:ALPHA,BETA, gegenbauer:ALPHA, bernstein[:DEGREE], newton:X0,X1,...";

/// A basis, with its parameters.
#[derive(Clone, Debug, PartialEq)]
pub enum BasisName {
    Power,
    Chebyshev,
    Orthogonal(Family),
    /// With no degree, it is that of the polynomial.
    Bernstein(Option<u32>),
    Newton(Vec<Rat>),
}

macro_rules! families {
    ($($Basis:ident $name:literal,)*) => {
        /// The bases that are only a recurrence, as one type, so that a command is compiled once for all.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Family {
            $($Basis($Basis),)*
        }

        impl Family {
            fn name(&self) -> &'static str {
                match self { $(Self::$Basis(_) => $name,)* }
            }
        }

        impl Recurrence for Family {
            fn symbol(&self) -> &str {
                match self { $(Self::$Basis(basis) => basis.symbol(),)* }
            }

            fn step(&self, n: u64) -> Step {
                match self { $(Self::$Basis(basis) => basis.step(n),)* }
            }

            fn parameters(&self) -> Vec<Rat> {
                match self { $(Self::$Basis(basis) => basis.parameters(),)* }
            }

            fn domain(&self) -> Interval {
                match self { $(Self::$Basis(basis) => basis.domain(),)* }
            }

            fn integral(&self, n: u64) -> Option<[Rat; 3]> {
                match self { $(Self::$Basis(basis) => basis.integral(n),)* }
            }
        }

        $(impl From<$Basis> for BasisName {
            fn from(basis: $Basis) -> Self {
                Self::Orthogonal(Family::$Basis(basis))
            }
        })*
    };
}

families! {
    ChebyshevU "chebyshev-u",
    Legendre "legendre",
    Hermite "hermite",
    HermiteE "hermite-e",
    Laguerre "laguerre",
    Jacobi "jacobi",
    Gegenbauer "gegenbauer",
}

/// Work that is generic over the basis, which a closure cannot be.
pub trait WithBasis {
    type Output;

    fn call<B: Basis<Number>>(self, basis: B) -> Self::Output;
}

impl BasisName {
    /// The name, without parameters.
    pub fn family(&self) -> &'static str {
        match self {
            Self::Power => "power",
            Self::Chebyshev => "chebyshev",
            Self::Orthogonal(family) => family.name(),
            Self::Bernstein(_) => "bernstein",
            Self::Newton(_) => "newton",
        }
    }

    pub fn dispatch<W: WithBasis>(&self, work: W) -> W::Output {
        match self {
            Self::Power => work.call(Power::default()),
            Self::Chebyshev => work.call(Chebyshev),
            Self::Orthogonal(family) => work.call(family.clone()),
            Self::Bernstein(degree) => work.call(Bernstein::new(degree.unwrap_or(0))),
            Self::Newton(nodes) => work
                .call(Newton::new(nodes.iter().map(|node| Number::from(node.clone()).simplify()))),
        }
    }
}

impl FromStr for BasisName {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, parameter) =
            text.split_once(':').map_or((text, None), |(name, rest)| (name, Some(rest)));
        let number = |text: &str| {
            text.parse::<Rat>().map_err(|error| format!("`{text}`: {}", error.message()))
        };
        Ok(match (name.to_lowercase().as_str(), parameter) {
            ("power" | "monomial", None) => Self::Power,
            ("chebyshev" | "chebyshev-t", None) => Self::Chebyshev,
            ("chebyshev-u" | "chebyshev2", None) => ChebyshevU.into(),
            ("legendre", None) => Legendre.into(),
            ("hermite", None) => Hermite.into(),
            ("hermite-e", None) => HermiteE.into(),
            ("laguerre", alpha) => {
                Laguerre::new(alpha.map(number).transpose()?.unwrap_or_default()).into()
            }
            ("jacobi", Some(both)) if both.contains(',') => {
                let (alpha, beta) = both.split_once(',').unwrap_or_default();
                Jacobi::new(number(alpha)?, number(beta)?)
                    .map_err(|error| error.to_string())?
                    .into()
            }
            ("gegenbauer", Some(alpha)) => {
                Gegenbauer::new(number(alpha)?).map_err(|error| error.to_string())?.into()
            }
            ("bernstein", degree) => {
                let degree = degree.map(str::parse).transpose();
                Self::Bernstein(
                    degree
                        .map_err(|_| "the degree must be a whole number below the limit of 2^32")?,
                )
            }
            ("newton", nodes) => Self::Newton(
                nodes.iter().flat_map(|n| n.split(',')).map(number).collect::<Result<_, _>>()?,
            ),
            _ => return Err(format!("the bases are {BASIS_NAMES}")),
        })
    }
}
