//! The state in which a run starts. It is only code, unless a file says more.

use super::code::{Block, Instruction};
use super::machine::{Env, Frame, Machine, Value};

/// `ℓ | π | e | d`, from which any number of runs can start.
#[derive(Clone)]
pub struct Start {
    current: Saved,
    /// With the latest call first, as it is written.
    dump: Vec<Saved>,
}

/// `⟨ℓ, π, e⟩`
#[derive(Clone)]
pub(crate) struct Saved {
    code: Block,
    /// With the top first, as it is written.
    stack: Vec<Value>,
    env: Env,
}

impl Start {
    pub(crate) fn new(current: Saved, dump: Vec<Saved>) -> Start {
        Start { current, dump }
    }

    /// `ℓ`
    pub fn code(&self) -> &Block {
        &self.current.code
    }

    /// The same, with more to do once every call has returned.
    pub fn then(&self, more: impl Iterator<Item = Instruction>) -> Start {
        let mut longer = self.clone();
        let outermost = longer.dump.last_mut().unwrap_or(&mut longer.current);
        outermost.code = outermost.code.iter().cloned().chain(more).collect();
        longer
    }

    /// The machine in this state.
    pub fn machine(&self) -> Machine {
        let dump = self.dump.iter().rev().map(Saved::frame).collect();
        Machine { current: self.current.frame(), dump }
    }
}

/// `code | [] | [] | []`
impl From<Vec<Instruction>> for Start {
    fn from(code: Vec<Instruction>) -> Start {
        Start::new(Saved::new(code.into(), Vec::new(), Vec::new()), Vec::new())
    }
}

impl Saved {
    pub(crate) fn new(code: Block, stack: Vec<Value>, env: Vec<Value>) -> Saved {
        Saved { code, stack, env: env_of(env) }
    }

    fn frame(&self) -> Frame {
        let stack = self.stack.iter().rev().cloned().collect();
        Frame { code: (&self.code).into(), stack, env: self.env.clone() }
    }
}

/// The environment of `values`, which has the innermost first.
pub(crate) fn env_of(values: Vec<Value>) -> Env {
    values.into_iter().rfold(Env::EMPTY, |env, value| env.prepend(value))
}
