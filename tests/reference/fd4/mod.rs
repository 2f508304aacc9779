//! The reference `fd4`.

mod bytecode;
mod command;
mod fast;
mod front_end;
mod limits;
mod machines;
mod properties;

use crate::Folder;

/// A folder with one file, in which `fd4` runs.
pub fn folder(name: &str, content: impl AsRef<[u8]>) -> Folder {
    Folder::new("fd4", name, content)
}

/// What `program` prints, which must be the same evaluated and compiled.
pub fn output_of(program: impl AsRef<[u8]>) -> String {
    let folder = folder("p.fd4", program);
    folder.output(&["--bytecompile", "p.fd4"]);
    let output = folder.output(&["--run", "p.byte"]);
    assert_eq!(folder.output(&["--eval", "p.fd4"]), output);
    output
}

/// The message with which `program` is rejected.
fn rejection_of(program: impl AsRef<[u8]>) -> String {
    let folder = folder("p.fd4", program);
    let run = folder.run(&["--bytecompile", "p.fd4"]);
    assert_eq!((run.code, run.stdout.as_str()), (Some(1), ""), "{}", run.stderr);
    assert!(!folder.path.path().join("p.byte").exists());
    run.stderr
}
