//! The stepper in a browser, and in the HTML report.

use maud::html;
use serde_json::json;

use crate::chromium::probe;
use crate::support::Desk;

const HOSTILE: &str = "</script><!--<img src=x onerror=alert(1)>";

/// Helpers for a probe.
const HELPERS: &str =
    "const texts = query => [...document.querySelectorAll(query)].map(it => it.textContent);
    const press = key => document.dispatchEvent(new KeyboardEvent('keydown', { key }));";

fn ask(desk: &Desk, page: &str, script: &str) -> serde_json::Value {
    probe(desk, page, false, &format!("(() => {{ {HELPERS} {script} }})()"))
}

/// Writes `page` by `grader tool COMMAND`, in which the file `in` has `source`.
fn write_page(desk: &Desk, page: &str, command: &str, source: &str) {
    let args = format!("tool {command} --trace-html {page}");
    desk.write("in", source).grader(&Vec::from_iter(args.split(' '))).success();
}

/// Writes `page` with a frame of that size for each command and source of `runs`.
fn write_frames(desk: &Desk, page: &str, (width, height): (u32, u32), runs: &[(&str, &str)]) {
    let pages = runs.iter().map(|(command, source)| {
        write_page(desk, "run.html", command, source);
        desk.read("run.html")
    });
    let frames = html! { body { @for run in pages { iframe width=(width) height=(height) srcdoc=(run) {} } } };
    desk.write(page, frames.into_string());
}

#[test]
#[ignore = "needs chromium"]
fn keys_and_the_slider_step_through_a_run() {
    let desk = Desk::new();
    write_page(&desk, "run.html", "secd --run in", r"(\x. \y. x) True");
    let script = "const seen = [];
        const look = () => seen.push(['.position', '.code .current', '.rules b', '.slot.changed .content'].flatMap(texts));
        press('ArrowRight'); press('ArrowRight'); look();
        press('ArrowLeft'); press('ArrowLeft'); press('ArrowLeft'); look();
        Object.assign(document.querySelector('input'), { value: 3 }).dispatchEvent(new Event('input'));
        seen.push(texts('.position')); press('End');
        return [...seen, texts('.target'), texts('.heap .content'), [...document.querySelectorAll('path')].map(it => it.classList[0])]";
    let expected = json!([
        ["Step 2 of 5", "AP", "AP", "LDB", "tt"],
        ["Step 0 of 5", "MKCLO(", "MKCLO"],
        ["Step 3 of 5"],
        ["LD(1)"],
        ["tt"],
        ["to-code", "to-panel"]
    ]);
    assert_eq!(ask(&desk, "run.html", script), expected);
}

#[test]
#[ignore = "needs chromium"]
fn a_link_names_a_step_and_the_proof_of_the_notes_stands_as_a_tree() {
    let desk = Desk::new();
    write_frames(
        &desk,
        "projector.html",
        (1024, 768),
        &[("exprc --eval in", "((λx.λy.(x-y)) 12) 8")],
    );
    let layout = "frames[0].document.querySelector('.tree').className";
    assert_eq!(probe(&desk, "projector.html", false, layout), json!("tree wrapped"));
    let script =
        "location.hash = 12; dispatchEvent(new Event('hashchange')); return texts('.position')";
    assert_eq!(ask(&desk, "run.html", script), json!(["Step 12 of 17"]));
}

/// At full size, the frame with the variables would be below the edge of the screen.
#[test]
#[ignore = "needs chromium"]
fn text_shrinks_on_a_projector_only_if_every_state_then_fits() {
    let desk = Desk::new();
    let deep = format!("{}{}x{}", "let x = 1 in ".repeat(12), "1 + (".repeat(12), ")".repeat(12));
    let runs = [
        (
            "peal --run in",
            "newvar x int in letrec p be λc : comm. if x < 2 then c; p c else skip in p (x := x + 1)",
        ),
        ("nand --run in", "SA1"),
        ("fd4 --eval --machine cek in", &deep),
    ];
    write_frames(&desk, "projector.html", (1280, 720), &runs);
    let script = "Array.from(frames, ({ document: page, getComputedStyle }) => {
        const forward = page.querySelectorAll('button')[1], start = page.querySelector('.position').textContent;
        let fits = true;
        for (; !forward.disabled; forward.click()) fits &&= page.body.offsetHeight <= 720;
        return [start.slice(0, 7), fits, parseFloat(getComputedStyle(page.body).fontSize) < 20]
    })";
    let expected =
        json!([["Step 0 ", true, true], ["Step 0 ", true, false], ["Step 0 ", false, false]]);
    assert_eq!(probe(&desk, "projector.html", false, script), expected);
}

#[test]
#[ignore = "needs chromium"]
fn a_programs_text_stays_text_and_what_is_left_out_is_said() {
    let desk = Desk::new();
    let source = format!(
        "let r = let rec f (n : Nat) : Nat = ifz n then 0 else f (n - 1) in print \"é{HOSTILE}\" (f 200)"
    );
    write_page(&desk, "run.html", "fd4 --eval --machine cek in", &source);
    let script = "press('End'); return [texts('.code')[0], texts('.output')[0], texts('.notice')[0].slice(0, 15),
        document.images.length, performance.getEntriesByType('resource').length]";
    assert_eq!(
        ask(&desk, "run.html", script),
        json!([source, format!("é{HOSTILE}0\n"), "Steps 1,000 to ", 0, 0])
    );
}

#[test]
#[ignore = "needs chromium"]
fn every_step_of_every_kind_of_page_fits_a_phone_in_the_dark() {
    let desk = Desk::new();
    let function = "let r = let k = 3 in (fun (x : Nat) -> print \"r\" (x + k)) 1";
    desk.write("a.fd4", function).grader(&["tool", "fd4", "-c", "a.fd4"]).success();
    let runs = [
        ("nand --run in", "L0B NBBA"),
        ("pfx in", "0 push 2 (push 1 add) exec pack"),
        ("fd4 --eval --machine small in", function),
        ("fd4 --eval --machine ck in", function),
        ("fd4 --eval --machine cek in", function),
        ("fd4 --run a.byte", ""),
        ("secd --run in", r"(\x. \y. x) True False"),
        ("peal --run in", "letrec p : intexp -> comm be \\n : intexp. print_int := n in p 1"),
        ("peal --typecheck in", "newvar x int in x := x % 2"),
        ("infer --unify in", "?1 -> ?1 = (Bool -> Bool) -> ?2"),
        ("infer in", r"\f. \x. f (f x)"),
        ("exprc --eval in", "let rec f n = n < 1 ? 0 : 1 + f (n - 1) in f 2"),
    ];
    // A window cannot be so narrow, but a frame can.
    write_frames(&desk, "phone.html", (390, 2000), &runs);
    let script = "Array.from(frames, frame => {
        const page = frame.document, forward = page.querySelectorAll('button')[1];
        let fits = true;
        frame.onerror = () => fits = false;
        for (; !forward.disabled; forward.click()) {
            fits &&= page.documentElement.scrollWidth == 390 && !!page.querySelector('.slots, .conclusion');
        }
        return [fits, frame.getComputedStyle(page.body).backgroundColor]
    })";
    assert_eq!(
        probe(&desk, "phone.html", true, script),
        json!(vec![json!([true, "rgb(20, 23, 28)"]); 12])
    );
}

/// A desk with `report.html`, for a machine that writes something hostile in place of a product.
fn report_on_a_wrong_machine() -> Desk {
    let desk = Desk::with_suite(
        r#"
[[group]]
name = "machine"
points = 2
file = "in.txt"
steps = [{ student = "fd4 --trace {file}" }]

[[case]]
group = "machine"
name = "product"
source = "LDI(7) | 3\nMUL | 7 : 3\n[] | 21"
stdout = "LDI(7) | 3\nMUL | 7 : 3\n[] | 21"

[[case]]
group = "machine"
name = "other"
hidden = true
source = "LDI(4711) | []\n[] | 21"
stdout = "LDI(4711) | []\n[] | 21"
"#,
    );
    let program = desk.program(&format!("sed 's,21,{HOSTILE},' in.txt"));
    let page = desk.grader(&["run", "--no-sandbox", program, "--format=html"]).success();
    desk.write("report.html", page);
    desk
}

#[test]
fn a_report_has_the_steps_of_public_cases_alone() {
    let page = report_on_a_wrong_machine().read("report.html");
    assert_eq!(page.matches("<div class=\"stepper\"").count(), 1);
    assert!(!page.contains("4711") && !page.contains("<img"));
}

#[test]
#[ignore = "needs chromium"]
fn a_failed_machine_case_opens_at_its_first_wrong_step() {
    let script = "const first = ['.position', '.rules b', '.state mark', '.heap mark'].flatMap(texts);
        document.querySelector('.stepper button').click();
        return [first, texts('.heap .content'), texts('.stepper :is(mark, .changed)'), document.images.length]";
    let expected =
        json!([["Step 2", "The first wrong step", "21", HOSTILE], ["MUL", "7", "3"], [], 0]);
    assert_eq!(ask(&report_on_a_wrong_machine(), "report.html", script), expected);
}
