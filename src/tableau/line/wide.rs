//! Row operations in big integers.

use dashu_base::{Abs, DivRem, Gcd, UnsignedAbs};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};

use super::{Integers, Narrow, Slot};
use crate::number::{Fraction, narrowed};

pub type Wide = Integers<IBig>;

impl From<&Narrow> for Wide {
    fn from(narrow: &Narrow) -> Self {
        let numerators =
            narrow.numerators.iter().map(|&(slot, numerator)| (slot, numerator.into())).collect();
        Self { numerators, denominator: narrow.denominator.into() }
    }
}

impl Wide {
    pub fn of(entries: &[(Slot, Fraction)]) -> Self {
        let entries = entries.iter().filter(|(_, entry)| !entry.is_zero());
        let denominator = entries.clone().fold(UBig::ONE, |multiple, (_, entry)| {
            let own = entry.denominator();
            &multiple / (&multiple).gcd(&own) * own
        });
        let scaled =
            entries.map(|(slot, entry)| (*slot, entry.numerator() * (&denominator / entry.denominator())));
        Self { numerators: scaled.collect(), denominator: denominator.into() }
    }

    pub fn narrowed(&self) -> Option<Narrow> {
        let denominator = narrowed(&self.denominator)?;
        let numerators = self.numerators.iter().map(|(slot, numerator)| Some((*slot, narrowed(numerator)?)));
        Some(Narrow { numerators: numerators.collect::<Option<_>>()?, denominator })
    }

    pub fn fraction(&self, numerator: IBig) -> Fraction {
        Fraction::new(numerator, (&self.denominator).unsigned_abs())
    }

    /// `None` if the entry is zero.
    pub fn normalized(&self, slot: Slot) -> Option<Self> {
        let pivot = self.numerator(slot)?;
        let mut signed =
            self.numerators.iter().map(|(slot, numerator)| (*slot, numerator.clone() * pivot.sign()));
        Some(Self::reduced(&mut signed, pivot.abs(), pivot))
    }

    /// `entry` is this line's numerator where `unit` has its 1.
    pub fn eliminated(&self, unit: &Self, entry: &IBig) -> Self {
        let common = entry.gcd(&unit.denominator);
        let (own, other) = (&unit.denominator / &common, -(entry / &common));
        let mut sums = self.beside(unit).map(|(slot, pair)| match pair {
            [Some(mine), Some(theirs)] => (slot, mine * &own + theirs * &other),
            [mine, theirs] => (
                slot,
                mine.map(|mine| mine * &own).or(theirs.map(|theirs| theirs * &other)).unwrap_or_default(),
            ),
        });
        Self::reduced(&mut sums, &self.denominator * &own, &self.denominator)
    }

    /// Cancels the greatest common factor, which is known to divide `factor`, itself a factor of the denominator.
    pub fn reduced(sums: &mut dyn Iterator<Item = (Slot, IBig)>, denominator: IBig, factor: &IBig) -> Self {
        let (mut numerators, mut factor) = (Vec::<(Slot, IBig)>::new(), factor.unsigned_abs());
        let mut divisor = ConstDivisor::new(factor.clone());
        for (slot, sum) in sums.filter(|(_, sum)| !sum.is_zero()) {
            let (mut quotient, remainder) =
                if factor.is_one() { (sum, IBig::ZERO) } else { sum.div_rem(&divisor) };
            if !remainder.is_zero() {
                let smaller = (&remainder).gcd(&factor);
                let excess = factor / &smaller;
                numerators.iter_mut().for_each(|(_, earlier)| *earlier *= &excess);
                quotient = quotient * excess + remainder / &smaller;
                (divisor, factor) = (ConstDivisor::new(smaller.clone()), smaller);
            }
            numerators.push((slot, quotient));
        }
        numerators.shrink_to_fit();
        Self { numerators, denominator: denominator / &divisor }
    }
}
