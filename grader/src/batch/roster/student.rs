//! One person, and tables with an entry for each.

use std::ops::{Index, IndexMut};

use crate::batch::platform::Enrolled;

/// A student's place in the roster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StudentId(usize);

pub struct Student {
    pub name: String,
    /// The platform's number for them.
    pub id: Option<String>,
    /// What a line of `batch.toml` calls them: their number, if they have one.
    pub handle: String,
    /// Their row in the gradebook.
    pub enrolled: Option<Enrolled>,
}

impl Student {
    /// Someone who is known only from an upload.
    pub fn new(name: &str, id: Option<&str>) -> Student {
        let handle = id.unwrap_or(name).to_owned();
        Student { name: name.to_owned(), id: id.map(Into::into), handle, enrolled: None }
    }

    pub fn of(enrolled: &Enrolled) -> Student {
        Student {
            enrolled: Some(enrolled.clone()),
            ..Student::new(&enrolled.name, Some(&enrolled.id))
        }
    }

    /// Their name, with what tells them from a namesake.
    pub fn described(&self) -> String {
        let keys = self.enrolled.iter().flat_map(|enrolled| &enrolled.keys);
        let address = keys.map(|key| &key.value).find(|value| value.contains('@'));
        match address.or(self.id.as_ref()).filter(|key| !self.name.ends_with(*key)) {
            Some(key) => format!("{} ({key})", self.name),
            None if self.id.is_some() => self.name.clone(),
            None => self.handle.clone(),
        }
    }
}

/// A `T` for each student.
pub struct ByStudent<T>(Vec<T>);

impl<T> ByStudent<T> {
    pub const EMPTY: ByStudent<T> = ByStudent(Vec::new());

    pub fn push(&mut self, value: T) -> StudentId {
        self.0.push(value);
        StudentId(self.0.len() - 1)
    }

    pub fn ids(&self) -> impl Iterator<Item = StudentId> + use<T> {
        (0..self.0.len()).map(StudentId)
    }

    pub fn map<U>(&self, mut make: impl FnMut(StudentId, &T) -> U) -> ByStudent<U> {
        ByStudent(self.ids().map(|id| make(id, &self[id])).collect())
    }
}

impl<T> Index<StudentId> for ByStudent<T> {
    type Output = T;

    fn index(&self, id: StudentId) -> &T {
        &self.0[id.0]
    }
}

impl<T> IndexMut<StudentId> for ByStudent<T> {
    fn index_mut(&mut self, id: StudentId) -> &mut T {
        &mut self.0[id.0]
    }
}
