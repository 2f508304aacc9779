//! A state of the BVM on one line, for `--trace`.

use crate::bytecode::Instruction;
use crate::machine::{Entry, Machine, Value};
use crate::term::Index;

/// How many entries of the environment and of the stack a line shows.
const SHOWN: usize = 8;

/// `⟨address: instruction | environment | stack⟩`, with variable 0 and the top on the left.
///
/// A closure is `fun@A` and a return address `ret@A`, where `A` is the address of its code.
pub fn state(machine: &Machine, next: Instruction) -> String {
    let env = (0..).map_while(|index| machine.env.get(Index(index))).map(|found| value(&found));
    let stack = machine.stack.iter().rev().map(|entry| match entry {
        Entry::Value(found) => value(found),
        Entry::ReturnAddress(caller) => format!("ret@{}", caller.code),
    });
    format!("⟨{}: {next} | {} | {}⟩", machine.pc, list(env), list(stack))
}

fn value(value: &Value) -> String {
    match value {
        Value::Nat(n) => n.to_string(),
        Value::Closure(closure) => format!("fun@{}", closure.code),
    }
}

fn list(mut entries: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<String> = entries.by_ref().take(SHOWN).collect();
    shown.extend(entries.next().map(|_| "…".to_owned()));
    if shown.is_empty() { "ε".to_owned() } else { shown.join(" : ") }
}
