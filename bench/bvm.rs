//! The reference BVM beside OCaml's bytecode interpreter.

use std::path::Path;
use std::process::Command;

use crate::support::{Desk, Run};
use crate::{lit, medians, memory, time};

fn on(desk: &Desk, program: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(desk.path(""));
    command
}

pub fn main() {
    let (desk, fd4) = (Desk::new(), lit::reference_fd4());
    for name in ["calls", "curried", "closures"] {
        desk.copy(&format!("bench/bvm/{name}.fd4"), "p.fd4")
            .copy(&format!("bench/bvm/{name}.ml"), "p.ml");
        time(&mut on(desk.shell("ocamlc p.ml -o p.ocaml"), &fd4, &["--bytecompile", "p.fd4"]));
        let mut commands = [
            on(&desk, &fd4, &["--run", "p.byte"]),
            on(&desk, Path::new("ocamlrun"), &["p.ocaml"]),
            // A limit on steps keeps a run on the machine of the rules.
            on(&desk, &fd4, &["--run", "p.byte", "--max-steps", "99999999999"]),
        ];
        let [ours, theirs] = [0, 1].map(|at| Run::from(commands[at].output().unwrap()).success());
        assert_eq!(ours, theirs);
        let [fast, ocaml, rules] = medians(|_| commands.each_mut().map(time));
        println!(
            "  {name}: fd4 {fast:.2} s, ocamlrun {ocaml:.2} s, {:.2}x; the rules alone {:.1}x",
            fast / ocaml,
            rules / ocaml
        );
    }
    let recursive = "(fix (f : Nat -> Nat) (k : Nat) -> ifz k then n - 1 else f (k - 1)) 1";
    for (what, next, most) in
        [("tail calls", "n - 1", 100_000_000), ("recursive closures", recursive, 10_000_000)]
    {
        let peaks = [most / 4, most].map(|count| {
            let program = format!(
                "let rec go (n : Nat) : Nat = ifz n then 0 else go ({next}) let r = go {count}"
            );
            time(&mut on(desk.write("p.fd4", program), &fd4, &["--bytecompile", "p.fd4"]));
            memory::peak(&mut on(&desk, &fd4, &["--run", "p.byte"])).own
        });
        println!("  {most} {what}: {} MB, and {} MB for a quarter as many", peaks[1], peaks[0]);
    }
}
