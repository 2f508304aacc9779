//! Formulas.

/// How many cells the memory has, and so how many variables a formula may.
pub const CELLS: usize = 16;

/// One cell of the memory: its number is below [`CELLS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(pub usize);

/// A formula, in which each variable is already the cell that holds it.
#[derive(Debug)]
pub enum Formula {
    /// `true` or `false`
    Constant(bool),
    /// A variable.
    Variable(Cell),
    /// `a & b` or `a | b`
    Binary(Connective, Box<Formula>, Box<Formula>),
}

/// An operator on two formulas. There is no negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// `&`
    And,
    /// `|`
    Or,
}
