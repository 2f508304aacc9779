//! FD4: a small typed functional language, its compiler, and the virtual machine BVM.
//!
//! ```text
//! text ─parse→ syntax ─elaborate→ term ─typecheck→ term ─compile→ bytecode ─machine→ output
//!                                                    └───────eval, or a reduction──────┘
//! ```

pub mod bytecode;
pub mod cli;
pub mod compile;
pub mod elaborate;
pub mod eval;
// withheld
pub mod fast;
// end withheld
pub mod front_end;
pub mod interpreter;
pub mod machine;
pub mod parse;
mod picture;
pub mod pretty;
pub mod read_back;
pub mod reduction;
pub mod resume;
pub mod scope;
mod substitute;
pub mod syntax;
pub mod term;
pub mod token;
pub mod trace;
pub mod typecheck;
pub mod types;
pub mod value;
