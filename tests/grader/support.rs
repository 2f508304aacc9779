//! Folders, courses and runs for the tests.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// The top folder of the kit.
pub fn kit() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A temporary folder in which commands run.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    /// With the one-crate course `shout` in `course/`, and its solution in `work/`.
    pub fn with_shout() -> Desk {
        let desk = Desk::new();
        desk.copy("tests/fixtures/course", "course").copy("Cargo.lock", "course/Cargo.lock");
        desk.copy("tests/fixtures/course/reference", "work").write("work/README.md", "Ours.");
        desk
    }

    /// The same with the built-in manifest, which provides for the kit, so that it can make a starter.
    pub fn with_shout_and_kit() -> Desk {
        let desk = Desk::with_shout();
        fs::remove_file(desk.path("course/Cargo.toml")).unwrap();
        desk
    }

    /// With a course in `course/` whose one suite has `body` after its header.
    pub fn with_suite(body: &str) -> Desk {
        let desk = Desk::new();
        let header = "format = 1\ntitle = \"Test\"\ncrate = \"fd4\"\ntool = \"fd4\"\n";
        desk.write("course/assignments/t.toml", format!("{header}{body}"));
        desk
    }

    pub fn path(&self, path: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) -> &Desk {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// Replaces the first `old` in a file, which must be there.
    pub fn edit(&self, path: &str, old: &str, new: &str) -> &Desk {
        let text = self.read(path);
        assert!(text.contains(old), "{path} lacks {old}");
        self.write(path, text.replacen(old, new, 1))
    }

    /// Copies a file or a folder of the kit, without build output.
    pub fn copy(&self, from: &str, to: &str) -> &Desk {
        let from = kit().join(from);
        let walk =
            walkdir::WalkDir::new(&from).into_iter().filter_entry(|e| e.file_name() != "target");
        for file in walk.map(Result::unwrap).filter(|entry| entry.file_type().is_file()) {
            let below = file.path().strip_prefix(&from).unwrap();
            let to: PathBuf = Path::new(to).components().chain(below.components()).collect();
            self.write(to, fs::read(file.path()).unwrap());
        }
        self
    }

    /// Runs a shell command that must succeed.
    pub fn shell(&self, script: &str) -> &Desk {
        let output = Command::new("sh").args(["-ec", script]).current_dir(self.path("")).output();
        let run = Run::from(output.unwrap());
        assert_eq!(run.code, Some(0), "{script}: {}", run.stderr);
        self
    }

    /// The grader with `args`, and with the course in `course/` if there is one.
    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_grader"));
        command.env("GRADER_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        if self.path("course").exists() {
            command.args(["--course", "course"]);
        }
        command.args(args).current_dir(self.path(""));
        command
    }

    pub fn grader(&self, args: &[&str]) -> Run {
        self.command(args).output().unwrap().into()
    }

    /// The JSON report of `grader run` with `args`.
    pub fn grade(&self, args: &[&str]) -> Report {
        self.grader(&[&["run", "--format", "json"], args].concat()).report()
    }

    /// Writes a shell script that stands in for `fd4`, and gives the option that names it.
    pub fn program(&self, script: &str) -> &'static str {
        self.write("bin/tool", format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(self.path("bin/tool"), fs::Permissions::from_mode(0o755)).unwrap();
        "--program=fd4=bin/tool"
    }
}

/// What a command did.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

impl Run {
    /// Its output. It must have succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn report(self) -> Report {
        Report(serde_json::from_str(&self.success()).unwrap())
    }

    /// Asserts that it gave no grade, exited with `code`, and said `cause`.
    #[track_caller]
    pub fn assert_stopped(&self, code: i32, cause: &str) {
        assert_eq!((self.code, self.stdout.as_str()), (Some(code), ""), "{}", self.stderr);
        assert!(self.stderr.contains(cause), "no `{cause}` in: {}", self.stderr);
    }
}

/// A JSON report.
#[derive(Debug)]
pub struct Report(pub Value);

impl Report {
    pub fn score(&self) -> f64 {
        self.0["score"].as_f64().unwrap()
    }

    /// Those of the first assignment.
    pub fn cases(&self) -> &[Value] {
        self.0["assignments"][0]["cases"].as_array().unwrap()
    }

    pub fn all_cases(&self) -> impl Iterator<Item = &Value> {
        self.0["assignments"]
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|a| a["cases"].as_array().unwrap())
    }

    pub fn verdicts(&self) -> Vec<&str> {
        self.cases().iter().map(|case| case["verdict"].as_str().unwrap()).collect()
    }

    pub fn warnings(&self) -> String {
        self.0["warnings"].to_string()
    }

    pub fn build_error(&self) -> &str {
        self.0["assignments"][0]["build_error"].as_str().unwrap_or_default()
    }
}

/// A group `g` of two points, whose one step runs the student's tool on `in.txt`.
pub const GROUP: &str = r#"
[[group]]
name = "g"
points = 2
file = "in.txt"
steps = [{ student = "fd4 {file}" }]
"#;

/// A case of the group `g`, with further `keys`.
pub fn case(name: &str, source: &str, keys: &str) -> String {
    format!("\n[[case]]\ngroup = \"g\"\nname = \"{name}\"\nsource = '''{source}'''\n{keys}\n")
}

/// A tool that runs its input as a shell script, so that each case can misbehave in its own way.
pub const OBEY: &str = ". ./in.txt";
