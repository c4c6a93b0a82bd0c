use numtower::{Rat, Tower};
use poly::{Basis, Poly, Power, Reader, Storage, Style};

use crate::fixture::{Forms, each_polynomial};

pub fn check<T: Tower, B: Basis<T>, S: Storage<T>>(
    forms: &mut Forms,
    name: &str,
    p: &Poly<T, B, S>,
) {
    let text = forms.take(name);
    assert_eq!(p.to_string(), text);
    let read = Reader::new().read_in::<T, B>(text, p.basis().clone()).unwrap();
    assert!(read.strict_eq(&p.to_sparse()), "{text} is {read:?}");
    // A reader that is not told the basis finds the same function.
    let plain = Reader::new().read_in::<T, _>(text, Power::default()).unwrap();
    assert_eq!(plain, p.to_sparse().to_power().unwrap(), "{text}");
}

#[test]
fn every_basis_type_and_storage() {
    let mut forms = Forms::new(include_str!("v1/printed.txt"));
    each_polynomial!(check, &mut forms);
    forms.finish();
}

#[test]
fn every_style() {
    let mut forms = Forms::new(include_str!("v1/styles.txt"));
    let p = Poly::new(vec![Rat::new(1, 3), Rat::from(-1), Rat::new(1, 4)]);
    for (name, style) in [
        ("ascending", Style::new().ascending(true)),
        ("plus", Style::new().plus(true)),
        ("decimals", Style::new().decimals(true)),
    ] {
        let text = forms.take(name);
        assert_eq!(p.layout(&style).to_string(), text);
        assert_eq!(text.parse::<Poly<Rat>>().unwrap(), p);
    }
    assert_eq!(p.layout(&Style::new().variable("t")).to_string(), forms.take("variable"));
    assert_eq!(format!("{p:.2}"), forms.take("precision"));
    forms.finish();
}
