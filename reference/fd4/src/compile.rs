//! The compiler from core terms to bytecode.
//!
//! It has two schemes. The code `C(t)` pushes the value of `t`, and leaves the rest of the stack
//! and the environment as it found them. The code `T(t)` is for a term in tail position, whose
//! value is the result of the function around it: it hands that value to the caller.

use crate::bytecode::{Op, Word};
use crate::term::{BinaryOp, Index, Program, Term, TermKind, UnaryOp};

/// The instructions that the code may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    /// All of them.
    Full,
    /// Codes 1 to 16, for machines that lack `FIXPOINT`, `SUCC` and `PRED`.
    Portable,
}

/// The bytecode of a well-typed program.
pub fn compile(program: &Program, instructions: InstructionSet) -> Vec<Word> {
    let mut compiler = Compiler { code: Vec::new(), instructions };
    compiler.program(program);
    compiler.code
}

struct Compiler {
    /// The words so far. Every function below appends to them.
    code: Vec<Word>,
    instructions: InstructionSet,
}

impl Compiler {
    /// Appends the code of an instruction. Its operand, if it has one, is the next word.
    fn emit(&mut self, op: Op) {
        self.code.push(op as Word);
    }

    /// Appends `C(term)`.
    fn term(&mut self, term: &Term) {
        match &*term.kind {
            TermKind::Nat(n) => self.constant(Word::try_from(*n).expect("literals fit in a word")),
            TermKind::Print(text, operand) => self.print(text, operand),
            TermKind::Binary(op, left, right) => self.binary(*op, left, right),
            TermKind::Unary(op, operand) => self.unary(*op, operand),
            TermKind::Var(index) => self.variable(*index),
            TermKind::Let(definition, body) => self.let_in(&definition.value, body),
            TermKind::Ifz(test, zero, other) => self.ifz(test, zero, other),
            TermKind::Fun(_, body) => self.function(body),
            TermKind::Apply(function, argument) => self.apply(function, argument),
            TermKind::Fix(_, _, body) => self.fix(body),
        }
    }

    /// Evaluates the definitions in order, each in reach of those after it. Then prints the last
    /// if `program.prints_result`, and stops.
    fn program(&mut self, program: &Program) {
        // task: compiler-basics
        // C(e₁); SHIFT; … C(eₙ); SHIFT; [ACCESS 0; PRINTN;] STOP. Nothing would observe a DROP.
        for definition in &program.definitions {
            self.term(&definition.value);
            self.emit(Op::Shift);
        }
        if program.prints_result {
            self.variable(Index(0));
            self.emit(Op::PrintN);
        }
        self.emit(Op::Stop);
        // end task
    }

    /// `C(n) = CONST n`
    fn constant(&mut self, n: Word) {
        // task: compiler-basics
        self.emit(Op::Const);
        self.code.push(n);
        // end task
    }

    /// `C(vᵢ) = ACCESS i`
    fn variable(&mut self, Index(index): Index) {
        // task: compiler-basics
        self.emit(Op::Access);
        self.code.push(index);
        // end task
    }

    /// `C(print "text" e) = C(e); PRINT text 0; PRINTN`
    fn print(&mut self, text: &str, operand: &Term) {
        // task: compiler-basics
        self.term(operand);
        if !text.is_empty() {
            self.emit(Op::Print);
            self.code.extend(text.chars().map(Word::from));
            self.code.push(0);
        }
        self.emit(Op::PrintN);
        // end task
    }

    /// `C(a + b) = C(a); C(b); ADD`, and likewise with `SUB`.
    fn binary(&mut self, op: BinaryOp, left: &Term, right: &Term) {
        // task: compiler-arithmetic
        self.term(left);
        self.term(right);
        self.emit(match op {
            BinaryOp::Add => Op::Add,
            BinaryOp::Sub => Op::Sub,
        });
        // end task
    }

    /// `C(succ e) = C(e); SUCC`, and likewise with `PRED`. Optional: portable code adds or
    /// subtracts 1.
    fn unary(&mut self, op: UnaryOp, operand: &Term) {
        // task: compiler-arithmetic
        let (direct, with_one) = match op {
            UnaryOp::Succ => (Op::Succ, Op::Add),
            UnaryOp::Pred => (Op::Pred, Op::Sub),
        };
        self.term(operand);
        match self.instructions {
            InstructionSet::Full => self.emit(direct),
            // No case: `--portable` is not graded.
            InstructionSet::Portable => {
                self.constant(1);
                self.emit(with_one);
            }
        }
        // end task
    }

    /// `C(let x = e₁ in e₂) = C(e₁); SHIFT; C(e₂); DROP`
    fn let_in(&mut self, value: &Term, body: &Term) {
        // task: compiler-let
        self.term(value);
        self.emit(Op::Shift);
        self.term(body);
        self.emit(Op::Drop);
        // end task
    }

    /// Evaluates `test`, and then only `zero` if it is 0, or else only `other`.
    fn ifz(&mut self, test: &Term, zero: &Term, other: &Term) {
        // task: compiler-ifz
        // C(ifz c then a else b) = C(c); CJUMP(C(a); JUMP |C(b)|); C(b)
        self.term(test);
        let to_other = self.begin_skip(Op::CJump);
        self.term(zero);
        let to_end = self.begin_skip(Op::Jump);
        self.end_skip(to_other);
        self.term(other);
        self.end_skip(to_end);
        // end task
    }

    /// `C(fun x -> e) = FUNCTION(T(e))`
    fn function(&mut self, body: &Term) {
        // task: compiler-functions
        self.closure(Op::Function, body);
        // end task
    }

    /// `C(f a) = C(f); C(a); CALL`
    fn apply(&mut self, function: &Term, argument: &Term) {
        // task: compiler-functions
        self.term(function);
        self.term(argument);
        self.emit(Op::Call);
        // end task
    }

    /// `C(fix f x -> e) = FIXPOINT(T(e))`. Optional: portable code has `FUNCTION(T(e)); FIX`.
    fn fix(&mut self, body: &Term) {
        // task: compiler-recursion
        match self.instructions {
            InstructionSet::Full => self.closure(Op::Fixpoint, body),
            // No case: `--portable` is not graded.
            InstructionSet::Portable => {
                self.closure(Op::Function, body);
                self.emit(Op::Fix);
            }
        }
        // end task
    }

    /// Appends `T(term)`. To begin with, `T(e) = C(e); RETURN` serves for every term. In the end,
    /// no call in tail position may leave a return address on the stack.
    fn tail(&mut self, term: &Term) {
        // task: compiler-functions
        match &*term.kind {
            // T(f a) = C(f); C(a); TAILCALL
            TermKind::Apply(function, argument) => {
                self.term(function);
                self.term(argument);
                self.emit(Op::TailCall);
            }
            // T(ifz c then a else b) = C(c); CJUMP(T(a)); T(b). T(a) leaves, so no JUMP.
            TermKind::Ifz(test, zero, other) => {
                self.term(test);
                let to_other = self.begin_skip(Op::CJump);
                self.tail(zero);
                self.end_skip(to_other);
                self.tail(other);
            }
            // T(let x = e₁ in e₂) = C(e₁); SHIFT; T(e₂). Leaving replaces e, so no DROP.
            TermKind::Let(definition, body) => {
                self.term(&definition.value);
                self.emit(Op::Shift);
                self.tail(body);
            }
            // T(e) = C(e); RETURN
            _ => {
                self.term(term);
                self.emit(Op::Return);
            }
        }
        // end task
    }

    // task: compiler-ifz
    /// `op(T(body))`, where `op` makes a closure.
    fn closure(&mut self, op: Op, body: &Term) {
        let over_body = self.begin_skip(op);
        self.tail(body);
        self.end_skip(over_body);
    }

    /// Emits an instruction whose length or offset is not known yet, and gives the position of
    /// that operand.
    fn begin_skip(&mut self, op: Op) -> usize {
        self.emit(op);
        self.code.push(0);
        self.code.len() - 1
    }

    /// Fills in the operand at `operand` so that it skips to the next word to be emitted.
    fn end_skip(&mut self, operand: usize) {
        // The limit on a source file keeps the code far below 2³² words.
        self.code[operand] = (self.code.len() - operand - 1) as Word;
    }
    // end task
}
