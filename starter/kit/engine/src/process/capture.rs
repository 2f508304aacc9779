//! Collecting a program's output in bounded memory.

use std::io;
use std::process::{ChildStderr, ChildStdout};
use std::time::Duration;

use super::pipes::Pipes;

/// A process that has escaped an unconfined run can hold the pipes open for ever. The last reads
/// are counted, and not timed, so that a grader that is held up loses no output.
const LAST_READS: usize = 100;
const LAST_WAIT: Duration = Duration::from_millis(20);

/// What has been read from standard output and standard error.
pub struct Capture {
    pipes: Pipes,
    streams: [Vec<u8>; 2],
    limit: u64,
    is_open: bool,
}

impl Capture {
    pub fn start(
        pipes: (Option<ChildStdout>, Option<ChildStderr>),
        limit: u64,
    ) -> io::Result<Self> {
        let (Some(stdout), Some(stderr)) = pipes else {
            return Err(io::Error::other("its output cannot be read"));
        };
        Ok(Capture {
            pipes: Pipes::new(stdout, stderr)?,
            streams: Default::default(),
            limit,
            is_open: true,
        })
    }

    /// Waits for output for at most `timeout`, and tells whether more can come.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<bool> {
        self.is_open = self.is_open && self.pipes.read(&mut self.streams, timeout)?;
        Ok(self.is_open)
    }

    pub fn has_overflowed(&self) -> bool {
        self.streams.iter().any(|stream| stream.len() as u64 > self.limit)
    }

    /// Reads what the program left in the pipes.
    pub fn drain(&mut self) -> io::Result<()> {
        for _ in 0..LAST_READS {
            if self.has_overflowed() || !self.wait(LAST_WAIT)? {
                break;
            }
        }
        Ok(())
    }

    /// Standard output and standard error.
    pub fn into_streams(self) -> [Vec<u8>; 2] {
        self.streams
    }
}
