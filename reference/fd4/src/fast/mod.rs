//! A second engine for the BVM, for long runs. Read [`crate::machine`] first: that one says what
//! the code means, and this one only gets to the same output sooner.
//!
//! It is faster in three ways. A value is one word, and environments live in a collected
//! [`heap`]. Operands are [`fuse`]d into the instructions that use them. And it explains no fault:
//! on anything unusual it gives up, and the machine runs the code again. A run depends on nothing but
//! its code, so each engine repeats what the one before it has printed, and that part is dropped.

// withheld
mod engine;
mod fuse;
mod heap;

use std::io::{self, Write};

use crate::bytecode::Bytecode;
use crate::machine::{Fault, Machine, RunError};

/// A run that is shorter than this is over before the other engine would pay off.
const SHORT_RUN: usize = 50_000;

/// The engine has met something that it leaves to the machine.
#[derive(Debug, PartialEq, Eq)]
pub struct GaveUp;

/// Runs `code` with the output and the outcome that the machine would give.
pub fn run(code: &Bytecode, output: &mut dyn Write) -> Result<(), RunError> {
    let mut output = Once { inner: output, written: 0, repeated: 0 };
    let mut steps = 0..SHORT_RUN;
    match Machine::new(code, &mut output)
        .run(|_, _| steps.next().map(drop).ok_or(Fault::OutOfSteps))
    {
        Err(RunError { fault: Fault::OutOfSteps, .. }) => {}
        outcome => return outcome,
    }
    attempt(code, output.rewind())
        .or_else(|GaveUp| Machine::new(code, output.rewind()).run(|_, _| Ok(())))
}

/// Runs `code` on the fast engine alone. What it prints, the machine would print too.
pub fn attempt(code: &Bytecode, output: &mut dyn Write) -> Result<(), GaveUp> {
    engine::run(&fuse::program(code), output).ok_or(GaveUp)
}

/// An output that takes each byte once, however often a run starts again.
struct Once<'a> {
    inner: &'a mut dyn Write,
    written: usize,
    /// How many of the next bytes have been written before.
    repeated: usize,
}

impl Once<'_> {
    fn rewind(&mut self) -> &mut Self {
        self.repeated = self.written;
        self
    }
}

impl Write for Once<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.repeated > 0 {
            let dropped = self.repeated.min(bytes.len());
            self.repeated -= dropped;
            return Ok(dropped);
        }
        self.inner.write(bytes).inspect(|count| self.written += count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
// end withheld
