//! Algorithm W step by step, for `--trace` and `--trace-html`. Nothing is inferred here: it only
//! reports what the rules have found.

use source::Line;
use stepper::derivation::{self, Goal};

use super::judgment::Judgment;
use super::types::Substitution;
use super::unify::Problem;
use super::{Fault, pretty};
use crate::syntax::{Term, TermKind};

/// Runs `rule`, which works out `W(term)`.
pub(super) fn of_term(
    term: &Term,
    rule: impl FnOnce() -> Result<Judgment, Fault>,
) -> Result<Judgment, Fault> {
    if !derivation::is_watched() {
        return rule();
    }
    let text = &|| format!("W({})", Line::limited(|line| write_term(line, term)));
    let goal = Goal { rule: rule_name(term), at: Some(term.span), text };
    derivation::begin(&goal);
    let outcome = rule();
    derivation::conclude(&goal, &|| match &outcome {
        Ok(judgment) => limited(&format!("⇝ {}", pretty::judgment_as_it_is(judgment))),
        Err(_) => "fails".to_owned(),
    });
    outcome
}

/// Runs `solve`, which works out `mgu(problem)`.
pub(super) fn of_problem(
    problem: Problem,
    solve: impl FnOnce(Problem) -> Result<Substitution, Fault>,
) -> Result<Substitution, Fault> {
    if !derivation::is_watched() {
        return solve(problem);
    }
    let asked = limited(&pretty::problem(&problem));
    let outcome = solve(problem);
    let answer = match &outcome {
        Ok(unifier) => limited(&format!("= {}", pretty::substitution(unifier))),
        Err(Fault::Clash(..)) => "fails by Clash".to_owned(),
        Err(Fault::Occurs(..)) => "fails by Occurs-Check".to_owned(),
        Err(Fault::TooLarge) => "is too large".to_owned(),
    };
    derivation::note(&format!("mgu {asked} {answer}"));
    outcome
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
