//! The constructs in a formula, a functional program or a set of equations.

use super::{Rules, collect};

pub fn formula(text: &str) -> Option<Rules> {
    use nand::syntax::{Connective, Formula::*};
    Some(collect(&nand::parse::formula(text).ok()?.0, |formula| match formula {
        Constant(value) => (value.to_string(), vec![]),
        Variable(_) => ("variable".into(), vec![]),
        Binary(Connective::And, a, b) => ("&".into(), vec![a, b]),
        Binary(Connective::Or, a, b) => ("|".into(), vec![a, b]),
    }))
}

pub fn expr(text: &str) -> Option<Rules> {
    use expr::syntax::{BinaryOp, ExprKind::*};
    let symbol = |op: &BinaryOp| match *op {
        BinaryOp::Arithmetic(op) => ["+", "-", "*", "/", "%"][op as usize],
        BinaryOp::Comparison(op) => ["<", "<=", ">", ">=", "==", "!="][op as usize],
    };
    let mut rules = collect(&expr::parse::expression(text).ok()?, |e| {
        let (name, parts) = match &*e.kind {
            Int(_) => ("number", vec![]),
            Var(_) => ("variable", vec![]),
            Negate(a) => ("negation", vec![a]),
            Binary(op, a, b) => (symbol(op), vec![a, b]),
            If(a, b, c) => ("if", vec![a, b, c]),
            Let(_, a, b) => ("let", vec![a, b]),
            Fun(f) => (if f.name.is_some() { "let rec" } else { "fun" }, vec![&f.body]),
            Apply(a, b) => ("application", vec![a, b]),
            Raise(a) => ("raise", vec![a]),
            Try(a, _, b) => ("try", vec![a, b]),
            Yield(a) => ("yield", vec![a]),
            Spawn(a, b) => ("spawn", vec![a, b]),
        };
        (name.to_owned(), parts)
    });
    // A recursive function is made by the code that makes any.
    rules.extend(rules.contains("let rec").then(|| "fun".to_owned()));
    Some(rules)
}

/// A definition that others follow counts as a `let`, as in the handout.
pub fn fd4(text: &str) -> Option<Rules> {
    use fd4::term::TermKind::*;
    let definitions = fd4::front_end::program(text, false).ok()?.0.definitions;
    let rules = definitions.iter().flat_map(|definition| {
        collect(&definition.value, |term| match &*term.kind {
            Nat(_) => ("number".into(), vec![]),
            Var(_) => ("variable".into(), vec![]),
            Unary(op, a) => (op.name().into(), vec![a]),
            Binary(op, a, b) => (op.symbol().into(), vec![a, b]),
            Print(_, a) => ("print".into(), vec![a]),
            Ifz(a, b, c) => ("ifz".into(), vec![a, b, c]),
            Apply(a, b) => ("application".into(), vec![a, b]),
            Fun(_, body) => ("fun".into(), vec![body]),
            Fix(_, _, body) => ("fix".into(), vec![body]),
            Let(x, body) => ("let".into(), vec![&x.value, body]),
        })
    });
    Some(rules.chain((definitions.len() > 1).then(|| "let".to_owned())).collect())
}

/// A λ-term, or the arithmetic of the warm-up.
pub fn lambda(text: &str) -> Option<Rules> {
    use lambda::syntax::{Arith, TermKind::*};
    let Ok(term) = lambda::parse::term(text) else {
        return Some(collect(&lambda::parse::arith(text).ok()?, |e| match e {
            Arith::Number(_) => ("number".into(), vec![]),
            Arith::Add(a, b) => ("+".into(), vec![a, b]),
            Arith::Mul(a, b) => ("*".into(), vec![a, b]),
        }));
    };
    Some(collect(&term, |term| {
        let name = match &*term.kind {
            Bool(true) => "True",
            Bool(false) => "False",
            Var(_) => "variable",
            Lambda(..) => "fun",
            Apply(..) => "application",
            If(..) => "if",
        };
        (name.to_owned(), term.parts().collect())
    }))
}

/// The rules that the reference takes. Another order of equations may take others.
pub fn equations(text: &str) -> Option<Rules> {
    use lambda::infer::{pretty, unify};
    let mut rules = Rules::new();
    let outcome = unify::mgu_observed(lambda::parse::equations(text).ok()?.into(), |rule, _| {
        rules.extend(pretty::rule(rule).split(' ').next().map(String::from));
        // Two unknowns are what a test that is too wide takes for one of these.
        if matches!(rule, unify::Rule::Elim(_, lambda::infer::types::Type::Unknown(_))) {
            rules.extend(["Delete", "Swap"].map(String::from));
        }
    });
    rules.extend(match outcome {
        Err(lambda::infer::Fault::Clash(..)) => Some("Clash".to_owned()),
        Err(lambda::infer::Fault::Occurs(..)) => Some("Occurs-Check".to_owned()),
        _ => None,
    });
    Some(rules)
}
