//! Values and environments, for the evaluator and the machine alike.
//!
//! The two differ only in what a closure's code is: a term for one, an address for the other.

use source::{Element, List};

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
pub struct Env<Code>(List<Content<Code>>);

enum Content<Code> {
    Value(Value<Code>),
    /// Stands for the closure of this code whose environment starts at this very cell. To store
    /// that closure would make a cycle, which counted pointers never free.
    Itself(Code),
}

impl<Code: Clone> Env<Code> {
    /// ε, the environment without variables.
    pub const EMPTY: Self = Env(List::EMPTY);

    /// `value : self`. The value is variable 0, and every other index grows by one.
    #[must_use]
    pub fn bind(&self, value: Value<Code>) -> Self {
        Env(self.0.prepend(Content::Value(value)))
    }

    /// The environment `e` that solves `e = (e, code) : self`. Its variable 0 is a closure of
    /// `code` over `e` itself.
    #[must_use]
    pub fn bind_recursive(&self, code: Code) -> Self {
        Env(self.0.prepend(Content::Itself(code)))
    }

    /// This environment without variable 0, or `None` if it is empty.
    #[must_use]
    pub fn rest(&self) -> Option<Self> {
        Some(Env(self.0.split()?.1.clone()))
    }

    /// What tells it from other environments, for as long as it lives. The empty one has none.
    pub(crate) fn address(&self) -> Option<*const ()> {
        Some(std::ptr::from_ref(self.0.split()?.0).cast())
    }

    /// The value of a variable, or `None` if the environment is too short.
    pub fn get(&self, Index(index): Index) -> Option<Value<Code>> {
        let list = (0..index).try_fold(&self.0, |list, _| Some(list.split()?.1))?;
        Some(match list.split()?.0 {
            Content::Value(value) => value.clone(),
            Content::Itself(code) => {
                Value::Closure(Closure { env: Env(list.clone()), code: code.clone() })
            }
        })
    }
}

impl<Code> Element for Content<Code> {
    fn inner_list(&mut self) -> Option<&mut List<Self>> {
        match self {
            Content::Value(Value::Closure(closure)) => Some(&mut closure.env.0),
            _ => None,
        }
    }
}
