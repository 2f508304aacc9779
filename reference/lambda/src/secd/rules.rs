//! The rules of the SECD machine, one function for each.
//!
//! When a rule starts, its instruction is already off the code. Where the state does not fit, the
//! function returns a [`Fault`]; it never panics.

use std::mem;

use super::code::Block;
use super::machine::{Fault, Frame, Machine, Value};

type Result<T> = std::result::Result<T, Fault>;

impl Machine {
    /// `LDI(n) : ℓ | π  →  ℓ | n : π`
    pub(super) fn load_number(&mut self, n: u64) -> Result<()> {
        // task: arith-machine
        self.push(Value::Number(n))
        // end task
    }

    /// `ADD : ℓ | m : n : π  →  ℓ | (n + m) : π`, and likewise `MUL`. `op` gives `None` on overflow.
    pub(super) fn arithmetic(&mut self, op: fn(u64, u64) -> Option<u64>) -> Result<()> {
        // task: arith-machine
        let (Value::Number(m), Value::Number(n)) = (self.pop()?, self.pop()?) else {
            return Err(Fault::ExpectedNumber);
        };
        self.push(Value::Number(op(n, m).ok_or(Fault::Overflow)?))
        // end task
    }

    /// `LDB(b) : ℓ | π | e | d  →  ℓ | b : π | e | d`
    pub(super) fn load_bool(&mut self, value: bool) -> Result<()> {
        // task: machine-booleans
        self.push(Value::Bool(value))
        // end task
    }

    /// `TEST(ℓ₁, ℓ₂) : ℓ | tt : π | e | d  →  ℓ₁; ℓ | π | e | d`, and with `ℓ₂` for `ff`.
    pub(super) fn test(&mut self, yes: &Block, no: &Block) -> Result<()> {
        // task: machine-booleans
        let Value::Bool(holds) = self.pop()? else { return Err(Fault::ExpectedBool) };
        self.current.code.prepend(if holds { yes } else { no });
        Ok(())
        // end task
    }

    /// `LD(n) : ℓ | π | e | d  →  ℓ | e[n] : π | e | d`
    pub(super) fn load(&mut self, index: usize) -> Result<()> {
        // task: machine-functions
        let value = self.current.env.iter().nth(index).cloned();
        self.push(value.ok_or(Fault::ShortEnvironment)?)
        // end task
    }

    /// `MKCLO(ℓ′) : ℓ | π | e | d  →  ℓ | ⟨ℓ′, e⟩ : π | e | d`
    pub(super) fn make_closure(&mut self, body: &Block) -> Result<()> {
        // task: machine-functions
        self.push(Value::Closure(body.clone(), self.current.env.clone()))
        // end task
    }

    /// `AP : ℓ | v : ⟨ℓ′, e′⟩ : π | e | d  →  ℓ′ | [] | v : e′ | ⟨ℓ, π, e⟩ : d`
    pub(super) fn apply(&mut self) -> Result<()> {
        // task: machine-functions
        let (argument, Value::Closure(body, env)) = (self.pop()?, self.pop()?) else {
            return Err(Fault::ExpectedClosure);
        };
        let callee = Frame { code: (&body).into(), stack: Vec::new(), env: env.prepend(argument) };
        self.dump.push(mem::replace(&mut self.current, callee));
        Ok(())
        // end task
    }

    /// `RET : ℓ | v : π | e | ⟨ℓ′, π′, e′⟩ : d  →  ℓ′ | v : π′ | e′ | d`
    pub(super) fn return_to_caller(&mut self) -> Result<()> {
        // task: machine-functions
        let result = self.pop()?;
        self.current = self.dump.pop().ok_or(Fault::EmptyDump)?;
        self.push(result)
        // end task
    }

    // task: arith-machine
    /// Most rules end with this, so it has their result type.
    fn push(&mut self, value: Value) -> Result<()> {
        self.current.stack.push(value);
        Ok(())
    }

    fn pop(&mut self) -> Result<Value> {
        self.current.stack.pop().ok_or(Fault::Underflow)
    }
    // end task
}
