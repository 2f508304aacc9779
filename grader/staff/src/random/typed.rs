//! Simple types. A term that is built to have one ends, unless recursion is added on purpose.

use super::Dice;

#[derive(Clone, PartialEq)]
pub enum Type {
    /// The one type that is not a function: of numbers, or of booleans.
    Base,
    Arrow(Box<Type>, Box<Type>),
}

pub fn arrow(from: &Type, to: &Type) -> Type {
    Type::Arrow(Box::new(from.clone()), Box::new(to.clone()))
}

impl Dice {
    /// A type whose arrows nest at most `depth` deep.
    pub fn ty(&mut self, depth: u32) -> Type {
        if depth == 0 || self.below(2) == 0 {
            return Type::Base;
        }
        arrow(&self.ty(depth - 1), &self.ty(depth - 1))
    }
}

/// The variables in scope, innermost last.
pub type Scope = Vec<(&'static str, Type)>;

/// The names in `scope` whose innermost binding has the type `ty`.
pub fn visible(scope: &Scope, ty: &Type) -> Vec<&'static str> {
    let is_hidden = |at: usize| scope[at + 1..].iter().any(|(name, _)| *name == scope[at].0);
    (0..scope.len())
        .filter(|&at| scope[at].1 == *ty && !is_hidden(at))
        .map(|at| scope[at].0)
        .collect()
}
