//! The parts of the interpreter's state.

use std::cell::Cell;
use std::rc::Rc;

use source::{Element, List};

use crate::syntax::{Phrase, Side};
use crate::types::Type;
use crate::value::Value;

/// A phrase, with the bindings of the place where it was written.
#[derive(Clone)]
pub struct Closure<'p> {
    pub phrase: &'p Phrase,
    pub env: Env<'p>,
}

/// The bindings in scope, innermost first.
pub type Env<'p> = List<Binding<'p>>;

pub struct Binding<'p> {
    pub name: &'p str,
    pub bound: Bound<'p>,
}

/// What an identifier stands for.
pub enum Bound<'p> {
    /// A phrase that is evaluated afresh at each use, with the type declared for it, if any.
    ByName(Closure<'p>, Option<&'p Type>),
    /// The same, in the environment that starts with this very binding.
    Recursive(&'p Phrase, &'p Type),
    /// A variable, or an argument of the program.
    Variable(Rc<Cell<Value>>),
    /// An `escape`, which cuts the work to do back to so many frames.
    Exit(usize),
}

impl Element for Binding<'_> {
    fn inner_list(&mut self) -> Option<&mut List<Self>> {
        if let Bound::ByName(closure, _) = &mut self.bound { Some(&mut closure.env) } else { None }
    }
}

/// Work that waits for the phrase in hand. `□` marks where that stands.
pub enum Frame<'p> {
    /// `□ p`
    Argument(Closure<'p>),
    /// `fst □` or `snd □`
    Project(Side),
    /// `□ := v`
    Accept(Value),
    /// `□`, which was declared to be real.
    Real,
    /// An operator, `if`, `while` or `:=`, which waits for the value that it looks at first.
    First(Closure<'p>),
    /// `v ⊕ □`
    Second(Value, &'p Phrase),
    /// `□; c`
    Then(Closure<'p>),
}

/// What the interpreter has in hand.
pub enum Focus<'p> {
    /// A phrase to evaluate.
    Phrase(Closure<'p>),
    /// The value of an expression.
    Value(Value),
    /// Nothing: a command has finished.
    Done,
}
