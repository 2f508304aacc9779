//! The fast engine does just what the machine does.

use fd4::bytecode::{self, Bytecode};
use fd4::compile::{InstructionSet, compile};
use fd4::machine::Machine;
use fd4::{fast, front_end};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use staff::random;

use super::folder;

#[test]
fn it_runs_compiled_code_itself_through_many_collections() {
    for seed in 0..400 {
        // The program's last definition is evaluated again and again, with the others in reach.
        let text = random::fd4::program(seed)
            .replace("let result : Nat =", "let once (unit : Nat) : Nat =");
        let rounds = if seed % 10 == 0 { 3000 } else { 1 };
        let text = format!(
            "{text} let rec again (n : Nat) : Nat = ifz n then 0 else once n + again (n - 1) let r = again {rounds}"
        );
        for instructions in [InstructionSet::Full, InstructionSet::Portable] {
            let code =
                Bytecode::new(compile(&front_end::program(&text, true).unwrap().0, instructions))
                    .unwrap();
            let (mut expected, mut printed) = (Vec::new(), Vec::new());
            Machine::new(&code, &mut expected).run(|_, _| Ok(())).unwrap();
            assert_eq!(fast::attempt(&code, &mut printed), Ok(()), "{text}");
            assert!(printed == expected, "{text}");
        }
    }
}

#[test]
fn it_agrees_on_damaged_code_or_gives_up() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for text in (0..300).map(random::fd4::program) {
        let words = compile(&front_end::program(&text, true).unwrap().0, InstructionSet::Portable);
        for _ in 0..40 {
            let (mut words, at) = (words.clone(), rng.random_range(0..words.len()));
            words[at] = rng.random_range(0..20);
            crate::fuzzing::targets::bytecode(&bytecode::bytes_of(&words));
        }
    }
}

#[test]
fn a_run_that_changes_engines_prints_everything_once() {
    let start =
        "let a = print \"añ \" 1  let rec spin (n : Nat) : Nat = ifz n then 2 else spin (n - 1)
                 let x = print (spin 100000)";
    let folder = folder(
        "p.fd4",
        format!("{start} {} let b = print x  let c = x + x", "let x = x + x ".repeat(62)),
    );
    folder.output(&["-c", "p.fd4"]);
    let run = folder.run(&["--run", "p.byte"]);
    assert_eq!((run.code, run.stdout.as_str()), (Some(3), "añ 1\n2\n9223372036854775808\n"));
    assert_eq!(run, folder.run(&["--run", "p.byte", "--max-steps", "999999999"]));
}
