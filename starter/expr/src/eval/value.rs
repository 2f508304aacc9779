//! Values and environments.

use std::fmt::{self, Display};

use source::{Element, List};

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
pub struct Env<'p>(List<Binding<'p>>);

struct Binding<'p> {
    name: &'p str,
    value: Value<'p>,
}

impl<'p> Env<'p> {
    /// `E{name ↦ value}`
    #[must_use]
    pub fn bind(&self, name: &'p str, value: Value<'p>) -> Env<'p> {
        Env(self.0.prepend(Binding { name, value }))
    }

    /// `E(name)`
    pub fn get(&self, name: &str) -> Option<Value<'p>> {
        self.0.iter().find(|binding| binding.name == name).map(|binding| binding.value.clone())
    }

    /// Each name with its value, the latest first.
    pub(super) fn bindings(&self) -> impl Iterator<Item = (&str, &Value<'p>)> {
        self.0.iter().map(|binding| (binding.name, &binding.value))
    }
}

impl Element for Binding<'_> {
    fn inner_list(&mut self) -> Option<&mut List<Self>> {
        match &mut self.value {
            Value::Closure(env, _) => Some(&mut env.0),
            Value::Int(_) => None,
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
