//! What a program may read and write.

use std::fs;
use std::path::{Path, PathBuf};

use engine::process::Job;
use landlock::{
    ABI, Access, AccessFs, BitFlags, CompatLevel, Compatible, PathBeneath, PathFd, Ruleset,
    RulesetAttr, RulesetCreated, RulesetCreatedAttr, RulesetError, Scope, make_bitflags,
};

/// The rights that are withheld unless granted, as far as the kernel knows them.
const NEWEST: ABI = ABI::V6;

/// The first version that lets a file move between folders, which the compiler needs.
const OLDEST: ABI = ABI::V2;

/// What programs, linkers and language runtimes read. `/usr/src` and `/opt` are left out, since
/// courses are kept there, and so is most of `/etc` and `/proc`.
const SYSTEM: &str = "
    /bin /lib /lib64 /usr/bin /usr/lib /usr/lib64 /usr/libexec /usr/share
    /usr/local/bin /usr/local/lib /nix/store
    /etc/ld.so.cache /etc/ld.so.conf /etc/ld.so.conf.d /etc/localtime /etc/ssl/openssl.cnf
    /dev/random /dev/urandom /dev/zero
    /proc/cpuinfo /proc/meminfo /proc/stat /sys/devices/system/cpu";

const READ: BitFlags<AccessFs> = make_bitflags!(AccessFs::{Execute | ReadFile | ReadDir});

/// No links, pipes, sockets or devices: all that a program leaves is plain files and folders.
const OWN: BitFlags<AccessFs> = make_bitflags!(AccessFs::{
    Execute | ReadFile | ReadDir | WriteFile | Truncate | MakeReg | MakeDir | RemoveFile | RemoveDir | Refer
});

type Grant = (PathBuf, BitFlags<AccessFs>);

/// The grants that every job gets, and the paths that none does unless it names them.
#[derive(Clone)]
pub struct Paths {
    system: Vec<Grant>,
    secrets: Vec<PathBuf>,
}

impl Paths {
    /// Fails if the kernel would not enforce the rules.
    pub fn new(secrets: Vec<PathBuf>) -> Result<Paths, RulesetError> {
        required().handle_access(AccessFs::from_all(OLDEST))?.create()?;
        let etc = fs::read_dir("/etc").into_iter().flatten().flatten();
        let java_settings =
            etc.filter(|entry| entry.file_name().to_string_lossy().starts_with("java"));
        let named = SYSTEM.split_whitespace().map(PathBuf::from);
        let mut roots: Vec<PathBuf> = named
            .chain(java_settings.map(|entry| entry.path()))
            .filter_map(|path| path.canonicalize().ok())
            .collect();
        roots.sort();
        roots.dedup();
        let mut system =
            vec![("/dev/null".into(), READ | AccessFs::WriteFile | AccessFs::Truncate)];
        roots.into_iter().for_each(|root| grant_read(root, &secrets, &mut system));
        Ok(Paths { system, secrets })
    }

    /// Whether the kernel keeps a program's signals among its own processes.
    pub fn scopes_signals(&self) -> bool {
        required().scope(Scope::Signal).is_ok()
    }

    /// The rules for `job`.
    pub fn ruleset(&self, job: &Job) -> Result<RulesetCreated, RulesetError> {
        let mut own = vec![(job.folder.to_owned(), OWN), (job.program.to_owned(), READ)];
        for path in job.readable.iter().filter_map(|path| path.canonicalize().ok()) {
            grant_read(path, &self.secrets, &mut own);
        }
        let mut ruleset = Ruleset::default()
            .handle_access(AccessFs::from_all(NEWEST))?
            .scope(Scope::from_all(NEWEST))?
            .create()?;
        for (path, rights) in self.system.iter().chain(&own) {
            // What cannot be opened is not granted. Rights for folders are dropped on a file.
            if let Ok(handle) = PathFd::new(path) {
                ruleset = ruleset.add_rule(PathBeneath::new(handle, *rights))?;
            }
        }
        Ok(ruleset)
    }
}

fn required() -> Ruleset {
    Ruleset::default().set_compatibility(CompatLevel::HardRequirement)
}

/// Grants `path` but for the secrets in it. Landlock has no exceptions, so a folder with a secret
/// is granted entry by entry. A link needs no grant: its target has one or must not.
fn grant_read(path: PathBuf, secrets: &[PathBuf], grants: &mut Vec<Grant>) {
    let holds = |secret: &PathBuf| secret != &path && secret.starts_with(&path);
    if !secrets.iter().any(holds) {
        return grants.push((path, READ));
    }
    for entry in entries(&path).filter(|entry| !secrets.contains(entry) && !entry.is_symlink()) {
        grant_read(entry, secrets, grants);
    }
    grants.push((path, AccessFs::ReadDir.into()));
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}
