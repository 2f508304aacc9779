//! Subtyping: `θ ≤ θ′` when a phrase of type `θ` can stand wherever one of `θ′` is wanted.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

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
    todo!("subtyping")
}
