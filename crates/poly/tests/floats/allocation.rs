//! What doubles can decide touches the heap only for a vector of results.

use std::hint::black_box;

use allocation_counter::measure;
use poly::Poly;

use crate::Random;

fn real_allocations<const N: usize>() -> u64 {
    let mut random = Random(N as u64);
    let counted = measure(|| {
        for _ in 0..200 {
            let p = Poly::fixed([(); N].map(|()| random.signed()));
            black_box((p.real_roots(0.0..=1.0).unwrap(), p.real_roots(..).unwrap()));
        }
    });
    counted.count_total
}

#[test]
fn real_roots_allocate_nothing() {
    let counts = [real_allocations::<2>, real_allocations::<3>, real_allocations::<4>];
    let more = [real_allocations::<6>, real_allocations::<11>, real_allocations::<21>];
    assert_eq!([counts, more].map(|counts| counts.map(|count| count())), [[0; 3]; 2]);
}

#[test]
fn nor_do_exact_roots_on_the_ends_and_at_zero() {
    let counted = measure(|| {
        let p = Poly::fixed([0.0, 0.0, 1.0, -3.0, 2.0]);
        assert_eq!(p.real_roots(0.0..=1.0).unwrap(), [0.0, 0.5, 1.0]);
        assert_eq!(p.real_roots(0.5..1.0).unwrap(), [0.5]);
        assert_eq!(p.real_roots(1e9..).unwrap(), []);
    });
    assert_eq!(counted.count_total, 0);
    let fallback = measure(|| drop(Poly::fixed([1.0, -2.0, 1.0]).real_roots(..)));
    assert!(fallback.count_total > 0);
}

#[test]
fn complex_roots_allocate_only_their_vector() {
    let mut random = Random(1);
    let symmetric = [vec![2.0, 0.0, 1.0], vec![-1.0, 0.0, 0.0, 0.0, 1.0], vec![1.0; 4]];
    for c in (2..16).map(|len| random.list(len)).chain(symmetric) {
        let p = Poly::new(c);
        assert_eq!(measure(|| drop(p.complex_roots().unwrap())).count_total, 1, "{p}");
    }
}
