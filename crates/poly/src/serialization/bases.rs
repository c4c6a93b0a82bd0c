//! Each basis is written under its own name, so that a series cannot be read into another basis.

use numtower::{Field, Num, Rat};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Metered, Stored};
use crate::Error;
use crate::basis::{
    Algorithms, Bernstein, Chebyshev, ChebyshevU, Gegenbauer, Hermite, HermiteE, Interval, Jacobi,
    Laguerre, Legendre, Newton, Power, Recurrence, Shifted,
};

/// `C` is a center, `N` a list of nodes and `R` a basis. Those that a basis lacks are `()`.
///
/// Compact formats write a variant as its place in this list, so a new one goes at the end.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Basis", rename_all = "snake_case", deny_unknown_fields)]
enum Form<C = (), N = (), R = ()> {
    Power { center: C },
    Chebyshev,
    ChebyshevU,
    Legendre,
    Hermite,
    Laguerre { alpha: Rat },
    Bernstein { degree: u32, lower: Rat, upper: Rat },
    Newton { nodes: N },
    Shifted { basis: R, lower: Rat, upper: Rat },
    HermiteE,
    Jacobi { alpha: Rat, beta: Rat },
    Gegenbauer { alpha: Rat },
}

fn ends(domain: &Interval) -> [Rat; 2] {
    [domain.lower(), domain.upper()].map(|end| end.cloned().expect("this domain is finite"))
}

macro_rules! forms {
    ($(
        $name:literal [$($parameter:ident: $bound:ident)?] $basis:ty:
        |$own:pat_param| $write:expr,
        $form:ty: $pattern:pat => $read:expr;
    )*) => {$(
        impl<$($parameter: $bound + Serialize)?> Serialize for $basis {
            fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                let $own = self;
                $write.serialize(serializer)
            }
        }

        impl<'de, $($parameter: $bound + Deserialize<'de>)?> Deserialize<'de> for $basis {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let basis: Result<Self, Error> = match <$form>::deserialize(deserializer)? {
                    $pattern => $read,
                    _ => Err(Error::undefined(format!("expected the basis `{}`", $name))),
                };
                basis.map_err(D::Error::custom)
            }
        }
    )*};
}

forms! {
    "power" [T: Num] Power<T>:
        |basis| Form::<_>::Power { center: Stored(basis.center()) },
        Form<Stored<T>>: Form::Power { center } => Ok(Self::about(center.0));
    "chebyshev" [] Chebyshev: |_| <Form>::Chebyshev, Form: Form::Chebyshev => Ok(Self);
    "chebyshev_u" [] ChebyshevU: |_| <Form>::ChebyshevU, Form: Form::ChebyshevU => Ok(Self);
    "legendre" [] Legendre: |_| <Form>::Legendre, Form: Form::Legendre => Ok(Self);
    "hermite" [] Hermite: |_| <Form>::Hermite, Form: Form::Hermite => Ok(Self);
    "laguerre" [] Laguerre:
        |basis| Form::<()>::Laguerre { alpha: basis.alpha().clone() },
        Form: Form::Laguerre { alpha } => Ok(Self::new(alpha));
    "bernstein" [] Bernstein:
        |basis| {
            let [lower, upper] = ends(&Algorithms::<Rat>::interval(basis));
            let degree = u32::try_from(basis.degree()).map_err(serde::ser::Error::custom)?;
            Form::<()>::Bernstein { degree, lower, upper }
        },
        Form: Form::Bernstein { degree, lower, upper } => Self::new(degree).on(lower, upper);
    "newton" [T: Field] Newton<T>:
        |basis| Form::<(), _>::Newton { nodes: Vec::from_iter(basis.nodes().iter().map(Stored)) },
        Form<(), Metered<Stored<T>>>: Form::Newton { nodes } => Ok(Self::new(nodes.0.into_iter().map(|node| node.0)));
    "shifted" [R: Recurrence] Shifted<R>:
        |basis| {
            let [lower, upper] = ends(&Algorithms::<Rat>::interval(basis));
            Form::<(), (), _>::Shifted { basis: basis.unshifted(), lower, upper }
        },
        Form<(), (), R>: Form::Shifted { basis, lower, upper } => basis.on(lower, upper);
    "hermite_e" [] HermiteE: |_| <Form>::HermiteE, Form: Form::HermiteE => Ok(Self);
    "jacobi" [] Jacobi:
        |basis| Form::<()>::Jacobi { alpha: basis.alpha().clone(), beta: basis.beta().clone() },
        Form: Form::Jacobi { alpha, beta } => Self::new(alpha, beta);
    "gegenbauer" [] Gegenbauer:
        |basis| Form::<()>::Gegenbauer { alpha: basis.alpha().clone() },
        Form: Form::Gegenbauer { alpha } => Self::new(alpha);
}
