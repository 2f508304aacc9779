//! Reading two pipes at once, with a timeout.

pub use platform::Pipes;

/// A pipe holds this much, so one read empties it.
const CHUNK_BYTES: usize = 64 << 10;

/// One thread polls both, which is several times cheaper than starting two for each program.
#[cfg(unix)]
mod platform {
    use std::io;
    use std::os::fd::OwnedFd;
    use std::process::{ChildStderr, ChildStdout};
    use std::time::Duration;

    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::{Errno, retry_on_intr};

    /// The pipes that are still open, each with the number of its stream.
    pub struct Pipes(Vec<(usize, OwnedFd)>);

    impl Pipes {
        pub fn new(stdout: ChildStdout, stderr: ChildStderr) -> io::Result<Pipes> {
            Ok(Pipes(vec![(0, stdout.into()), (1, stderr.into())]))
        }

        /// Appends what comes first to its stream, and tells whether a pipe is still open.
        pub fn read(&mut self, streams: &mut [Vec<u8>; 2], timeout: Duration) -> io::Result<bool> {
            let mut polled: Vec<_> =
                self.0.iter().map(|(_, fd)| PollFd::new(fd, PollFlags::IN)).collect();
            match poll(&mut polled, timeout.try_into().ok().as_ref()) {
                Ok(_) | Err(Errno::INTR) => {}
                Err(error) => return Err(error.into()),
            }
            let ready: Vec<bool> = polled.iter().map(|pipe| !pipe.revents().is_empty()).collect();
            let mut buffer = [std::mem::MaybeUninit::uninit(); super::CHUNK_BYTES];
            for index in (0..ready.len()).rev().filter(|&index| ready[index]) {
                let (stream, pipe) = &self.0[index];
                let read = || {
                    let (chunk, _) = rustix::io::read(pipe, &mut buffer)?;
                    streams[*stream].extend_from_slice(chunk);
                    Ok(chunk.len())
                };
                if retry_on_intr(read)? == 0 {
                    self.0.remove(index);
                }
            }
            Ok(!self.0.is_empty())
        }
    }
}

/// Windows cannot poll a pipe, so each has a thread.
#[cfg(not(unix))]
mod platform {
    use std::io::{self, Read};
    use std::process::{ChildStderr, ChildStdout};
    use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
    use std::thread;
    use std::time::Duration;

    pub struct Pipes(Receiver<(usize, Vec<u8>)>);

    impl Pipes {
        pub fn new(stdout: ChildStdout, stderr: ChildStderr) -> io::Result<Pipes> {
            let (sender, chunks) = mpsc::sync_channel(4);
            forward(stdout, 0, sender.clone())?;
            forward(stderr, 1, sender)?;
            Ok(Pipes(chunks))
        }

        /// Appends what comes first to its stream, and tells whether a pipe is still open.
        pub fn read(&mut self, streams: &mut [Vec<u8>; 2], timeout: Duration) -> io::Result<bool> {
            let received =
                self.0.recv_timeout(timeout).map(|(stream, chunk)| streams[stream].extend(chunk));
            Ok(received != Err(RecvTimeoutError::Disconnected))
        }
    }

    fn forward(
        mut pipe: impl Read + Send + 'static,
        stream: usize,
        chunks: SyncSender<(usize, Vec<u8>)>,
    ) -> io::Result<()> {
        let reader = move || {
            let mut buffer = vec![0; super::CHUNK_BYTES];
            while let Ok(length @ 1..) = pipe.read(&mut buffer)
                && chunks.send((stream, buffer[..length].to_vec())).is_ok()
            {}
        };
        thread::Builder::new().spawn(reader).map(drop)
    }
}
