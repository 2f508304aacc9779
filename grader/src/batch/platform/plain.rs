//! A folder of archives or folders that are named after their authors.

use super::interface::{Label, Platform};
use crate::batch::names;

pub struct Plain;

impl Plain {
    /// Any name is `NAME` or `NAME1-NAME2`.
    pub fn label_of(entry: &str) -> Label {
        let (stem, number) = names::stem(entry);
        Label { owner: stem.clone(), file: entry.into(), stem, number, ..Label::default() }
    }
}

impl Platform for Plain {
    fn name(&self) -> &'static str {
        "a plain folder"
    }

    /// No platform gave the names, so they vouch for nobody.
    fn label(&self, _entry: &str) -> Option<Label> {
        None
    }
}
