//! The reference `fd4`: through its command line, and by properties of its library.

mod bytecode;
mod command;
mod documents;
mod front_end;
mod limits;
mod properties;

use std::fs;

use assert_cmd::Command;
use tempfile::TempDir;

/// What a run of `fd4` did.
#[derive(Debug, PartialEq)]
struct Run {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

/// A folder in which `fd4` runs.
struct Folder(TempDir);

impl Folder {
    fn with(name: &str, content: impl AsRef<[u8]>) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        fs::write(folder.0.path().join(name), content).unwrap();
        folder
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn run_with_input(&self, args: &[&str], input: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_grader"));
        command.args(["tool", "fd4"]).args(args).current_dir(self.0.path());
        let output = command.write_stdin(input).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    fn run(&self, args: &[&str]) -> Run {
        self.run_with_input(args, "")
    }

    /// The output of a run that must succeed.
    fn output(&self, args: &[&str]) -> String {
        let run = self.run(args);
        assert_eq!((run.code, run.stderr.as_str()), (Some(0), ""), "{args:?}");
        run.stdout
    }
}

/// What `program` prints, which must be the same evaluated and compiled.
fn output_of(program: impl AsRef<[u8]>) -> String {
    let folder = Folder::with("p.fd4", program);
    folder.output(&["--bytecompile", "p.fd4"]);
    let output = folder.output(&["--run", "p.byte"]);
    assert_eq!(folder.output(&["--eval", "p.fd4"]), output);
    output
}

/// The message with which `program` is rejected.
fn rejection_of(program: impl AsRef<[u8]>) -> String {
    let folder = Folder::with("p.fd4", program);
    let run = folder.run(&["--bytecompile", "p.fd4"]);
    assert_eq!((run.code, run.stdout.as_str()), (Some(1), ""), "{}", run.stderr);
    assert!(!folder.0.path().join("p.byte").exists());
    run.stderr
}
