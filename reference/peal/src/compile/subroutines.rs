//! Subroutines, which only `letrec` makes. The arguments of one are subroutines too.

use super::env::Env;
use super::meaning::{Kind, Meaning, NumberCompl};
use super::simple::{
    Ending, Shape, Simple, apply_all, curried, put_together, simplify, take_apart,
};
use super::translate;
use super::translator::{Result, Translator};
use crate::code::{Code, Descriptor, Instruction, Operand, Place, Rhs};
use crate::derivation::Derivation;
use crate::types::Type;

/// With `Γ θ = φ₁, …, φₙ`, and a label for each `iⱼ`:
///
/// ```text
/// ⟦letrec ι : θ be p₁ in p₂⟧ S η = ⟦p₂⟧ S η′
///     where η′ = [η | ι : ψ (mk-call φ₁ S i₁, …, mk-call φₙ S iₙ)]
///           iⱼ = mk-subr φⱼ S aⱼ
///           a₁, …, aₙ = φ (⟦p₁⟧ S η′)
/// ```
pub fn letrec<'t>(
    t: &'t Translator,
    (name, ty): (&'t str, &Type),
    p1: &'t Derivation,
    p2: &'t Derivation,
    s: Descriptor,
    env: Env<'t>,
) -> Result<Meaning<'t>> {
    // task: letrec
    let shape = Shape::of(t, ty);
    let routines: Vec<_> =
        simplify(t, shape).into_iter().map(|ty| (ty, t.reserve_label())).collect();
    let calls: Vec<_> = routines.iter().map(|&(ty, (_, i))| make_call(t, ty, s, i)).collect();
    let env = env.with(name, put_together(t, shape, t.keep_all(&calls))?, s);
    let parts = take_apart(t, shape, translate(p1, s, env)?)?;
    for ((ty, (label, _)), a) in routines.into_iter().zip(parts) {
        t.define(label, make_subroutine(t, ty, s, a)?);
    }
    translate(p2, s, env)
    // end task
}

/// The code of a subroutine that does what `a` means. Its globals are in `S`.
///
/// ```text
/// mk-subr compl S κ = κ
/// mk-subr δ̂compl S β = S := sbrs [1]; β (S + 1) S
/// mk-subr (φ₁ -> … -> φₙ -> φ) S a =
///     mk-subr φ S⁺ (a S⁺ (mk-argcall φ₁ S⁺ 1) … S⁺ (mk-argcall φₙ S⁺ n))
/// ```
pub fn make_subroutine<'t>(
    t: &'t Translator,
    ty: Simple<'t>,
    s: Descriptor,
    a: Meaning<'t>,
) -> Result<Code> {
    // task: letrec
    let s = if ty.parameters.is_empty() { s } else { s.next_frame() };
    let numbered = ty.parameters.iter().zip(1..);
    let arguments: Vec<_> = numbered.map(|(&ty, j)| make_argument_call(t, ty, s, j)).collect();
    let body = apply_all(t, a, s, &arguments)?;
    match ty.ending {
        Ending::Compl => Code::from_meaning(body, t),
        Ending::NumberCompl => {
            let rest =
                NumberCompl::from_meaning(body, t)?.at(s + 1, Rhs::Simple(Operand::Cell(s)))?;
            Ok(t.assign(Place::Cell(s), Rhs::Simple(Operand::Sbrs), s, s + 1, rest))
        }
    }
    // end task
}

/// The meaning that calls the subroutine `i`, whose globals are in `S`.
///
/// ```text
/// mk-call compl S i = i
/// mk-call δ̂compl S i S′ r = sbrs := r [S_d − S′_d]; i
/// mk-call (φ₁ -> … -> φₙ -> φ) S i S¹ a₁ … Sⁿ aₙ =
///     mk-call φ Sⁿ (call S_f (i) (mk-subr φ₁ Sⁿ a₁, …, mk-subr φₙ Sⁿ aₙ))
/// ```
///
/// Each `aⱼ` is first lifted to `Sⁿ`, as [`curried`] does.
pub fn make_call<'t>(t: &'t Translator, ty: Simple<'t>, s: Descriptor, i: Code) -> Meaning<'t> {
    // task: letrec
    invocation(t, ty, s, i, move |arguments| Instruction::Call(s.frame, i, arguments))
    // end task
}

/// The meaning that calls argument `j` of the top frame of `S`. It is [`make_call`], with `ajump j`
/// in the place of `i`, and `acall j S_f (…)` in the place of `call S_f (i) (…)`.
pub fn make_argument_call<'t>(
    t: &'t Translator,
    ty: Simple<'t>,
    s: Descriptor,
    j: usize,
) -> Meaning<'t> {
    // task: letrec
    let jump = t.emit(Instruction::ArgumentJump(j));
    invocation(t, ty, s, jump, move |arguments| Instruction::ArgumentCall(j, s.frame, arguments))
    // end task
}

// task: letrec
/// What `mk-call` and `mk-argcall` have in common. A subroutine without parameters needs no frame,
/// so `jump` reaches it; any other is reached by `call`.
fn invocation<'t>(
    t: &'t Translator,
    ty: Simple<'t>,
    s: Descriptor,
    jump: Code,
    call: impl Fn(Vec<Code>) -> Instruction + Copy + 't,
) -> Meaning<'t> {
    let transfer = move |s, i: Code| match ty.ending {
        Ending::Compl => i.meaning(t),
        Ending::NumberCompl => {
            t.arrow(move |s1, r| Ok(t.assign(Place::Sbrs, r, s1, s, i))).meaning(t)
        }
    };
    if ty.parameters.is_empty() {
        return transfer(s, jump);
    }
    curried(t, ty.parameters.len(), move |sn, arguments| {
        let typed = ty.parameters.iter().zip(arguments);
        let routines = typed.map(|(&ty, &a)| make_subroutine(t, ty, sn, a));
        Ok(transfer(sn, t.emit(call(routines.collect::<Result<_>>()?))))
    })
}
// end task
