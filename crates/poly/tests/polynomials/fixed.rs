//! Fixed-size storage: its capacity, and that it never touches the heap.

use std::hint::black_box;

use numtower::ErrorKind;
// With `f32`, a literal has no type until the end, and only a trait can give it `abs`.
#[cfg(feature = "f32")]
use numtower::Ordered;
use poly::basis::{Bernstein, Chebyshev, Laguerre, Legendre, Newton, Recurrence};
use poly::{Basis, Poly, Power};

fn allocations<B: Basis<f64>>(basis: B) -> u64 {
    let measured = allocation_counter::measure(|| {
        let p = Poly::fixed([1.0, -2.0, 0.5, 3.0, 0.0, 0.0, 0.0, 0.0]).with_basis(basis).unwrap();
        let mut q = p.derivative();
        q += 2.0;
        q *= 3;
        q /= 0.5;
        black_box((p.eval(0.3), p.degree(), p == q, p.integrate(0.0, 1.0).unwrap()));
        black_box((&p + &q, &p - 1, -&p, &p * &q, q.pow(3), p.compose(&q).unwrap()));
        black_box((p.div_rem(&q).unwrap(), p.integral().unwrap(), p.to_fixed::<4>().unwrap()));
        black_box((p.recenter(1.5).unwrap(), p.convert(Legendre).unwrap()));
    });
    measured.count_total
}

#[test]
fn floats_never_allocate() {
    assert_eq!(allocations(Power::about(0.25)), 0);
    assert_eq!(allocations(Chebyshev), 0);
    assert_eq!(allocations(Chebyshev.on(1, 4).unwrap()), 0);
    assert_eq!(allocations(Laguerre::new(2)), 0);
    assert_eq!(allocations(Bernstein::new(3)), 0);
    assert_eq!(allocations(Newton::new([1.0, 2.0, 4.0])), 0);
    assert!(allocation_counter::measure(|| drop(black_box(Poly::new(vec![1.0])))).count_total > 0);
}

#[test]
fn what_does_not_fit_is_an_error() {
    let p = Poly::fixed([1.0, 2.0, 3.0]);
    for error in [p.checked_mul(&p), p.checked_pow(2), p.integral()].map(Result::unwrap_err) {
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
    assert!(p.to_fixed::<2>().is_err());
    assert_eq!((p.to_fixed::<5>().unwrap() * &p).coefficients(), [1.0, 4.0, 10.0, 12.0, 9.0]);
    assert_eq!(p.integrate(0, 1).unwrap(), 3.0);
    assert!((p.with_basis(Legendre).unwrap().integrate(-1, 1).unwrap() - 2.0).abs() < 1e-15);
}
