//! Finding waste in bytecode, without running it.

use super::{Address, Bytecode, Instruction};

/// What a look at the code shows.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Inspection {
    /// How many instructions make a closure.
    pub closures: usize,
    /// How many make a call, tail calls included.
    pub calls: usize,
    /// The first `CALL` after which its function does nothing but return.
    pub missed_tail_call: Option<Address>,
}

/// Looks through all of `code`.
pub fn inspect(code: &Bytecode) -> Inspection {
    let mut found = Inspection::default();
    let mut at = 0;
    while let Some((instruction, next)) = code.fetch(at) {
        match instruction {
            Instruction::Function(_) | Instruction::Fixpoint(_) => found.closures += 1,
            Instruction::Call | Instruction::TailCall => found.calls += 1,
            _ => {}
        }
        if instruction == Instruction::Call
            && found.missed_tail_call.is_none()
            && only_returns(code, next)
        {
            found.missed_tail_call = Some(at);
        }
        at = next;
    }
    found
}

/// Jumps only go forward, so this ends.
fn only_returns(code: &Bytecode, mut at: Address) -> bool {
    loop {
        match code.fetch(at) {
            Some((Instruction::Return, _)) => return true,
            Some((Instruction::Drop, next)) => at = next,
            Some((Instruction::Jump(offset), next)) => at = next + offset,
            _ => return false,
        }
    }
}
