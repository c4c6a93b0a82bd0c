//! The roots as a table or as JSON.

use numtower::{Num, Sci};
use poly::roots::Root;
use poly_tex::{Align, Cell, Table, roots_table};

use crate::failure::Outcome;
use crate::output::{Format, Output};

pub struct Report {
    pub degree: u64,
    pub roots: Vec<Root>,
    pub conditions: Option<Vec<Option<Sci>>>,
    pub has_spreads: bool,
}

impl Report {
    /// Drops the roots that are not real as typed, and says how many of them measurements could make real.
    pub fn keep_real(&mut self) -> usize {
        let is_near = |root: &&Root| root.digits_left().is_some() && root.value().im.may_be_zero();
        let near = self.roots.iter().filter(|root| !root.may_be_real()).filter(is_near).count();
        if let Some(conditions) = &mut self.conditions {
            let mut roots = self.roots.iter();
            conditions.retain(|_| roots.next().is_some_and(Root::may_be_real));
        }
        self.roots.retain(Root::may_be_real);
        near
    }

    pub fn print(&self, out: &mut Output) -> Outcome {
        match out.format() {
            Format::Json => self.json(out),
            Format::Text if self.roots.is_empty() => {
                out.line(if self.degree == 0 { "no roots" } else { "no real roots" })
            }
            Format::Tex if self.roots.is_empty() => out.line(r"\emptyset"),
            Format::Text | Format::Tex => out.show(&self.table()),
        }
    }

    fn table(&self) -> Table {
        let mut table = roots_table(&self.roots);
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
        write!(out, r#"{{"degree":{},"roots":["#, self.degree)?;
        for (index, root) in self.roots.iter().enumerate() {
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

    /// Tells what is undecided, and what measurements leave. `near_axis` roots were dropped as not real.
    pub fn explain(&self, near_axis: usize, out: &mut Output) {
        for root in self.roots.iter().filter(|root| !root.is_decided()) {
            let count = root.multiplicity();
            let doubt = match (count > 1, root.may_be_real() && !root.is_real()) {
                (true, true) => {
                    format!("{count} roots lie there, which may differ and may not be real")
                }
                (true, false) => format!("{count} roots lie there, which may differ"),
                (false, _) => "it may be real or not".into(),
            };
            out.warn(format_args!(
                "the root at {} is undecided at the cap on precision: {doubt}",
                root.center()
            ));
        }
        if near_axis > 0 {
            out.note(format_args!(
                "{near_axis} more may be real, if the decimals are measurements"
            ));
        }
        let digits = self.roots.iter().filter_map(Root::digits_left);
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
    }
}
