use proptest::collection::vec;
use proptest::prelude::*;

use super::arithmetic::trim;
use super::primes::is_prime;
use super::*;
use crate::exact::samples::{polynomial, seeded};

fn fields() -> impl Strategy<Value = Field> {
    prop_oneof![Just(5), Just(7), Just(1009), Just(67_108_859)].prop_map(Field::new)
}

fn reduced(field: Field, coefficients: &[i32]) -> Image {
    let mut image = coefficients.iter().map(|&c| field.reduce(f64::from(c))).collect();
    trim(&mut image);
    image
}

fn congruent(field: Field, a: &[f64], b: &[f64]) -> bool {
    field.add_multiple(a, -1.0, b).is_empty()
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in (1..3000u64).chain(25_325_900..25_326_100).chain((1 << 26) - 2000..1 << 26) {
        assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
    }
}

#[test]
fn the_first_prime_and_its_unit() {
    assert!(is_prime(FIRST_PRIME));
    assert_eq!((FIRST_UNIT as u64).pow(2) % FIRST_PRIME, FIRST_PRIME - 1);
}

#[test]
fn the_largest_residues_do_not_overflow() {
    let field = Field::new(67_108_859);
    let half = vec![33_554_429.0; 50];
    // Each coefficient is -1/2, so four times the square counts the pairs of powers.
    let square = field.mul(&half, &half);
    let counts: Vec<f64> = (1..=50).chain((1..50).rev()).map(f64::from).collect();
    assert_eq!(field.scale(&square, 4.0), counts);
    assert!(congruent(field, &field.quo(&square, &half), &half));
}

#[test]
fn the_cost_of_a_gcd_is_counted() {
    // x⁴ + 1 by x² + 1 takes two steps of three products, and x² + 1 by 2 two steps of one.
    let (a, b) = (vec![1.0, 0.0, 0.0, 0.0, 1.0], vec![1.0, 0.0, 1.0]);
    assert!(Field::new(7).is_gcd_within(a.clone(), b.clone(), 8.0));
    assert!(!Field::new(7).is_gcd_within(a, b, 7.0));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_image_holds_each_residue(field in fields(), a in polynomial(12, 30)) {
        let residues: Image = a.iter().map(|c| field.residue(c)).collect();
        prop_assert!(congruent(field, &field.image(&a), &residues));
    }

    #[test]
    fn products_agree_with_integers(field in fields(), a in vec(any::<i32>(), 1..40), b in vec(any::<i32>(), 1..40)) {
        let mut sums = vec![0i128; a.len() + b.len()];
        for (i, &x) in a.iter().enumerate() {
            for (j, &y) in b.iter().enumerate() {
                sums[i + j] += i128::from(x) * i128::from(y);
            }
        }
        let expected: Vec<i32> = sums.iter().map(|sum| (sum % i128::from(field.prime())) as i32).collect();
        let product = field.mul(&reduced(field, &a), &reduced(field, &b));
        prop_assert!(congruent(field, &product, &reduced(field, &expected)));
    }

    #[test]
    fn division_multiplies_back(field in fields(), a in vec(any::<i32>(), 0..80), b in vec(any::<i32>(), 1..40)) {
        let (a, b) = (reduced(field, &a), reduced(field, &b));
        prop_assume!(!b.is_empty());
        let remainder = field.rem(a.clone(), &b);
        prop_assert!(remainder.len() < b.len());
        let back = field.add_multiple(&field.mul(&field.quo(&a, &b), &b), 1.0, &remainder);
        prop_assert!(congruent(field, &back, &a));
    }

    #[test]
    fn gcd_equals_plain_euclid(field in fields(), parts in vec(vec(any::<i32>(), 0..20), 3)) {
        let common = reduced(field, &parts[0]);
        let [mut a, mut b] = [1, 2].map(|k| field.mul(&common, &reduced(field, &parts[k])));
        let fast = field.gcd(&a, &b);
        while !b.is_empty() {
            (a, b) = (b.clone(), field.rem(a, &b));
        }
        prop_assert!(congruent(field, &fast, &field.monic(&a)));
    }
}
