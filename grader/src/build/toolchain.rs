//! The Rust toolchain, and the uses of Cargo that involve only the course's own files.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};
use engine::harmless;

use crate::files::{self, Files};

/// Rustup and Cargo obey settings in and above their working folder. The user's may be a
/// submission, and anybody can write above a temporary one.
pub const NEUTRAL_FOLDER: &str = "/";

/// The real `cargo` and `rustc`, and not the proxies of rustup, which need the user's home folder.
pub struct Toolchain {
    pub cargo: PathBuf,
    pub rustc: PathBuf,
    /// The folder that holds the compiler and its libraries.
    pub sysroot: PathBuf,
    /// What `rustc -vV` prints.
    pub version: String,
}

impl Toolchain {
    /// The toolchain that `rustc` on the `PATH` belongs to.
    pub fn find() -> Result<Toolchain> {
        let sysroot = output_of(Command::new("rustc").args(["--print", "sysroot"]))
            .context("building needs Rust; install it with rustup, and put it on the PATH")?;
        let sysroot = PathBuf::from(sysroot.trim());
        let locate = |name: &str| {
            let path = env::var_os("PATH").unwrap_or_default();
            let folders = [sysroot.join("bin")].into_iter().chain(env::split_paths(&path));
            let file = format!("{name}{}", env::consts::EXE_SUFFIX);
            let found = folders.map(|folder| folder.join(&file)).find(|path| path.is_file());
            found.with_context(|| format!("building needs {name}; install it with rustup"))
        };
        let (cargo, rustc) = (locate("cargo")?, locate("rustc")?);
        if cfg!(unix) && locate("cc").is_err() {
            bail!(
                "building needs a C linker, and there is no `cc` on the PATH; install gcc, as in `apt install gcc`"
            );
        }
        let version = output_of(Command::new(&rustc).arg("-vV"))?;
        Ok(Toolchain { cargo, rustc, sysroot, version })
    }

    /// The lock file of `workspace`, without the packages that it does not use.
    pub fn prune_lock_file(&self, workspace: &Files) -> Result<Vec<u8>> {
        let folder = crate::scratch::create()?;
        files::write_all(folder.path(), workspace)?;
        self.cargo_with_registry(folder.path(), &["update", "--workspace"])?;
        files::read(&folder.path().join("Cargo.lock"))
    }

    /// Runs Cargo with the user's own settings, and with the network only if it needs that.
    pub fn cargo_with_registry(&self, folder: &Path, args: &[&str]) -> Result<()> {
        let run = |offline: &[&str]| {
            let mut cargo = Command::new(&self.cargo);
            cargo.args(args).args(offline).arg("--quiet");
            cargo.arg("--manifest-path").arg(folder.join("Cargo.toml"));
            output_of(cargo.env("RUSTC", &self.rustc))
        };
        run(&["--offline"])
            .or_else(|_| engine::interrupt::check().map_err(Into::into).and_then(|()| run(&[])))
            .context("cannot get the course's dependencies; the first time needs the network")?;
        Ok(())
    }
}

fn output_of(command: &mut Command) -> Result<String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command
        .current_dir(NEUTRAL_FOLDER)
        .stdin(Stdio::null())
        .output()
        .with_context(|| format!("cannot run {name}"))?;
    if !output.status.success() {
        bail!("{name} failed:\n{}", harmless::excerpt(&output.stderr, 20));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
