//! Unification as pictures, for `--trace-html`.

use std::path::Path;

use source::{Failure, Source};
use stepper::{Panel, Picture, Recorder, Slot};

use super::types::{Equation, Substitution, Type, Unknown};
use super::unify::{Problem, Rule};
use super::{Fault, pretty};

/// Draws the steps of one unification.
pub struct Watcher {
    /// Where the pictures go.
    pub recorder: Recorder,
    /// What each Elim has put for its unknown, the latest last.
    eliminated: Vec<(Unknown, Type)>,
}

impl Watcher {
    /// Starts the page at `path`, with the `problem` that `source` states.
    pub fn start(path: &Path, source: &Source, problem: &Problem) -> Result<Watcher, Failure> {
        let recorder = Recorder::start(path, "Unification", &source.text)?;
        let watcher = Watcher { recorder, eliminated: Vec::new() };
        watcher.draw(problem);
        Ok(watcher)
    }

    /// Draws the equations that `rule` has left.
    pub fn see(&mut self, rule: &Rule, left: &Problem) {
        self.recorder.explain(pretty::rule(rule), None);
        if let Rule::Elim(unknown, ty) = rule {
            self.eliminated.push((*unknown, ty.clone()));
        }
        self.draw(left);
    }

    /// Draws the unifier, or names the rule that has failed.
    pub fn conclude(&self, outcome: &Result<Substitution, Fault>) {
        match outcome {
            Ok(unifier) => {
                self.recorder.explain("compose the substitutions".to_owned(), None);
                let slots = unifier.0.iter().map(|(unknown, ty)| binding(*unknown, ty));
                let panels = vec![Panel::stack("Most general unifier", unifier.0.len(), slots)];
                self.recorder.see(true, || Picture { panels, ..Picture::default() });
            }
            Err(Fault::Clash(.., at)) => self.recorder.explain("Clash".to_owned(), Some(*at)),
            Err(Fault::Occurs(.., at)) => {
                self.recorder.explain("Occurs-Check".to_owned(), Some(*at))
            }
            Err(Fault::TooLarge) => {}
        }
    }

    fn draw(&self, problem: &Problem) {
        self.recorder.see(false, || {
            let eliminated =
                self.eliminated.iter().rev().map(|(unknown, ty)| binding(*unknown, ty));
            let panels = vec![
                Panel::stack("Equations", problem.len(), problem.iter().map(equation)),
                Panel::stack("Eliminated", self.eliminated.len(), eliminated),
            ];
            Picture { panels, ..Picture::default() }
        });
    }
}

/// It points at the equation that it came from.
fn equation(Equation { left, right, span }: &Equation) -> Slot {
    let text = format!("{} = {}", pretty::ty(left), pretty::ty(right));
    Slot { code: Some(*span), ..Slot::new(text) }
}

fn binding(unknown: Unknown, ty: &Type) -> Slot {
    Slot::new(format!("{} := {}", pretty::ty(&Type::Unknown(unknown)), pretty::ty(ty)))
}
