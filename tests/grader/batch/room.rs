//! A tiny course, whose few works are graded once for all the tests.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Read};
use std::ops::Deref;
use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;

use super::class::{columns, packed, table};
use crate::support::{Desk, Run};

pub const SHOUT: &str = "tests/fixtures/course/reference/shout";
pub const SUITE: &str = "course/assignments/shout.toml";

/// Work is due on Wednesday 10 March, and loses a tenth for each day.
pub const LATE: &str = "--deadline='2027-03-10 23:59 Europe/Dublin' --late-penalty=10";
pub const MARKS: &str = "--marks=marks.csv --marks-out-of=10";

/// Each case is named after its input, and is worth 20 points.
const CASES: [&str; 5] = ["a", "be", "sea", "deer", "eagle"];

/// Files by their paths.
pub type Files = BTreeMap<String, Vec<u8>>;

/// An archive that earns `points`, since it drops the end of longer words. The bank has 100, 80,
/// 60 and 0.
pub fn work(points: usize) -> Vec<u8> {
    let cut = format!("text[..text.len().min({})].to_uppercase()", points / 20);
    packed(SHOUT, |_, text| text.replace("text.to_uppercase()", &cut))
}

/// An archive that does not compile. The bank has it too.
pub fn broken_work() -> Vec<u8> {
    packed(SHOUT, |_, text| text.replace("to_uppercase", "to_upper"))
}

/// A desk with the assignments `shout` and `encore`. The download is `class`, and the results `out`.
pub struct Room(Desk);

impl Deref for Room {
    type Target = Desk;

    fn deref(&self) -> &Desk {
        &self.0
    }
}

impl Room {
    /// With the results of the known works in `bank`.
    pub fn new() -> Room {
        static BANK: OnceLock<Files> = OnceLock::new();
        let room = Room::without_bank();
        for (path, content) in BANK.get_or_init(grade_each_work) {
            room.write(format!("bank/results/{path}"), content);
        }
        room
    }

    fn without_bank() -> Room {
        let desk = Desk::with_shout();
        let suite = desk.read(SUITE);
        let cases = CASES.map(|word| {
            let keys = format!("source = '{word}'\nstdout = \"¡{}!\\n\"", word.to_uppercase());
            format!("[[case]]\ngroup = 'words'\nname = '{word}'\n{keys}\n\n")
        });
        let suite = suite.split_once("[[case]]").unwrap().0.to_owned() + &cases.concat();
        desk.write(SUITE, &suite).write("course/assignments/encore.toml", &suite);
        Room(desk)
    }

    /// Puts work that earns `points` at `path` in the download.
    pub fn upload(&self, path: &str, points: usize) -> &Room {
        self.write(format!("class/{path}"), work(points));
        self
    }

    /// The grader with the words of `line`, as a shell splits them.
    pub fn call(&self, line: &str) -> Command {
        let words = shell_words::split(line).unwrap();
        self.command(&Vec::from_iter(words.iter().map(String::as_str)))
    }

    pub fn run(&self, line: &str) -> Run {
        self.call(line).output().unwrap().into()
    }

    /// Grades the class on `shout`. Every result comes from the bank, so nothing is built.
    pub fn batch(&self, options: &str) -> Run {
        self.again(&format!("class -a shout {options}"))
    }

    /// The same with `book.csv` as the gradebook. It must succeed, and gives its output.
    #[track_caller]
    pub fn fill(&self, options: &str) -> String {
        self.batch(&format!("--gradebook=book.csv {options}")).success()
    }

    /// Runs with what `out` remembers, and `options`.
    pub fn again(&self, options: &str) -> Run {
        self.run(&format!("batch --out out {options} --merge bank"))
    }

    /// Those columns of `grades.csv`.
    pub fn grades(&self, names: &[&str]) -> Vec<String> {
        columns(self, "out/grades.csv", names)
    }

    /// `NAME: SCORE` for each graded student and `NAME: STATUS` for the others, sorted.
    pub fn scores(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for row in table(self, "out/grades.csv") {
            let (status, score) = (&row["status"], &row["score"]);
            assert_eq!(score.is_empty(), status != "graded" && status != "outdated", "{row:?}");
            let shown = if status == "graded" { score } else { status };
            lines.push(format!("{}: {shown}", row["student"]));
        }
        lines.sort();
        lines
    }

    /// A cell of `grades.csv`.
    #[track_caller]
    pub fn cell(&self, student: &str, column: &str) -> String {
        let rows = table(self, "out/grades.csv");
        rows.iter().find(|row| row["student"] == student).expect(student)[column].clone()
    }

    /// A student's report, as `html`, `txt` or `json`.
    #[track_caller]
    pub fn report(&self, student: &str, extension: &str) -> String {
        let path = self.cell(student, "report");
        self.read(&format!("out/{}{extension}", path.strip_suffix("html").unwrap()))
    }

    /// All that is below `folder`.
    pub fn files(&self, folder: &str) -> Files {
        let folder = self.path(folder);
        let name = |path: &Path| path.strip_prefix(&folder).unwrap().to_str().unwrap().to_owned();
        let all = walkdir::WalkDir::new(&folder).into_iter().map(Result::unwrap);
        all.filter(|entry| entry.file_type().is_file())
            .map(|file| (name(file.path()), fs::read(file.path()).unwrap()))
            .collect()
    }
}

fn grade_each_work() -> Files {
    let room = Room::without_bank();
    for points in [100, 80, 60, 0] {
        room.upload(&format!("earns{points}.tgz"), points);
    }
    room.write("class/broken.tgz", broken_work());
    room.run("batch class --out out -a shout -a encore").success();
    let expected =
        ["broken|0|0", "earns0|0|0", "earns100|100|100", "earns60|60|60", "earns80|80|80"];
    assert_eq!(room.grades(&["student", "shout", "encore"]), expected);
    room.files("out/results")
}

pub fn unzip(bytes: &[u8]) -> Files {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let count = zip.len();
    let entry = |at| {
        let (mut file, mut content) = (zip.by_index(at).unwrap(), Vec::new());
        file.read_to_end(&mut content).unwrap();
        (String::from_utf8(file.name_raw().to_vec()).unwrap(), content)
    };
    (0..count).map(entry).collect()
}

/// Asserts that one line of `text` has all the `parts`.
#[track_caller]
pub fn assert_line(text: &str, parts: &[&str]) {
    let has_all = |line: &str| parts.iter().all(|part| line.contains(part));
    assert!(text.lines().any(has_all), "no line has {parts:?} in:\n{text}");
}
