//! Simple types, which are the types of subroutines, and the way from any type to them.
//!
//! `Γ θ` is a list of simple types whose meanings, taken together, are the same as that of `θ`.
//! [`take_apart`] and [`put_together`], or `φ` and `ψ`, are the two directions.

use super::meaning::{Kind, Meaning, Pair, Procedure};
use super::translator::{Result, Translator};
use crate::code::Descriptor;
use crate::types::{Data, Type};

/// What a subroutine is once it has all its arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// `compl`
    Compl,
    /// `δ̂compl`
    NumberCompl,
}

/// `φ = φ₁ -> … -> φₙ -> compl`, or the same with `δ̂compl`. `n` may be 0.
#[derive(Clone, Copy)]
pub struct Simple<'t> {
    /// `φ₁ … φₙ`
    pub parameters: &'t [Simple<'t>],
    /// The last type.
    pub ending: Ending,
}

/// How the meaning of a type is built.
#[derive(Clone, Copy)]
pub enum Shape<'t> {
    /// A completion, of nothing or of a number.
    End(Ending),
    /// `A × B`
    Product(&'t Shape<'t>, &'t Shape<'t>),
    /// `A ⇒ B`
    Arrow(&'t Shape<'t>, &'t Shape<'t>),
}

impl<'t> Shape<'t> {
    /// The shape of `⟦ty⟧`.
    pub fn of(t: &'t Translator, ty: &Type) -> Shape<'t> {
        let product = |a, b| Shape::Product(t.keep(a), t.keep(b));
        let arrow = |a, b| Shape::Arrow(t.keep(a), t.keep(b));
        let compl = Shape::End(Ending::Compl);
        let compl_of = |data| match data {
            Data::Bool => product(compl, compl),
            Data::Int | Data::Real => Shape::End(Ending::NumberCompl),
        };
        let (acc, exp) = (|data| arrow(compl, compl_of(data)), |data| arrow(compl_of(data), compl));
        match ty {
            Type::Compl => compl,
            Type::Comm => arrow(compl, compl),
            Type::Exp(data) => exp(*data),
            Type::Acc(data) => acc(*data),
            Type::Var(data) => product(acc(*data), exp(*data)),
            Type::Product(a, b) => product(Shape::of(t, a), Shape::of(t, b)),
            Type::Procedure(a, b) => arrow(Shape::of(t, a), Shape::of(t, b)),
        }
    }

    /// How many simple types `Γ` makes of it.
    pub fn width(self) -> usize {
        match self {
            Shape::End(_) => 1,
            Shape::Product(a, b) => a.width() + b.width(),
            Shape::Arrow(_, b) => b.width(),
        }
    }
}

/// ```text
/// Γ compl = compl        Γ δ̂compl = δ̂compl        Γ (A × B) = Γ A, Γ B
/// Γ (A ⇒ B) = φ₁ -> … -> φₘ -> φ′, for each φ′ in Γ B, where Γ A = φ₁, …, φₘ
/// ```
pub fn simplify<'t>(t: &'t Translator, shape: Shape<'t>) -> Vec<Simple<'t>> {
    // task: letrec
    match shape {
        Shape::End(ending) => vec![Simple { parameters: &[], ending }],
        Shape::Product(a, b) => [simplify(t, *a), simplify(t, *b)].concat(),
        Shape::Arrow(a, b) => {
            let first = simplify(t, *a);
            let extend = |rest: Simple<'t>| Simple {
                parameters: t.keep_all(&[&first, rest.parameters].concat()),
                ..rest
            };
            simplify(t, *b).into_iter().map(extend).collect()
        }
    }
    // end task
}

/// `φ`: one meaning for each type in `Γ shape`.
///
/// ```text
/// φ κ = κ        φ β = β        φ ⟨p, q⟩ = φ p, φ q
/// φ f = λS¹ a₁ … Sᵐ aₘ. part i of φ (f Sᵐ (ψ (a₁, …, aₘ))), for each i
/// ```
pub fn take_apart<'t>(
    t: &'t Translator,
    shape: Shape<'t>,
    whole: Meaning<'t>,
) -> Result<Vec<Meaning<'t>>> {
    // task: letrec
    match shape {
        Shape::End(_) => Ok(vec![whole]),
        Shape::Product(a, b) => {
            let (p, q) = Pair::from_meaning(whole, t)?;
            Ok([take_apart(t, *a, p)?, take_apart(t, *b, q)?].concat())
        }
        Shape::Arrow(a, b) => {
            let f = Procedure::from_meaning(whole, t)?;
            let part = |i: usize| {
                curried(t, a.width(), move |s, arguments| {
                    Ok(take_apart(t, *b, f.at(s, put_together(t, *a, arguments)?)?)?[i])
                })
            };
            Ok((0..b.width()).map(part).collect())
        }
    }
    // end task
}

/// `ψ`: the meaning whose `parts` those are.
///
/// ```text
/// ψ κ = κ        ψ β = β        ψ (p₁, …, pₘ, q₁, …, qₙ) = ⟨ψ (p₁, …, pₘ), ψ (q₁, …, qₙ)⟩
/// ψ (f₁, …, fₙ) = λS′ a. ψ (f₁ S′ a₁ … S′ aₘ, …, fₙ S′ a₁ … S′ aₘ), where φ a = a₁, …, aₘ
/// ```
///
/// Unless `B` in `A ⇒ B` is a completion, `a` can go into several calls, and is shared.
pub fn put_together<'t>(
    t: &'t Translator,
    shape: Shape<'t>,
    parts: &'t [Meaning<'t>],
) -> Result<Meaning<'t>> {
    // task: letrec
    match shape {
        Shape::End(_) => Ok(parts[0]),
        Shape::Product(a, b) => {
            let (first, second) = parts.split_at(a.width());
            Ok((put_together(t, *a, first)?, put_together(t, *b, second)?).meaning(t))
        }
        Shape::Arrow(a, b) => {
            let procedure: Procedure = t.arrow(move |s1, whole| {
                let whole = if let Shape::End(_) = b { whole } else { t.share_all(whole) };
                let arguments = take_apart(t, *a, whole)?;
                let results = parts.iter().map(|&f| apply_all(t, f, s1, &arguments));
                put_together(t, *b, t.keep_all(&results.collect::<Result<Vec<_>>>()?))
            });
            Ok(procedure.meaning(t))
        }
    }
    // end task
}

/// `f S a₁ … S aₙ`
pub fn apply_all<'t>(
    t: &'t Translator,
    f: Meaning<'t>,
    s: Descriptor,
    arguments: &[Meaning<'t>],
) -> Result<Meaning<'t>> {
    arguments.iter().try_fold(f, |f, &a| Procedure::from_meaning(f, t)?.at(s, a))
}

/// `λS¹ a₁ … Sⁿ aₙ. body Sⁿ [a₁, …, aₙ]`, for `n ≥ 1`. Each argument comes lifted to `Sⁿ`.
pub fn curried<'t>(
    t: &'t Translator,
    n: usize,
    body: impl Fn(Descriptor, &'t [Meaning<'t>]) -> Result<Meaning<'t>> + Copy + 't,
) -> Meaning<'t> {
    gather(t, n, &[], t.keep(body))
}

fn gather<'t>(
    t: &'t Translator,
    n: usize,
    earlier: &'t [(Descriptor, Meaning<'t>)],
    body: &'t dyn Fn(Descriptor, &'t [Meaning<'t>]) -> Result<Meaning<'t>>,
) -> Meaning<'t> {
    let next: Procedure = t.arrow(move |s, a| {
        let all = [earlier, &[(s, a)]].concat();
        if all.len() < n {
            return Ok(gather(t, n, t.keep_all(&all), body));
        }
        let lifted: Vec<_> = all.iter().map(|&(made_at, a)| t.lift_all(a, made_at, s)).collect();
        body(s, t.keep_all(&lifted))
    });
    next.meaning(t)
}
