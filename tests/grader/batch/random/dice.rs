//! The choices that make one class, and a record of those that leave a doubt in its files.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

pub struct Dice {
    rng: ChaCha8Rng,
    allows_doubts: bool,
    doubts: BTreeSet<&'static str>,
}

impl Dice {
    pub fn new(seed: u64) -> Dice {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        Dice { allows_doubts: rng.random_ratio(2, 3), rng, doubts: BTreeSet::new() }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.rng.random_ratio(percent, 100)
    }

    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.rng.random_range(range)
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.random_range(0..choices.len())].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        items.shuffle(&mut self.rng);
    }

    /// Whether this class may have `doubt`. If so, it is on record, and the caller must cause it.
    ///
    /// A doubt is one that a careful reader of the files would notice.
    pub fn admits(&mut self, doubt: &'static str) -> bool {
        if self.allows_doubts {
            self.doubts.insert(doubt);
        }
        self.allows_doubts
    }

    pub fn doubts(self) -> BTreeSet<&'static str> {
        self.doubts
    }
}
