//! The rules of the SECD machine, one function for each.
//!
//! When a rule starts, its instruction is already off the code. Where the state does not fit, the
//! function returns a [`Fault`]; it never panics.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use std::mem;

use super::code::Block;
use super::machine::{Fault, Frame, Machine, Value};

type Result<T> = std::result::Result<T, Fault>;

impl Machine {
    /// `LDI(n) : ℓ | π  →  ℓ | n : π`
    pub(super) fn load_number(&mut self, n: u64) -> Result<()> {
        todo!("arith-machine")
    }

    /// `ADD : ℓ | m : n : π  →  ℓ | (n + m) : π`, and likewise `MUL`. `op` gives `None` on overflow.
    pub(super) fn arithmetic(&mut self, op: fn(u64, u64) -> Option<u64>) -> Result<()> {
        todo!("arith-machine")
    }

    /// `LDB(b) : ℓ | π | e | d  →  ℓ | b : π | e | d`
    pub(super) fn load_bool(&mut self, value: bool) -> Result<()> {
        todo!("machine-booleans")
    }

    /// `TEST(ℓ₁, ℓ₂) : ℓ | tt : π | e | d  →  ℓ₁; ℓ | π | e | d`, and with `ℓ₂` for `ff`.
    pub(super) fn test(&mut self, yes: &Block, no: &Block) -> Result<()> {
        todo!("machine-booleans")
    }

    /// `LD(n) : ℓ | π | e | d  →  ℓ | e[n] : π | e | d`
    pub(super) fn load(&mut self, index: usize) -> Result<()> {
        todo!("machine-functions")
    }

    /// `MKCLO(ℓ′) : ℓ | π | e | d  →  ℓ | ⟨ℓ′, e⟩ : π | e | d`
    pub(super) fn make_closure(&mut self, body: &Block) -> Result<()> {
        todo!("machine-functions")
    }

    /// `AP : ℓ | v : ⟨ℓ′, e′⟩ : π | e | d  →  ℓ′ | [] | v : e′ | ⟨ℓ, π, e⟩ : d`
    pub(super) fn apply(&mut self) -> Result<()> {
        todo!("machine-functions")
    }

    /// `RET : ℓ | v : π | e | ⟨ℓ′, π′, e′⟩ : d  →  ℓ′ | v : π′ | e′ | d`
    pub(super) fn return_to_caller(&mut self) -> Result<()> {
        todo!("machine-functions")
    }

    // Your own definitions go here, from the task arith-machine on.
}
