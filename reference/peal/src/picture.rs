//! A typing derivation as a tree, for `--trace-html`.

use stepper::derivation::{self as tree, Goal};

use crate::derivation::{Derivation, Rule};
use crate::syntax::{Form, Phrase};

/// The most characters of a phrase that a judgment quotes.
const QUOTED: usize = 40;

/// Reports each rule in the `derivation` of `phrase`, which was read from `text`. A derivation keeps
/// no spans, so the two are walked side by side.
pub fn retrace(derivation: &Derivation, phrase: &Phrase, text: &str) {
    let (rule, premises, parts) = match &*derivation.rule {
        Rule::Form(form) => (rule_name(form).to_owned(), form.parts(), phrase.form.parts()),
        Rule::Subsumption(premise, _) => {
            (format!("{} ≤ {}", premise.ty, derivation.ty), vec![premise], vec![phrase])
        }
    };
    let quoted = || quote(&text[phrase.span.start..phrase.span.end]);
    let goal = Goal { rule: &rule, at: Some(phrase.span), text: &quoted };
    tree::begin(&goal);
    premises.into_iter().zip(parts).for_each(|(premise, part)| retrace(premise, part, text));
    tree::conclude(&goal, &|| format!(": {}", derivation.ty));
}

/// The start of `phrase`, on one line and without comments.
fn quote(phrase: &str) -> String {
    let code = phrase.lines().flat_map(|line| line.split('#').take(1));
    let mut characters = code
        .flat_map(str::split_whitespace)
        .flat_map(|word| [' '].into_iter().chain(word.chars()))
        .skip(1);
    let start: String = characters.by_ref().take(QUOTED).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

fn rule_name(form: &Form<Derivation>) -> &'static str {
    match form {
        Form::Constant(_) | Form::Skip => "constant",
        Form::Negate(_) | Form::Not(_) => "unary operator",
        Form::Arithmetic(..) | Form::Connective(..) => "binary operator",
        Form::Relation(..) => "relation",
        Form::Assign(..) => "assignment",
        Form::Sequence(..) => "sequence",
        Form::If(..) => "if",
        Form::While(..) => "while",
        Form::Loop(_) => "loop",
        Form::Escape(..) => "escape",
        Form::NewVar(..) => "newvar",
        Form::Identifier(_) => "identifier",
        Form::Lambda(..) => "abstraction",
        Form::Apply(..) => "application",
        Form::Let(..) => "let",
        Form::LetRec(..) => "letrec",
        Form::Pair(..) => "pair",
        Form::Project(side, _) => side.of("fst", "snd"),
    }
}
