//! What a translation keeps while it works: the code so far, its labels, and the meanings.

use std::cell::{Cell, RefCell};

use bumpalo::Bump;

use crate::code::pretty::{self, Unprintable};
use crate::code::{Code, Descriptor, Instruction, Label, Place, Program, Rhs, Test};

/// The most work that a translation may do. A step translates a phrase, or makes or applies a
/// meaning. Procedures are inlined, so a short program can need any number of steps.
pub const MAX_STEPS: usize = 10_000_000;

/// The most steps that may be unfinished at once.
pub const MAX_DEPTH: usize = 500_000;

/// Why there is no translation.
#[derive(Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says it")]
pub enum Error {
    #[error("inlining takes over {MAX_STEPS} steps; define the procedures with letrec")]
    TooManySteps,
    #[error("inlining nests over {MAX_DEPTH} steps deep; define the procedures with letrec")]
    TooDeep,
    #[error("a meaning is not {0}; look for a missing `convert` with `peal --typecheck --trace`")]
    Expected(&'static str),
    #[error("`{0}` has no meaning in this environment")]
    Unbound(String),
    #[error(transparent)]
    Unprintable(#[from] Unprintable),
}

/// A result of the translation.
pub type Result<T> = std::result::Result<T, Error>;

/// One translation. Meanings live as long as it does, so they are all `Copy`, and a closure can
/// capture them with `move`.
#[derive(Default)]
pub struct Translator {
    arena: Bump,
    program: RefCell<Program>,
    steps: Cell<usize>,
    depth: Cell<usize>,
}

impl Translator {
    /// The sequence that starts with `instruction`.
    pub fn emit(&self, instruction: Instruction) -> Code {
        self.program.borrow_mut().add(instruction)
    }

    /// `place := r [∂]; next`. It starts at the descriptor `from`, and `next` at `to`.
    pub fn assign(
        &self,
        place: Place,
        r: Rhs,
        from: Descriptor,
        to: Descriptor,
        next: Code,
    ) -> Code {
        self.emit(Instruction::Assign(place, r, from.change_to(to), next))
    }

    /// `if test then yes else no`
    pub fn branch(&self, test: Test, yes: Code, no: Code) -> Code {
        self.emit(Instruction::If(test, yes, no))
    }

    /// Takes code that was made for the descriptor `s` to where it is `s1`.
    ///
    /// ```text
    /// ⟦compl⟧(S ≤ S′) κ = adjust [S_d − S′_d]; κ    if S and S′ are in one frame
    ///                   = popto S; κ                otherwise
    /// ```
    pub fn lift(&self, k: Code, s: Descriptor, s1: Descriptor) -> Code {
        if s == s1 {
            k
        } else if s.frame == s1.frame {
            self.emit(Instruction::Adjust(s1.change_to(s), k))
        } else {
            self.emit(Instruction::PopTo(s, k))
        }
    }

    /// A label whose code is to be given to [`Translator::define`], and the `jmp` to it.
    pub fn reserve_label(&self) -> (Label, Code) {
        let label = self.program.borrow_mut().new_label();
        (label, self.emit(Instruction::Jump(label)))
    }

    /// Gives `label` its code.
    pub fn define(&self, label: Label, code: Code) {
        self.program.borrow_mut().define(label, code);
    }

    /// Code that does what `code` does, and that can be used many times without repeating it.
    pub fn share(&self, code: Code) -> Code {
        if self.is_shared(code) {
            return code;
        }
        let (label, jump) = self.reserve_label();
        self.define(label, code);
        jump
    }

    /// Whether `code` is a jump, or a jump that was lifted.
    fn is_shared(&self, code: Code) -> bool {
        let program = self.program.borrow();
        let unlifted = match program[code] {
            Instruction::Adjust(_, next) | Instruction::PopTo(_, next) => next,
            _ => code,
        };
        matches!(program[unlifted], Instruction::Jump(_))
    }

    /// Keeps `value` for the rest of the translation.
    pub fn keep<T: Copy>(&self, value: T) -> &T {
        self.steps.update(|steps| steps + 1);
        self.arena.alloc(value)
    }

    /// The same for a list, which a closure can then capture and stay `Copy`.
    pub fn keep_all<T: Copy>(&self, values: &[T]) -> &[T] {
        self.steps.update(|steps| steps + values.len());
        self.arena.alloc_slice_copy(values)
    }

    /// Does `work` as one step, within the limits.
    pub(super) fn step<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.steps.update(|steps| steps + 1);
        if self.steps.get() > MAX_STEPS {
            return Err(Error::TooManySteps);
        } else if self.depth.get() >= MAX_DEPTH {
            return Err(Error::TooDeep);
        }
        self.depth.update(|depth| depth + 1);
        let result = work();
        self.depth.update(|depth| depth - 1);
        result
    }

    /// The text of `entry` and its labels.
    pub(super) fn print(&self, entry: Code) -> Result<String> {
        Ok(pretty::program(&self.program.borrow(), entry)?)
    }
}
