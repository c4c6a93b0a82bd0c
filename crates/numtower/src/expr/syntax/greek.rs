//! The names of the Greek letters.

const LETTERS: &str = "αalpha βbeta γgamma δdelta εepsilon εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda λlamda μmu νnu ξxi ρrho σsigma τtau υupsilon φphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

/// The names that may well be products, each with the letters that would be its variables.
const SHORT: [(&str, &str); 6] =
    [("xi", "x"), ("Xi", "X"), ("mu", "mu"), ("nu", "nu"), ("eta", "ta"), ("chi", "ch")];

/// Each letter and its name. Every Greek letter takes two bytes.
fn letters() -> impl Iterator<Item = (&'static str, &'static str)> {
    LETTERS.split(' ').map(|entry| entry.split_at(2))
}

pub fn letter(name: &str) -> Option<&'static str> {
    letters().find(|(_, known)| *known == name).map(|(letter, _)| letter)
}

/// The variables of a word that is either a short name or a product.
pub fn short(word: &str) -> Option<&'static str> {
    SHORT.iter().find(|(name, _)| *name == word).map(|(_, variables)| *variables)
}

/// Whether the name is too long to be a product. `Pi` is left to be refused with a hint.
pub fn is_long(name: &str) -> bool {
    short(name).is_none() && name != "Pi"
}

/// The long name that `text` starts with.
pub fn long_at(text: &str) -> Option<&'static str> {
    letters().map(|(_, name)| name).find(|name| text.starts_with(name) && is_long(name))
}
