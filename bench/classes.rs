//! Grading whole classes.

use std::fs;
use std::time::Instant;

use crate::class::{NAND_BATCH, write_nand_class};
use crate::support::Desk;
use crate::{medians, memory, time};

/// The ticks for which the machine's cores have been busy, and all their ticks.
fn ticks() -> [f64; 2] {
    let stat = fs::read_to_string("/proc/stat").unwrap();
    let all: Vec<f64> =
        stat.split_whitespace().skip(1).take(7).map(|n| n.parse().unwrap()).collect();
    let total: f64 = all.iter().sum();
    [total - all[3] - all[4], total]
}

pub fn batch() {
    // The first makes the cache.
    for size in [1, 10, 100] {
        let desk = Desk::new();
        write_nand_class(&desk, size, size);
        let mut batch = desk.command(&[&NAND_BATCH[..], &["out"]].concat());
        let (start, before) = (Instant::now(), ticks());
        let memory::Peak { own, all, .. } = memory::peak(&mut batch);
        let (seconds, after) = (start.elapsed().as_secs_f64(), ticks());
        let busy = 100.0 * (after[0] - before[0]) / (after[1] - before[1]);
        if size > 1 {
            let (rate, again) = (60.0 * size as f64 / seconds, time(&mut batch));
            println!("  {size}: {rate:.1} a minute, cores {busy:.0}% busy, again in {again:.2} s");
            println!("  {size}: peak {own} MB in the grader, and {all} MB with all that it runs");
        }
    }
}

/// All that a batch does besides building and running: the classes share ten pieces of work.
pub fn crowd() {
    let desks = [100, 1000].map(|size| {
        let desk = Desk::new();
        write_nand_class(&desk, 10, 10);
        time(&mut desk.command(&[&NAND_BATCH[..], &["bank"]].concat()));
        write_nand_class(&desk, size, 10);
        let marks: String = (1..=size).map(|n| format!("Student {n:03},{}\n", n % 11)).collect();
        desk.write("marks.csv", marks);
        desk
    });
    let [small, large] = medians(|round| {
        let options =
            [&*format!("out{round}"), "--marks=marks.csv", "--marks-out-of=10", "--merge=bank"]
                .map(String::from);
        desks.each_ref().map(|desk| time(desk.command(&NAND_BATCH).args(&options)))
    });
    println!("  100: {small:.2} s; 1,000: {large:.2} s; {:.1} times as long", large / small);
}
