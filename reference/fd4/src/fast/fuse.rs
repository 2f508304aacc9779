//! From bytecode to fewer and larger instructions.
//!
//! `ACCESS 1; ACCESS 0; CONST 1; SUB; CALL` pushes four values only to pop them. Here a constant or
//! a variable is held back until an instruction uses it, and so that becomes one `Call`.

// withheld
use std::collections::HashSet;

use crate::bytecode::{Address, Bytecode, Instruction, Text};
use crate::term::Index;

/// Where an instruction finds an operand.
#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    Stack,
    Const(u32),
    Var(u16),
    /// A variable that is a natural, plus this number, and at least 0.
    Shifted(u16, i32),
}

/// An instruction. An address is an index among these.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Fused {
    Push(Operand),
    Add(Operand, Operand),
    Sub(Operand, Operand),
    Shift(Operand),
    Drop,
    Jump(u32),
    CJump(Operand, u32),
    /// Pushes a closure of the next instruction, and jumps.
    Function(u32),
    /// The same for a closure that can call itself.
    Fixpoint(u32),
    /// Returns a closure of the next instruction.
    ReturnFunction,
    Fix,
    Call(Operand, Operand),
    TailCall(Operand, Operand),
    Return(Operand),
    /// The index of its text.
    Print(u32),
    PrintN,
    Stop,
    GiveUp,
    /// The commonest instructions have codes of their own, which saves asking where their operands
    /// are. `V` is for `Var`, `H` for `Shifted`, and `S` for `Stack`.
    PushV(u16),
    AddSS,
    CJumpV(u16, u32),
    CJumpH(u16, i32, u32),
    CallVV(u16, u16),
    CallVH(u16, u16, i32),
    CallSS,
    CallSV(u16),
    CallSH(u16, i32),
    TailCallSS,
    ReturnV(u16),
    ReturnH(u16, i32),
    ReturnS,
}

#[derive(Default)]
pub struct Program<'code> {
    pub code: Vec<Fused>,
    pub texts: Vec<Text<'code>>,
    /// Operands that are yet to be pushed, the top last.
    held: Vec<Operand>,
}

/// No instruction uses more, even with `CONST 1; SUB` to come.
pub const MOST_HELD: usize = 3;

pub fn program(code: &Bytecode) -> Program<'_> {
    let all = || {
        std::iter::successors(code.fetch(0).map(|first| (0, first)), |&(_, (_, at))| {
            Some((at, code.fetch(at)?))
        })
    };
    let targets: HashSet<Address> = all().filter_map(|(_, (one, next))| one.target(next)).collect();
    let (mut program, mut places) = (Program::default(), Vec::new());
    for (at, (instruction, next)) in all() {
        if targets.contains(&at) {
            program.push_held(0);
            places.push((at, program.code.len()));
        }
        let target = instruction.target(next).unwrap_or(next);
        let returns_next = matches!(code.fetch(target), Some((Instruction::Return, _)));
        program.add(instruction, target as u32, returns_next);
    }
    // What jumps past the last word, or runs on to there, ends up here.
    let end = program.code.len();
    program.code.push(Fused::GiveUp);
    for fused in &mut program.code {
        if let Fused::Jump(to) | Fused::CJump(_, to) | Fused::Function(to) | Fused::Fixpoint(to) =
            fused
        {
            let found = places.binary_search_by_key(&(*to as Address), |&(at, _)| at);
            *to = found.map_or(end, |index| places[index].1) as u32;
        }
        *fused = specialised(*fused);
    }
    program
}

fn specialised(fused: Fused) -> Fused {
    use Operand::{Shifted, Stack, Var};
    match fused {
        Fused::Push(Var(x)) => Fused::PushV(x),
        Fused::Add(Stack, Stack) => Fused::AddSS,
        Fused::CJump(Var(x), to) => Fused::CJumpV(x, to),
        Fused::CJump(Shifted(x, n), to) => Fused::CJumpH(x, n, to),
        Fused::Call(Var(f), Var(x)) => Fused::CallVV(f, x),
        Fused::Call(Var(f), Shifted(x, n)) => Fused::CallVH(f, x, n),
        Fused::Call(Stack, Stack) => Fused::CallSS,
        Fused::Call(Stack, Var(x)) => Fused::CallSV(x),
        Fused::Call(Stack, Shifted(x, n)) => Fused::CallSH(x, n),
        Fused::TailCall(Stack, Stack) => Fused::TailCallSS,
        Fused::Return(Var(x)) => Fused::ReturnV(x),
        Fused::Return(Shifted(x, n)) => Fused::ReturnH(x, n),
        Fused::Return(Stack) => Fused::ReturnS,
        other => other,
    }
}

impl<'code> Program<'code> {
    fn add(&mut self, instruction: Instruction<'code>, target: u32, returns_next: bool) {
        let fused = match instruction {
            Instruction::Const(n) => return self.hold(Operand::Const(n)),
            Instruction::Access(Index(index)) => match u16::try_from(index) {
                Ok(index) => return self.hold(Operand::Var(index)),
                Err(_) => Fused::GiveUp,
            },
            Instruction::Succ | Instruction::Pred => {
                self.hold(Operand::Const(1));
                return self.arithmetic(instruction == Instruction::Succ);
            }
            Instruction::Add | Instruction::Sub => {
                return self.arithmetic(instruction == Instruction::Add);
            }
            Instruction::Shift => Fused::Shift(self.take()),
            Instruction::Drop => Fused::Drop,
            Instruction::Jump(_) => Fused::Jump(target),
            Instruction::CJump(_) => Fused::CJump(self.take(), target),
            Instruction::Function(_) if returns_next => Fused::ReturnFunction,
            Instruction::Function(_) => Fused::Function(target),
            Instruction::Fixpoint(_) => Fused::Fixpoint(target),
            Instruction::Fix => Fused::Fix,
            Instruction::Call | Instruction::TailCall => {
                let (argument, function) = (self.take(), self.take());
                let call =
                    if instruction == Instruction::Call { Fused::Call } else { Fused::TailCall };
                call(function, argument)
            }
            Instruction::Return => Fused::Return(self.take()),
            Instruction::Print(text) => {
                self.texts.push(text);
                Fused::Print(self.texts.len() as u32 - 1)
            }
            Instruction::PrintN => Fused::PrintN,
            Instruction::Stop => Fused::Stop,
        };
        self.emit(fused);
    }

    fn arithmetic(&mut self, adds: bool) {
        match (self.take(), self.take()) {
            (Operand::Const(n), Operand::Var(index)) if let Ok(n) = i32::try_from(n) => {
                self.hold(Operand::Shifted(index, if adds { n } else { -n }));
            }
            (right, left) => {
                self.emit(if adds { Fused::Add(left, right) } else { Fused::Sub(left, right) })
            }
        }
    }

    fn hold(&mut self, operand: Operand) {
        self.push_held(MOST_HELD - 1);
        self.held.push(operand);
    }

    fn take(&mut self) -> Operand {
        self.held.pop().unwrap_or(Operand::Stack)
    }

    /// What is still held lies below this instruction's operands, and must be read before it runs.
    fn emit(&mut self, fused: Fused) {
        self.push_held(0);
        self.code.push(fused);
    }

    fn push_held(&mut self, kept: usize) {
        let pushed = self.held.len().saturating_sub(kept);
        self.code.extend(self.held.drain(..pushed).map(Fused::Push));
    }
}
// end withheld
