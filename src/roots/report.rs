//! The roots as a table or as JSON.

use numtower::Sci;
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
    pub fn keep_real(&mut self) {
        if let Some(conditions) = &mut self.conditions {
            let mut roots = self.roots.iter();
            conditions.retain(|_| roots.next().is_some_and(Root::is_real));
        }
        self.roots.retain(Root::is_real);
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

    pub fn explain_measurements(&self, out: &mut Output) {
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
