//! Which roots are asked for, and how many there are: `--real`, `--from`, `--to`, `--in` and `--count`.

use poly::roots::{Region, Selection};
use poly::{Formula, Reader};
use poly_tex::Cell;
use serde_json::json;

use crate::failure::{Failure, Outcome};
use crate::output::{Format, Output};

// To be flattened into the command's arguments. A doc comment here would become help.
#[derive(clap::Args)]
pub struct Place {
    /// Find only the real roots
    #[arg(long)]
    real: bool,

    /// Find only the real roots from A on
    #[arg(long, value_name = "A")]
    from: Option<String>,

    /// Find only the real roots up to B
    #[arg(long, value_name = "B")]
    to: Option<String>,

    /// Find only the roots in an open half plane, or on one side of the unit circle
    #[arg(long = "in", value_name = "REGION", value_enum, conflicts_with_all = ["real", "from", "to"])]
    region: Option<Named>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Named {
    Left,
    Right,
    Upper,
    Lower,
    #[value(alias = "disk")]
    Disc,
    Outside,
}

impl Named {
    /// The region, where its roots are said to lie, and where those on its edge are.
    fn meaning(self) -> (Region, &'static str, &'static str) {
        match self {
            Self::Left => (Region::Left, "in the left half plane", "on the imaginary axis"),
            Self::Right => (Region::Right, "in the right half plane", "on the imaginary axis"),
            Self::Upper => (Region::Upper, "in the upper half plane", "on the real axis"),
            Self::Lower => (Region::Lower, "in the lower half plane", "on the real axis"),
            Self::Disc => (Region::Disc, "inside the unit circle", "on the unit circle"),
            Self::Outside => (Region::Outside, "outside the unit circle", "on the unit circle"),
        }
    }
}

impl Place {
    /// For an interval, this is the whole line.
    pub fn region(&self) -> Region {
        match self.region {
            Some(named) => named.meaning().0,
            None if self.real || self.is_interval() => Region::real(..),
            None => Region::All,
        }
    }

    pub fn is_interval(&self) -> bool {
        self.from.is_some() || self.to.is_some()
    }

    /// Whether a root can lie on an edge that is no part of the region.
    pub fn is_open(&self) -> bool {
        self.region.is_some()
    }

    /// `--from` and `--to`, whose decimals are exact.
    pub fn ends(&self) -> Outcome<[Option<Formula>; 2]> {
        let end = |text: &Option<String>, option: &str| {
            let Some(text) = text else { return Ok(None) };
            let end = Reader::new()
                .measured(false)
                .formula(text)
                .and_then(|end| Ok((end.enclose(20)?, end)));
            let (value, end) = end.map_err(|error| Failure::in_text(error, text).within(option))?;
            if value.degree() > Some(0) || !value.is_real() || end.is_measured() {
                return Err(Failure::input(format_args!(
                    "{option} must be an exact real number, but is `{text:.40}`"
                )));
            }
            Ok(Some(end))
        };
        Ok([end(&self.from, "--from")?, end(&self.to, "--to")?])
    }

    fn inside(&self) -> &'static str {
        match self.region {
            Some(named) => named.meaning().1,
            None if self.is_interval() => "in the interval",
            None => "real",
        }
    }

    /// What is printed in place of an empty table.
    pub fn nothing(&self, found: &Selection) -> String {
        match self.inside() {
            _ if found.degree() == 0 => "no roots".into(),
            "real" => "no real roots".into(),
            inside => format!("no roots {inside}"),
        }
    }

    pub fn print_count(&self, found: &Selection, out: &mut Output) -> Outcome {
        let (count, boundary, undecided) = (found.count(), found.boundary(), found.undecided());
        if out.format() == Format::Json {
            let mut answer = json!({"count": count, "boundary": boundary});
            let doubts = [
                ("undecided", undecided),
                ("may_enter", found.may_enter()),
                ("may_leave", found.may_leave()),
            ];
            doubts
                .into_iter()
                .filter(|doubt| doubt.1 > 0)
                .for_each(|(name, count)| answer[name] = count.into());
            return out.json(&answer);
        }
        let mut text = count.to_string();
        if let Some((_, inside, edge)) = self.region.map(Named::meaning) {
            text += &format!(" {inside}, {boundary} {edge}");
        }
        match undecided {
            0 if !self.is_open() => out.show(&Cell::math(&numtower::Int::from(count))),
            0 => out.show(&Cell::from(text.as_str())),
            _ => out.show(&Cell::from(format!("{text}, {undecided} undecided").as_str())),
        }
    }

    /// Tells of the roots on or near the edge. A table has its own columns and warnings for those in it.
    pub fn explain(&self, found: &Selection, is_count: bool, out: &mut Output) {
        let inside = self.inside();
        if let Some(named) = self.region.filter(|_| !is_count && found.boundary() > 0) {
            let verb = if found.boundary() == 1 { "lies" } else { "lie" };
            out.note(format_args!("{} more {verb} {}", found.boundary(), named.meaning().2));
        }
        if is_count && found.undecided() > 0 {
            out.warn(format_args!(
                "{} more may be {inside}: that is undecided at the cap on precision",
                found.undecided()
            ));
        }
        if found.may_enter() > 0 {
            out.note(format_args!(
                "{} more may be {inside}, if the decimals are measurements",
                found.may_enter()
            ));
        }
        if found.may_leave() > 0 && (is_count || self.is_open() || self.is_interval()) {
            out.note(format_args!(
                "{} of these may not be {inside}, if the decimals are measurements",
                found.may_leave()
            ));
        }
    }
}
