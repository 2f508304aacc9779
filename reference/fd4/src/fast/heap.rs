//! Values as single words, and environments as lists in a heap with a copying collector.

// withheld
use std::mem;

/// The index of the first cell of an environment.
pub type Env = u32;

/// A natural below 2⁶², or else a tag in the top two bits, an environment, and an address.
#[derive(Clone, Copy)]
pub struct Word(u64);

const NAT_END: u64 = 1 << 62;
const CLOSURE: u64 = 2 << 62;
const RETURN: u64 = 3 << 62;

/// As many cells as a word has bits to name.
const MAX_CELLS: usize = 1 << 30;

/// Few enough to stay in the processor's cache.
const LEAST_CELLS: usize = 1 << 14;
const CACHED_CELLS: usize = 1 << 18;

impl Word {
    pub const ZERO: Word = Word(0);

    /// `n`, if it is small enough.
    pub fn nat(n: u64) -> Option<Word> {
        (n < NAT_END).then_some(Word(n))
    }

    pub fn closure(env: Env, code: u32) -> Word {
        Word(CLOSURE | u64::from(env) << 32 | u64::from(code))
    }

    pub fn return_address(env: Env, code: u32) -> Word {
        Word(RETURN | u64::from(env) << 32 | u64::from(code))
    }

    pub fn as_nat(self) -> Option<u64> {
        (self.0 < NAT_END).then_some(self.0)
    }

    /// Itself, unless it is a return address.
    pub fn as_value(self) -> Option<Word> {
        (self.0 < RETURN).then_some(self)
    }

    pub fn as_closure(self) -> Option<(Env, u32)> {
        (self.0 & RETURN == CLOSURE).then(|| self.parts())
    }

    pub fn as_return_address(self) -> Option<(Env, u32)> {
        (self.0 >= RETURN).then(|| self.parts())
    }

    fn parts(self) -> (Env, u32) {
        (((self.0 & !RETURN) >> 32) as u32, self.0 as u32)
    }
}

#[derive(Clone, Copy)]
struct Cell {
    value: Word,
    rest: Env,
}

/// The empty environment. It is its own rest, and what it holds is no value.
pub const EMPTY: Env = 0;
const EMPTY_CELL: Cell = Cell { value: Word(RETURN), rest: EMPTY };

/// As the rest of an old cell, this says that its value is the index of its copy.
const MOVED: Env = Env::MAX;

/// The cells in use, and the room after them. It is borrowed, so that a loop can keep it in registers.
pub struct Space<'h> {
    cells: &'h mut [Cell],
    pub used: usize,
}

impl Space<'_> {
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.used >= self.cells.len()
    }

    /// `value : rest`
    #[inline(always)]
    pub fn bind(&mut self, value: Word, rest: Env) -> Option<Env> {
        let env = self.used;
        *self.cells.get_mut(env)? = Cell { value, rest };
        self.used = env.wrapping_add(1);
        Some(env as Env)
    }

    /// The closure `(e, code)`, where `e = (e, code) : rest`.
    #[inline(always)]
    pub fn recursive(&mut self, code: u32, rest: Env) -> Option<Word> {
        let closure = Word::closure(self.used as Env, code);
        self.bind(closure, rest).map(|_| closure)
    }

    /// Variable `index` of `env`. Past its end, that is a word that is no value.
    #[inline(always)]
    pub fn get(&self, env: Env, index: u16) -> Option<Word> {
        let mut cell = self.cells.get(env as usize)?;
        for _ in 0..index {
            cell = self.cells.get(cell.rest as usize)?;
        }
        Some(cell.value)
    }

    #[inline(always)]
    pub fn rest(&self, env: Env) -> Option<Env> {
        Some(self.cells.get(env as usize).filter(|_| env != EMPTY)?.rest)
    }
}

pub struct Heap {
    cells: Vec<Cell>,
    /// The space into which the next collection copies.
    spare: Vec<Cell>,
    pub used: usize,
}

impl Heap {
    pub fn new() -> Heap {
        Heap { cells: vec![EMPTY_CELL; LEAST_CELLS], spare: Vec::new(), used: 1 }
    }

    pub fn space(&mut self) -> Space<'_> {
        Space { cells: &mut self.cells, used: self.used }
    }

    /// Keeps what `stack` and `env` can reach, by Cheney's algorithm, and gives the new `env`.
    pub fn collect(&mut self, stack: &mut [Word], env: Env) -> Option<Env> {
        mem::swap(&mut self.cells, &mut self.spare);
        self.used = 0;
        self.copy(EMPTY);
        let env = self.copy(env);
        stack.iter_mut().for_each(|word| *word = self.relocate(*word));
        let mut scanned = 1;
        while scanned < self.used {
            let Cell { value, rest } = self.cells[scanned];
            self.cells[scanned] = Cell { value: self.relocate(value), rest: self.copy(rest) };
            scanned += 1;
        }
        // The room until the next collection grows with the cost of this one.
        let cost = self.used + stack.len();
        let length = self.used + (16 * cost).clamp(LEAST_CELLS, CACHED_CELLS).max(cost);
        self.cells.resize(self.cells.len().max(length), EMPTY_CELL);
        (length < MAX_CELLS).then_some(env)
    }

    fn relocate(&mut self, word: Word) -> Word {
        if word.0 < NAT_END {
            return word;
        }
        let (env, code) = word.parts();
        Word(word.0 & RETURN | u64::from(self.copy(env)) << 32 | u64::from(code))
    }

    fn copy(&mut self, env: Env) -> Env {
        let old = &mut self.spare[env as usize];
        if old.rest != MOVED {
            let cell = mem::replace(old, Cell { value: Word(self.used as u64), rest: MOVED });
            match self.cells.get_mut(self.used) {
                Some(free) => *free = cell,
                None => self.cells.push(cell),
            }
            self.used += 1;
        }
        old.value.0 as Env
    }
}
// end withheld
