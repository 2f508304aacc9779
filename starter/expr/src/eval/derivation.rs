//! The proof tree of an evaluation, for `--trace` and `--trace-html`. Nothing is evaluated here: it
//! only reports what the rules have found.

use std::collections::HashSet;

use source::Line;
use stepper::derivation::{self, Goal};

use super::{Env, Result, Stop, Value};
use crate::syntax::{Arithmetic, BinaryOp, Comparison, Expr, ExprKind, Function};

/// Within an environment, a closure is spelt out if it takes at most so many bytes.
const BRIEF: usize = 80;

/// The rule for `expr` starts. This and [`conclude`] return before its premises are evaluated, so
/// a watched evaluation can go as deep as any other.
#[cold]
pub fn begin(expr: &Expr, env: &Env) {
    with_goal(expr, env, derivation::begin);
}

/// It has ended in `outcome`.
#[cold]
pub fn conclude(expr: &Expr, env: &Env, outcome: &Result<Value>) {
    let text = || Line::limited(|line| write_outcome(line, outcome));
    with_goal(expr, env, |goal| derivation::conclude(goal, &text));
}

#[inline(never)]
fn with_goal(expr: &Expr, env: &Env, report: impl FnOnce(&Goal)) {
    let text = &|| {
        Line::limited(|line| write_expr(write_env(line, env, write_briefly)?.put(" ⊢ ")?, expr))
    };
    report(&Goal { rule: rule_name(expr), at: Some(expr.span), text });
}

fn rule_name(expr: &Expr) -> &'static str {
    match *expr.kind {
        ExprKind::Int(_) => "constant",
        ExprKind::Var(_) => "variable",
        ExprKind::Negate(_) => "negation",
        ExprKind::Binary(..) => "operator",
        ExprKind::If(..) => "conditional",
        ExprKind::Let(..) => "let",
        ExprKind::Fun(_) => "fun",
        ExprKind::Apply(..) => "application",
        ExprKind::Raise(_) => "raise",
        ExprKind::Try(..) => "try",
        ExprKind::Yield(_) => "yield",
        ExprKind::Spawn(..) => "spawn",
    }
}

fn write_outcome<'l>(line: &'l mut Line, outcome: &Result<Value>) -> Option<&'l mut Line> {
    let line = line.put("⇒ ")?;
    match outcome {
        Ok(value) => write_value(line, value, write_briefly),
        Err(Stop::Error(_)) => line.put("ERR"),
        Err(Stop::Raised(n, _)) => line.put(&format!("RAISED {n}")),
        Err(Stop::Waiting(n)) => line.put(&format!("WAITING {n}")),
    }
}

/// A recursive function, and its closure, have the name by which it calls itself in front.
fn itself(function: &Function) -> String {
    function.name.as_ref().map(|name| format!("μ{name} ")).unwrap_or_default()
}

/// How the values in an environment are written.
type Writer = for<'l> fn(&'l mut Line, &Value) -> Option<&'l mut Line>;

fn write_value<'l>(line: &'l mut Line, value: &Value, bound: Writer) -> Option<&'l mut Line> {
    let Value::Closure(env, function) = value else { return line.put(&value.to_string()) };
    let line = write_env(line.put(&itself(function))?.put("{")?, env, bound)?;
    write_expr(line.put(", ")?.put(&function.parameter)?.put(", ")?, &function.body)?.put("}")
}

/// A long closure is just `<fun>`, or the tree would be all closures.
fn write_briefly<'l>(line: &'l mut Line, value: &Value) -> Option<&'l mut Line> {
    let text = Line::within(BRIEF, |line| write_whole(line, value));
    line.put(&text.unwrap_or_else(|| value.to_string()))
}

fn write_whole<'l>(line: &'l mut Line, value: &Value) -> Option<&'l mut Line> {
    match value {
        // Do not go through a long environment only to find that it does not fit.
        Value::Closure(env, _) if env.bindings().nth(BRIEF).is_some() => None,
        _ => write_value(line, value, write_whole),
    }
}

/// The oldest binding that is not hidden comes first.
fn write_env<'l>(line: &'l mut Line, env: &Env, bound: Writer) -> Option<&'l mut Line> {
    let mut seen = HashSet::new();
    let bindings: Vec<_> = env.bindings().filter(|(name, _)| seen.insert(*name)).collect();
    for (at, (name, value)) in bindings.iter().rev().enumerate() {
        bound(line.put(if at == 0 { "{" } else { ", " })?.put(name)?.put(" ↦ ")?, value)?;
    }
    line.put(if bindings.is_empty() { "∅" } else { "}" })
}

fn write_expr<'l>(line: &'l mut Line, expr: &Expr) -> Option<&'l mut Line> {
    match &*expr.kind {
        ExprKind::Int(n) => line.put(&n.to_string()),
        ExprKind::Var(x) => line.put(x),
        ExprKind::Negate(e) => write_atom(line.put("-")?, e),
        ExprKind::Binary(op, a, b) => {
            write_operand(write_operand(line, a)?.put(&format!(" {} ", symbol(*op)))?, b)
        }
        ExprKind::If(test, yes, no) => {
            let line = write_branch(write_branch(line, test)?.put(" ? ")?, yes)?;
            write_branch(line.put(" : ")?, no)
        }
        ExprKind::Let(x, value, body) => {
            let line = match &*value.kind {
                ExprKind::Fun(f) if f.name.is_some() => {
                    write_expr(line.put(&format!("let rec {x} {} = ", f.parameter))?, &f.body)
                }
                _ => write_expr(line.put(&format!("let {x} = "))?, value),
            };
            write_expr(line?.put(" in ")?, body)
        }
        ExprKind::Fun(f) => {
            write_expr(line.put(&format!("{}fun {} -> ", itself(f), f.parameter))?, &f.body)
        }
        ExprKind::Apply(f, a) => write_atom(write_operand(line, f)?.put(" ")?, a),
        ExprKind::Raise(e) => write_atom(line.put("raise ")?, e),
        ExprKind::Try(body, x, handler) => write_expr(
            write_expr(line.put("try ")?, body)?.put(&format!(" with {x} -> "))?,
            handler,
        ),
        ExprKind::Yield(e) => write_atom(line.put("yield ")?, e),
        ExprKind::Spawn(f, body) => {
            write_expr(write_expr(line.put("spawn ")?, f)?.put(" in ")?, body)
        }
    }
}

/// A part of a conditional. Only an operator, or what is tighter, goes without parentheses.
fn write_branch<'l>(line: &'l mut Line, expr: &Expr) -> Option<&'l mut Line> {
    match *expr.kind {
        ExprKind::Binary(..) => write_expr(line, expr),
        _ => write_operand(line, expr),
    }
}

/// An operator within another has parentheses, which show the shape of the tree.
fn write_operand<'l>(line: &'l mut Line, expr: &Expr) -> Option<&'l mut Line> {
    match *expr.kind {
        ExprKind::Apply(..) => write_expr(line, expr),
        _ => write_atom(line, expr),
    }
}

fn write_atom<'l>(line: &'l mut Line, expr: &Expr) -> Option<&'l mut Line> {
    match *expr.kind {
        ExprKind::Int(0..) | ExprKind::Var(_) => write_expr(line, expr),
        _ => write_expr(line.put("(")?, expr)?.put(")"),
    }
}

fn symbol(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Arithmetic(Arithmetic::Add) => "+",
        BinaryOp::Arithmetic(Arithmetic::Sub) => "-",
        BinaryOp::Arithmetic(Arithmetic::Mul) => "*",
        BinaryOp::Arithmetic(Arithmetic::Div) => "/",
        BinaryOp::Arithmetic(Arithmetic::Rem) => "%",
        BinaryOp::Comparison(Comparison::Less) => "<",
        BinaryOp::Comparison(Comparison::LessOrEqual) => "<=",
        BinaryOp::Comparison(Comparison::Greater) => ">",
        BinaryOp::Comparison(Comparison::GreaterOrEqual) => ">=",
        BinaryOp::Comparison(Comparison::Equal) => "==",
        BinaryOp::Comparison(Comparison::NotEqual) => "!=",
    }
}
