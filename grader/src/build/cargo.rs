//! One offline `cargo build` in a folder of its own.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use anyhow::Result;
use engine::process::{self, End, Job, Launcher};
use engine::suite::Limits;
use engine::{harmless, judge};

use super::Toolchain;

/// What one build may use, over all of its processes.
const LIMITS: Limits = Limits {
    cpu: Duration::from_secs(300),
    wall: Duration::from_secs(900),
    memory_bytes: 4 << 30,
    output_bytes: 8 << 20,
};

/// How many of the compiler's errors a report shows. Later ones often follow from these.
const ERRORS_SHOWN: usize = 3;

/// How Cargo is run.
pub struct Cargo<'a> {
    pub toolchain: &'a Toolchain,
    pub launcher: &'a dyn Launcher,
    /// The sources of the offered dependencies.
    pub vendor: &'a Path,
}

/// What a build has to say.
pub struct Log {
    /// Why it failed, if it did.
    pub error: Option<String>,
    /// The compiler's first warning.
    pub first_warning: Option<String>,
}

impl Cargo<'_> {
    /// Builds the crate `name` of the workspace in `folder`.
    pub fn build(&self, folder: &Path, name: &str) -> Result<Log> {
        let vendor = toml_edit::Value::from(self.vendor.to_string_lossy().as_ref());
        let settings = [
            "source.crates-io.replace-with='offered'",
            &format!("source.offered.directory={vendor}"),
        ];
        let mut args = vec!["build", "--release", "--offline", "--quiet", "--package", name];
        args.extend(["--message-format", "json", "--color", "never"]);
        args.extend(settings.iter().flat_map(|setting| ["--config", setting]));
        let job = Job {
            program: &self.toolchain.cargo,
            args: args.into_iter().map(Into::into).collect(),
            env: vec![
                ("CARGO_HOME", folder.join(".home").into()),
                ("CARGO_TARGET_DIR", folder.join("target").into()),
                ("RUSTC", self.toolchain.rustc.clone().into()),
            ],
            folder,
            readable: &[self.toolchain.sysroot.clone(), self.vendor.to_owned()],
            limits: LIMITS,
        };
        let finished = process::run(self.launcher, &job)?;
        let error = match finished.end {
            End::Status(status) if status.success() => None,
            End::Exceeded(limit) => {
                Some(format!("the build {}", judge::over_limit(limit, &LIMITS).1))
            }
            End::Status(_) => {
                let errors: Vec<_> =
                    messages(&finished.stdout, "error").take(ERRORS_SHOWN).collect();
                let text = [errors.concat().as_bytes(), &finished.stderr].concat();
                let text =
                    String::from_utf8_lossy(&text).replace(&format!("{}/", folder.display()), "");
                Some(harmless::excerpt(text.as_bytes(), 60))
            }
        };
        Ok(Log { error, first_warning: messages(&finished.stdout, "warning").next() })
    }
}

/// The compiler's messages of one level, as it would print them.
fn messages(json_lines: &[u8], level: &str) -> impl Iterator<Item = String> {
    json_lines.split(|&byte| byte == b'\n').filter_map(move |line| {
        let message =
            serde_json::from_slice::<serde_json::Value>(line).ok()?.get_mut("message")?.take();
        message["rendered"].as_str().filter(|_| message["level"] == level).map(str::to_owned)
    })
}

/// The executable `tool` that a build left in `folder`. The build ran the student's code, which
/// may have put a link to some other program anywhere on the way.
pub fn executable(folder: &Path, tool: &str) -> Option<PathBuf> {
    let path = folder.canonicalize().ok()?.join("target/release");
    let path = path.join(format!("{tool}{}", env::consts::EXE_SUFFIX));
    let is_real = path.canonicalize().ok()? == path && fs::metadata(&path).ok()?.is_file();
    is_real.then_some(path)
}
