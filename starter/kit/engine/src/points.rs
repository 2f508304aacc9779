//! Points as exact fractions, so that three cases that share two points add up to 2.

use std::fmt::{self, Display};
use std::iter::Sum;

use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// An exact number of points.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(BigRational);

impl Points {
    /// The decimal that a person wrote as `value`, if it is from 0 to a million and has at most
    /// six decimal places.
    pub fn from_decimal(value: f64) -> Option<Points> {
        let millionths = (value * 1e6).round();
        let exact = (0.0..=1e6).contains(&value) && millionths / 1e6 == value;
        exact.then(|| Points(BigRational::new((millionths as u64).into(), 1_000_000.into())))
    }

    /// `part` out of `whole` equal shares of these points, and nothing if there are no shares.
    pub fn share(&self, part: usize, whole: usize) -> Points {
        match whole {
            0 => Points::default(),
            _ => Points(&self.0 * BigRational::new(part.into(), whole.into())),
        }
    }

    /// What is left of these points without `other`, and never less than nothing.
    pub fn less(&self, other: &Points) -> Points {
        Points(&self.0 - &other.0).max(Points::default())
    }

    /// How many per cent of `whole` these points are. Of nothing, they are all.
    pub fn as_percentage_of(&self, whole: &Points) -> Points {
        if *whole == Points::default() {
            100.into()
        } else {
            Points(&self.0 / &whole.0).share(100, 1)
        }
    }

    /// The nearest floating-point number.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().unwrap_or_default()
    }

    /// `percent` per cent of these points.
    pub fn percent(&self, percent: &Points) -> Points {
        Points(&self.0 * &percent.0).share(1, 100)
    }
}

impl From<u32> for Points {
    fn from(whole: u32) -> Points {
        Points(BigRational::from_integer(whole.into()))
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Points>>(points: I) -> Points {
        Points(points.map(|points| points.0).sum())
    }
}

/// Two decimals at most, rounded down, so that only full marks look like full marks.
impl Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let hundredths = self.share(100, 1).0.to_integer();
        let text = format!("{}.{:02}", &hundredths / 100, &hundredths % 100);
        f.pad(text.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// A whole number if it is one, and else the nearest floating-point number.
impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_u64() {
            Some(whole) if self.0.is_integer() => whole.serialize(serializer),
            _ => self.0.to_f64().serialize(serializer),
        }
    }
}

/// Only points that a person could have written are read back, since only those are exact.
impl<'de> Deserialize<'de> for Points {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Points, D::Error> {
        Points::from_decimal(f64::deserialize(deserializer)?)
            .ok_or(de::Error::custom("inexact points"))
    }
}
