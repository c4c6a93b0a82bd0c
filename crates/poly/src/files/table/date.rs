//! Dates and times. Those of ISO 8601 are read. Others are only recognised, since 01/02/2024 is two different days.

use numtower::Rat;

use crate::files::cell::Cell;
use crate::files::notes::Notes;
use crate::files::numeral::{digit_run, is_digits};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

const NANOSECONDS_PER_DAY: i128 = 86_400_000_000_000;

/// `2024-01`, `2024-01-05`, `12:30` or `2024-01-05T12:30:15.5+01:00`.
pub struct Moment {
    nanoseconds: i128,
    has_date: bool,
    has_zone: bool,
}

/// Takes a field of exactly this many digits.
fn field(rest: &mut &str, digits: usize) -> Option<i128> {
    let (field, after) = rest.split_at_checked(digits).filter(|(field, _)| is_digits(field))?;
    *rest = after;
    field.parse().ok()
}

fn eat(rest: &mut &str, marks: &[char]) -> bool {
    rest.strip_prefix(marks).map(|after| *rest = after).is_some()
}

impl Moment {
    pub fn parse(mut text: &str) -> Option<Self> {
        let rest = &mut text;
        let has_date = rest.as_bytes().get(4) == Some(&b'-');
        let mut seconds = 0;
        if has_date {
            let (year, _, month) = (field(rest, 4)?, eat(rest, &['-']), field(rest, 2)?);
            let day =
                if rest.is_empty() { 1 } else { eat(rest, &['-']).then(|| field(rest, 2))?? };
            seconds = 86_400 * day_number(year, month, day)?;
        }
        let (mut fraction, mut has_zone) = (0, false);
        if !has_date || eat(rest, &['T', ' ']) {
            let hour = field(rest, 2).filter(|&hour| hour <= 24)?;
            let minute =
                eat(rest, &[':']).then(|| field(rest, 2))?.filter(|&minute| minute < 60)?;
            let has_seconds = eat(rest, &[':']);
            let second =
                if has_seconds { field(rest, 2).filter(|&second| second <= 60)? } else { 0 };
            if has_seconds && eat(rest, &['.', ',']) {
                let digits = Some(digit_run(rest)).filter(|digits| (1..=9).contains(digits))?;
                fraction = field(rest, digits)? * 10_i128.pow(9 - digits as u32);
            }
            let sign = if rest.starts_with('-') { -1 } else { 1 };
            has_zone = !rest.is_empty();
            if eat(rest, &['+', '-']) {
                let (hours, _) = (field(rest, 2)?, eat(rest, &[':']));
                seconds -=
                    sign * 60 * (60 * hours + if rest.is_empty() { 0 } else { field(rest, 2)? });
            } else if *rest == "Z" || *rest == " UTC" {
                *rest = "";
            }
            seconds += 3600 * hour + 60 * minute + second;
        }
        rest.is_empty().then_some(Self {
            nanoseconds: seconds * 1_000_000_000 + fraction,
            has_date,
            has_zone,
        })
    }

    /// What a note must add about how this is read.
    pub fn reading(&self) -> &'static str {
        if self.has_date { "" } else { ", which starts with the hour" }
    }

    pub fn days_since(&self, first: &Self) -> Result<Rat, &'static str> {
        if self.has_date != first.has_date || self.has_zone != first.has_zone {
            Err("and the first row do not both have a date, or a time zone")
        } else if !self.has_date && self.nanoseconds < first.nanoseconds {
            Err("is before the first row, or on a later day: add the dates")
        } else {
            Ok(Rat::new(self.nanoseconds - first.nanoseconds, NANOSECONDS_PER_DAY))
        }
    }
}

/// The days from a fixed one, in the Gregorian calendar. With years that start in March, a leap day comes last.
fn day_number(year: i128, month: i128, day: i128) -> Option<i128> {
    let first = |month: i128| {
        let (year, month) =
            if month <= 2 { (year + 399, month + 9) } else { (year + 400, month - 3) };
        365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5
    };
    ((1..=12).contains(&month) && (1..=first(month + 1) - first(month)).contains(&day))
        .then(|| first(month) + day)
}

/// Whether the text is a date or a time in figures, in any order: `5/1/24`, `05.01.2024 9:30`, `9:30`.
pub fn is_numeric(text: &str) -> bool {
    let first = text.split([' ', 'T']).next().unwrap_or("");
    let has_fields = |mark: char, counts: [usize; 2]| {
        let is_field = |field: &str| is_digits(field) && matches!(field.len(), 1 | 2 | 4);
        counts.contains(&first.split(mark).count()) && first.split(mark).all(is_field)
    };
    text.len() <= 40
        && (['/', '.', '-'].into_iter().any(|mark| has_fields(mark, [3, 3]))
            || has_fields(':', [2, 3])
            || Moment::parse(text).is_some())
}

/// Whether the text names a month, as `3-May` and `Jan 2024` do.
pub fn has_month(text: &str) -> bool {
    let is_month = |word: &str| {
        word.len() >= 3 && MONTHS.iter().any(|month| month.starts_with(&word.to_lowercase()))
    };
    text.split(|c: char| !c.is_alphabetic()).any(is_month)
}

pub fn refusal(cell: Cell) -> String {
    format!(
        "{cell} looks like a date or a time: only those of ISO 8601 are read, such as 2024-01-31 or 2024-01-31T09:30"
    )
}

/// Gives the first cell of a column whose fractions are all dates, as `11/2023` is. Numbers that only may be get a note.
pub fn check_lookalikes<'a>(cells: &[Cell<'a>], notes: &mut Notes) -> Result<(), Cell<'a>> {
    let Some(&first) = cells.first() else { return Ok(()) };
    let pair = |cell: &Cell, mark: char| {
        let (a, b) = cell.text.split_once(mark).filter(|(a, b)| is_digits(a) && is_digits(b))?;
        Some((a.parse::<u32>().ok()?, b.parse::<u32>().ok()?))
    };
    let all = |mark: char, test: &dyn Fn(u32, u32) -> bool| {
        cells.iter().all(|cell| pair(cell, mark).is_some_and(|(a, b)| test(a, b) || test(b, a)))
    };
    let is_month = |month: u32| (1..=12).contains(&month);
    let of_year = |month, year| is_month(month) && (1800..2200).contains(&year);
    let is_padded =
        |cell: &Cell| cell.text.split('/').any(|field| field.len() == 2 && field.starts_with('0'));
    let is_day = |cell: &Cell| {
        let number = cell
            .text
            .parse::<i128>()
            .ok()
            .filter(|number| (19_000_000..21_000_000).contains(number));
        number.is_some_and(|number| {
            day_number(number / 10_000, number / 100 % 100, number % 100).is_some()
        })
    };
    let is_short_date = all('/', &|month, other| is_month(month) && other < 100);
    let is_season = |year: u32, next| {
        (1800..2200).contains(&year) && [year + 1, (year + 1) % 100].contains(&next)
    };
    if all('/', &of_year) || all('/', &is_season) || is_short_date && cells.iter().any(is_padded) {
        return Err(first);
    }
    let is_late = |cell: &Cell| pair(cell, '/').is_some_and(|(a, b)| a.max(b) >= 10);
    if is_short_date && cells.iter().any(is_late)
        || cells.len() > 1 && (all('.', &of_year) || cells.iter().all(is_day))
    {
        notes.at(
            first.start,
            format_args!("{first} is read as a number; if it is a date, write it as in 2024-01-31"),
        );
    }
    Ok(())
}
