//! Coefficients such as `pi` or `sqrt(2)`, which need as many digits as the roots lose.

use numtower::Limits;
use poly::Enclosure;
use poly::roots::{Root, RootOptions};

use crate::failure::Outcome;
use crate::input::Source;
use crate::output::Output;

/// The constants first get this many digits beyond those asked for.
const SPARE_DIGITS: u64 = 20;

/// How often their digits are doubled at most.
const DOUBLINGS: usize = 5;

/// How the constants were rounded.
pub struct Constants {
    digits: u64,
    /// Whether more of their digits could not change a digit shown.
    is_settled: bool,
}

/// The polynomial and its roots, if it has irrational constants.
pub fn settle(
    source: &Source,
    typed: &Enclosure,
    digits: u64,
    options: &RootOptions,
) -> Outcome<Option<(Enclosure, Vec<Root>, Constants)>> {
    let Some(text) = source.expression().filter(|_| !typed.radii().is_empty()) else {
        return Ok(None);
    };
    let enclose =
        |reader: poly::Reader| reader.enclose(text).map_err(|error| source.failure(error));
    let exact = source.reader().clone().measured(false);
    if enclose(exact.clone())?.radii().is_empty() {
        return Ok(None);
    }
    let most = Limits::new().precision();
    let mut constants = Constants { digits: (digits + SPARE_DIGITS).min(most), is_settled: false };
    let mut doublings = 0;
    let (rounded, roots) = loop {
        let rounded = enclose(exact.clone().digits(constants.digits))?;
        let roots = rounded.roots_with(options)?;
        constants.is_settled = roots.iter().all(|root| is_settled(root, digits));
        let doubled = 2 * constants.digits;
        if constants.is_settled || doublings == DOUBLINGS || doubled > most {
            break (rounded, roots);
        }
        (constants.digits, doublings) = (doubled, doublings + 1);
    };
    // Measured decimals add their own radii.
    let polynomial = enclose(source.reader().clone().digits(constants.digits))?;
    let roots = if polynomial == rounded { roots } else { polynomial.roots_with(options)? };
    Ok(Some((polynomial, roots, constants)))
}

/// Whether the spread is far below the last of the digits asked for.
fn is_settled(root: &Root, digits: u64) -> bool {
    let center = root.center();
    let lead = center.re.leading_exponent().max(center.im.leading_exponent());
    root.spread().is_some_and(|spread| match (spread.leading_exponent(), lead) {
        (None, _) => true,
        (Some(spread), Some(lead)) => spread < lead - digits as i64 - 2,
        (Some(_), None) => false,
    })
}

impl Constants {
    pub fn explain(&self, out: &mut Output) {
        let Self { digits, is_settled } = self;
        out.note(format_args!(
            "these are the roots with the irrational constants rounded to {digits} digits; \
             the polynomial itself has a root within each spread"
        ));
        if !is_settled {
            out.warn("that rounding changes digits shown: trust only the digits left");
        }
    }
}
