//! Programs, values and states as text.

use crate::machine::Machine;
use crate::syntax::{InstructionKind, Program};
use crate::value::{Code, Stack, Value};

/// Shared parts can make a value exponentially long, so results and states are cut off here.
const MAX_RESULT_BYTES: usize = 1 << 20;
const MAX_STATE_BYTES: usize = 300;

/// The text of `program`, on one line, which parses to the same program.
pub fn program(program: &Program) -> String {
    let code = write(Task::Code(program.code.clone().into(), " "), usize::MAX);
    format!("{}{code}", program.arity)
}

/// An integer, a sequence as `(push 1 add)`, or a stack as `[3 :: 2]` with its top first.
pub fn value(value: &Value) -> String {
    write(Task::Value(value.clone()), MAX_RESULT_BYTES)
}

/// `⟨Q | S⟩`: the instructions that are left, and the stack.
pub fn state(machine: &Machine) -> String {
    let parts = [Task::Code(machine.code.clone(), ""), Task::Stack(machine.stack.clone(), "")];
    let [code, stack] = parts.map(|task| write(task, MAX_STATE_BYTES));
    let or_empty = |text: String| if text.is_empty() { "∅".to_owned() } else { text };
    format!("⟨{} | {}⟩", or_empty(code), or_empty(stack))
}

/// As much of a value as a state shows.
pub(crate) fn start_of_value(value: &Value) -> String {
    write(Task::Value(value.clone()), MAX_STATE_BYTES)
}

/// As much of `Q` as a state shows.
pub(crate) fn start_of_code(code: &Code) -> String {
    write(Task::Code(code.clone(), ""), MAX_STATE_BYTES)
}

/// Something that is still to be written. A list comes with what goes before its next element.
enum Task {
    Text(&'static str),
    Value(Value),
    Code(Code, &'static str),
    Stack(Stack, &'static str),
}

/// Keeps its own stack of tasks, since values can nest deeper than Rust can recurse.
fn write(first: Task, limit: usize) -> String {
    let mut text = String::new();
    let mut tasks = vec![first];
    while let Some(task) = tasks.pop() {
        if text.len() > limit {
            return text + "…";
        }
        match task {
            Task::Text(piece) => text += piece,
            Task::Value(Value::Int(n)) => text += &n.to_string(),
            Task::Value(Value::Sequence(sequence)) => {
                tasks.extend([Task::Text(")"), Task::Code(sequence.into(), ""), Task::Text("(")]);
            }
            Task::Value(Value::Stack(stack)) => {
                tasks.extend([Task::Text("]"), Task::Stack(stack, ""), Task::Text("[")]);
            }
            Task::Stack(mut stack, before) => {
                if let Some(top) = stack.pop() {
                    tasks.extend([
                        Task::Stack(stack, " :: "),
                        Task::Value(top),
                        Task::Text(before),
                    ]);
                }
            }
            Task::Code(mut code, before) => {
                let Some(instruction) = code.next() else { continue };
                text += before;
                tasks.push(Task::Code(code, " "));
                match instruction.kind {
                    InstructionKind::Op(op) => text += op.name(),
                    InstructionKind::Push(Value::Int(n)) => text += &format!("push {n}"),
                    InstructionKind::Push(other) => tasks.push(Task::Value(other)),
                }
            }
        }
    }
    text
}
