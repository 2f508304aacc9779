//! One machine, shards, Slurm, and a run that is killed all give the same grades.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use super::class::{NAND_BATCH, columns, write_nand_class};
use crate::support::{Desk, Run, kit};

/// The class has `CLASS_SIZE` students, and by default 10.
#[test]
#[ignore = "builds the real course, and needs Debian's slurm-wlm and munge"]
fn a_class_gets_the_same_grades_everywhere() {
    let size: usize = env::var("CLASS_SIZE").map_or(10, |size| size.parse().unwrap());
    let desk = Desk::new();
    write_nand_class(&desk, size, size);
    let batch = |more: &[&str]| desk.command(&[&NAND_BATCH[..], more].concat());
    let run = |more: &[&str]| Run::from(batch(more).output().unwrap());
    run(&["here"]).success();
    let grades = columns(&desk, "here/gradebook.csv", &["Grade"]);
    assert_eq!(grades.len(), size);
    for (grade, n) in grades.iter().zip(1..) {
        match n % 10 {
            0..=3 => assert!((4.0..9.0).contains(&grade.parse::<f64>().unwrap()), "{n}: {grade}"),
            4 => assert_eq!(grade, "0"),
            5 => assert_eq!(grade, ""),
            _ => assert_eq!(grade, if n % 7 == 0 { "9" } else { "10" }),
        }
    }

    let page = desk.read("here/index.html");
    assert!(page.contains("nand, machine: <code>N</code>"), "the class page counts suspects");

    for shard in ["1/3", "2/3", "3/3"] {
        run(&["shards", "--shard", shard]).success();
    }
    run(&["shards", "--merge"]).success();

    // What is killed cannot clear its scratch folder, so that is on the desk.
    let mut killed =
        batch(&["killed"]).env("TMPDIR", desk.path("")).stdout(Stdio::null()).spawn().unwrap();
    while fs::read_dir(desk.path("killed/results")).map_or(0, Iterator::count) < size / 2 {
        assert!(killed.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(20));
    }
    killed.kill().and_then(|()| killed.wait()).unwrap();
    let resumed = run(&["killed"]);
    let left: usize = resumed.stderr.split(' ').nth(1).unwrap().parse().unwrap();
    assert!(resumed.code == Some(0) && (1..=size / 2).contains(&left), "{resumed:?}");

    // The first array has only its first two tasks, as if the others had failed.
    let on_slurm = |more: &[&str]| {
        let (grader, mut command) = (batch(more), Command::new(kit().join("tests/with-slurm")));
        command.arg(grader.get_program()).args(grader.get_args()).current_dir(desk.path(""));
        Run::from(
            command
                .envs(grader.get_envs().filter_map(|(name, value)| Some((name, value?))))
                .output()
                .unwrap(),
        )
    };
    let partly = on_slurm(&["slurm", "--slurm", "--tasks=5", "--sbatch=--array=1-2"]);
    assert!(
        partly.code == Some(3) && partly.stdout.contains("task 3 gave no result"),
        "{partly:?}"
    );
    fs::remove_dir_all(desk.path("slurm/logs")).unwrap();
    on_slurm(&["slurm", "--slurm", "--tasks=5"]).success();
    assert_eq!(fs::read_dir(desk.path("slurm/logs")).unwrap().count(), 3, "tasks that ran again");

    for file in ["grades.csv", "gradebook.csv"] {
        for other in ["shards", "killed", "slurm"] {
            assert_eq!(
                desk.read(&format!("{other}/{file}")),
                desk.read(&format!("here/{file}")),
                "{other}"
            );
        }
    }
}
