//! Subtyping: `θ ≤ θ′` when a phrase of type `θ` can stand wherever one of `θ′` is wanted.

use crate::derivation::Coercion;
use crate::types::Type;

/// A proof of `from ≤ to`, if there is one.
///
/// ```text
/// θ ≤ θ      intexp ≤ realexp      realacc ≤ intacc      δvar ≤ δexp      δvar ≤ δacc      compl ≤ comm
///
/// θ ≤ θ′   θ′ ≤ θ″        θ₁ ≤ θ₁′   θ₂ ≤ θ₂′         θ₁′ ≤ θ₁   θ₂ ≤ θ₂′
/// ────────────────       ───────────────────       ─────────────────────
///      θ ≤ θ″            θ₁ * θ₂ ≤ θ₁′ * θ₂′       θ₁ -> θ₂ ≤ θ₁′ -> θ₂′
/// ```
pub fn coercion(from: &Type, to: &Type) -> Option<Coercion> {
    // task: subtyping
    use crate::types::Data::{Int, Real};
    let premise = |from, to| coercion(from, to).map(Box::new);
    // Transitivity proves something new only where its first step takes a variable apart.
    let through = |first, middle: Type| match coercion(&middle, to)? {
        Coercion::Same => Some(first),
        second => Some(Coercion::Then(Box::new(first), Box::new(second))),
    };
    match (from, to) {
        _ if from == to => Some(Coercion::Same),
        (Type::Exp(Int), Type::Exp(Real)) => Some(Coercion::IntToRealExp),
        (Type::Acc(Real), Type::Acc(Int)) => Some(Coercion::RealToIntAcc),
        (Type::Var(data), Type::Exp(_)) => through(Coercion::VarToExp, Type::Exp(*data)),
        (Type::Var(data), Type::Acc(_)) => through(Coercion::VarToAcc, Type::Acc(*data)),
        (Type::Compl, Type::Comm) => Some(Coercion::ComplToComm),
        (Type::Product(from1, from2), Type::Product(to1, to2)) => {
            Some(Coercion::Product(premise(from1, to1)?, premise(from2, to2)?))
        }
        (Type::Procedure(from1, from2), Type::Procedure(to1, to2)) => {
            Some(Coercion::Procedure(premise(to1, from1)?, premise(from2, to2)?))
        }
        _ => None,
    }
    // end task
}
