//! Whom a text stands for.

use super::spellings::{Fit, Students};
use super::student::StudentId;

#[derive(Clone, Debug, PartialEq)]
pub enum Named {
    Student(StudentId, Fit),
    Team(Students),
    /// One of these.
    Several(Students),
    Nobody,
    /// The instructor has said that it is nobody in the class.
    Outsider,
}

impl Named {
    pub fn students(&self) -> Students {
        match self {
            Named::Student(id, _) => [*id].into(),
            Named::Team(students) | Named::Several(students) => students.clone(),
            Named::Nobody | Named::Outsider => Students::new(),
        }
    }

    /// Whom two texts stand for that are about the same student.
    pub fn and(self, other: Named) -> Named {
        let both: Students = &self.students() & &other.students();
        match (self, other) {
            (Named::Outsider, _) | (_, Named::Outsider) => Named::Outsider,
            (Named::Nobody, only) | (only, Named::Nobody) => only,
            (one, other) if both.is_empty() => Named::Several(&one.students() | &other.students()),
            (Named::Student(id, fit), _) | (_, Named::Student(id, fit)) => Named::Student(id, fit),
            _ => Named::Several(both),
        }
    }

    pub(super) fn of(fit: Fit, students: Students) -> Option<Named> {
        let first = *students.first()?;
        Some(if students.len() == 1 {
            Named::Student(first, fit)
        } else {
            Named::Several(students)
        })
    }
}
