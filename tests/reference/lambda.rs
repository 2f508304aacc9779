//! The reference `infer` and `secd`, against a type checker and a reducer that are written here.

use lambda::infer::judgment::Context;
use lambda::infer::types::Type;
use lambda::infer::w;
use lambda::parse;
use lambda::secd::machine::{Env, Machine, Value};
use lambda::secd::{compile, pretty};
use lambda::syntax::{Term, TermKind};
use staff::random;

use crate::{Folder, count_located_errors, documents};

/// A term without types and spans.
#[derive(Clone, Debug, PartialEq)]
enum Plain {
    Bool(bool),
    Var(String),
    Lambda(String, Box<Plain>),
    /// An application has two parts, and a conditional three.
    Node(Vec<Plain>),
}

fn erase<A>(term: &Term<A>) -> Plain {
    match &*term.kind {
        TermKind::Bool(value) => Plain::Bool(*value),
        TermKind::Var(x) => Plain::Var(x.to_string()),
        TermKind::Lambda(x, _, body) => Plain::Lambda(x.to_string(), Box::new(erase(body))),
        _ => Plain::Node(term.parts().map(erase).collect()),
    }
}

fn type_of(term: &Term<Type>, context: &Context) -> Option<Type> {
    match &*term.kind {
        TermKind::Bool(_) => Some(Type::bool()),
        TermKind::Var(x) => context.get(x).cloned(),
        TermKind::Lambda(x, ty, body) => {
            let inner = context.clone().into_iter().chain([(x.clone(), ty.clone())]).collect();
            Type::arrow(ty.clone(), type_of(body, &inner)?).ok()
        }
        TermKind::Apply(m, n) => {
            let Type::Constructed(arrow) = type_of(m, context)? else { return None };
            (&*arrow.name == "->" && arrow.arguments[0] == type_of(n, context)?)
                .then(|| arrow.arguments[1].clone())
        }
        TermKind::If(m, n, p) => type_of(n, context).filter(|ty| {
            type_of(m, context) == Some(Type::bool()) && type_of(p, context).as_ref() == Some(ty)
        }),
    }
}

#[test]
fn the_annotated_term_of_w_type_checks_and_erases_to_its_input() {
    let mut typable = 0;
    for seed in 0..3000 {
        for (text, has_type) in
            [(random::lambda::program(seed), true), (random::lambda::untyped(seed), false)]
        {
            let term = parse::term(&text).unwrap();
            let Ok(judgment) = w::infer(&term) else {
                assert!(!has_type, "{text}");
                continue;
            };
            assert_eq!(type_of(&judgment.term, &judgment.context), Some(judgment.ty), "{text}");
            assert_eq!(erase(&judgment.term), erase(&term));
            typable += usize::from(!has_type);
        }
    }
    assert!((1000..2800).contains(&typable), "{typable}");
}

/// `[value/x]term`, for a closed value.
fn substitute(term: &Plain, x: &str, value: &Plain) -> Plain {
    match term {
        Plain::Var(y) if y == x => value.clone(),
        Plain::Lambda(y, body) if y != x => {
            Plain::Lambda(y.clone(), Box::new(substitute(body, x, value)))
        }
        Plain::Node(parts) => {
            Plain::Node(parts.iter().map(|part| substitute(part, x, value)).collect())
        }
        _ => term.clone(),
    }
}

fn reduce(term: &Plain) -> Plain {
    let Plain::Node(parts) = term else { return term.clone() };
    match (reduce(&parts[0]), &parts[1..]) {
        (Plain::Lambda(x, body), [argument]) => reduce(&substitute(&body, &x, &reduce(argument))),
        (Plain::Bool(test), [yes, no]) => reduce(if test { yes } else { no }),
        stuck => panic!("{stuck:?}"),
    }
}

#[test]
fn secd_agrees_with_reduction_by_value() {
    let mut true_results = 0;
    for text in (0..3000).map(random::lambda::program) {
        let (term, mut code) = (parse::term(&text).unwrap(), Vec::new());
        compile::term(&term, &mut Vec::new(), &mut code);
        let reread = parse::code(&pretty::program(&code)).unwrap();
        assert_eq!(*reread, code);
        let Ok(Value::Bool(result)) = Machine::new(&reread).run(None, |_| Ok(())) else {
            panic!("{text}")
        };
        assert_eq!(Plain::Bool(result), reduce(&erase(&term)), "{text}");
        true_results += usize::from(result);
    }
    assert!((1000..2000).contains(&true_results), "{true_results}");
}

fn infer(text: impl AsRef<[u8]>) -> Folder {
    Folder::new("infer", "p", text)
}

#[test]
fn worked_types_and_failures() {
    assert_eq!(infer(r"\x. \y. y x").output(&["--type", "p"]), "?1 -> (?1 -> ?2) -> ?2\n");
    infer(r"(\x. x x) (\x. x x)").assert_fails(&["p"], 1, "occurs check");
    infer("True False").assert_fails(&["p"], 1, "clash");
    infer("?1 -> Bool = ?1").assert_fails(&["--unify", "p"], 1, "occurs check");
    infer("?1 = ?2 -> ?2\n?2 = ?1 -> ?1").assert_fails(
        &["--unify", "p"],
        1,
        "`?2` cannot equal `(?2 -> ?2) -> ?2 -> ?2`",
    );
    let substitution = parse::substitution("{?1 := Bool, ?3 := ?2 → ?2}").unwrap();
    let equation = &parse::equations("(?1 -> Bool) -> ?3 = (Bool -> Bool) -> ?2 -> ?2").unwrap()[0];
    assert_eq!(substitution.apply(&equation.left).unwrap(), equation.right);
}

#[test]
fn only_a_most_general_unifier_passes_and_the_checker_says_why() {
    for (problem, general, answer, complaint) in [
        ("?1 = ?2", "{?1 := ?2}", "{?1 := ?2}", ""),
        ("?1 = ?2", "{?1 := ?2}", "{?2 := ?1}", ""),
        ("?1 = ?2", "{?1 := ?2}", "{?1 := ?3, ?2 := ?3}", ""),
        ("?1 = ?2", "{?1 := ?2}", "{?1 := Bool, ?2 := Bool}", "not a most general one"),
        ("?1 = ?2", "{?1 := ?2}", "{?1 := ?3 -> ?3, ?2 := ?3 -> ?3}", "not a most general one"),
        ("?1 = ?2", "{?1 := ?2}", "{?1 := ?2, ?2 := ?1}", "not a unifier"),
        (
            "?1 -> Bool = ?2",
            "{?2 := ?1 -> Bool}",
            "{?1 := Int, ?2 := Int -> Bool}",
            "not a most general one",
        ),
        ("?1 -> Bool = ?2", "{?2 := ?1 -> Bool}", "{?1 := ?3, ?2 := ?3 -> Bool}", ""),
        ("?1 = ?1\n?2 = ?2", "{}", "{?1 := ?2}", "not a most general one"),
    ] {
        let args = ["p", "--check", "answer", "--against", general];
        infer(problem).and("answer", answer).assert_fails(
            &args,
            i32::from(!complaint.is_empty()),
            complaint,
        );
    }
}

#[test]
fn types_that_grow_exponentially_are_refused() {
    let doubling =
        |times| format!("{}True{}", r"(\x. \k. k x x) (".repeat(times), ")".repeat(times));
    assert!(infer(doubling(10)).output(&["--type", "p"]).matches("Bool").count() == 1024);
    infer(doubling(1000)).assert_fails(&["p"], 1, "more than 200000 nodes");
    let equations: String = (0..100).map(|n| format!("?{n} = ?{0} * ?{0}\n", n + 1)).collect();
    infer(equations).assert_fails(&["--unify", "p"], 1, "more than 200000 nodes");
}

#[test]
fn the_model_answers_for_secd_are_what_the_tool_gives() {
    let answers = documents::page("lambda/ANSWERS.md");
    for (text, flags) in [("(2 * 3) + (4 * 5)", &["--arith"][..]), (r"(\x. \y. x) True False", &[])]
    {
        let code = Folder::new("secd", "p", text).output(&[&["--compile", "p"], flags].concat());
        assert!(answers.contains(&format!(" {code}")), "{code}");
    }
    let closure =
        Value::Closure(parse::code("LD(0); RET").unwrap(), Env::EMPTY.prepend(Value::Bool(false)));
    let mut machine = Machine::new(&parse::code("LD(1); LD(0); AP").unwrap());
    machine.current.env = Env::EMPTY.prepend(closure).prepend(Value::Bool(true));
    let mut trace = String::new();
    let observe = |state: &Machine| {
        trace += &format!(
            "   {}\n",
            pretty::state(state, false).replace("⟨LD(0); RET, ff⟩", "c").replace("ff", "e")
        );
        Ok(())
    };
    assert!(machine.run(None, observe).is_ok());
    assert!(trace.lines().count() == 6 && answers.contains(&trace), "{trace}");
}

#[test]
fn bad_input_gets_a_message() {
    let secd = |name, text: &str| Folder::new("secd", name, text);
    secd("p", "\\x.\ny").assert_fails(&["--compile", "p"], 1, "p:2:1");
    secd("p", r"(\x. x x) (\x. x x)").assert_fails(&["--run", "p"], 3, "calls are in progress");
    secd("p", &"1+".repeat(60_000)).assert_fails(&["--run", "--arith", "p"], 1, "nests more");
    secd("p.secd", "LDB(tt); POP").assert_fails(&["--run", "p.secd"], 1, "p.secd:1:10");
    secd("p.secd", "MKCLO(); LDB(tt); AP").assert_fails(&["--run", "p.secd"], 3, "without RET");
    let nested = format!("{}{}", "MKCLO(".repeat(60_000), ")".repeat(60_000));
    secd("p.secd", &nested).assert_fails(&["--run", "p.secd"], 1, "nests more");
    infer("x ".repeat(2_000_000)).assert_fails(&["p"], 1, "nests more");
    infer("?1 = Int\n?2 = int").assert_fails(&["--unify", "p"], 1, "p:2:6");
    infer("?1 =\nInt").assert_fails(&["--unify", "p"], 1, "p:1:5");
    assert!(
        infer(format!("{}True", r"\x. ".repeat(10_000)))
            .output(&["--type", "p"])
            .ends_with("?10000 -> Bool\n")
    );
    let terms = (0..100).map(random::lambda::untyped);
    assert!(count_located_errors(terms, |text| parse::term(text).err()) > 1000);
    let problems = (0..30).map(|n| format!("List (?{n} * Int) = ?2 -> ?3\nA = B"));
    assert!(count_located_errors(problems, |text| parse::equations(text).err()) > 300);
}
