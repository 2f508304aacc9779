//! The variables that are visible at one point of a program.

use std::collections::HashMap;

use crate::syntax::Name;
use crate::term::Index;

/// A stack of names, with the innermost on top.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    names: Vec<Name>,
    /// Each name's positions in `names`, so that a look-up does not scan a long program.
    positions: HashMap<Name, Vec<usize>>,
}

impl Scope {
    /// Enters a binder.
    pub fn push(&mut self, name: Name) {
        self.positions.entry(name.clone()).or_default().push(self.names.len());
        self.names.push(name);
    }

    /// Leaves the innermost binder.
    pub fn pop(&mut self) {
        if let Some(name) = self.names.pop() {
            self.positions.entry(name).or_default().pop();
        }
    }

    /// The index of the innermost variable called `name`.
    pub fn index_of(&self, name: &str) -> Option<Index> {
        let position = self.positions.get(name)?.last()?;
        u32::try_from(self.names.len() - 1 - position).ok().map(Index)
    }

    /// The name of the variable at `index`.
    pub fn name_of(&self, Index(index): Index) -> Option<&Name> {
        self.names.iter().rev().nth(index as usize)
    }
}
