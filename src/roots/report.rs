//! The roots as a table or as JSON.

use numtower::Sci;
use poly::roots::{Root, Selection};
use poly_tex::{Align, Cell, Table, roots_table};

use super::region::Place;
use crate::failure::Outcome;
use crate::output::{Format, Output};

pub struct Report<'a> {
    pub found: Selection,
    pub place: &'a Place,
    pub conditions: Option<Vec<Option<Sci>>>,
    pub has_spreads: bool,
}

impl Report<'_> {
    pub fn print(&self, out: &mut Output) -> Outcome {
        if let Some(record) = out.record() {
            record.roots = self.found.roots().to_vec();
        }
        match out.format() {
            Format::Json => self.json(out),
            Format::Text if self.found.roots().is_empty() => {
                out.line(self.place.nothing(&self.found))
            }
            Format::Tex if self.found.roots().is_empty() => out.line(r"\emptyset"),
            Format::Text | Format::Tex => out.show(&self.table()),
        }
    }

    fn table(&self) -> Table {
        let mut table = roots_table(self.found.roots());
        if let Some(conditions) = &self.conditions {
            let cell =
                |condition: &Option<Sci>| condition.as_ref().map_or("infinite".into(), Cell::math);
            table.column("condition", Align::Right, conditions.iter().map(cell));
        }
        table
    }

    /// Streamed, since there may be a million roots. A decimal holds nothing to escape.
    fn json(&self, out: &mut Output) -> Outcome {
        let optional = |out: &mut Output, name: &str, value: Option<&Sci>| match value {
            Some(value) => write!(out, r#","{name}":"{value}""#),
            None => write!(out, r#","{name}":null"#),
        };
        write!(out, r#"{{"degree":{},"#, self.found.degree())?;
        if self.place.is_open() {
            write!(out, r#""boundary":{},"#, self.found.boundary())?;
        }
        write!(out, r#""roots":["#)?;
        for (index, root) in self.found.roots().iter().enumerate() {
            let (center, comma) = (root.center(), if index > 0 { "," } else { "" });
            let (re, im, radius) = (center.re.to_exact(), center.im.to_exact(), root.radius());
            write!(out, r#"{comma}{{"re":"{re}","im":"{im}","radius":"{radius}""#)?;
            write!(out, r#","multiplicity":{}"#, root.multiplicity())?;
            if !root.is_decided() {
                write!(out, r#","undecided":true"#)?;
            }
            if self.has_spreads {
                optional(out, "spread", root.spread().as_ref())?;
            }
            if let Some(conditions) = &self.conditions {
                optional(out, "condition", conditions[index].as_ref())?;
            }
            write!(out, "}}")?;
        }
        out.line("]}")
    }

    /// Tells what is undecided, and what measurements leave.
    pub fn explain(&self, out: &mut Output) {
        for root in self.found.roots().iter().filter(|root| !root.is_decided()) {
            let count = root.multiplicity();
            let doubt = match (count > 1, root.may_be_real() && !root.is_real()) {
                (true, true) => {
                    format!("{count} roots lie there, which may differ and may not be real")
                }
                (true, false) => format!("{count} roots lie there, which may differ"),
                (false, true) => "it may be real or not".into(),
                (false, false) => "it may lie in the region or not".into(),
            };
            out.warn(format_args!(
                "the root at {} is undecided at the cap on precision: {doubt}",
                root.center()
            ));
        }
        self.place.explain(&self.found, false, out);
        let digits = self.found.roots().iter().filter_map(Root::digits_left);
        let Some((least, most)) =
            digits.map(|count| (count, count)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        else {
            return;
        };
        let left = match (least, most) {
            (0, 0) => "no digit of a root survives".to_owned(),
            (1, 1) => "1 digit of each root survives".to_owned(),
            _ if least == most => format!("{least} digits of each root survive"),
            _ => format!("{least} to {most} digits of a root survive"),
        };
        out.note(format_args!(
            "these are the roots as typed; if the decimals are measurements, {left} (--exact takes them as exact)"
        ));
        if self.found.spreads_overlap() {
            out.note("some spreads overlap, as when rounding splits a multiple root: --clusters gives its count and center");
        }
    }
}
