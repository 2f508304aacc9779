//! What inference finds.

use std::collections::BTreeMap;

use super::types::{MAX_NODES, Substitution, TooLarge, Type};
use crate::syntax::{Name, Term, TermKind};

/// `Γ`: the types of the free variables.
pub type Context = BTreeMap<Name, Type>;

/// `Γ ⊢ M : τ`
pub struct Judgment {
    /// `Γ`
    pub context: Context,
    /// `M`, with a type on every `λ`.
    pub term: Term<Type>,
    /// `τ`
    pub ty: Type,
}

impl Judgment {
    /// `S(Γ) ⊢ S(M) : S(τ)`
    pub fn substitute(mut self, substitution: &Substitution) -> Result<Judgment, TooLarge> {
        let mut nodes = 0;
        let mut replace = |ty: &mut Type| {
            *ty = substitution.apply(ty)?;
            nodes += ty.size();
            if nodes > MAX_NODES { Err(TooLarge) } else { Ok(()) }
        };
        self.context.values_mut().chain([&mut self.ty]).try_for_each(&mut replace)?;
        each_annotation(&mut self.term, &mut replace)?;
        Ok(self)
    }
}

fn each_annotation(
    term: &mut Term<Type>,
    visit: &mut impl FnMut(&mut Type) -> Result<(), TooLarge>,
) -> Result<(), TooLarge> {
    match &mut *term.kind {
        TermKind::Bool(_) | TermKind::Var(_) => Ok(()),
        TermKind::Lambda(_, ty, body) => visit(ty).and_then(|()| each_annotation(body, visit)),
        TermKind::Apply(m, n) => {
            [m, n].into_iter().try_for_each(|part| each_annotation(part, visit))
        }
        TermKind::If(m, n, p) => {
            [m, n, p].into_iter().try_for_each(|part| each_annotation(part, visit))
        }
    }
}
