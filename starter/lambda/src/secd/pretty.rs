//! Code, values and states as text.

use source::Line;

use super::code::{Code, Instruction};
use super::machine::{Frame, Machine, Value};

/// Instructions with `;` between them, which parse to the same.
pub fn program(instructions: &[Instruction]) -> String {
    Line::unlimited(|line| joined(line, instructions.iter(), "; ", write_instruction))
}

/// `26`, `tt`, `ff` or `⟨ℓ, e⟩`.
pub fn value(value: &Value) -> String {
    Line::limited(|line| write_value(line, value))
}

/// `ℓ | π | e | d`, or for the warm-up just `ℓ | π`.
pub fn state(Machine { current, dump }: &Machine, warm_up: bool) -> String {
    Line::limited(|line| {
        if warm_up {
            let line = write_code(line, current.code.clone())?.put(" | ")?;
            return list(line, current.stack.iter().rev(), " : ", write_value);
        }
        let line = write_frame(line, current, " | ")?.put(" | ")?;
        list(line, dump.iter().rev(), " : ", |line, frame| {
            write_frame(line.put("⟨")?, frame, ", ")?.put("⟩")
        })
    })
}

/// The first few instructions of `ℓ`.
pub(super) fn start_of_code(code: Code) -> String {
    const SHOWN_CHARACTERS: usize = 28;
    let whole = Line::limited(|line| write_code(line, code));
    match whole.char_indices().nth(SHOWN_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &whole[..cut]),
        None => whole,
    }
}

/// `π`
pub(super) fn stack(stack: &[Value]) -> String {
    Line::limited(|line| list(line, stack.iter().rev(), " : ", write_value))
}

fn write_frame<'l>(line: &'l mut Line, frame: &Frame, between: &str) -> Option<&'l mut Line> {
    let line = write_code(line, frame.code.clone())?.put(between)?;
    let line = list(line, frame.stack.iter().rev(), " : ", write_value)?.put(between)?;
    list(line, frame.env.iter(), " : ", write_value)
}

fn write_value<'l>(line: &'l mut Line, value: &Value) -> Option<&'l mut Line> {
    match value {
        Value::Number(n) => line.put(&n.to_string()),
        Value::Bool(value) => line.put(if *value { "tt" } else { "ff" }),
        Value::Closure(body, env) => {
            let line = write_code(line.put("⟨")?, body.into())?.put(", ")?;
            list(line, env.iter(), " : ", write_value)?.put("⟩")
        }
    }
}

fn write_code(line: &mut Line, code: Code) -> Option<&mut Line> {
    list(line, code, "; ", |line, next| write_instruction(line, &next))
}

fn write_instruction<'l>(line: &'l mut Line, instruction: &Instruction) -> Option<&'l mut Line> {
    match instruction {
        Instruction::Ldi(n) => line.put(&format!("LDI({n})")),
        Instruction::Add => line.put("ADD"),
        Instruction::Mul => line.put("MUL"),
        Instruction::Ldb(value) => line.put(if *value { "LDB(tt)" } else { "LDB(ff)" }),
        Instruction::Ld(index) => line.put(&format!("LD({index})")),
        Instruction::Ap => line.put("AP"),
        Instruction::Ret => line.put("RET"),
        Instruction::MkClo(body) => {
            joined(line.put("MKCLO(")?, body.iter(), "; ", write_instruction)?.put(")")
        }
        Instruction::Test(yes, no) => {
            let line =
                joined(line.put("TEST(")?, yes.iter(), "; ", write_instruction)?.put(", ")?;
            joined(line, no.iter(), "; ", write_instruction)?.put(")")
        }
    }
}

/// As [`joined`], but an empty list is `[]`.
fn list<'l, T>(
    line: &'l mut Line,
    items: impl Iterator<Item = T>,
    between: &str,
    write: impl Fn(&'l mut Line, T) -> Option<&'l mut Line>,
) -> Option<&'l mut Line> {
    let mut items = items.peekable();
    if items.peek().is_none() { line.put("[]") } else { joined(line, items, between, write) }
}

fn joined<'l, T>(
    line: &'l mut Line,
    items: impl Iterator<Item = T>,
    between: &str,
    write: impl Fn(&'l mut Line, T) -> Option<&'l mut Line>,
) -> Option<&'l mut Line> {
    items
        .enumerate()
        .try_fold(line, |line, (n, item)| write(line.put(if n == 0 { "" } else { between })?, item))
}
