//! `grader batch` and `grader totals`

mod adjustments;
mod answers;
mod browser;
mod by_hand;
mod canvas;
pub mod class;
mod comments;
mod doubts;
mod everywhere;
mod feedback;
mod folder;
mod gradebooks;
mod killed;
mod lateness;
mod marks;
mod moodle;
mod overrides;
mod people;
mod random;
mod released;
mod reruns;
mod room;
mod settling;
mod sheets;
mod totals;
mod worksheets;
