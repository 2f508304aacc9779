//! A tiny course, and the few works that every student's upload is one of.

use std::collections::BTreeMap;

use crate::batch::class::{packed, table};
use crate::support::Desk;

pub const ASSIGNMENT: &str = "hw1";
pub const FULL_POINTS: u32 = 100;

/// What each work earns. A work goes by its points.
pub const WORKS: [u32; 5] = [100, 80, 60, 20, 0];

const WORKSPACE: &str = "[workspace]\nresolver = \"3\"\nmembers = [\"reference/*\"]\n";
const LOCK: &str = "version = 4\n\n[[package]]\nname = \"twice\"\nversion = \"0.1.0\"\n";
const MANIFEST: &str = "[package]\nname = \"twice\"\nversion = \"0.1.0\"\nedition = \"2024\"\n";

/// It doubles numbers up to 100. With a lower limit, it earns that limit.
const PROGRAM: &str = r#"fn main() {
    let path = std::env::args().nth(1).unwrap();
    let number: u32 = std::fs::read_to_string(path).unwrap().trim().parse().unwrap();
    // task: double
    println!("{}", if number <= 100 { 2 * number } else { 1 });
    // end task
}
"#;

const SUITE: &str = r#"format = 1
title = "Doubling"
crate = "twice"
tool = "twice"

[[group]]
name = "double"
points = 100
file = "number.txt"
steps = [{ student = "twice {file}" }]
"#;

pub struct Course {
    archives: BTreeMap<u32, Vec<u8>>,
}

impl Course {
    pub fn write(desk: &Desk) -> Course {
        let cases = [20, 40, 60, 80, 100].map(|number| {
            let keys = format!("source = \"{number}\"\nstdout = \"{}\\n\"", 2 * number);
            format!("\n[[case]]\ngroup = \"double\"\nname = \"twice {number}\"\n{keys}\n")
        });
        desk.write("course/Cargo.toml", WORKSPACE)
            .write("course/Cargo.lock", LOCK)
            .write("course/reference/twice/Cargo.toml", MANIFEST)
            .write("course/reference/twice/src/main.rs", PROGRAM)
            .write(
                format!("course/assignments/{ASSIGNMENT}.toml"),
                [SUITE, &cases.concat()].concat(),
            );

        let reference = desk.path("course/reference/twice");
        let archives = WORKS.map(|points| {
            let lower_limit = |_: &str, text: String| text.replace("100", &points.to_string());
            (points, packed(reference.to_str().unwrap(), lower_limit))
        });
        Course { archives: archives.into() }
    }

    pub fn archive(&self, points: u32) -> &[u8] {
        &self.archives[&points]
    }

    /// Leaves the result of each work in the folder `out`, and checks that it earns its points.
    pub fn grade_each_work(&self, desk: &Desk, out: &str) {
        for (points, archive) in &self.archives {
            desk.write(format!("works/earns{points}.tar.gz"), archive);
        }
        desk.grader(&["batch", "works", "-a", ASSIGNMENT, "--out", out]).success();
        let rows = table(desk, &format!("{out}/grades.csv"));
        assert_eq!(rows.len(), WORKS.len());
        for row in rows {
            assert_eq!(row["student"], format!("earns{}", row["score"]));
        }
    }
}
