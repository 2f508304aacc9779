//! A whole class, from the download to the gradebook.
//!
//! The stages hand on plain data, and none imports a later one:
//!
//! | Stage | Hands on |
//! |---|---|
//! | [`platform`] | The download on disk, and what the gradebook says. |
//! | [`roster`] | The students, and whom a text stands for. [`lists`] reads the instructor's files by it. |
//! | [`matching`] | The work of each student. |
//! | [`grading`] | A stored result for each piece of work. |
//! | [`policy`] | A row for each student, with lateness, marks and overrides. |
//! | [`export`] | The files of the results folder. |
//!
//! No stage guesses. What it cannot be sure of becomes a [`doubt::Doubt`] of the students whom it may
//! be about, and holds their rows.

pub mod doubt;
pub mod export;
pub mod grading;
pub mod lists;
pub mod matching;
pub mod names;
pub mod platform;
pub mod policy;
pub mod roster;
pub mod settings;
pub mod sheet;
pub mod term;
