//! The types of FD4.

use std::rc::Rc;

use source::{Diagnostic, MAX_NESTING, Span};

use crate::syntax::Name;

/// A type. Two are equal if they are alike once synonyms are expanded.
#[derive(Clone, Debug)]
pub struct Type {
    /// The synonym by which the program named this type. Only printing looks at it.
    synonym: Option<Name>,
    /// Whether it is `?`.
    is_unknown: bool,
    /// `None` for `Nat` and `?`.
    arrow: Option<Rc<(Type, Type)>>,
    /// Each synonym can double the size of a type, so sizes are counted and limited.
    arrow_count: usize,
}

impl Type {
    /// The natural numbers.
    pub const NAT: Type = Type { synonym: None, is_unknown: false, arrow: None, arrow_count: 0 };

    /// `?`: the type of a parameter that has none. What it holds is checked only by the run.
    pub const UNKNOWN: Type = Type { synonym: None, is_unknown: true, arrow: None, arrow_count: 0 };

    /// `from -> to`, or an error at `span` if that is too large.
    pub fn arrow(from: Type, to: Type, span: Span) -> Result<Type, Diagnostic> {
        let arrow_count = from.arrow_count + to.arrow_count + 1;
        if arrow_count > MAX_NESTING {
            let message = format!("written out, this type has more than {MAX_NESTING} arrows");
            return Err(Diagnostic::new(span, message));
        }
        Ok(Type { synonym: None, is_unknown: false, arrow: Some(Rc::new((from, to))), arrow_count })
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

    /// Whether it is `?`.
    pub fn is_unknown(&self) -> bool {
        self.is_unknown
    }

    /// Whether the two are equal wherever neither has a `?`.
    pub fn fits(&self, other: &Type) -> bool {
        match (self.as_arrow(), other.as_arrow()) {
            (Some((a, b)), Some((c, d))) => a.fits(c) && b.fits(d),
            (None, None) => true,
            _ => self.is_unknown || other.is_unknown,
        }
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        self.is_unknown == other.is_unknown && self.arrow == other.arrow
    }
}

impl Eq for Type {}
