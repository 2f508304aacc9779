//! Types with unknowns, equations between them, and substitutions.

use std::collections::BTreeMap;
use std::rc::Rc;

use source::Span;

pub use super::unknown::Unknown;
use crate::syntax::Name;

/// The most nodes in a type, and in all the types of a judgment together. Each `λ` of a term can
/// double the size of its type, so a short term can have one that no computer could write out.
pub const MAX_NODES: usize = 200_000;

/// A type, or a judgment, has passed [`MAX_NODES`].
#[derive(Debug, thiserror::Error)]
#[error("the types have grown to more than {MAX_NODES} nodes, which is the limit")]
pub struct TooLarge;

/// `τ ::= ?n | C(τ₁, …, τₙ)`. Cloning one takes constant time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    /// A type that is not known yet.
    Unknown(Unknown),
    /// A constructor with its arguments. `a -> b` and `a * b` are those called `->` and `*`.
    Constructed(Rc<Constructed>),
}

/// `C(τ₁, …, τₙ)`
#[derive(Debug, PartialEq, Eq)]
pub struct Constructed {
    size: usize,
    /// The least and the greatest unknown in it, by which a substitution can pass it over.
    unknowns: Option<(Unknown, Unknown)>,
    /// `C`
    pub name: Name,
    /// `τ₁, …, τₙ`
    pub arguments: Vec<Type>,
}

impl Type {
    /// `name(arguments)`
    pub fn new(name: Name, arguments: Vec<Type>) -> Result<Type, TooLarge> {
        let size = 1 + arguments.iter().map(Type::size).sum::<usize>();
        if size > MAX_NODES {
            return Err(TooLarge);
        }
        let unknowns =
            arguments.iter().filter_map(Type::unknowns).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        Ok(Type::Constructed(Rc::new(Constructed { size, unknowns, name, arguments })))
    }

    /// `Bool`
    pub fn bool() -> Type {
        let (name, arguments) = ("Bool".into(), Vec::new());
        Type::Constructed(Rc::new(Constructed { size: 1, unknowns: None, name, arguments }))
    }

    /// `from -> to`
    pub fn arrow(from: Type, to: Type) -> Result<Type, TooLarge> {
        Type::new("->".into(), vec![from, to])
    }

    /// How many nodes it has when it is written out.
    pub fn size(&self) -> usize {
        if let Type::Constructed(constructed) = self { constructed.size } else { 1 }
    }

    fn unknowns(&self) -> Option<(Unknown, Unknown)> {
        match self {
            Type::Unknown(unknown) => Some((*unknown, *unknown)),
            Type::Constructed(constructed) => constructed.unknowns,
        }
    }
}

/// `left = right`
#[derive(Clone, Debug)]
pub struct Equation {
    /// One side.
    pub left: Type,
    /// The other.
    pub right: Type,
    /// The text that gave rise to it, which an error points at.
    pub span: Span,
}

/// `{?k₁ := τ₁, …}`. Any other unknown stays as it is. The default is the identity.
#[derive(Clone, Debug, Default)]
pub struct Substitution(pub BTreeMap<Unknown, Type>);

impl FromIterator<(Unknown, Type)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (Unknown, Type)>>(pairs: I) -> Substitution {
        Substitution(pairs.into_iter().collect())
    }
}

impl Substitution {
    /// `S(τ)`. All unknowns are replaced at once: what is put in is not looked at again.
    pub fn apply(&self, ty: &Type) -> Result<Type, TooLarge> {
        let is_touched = |(least, greatest)| self.0.range(least..=greatest).next().is_some();
        match ty {
            Type::Unknown(unknown) => Ok(self.0.get(unknown).unwrap_or(ty).clone()),
            Type::Constructed(constructed) if constructed.unknowns.is_some_and(is_touched) => {
                let arguments = constructed.arguments.iter().map(|argument| self.apply(argument));
                Type::new(constructed.name.clone(), arguments.collect::<Result<_, _>>()?)
            }
            Type::Constructed(_) => Ok(ty.clone()),
        }
    }
}
