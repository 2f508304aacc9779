//! Values and environments, for the evaluator and the machine alike.
//!
//! The two differ only in what a closure's code is: a term for one, an address for the other.
//!
//! An environment is a linked list that is never changed. Extending it or saving it in a closure
//! copies one pointer, and a cell is freed when the last pointer to it goes.

use std::rc::Rc;

use crate::term::Index;

/// The result of a computation.
#[derive(Clone)]
pub enum Value<Code> {
    /// A natural number.
    Nat(u64),
    /// A function.
    Closure(Closure<Code>),
}

/// Code, with the values of the variables that it can see.
#[derive(Clone)]
pub struct Closure<Code> {
    /// The variables.
    pub env: Env<Code>,
    /// The code.
    pub code: Code,
}

/// The values of the variables in scope, innermost first. Cloning it takes constant time.
#[derive(Clone)]
pub struct Env<Code>(Option<Rc<Cell<Code>>>);

struct Cell<Code> {
    content: Content<Code>,
    rest: Env<Code>,
}

enum Content<Code> {
    Value(Value<Code>),
    /// Stands for the closure of this code whose environment starts at this very cell. To store
    /// that closure would make a cycle, which counted pointers never free.
    Itself(Code),
}

impl<Code: Clone> Env<Code> {
    /// ε, the environment without variables.
    pub const EMPTY: Self = Env(None);

    /// `value : self`. The value is variable 0, and every other index grows by one.
    #[must_use]
    pub fn bind(&self, value: Value<Code>) -> Self {
        self.extend(Content::Value(value))
    }

    /// The environment `e` that solves `e = (e, code) : self`. Its variable 0 is a closure of
    /// `code` over `e` itself.
    #[must_use]
    pub fn bind_recursive(&self, code: Code) -> Self {
        self.extend(Content::Itself(code))
    }

    /// This environment without variable 0, or `None` if it is empty.
    #[must_use]
    pub fn rest(&self) -> Option<Self> {
        Some(self.0.as_ref()?.rest.clone())
    }

    /// The value of a variable, or `None` if the environment is too short.
    pub fn get(&self, Index(index): Index) -> Option<Value<Code>> {
        let mut env = self;
        for _ in 0..index {
            env = &env.0.as_ref()?.rest;
        }
        Some(match &env.0.as_ref()?.content {
            Content::Value(value) => value.clone(),
            Content::Itself(code) => {
                Value::Closure(Closure { env: env.clone(), code: code.clone() })
            }
        })
    }

    fn extend(&self, content: Content<Code>) -> Self {
        Env(Some(Rc::new(Cell { content, rest: self.clone() })))
    }
}

impl<Code> Env<Code> {
    /// Lets go of the first cell, and gives it back if nothing else points to it.
    fn release(&mut self) -> Option<Cell<Code>> {
        self.0.take().and_then(Rc::into_inner)
    }
}

/// Frees cells in a loop. The drop that Rust derives is recursive, and a chain of a million
/// closures would overflow the stack.
impl<Code> Drop for Env<Code> {
    fn drop(&mut self) {
        let mut postponed = Vec::new();
        let mut next = self.release();
        while let Some(mut cell) = next {
            if let Content::Value(Value::Closure(closure)) = &mut cell.content {
                postponed.extend(closure.env.release());
            }
            next = cell.rest.release().or_else(|| postponed.pop());
        }
    }
}
