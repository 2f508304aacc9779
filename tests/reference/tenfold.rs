//! Input ten times over each stated limit gets that limit's message, in a bounded memory.

use std::process::Command;

use crate::Folder;

/// Address space, in KiB. A tool reserves a quarter of it for its stack.
const CAP: u32 = 2 << 20;

#[test]
#[ignore = "writes large files, and fills large stacks"]
fn each_limit_holds_at_ten_times_its_size_under_a_memory_cap() {
    let (deep, doubling) = (|text: &str| text.repeat(500_000), |text: &str| text.repeat(60));
    let huge = " ".repeat(40 << 20);
    let cases: [(&str, &str, String, &str); 27] = [
        ("nand --compile", "p", format!("a{}", deep("&a")), "50000 levels"),
        (
            "nand --compile",
            "p",
            (0..160).map(|n| format!("v{n}|")).collect::<String>() + "a",
            "at most 16",
        ),
        ("nand --compile", "p", huge.clone(), "4 MiB"),
        ("pfx", "p", "0 (push 0 get exec pop) push 0 get exec".into(), "10000000 levels"),
        ("pfx", "p", "0 (push 0 get push 0 get exec) push 0 get exec".into(), "10000000"),
        ("exprc --compile", "p", format!("1{}", deep("+1")), "50000 levels"),
        ("exprc --eval", "p", "let rec f n = 1 + f n in f 0".into(), "levels deep"),
        ("exprc --run", "p", "let rec f n = 1 + f n in f 0".into(), "10000000"),
        ("exprc --eval", "p", huge.clone(), "4 MiB"),
        ("fd4 -c", "p.fd4", format!("let r = 1{}", deep("+1")), "50000 levels"),
        (
            "fd4 -c",
            "p.fd4",
            format!("type T = Nat {}", doubling("type T = T -> T ")),
            "50000 arrows",
        ),
        ("fd4 -c", "p.fd4", huge.clone(), "4 MiB"),
        (
            "fd4 --eval",
            "p.fd4",
            "let rec f (n : Nat) : Nat = 1 + f n let r = f 0".into(),
            "4000000",
        ),
        (
            "fd4 --eval --machine ck",
            "p.fd4",
            "let rec f (n : Nat) : Nat = 1 + f n let r = f 0".into(),
            "2000000 frames",
        ),
        (
            "fd4 --eval --machine cek",
            "p.fd4",
            "let rec f (n : Nat) : Nat = 1 + f n let r = f 0".into(),
            "2000000 frames",
        ),
        // FIXPOINT (ACCESS 1; ACCESS 0; CALL; RETURN); CONST 0; CALL; STOP
        (
            "fd4 --run",
            "p",
            [17, 6, 3, 1, 3, 0, 5, 1, 2, 0, 5, 10]
                .map(|n: u8| format!("{}\0\0\0", n as char))
                .concat(),
            "10000000",
        ),
        ("infer", "p", deep("x "), "50000 levels"),
        (
            "infer",
            "p",
            format!("{}True{}", doubling(r"(\x. \k. k x x) ("), doubling(")")),
            "200000 nodes",
        ),
        ("secd --run", "p", r"(\x. x x) (\x. x x)".into(), "2000000 calls"),
        ("secd --run", "p.secd", deep("MKCLO(") + &deep(")"), "50000 levels"),
        ("peal --compile", "p", deep("skip;") + "skip", "50000 levels"),
        (
            "peal --compile",
            "p",
            format!("\\x : comm{} . skip", "*comm".repeat(10_000)),
            "1000 parts",
        ),
        (
            "peal --compile",
            "p",
            format!("let f be skip in {} f", doubling("let f be (f; f) in ")),
            "10000000 steps",
        ),
        (
            "peal --compile",
            "p",
            format!("let f be 1 in {} print_int := f", doubling("let f be f + f in ")),
            "500000 steps",
        ),
        ("peal --run", "p.pil", "adjust [80000000]; stop".into(), "8000000 cells"),
        ("peal --run", "p", "letrec p : comm be p; skip in p".into(), "8000000 cells"),
        ("peal --eval", "p", "letrec p : comm be p; skip in p".into(), "4000000 phrases"),
    ];
    let mut failures = Vec::new();
    let mut check = |folder: &Folder, call: &str, file: &str, message: &str| {
        let script =
            format!("ulimit -v {CAP}; exec '{}' tool {call} {file}", env!("CARGO_BIN_EXE_grader"));
        let run = Command::new("sh")
            .args(["-c", &script])
            .current_dir(folder.path.path())
            .output()
            .unwrap();
        let stderr = String::from_utf8_lossy(&run.stderr);
        if !matches!(run.status.code(), Some(1 | 3))
            || !stderr.contains(message)
            || stderr.len() > 4000
        {
            failures.push(format!("{call}, for `{message}`: {} {stderr:.300}", run.status));
        }
    };
    for (call, file, text, message) in cases {
        check(&Folder::new("", file, text), call, file, message);
    }
    for (call, file) in
        [("fd4 --run", "p"), ("pfx", "p"), ("secd --run", "p.secd"), ("peal --run", "p.pil")]
    {
        let folder = Folder::new("", file, "");
        std::fs::File::create(folder.path.path().join(file)).unwrap().set_len(1280 << 20).unwrap();
        check(&folder, call, file, "128 MiB");
    }
    assert!(failures.is_empty(), "{failures:#?}");
}
