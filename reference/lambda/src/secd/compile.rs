//! The two compilers. Each appends code that pushes the value of its input.

use super::code::Instruction;
use crate::syntax::{Arith, Name, Term, TermKind};

/// Appends `C{expr}`.
pub fn arith(expr: &Arith, code: &mut Vec<Instruction>) {
    // task: arith-compiler
    let (a, b, operator) = match expr {
        Arith::Number(n) => return code.push(Instruction::Ldi(*n)),
        Arith::Add(a, b) => (a, b, Instruction::Add),
        Arith::Mul(a, b) => (a, b, Instruction::Mul),
    };
    arith(a, code);
    arith(b, code);
    code.push(operator);
    // end task
}

/// Appends `Cω{m}`. `scope` is `ω` with the innermost variable last, and has every free variable
/// of `m`. It must be as it was when this returns.
pub fn term(m: &Term, scope: &mut Vec<Name>, code: &mut Vec<Instruction>) {
    // task: compiler
    let last = match &*m.kind {
        TermKind::Bool(value) => Instruction::Ldb(*value),
        // Cω{x} = LD(i), for the least i with ω[i] = x
        TermKind::Var(x) => {
            Instruction::Ld(scope.iter().rev().take_while(|other| *other != x).count())
        }
        // Cω{λx. M} = MKCLO(C(x : ω){M}; RET)
        TermKind::Lambda(x, (), body) => {
            scope.push(x.clone());
            let mut body = apart(body, scope);
            scope.pop();
            body.push(Instruction::Ret);
            Instruction::MkClo(body.into())
        }
        // Cω{M N} = Cω{M}; Cω{N}; AP
        TermKind::Apply(function, argument) => {
            term(function, scope, code);
            term(argument, scope, code);
            Instruction::Ap
        }
        // Cω{if M then N else P} = Cω{M}; TEST(Cω{N}, Cω{P})
        TermKind::If(test, yes, no) => {
            term(test, scope, code);
            Instruction::Test(apart(yes, scope).into(), apart(no, scope).into())
        }
    };
    code.push(last);
    // end task
}

// task: compiler
/// `Cω{m}` as a list of its own.
fn apart(m: &Term, scope: &mut Vec<Name>) -> Vec<Instruction> {
    let mut code = Vec::new();
    term(m, scope, &mut code);
    code
}
// end task
