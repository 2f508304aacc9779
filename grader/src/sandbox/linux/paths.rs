//! What a program may read and write.

use std::fs;
use std::path::{Path, PathBuf};

use engine::process::Job;
use landlock::{
    ABI, Access, AccessFs, BitFlags, CompatLevel, Compatible, PathBeneath, PathFd, Ruleset,
    RulesetAttr, RulesetCreated, RulesetCreatedAttr, RulesetError, Scope, make_bitflags,
};

/// The versions whose rights are withheld unless granted, best first. The last is the first that lets
/// a file move between folders, which the compiler needs.
const VERSIONS: [ABI; 3] = [ABI::V5, ABI::V3, ABI::V2];

/// What is kept among a program's own processes, where the kernel can.
const SCOPES: [Scope; 2] = [Scope::Signal, Scope::AbstractUnixSocket];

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
    rights: BitFlags<AccessFs>,
    scopes: BitFlags<Scope>,
}

impl Paths {
    /// `None` if the kernel would not enforce the rules. Each feature is tried, since some kernels
    /// report a version and then reject a part of it.
    pub fn new(secrets: Vec<PathBuf>) -> Option<Paths> {
        let handles = |rights| required().handle_access(rights).and_then(Ruleset::create).is_ok();
        let rights =
            VERSIONS.into_iter().map(AccessFs::from_all).find(|&rights| handles(rights))?;
        let works = |&scope: &Scope| required().scope(scope).and_then(Ruleset::create).is_ok();
        let scopes = SCOPES.into_iter().filter(works).collect();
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
        Some(Paths { system, secrets, rights, scopes })
    }

    /// Whether the kernel keeps a program's signals among its own processes.
    pub fn scopes_signals(&self) -> bool {
        self.scopes.contains(Scope::Signal)
    }

    /// The rules for `job`.
    pub fn ruleset(&self, job: &Job) -> Result<RulesetCreated, RulesetError> {
        let mut own = vec![(job.folder.to_owned(), OWN), (job.program.to_owned(), READ)];
        for path in job.readable.iter().filter_map(|path| path.canonicalize().ok()) {
            grant_read(path, &self.secrets, &mut own);
        }
        let mut ruleset = Ruleset::default().handle_access(self.rights)?;
        if !self.scopes.is_empty() {
            ruleset = ruleset.scope(self.scopes)?;
        }
        let mut ruleset = ruleset.create()?;
        for (path, rights) in self.system.iter().chain(&own) {
            // What cannot be opened is not granted. Rights for folders are dropped on a file.
            if let Ok(handle) = PathFd::new(path) {
                ruleset = ruleset.add_rule(PathBeneath::new(handle, *rights & self.rights))?;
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
