//! Variables. One means a pair `⟨a, e⟩`: an acceptor that writes its cell `V`, and an expression
//! that reads it.

// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]

use super::env::Env;
use super::meaning::{BoolAcc, BoolExp, Command, NumberAcc, NumberCompl, NumberExp};
use super::translate;
use super::translator::Translator;
use crate::code::{Descriptor, Instruction, Operand, Place, Rhs, Test};
use crate::derivation::Derivation;
use crate::types::Data;
use crate::value::Value;

/// `e S′ β = β S′ V`
pub fn number_expression<'t>(t: &'t Translator, cell: Descriptor) -> NumberExp<'t> {
    todo!("commands")
}

/// `a S′ κ S″ r = V := r [S′_d − S″_d]; κ`
///
/// `print_int` and `print_real` mean this too, with the output for `V`.
pub fn number_acceptor<'t>(t: &'t Translator, place: Place) -> NumberAcc<'t> {
    todo!("commands")
}

/// `e S′ ⟨κ, κ̂⟩ = if V then κ else κ̂`
pub fn bool_expression<'t>(t: &'t Translator, cell: Descriptor) -> BoolExp<'t> {
    todo!("booleans")
}

/// `a S′ κ = ⟨V := lit true [0]; κ,  V := lit false [0]; κ⟩`
///
/// `print_bool` means this too, with the output for `V`.
pub fn bool_acceptor<'t>(t: &'t Translator, place: Place) -> BoolAcc<'t> {
    todo!("booleans")
}

/// The variable's cell is `S′`, and `S″ = S′ + 1`. It starts as [`Value::initial`].
///
/// ```text
/// ⟦newvar ι δ in c⟧ S η S′ κ = S′ := lit 0 [1]; ⟦c⟧ S″ [η | ι : ⟨a, e⟩] S″ (adjust [-1]; κ)
/// ```
pub fn declaration<'t>(
    t: &'t Translator,
    name: &'t str,
    data: Data,
    c: &'t Derivation,
    env: Env<'t>,
) -> Command<'t> {
    todo!("variables")
}
