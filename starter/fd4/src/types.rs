//! The types of FD4.

use std::rc::Rc;

use source::{Diagnostic, MAX_NESTING, Span};

use crate::syntax::Name;

/// A type. Two are equal if they are alike once synonyms are expanded.
#[derive(Clone, Debug)]
pub struct Type {
    /// The synonym by which the program named this type. Only printing looks at it.
    synonym: Option<Name>,
    /// `None` for `Nat`.
    arrow: Option<Rc<(Type, Type)>>,
    /// Each synonym can double the size of a type, so sizes are counted and limited.
    arrow_count: usize,
}

impl Type {
    /// The natural numbers.
    pub const NAT: Type = Type { synonym: None, arrow: None, arrow_count: 0 };

    /// `from -> to`, or an error at `span` if that is too large.
    pub fn arrow(from: Type, to: Type, span: Span) -> Result<Type, Diagnostic> {
        let arrow_count = from.arrow_count + to.arrow_count + 1;
        if arrow_count > MAX_NESTING {
            let message = format!("written out, this type has more than {MAX_NESTING} arrows");
            return Err(Diagnostic::new(span, message));
        }
        Ok(Type { synonym: None, arrow: Some(Rc::new((from, to))), arrow_count })
    }

    /// The same type under another name.
    pub fn named(self, synonym: Name) -> Type {
        Type { synonym: Some(synonym), ..self }
    }

    /// The name that the program gave it.
    pub fn synonym(&self) -> Option<&str> {
        self.synonym.as_deref()
    }

    /// The types of the argument and the result, if this is the type of a function.
    pub fn as_arrow(&self) -> Option<&(Type, Type)> {
        self.arrow.as_deref()
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        self.arrow == other.arrow
    }
}

impl Eq for Type {}
