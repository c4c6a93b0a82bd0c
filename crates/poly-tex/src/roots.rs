//! Roots, and the table of all of them.

use numtower::Zero;
use poly::roots::{Cluster, Root};

use crate::{Align, Cell, Table, Tex, number};

/// The digits that the coefficients support.
impl Tex for Root {
    fn tex(&self) -> String {
        number(&self.to_string())
    }
}

/// The [`roots_table`].
impl Tex for [Root] {
    fn tex(&self) -> String {
        roots_table(self).tex()
    }
}

/// The proved digits of each root of the polynomial as typed, with the points aligned.
///
/// A column appears only if it says something: the imaginary parts, the multiplicities, and for measured coefficients
/// each root's spread and how many of its digits survive that.
///
/// ```
/// use numtower::Rat;
/// use poly::Poly;
///
/// let roots = "(x^2 - 2)(x - 10)^2".parse::<Poly<Rat>>()?.roots(5)?;
/// let table = poly_tex::roots_table(&roots).to_string();
/// assert_eq!(table.lines().collect::<Vec<_>>(), [
///     "root     multiplicity",
///     "-1.4142             1",
///     " 1.4142             1",
///     "10                  2",
/// ]);
/// # Ok::<(), poly::Error>(())
/// ```
pub fn roots_table(roots: &[Root]) -> Table {
    let mut table = Table::new([]);
    let mut column = |title: &str, align, cell: fn(&Root) -> Cell| {
        table.column(title, align, roots.iter().map(cell))
    };
    if roots.iter().all(Root::is_real) {
        column("root", Align::Point, |root| Cell::math(&root.center().re));
    } else {
        column("real part", Align::Point, |root| Cell::math(&root.center().re));
        column("imaginary part", Align::Point, |root| Cell::math(&root.center().im));
    }
    if roots.iter().any(|root| root.multiplicity() > 1) {
        column("multiplicity", Align::Right, |root| Cell::math(&root.multiplicity()));
    }
    if roots.iter().any(|root| root.digits_left().is_some()) {
        column("spread", Align::Left, |root| {
            root.spread().map_or("unbounded".into(), |spread| Cell::math(&spread))
        });
        column("digits left", Align::Right, |root| {
            root.digits_left().map_or("all".into(), |digits| Cell::math(&digits))
        });
    }
    table
}

/// The center of each cluster, its count and its radius. For measured coefficients, a last column says
/// how many digits of the center they support.
///
/// ```
/// use numtower::Sci;
/// use poly::Poly;
///
/// let clusters = "x^2 - 0.666666667x + 0.111111111".parse::<Poly<Sci>>()?.clusters(5)?;
/// let table = poly_tex::clusters_table(&clusters).to_string();
/// assert!(table.starts_with("center   count  radius") && table.contains("0.33333      2"));
/// # Ok::<(), poly::Error>(())
/// ```
pub fn clusters_table(clusters: &[Cluster]) -> Table {
    let mut table = Table::new([]);
    let mut column = |title: &str, align, cell: fn(&Cluster) -> Cell| {
        table.column(title, align, clusters.iter().map(cell))
    };
    if clusters.iter().all(|cluster| cluster.center().im.is_zero()) {
        column("center", Align::Point, |cluster| Cell::math(&cluster.center().re));
    } else {
        column("real part", Align::Point, |cluster| Cell::math(&cluster.center().re));
        column("imaginary part", Align::Point, |cluster| Cell::math(&cluster.center().im));
    }
    column("count", Align::Right, |cluster| Cell::math(&cluster.count()));
    column("radius", Align::Left, |cluster| Cell::math(&cluster.radius()));
    if clusters.iter().any(|cluster| cluster.digits_left().is_some()) {
        column("digits left", Align::Right, |cluster| {
            cluster.digits_left().map_or("all".into(), |digits| Cell::math(&digits))
        });
    }
    table
}
