//! The command line and the interactive session.

use super::folder;

#[test]
fn a_wrong_call_exits_with_2_and_says_why() {
    let folder = folder("p.fd4", "let x = 1");
    let calls: [(&[&str], &str); 7] = [
        (&["--run", "absent.byte"], "cannot read absent.byte"),
        (&["--bytecompile"], "name a file"),
        (&["--run", "--typecheck", "p.fd4"], "cannot be used with"),
        (&["--eval", "--trace", "p.fd4"], "--trace goes with --run"),
        (&["-c", "p.fd4", "-o", "p.fd4"], "would overwrite"),
        (&["-c", "p.fd4", "-o", "absent/p.byte"], "cannot write"),
        (&["-c", "p.fd4", "p.fd4", "-o", "q.byte"], "one input file"),
    ];
    for (args, cause) in calls {
        let run = folder.run(args);
        assert_eq!(run.code, Some(2), "{args:?}");
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
    assert_eq!(folder.read("p.fd4"), b"let x = 1");
}

#[test]
fn print_result_makes_an_fd4_program_print_like_a_pcf_one() {
    let folder = folder("p.fd4", "let x = 1 let y = x + 1");
    assert_eq!(folder.output(&["--eval", "p.fd4"]), "");
    assert_eq!(folder.output(&["--eval", "--print-result", "p.fd4"]), "2\n");
    folder.output(&["-c", "--print-result", "p.fd4", "-o", "other.byte"]);
    assert_eq!(folder.output(&["-r", "other.byte"]), "2\n");
}

#[test]
fn a_session_keeps_definitions_and_survives_errors() {
    let folder = folder("lib.fd4", "let double (n : Nat) : Nat = n + n");
    let inputs = [
        "let x = double 4",
        "let lost = 1 let y = nowhere",
        "lost",
        "let y = 1 in x + y",
        ":type double",
        ":print let f (a b : Nat) : Nat = a in x",
        ":nonsense",
        "let rec spin (n : Nat) : Nat = spin n in spin 0",
        ":b",
        ":quit",
        "x",
    ];
    let run = folder.run_with_input(&["--max-steps", "1000", "lib.fd4"], &inputs.join("\n"));
    let expected = [
        "double : Nat -> Nat",
        "x : Nat",
        "9 : Nat",
        "Nat -> Nat",
        "let f : Nat -> Nat -> Nat = fun (a : Nat) -> fun (b : Nat) -> a in x : Nat",
        "double : Nat -> Nat",
        "x : Nat",
    ];
    assert_eq!(run.stdout.replace("FD4> ", "").lines().collect::<Vec<_>>(), expected);
    for cause in ["`nowhere` is not", "`lost` is not", "no command `:nonsense`", "--max-steps"] {
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
    assert_eq!(run.code, Some(0));
}
