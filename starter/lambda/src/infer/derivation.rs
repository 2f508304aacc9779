//! Algorithm W step by step, for `--trace` and `--trace-html`. Nothing is inferred here: it only
//! reports what the rules have found.

use std::any::Any;

use source::Line;
use stepper::derivation::{self, Goal};

use super::judgment::Judgment;
use super::types::Substitution;
use super::unify::Problem;
use super::{Fault, pretty};
use crate::syntax::{Term, TermKind};

/// Hears `w` start on a term, `w` end on it, and `mgu` end on a problem.
pub(super) fn hear(parts: &[&dyn Any]) {
    let [asked, answer @ ..] = parts else { return };
    if let Some(term) = asked.downcast_ref() {
        report_term(term, answer.first().and_then(|it| it.downcast_ref()));
    } else if let Some(Some(problem)) = asked.downcast_ref::<Option<Problem>>()
        && let Some(outcome) = answer.first().and_then(|it| it.downcast_ref())
    {
        report_problem(problem, outcome);
    }
}

fn report_term(term: &Term, outcome: Option<&Result<Judgment, Fault>>) {
    let text = &|| format!("W({})", Line::limited(|line| write_term(line, term)));
    let goal = Goal { rule: rule_name(term), at: Some(term.span), text };
    let Some(outcome) = outcome else { return derivation::begin(&goal) };
    derivation::conclude(&goal, &|| match outcome {
        Ok(judgment) => limited(&format!("⇝ {}", pretty::judgment_as_it_is(judgment))),
        Err(_) => "fails".to_owned(),
    });
}

fn report_problem(problem: &Problem, outcome: &Result<Substitution, Fault>) {
    let answer = match outcome {
        Ok(unifier) => limited(&format!("= {}", pretty::substitution(unifier))),
        Err(Fault::Clash(..)) => "fails by Clash".to_owned(),
        Err(Fault::Occurs(..)) => "fails by Occurs-Check".to_owned(),
        Err(Fault::TooLarge) => "is too large".to_owned(),
    };
    derivation::note(&format!("mgu {} {answer}", limited(&pretty::problem(problem))));
}

fn limited(text: &str) -> String {
    Line::limited(|line| line.put(text))
}

fn rule_name(term: &Term) -> &'static str {
    match *term.kind {
        TermKind::Bool(_) => "constant",
        TermKind::Var(_) => "variable",
        TermKind::Lambda(..) => "abstraction",
        TermKind::Apply(..) => "application",
        TermKind::If(..) => "if",
    }
}

fn write_term<'l>(line: &'l mut Line, term: &Term) -> Option<&'l mut Line> {
    match &*term.kind {
        TermKind::Bool(value) => line.put(if *value { "True" } else { "False" }),
        TermKind::Var(x) => line.put(x),
        TermKind::Lambda(x, (), body) => write_term(line.put("λ")?.put(x)?.put(". ")?, body),
        TermKind::Apply(m, n) => {
            let is_chain = matches!(*m.kind, TermKind::Apply(..));
            let line = if is_chain { write_term(line, m) } else { write_atom(line, m) }?;
            write_atom(line.put(" ")?, n)
        }
        TermKind::If(m, n, p) => [("if ", m), (" then ", n), (" else ", p)]
            .into_iter()
            .try_fold(line, |line, (word, part)| write_term(line.put(word)?, part)),
    }
}

fn write_atom<'l>(line: &'l mut Line, term: &Term) -> Option<&'l mut Line> {
    match *term.kind {
        TermKind::Bool(_) | TermKind::Var(_) => write_term(line, term),
        _ => write_term(line.put("(")?, term)?.put(")"),
    }
}
