use numtower::{Int, Rat};

/// The least common denominator. Each time that grows, `fits` sees its length in bits and may
/// refuse it.
pub(crate) fn common_denominator<'a, E>(
    fractions: impl IntoIterator<Item = &'a Rat>,
    mut fits: impl FnMut(u64) -> Result<(), E>,
) -> Result<Int, E> {
    let mut common = Int::ONE;
    for own in fractions.into_iter().map(Rat::denom) {
        if !own.is_one() && !divides(own, &common) {
            common = common.lcm(own);
            fits(common.bit_length())?;
        }
    }
    Ok(common)
}

/// The least common denominator, however long it is.
pub(crate) fn any_common_denominator<'a>(fractions: impl IntoIterator<Item = &'a Rat>) -> Int {
    let Ok(common) = common_denominator::<std::convert::Infallible>(fractions, |_| Ok(()));
    common
}

/// The numerator over a common denominator.
pub(crate) fn cleared(fraction: &Rat, common: &Int) -> Int {
    fraction.numer_over(common).expect("a common denominator is a multiple of each")
}

/// Floats have powers of two below the line, which need no division.
fn divides(divisor: &Int, multiple: &Int) -> bool {
    match divisor.trailing_zeros().filter(|twos| twos + 1 == divisor.bit_length()) {
        Some(twos) => multiple.trailing_zeros() >= Some(twos),
        None => multiple.rem(divisor).is_zero(),
    }
}
