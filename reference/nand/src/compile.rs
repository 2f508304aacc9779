//! The compiler from formulas to the one-bit machine.

use crate::eval::TruthTable;
use crate::instruction::Instruction::{self, Load, Nand, Set};
use crate::instruction::Memory;
use crate::instruction::Register::{self, A, B, C};
use crate::syntax::{CELLS, Cell, Connective, Formula};

/// A program that leaves the value of `formula` in register A, on every memory and whatever the
/// registers start with.
pub fn compile(formula: &Formula) -> Vec<Instruction> {
    // task: compiler
    let mut program = Vec::new();
    match plan(formula) {
        plan if plan.registers <= 3 => short(&plan, &[A, B, C], &mut program),
        _ => disjunctive(&TruthTable::of(formula), &mut program),
    }
    program
    // end task
}

// task: compiler
/// A formula, with the operands of each connective in the order in which they are best computed.
struct Plan {
    /// How many registers that takes.
    registers: usize,
    form: Form,
}

enum Form {
    Constant(bool),
    Variable(Cell),
    Binary(Connective, Box<[Plan; 2]>),
}

/// One register holds the first operand while the second is computed. So the operand that needs
/// more goes first, and only a tie costs a further register (Sethi and Ullman's numbering).
fn plan(formula: &Formula) -> Plan {
    match formula {
        Formula::Constant(bit) => Plan { registers: 1, form: Form::Constant(*bit) },
        Formula::Variable(cell) => Plan { registers: 1, form: Form::Variable(*cell) },
        Formula::Binary(connective, left, right) => {
            let mut operands = Box::new([plan(left), plan(right)]);
            if operands[0].registers < operands[1].registers {
                operands.reverse();
            }
            let registers = operands[0].registers.max(operands[1].registers + 1);
            Plan { registers, form: Form::Binary(*connective, operands) }
        }
    }
}

/// Leaves the value in the first of the `free` registers, and touches no others.
fn short(plan: &Plan, free: &[Register], program: &mut Vec<Instruction>) {
    let x = free[0];
    match &plan.form {
        Form::Constant(bit) => program.push(Set(x, *bit)),
        Form::Variable(cell) => program.push(Load(*cell, x)),
        Form::Binary(connective, operands) => {
            short(&operands[0], free, program);
            short(&operands[1], &free[1..], program);
            combine(*connective, x, free[1], program);
        }
    }
}

/// `x ← x ∧ y` or `x ← x ∨ y`, which may spoil `y`. `Nxxx` negates `x`.
fn combine(connective: Connective, x: Register, y: Register, program: &mut Vec<Instruction>) {
    match connective {
        // x ∧ y = ¬(x nand y)
        Connective::And => program.extend([Nand(x, y, x), Nand(x, x, x)]),
        // x ∨ y = ¬x nand ¬y
        Connective::Or => program.extend([Nand(x, x, x), Nand(y, y, y), Nand(x, y, x)]),
    }
}

/// Any formula is a disjunction of conjunctions, and that takes three registers: A for the
/// disjunction, B for one conjunction, and C for one variable.
///
/// Without negation, setting a cell to 1 never makes a formula false. So it is enough to have a
/// conjunction for each memory that makes it true and has no 1 to spare: at most C(16, 8) = 12,870.
fn disjunctive(table: &TruthTable, program: &mut Vec<Instruction>) {
    program.push(Set(A, false));
    for memory in (0..=u16::MAX).map(Memory).filter(|&memory| table.get(memory)) {
        let ones = || (0..CELLS).map(Cell).filter(|&cell| memory.get(cell));
        if ones().any(|Cell(cell)| table.get(Memory(memory.0 ^ (1 << cell)))) {
            continue;
        }
        program.push(Set(B, true));
        for cell in ones() {
            program.push(Load(cell, C));
            combine(Connective::And, B, C, program);
        }
        combine(Connective::Or, A, B, program);
    }
}
// end task
