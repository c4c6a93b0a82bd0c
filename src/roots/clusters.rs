//! `roots --clusters`: discs with a proved number of roots.

use poly::roots::Cluster;
use poly_tex::clusters_table;
use serde_json::json;

use crate::failure::Outcome;
use crate::output::{Format, Output};

pub fn print(clusters: &[Cluster], out: &mut Output) -> Outcome {
    match out.format() {
        Format::Json => {
            let entry = |cluster: &Cluster| {
                let center = cluster.center().map(|part| part.to_exact().to_string());
                let [radius, spread] = [cluster.radius(), cluster.spread()].map(|x| x.to_string());
                json!({"re": center.re, "im": center.im, "radius": radius, "count": cluster.count(), "spread": spread})
            };
            out.json(&json!({"clusters": Vec::from_iter(clusters.iter().map(entry))}))
        }
        Format::Text if clusters.is_empty() => out.line("no roots"),
        Format::Tex if clusters.is_empty() => out.line(r"\emptyset"),
        Format::Text | Format::Tex => out.show(&clusters_table(clusters)),
    }
}
