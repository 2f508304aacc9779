//! A machine goes on from a line of its trace, or from a state as the notes write it. SECD's states
//! are in `read_back.rs`.

use fd4::interpreter::{Interpreter, Run, Semantics};
use fd4::{reduction, resume};
use pfx::formal::{self, Input};

use super::read_back::programs;
use super::{assert_fails, printed};
use crate::count_located_errors;

/// The lines that `work` traces. It may fail.
fn trace<T>(work: impl FnOnce(&mut Run) -> T) -> Vec<String> {
    let mut trace = Vec::new();
    work(&mut Run { output: &mut Vec::new(), trace: Some(&mut trace), steps_left: 150 });
    String::from_utf8(trace).unwrap().lines().map(str::to_owned).collect()
}

fn fd4_trace(semantics: Semantics, text: &str) -> Vec<String> {
    let program = fd4::front_end::program(text, true).unwrap().0;
    trace(|run| Interpreter::new(semantics).program(&program, run))
}

#[test]
fn ck_and_cek_go_on_from_any_line_of_a_trace() {
    let mut states = 0;
    // A variable called `succ` can hide the function in a trace.
    for text in programs("fd4", 60).map(|text| text.replace("succ", "next")) {
        let text = format!("let next = succ {text}");
        for semantics in [Semantics::Ck, Semantics::Cek] {
            let lines = fd4_trace(semantics, &text);
            for at in (0..lines.len()).step_by(7).filter(|&at| !lines[at].ends_with('…')) {
                let rest = trace(|run| match semantics {
                    Semantics::Ck => drop(reduction::run(resume::ck(&lines[at]).unwrap(), run)),
                    _ => drop(reduction::run(resume::cek(&lines[at]).unwrap(), run)),
                });
                let both = rest.len().min(lines.len() - at);
                assert_eq!(rest[..both], lines[at..at + both], "{text}");
                states += 1;
            }
        }
    }
    assert!(states > 500, "{states}");
}

/// The notes are not strict about which states have double brackets.
#[test]
fn the_states_of_the_notes_lead_to_their_value() {
    let k = "ifz □ then (fun x. x + 4) 1 else 3 + 20 > ε";
    for (machine, state) in [
        ("ck", "⟨ifz 1 − 2 then (fun x. x + 4) 1 else 3 + 20, ε⟩".to_owned()),
        ("ck", format!("→ ⟨1, □ − 2 > {k}⟩")),
        ("ck", format!("→ ⟨⟨2, 1 − □ > {k}⟩")),
        ("ck", "→ ⟨⟨(fun x. x + 4), □ 1 > ϵ⟩⟩".to_owned()),
        ("ck", "⟨5, ε⟩".to_owned()),
        ("ck", "⟨5 − 1, (fun x.x) • > ifz □ then 1 else 3 > 2 + □ > ε⟩".to_owned()),
        ("cek", format!("→ ⟨1, ∅, ∅ · □ − 2 > ∅ · {k}⟩")),
        ("cek", format!("→ ⟨⟨0, ∅ · {k}⟩⟩")),
        ("cek", "→ ⟨⟨closfun(∅, x, x + 4), ∅ · □ 1 > ε⟩⟩".to_owned()),
        ("cek", "→ ⟨1, clos_fun(∅, x, x + 4) □ > ε⟩".to_owned()),
        ("cek", "→ ⟨x, ∅(x ↦ 1), ∅(x ↦ 1) · □ + 4 > ε⟩".to_owned()),
        ("cek", "→ ⟨1, ∅(x ↦ 1) · □ + 4 > ε⟩".to_owned()),
        ("cek", "⟨f x, ∅(f ↦ closfix(∅, f, x, x + 4), x ↦ 1), ε⟩".to_owned()),
        ("cek", "⟪5, (closfix(∅, f, x, x) □ > ε)⟫".to_owned()),
        ("ck", "⟪1, ((fun x. x + 4) □ > ε)⟫".to_owned()),
        ("cek", "⟪1, ∅(y ↦ 4) · (fun x. x + y) □ > ε⟫".to_owned()),
        ("ck", r"<<4,(\x.x+1)[]>eps>>".to_owned()),
        ("cek", "<<1, {}(x |-> 4) . [] + x > eps>>".to_owned()),
        ("cek", "-> <eps, Ø(eps|->5), eps>".to_owned()),
    ] {
        assert_eq!(
            printed("fd4", &format!("--eval --machine {machine}"), "p", &state),
            "5",
            "{state}"
        );
    }
    let closure = "⟪closfun(∅(y ↦ 4), x, x + y), ε⟫";
    assert_eq!(printed("fd4", "--eval --machine cek", "p", closure), "fun x. x + 4");
}

#[test]
fn what_is_no_state_of_ck_or_cek_is_refused_with_its_cause() {
    for (machine, state, code, cause) in [
        ("big", "⟨5, ε⟩", 1, "--machine ck"),
        ("ck", "⟨x, ε⟩", 1, "`x` is not defined"),
        ("ck", "⟪1 + 1, ε⟫", 1, "must already be a value"),
        ("ck", "⟨1, (1 + 1) + □ > ε⟩", 1, "must already be a value"),
        ("ck", "⟨1, □ + □ > ε⟩", 1, "not a frame"),
        ("ck", "⟨1, ifz 0 then □ else 1 > ε⟩", 1, "not a frame"),
        ("ck", "⟨1, □ + 1 > k⟩", 1, "expected `ε`"),
        ("ck", "2 + (ifz ((fun x.x) •) then 1 else 2)", 1, "fill the hole"),
        ("ck", "(fun x.x) □ > 2 + □ > ε", 1, "run the frames in a state"),
        ("ck", "⟨1, □ + 1 > …", 1, "cuts off"),
        ("ck", "⟨1, ε⟩ ⟨2, ε⟩", 1, "one state only"),
        ("ck", "⟨1, ∅, ε⟩", 1, "--machine cek"),
        ("cek", "⟨1 + 2, ε⟩", 1, "--machine ck`"),
        ("ck", "⟪1, □ 2 > ε⟫", 3, "no rule applies"),
    ] {
        assert_fails("fd4", &format!("--eval --machine {machine}"), state, code, cause);
    }
    assert_fails("fd4", "--assemble", "⟨CONST 1 | ε | ε⟩", 1, "give the code alone");
    let lines = programs("fd4", 10).flat_map(|text| fd4_trace(Semantics::Cek, &text)).step_by(9);
    assert!(count_located_errors(lines, |text| resume::cek(text).err()) > 500);
}

fn pfx_trace(text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let observe = |state: &_| {
        lines.push(pfx::pretty::state(state));
        Ok(())
    };
    drop(match formal::input(text).unwrap() {
        Input::Program(it) => pfx::machine::run(&it, &vec![3; it.arity], None, observe),
        Input::State(state) => pfx::machine::resume(state, Default::default(), None, observe),
    });
    lines
}

#[test]
fn pfx_goes_on_from_any_line_of_a_trace() {
    let packed = "0 push -1 (pop) pack (swap) swap append push 0 get exec unpack".to_owned();
    let mut states = Vec::new();
    for text in programs("pfx", 100).chain([packed]) {
        let lines = pfx_trace(&text);
        for at in (0..lines.len()).filter(|&at| !lines[at].contains('…')) {
            assert_eq!(pfx_trace(&lines[at]), lines[at..], "{text}");
            states.push(lines[at].clone());
        }
    }
    assert!(
        states.len() > 500 && states.iter().any(|state| state.contains("([")),
        "{}",
        states.len()
    );
    let some = states.into_iter().step_by(20);
    assert!(count_located_errors(some, |text| formal::input(text).err()) > 200);
}

#[test]
fn what_is_no_state_of_pfx_is_refused_with_its_cause() {
    for (options, state, code, cause) in [
        ("", "⟨add | 1 :: pop⟩", 1, "expected a value"),
        ("", "⟨add 1 | ∅⟩", 1, "expected an instruction"),
        ("", "⟨push | ∅⟩", 1, "expected a number"),
        ("", "⟨∅ | [1)⟩", 1, "expected a value"),
        ("", "⟨(add | ∅⟩", 1, "never closed"),
        ("", "⟨add | 1.5⟩", 1, "neither a number"),
        ("", "⟨add⟩", 1, "code and a stack"),
        ("", "-1 [2]", 1, "negative"),
        ("", "⟨push 1 pu… | 1⟩", 1, "cuts off"),
        ("", "⟨add | 1 | 2⟩", 1, "two parts"),
        ("", "⟨add | 1 :: 2…⟩", 1, "cuts off"),
        ("", "⟨add\n| 1⟩", 3, "p:1:2"),
        ("-a 1", "⟨add | 1⟩", 3, "leave out the arguments"),
    ] {
        assert_fails("pfx", options, state, code, cause);
    }
    assert_fails("secd", "--run", "λx. x…", 1, "cuts off");
    assert_eq!(printed("pfx", "", "p", "0 push 1 -- ⟨pop | 1 :: ∅⟩"), "1");
}
