//! The LaTeX commands that pasted mathematics may hold.

use super::cursor::Cursor;
use super::lexer::Token;
use super::word::subscript;
use super::{Parser, greek};
use crate::expr::{Function, Name, Relation};
use crate::{Error, Result};

/// Reads the command after a backslash. One that only shapes or spaces gives no token.
pub fn command(cursor: &mut Cursor<'_>, parser: &Parser) -> Result<Option<Token>> {
    let start = cursor.position - 1;
    if cursor.eat_any(&[',', ';', ':', '!', ' ']) {
        return Ok(None);
    }
    // PARI marks a product so.
    if cursor.eat("*") {
        return Ok(Some(Token::Times));
    }
    // A long formula is printed on several lines of `aligned`.
    if ["begin{aligned}", "end{aligned}", "\\"].iter().any(|layout| cursor.eat(layout)) {
        cursor.take_while(|c| c.is_whitespace() || c == '&');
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
        "log" if cursor.eat("_{2}") || cursor.eat("_2") => {
            return Ok(Some(Token::Function(Function::Log2)));
        }
        "bmod" => return Ok(Some(Token::Mod)),
        "le" | "leq" => return Ok(Some(Token::Relation(Relation::AtMost))),
        "ge" | "geq" => return Ok(Some(Token::Relation(Relation::AtLeast))),
        "ne" | "neq" => return Ok(Some(Token::Relation(Relation::NotEqual))),
        "infty" => "inf",
        _ if word == "pi" || parser.names.iter().any(|name| name == word) => word,
        _ => match (greek::letter(word), Function::from_name(word)) {
            (Some(_), _) if parser.spells_greek && greek::is_long(word) => word,
            (Some(letter), _) => letter,
            (None, Some(function)) => return Ok(Some(Token::Function(function))),
            (None, None) => {
                return Err(Error::syntax(format!("unknown LaTeX command `\\{word:.40}`"), start));
            }
        },
    };
    Ok(Some(Token::Name(Name::new(stem, subscript(cursor)?, None))))
}
