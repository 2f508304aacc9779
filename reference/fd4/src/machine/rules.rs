//! The rules of the BVM, one function for each instruction.
//!
//! When a rule starts, `self.pc` is already the `c` of its left side: the address after the
//! instruction and its operand. `n : s` is the stack `s` with `n` on top. Where the state does
//! not fit the left side, the function returns a [`Fault`]; it never panics.

use super::{Closure, Entry, Fault, Machine, Value};
use crate::bytecode::Text;
use crate::term::Index;

type Result<T> = std::result::Result<T, Fault>;

impl Machine<'_> {
    /// `⟨CONST n; c | e | s⟩ → ⟨c | e | n : s⟩`
    pub(super) fn constant(&mut self, n: u64) -> Result<()> {
        // task: machine-basics
        self.push(Value::Nat(n))
        // end task
    }

    /// `⟨PRINTN; c | e | n : s⟩ → ⟨c | e | n : s⟩`, writing `n` and a newline to `self.output`.
    pub(super) fn print_nat(&mut self) -> Result<()> {
        // task: machine-basics
        let n = self.pop_nat()?;
        writeln!(self.output, "{n}")?;
        self.push(Value::Nat(n))
        // end task
    }

    /// `⟨PRINT text; c | e | s⟩ → ⟨c | e | s⟩`, writing the text and no newline.
    pub(super) fn print_text(&mut self, text: Text) -> Result<()> {
        // task: machine-basics
        Ok(write!(self.output, "{text}")?)
        // end task
    }

    /// `⟨ADD; c | e | n : m : s⟩ → ⟨c | e | m + n : s⟩`, or [`Fault::Overflow`].
    pub(super) fn add(&mut self) -> Result<()> {
        // task: machine-arithmetic
        let (n, m) = (self.pop_nat()?, self.pop_nat()?);
        self.push(Value::Nat(m.checked_add(n).ok_or(Fault::Overflow)?))
        // end task
    }

    /// `⟨SUB; c | e | n : m : s⟩ → ⟨c | e | m ∸ n : s⟩`, where `∸` stops at 0.
    pub(super) fn sub(&mut self) -> Result<()> {
        // task: machine-arithmetic
        let (n, m) = (self.pop_nat()?, self.pop_nat()?);
        self.push(Value::Nat(m.saturating_sub(n)))
        // end task
    }

    /// `⟨SUCC; c | e | n : s⟩ → ⟨c | e | n + 1 : s⟩`, or [`Fault::Overflow`].
    pub(super) fn succ(&mut self) -> Result<()> {
        // task: machine-arithmetic
        let n = self.pop_nat()?;
        self.push(Value::Nat(n.checked_add(1).ok_or(Fault::Overflow)?))
        // end task
    }

    /// `⟨PRED; c | e | n : s⟩ → ⟨c | e | n ∸ 1 : s⟩`
    pub(super) fn pred(&mut self) -> Result<()> {
        // task: machine-arithmetic
        let n = self.pop_nat()?;
        self.push(Value::Nat(n.saturating_sub(1)))
        // end task
    }

    /// `⟨SHIFT; c | e | v : s⟩ → ⟨c | v : e | s⟩`
    pub(super) fn shift(&mut self) -> Result<()> {
        // task: machine-variables
        let value = self.pop_value()?;
        self.env = self.env.bind(value);
        Ok(())
        // end task
    }

    /// `⟨DROP; c | v : e | s⟩ → ⟨c | e | s⟩`
    pub(super) fn drop_variable(&mut self) -> Result<()> {
        // task: machine-variables
        self.env = self.env.rest().ok_or(Fault::ShortEnvironment)?;
        Ok(())
        // end task
    }

    /// `⟨ACCESS i; c | e | s⟩ → ⟨c | e | e[i] : s⟩`
    pub(super) fn access(&mut self, index: Index) -> Result<()> {
        // task: machine-variables
        self.push(self.env.get(index).ok_or(Fault::ShortEnvironment)?)
        // end task
    }

    /// `⟨JUMP k; c | e | s⟩ → ⟨c + k | e | s⟩`
    pub(super) fn jump(&mut self, offset: usize) -> Result<()> {
        // task: machine-jumps
        self.pc += offset;
        Ok(())
        // end task
    }

    /// ```text
    /// ⟨CJUMP k; c | e | 0 : s⟩ → ⟨c     | e | s⟩
    /// ⟨CJUMP k; c | e | n : s⟩ → ⟨c + k | e | s⟩   if n > 0
    /// ```
    pub(super) fn jump_unless_zero(&mut self, offset: usize) -> Result<()> {
        // task: machine-jumps
        if self.pop_nat()? == 0 { Ok(()) } else { self.jump(offset) }
        // end task
    }

    /// `⟨FUNCTION k; c | e | s⟩ → ⟨c + k | e | (e, c) : s⟩`
    pub(super) fn function(&mut self, length: usize) -> Result<()> {
        // task: machine-functions
        self.push(Value::Closure(self.here()))?;
        self.jump(length)
        // end task
    }

    /// `⟨CALL; c | e | v : (e′, c′) : s⟩ → ⟨c′ | v : e′ | (e, c)ᴿᴬ : s⟩`
    pub(super) fn call(&mut self) -> Result<()> {
        // task: machine-functions
        let caller = self.here();
        self.tail_call()?;
        self.stack.push(Entry::ReturnAddress(caller));
        Ok(())
        // end task
    }

    /// `⟨RETURN; c | e | v : (e′, c′)ᴿᴬ : s⟩ → ⟨c′ | e′ | v : s⟩`
    pub(super) fn return_to_caller(&mut self) -> Result<()> {
        // task: machine-functions
        let result = self.pop_value()?;
        let Some(Entry::ReturnAddress(caller)) = self.stack.pop() else {
            return Err(Fault::ExpectedReturnAddress);
        };
        (self.pc, self.env) = (caller.code, caller.env);
        self.push(result)
        // end task
    }

    /// `⟨FIX; c | e | (e′, c′) : s⟩ → ⟨c | e | (e″, c′) : s⟩`, where `e″ = (e″, c′) : e′`.
    pub(super) fn fix(&mut self) -> Result<()> {
        // task: machine-recursion
        let Closure { env, code } = self.pop_closure()?;
        self.push(Value::Closure(Closure { env: env.bind_recursive(code), code }))
        // end task
    }

    /// `⟨FIXPOINT k; c | e | s⟩ → ⟨c + k | e | (e′, c) : s⟩`, where `e′ = (e′, c) : e`.
    pub(super) fn fixpoint(&mut self, length: usize) -> Result<()> {
        // task: machine-recursion
        self.function(length)?;
        self.fix()
        // end task
    }

    /// `⟨TAILCALL; c | e | v : (e′, c′) : s⟩ → ⟨c′ | v : e′ | s⟩`
    pub(super) fn tail_call(&mut self) -> Result<()> {
        // task: machine-tail-calls
        let argument = self.pop_value()?;
        let callee = self.pop_closure()?;
        (self.pc, self.env) = (callee.code, callee.env.bind(argument));
        Ok(())
        // end task
    }

    // task: machine-basics
    /// The present environment and code, which is what closures and return addresses save.
    fn here(&self) -> Closure {
        Closure { env: self.env.clone(), code: self.pc }
    }

    /// Most rules end with this, so it has their result type.
    fn push(&mut self, value: Value) -> Result<()> {
        self.stack.push(Entry::Value(value));
        Ok(())
    }

    fn pop_value(&mut self) -> Result<Value> {
        match self.stack.pop() {
            Some(Entry::Value(value)) => Ok(value),
            _ => Err(Fault::ExpectedValue),
        }
    }

    fn pop_nat(&mut self) -> Result<u64> {
        match self.stack.pop() {
            Some(Entry::Value(Value::Nat(n))) => Ok(n),
            _ => Err(Fault::ExpectedNat),
        }
    }

    fn pop_closure(&mut self) -> Result<Closure> {
        match self.stack.pop() {
            Some(Entry::Value(Value::Closure(closure))) => Ok(closure),
            _ => Err(Fault::ExpectedClosure),
        }
    }
    // end task
}
