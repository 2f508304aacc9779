//! The rules of the BVM, one function for each instruction.
//!
//! When a rule starts, `self.pc` is already the `c` of its left side: the address after the
//! instruction and its operand. `n : s` is the stack `s` with `n` on top. Where the state does
//! not fit the left side, the function returns a [`Fault`]; it never panics.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::{Closure, Entry, Fault, Machine, Value};
use crate::bytecode::Text;
use crate::term::Index;

type Result<T> = std::result::Result<T, Fault>;

impl Machine<'_> {
    /// `⟨CONST n; c | e | s⟩ → ⟨c | e | n : s⟩`
    pub(super) fn constant(&mut self, n: u64) -> Result<()> {
        todo!("machine-basics")
    }

    /// `⟨PRINTN; c | e | n : s⟩ → ⟨c | e | n : s⟩`, writing `n` and a newline to `self.output`.
    pub(super) fn print_nat(&mut self) -> Result<()> {
        todo!("machine-basics")
    }

    /// `⟨PRINT text; c | e | s⟩ → ⟨c | e | s⟩`, writing the text and no newline.
    pub(super) fn print_text(&mut self, text: Text) -> Result<()> {
        todo!("machine-basics")
    }

    /// `⟨ADD; c | e | n : m : s⟩ → ⟨c | e | m + n : s⟩`, or [`Fault::Overflow`].
    pub(super) fn add(&mut self) -> Result<()> {
        todo!("machine-arithmetic")
    }

    /// `⟨SUB; c | e | n : m : s⟩ → ⟨c | e | m ∸ n : s⟩`, where `∸` stops at 0.
    pub(super) fn sub(&mut self) -> Result<()> {
        todo!("machine-arithmetic")
    }

    /// `⟨SUCC; c | e | n : s⟩ → ⟨c | e | n + 1 : s⟩`, or [`Fault::Overflow`].
    pub(super) fn succ(&mut self) -> Result<()> {
        todo!("machine-arithmetic")
    }

    /// `⟨PRED; c | e | n : s⟩ → ⟨c | e | n ∸ 1 : s⟩`
    pub(super) fn pred(&mut self) -> Result<()> {
        todo!("machine-arithmetic")
    }

    /// `⟨SHIFT; c | e | v : s⟩ → ⟨c | v : e | s⟩`
    pub(super) fn shift(&mut self) -> Result<()> {
        todo!("machine-variables")
    }

    /// `⟨DROP; c | v : e | s⟩ → ⟨c | e | s⟩`
    pub(super) fn drop_variable(&mut self) -> Result<()> {
        todo!("machine-variables")
    }

    /// `⟨ACCESS i; c | e | s⟩ → ⟨c | e | e[i] : s⟩`
    pub(super) fn access(&mut self, index: Index) -> Result<()> {
        todo!("machine-variables")
    }

    /// `⟨JUMP k; c | e | s⟩ → ⟨c + k | e | s⟩`
    pub(super) fn jump(&mut self, offset: usize) -> Result<()> {
        todo!("machine-jumps")
    }

    /// ```text
    /// ⟨CJUMP k; c | e | 0 : s⟩ → ⟨c     | e | s⟩
    /// ⟨CJUMP k; c | e | n : s⟩ → ⟨c + k | e | s⟩   if n > 0
    /// ```
    pub(super) fn jump_unless_zero(&mut self, offset: usize) -> Result<()> {
        todo!("machine-jumps")
    }

    /// `⟨FUNCTION k; c | e | s⟩ → ⟨c + k | e | (e, c) : s⟩`
    pub(super) fn function(&mut self, length: usize) -> Result<()> {
        todo!("machine-functions")
    }

    /// `⟨CALL; c | e | v : (e′, c′) : s⟩ → ⟨c′ | v : e′ | (e, c)ᴿᴬ : s⟩`
    pub(super) fn call(&mut self) -> Result<()> {
        todo!("machine-functions")
    }

    /// `⟨RETURN; c | e | v : (e′, c′)ᴿᴬ : s⟩ → ⟨c′ | e′ | v : s⟩`
    pub(super) fn return_to_caller(&mut self) -> Result<()> {
        todo!("machine-functions")
    }

    /// `⟨FIX; c | e | (e′, c′) : s⟩ → ⟨c | e | (e″, c′) : s⟩`, where `e″ = (e″, c′) : e′`.
    pub(super) fn fix(&mut self) -> Result<()> {
        todo!("machine-recursion")
    }

    /// `⟨FIXPOINT k; c | e | s⟩ → ⟨c + k | e | (e′, c) : s⟩`, where `e′ = (e′, c) : e`.
    pub(super) fn fixpoint(&mut self, length: usize) -> Result<()> {
        todo!("machine-recursion")
    }

    /// `⟨TAILCALL; c | e | v : (e′, c′) : s⟩ → ⟨c′ | v : e′ | s⟩`
    pub(super) fn tail_call(&mut self) -> Result<()> {
        todo!("machine-tail-calls")
    }

    // Your own definitions go here, from the task machine-basics on.
}
