//! The constructs and coercions in Peal's phrases and questions.

use peal::derivation::{Coercion, Rule};
use peal::syntax::{Connective, Form, Name, printer};
use peal::typecheck::Context;
use peal::types::Type;
use peal::value::Value;

use super::{Rules, collect};
use crate::random::peal::PARAMETERS;

/// A printer is given, so it is no rule.
fn name<P>(form: &Form<P>) -> String {
    String::from(match form {
        Form::Arithmetic(op, ..) => return op.to_string(),
        Form::Relation(op, ..) => return op.to_string(),
        Form::Constant(Value::Bool(value)) => return value.to_string(),
        Form::Constant(_) => "number",
        Form::Negate(_) => "negation",
        Form::Not(_) => "~",
        Form::Connective(Connective::And, ..) => "/\\",
        Form::Connective(Connective::Or, ..) => "\\/",
        Form::Connective(Connective::Implies, ..) => "=>",
        Form::Connective(Connective::Iff, ..) => "<=>",
        Form::Skip => "skip",
        Form::Assign(..) => ":=",
        Form::Sequence(..) => ";",
        Form::If(..) => "if",
        Form::While(..) => "while",
        Form::Loop(_) => "loop",
        Form::Escape(..) => "escape",
        Form::NewVar(..) => "newvar",
        Form::Identifier(name) if printer(name).is_some() => "",
        Form::Identifier(_) => "variable",
        Form::Lambda(..) => "fun",
        Form::Apply(..) => "application",
        Form::Let(..) => "let",
        Form::LetRec(..) => "letrec",
        Form::Pair(..) => "pair",
        Form::Project(side, _) => side.of("fst", "snd"),
    })
}

pub fn phrase(text: &str) -> Option<Rules> {
    Some(collect(&peal::parse::phrase(text).ok()?, |it| (name(&it.form), it.form.parts())))
}

pub fn program(text: &str) -> Option<Rules> {
    let context = Context::of_program(&PARAMETERS.map(Name::from));
    let derivation = context.check(&peal::parse::phrase(text).ok()?, Type::Comm).ok()?;
    let (mut rules, mut left) = (Rules::new(), vec![&derivation]);
    while let Some(derivation) = left.pop() {
        match &*derivation.rule {
            Rule::Form(form) => {
                rules.extend(Some(name(form)).filter(|name| !name.is_empty()));
                left.extend(form.parts());
            }
            Rule::Subsumption(premise, coercion) => {
                rules.extend(coercions(coercion));
                left.push(premise);
            }
        }
    }
    Some(rules)
}

fn coercions(coercion: &Coercion) -> Rules {
    collect(coercion, |coercion| match coercion {
        Coercion::Same => (String::new(), vec![]),
        Coercion::Then(a, b) => (String::new(), vec![a, b]),
        Coercion::Product(a, b) => ("Product".into(), vec![a, b]),
        Coercion::Procedure(a, b) => ("Procedure".into(), vec![a, b]),
        simple => (format!("{simple:?}"), vec![]),
    })
}

/// The rules that the shapes of the two types call for, whether or not they then hold.
pub fn questions(text: &str) -> Option<Rules> {
    let questions = peal::parse::questions(text).ok()?;
    let mut left: Vec<(&Type, &Type)> = questions.iter().map(|(a, b)| (a, b)).collect();
    let mut rules = Rules::new();
    while let Some(pair) = left.pop() {
        let names: &[&str] = match pair {
            (from, to) if from == to => &["Same"],
            (Type::Product(a, b), Type::Product(c, d)) => {
                left.extend([(&**a, &**c), (b, d)]);
                &["Product"]
            }
            (Type::Procedure(a, b), Type::Procedure(c, d)) => {
                left.extend([(&**c, &**a), (b, d)]);
                &["Procedure"]
            }
            (Type::Var(a), Type::Exp(b)) if a != b => &["VarToExp", "IntToRealExp", "Then"],
            (Type::Var(a), Type::Acc(b)) if a != b => &["VarToAcc", "RealToIntAcc", "Then"],
            (Type::Var(_), Type::Exp(_)) => &["VarToExp"],
            (Type::Var(_), Type::Acc(_)) => &["VarToAcc"],
            (Type::Exp(_), Type::Exp(_)) => &["IntToRealExp"],
            (Type::Acc(_), Type::Acc(_)) => &["RealToIntAcc"],
            (Type::Compl, Type::Comm) | (Type::Comm, Type::Compl) => &["ComplToComm"],
            _ => &["Same"],
        };
        rules.extend(names.iter().map(|name| name.to_string()));
    }
    Some(rules)
}
