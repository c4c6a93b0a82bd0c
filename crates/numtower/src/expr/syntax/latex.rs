//! The LaTeX commands that pasted mathematics may hold.

use super::cursor::Cursor;
use super::lexer::Token;
use super::word::subscript;
use crate::expr::{Function, Name};
use crate::{Error, Result};

const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi ρrho σsigma τtau υupsilon φphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

/// Reads the command after a backslash. One that only shapes or spaces gives no token.
pub fn command(cursor: &mut Cursor<'_>, declared: &[String]) -> Result<Option<Token>> {
    let start = cursor.position - 1;
    if cursor.eat_any(&[',', ';', ':', '!', ' ']) {
        return Ok(None);
    }
    let word = cursor.take_while(|c| c.is_ascii_alphabetic());
    let stem = match word {
        "mathit" | "mathrm" | "operatorname" if cursor.eat("{He}") => "He",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "quad" | "qquad"
        | "displaystyle" | "mathrm" | "mathit" | "allowbreak" => return Ok(None),
        "cdot" | "times" => return Ok(Some(Token::Times)),
        "div" => return Ok(Some(Token::Over)),
        "frac" | "dfrac" | "tfrac" => return Ok(Some(Token::Fraction)),
        "sqrt" if cursor.peek() == Some('[') => {
            return Err(Error::syntax("write an n-th root as root(x, n)", start));
        }
        "sqrt" => return Ok(Some(Token::Radical)),
        "log" if cursor.eat("_{10}") => return Ok(Some(Token::Function(Function::Log10))),
        "infty" => "inf",
        _ if word == "pi" || declared.iter().any(|name| name == word) => word,
        _ => {
            if let Some(function) = Function::from_name(word) {
                return Ok(Some(Token::Function(function)));
            }
            // Every Greek letter takes two bytes.
            let mut letters = GREEK.split_whitespace().map(|entry| entry.split_at(2));
            let unknown = || Error::syntax(format!("unknown LaTeX command `\\{word:.40}`"), start);
            letters.find(|(_, name)| *name == word).ok_or_else(unknown)?.0
        }
    };
    Ok(Some(Token::Name(Name::new(stem, subscript(cursor)?, None))))
}
