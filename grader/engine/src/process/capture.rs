//! Collecting a program's output in bounded memory.

use std::io;
use std::process::{ChildStderr, ChildStdout};
use std::time::Duration;

use super::messages::Messages;
use super::pipes::{Pipes, Stream};

/// A process that has escaped an unconfined run can hold the pipes open for ever. The last reads
/// are counted, and not timed, so that a grader that is held up loses no output.
const LAST_READS: usize = 100;
const LAST_WAIT: Duration = Duration::from_millis(20);

/// What has been read from standard output and standard error.
pub struct Capture {
    pipes: Pipes,
    pub output: Vec<u8>,
    pub messages: Messages,
    limit: u64,
    is_open: bool,
}

impl Capture {
    /// `limit` is for standard output alone.
    pub fn start(
        pipes: (Option<ChildStdout>, Option<ChildStderr>),
        limit: u64,
        messages: Messages,
    ) -> io::Result<Self> {
        let (Some(stdout), Some(stderr)) = pipes else {
            return Err(io::Error::other("its output cannot be read"));
        };
        let pipes = Pipes::new(stdout, stderr)?;
        Ok(Capture { pipes, output: Vec::new(), messages, limit, is_open: true })
    }

    /// Waits for output for at most `timeout`, and tells whether more can come.
    pub fn wait(&mut self, timeout: Duration) -> io::Result<bool> {
        let mut keep = |stream, chunk: &[u8]| match stream {
            Stream::Output => self.output.extend_from_slice(chunk),
            Stream::Messages => self.messages.push(chunk),
        };
        self.is_open = self.is_open && self.pipes.read(&mut keep, timeout)?;
        Ok(self.is_open)
    }

    /// How many bytes have come through both pipes.
    pub fn total(&self) -> u64 {
        self.output.len() as u64 + self.messages.total()
    }

    pub fn has_overflowed(&self) -> bool {
        self.output.len() as u64 > self.limit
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
}
