//! Gaussian elimination with partial pivoting, written once and run on four types.

use numtower::{Complex, Element, Error, Field, Rat, Sci};

/// Solves the system whose rows each end in their right side.
fn solve<T: Field>(rows: Vec<Vec<T>>) -> Result<Vec<T>, Error> {
    let mut a: Vec<Vec<_>> =
        rows.into_iter().map(|row| row.into_iter().map(Element).collect()).collect();
    let n = a.len();
    for k in 0..n {
        let larger =
            |i: usize, j: usize| if a[j][k].magnitude() > a[i][k].magnitude() { j } else { i };
        let pivot = (k..n).fold(k, larger);
        a.swap(k, pivot);
        for i in k + 1..n {
            let factor = a[i][k].checked_div(&a[k][k])?;
            a[i] = a[i].iter().zip(&a[k]).map(|(x, above)| x - &factor * above).collect();
        }
    }
    for k in (0..n).rev() {
        let known: Element<T> = (k + 1..n).map(|j| &a[k][j] * &a[j][n]).sum();
        a[k][n] = (&a[k][n] - known).checked_div(&a[k][k])?;
    }
    Ok(a.into_iter().map(|mut row| row.swap_remove(n).0).collect())
}

/// Hilbert's matrix of order 8, with the right side for which every unknown is 1.
fn hilbert<T>(convert: impl Fn(Rat) -> T) -> Vec<Vec<T>> {
    let row = |i: i64| {
        let entries: Vec<Rat> = (1..=8).map(|j| Rat::new(1, i + j)).collect();
        let sum = entries.iter().sum();
        entries.into_iter().chain([sum]).map(&convert).collect()
    };
    (0..8).map(row).collect()
}

pub(crate) fn main() -> Result<(), Error> {
    assert!(solve(hilbert(|x| x))?.iter().all(|x| *x == 1));

    // The matrix has a condition number near 10¹⁰. A float loses that many digits without a word.
    let float = solve(hilbert(|x| x.to_f64()))?[5];
    println!("f64:     {float}");
    assert!((1e-12..1e-4).contains(&(float - 1.0).abs()));

    let decimal: Sci = solve(hilbert(|x| x.to_sci(30)))?.swap_remove(5);
    println!("Sci:     {}, radius {}", decimal.to_certain(), decimal.short_radius());
    assert!(decimal.contains(&Rat::from(1)) && decimal.radius() < 1e-9);

    // The first pivot is zero, so the rows must change places.
    let z = |re: i64, im: i64| Complex::new(Rat::from(re), Rat::from(im));
    let complex = solve(vec![vec![z(0, 0), z(0, 1), z(-1, 0)], vec![z(1, 1), z(2, 0), z(1, 3)]])?;
    println!("Complex: {}, {}", complex[0], complex[1]);
    assert_eq!(complex, [z(1, 0), z(0, 1)]);
    Ok(())
}
