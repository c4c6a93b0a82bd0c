//! The nodes of a quadrature rule, and its working.

use poly::quadrature::{Nodes, Quadrature};

use crate::comparison::uniform;
use crate::{Align, Cell, Table, in_decimals};

/// Each node with its weight. Fractions that are not short get `digits` digits.
pub fn nodes_table(nodes: &Nodes, digits: u64) -> Table {
    let mut table = Table::new([]);
    table.column("node", Align::Point, uniform(nodes.points(), digits));
    table.column("weight", Align::Point, uniform(nodes.weights(), digits));
    table
}

/// Romberg's table, or for another rule the nodes and weights with the function's values.
pub fn quadrature_table(quadrature: &Quadrature, digits: u64) -> Table {
    let rows = quadrature.romberg();
    if rows.is_empty() {
        let mut table = nodes_table(quadrature.nodes(), digits).abridged();
        table.column("value", Align::Point, uniform(quadrature.values(), digits));
        return table;
    }
    let orders = (1..=rows.len())
        .map(|j| Cell::new(format!("O(h^{})", 2 * j), format!("O(h^{{{}}})", 2 * j)));
    let columns = [Align::Right].into_iter().chain(vec![Align::Point; rows.len()]);
    let mut table =
        Table::new(columns).heading(["panels".into()].into_iter().chain(orders)).bar_before(1);
    let first = (quadrature.values().len() - 1) >> (rows.len() - 1);
    for (level, row) in rows.iter().enumerate() {
        let entries = row.iter().map(|entry| Cell::math(&in_decimals(entry, digits)));
        table.row([Cell::math(&(first << level))].into_iter().chain(entries));
    }
    table
}
