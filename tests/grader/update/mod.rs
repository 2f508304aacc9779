//! `cargo update-work`, mostly on a small made-up course.

mod earlier;
mod files;
mod killed;
mod solutions;

use submission::files::{Files, write_all};
use submission::starter::{Assignment, PACKED, SOLVED, Starter};
use update_work::Update;

use crate::support::Desk;

/// Each assignment, with its crate and its task file. Two share a crate.
const COURSE: [(&str, &str, &str); 3] = [
    ("pfx", "pfx", "pfx/src/rules.rs"),
    ("cek", "fd4", "fd4/src/cek.rs"),
    ("bvm", "fd4", "fd4/src/bvm.rs"),
];

const RULES: &str = "/// Adds.\nfn add() {\n    todo!(\"add\")\n}\n\n/// Pops.\nfn pop() {\n    todo!(\"pop\")\n}\n";
const GIVEN: &str = "mod rules;\n\nconst LIMIT: u8 = 1;\n\nfn given() {}\n";
const SUITE: &str = r#"format = 1
title = "T"
crate = "CRATE"
tool = "CRATE"
public_only = true

[[group]]
name = "g"
points = 1
file = "in"
steps = [{ student = "CRATE {file}" }]

[[case]]
group = "g"
name = "first"
source = "1"
stdout = "one"
"#;

fn case(name: &str) -> String {
    format!("\n[[case]]\ngroup = \"g\"\nname = \"{name}\"\nsource = \"2\"\nstdout = \"two\"\n")
}

/// A starter that is yet to be written.
struct Handout(Files);

impl Handout {
    /// With the assignments `names`, of which some are `solved`.
    fn of(names: &[&str], solved: &[&str]) -> Handout {
        let mut all = Handout(Files::new());
        let (mut assignments, mut crates) = (Vec::new(), Vec::new());
        for (name, folder, task_file) in COURSE.into_iter().filter(|it| names.contains(&it.0)) {
            for (other, _, path) in COURSE.into_iter().filter(|it| it.1 == folder) {
                let body = if solved.contains(&other) { "solution(" } else { "todo!(" };
                all = all.with(path, &RULES.replace("todo!(", body));
            }
            let manifest =
                format!("[package]\nname = \"{folder}\"\n\n[dependencies]\nlogos = \"1\"\n");
            all = all
                .with(&format!("{folder}/Cargo.toml"), &manifest)
                .with(&format!("{folder}/src/lib.rs"), GIVEN)
                .with(&format!("assignments/{name}.toml"), &SUITE.replace("CRATE", folder));
            let [name, crate_name, tool] = [name, folder, folder].map(str::to_owned);
            assignments.push(Assignment {
                name,
                crate_name,
                tool,
                task_files: vec![task_file.into()],
            });
            crates.push(folder);
        }
        crates.dedup();
        let offered: String = crates.iter().map(|it| format!("for-{it} = \"1\"\n")).collect();
        let locked = crates.iter().map(|it| format!("\n[[package]]\nname = \"for-{it}\"\n"));
        all = all
            .with(
                "Cargo.toml",
                &format!(
                    "[workspace]\nmembers = {crates:?}\n\n[workspace.dependencies]\n{offered}"
                ),
            )
            .with("Cargo.lock", &format!("version = 4\n{}", locked.collect::<String>()));
        let mut files = all.0.clone();
        files.retain(|path, _| !path.starts_with("assignments/"));
        let original = Starter {
            files,
            assignments,
            lalrpop_script: String::new(),
            earlier_parsers: Files::new(),
        };
        all.0.insert(PACKED.to_owned(), original.pack().unwrap());
        if !solved.is_empty() {
            all = all.with(SOLVED, &(solved.join("\n") + "\n"));
        }
        all.with("kit/engine/Cargo.toml", "").with("kit/engine/src/lib.rs", "// The kit.\n")
    }

    fn with(mut self, path: &str, text: &str) -> Handout {
        self.0.insert(path.to_owned(), text.into());
        self
    }

    fn edit(self, path: &str, old: &str, new: &str) -> Handout {
        let text = String::from_utf8(self.0[path].clone()).unwrap();
        assert!(text.contains(old), "{path} lacks {old}");
        self.with(path, &text.replacen(old, new, 1))
    }

    fn write(mut self, desk: &Desk, folder: &str) {
        update_work::record::seal(&mut self.0).unwrap();
        write_all(&desk.path(folder), &self.0).unwrap();
    }

    /// A desk on which this is the student's `work/`.
    fn begin(self) -> Desk {
        let desk = Desk::new();
        self.write(&desk, "work");
        desk
    }
}

fn pfx() -> Handout {
    Handout::of(&["pfx"], &[])
}

/// What the student is told on taking the starter in `folder` into `work/`.
fn update(desk: &Desk, folder: &str) -> String {
    let update = Update::prepare(&desk.path(folder), &desk.path("work"), false);
    update.and_then(Update::finish).map_or_else(|it| format!("error: {it:#}"), |it| it.to_string())
}

/// Every file below `folder`.
fn tree(desk: &Desk, folder: &str) -> Files {
    let root = desk.path(folder);
    let entries = walkdir::WalkDir::new(&root).into_iter().flatten();
    let file = |entry: walkdir::DirEntry| {
        let path = entry.path().strip_prefix(&root).unwrap().to_str().unwrap().to_owned();
        (path, std::fs::read(entry.path()).unwrap())
    };
    entries.filter(|entry| entry.file_type().is_file()).map(file).collect()
}

/// The same without the copies and the record, which tell how the workspace came to be.
fn contents(desk: &Desk, folder: &str) -> Files {
    let mut files = tree(desk, folder);
    files.retain(|path, _| !path.starts_with("before-update/") && path != "kit/handed-out.bin");
    files
}

#[track_caller]
fn assert_same(left: &Files, right: &Files) {
    let differs = |path: &&String| left.get(*path) != right.get(*path);
    assert_eq!(Vec::from_iter(left.keys().chain(right.keys()).filter(differs)), [""; 0]);
}

#[track_caller]
fn assert_says(told: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(told.contains(part), "no `{part}` in:\n{told}"));
}
