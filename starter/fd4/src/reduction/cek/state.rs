//! The states of the CEK machine.

use source::{Element, List};

use crate::reduction::frame::Frame;
use crate::syntax::Name;
use crate::term::{Binder, Index, Term};

/// A value. It has no free variables: a closure holds theirs.
#[derive(Clone)]
pub enum Value {
    /// `n`
    Nat(u64),
    /// `closfun(ρ, x, t)`
    Fun(Env, Binder, Term),
    /// `closfix(ρ, f, x, t)`
    Fix(Env, Binder, Binder, Term),
}

/// `ρ`: the values of the variables, by index. Cloning it takes constant time.
#[derive(Clone, Default)]
pub struct Env(pub(in crate::reduction) List<Binding>);

/// One variable. Its name is kept only for traces.
pub(in crate::reduction) struct Binding {
    pub name: Name,
    pub value: Value,
}

impl Env {
    /// `ρ(name ↦ value)`. The value is variable 0, and every other index grows by one.
    #[must_use]
    pub fn bind(&self, name: &Name, value: Value) -> Env {
        Env(self.0.prepend(Binding { name: name.clone(), value }))
    }

    /// `ρ(x)`, or `None` if there is no such variable.
    pub fn get(&self, Index(index): Index) -> Option<Value> {
        self.0.iter().nth(index as usize).map(|binding| binding.value.clone())
    }

    /// Each name with its value, from variable 0 on.
    pub fn bindings(&self) -> impl Iterator<Item = (&Name, &Value)> {
        self.0.iter().map(|binding| (&binding.name, &binding.value))
    }
}

impl Element for Binding {
    fn inner_list(&mut self) -> Option<&mut List<Binding>> {
        match &mut self.value {
            Value::Fun(env, ..) | Value::Fix(env, ..) => Some(&mut env.0),
            Value::Nat(_) => None,
        }
    }
}

/// What the machine is working on.
#[derive(Clone)]
pub enum Control {
    /// `⟨t, ρ, k⟩`
    Search(Term, Env),
    /// `⟪v, k⟫`
    Reduce(Value),
}

/// A state.
pub struct State {
    /// C and E
    pub control: Control,
    /// K, with the top frame last. Each is `ρ · frame`, where `ρ` gives meaning to the terms in the
    /// frame. For a frame that holds no term, any environment will do.
    pub frames: Vec<(Env, Frame<Value>)>,
}

impl State {
    /// `⟨term, env, ε⟩`, where `env` has the global definitions.
    pub fn new(term: Term, env: Env) -> State {
        State { control: Control::Search(term, env), frames: Vec::new() }
    }
}
