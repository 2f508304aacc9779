//! The meanings of the types.
//!
//! Each is built from four things: code, right-hand sides, pairs, and arrows. An arrow `A ⇒ B` at
//! `S` is a function that the compiler calls, with a descriptor `S′ ≥ S` and an `A` at `S′`, to
//! get a `B` at `S′`. A [`Meaning`] is any of them. The aliases below say which one, so that Rust
//! checks each equation.

use std::marker::PhantomData;

use super::translator::{Error, Result, Translator};
use crate::code::{Code, Descriptor, Rhs};

/// `⟦δ̂compl⟧ = R ⇒ ⟦compl⟧`: what to do with a number. Its letter is `β`.
pub type NumberCompl<'t> = Arrow<'t, Rhs, Code>;
/// `⟦boolcompl⟧ = ⟦compl⟧ × ⟦compl⟧`: what to do if true, and if false. It is written `⟨κ, κ̂⟩`.
pub type BoolCompl = (Code, Code);
/// `⟦comm⟧ = ⟦compl⟧ ⇒ ⟦compl⟧`, where `⟦compl⟧` is [`Code`].
pub type Command<'t> = Arrow<'t, Code, Code>;
/// `⟦δ̂exp⟧ = ⟦δ̂compl⟧ ⇒ ⟦compl⟧`
pub type NumberExp<'t> = Arrow<'t, NumberCompl<'t>, Code>;
/// `⟦boolexp⟧ = ⟦boolcompl⟧ ⇒ ⟦compl⟧`
pub type BoolExp<'t> = Arrow<'t, BoolCompl, Code>;
/// `⟦δ̂acc⟧ = ⟦compl⟧ ⇒ ⟦δ̂compl⟧`
pub type NumberAcc<'t> = Arrow<'t, Code, NumberCompl<'t>>;
/// `⟦boolacc⟧ = ⟦compl⟧ ⇒ ⟦boolcompl⟧`
pub type BoolAcc<'t> = Arrow<'t, Code, BoolCompl>;
/// `⟦θ -> θ′⟧ = ⟦θ⟧ ⇒ ⟦θ′⟧`
pub type Procedure<'t> = Arrow<'t, Meaning<'t>, Meaning<'t>>;
/// `⟦θ * θ′⟧ = ⟦θ⟧ × ⟦θ′⟧`, and `⟦δvar⟧ = ⟦δacc⟧ × ⟦δexp⟧`.
pub type Pair<'t> = (Meaning<'t>, Meaning<'t>);

type Function<'t> = &'t dyn Fn(Descriptor, Meaning<'t>) -> Result<Meaning<'t>>;

/// A member of `⟦θ⟧ S`, for some `θ` and `S`.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "the top of the file says it")]
pub enum Meaning<'t> {
    Code(Code),
    Rhs(&'t Rhs),
    Pair(&'t Pair<'t>),
    Arrow(Function<'t>),
}

/// A member of `(A ⇒ B) S`. [`Translator::arrow`] makes one.
#[derive(Clone, Copy)]
pub struct Arrow<'t, A, B> {
    translator: &'t Translator,
    function: Function<'t>,
    kinds: PhantomData<fn(A) -> B>,
}

impl<'t, A: Kind<'t>, B: Kind<'t>> Arrow<'t, A, B> {
    /// `f S′ a`
    pub fn at(self, s1: Descriptor, a: A) -> Result<B> {
        let t = self.translator;
        B::from_meaning(t.step(|| (self.function)(s1, a.meaning(t)))?, t)
    }
}

impl Translator {
    /// `λS′. λa. …`
    pub fn arrow<'t, A: Kind<'t>, B: Kind<'t>>(
        &'t self,
        body: impl Fn(Descriptor, A) -> Result<B> + Copy + 't,
    ) -> Arrow<'t, A, B> {
        let function = move |s1, a| Ok(body(s1, A::from_meaning(a, self)?)?.meaning(self));
        Arrow { translator: self, function: self.keep(function), kinds: PhantomData }
    }

    /// `⟦θ⟧(S ≤ S′)`: [`Translator::lift`] for each completion in a meaning. An arrow serves at
    /// every larger descriptor as it is.
    pub fn lift_all<'t>(
        &'t self,
        meaning: Meaning<'t>,
        s: Descriptor,
        s1: Descriptor,
    ) -> Meaning<'t> {
        self.each_code(meaning, &|k| self.lift(k, s, s1))
    }

    /// [`Translator::share`] for each completion in a meaning.
    pub fn share_all<'t>(&'t self, meaning: Meaning<'t>) -> Meaning<'t> {
        self.each_code(meaning, &|k| self.share(k))
    }

    fn each_code<'t>(&'t self, meaning: Meaning<'t>, map: &impl Fn(Code) -> Code) -> Meaning<'t> {
        match meaning {
            Meaning::Code(k) => Meaning::Code(map(k)),
            Meaning::Pair(&(p, q)) => {
                (self.each_code(p, map), self.each_code(q, map)).meaning(self)
            }
            Meaning::Rhs(_) | Meaning::Arrow(_) => meaning,
        }
    }
}

/// A kind of meaning.
pub trait Kind<'t>: Copy + 't {
    /// Forgets the kind.
    fn meaning(self, t: &'t Translator) -> Meaning<'t>;

    /// Recovers it. That fails only if a derivation or an equation is wrong.
    fn from_meaning(meaning: Meaning<'t>, t: &'t Translator) -> Result<Self>;
}

impl<'t> Kind<'t> for Meaning<'t> {
    fn meaning(self, _: &'t Translator) -> Meaning<'t> {
        self
    }

    fn from_meaning(meaning: Meaning<'t>, _: &'t Translator) -> Result<Self> {
        Ok(meaning)
    }
}

impl<'t> Kind<'t> for Code {
    fn meaning(self, _: &'t Translator) -> Meaning<'t> {
        Meaning::Code(self)
    }

    fn from_meaning(meaning: Meaning<'t>, _: &'t Translator) -> Result<Self> {
        if let Meaning::Code(code) = meaning { Ok(code) } else { Err(Error::Expected("code")) }
    }
}

impl<'t> Kind<'t> for Rhs {
    fn meaning(self, t: &'t Translator) -> Meaning<'t> {
        Meaning::Rhs(t.keep(self))
    }

    fn from_meaning(meaning: Meaning<'t>, _: &'t Translator) -> Result<Self> {
        if let Meaning::Rhs(r) = meaning { Ok(*r) } else { Err(Error::Expected("a number")) }
    }
}

impl<'t, A: Kind<'t>, B: Kind<'t>> Kind<'t> for (A, B) {
    fn meaning(self, t: &'t Translator) -> Meaning<'t> {
        Meaning::Pair(t.keep((self.0.meaning(t), self.1.meaning(t))))
    }

    fn from_meaning(meaning: Meaning<'t>, t: &'t Translator) -> Result<Self> {
        let Meaning::Pair(&(a, b)) = meaning else { return Err(Error::Expected("a pair")) };
        Ok((A::from_meaning(a, t)?, B::from_meaning(b, t)?))
    }
}

impl<'t, A: Kind<'t>, B: Kind<'t>> Kind<'t> for Arrow<'t, A, B> {
    fn meaning(self, _: &'t Translator) -> Meaning<'t> {
        Meaning::Arrow(self.function)
    }

    fn from_meaning(meaning: Meaning<'t>, t: &'t Translator) -> Result<Self> {
        let Meaning::Arrow(function) = meaning else { return Err(Error::Expected("an arrow")) };
        Ok(Arrow { translator: t, function, kinds: PhantomData })
    }
}
