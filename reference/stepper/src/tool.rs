//! The `main` of a tool that may be asked for a page.

use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::process::ExitCode;

use source::Failure;

use crate::page;
use crate::picture::{Ending, Run};
use crate::recorder::{PANICKED, has_started};

/// As [`source::run_tool`]. If the tool fails before its run starts, the page at `path` gets the
/// error, or that of an earlier run would be taken for this one. A wrong call writes nothing.
pub fn run_tool(
    path: Option<&Path>,
    tool: impl FnOnce() -> Result<(), Failure> + Send,
) -> ExitCode {
    source::run_tool(|| {
        let outcome = panic::catch_unwind(AssertUnwindSafe(tool));
        let error = match &outcome {
            Ok(Ok(()) | Err(Failure::Usage(_))) => None,
            Ok(Err(failure)) => Some(failure.to_string()),
            Err(_) => Some(PANICKED.to_owned()),
        };
        if let Some((path, error)) = path.zip(error).filter(|_| !has_started()) {
            let title = "The run did not start".to_owned();
            let run = Run { title, ending: Ending::Failed(error), ..Run::default() };
            source::write_bytes(path, page::whole(&run).as_bytes()).unwrap_or_else(|it| it.print());
        }
        outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}
