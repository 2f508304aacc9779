//! A whole class, from the download to the gradebook.
//!
//! [`uploads`] finds who handed in what, and [`work`] grades whatever the [`store`] lacks. That is
//! all that a shard does. The rest is made afresh each time from the store: [`students`] says whose
//! each grade is, [`adjust`] and [`roll`] what it comes to, and [`output`] writes it out.

pub mod adjust;
mod directory;
mod download;
pub mod gradebook;
mod names;
pub mod output;
mod partners;
pub mod roll;
pub mod rows;
pub mod similarity;
pub mod slurm;
pub mod store;
pub mod students;
mod table;
pub mod time;
pub mod uploads;
pub mod work;
