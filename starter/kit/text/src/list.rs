//! The list of which environments are made.

use std::rc::Rc;

/// A linked list that never changes. Extending or cloning it copies one pointer, and a cell is
/// freed when the last pointer to it goes.
pub struct List<T: Element>(Option<Rc<Cell<T>>>);

struct Cell<T: Element> {
    first: T,
    rest: List<T>,
}

/// What a [`List`] can hold. An element may hold such a list itself, as a closure does.
pub trait Element: Sized {
    /// That list, if there is one.
    fn inner_list(&mut self) -> Option<&mut List<Self>>;
}

impl<T: Element> List<T> {
    /// The list without elements.
    pub const EMPTY: Self = List(None);

    /// `first : self`
    #[must_use]
    pub fn prepend(&self, first: T) -> Self {
        List(Some(Rc::new(Cell { first, rest: self.clone() })))
    }

    /// The first element and the others, unless the list is empty.
    pub fn split(&self) -> Option<(&T, &Self)> {
        self.0.as_deref().map(|cell| (&cell.first, &cell.rest))
    }

    /// The elements, from the first.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.split(), |(_, rest)| rest.split()).map(|(first, _)| first)
    }

    /// Lets go of the first cell, and gives it back if nothing else points to it.
    fn release(&mut self) -> Option<Cell<T>> {
        self.0.take().and_then(Rc::into_inner)
    }
}

impl<T: Element> Clone for List<T> {
    fn clone(&self) -> Self {
        List(self.0.clone())
    }
}

impl<T: Element> Default for List<T> {
    fn default() -> Self {
        List::EMPTY
    }
}

/// Frees cells in a loop. The drop that Rust derives is recursive, and a chain of a million
/// closures would overflow the stack.
impl<T: Element> Drop for List<T> {
    fn drop(&mut self) {
        let mut postponed = Vec::new();
        let mut next = self.release();
        while let Some(mut cell) = next {
            postponed.extend(cell.first.inner_list().and_then(List::release));
            next = cell.rest.release().or_else(|| postponed.pop());
        }
    }
}
