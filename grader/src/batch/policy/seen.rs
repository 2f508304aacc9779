//! Whether the download and the gradebook are of one moment.

use serde::{Deserialize, Serialize};

use crate::batch::doubt::Doubt;
use crate::batch::matching::{Inputs, Work};
use crate::time::Time;

/// A piece of work, and the time that the gradebook had for it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Seen {
    work: Inputs,
    time: String,
}

impl Seen {
    /// A resubmission changes both. If just one has changed, the other file may be an old export.
    pub fn check(work: &Work, time: &Time, earlier: Option<&Seen>) -> Result<Option<Seen>, Doubt> {
        let Some(content) = work.content.clone() else { return Ok(None) };
        let now = Seen { work: content, time: time.to_string() };
        match earlier.map(|earlier| (earlier.work == now.work, earlier.time == now.time)) {
            Some((false, true)) => Err(Doubt::new(
                "the work has changed since the last run, and its time has not; export the worksheet again",
            )),
            Some((true, false)) => Err(Doubt::new(
                "the time has changed since the last run, and the work has not; download the submissions again",
            )),
            _ => Ok(Some(now)),
        }
    }
}
