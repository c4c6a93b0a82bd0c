//! Clusters, against the roots of polynomials at the corners of the radii.

use numtower::{Complex, ErrorKind, Int, Rat, Sci, Zero};
use poly::Poly;
use poly::roots::{Region, RootOptions};
use proptest::prelude::*;

use crate::config;
use crate::promise::{Exact, center, is_within};

/// Each coefficient rounded to so many decimals.
fn rounded(p: &Poly<Rat>, places: i64) -> Poly<Sci> {
    let unit = Rat::decimal(Int::ONE, places);
    p.coefficients().iter().map(|c| Sci::measured((c * &unit).round(), -places)).collect()
}

/// Each coefficient at one end of its radius.
fn corner(p: &Poly<Sci>, signs: u64) -> Poly<Rat> {
    let end = |(k, c): (usize, &Sci)| {
        c.value().unwrap()
            + c.radius().value().unwrap() * if signs >> (k % 64) & 1 == 1 { 1 } else { -1 }
    };
    p.coefficients().iter().enumerate().map(end).collect()
}

#[test]
fn a_root_that_can_escape_has_no_cluster() {
    let p: Poly<Sci> = "(0.01±0.02)x^2 + 0.1x + 1".parse().unwrap();
    assert_eq!(p.clusters(5).unwrap_err().kind(), ErrorKind::Undecided);
    let clusters = "x^3 - 2.00x^2".parse::<Poly<Sci>>().unwrap().clusters(5).unwrap();
    assert_eq!((clusters[0].count(), clusters[0].radius(), clusters.len()), (2, Sci::ZERO, 2));
}

/// Enough roots for the local bounds, and for the search that finds only the real ones.
#[test]
fn the_spreads_of_many_roots_hold_a_corner() {
    let p: Poly<Rat> =
        (0..1100i64).map(|k| Rat::new((k * k * k + 7 * k) % 1009 - 500, 7)).collect();
    let p = rounded(&p, 9);
    let (roots, moved) = (p.roots(20).unwrap(), corner(&p, 0).roots(20).unwrap());
    let real = p.roots_with(&RootOptions::new().digits(20).within(Region::real(..))).unwrap();
    assert_eq!(real.len(), roots.iter().filter(|root| root.is_real()).count());
    for root in roots.iter().step_by(37).chain(&real) {
        let (z, spread) = (center(root), root.spread().unwrap().value().unwrap());
        let rough =
            |other: &&poly::roots::Root| (other.center().re.to_f64() - z.re.to_f64()).abs() < 1e-6;
        assert!(moved.iter().filter(rough).any(|other| is_within(&z, &center(other), &spread)));
        assert!(spread < Rat::decimal(1, -8));
    }
    assert_eq!(p.clusters(10).unwrap().len(), roots.len());
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn a_cluster_keeps_its_count_and_its_mean(
        powers in prop::collection::vec((-12..12i64, 1..4usize), 1..4),
        places in 3..25i64,
        signs: u64,
    ) {
        let roots = powers.iter().flat_map(|&(top, count)| vec![Rat::new(top, 7); count]);
        let p = rounded(&Poly::from_roots(roots), places);
        let (clusters, moved) = (p.clusters(8).unwrap(), corner(&p, signs).roots(60).unwrap());
        prop_assert_eq!(Some(clusters.iter().map(|cluster| cluster.count()).sum()), p.degree());
        let exact = |x: Sci| x.value().unwrap();
        for cluster in &clusters {
            let (z, radius) = (cluster.center().map(exact), exact(cluster.radius()));
            let inside: Vec<_> = moved.iter().filter(|root| is_within(&z, &center(root), &radius)).collect();
            prop_assert_eq!(inside.iter().map(|root| root.multiplicity()).sum::<u64>(), cluster.count());
            let share = |count: u64| Complex::from(Rat::new(count, cluster.count()));
            let mean = inside.iter().fold(Exact::zero(), |sum, root| sum + center(root) * share(root.multiplicity()));
            prop_assert!(is_within(&z, &mean, &(exact(cluster.spread()) + exact(cluster.center().re.radius()) * 2)));
        }
    }
}
