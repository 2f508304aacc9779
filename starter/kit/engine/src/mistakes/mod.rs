//! Recognising the course's known mistakes by how they fail. This changes no verdict.

pub mod diagnosis;
pub mod record;
