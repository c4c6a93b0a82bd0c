//! Which cells of an array are coefficients, and what its headings say of their powers.

use std::collections::HashSet;

use crate::files::cell::{Cell, transposed};
use crate::files::names::counts_rows;
use crate::files::notes::Notes;
use crate::files::numeral::is_digits;
use crate::files::printed::Grid;
use crate::files::{FileError, Order};

pub const SEVERAL_COLUMNS: &str = "several lines with several numbers may be a table, or have decimal commas: \
    write one line, or one coefficient a line, or head the columns `power` and `coefficient`";

pub struct Entry<'a> {
    /// All entries of a list have a power, or none has.
    pub power: Option<u64>,
    pub re: Cell<'a>,
    pub im: Option<Cell<'a>>,
}

impl<'a> Entry<'a> {
    pub fn cells(&self) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        [self.re].into_iter().chain(self.im)
    }
}

/// What a heading says that its column holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Power,
    /// A count, which is the power only if it has a 0.
    Count,
    Coefficient,
    Real,
    Imaginary,
}

pub fn role(heading: Cell) -> Option<Role> {
    let lower = Some(heading).filter(|heading| !heading.has_digit())?.text.to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    Some(match (words.next()?, words.next()) {
        ("re" | "real", _) | (_, Some("re" | "real")) => Role::Real,
        ("im" | "imag" | "imaginary", _) | (_, Some("im" | "imag" | "imaginary")) => {
            Role::Imaginary
        }
        (
            "power" | "degree" | "deg" | "exponent" | "term" | "monomial" | "order" | "parameter",
            None | Some("of"),
        ) => Role::Power,
        ("k" | "n", None) => Role::Count,
        (word, _)
            if word.starts_with("coef") || ["value", "estimate", "koeffizient"].contains(&word) =>
        {
            Role::Coefficient
        }
        _ => return None,
    })
}

/// How a name tells a power.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    /// `x^2`, `x` or `constant`.
    Monomial,
    /// `a2` or `c_2`. Some people count from 1, or from the highest power.
    Subscript,
}

pub fn power_named(name: Cell) -> Option<(u64, Naming)> {
    if name.is_any(&["1", "const", "constant", "intercept", "(Intercept)"]) {
        return Some((0, Naming::Monomial));
    }
    let text =
        name.text.strip_prefix("I(").and_then(|rest| rest.strip_suffix(')')).unwrap_or(name.text);
    let rest = text.trim_start_matches(|c: char| c.is_alphabetic());
    let stem = &text[..text.len() - rest.len()];
    let is_variable =
        ["x", "t", "z", "s"].iter().any(|variable| stem.eq_ignore_ascii_case(variable));
    let number = |digits: &str| {
        let digits = digits.trim_matches(['{', '}', '[', ']']);
        digits.parse().ok().filter(|_| is_digits(digits))
    };
    match (rest, rest.strip_prefix('^').or_else(|| rest.strip_prefix("**"))) {
        _ if stem.is_empty() => None,
        ("", _) => is_variable.then_some((1, Naming::Monomial)),
        (_, Some(exponent)) => Some((number(exponent)?, Naming::Monomial)),
        _ if rest.starts_with(|c: char| c.is_numeric() && !c.is_ascii()) => {
            let digits = |all: &str| {
                rest.chars()
                    .map(|c| all.chars().position(|digit| digit == c))
                    .try_fold(0_u64, |n, digit| n.checked_mul(10)?.checked_add(digit? as u64))
            };
            digits("⁰¹²³⁴⁵⁶⁷⁸⁹")
                .map(|n| (n, Naming::Monomial))
                .or_else(|| Some((digits("₀₁₂₃₄₅₆₇₈₉")?, Naming::Subscript)))
        }
        _ => Some((number(rest.trim_start_matches('_'))?, Naming::Subscript)),
    }
}

/// Whether each cell names a power, and they are not just numbers.
pub fn names_powers<'a>(mut cells: impl Iterator<Item = Cell<'a>> + Clone) -> bool {
    cells.clone().all(|cell| power_named(cell).is_some()) && cells.any(|cell| cell.text != "1")
}

/// At least one entry.
pub fn entries<'a>(
    grid: Grid<'a>,
    order: Option<Order>,
    notes: &mut Notes,
) -> Result<Vec<Entry<'a>>, FileError> {
    let Grid { mut names, mut rows, is_map, .. } = grid;
    let bare = |cells: Vec<Cell<'a>>| {
        cells.into_iter().map(|re| Entry { power: None, re, im: None }).collect::<Vec<_>>()
    };
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    if width == 0 {
        return Err(FileError::new("the list has no coefficients"));
    }
    let is_even = rows.iter().all(|row| row.len() == width);
    let firsts = || rows.iter().map(|row| row[0]);
    if names.is_empty() && is_even && width > 1 {
        let is_headed = firsts().all(|cell| role(cell).is_some() && cell.text.len() > 1)
            || rows.len() > 1 && width == 2 && names_powers(firsts());
        if is_map && counts_rows(firsts()) {
            if order == Some(Order::Descending) {
                notes.add("the keys are taken to number the entries; if they are powers, give the order as ascending");
            }
            return Ok(bare(rows.iter().map(|row| row[1]).collect()));
        } else if is_map {
            return with_powers(
                bare(rows.iter().map(|row| row[1]).collect()),
                &Vec::from_iter(firsts()),
                order,
                notes,
            );
        } else if is_headed {
            rows = transposed(&rows);
            names = rows.remove(0);
        } else if rows.len() == 2 && names_powers(rows[0].iter().copied()) {
            names = rows.remove(0);
        }
    }
    if names.is_empty() {
        return match rows.iter().position(|row| row.len() > 1).filter(|_| rows.len() > 1) {
            Some(wide) => {
                rows.iter().flatten().try_for_each(|cell| cell.check_not_elided())?;
                Err(rows[wide][0].fault(SEVERAL_COLUMNS))
            }
            None => Ok(bare(rows.concat())),
        };
    }
    if let Some(odd) = rows.iter().find(|row| row.len() != names.len()) {
        let place = odd.first().unwrap_or(&names[0]);
        return Err(place.fault(format_args!(
            "the heading has {} names, and this row has {} cells: one is missing",
            names.len(),
            odd.len()
        )));
    }
    let column = |wanted: Role| {
        let mut found = (0..names.len()).filter(|&column| role(names[column]) == Some(wanted));
        (found.next(), found.next())
    };
    let only = |wanted| {
        Some(column(wanted)).filter(|(_, second)| second.is_none()).and_then(|(first, _)| first)
    };
    let cells = |column: usize| rows.iter().map(move |row| row[column]);
    let (power, count, im) = (only(Role::Power), only(Role::Count), only(Role::Imaginary));
    if rows.len() == 1 && names_powers(names.iter().copied()) {
        return with_powers(bare(rows.concat()), &names, order, notes);
    } else if rows.len() == 1
        && power.is_none()
        && im.is_none()
        && names.iter().all(|name| !name.is_empty())
    {
        if let Some(name) = names.iter().find(|name| {
            name.text.chars().count() > 2 && role(**name).is_none() && power_named(**name).is_none()
        }) {
            notes.at(
                name.start,
                format_args!("the cell under {name} is taken as a coefficient, like the rest"),
            );
        }
        return Ok(bare(rows.concat()));
    }
    let power = power
        .or(count.filter(|&count| cells(count).any(|cell| cell.text == "0")))
        .or((names.len() > 1 && names_powers(cells(0))).then_some(0));
    let is_index = |column: usize| {
        (Some(column) == count || names[column].is_any(&["", "index", "i", "no"]))
            && counts_rows(cells(column))
    };
    let rest: Vec<usize> = (0..names.len())
        .filter(|&column| ![power, im].contains(&Some(column)) && !is_index(column))
        .collect();
    let re = match (only(Role::Real).or(only(Role::Coefficient)), &rest[..]) {
        (_, &[re]) => re,
        (Some(re), _)
            if power.is_some()
                || rest
                    .iter()
                    .all(|&other| other == re || cells(other).all(|cell| !cell.has_digit())) =>
        {
            re
        }
        _ => return Err(rows[0][0].fault(SEVERAL_COLUMNS)),
    };
    for &other in rest.iter().filter(|&&other| other != re) {
        notes.at(names[re].start, format_args!("the column {} is passed over", names[other]));
    }
    let list = rows
        .iter()
        .map(|row| Entry { power: None, re: row[re], im: im.map(|im| row[im]) })
        .collect();
    match power {
        Some(power) => with_powers(list, &Vec::from_iter(cells(power)), order, notes),
        None => Ok(list),
    }
}

/// Gives each entry the power that its name or its number tells. Subscripts that have no 0 tell none.
fn with_powers<'a>(
    mut list: Vec<Entry<'a>>,
    names: &[Cell],
    order: Option<Order>,
    notes: &mut Notes,
) -> Result<Vec<Entry<'a>>, FileError> {
    let are_numbers = !names.iter().any(|name| name.starts_with_letter());
    let power = |name: &Cell| {
        let number =
            name.text.strip_suffix(".0").unwrap_or(name.text).parse().ok().filter(|_| are_numbers);
        let found = number.map(|power| (power, Naming::Monomial)).or_else(|| power_named(*name));
        found.ok_or_else(|| {
            name.fault(format_args!("{name} is no power: a whole number, 0 or more, is needed"))
        })
    };
    let powers: Vec<(u64, Naming)> = names.iter().map(power).collect::<Result<_, _>>()?;
    let has_subscripts = powers.iter().any(|(_, naming)| *naming == Naming::Subscript);
    if has_subscripts && powers.iter().all(|(power, _)| *power > 0) {
        return Ok(list);
    }
    let is_against = |pair: &[(u64, Naming)]| {
        order == Some(if pair[0].0 < pair[1].0 { Order::Descending } else { Order::Ascending })
    };
    match powers.windows(2).any(is_against) {
        true if has_subscripts => {
            return Err(names[0].fault(format_args!(
                "{} names the coefficient of power {}, which is against the order given: leave out the order, or the names",
                names[0], powers[0].0
            )));
        }
        true => notes.add("the list states its powers, so the order given is not used"),
        false => {}
    }
    let mut seen = HashSet::new();
    for ((entry, name), (power, _)) in list.iter_mut().zip(names).zip(powers) {
        if !seen.insert(power) {
            return Err(name.fault(format_args!("power {power} has a term already")));
        }
        entry.power = Some(power);
    }
    Ok(list)
}
