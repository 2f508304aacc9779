//! Variables. One means a pair `⟨a, e⟩`: an acceptor that writes its cell `V`, and an expression
//! that reads it.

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
    // task: commands
    t.arrow(move |s1, beta: NumberCompl| beta.at(s1, Rhs::Simple(Operand::Cell(cell))))
    // end task
}

/// `a S′ κ S″ r = V := r [S′_d − S″_d]; κ`
///
/// `print_int` and `print_real` mean this too, with the output for `V`.
pub fn number_acceptor<'t>(t: &'t Translator, place: Place) -> NumberAcc<'t> {
    // task: commands
    t.arrow(move |s1, k| Ok(t.arrow(move |s2, r| Ok(t.assign(place, r, s2, s1, k)))))
    // end task
}

/// `e S′ ⟨κ, κ̂⟩ = if V then κ else κ̂`
pub fn bool_expression<'t>(t: &'t Translator, cell: Descriptor) -> BoolExp<'t> {
    // task: booleans
    t.arrow(move |_, (yes, no)| Ok(t.branch(Test::Truth(Operand::Cell(cell)), yes, no)))
    // end task
}

/// `a S′ κ = ⟨V := lit true [0]; κ,  V := lit false [0]; κ⟩`
///
/// `print_bool` means this too, with the output for `V`.
pub fn bool_acceptor<'t>(t: &'t Translator, place: Place) -> BoolAcc<'t> {
    // task: booleans
    t.arrow(move |s1, k| {
        let k = t.share(k);
        let literal = |truth| Rhs::Simple(Operand::Literal(Value::Bool(truth)));
        Ok((t.assign(place, literal(true), s1, s1, k), t.assign(place, literal(false), s1, s1, k)))
    })
    // end task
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
    // task: variables
    t.arrow(move |s1: Descriptor, k| {
        let (place, s2) = (Place::Cell(s1), s1 + 1);
        let env = match data {
            Data::Bool => env.with(name, (bool_acceptor(t, place), bool_expression(t, s1)), s2),
            _ => env.with(name, (number_acceptor(t, place), number_expression(t, s1)), s2),
        };
        let c: Command = translate(c, s2, env)?;
        let body = c.at(s2, t.emit(Instruction::Adjust(-1, k)))?;
        Ok(t.assign(place, Rhs::Simple(Operand::Literal(Value::initial(data))), s1, s2, body))
    })
    // end task
}
