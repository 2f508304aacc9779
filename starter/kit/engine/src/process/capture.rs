//! Collecting a program's output in bounded memory.

use std::io::{self, Read};
use std::process::{ChildStderr, ChildStdout};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

/// How long the pipes may stay open after the program is gone. Only a process that has escaped
/// an unconfined run can hold them.
const GRACE: Duration = Duration::from_secs(5);

/// Two threads that read the two pipes, and what they have read.
pub struct Capture {
    chunks: Receiver<(usize, Vec<u8>)>,
    streams: [Vec<u8>; 2],
    limit: usize,
    pause: Duration,
}

impl Capture {
    pub fn start(
        (stdout, stderr): (Option<ChildStdout>, Option<ChildStderr>),
        limit: u64,
    ) -> io::Result<Capture> {
        let (sender, chunks) = mpsc::channel();
        // One byte more than the limit is enough to know that it was passed.
        stdout.map(|pipe| forward(pipe.take(limit + 1), 0, sender.clone())).transpose()?;
        stderr.map(|pipe| forward(pipe.take(limit + 1), 1, sender)).transpose()?;
        let limit = usize::try_from(limit).unwrap_or(usize::MAX);
        Ok(Capture { chunks, streams: Default::default(), limit, pause: Duration::from_micros(20) })
    }

    /// Waits for at most `timeout`, and less if there is news.
    pub fn wait(&mut self, timeout: Duration) {
        if self.receive(timeout) == Err(RecvTimeoutError::Disconnected) {
            // Closed pipes nearly always mean that the exit is microseconds away.
            thread::sleep(self.pause);
            self.pause = timeout.min(2 * self.pause);
        }
    }

    pub fn has_overflowed(&self) -> bool {
        self.streams.iter().any(|stream| stream.len() > self.limit)
    }

    /// Standard output, standard error, and whether either passed the limit.
    pub fn finish(mut self) -> (Vec<u8>, Vec<u8>, bool) {
        let deadline = Instant::now() + GRACE;
        while self.receive(deadline.saturating_duration_since(Instant::now())).is_ok() {}
        let overflowed = self.has_overflowed();
        let [stdout, stderr] = self.streams;
        (stdout, stderr, overflowed)
    }

    fn receive(&mut self, timeout: Duration) -> Result<(), RecvTimeoutError> {
        let first = self.chunks.recv_timeout(timeout)?;
        for (stream, chunk) in [first].into_iter().chain(self.chunks.try_iter()) {
            self.streams[stream].extend(chunk);
        }
        Ok(())
    }
}

fn forward(
    mut pipe: impl Read + Send + 'static,
    stream: usize,
    chunks: Sender<(usize, Vec<u8>)>,
) -> io::Result<()> {
    let reader = move || {
        let mut buffer = [0; 16 << 10];
        loop {
            match pipe.read(&mut buffer) {
                Ok(length @ 1..) if chunks.send((stream, buffer[..length].to_vec())).is_ok() => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => return,
            }
        }
    };
    thread::Builder::new().spawn(reader).map(drop)
}
