//! `--trace-html` and the traces of derivations: what the tools put in a page.

use serde_json::{Value, json};

use super::Folder;

const TWICE: &str =
    "let r = let k = 3 in let add = fun (x : Nat) -> x + k in print \"r = \" (add (add 1))";
const COUNT_DOWN: &str = "newvar n int in (n := 2; letrec down : comm be if n > 0 then (print_int := n; n := n - 1; down) else skip in down)";

/// The run that `command` writes to its page. It must print and exit as it does without one.
fn run_of(folder: &Folder, command: &str) -> Value {
    let args: Vec<&str> = command.split(' ').collect();
    let with_page = folder.run(&[&args[..], &["--trace-html", "run.html"]].concat());
    assert_eq!(with_page, folder.run(&args));
    let page = String::from_utf8(folder.read("run.html")).unwrap();
    assert!(::stepper::page::is_whole(page.as_bytes()));
    let data = page.split_once("application/json\">").unwrap().1.split_once('<').unwrap().0;
    serde_json::from_str(data).unwrap()
}

fn each<'r>(list: &'r Value, key: &str) -> Vec<&'r str> {
    list.as_array().unwrap().iter().map(|item| item[key].as_str().unwrap()).collect()
}

fn code_at<'r>(run: &'r Value, span: &Value) -> &'r str {
    let [start, end] = [0, 1].map(|end| span[end].as_u64().unwrap() as usize);
    &run["code"].as_str().unwrap()[start..end]
}

fn compiled(source: &str) -> Folder {
    let folder = Folder::new("fd4", "a.fd4", source);
    folder.output(&["--bytecompile", "a.fd4"]);
    folder
}

#[test]
fn each_machine_has_a_picture_for_each_line_of_its_trace() {
    let runs = [
        (Folder::new("nand", "a", "L0B NBBA"), "--run a --memory 1", ""),
        (Folder::new("pfx", "a", "1 (push 1 add) exec"), "a -a 2", ""),
        (Folder::new("pfx", "a", "⟨exec | (push 1 add) :: 2⟩"), "a", ""),
        (Folder::new("exprc", "a", "(λx.x + 1) 2"), "--run a", ""),
        (Folder::new("fd4", "a", "⟪2, □ + 3 > ε⟫"), "--eval --machine ck a", ""),
        (Folder::new("secd", "a", r"(\x. \y. x) True False"), "--run a", ""),
        (Folder::new("infer", "a", "?1 -> ?2 = Bool -> ?1"), "--unify a", ""),
        (Folder::new("peal", "a", COUNT_DOWN), "--run a", "2\n1\n"),
        (compiled(TWICE), "--run a.byte", "r = 7\n"),
        (compiled(TWICE), "--eval --machine small a.fd4", "r = 7\n"),
        (compiled(TWICE), "--eval --machine ck a.fd4", "r = 7\n"),
        (compiled(TWICE), "--eval --machine cek a.fd4", "r = 7\n"),
    ];
    for (folder, command, printed) in runs {
        let args: Vec<&str> = command.split(' ').collect();
        let lines = |more: &[&str]| folder.output(&[&args[..], more].concat()).lines().count();
        // Unification has one more, for the unifier.
        let states = lines(&["--trace"]) - lines(&[]) + usize::from(folder.tool == "infer");
        let run = run_of(&folder, &format!("{command} --trace"));
        let rules = each(&run["pictures"], "rule");
        assert_eq!((rules.len(), &run["states"]), (states, &json!(states)), "{command}");
        assert_eq!(rules.iter().position(|rule| rule.is_empty()), Some(states - 1), "{command}");
        assert_eq!(each(&run["pictures"], "printed").concat(), printed, "{command}");
    }
}

#[test]
fn a_small_step_is_named_by_what_it_replaced() {
    let source = "let r = 1 + (fix (f : Nat -> Nat) (x : Nat) -> ifz x then 0 else f (x - 1)) 1";
    let run = run_of(&Folder::new("fd4", "a", source), "--eval --machine small a");
    let rules = ["application", "ifz", "-", "application", "ifz", "+", ""];
    assert_eq!(each(&run["pictures"], "rule"), rules);
    assert_eq!(code_at(&run, &run["pictures"][2]["at"]), "x - 1");
}

#[test]
fn every_step_of_a_term_marks_the_code_whose_rule_it_is() {
    let marks = |machine| {
        let folder = Folder::new("fd4", "a", "ifz 1 - 2 then succ 4 else 0");
        let run = run_of(&folder, &format!("--eval --machine {machine} a"));
        let steps = run["pictures"].as_array().unwrap().split_last().unwrap().1;
        steps.iter().map(|step| code_at(&run, &step["at"])).collect::<Vec<_>>().join(" | ")
    };
    let whole = "ifz 1 - 2 then succ 4 else 0";
    assert_eq!(marks("small"), format!("1 - 2 | {whole} | succ 4"));
    let steps = format!("{whole} | 1 - 2 | 1 | 1 - 2 | 2 | 1 - 2 | {whole} | succ 4 | 4 | succ 4");
    assert_eq!([marks("ck"), marks("cek")], [steps.as_str(); 2]);
}

#[test]
fn a_typing_derivation_names_its_rules_and_marks_their_phrases() {
    let run = run_of(&Folder::new("peal", "a", "print_real := # A comment.\n -1"), "--typecheck a");
    let begun =
        run["pictures"].as_array().unwrap().iter().filter(|it| it["node"]["outcome"].is_null());
    let steps: Vec<_> =
        begun.map(|it| [&it["rule"], &it["node"]["goal"]].map(|it| it.as_str().unwrap())).collect();
    let expected = [
        ["assignment", "print_real := -1"],
        ["identifier", "print_real"],
        ["intexp ≤ realexp", "-1"],
        ["unary operator", "-1"],
        ["constant", "1"],
    ];
    assert_eq!(steps, expected);
    assert_eq!(code_at(&run, &run["pictures"][1]["at"]), "print_real");
}

#[test]
fn a_closure_points_at_its_code_and_at_an_environment_that_is_drawn() {
    let run = run_of(&Folder::new("secd", "a", r"(\x. \y. x) True"), "--run a");
    let last = run["pictures"].as_array().unwrap().last().unwrap();
    let (closure, env) = (&last["panels"][0]["slots"][0], &last["heap"][0]);
    assert_eq!(code_at(&run, &closure["code"]), "LD(1)");
    assert_eq!((&closure["link"], each(&env["slots"], "text")), (&env["name"], vec!["tt"]));
}

#[test]
fn a_recursive_closure_points_at_the_environment_that_holds_it() {
    let run = run_of(&compiled("let rec f (x : Nat) : Nat = f x"), "--run a.byte");
    let env = &run["pictures"][1]["heap"];
    assert_eq!((each(env, "name"), each(&env[0]["slots"], "link")), (vec!["e1"], vec!["e1"]));
}

#[test]
fn a_million_steps_make_a_small_page_with_the_start_and_the_end() {
    let source =
        "let rec f (n : Nat) : Nat = ifz n then 7 else f (n - 1) let r = print \"\" (f 150000)";
    let folder = compiled(source);
    let run = run_of(&folder, "--run a.byte");
    let (pictures, states) = (run["pictures"].as_array().unwrap(), run["states"].as_u64().unwrap());
    assert!(states > 1_000_000 && folder.read("run.html").len() < 1 << 20, "{states}");
    assert_eq!(pictures.len(), 1001);
    assert_eq!(
        (&pictures[1000]["number"], &pictures[1000]["printed"]),
        (&json!(states - 1), &json!("7\n"))
    );
}

#[test]
fn values_that_double_at_each_step_do_not_swell_the_page() {
    let folder = Folder::new("pfx", "a", format!("0 (pop) {}", "push 0 get append ".repeat(500)));
    folder.run(&["a", "--trace-html", "run.html"]);
    assert!(folder.read("run.html").len() < 3 << 20);
}

#[test]
fn a_run_that_fails_has_its_page_with_the_error() {
    let run = run_of(&Folder::new("pfx", "a", "0 push 1 add"), "a");
    assert_eq!(each(&run["pictures"], "rule"), ["push", "add"]);
    assert!(run["error"].as_str().unwrap().contains("too few values"));
    let run = run_of(&Folder::new("infer", "a", "?1 = ?1 -> Bool"), "--unify a");
    assert_eq!(each(&run["pictures"], "rule"), ["Occurs-Check"]);
    let run = run_of(&Folder::new("peal", "a", "1 + true"), "--typecheck a");
    assert!(run["error"].as_str().unwrap().contains("`boolexp`"));
}

#[test]
fn a_machine_that_panics_leaves_the_steps_so_far() {
    let folder = Folder::new("pfx", "a", "");
    let (page, path) = (folder.path.path().join("run.html"), "run.html");
    let unwritten = std::panic::catch_unwind(|| {
        let recorder = ::stepper::Recorder::start(&page, "T", "").unwrap();
        recorder.see(false, || ::stepper::Picture { rule: "swap".into(), ..Default::default() });
        todo!()
    });
    let page = String::from_utf8(folder.read(path)).unwrap();
    assert!(unwritten.is_err() && page.contains("\"swap\"") && page.contains("The tool panicked"));
}

#[test]
fn a_run_that_never_starts_does_not_leave_an_earlier_page() {
    for (tool, command) in [
        ("nand", "--run a"),
        ("pfx", "a"),
        ("exprc", "--run a"),
        ("fd4", "--eval --machine ck a"),
        ("fd4", "--run a"),
        ("infer", "--unify a"),
        ("secd", "--run a"),
        ("peal", "--run a"),
    ] {
        let run = run_of(&Folder::new(tool, "a", "@").and("run.html", "earlier"), command);
        assert_eq!(run["pictures"], json!([]), "{tool}");
        assert!(run["error"].as_str().unwrap().starts_with("error: "), "{tool}");
    }
    let folder = Folder::new("pfx", "run.html", "earlier");
    folder.assert_fails(&["missing", "--trace-html", "run.html"], 2, "missing");
    assert_eq!(folder.read("run.html"), b"earlier");
    let page = folder.path.path().join("run.html");
    let unwritten = std::panic::catch_unwind(|| ::stepper::run_tool(Some(&page), || panic!()));
    let page = String::from_utf8(folder.read("run.html")).unwrap();
    assert!(unwritten.is_err() && page.contains("The tool panicked"));
}

#[test]
fn a_wrong_call_says_what_to_do_and_overwrites_nothing() {
    let folder = compiled(TWICE);
    let fails =
        |command: &str, cause| folder.assert_fails(&Vec::from_iter(command.split(' ')), 2, cause);
    fails("--run --trace-html a.fd4 a.byte", "such as run.html");
    fails("--run a.byte --trace-html no/run.html", "cannot write no/run.html");
    fails("--run a.byte a.byte --trace-html run.html", "shows one run");
    fails("--eval a.fd4 --trace-html run.html", "--machine small, ck or cek");
    assert_eq!(folder.read("a.fd4"), TWICE.as_bytes());
    let twice = ["--run", "a", "--memory", "0,1", "--trace-html", "run.html"];
    Folder::new("nand", "a", "SA1").assert_fails(&twice, 2, "give one --memory");
}

#[test]
fn algorithm_w_is_traced_from_the_leaves_up() {
    let expected = "    W(f) ⇝ f : ?1 ⊢ f : ?1   [variable]
    W(True) ⇝ ∅ ⊢ True : Bool   [constant]
    mgu {?1 = Bool -> ?2} = {?1 := Bool -> ?2}
  W(f True) ⇝ f : Bool -> ?2 ⊢ f True : ?2   [application]
W(λf. f True) ⇝ ∅ ⊢ λf : Bool -> ?2. f True : (Bool -> ?2) -> ?2   [abstraction]
(Bool -> ?1) -> ?1
";
    assert_eq!(
        Folder::new("infer", "a", r"\f. f True").output(&["a", "--type", "--trace"]),
        expected
    );
    let run = Folder::new("infer", "a", "x x").run(&["a", "--trace"]);
    assert!(
        run.stdout.ends_with("fails by Occurs-Check\nW(x x) fails   [application]\n"),
        "{run:?}"
    );
}

#[test]
fn an_evaluation_is_traced_as_its_proof_tree() {
    let expected = "  ∅ ⊢ fun x -> x - 1 ⇒ {∅, x, x - 1}   [fun]
  ∅ ⊢ 8 ⇒ 8   [constant]
    {x ↦ 8} ⊢ x ⇒ 8   [variable]
    {x ↦ 8} ⊢ 1 ⇒ 1   [constant]
  {x ↦ 8} ⊢ x - 1 ⇒ 7   [operator]
∅ ⊢ (fun x -> x - 1) 8 ⇒ 7   [application]
7
";
    let folder = Folder::new("exprc", "a", "(fun x -> x - 1) 8");
    assert_eq!(folder.output(&["--eval", "a", "--trace"]), expected);
    assert_eq!(run_of(&folder, "--eval a")["states"], 12);
    let caught =
        Folder::new("exprc", "a", "try raise 2 with n -> n").output(&["--eval", "a", "--trace"]);
    assert!(caught.contains("∅ ⊢ raise 2 ⇒ RAISED 2"), "{caught}");
}

#[test]
fn a_watched_evaluation_that_never_ends_stops_at_the_same_depth() {
    let run = run_of(&Folder::new("exprc", "a", "let rec f n = 1 + f n in f 0"), "--eval a");
    assert!(run["error"].as_str().unwrap().contains("levels deep"));
}
