//! From intermediate code to text.

use std::collections::HashMap;
use std::fmt::{self, Display};

use super::{Code, Descriptor, Instruction, Label, Operand, Place, Program, Rhs, Test};
use crate::indent;

/// The most instructions that a program may print as.
pub const MAX_INSTRUCTIONS: usize = 1_000_000;

/// Why code cannot be printed.
#[derive(Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Unprintable {
    #[error("the code has over {MAX_INSTRUCTIONS} instructions; some of it is repeated many times")]
    TooLong,
    #[error("the code jumps to a label that was never given any code")]
    UndefinedLabel,
}

/// The text of `entry`, and then of each label that it can reach, numbered in order of mention.
pub fn program(program: &Program, entry: Code) -> Result<String, Unprintable> {
    let mut printer = Printer::default();
    printer.sequence(program, entry, 0)?;
    let mut number = 0;
    while let Some(&label) = printer.labels.get(number) {
        printer.text += &format!("{number} ->\n");
        printer.sequence(program, program.target(label).ok_or(Unprintable::UndefinedLabel)?, 1)?;
        number += 1;
    }
    Ok(printer.text)
}

#[derive(Default)]
struct Printer {
    text: String,
    instructions: usize,
    labels: Vec<Label>,
    numbers: HashMap<Label, usize>,
}

/// What is left to print, each at its depth. Code can nest too deep for recursion.
enum Pending {
    Code(Code, usize),
    Line(&'static str, usize),
}

impl Printer {
    fn sequence(&mut self, program: &Program, code: Code, depth: usize) -> Result<(), Unprintable> {
        let mut pending = vec![Pending::Code(code, depth)];
        while let Some(next) = pending.pop() {
            match next {
                Pending::Line(text, depth) => self.line(text, depth),
                Pending::Code(code, depth) => {
                    pending.extend(self.instruction(program, code, depth).into_iter().rev());
                }
            }
            if self.instructions > MAX_INSTRUCTIONS {
                return Err(Unprintable::TooLong);
            }
        }
        Ok(())
    }

    /// Prints the first line of `code`, and gives what follows it.
    fn instruction(&mut self, program: &Program, code: Code, depth: usize) -> Vec<Pending> {
        self.instructions += 1;
        let (inner, line) = (|code| Pending::Code(code, depth + 1), |t| Pending::Line(t, depth));
        let list = |arguments: &[Code]| -> Vec<Pending> {
            let end = |at: usize| if at + 1 < arguments.len() { "," } else { ")" };
            arguments.iter().enumerate().flat_map(|(at, &a)| [inner(a), line(end(at))]).collect()
        };
        let head = &program[code];
        let (first, rest) = match head {
            Instruction::Assign(.., next)
            | Instruction::Adjust(_, next)
            | Instruction::PopTo(_, next) => {
                (format!("{head} ;"), vec![Pending::Code(*next, depth)])
            }
            Instruction::If(_, yes, no) => {
                (format!("{head} then"), vec![inner(*yes), line("else"), inner(*no)])
            }
            Instruction::Jump(label) => (format!("{head} {}", self.number(*label)), vec![]),
            Instruction::Call(_, routine, arguments) => match program[*routine] {
                Instruction::Jump(label) => {
                    (format!("{head} (jmp {}) (", self.number(label)), list(arguments))
                }
                _ => {
                    let rest = [inner(*routine), line(") (")].into_iter().chain(list(arguments));
                    (format!("{head} ("), rest.collect())
                }
            },
            Instruction::ArgumentCall(.., arguments) => (format!("{head} ("), list(arguments)),
            Instruction::Stop | Instruction::ArgumentJump(_) => (head.to_string(), vec![]),
        };
        self.line(&first, depth);
        rest
    }

    fn line(&mut self, text: &str, depth: usize) {
        self.text.extend([&indent(depth), text, "\n"]);
    }

    fn number(&mut self, label: Label) -> usize {
        *self.numbers.entry(label).or_insert_with(|| {
            self.labels.push(label);
            self.labels.len() - 1
        })
    }
}

/// An instruction without the code and the labels in it.
impl Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Instruction::Stop => write!(f, "stop"),
            Instruction::Assign(place, rhs, change, _) => write!(f, "{place} := {rhs} [{change}]"),
            Instruction::Adjust(change, _) => write!(f, "adjust [{change}]"),
            Instruction::PopTo(descriptor, _) => write!(f, "popto {descriptor}"),
            Instruction::If(Test::Truth(a), ..) => write!(f, "if {a}"),
            Instruction::If(Test::Compare(a, op, b, change), ..) => {
                write!(f, "if {a} {op} {b} [{change}]")
            }
            Instruction::Jump(_) => write!(f, "jmp"),
            Instruction::Call(frame, ..) => write!(f, "call {frame}"),
            Instruction::ArgumentCall(j, frame, _) => write!(f, "acall {j} {frame}"),
            Instruction::ArgumentJump(j) => write!(f, "ajump {j}"),
        }
    }
}

impl Display for Descriptor {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "({}, {})", self.frame, self.displacement)
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Place::Cell(cell) => write!(f, "{cell}"),
            Place::Sbrs => write!(f, "sbrs"),
            Place::Output(data) => write!(f, "print_{data}"),
        }
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Operand::Cell(cell) => write!(f, "{cell}"),
            Operand::Sbrs => write!(f, "sbrs"),
            Operand::Literal(value) => write!(f, "lit {value}"),
        }
    }
}

impl Display for Rhs {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Rhs::Simple(a) => write!(f, "{a}"),
            Rhs::Negate(a) => write!(f, "- {a}"),
            Rhs::ToReal(a) => write!(f, "toReal {a}"),
            Rhs::Binary(a, op, b) => write!(f, "{a} {op} {b}"),
        }
    }
}
