//! Values and environments.

use std::fmt::{self, Display};
use std::rc::Rc;

use crate::syntax::Function;

/// The result of an evaluation. `'p` is the life of the program.
#[derive(Clone)]
pub enum Value<'p> {
    /// An integer.
    Int(i64),
    /// `{E, x, e}`: a function, with the environment in which it was made.
    Closure(Env<'p>, &'p Function),
}

/// `E`: the values of the variables. It never changes, and cloning it takes constant time.
#[derive(Clone, Default)]
pub struct Env<'p>(Option<Rc<Binding<'p>>>);

struct Binding<'p> {
    name: &'p str,
    value: Value<'p>,
    rest: Env<'p>,
}

impl<'p> Env<'p> {
    /// `E{name ↦ value}`
    #[must_use]
    pub fn bind(&self, name: &'p str, value: Value<'p>) -> Env<'p> {
        Env(Some(Rc::new(Binding { name, value, rest: self.clone() })))
    }

    /// `E(name)`
    pub fn get(&self, name: &str) -> Option<Value<'p>> {
        let mut bindings =
            std::iter::successors(self.0.as_deref(), |binding| binding.rest.0.as_deref());
        bindings.find(|binding| binding.name == name).map(|binding| binding.value.clone())
    }
}

/// Frees bindings in a loop, since a chain of closures can be longer than Rust can recurse.
impl Drop for Env<'_> {
    fn drop(&mut self) {
        let release = |env: &mut Self| env.0.take().and_then(Rc::into_inner);
        let mut unshared = Vec::from_iter(release(self));
        while let Some(mut binding) = unshared.pop() {
            unshared.extend(release(&mut binding.rest));
            if let Value::Closure(env, _) = &mut binding.value {
                unshared.extend(release(env));
            }
        }
    }
}

/// What is printed for a function, whether it was evaluated or compiled.
pub const FUNCTION: &str = "<fun>";

impl Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Int(n) => write!(f, "{n}"),
            Value::Closure(..) => f.write_str(FUNCTION),
        }
    }
}
