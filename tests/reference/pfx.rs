//! The reference `pfx`. Its rules are tested by its suite; these are its limits and its errors.

use pfx::{machine, parse, pretty};

use crate::{Folder, count_located_errors, expr};

fn folder(program: impl AsRef<[u8]>) -> Folder {
    Folder::new("pfx", "p", program)
}

#[test]
fn operators_compute_top_op_second() {
    assert_eq!(folder("0 push 12 push 7 sub").output(&["p"]), "-5\n");
    assert_eq!(folder("0 push 12 push 7 swap sub").output(&["p"]), "5\n");
    assert_eq!(folder("2 rem").output(&["-a", "-9223372036854775808", "-a", "-1", "p"]), "0\n");
}

#[test]
fn a_run_time_error_points_at_its_instruction() {
    folder("0 (push 0 push 1\n  div) exec").assert_fails(&["p"], 3, "division by zero\n --> p:2:3");
    let long = format!("0\n{}push 0 push 1 div{}", "push 1 ".repeat(1000), " pop".repeat(99));
    let stderr = folder(&long).run(&["p"]).stderr;
    assert!(stderr.contains("--> p:2:7015") && stderr.contains("reads \"div pop"), "{stderr}");
    assert!(stderr.len() < 400, "{stderr}");
    folder("2 add").assert_fails(&["p", "-a", "1"], 3, "takes 2 argument(s), and got 1");
    folder("0 (push 0 get exec) push 0 get exec").assert_fails(
        &["p", "--max-steps", "99"],
        3,
        "--max-steps",
    );
    folder("0").assert_fails(&["p", "--each", "1 x"], 2, "invalid digit");
}

#[test]
fn a_loop_of_execs_runs_in_constant_space() {
    let program = parse::program("0 (push 0 get exec) push 0 get exec").unwrap();
    let mut largest = 0;
    let stopped = machine::run(&program, &[], Some(100_000), |state| {
        largest = largest.max(state.code.depth() + state.stack.height());
        Ok(())
    });
    assert!(stopped.is_err() && largest <= 3, "{largest}");
}

#[test]
fn endless_recursion_ends_in_a_message() {
    folder("0 (push 0 get exec pop) push 0 get exec").assert_fails(
        &["p"],
        3,
        "10000000 levels deep",
    );
}

/// On a test's small stack, any recursion over these would overflow.
#[test]
fn values_nested_very_deep_are_parsed_printed_and_freed() {
    let n = 300_000;
    let nested = format!("0 {}{}", "(".repeat(n), ")".repeat(n));
    assert!(pretty::program(&parse::program(&nested).unwrap()) == nested);
    for (layer, start) in
        [("pack ", "[[["), ("() swap append ", "((("), ("pack () swap append ", "([([")]
    {
        let program = parse::program(&format!("0 () {}", layer.repeat(n))).unwrap();
        let value = machine::run(&program, &[], None, |_| Ok(())).unwrap();
        assert!(pretty::value(&value).starts_with(start));
    }
}

#[test]
fn an_exponentially_long_result_is_cut_off() {
    let shown = folder(format!("0 () {}", "push 0 get append ".repeat(80))).output(&["p"]);
    assert!(shown.ends_with("…\n") && shown.len() < 2 << 20);
}

#[test]
fn printing_and_parsing_are_inverse_and_damage_is_located() {
    let programs = || {
        let random = |seed| parse::program(&staff::random::pfx::program(seed)).unwrap();
        (0..60).map(expr::compiled).chain((0..60).map(random)).map(|code| pretty::program(&code))
    };
    for text in programs() {
        assert!(pretty::program(&parse::program(&text).unwrap()) == text);
    }
    let errors = count_located_errors(programs(), |text| parse::program(text).err());
    assert!(errors > 900, "{errors}");
}
