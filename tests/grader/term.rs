//! The manual's term, played from its own text by the staff and two students.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use crate::support::{Desk, Run, kit};

const STUDENTS: [&str; 2] = ["Ada", "Grace"];
const PFX_TASKS: [&str; 3] =
    ["pfx/src/token.rs", "pfx/src/grammar.lalrpop", "pfx/src/machine/rules.rs"];
const GIVEN: &str = "pfx/src/machine/mod.rs";
const OWN_CASE: &str =
    "[[case]]\ngroup = 'machine-basics'\nname = 'mine'\nsource = '0 push 4'\nstdout = '4'\n";

/// The page, and a desk with a folder for the term and one for each student.
struct Term {
    desk: Desk,
    blocks: std::vec::IntoIter<String>,
}

impl Term {
    fn begin() -> Term {
        let page = fs::read_to_string(kit().join("docs/term.md")).unwrap();
        let blocks: Vec<String> = page.split("```").skip(1).step_by(2).map(String::from).collect();
        let desk = Desk::new();
        desk.shell("mkdir term Ada");
        Term { desk, blocks: blocks.into_iter() }
    }

    /// The page's next block, which must start so.
    fn next(&mut self, start: &str) -> String {
        let block = self.blocks.next().unwrap();
        assert!(block.starts_with(start), "{block}");
        block.split_once('\n').unwrap().1.to_owned()
    }

    /// The students share what Cargo compiles of the kit.
    fn type_in(&self, folder: &str, script: &str) -> Run {
        let installed = Path::new(env!("CARGO_BIN_EXE_grader")).parent().unwrap().display();
        let mut shell = Command::new("sh");
        shell.args(["-ec", script]).current_dir(self.desk.path(folder));
        shell.env("PATH", format!("{installed}:{}", env::var("PATH").unwrap()));
        shell.env("GRADER_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        shell.env("CARGO_TARGET_DIR", self.desk.path("target")).output().unwrap().into()
    }

    fn staff_type(&mut self) -> String {
        let script = self.next("sh\n# Staff");
        self.type_in("term/course", &script).success()
    }

    /// Both take in the starter `name`. Grace's update is killed later and later, until it ends.
    fn students_update(&mut self, name: &str) {
        let script = self.next("sh\n# Each student");
        self.desk.shell(&format!("cp term/{name}.tar.gz Ada; cp term/{name}.tar.gz Grace"));
        self.type_in("Ada", &script).success();
        self.desk.shell(&format!("cd Grace; tar -xzf {name}.tar.gz"));
        for milliseconds in (0..).step_by(2) {
            let mut update = Command::new(self.desk.path("target/debug/update-work"));
            update.arg(self.desk.path("Grace/my-work")).stdout(Stdio::null());
            let own_crate = self.desk.path(format!("Grace/{name}/kit/update-work"));
            let mut update = update.env("CARGO_MANIFEST_DIR", own_crate).spawn().unwrap();
            thread::sleep(Duration::from_millis(milliseconds));
            update.kill().unwrap();
            if update.wait().unwrap().code().is_some() {
                break;
            }
        }
        assert_eq!(self.type_in("Grace", &script).success(), "Your workspace is up to date.\n");
    }

    fn students_hand_in(&mut self, assignment: &str) {
        let script = self.next("sh\n# Each student");
        for name in STUDENTS {
            self.type_in(name, &script.replace("Ada", name)).success();
            self.desk.shell(&format!("mv {name}/my-work/{name}.tar.gz term/uploads/{assignment}"));
        }
    }

    /// A student solves the tasks in `files`, in a way that can be told from the staff's.
    fn solve(&self, name: &str, files: &[&str]) {
        for file in files {
            let solution = fs::read_to_string(kit().join("reference").join(file)).unwrap();
            let text = format!("{solution}\n// By {name}.\n");
            let line_end = if name == "Grace" { "\r\n" } else { "\n" };
            self.desk.write(format!("{name}/my-work/{file}"), text.replace('\n', line_end));
        }
    }

    fn attempts_in(&self, folder: &str) -> Vec<String> {
        let read = |name| PFX_TASKS.map(|file| self.desk.read(&format!("{name}/{folder}/{file}")));
        STUDENTS.into_iter().flat_map(read).collect()
    }
}

#[test]
#[ignore = "builds two students' workspaces and an edited reference, which takes minutes"]
fn a_term_goes_as_the_manual_says() {
    let mut term = Term::begin();
    let script = term.next("sh\n# Staff");
    term.type_in("term", &script).success();
    term.staff_type();

    let script = term.next("sh\n# Each student");
    term.desk.shell("cp term/starter-1.tar.gz Ada");
    let fresh = term.type_in("Ada", &script);
    assert!(fresh.code == Some(1) && fresh.stdout.contains("not written"), "{fresh:?}");
    term.desk.shell("cp -a Ada Grace; git init -q Ada/my-work");
    STUDENTS.iter().for_each(|name| term.solve(name, &PFX_TASKS));
    let given = format!("Grace/my-work/{GIVEN}");
    term.desk.write(&given, term.desk.read(&given) + "\n// Grace read this.\n");
    term.desk.write("Grace/my-work/my-cases/pfx.toml", OWN_CASE);
    let attempts = term.attempts_in("my-work");

    // A case and a given file are corrected.
    let (case, suite) = (term.next("toml"), "term/course/assignments/pfx.toml");
    term.desk.write(suite, format!("{}\n{case}", term.desk.read(suite)));
    term.desk.edit(&format!("term/course/reference/{GIVEN}"), "//! ", "//! Corrected. ");
    assert!(term.staff_type().contains("built from reference/: exprc, pfx"));
    term.students_update("starter-2");
    assert_eq!(term.attempts_in("my-work"), attempts);
    let merged = term.desk.read(&given);
    assert!(merged.starts_with("//! Corrected.") && merged.ends_with("Grace read this.\n"));
    let tested = term.type_in("Grace/my-work", "cargo test -- 'two swaps' mine").success();
    assert!(tested.contains("2 passed; 0 failed"), "{tested}");

    term.students_hand_in("pfx");
    term.staff_type();
    assert!(term.desk.read("term/results/pfx/reports/ada.json").contains("two swaps undo"));
    assert!(term.staff_type().contains("100/100"));

    term.staff_type();
    term.students_update("starter-3");
    assert_eq!(term.attempts_in("my-work/my-attempts"), attempts);
    assert_eq!(term.desk.read(&format!("Grace/my-work/my-attempts/{GIVEN}")), merged);
    assert_eq!(term.desk.read("Grace/my-work/my-cases/pfx.toml"), OWN_CASE);
    assert!(
        term.attempts_in("my-work").iter().all(|it| !it.contains("// By") && !it.contains("todo!"))
    );
    let again = term.type_in("Ada/my-work", "cargo pack -a pfx Ada");
    again.assert_stopped(1, "pfx is the staff's solution");

    // Grace writes only the evaluator, for which the handout gives 30 points.
    STUDENTS.iter().for_each(|name| term.solve(name, &["expr/src/eval/rules.rs"]));
    let compiler =
        ["operators", "direct", "control/mod"].map(|it| format!("expr/src/compile/{it}.rs"));
    term.solve("Ada", &compiler.each_ref().map(String::as_str));
    term.students_hand_in("expr");
    term.staff_type();
    term.staff_type();
    assert_eq!(term.desk.read("term/term.csv").replace('\r', ""), term.next("text"));
    assert_eq!(term.blocks.next(), None);
}
