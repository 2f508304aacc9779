//! Reading two pipes at once, with a timeout.

pub use platform::Pipes;

/// One of the two pipes.
#[derive(Clone, Copy)]
pub enum Stream {
    /// Standard output.
    Output,
    /// Standard error.
    Messages,
}

/// What takes each chunk that is read.
type Keep<'a> = &'a mut dyn FnMut(Stream, &[u8]);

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

    use super::{Keep, Stream};

    /// The pipes that are still open.
    pub struct Pipes(Vec<(Stream, OwnedFd)>);

    impl Pipes {
        pub fn new(stdout: ChildStdout, stderr: ChildStderr) -> io::Result<Pipes> {
            Ok(Pipes(vec![(Stream::Output, stdout.into()), (Stream::Messages, stderr.into())]))
        }

        /// Hands on what comes first, and tells whether a pipe is still open.
        pub fn read(&mut self, keep: Keep, timeout: Duration) -> io::Result<bool> {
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
                    keep(*stream, chunk);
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

    use super::{Keep, Stream};

    pub struct Pipes(Receiver<(Stream, Vec<u8>)>);

    impl Pipes {
        pub fn new(stdout: ChildStdout, stderr: ChildStderr) -> io::Result<Pipes> {
            let (sender, chunks) = mpsc::sync_channel(4);
            forward(stdout, Stream::Output, sender.clone())?;
            forward(stderr, Stream::Messages, sender)?;
            Ok(Pipes(chunks))
        }

        /// Hands on what comes first, and tells whether a pipe is still open.
        pub fn read(&mut self, keep: Keep, timeout: Duration) -> io::Result<bool> {
            let received = self.0.recv_timeout(timeout).map(|(stream, chunk)| keep(stream, &chunk));
            Ok(received != Err(RecvTimeoutError::Disconnected))
        }
    }

    fn forward(
        mut pipe: impl Read + Send + 'static,
        stream: Stream,
        chunks: SyncSender<(Stream, Vec<u8>)>,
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
