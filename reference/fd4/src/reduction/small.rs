//! Small-step reduction.
//!
//! A closed term that is not a value is `E[r]` in just one way, where `E` is an evaluation context
//! and `r` a redex: a term whose operands are all values. If `r ⇝ t`, then `E[r] ⇝ E[t]`.

use std::io::Write;

use super::frame::Frame;
use super::{Fault, Machine, Result, check_depth};
use crate::term::{Definition, Term, TermKind};

/// The whole term.
pub struct State(pub Term);

impl Machine for State {
    type Value = Term;

    fn result(&self) -> Option<Term> {
        self.0.is_value().then(|| self.0.clone())
    }

    fn step(&mut self, output: &mut dyn Write) -> Result<()> {
        let (context, redex) = decompose(self.0.clone());
        check_depth(&context)?;
        self.0 = context.into_iter().rfold(contract(&redex, output)?, plug);
        Ok(())
    }
}

/// `E` and `r` such that `term` is `E[r]`. The outermost frame of `E` comes first.
fn decompose(term: Term) -> (Vec<Frame>, Term) {
    // task: small
    let (mut context, mut focus) = (Vec::new(), term);
    while let Some((frame, part)) = unevaluated_part(&focus) {
        context.push(frame);
        focus = part;
    }
    (context, focus)
    // end task
}

/// The term that `frame` makes with `term` in its hole.
fn plug(term: Term, frame: Frame) -> Term {
    // task: small
    Term::from(match frame {
        Frame::Unary(op) => TermKind::Unary(op, term),
        Frame::Left(op, right) => TermKind::Binary(op, term, right),
        Frame::Right(op, left) => TermKind::Binary(op, Term::nat(left), term),
        Frame::Print(text) => TermKind::Print(text, term),
        Frame::Ifz(zero, other) => TermKind::Ifz(term, zero, other),
        Frame::Function(argument) => TermKind::Apply(term, argument),
        Frame::Argument(function) => TermKind::Apply(function, term),
        Frame::Let(name, body) => {
            TermKind::Let(Definition { name, annotation: None, value: term }, body)
        }
    })
    // end task
}

/// What `redex` becomes by a rule of computation.
fn contract(redex: &Term, output: &mut dyn Write) -> Result<Term> {
    // task: small
    let nat = |term: &Term| term.as_nat().ok_or(Fault::Stuck);
    let number = |result: Option<u64>| result.map(Term::nat).ok_or(Fault::Overflow);
    match &*redex.kind {
        TermKind::Unary(op, n) => number(op.apply(nat(n)?)),
        TermKind::Binary(op, m, n) => number(op.apply(nat(m)?, nat(n)?)),
        TermKind::Print(text, n) => {
            writeln!(output, "{text}{}", nat(n)?)?;
            Ok(n.clone())
        }
        TermKind::Ifz(n, zero, other) => Ok(if nat(n)? == 0 { zero } else { other }.clone()),
        // let x = v in t ⇝ [v/x]t
        TermKind::Let(x, body) => Ok(body.substitute(std::slice::from_ref(&x.value))),
        // (fun x. t) v ⇝ [v/x]t, and (fix f x. t) v ⇝ [fix f x. t/f, v/x]t
        TermKind::Apply(function, argument) => match &*function.kind {
            TermKind::Fun(_, body) | TermKind::Fix(_, _, body) => {
                Ok(body.substitute(&[argument.clone(), function.clone()]))
            }
            // No case: the type checker rules it out.
            _ => Err(Fault::Stuck),
        },
        // No case: the type checker rules it out.
        _ => Err(Fault::Stuck),
    }
    // end task
}

// task: small
/// The leftmost operand of `term` that is not a value yet, with the frame around it.
fn unevaluated_part(term: &Term) -> Option<(Frame, Term)> {
    let (frame, part) = match &*term.kind {
        TermKind::Unary(op, operand) => (Frame::Unary(*op), operand),
        TermKind::Binary(op, left, right) => match left.as_nat() {
            Some(n) => (Frame::Right(*op, n), right),
            None => (Frame::Left(*op, right.clone()), left),
        },
        TermKind::Print(text, operand) => (Frame::Print(text.clone()), operand),
        TermKind::Ifz(test, zero, other) => (Frame::Ifz(zero.clone(), other.clone()), test),
        TermKind::Apply(f, argument) if f.is_value() => (Frame::Argument(f.clone()), argument),
        TermKind::Apply(f, argument) => (Frame::Function(argument.clone()), f),
        TermKind::Let(x, body) => (Frame::Let(x.name.clone(), body.clone()), &x.value),
        // No case: a value takes no step, and the term is closed.
        TermKind::Nat(_) | TermKind::Var(_) | TermKind::Fun(..) | TermKind::Fix(..) => return None,
    };
    (!part.is_value()).then(|| (frame, part.clone()))
}
// end task
