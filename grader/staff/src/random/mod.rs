//! Random programs of each language. A seed always gives the same one.

pub mod expr;
pub mod fd4;
pub mod formula;
pub mod lambda;
pub mod peal;
pub mod pfx;
mod typed;

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

/// A source of choices.
struct Dice(ChaCha8Rng);

impl Dice {
    fn new(seed: u64) -> Dice {
        Dice(ChaCha8Rng::seed_from_u64(seed))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
