//! Unknowns, and the names that they have in the lecture notes.

use std::fmt::{self, Display};

/// `?n`
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Unknown(pub u32);

/// A name such as `a`, `τ1` or `?k'` is one of the unknowns from this one on. Its place among them
/// has a digit for each part of the name, in these bases.
const FIRST_NAMED: u32 = 3_990_000_000;
const BASES: [u32; 4] = [LETTERS, 1 + MAX_INDEX + 1, 1 + MAX_PRIMES, 2];
const LETTERS: u32 = 51;
const MAX_INDEX: u32 = 999;
const MAX_PRIMES: u32 = 3;

fn letters() -> impl Iterator<Item = char> {
    ('a'..='z').chain('α'..='ω')
}

impl Unknown {
    /// The unknown called `name`, if that is one small letter, Latin or Greek. It may have a `?`
    /// before it, and an index and primes after it.
    pub fn of_letter(name: &str) -> Option<Unknown> {
        let unprimed = name.trim_end_matches('\'');
        let mut rest = unprimed.strip_prefix('?').unwrap_or(unprimed).chars();
        let first = rest.next()?;
        let index = if rest.as_str().is_empty() {
            0
        } else {
            1 + u32::from(rest.as_str().parse::<u16>().ok()?)
        };
        let digits = [
            letters().position(|letter| letter == first)? as u32,
            index,
            (name.len() - unprimed.len()) as u32,
            u32::from(name.starts_with('?')),
        ];
        let place = digits
            .into_iter()
            .zip(BASES)
            .try_fold(0, |place, (digit, base)| (digit < base).then(|| place * base + digit))?;
        Some(Unknown(FIRST_NAMED + place))
    }
}

impl Display for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let is_named = |place: &u32| *place < BASES.iter().product();
        let Some(mut place) = self.0.checked_sub(FIRST_NAMED).filter(is_named) else {
            return write!(f, "?{}", self.0);
        };
        let mut digits = [0; 4];
        for (digit, base) in digits.iter_mut().zip(BASES).rev() {
            (*digit, place) = ((place % base) as usize, place / base);
        }
        let [letter, index, primes, marks] = digits;
        let index = index.checked_sub(1).map(|index| index.to_string()).unwrap_or_default();
        let letter = letters().nth(letter).unwrap_or_default();
        write!(f, "{}{letter}{index}{}", "?".repeat(marks), "'".repeat(primes))
    }
}
