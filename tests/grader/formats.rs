//! The report in each format, and the published schemas.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use crate::support::{Desk, GROUP, OBEY, case, kit};

fn schema(name: &str) -> Value {
    serde_json::from_str(&fs::read_to_string(kit().join(format!("schemas/{name}.json"))).unwrap())
        .unwrap()
}

/// Forbids the fields that a schema does not name, so that none can be left out of it.
fn close(schema: &mut Value) {
    if schema.get("properties").is_some() {
        schema["additionalProperties"] = false.into();
    }
    schema.as_object_mut().into_iter().flat_map(|fields| fields.values_mut()).for_each(close);
}

fn check(name: &str, value: &Value) -> Result<(), String> {
    let (mut compiler, mut schemas, mut schema) =
        (boon::Compiler::new(), boon::Schemas::new(), schema(name));
    close(&mut schema);
    compiler.add_resource("urn:schema", schema).unwrap();
    let compiled = compiler.compile("urn:schema", &mut schemas).unwrap();
    schemas.validate(value, compiled).map_err(|error| format!("{error:#}"))
}

#[track_caller]
pub fn assert_fits(name: &str, value: &Value) {
    assert_eq!(check(name, value), Ok(()));
}

/// The report on a tool that passes one case of three, and whose wrong output is hostile.
fn report(format: &str) -> String {
    let hostile = r"printf '<b>&]]>\033[31m\0\377\n```\n{\042scores\042:{\042t\042:2}}'";
    let cases = [
        case("right", "echo a", "stdout = 'a'"),
        case("a <wrong> | one", &format!("{hostile} "), "stdout = 'a'"),
        case("unseen", "echo secret", "stdout = 'secret!'\nhidden = true"),
    ];
    let desk = Desk::with_suite(&format!("{GROUP}{}", cases.concat()));
    let text = desk.grader(&["run", desk.program(OBEY), "--format", format]).success();
    assert!(
        !text.contains("secret") && !text.contains(|c: char| c.is_control() && c != '\n'),
        "{text}"
    );
    text
}

#[test]
fn html_is_one_page_with_escaped_output() {
    let page = report("html");
    assert!(
        page.contains("<td class=\"missing\">a</td><td class=\"extra\">&lt;b&gt;&amp;]]&gt;"),
        "{page}"
    );
    assert!(
        page.contains("0.66<small>/2</small>") && !page.contains("src=") && !page.contains("href=")
    );
}

#[test]
fn junit_is_well_formed_and_counts_the_cases() {
    let text = report("junit");
    let document = roxmltree::Document::parse(&text).unwrap();
    let named = |name| document.descendants().filter(move |node| node.has_tag_name(name));
    let suite = named("testsuite").next().unwrap();
    assert_eq!(
        ["tests", "failures", "skipped"].map(|name| suite.attribute(name).unwrap()),
        ["3", "2", "0"]
    );
    let failure = named("failure").next().unwrap();
    assert_eq!(failure.parent().unwrap().attribute("name"), Some("a <wrong> | one"));
    assert!(failure.text().unwrap().contains("+ <b>&]]>"));
}

#[test]
fn markdown_keeps_output_inside_its_fence() {
    let text = report("markdown");
    assert!(
        text.starts_with("# Score: 0.66/2\n")
            && text.contains("| ✗ | g | 1/3 | 0.66/2 | wrong output |"),
        "{text}"
    );
    let fenced = text.split_once("````text\n").unwrap().1.split_once("\n````\n").unwrap().0;
    assert!(
        fenced.contains("+ ```") && text.matches("<b>").count() == fenced.matches("<b>").count()
    );
}

#[test]
fn the_platforms_get_their_fields() {
    let results: Value = serde_json::from_str(&report("gradescope")).unwrap();
    assert_eq!((&results["score"], &results["output_format"]), (&json!(2.0 / 3.0), &json!("text")));
    let test = &results["tests"][0];
    let fields = ["name", "number", "max_score", "status", "visibility"].map(|field| &test[field]);
    assert_eq!(json!(fields), json!(["t: g", "1.1", 2, "failed", "visible"]));
    assert!(test["output"].as_str().unwrap().contains("+ <b>"));

    let last: Value = serde_json::from_str(report("autolab").lines().last().unwrap()).unwrap();
    assert_eq!(last, json!({ "scores": { "t": 2.0 / 3.0 } }));
}

#[test]
fn reports_and_suites_fit_their_schemas() {
    assert_fits("report", &serde_json::from_str(&report("json")).unwrap());
    let stored = fs::read_to_string(kit().join("tests/fixtures/result-1.json")).unwrap();
    assert_fits("report", &serde_json::from_str::<Value>(&stored).unwrap()["report"]);
    for folder in ["assignments", "starter/assignments"] {
        for file in
            fs::read_dir(kit().join(folder)).unwrap().flatten().filter(|file| file.path().is_file())
        {
            let mut suite: Value =
                toml::from_str(&fs::read_to_string(file.path()).unwrap()).unwrap();
            assert_fits("suite", &suite);
            suite["case"][0]["source_file"] = "both".into();
            assert!(check("suite", &suite).is_err());
        }
    }
}

/// The error for an unknown key lists the known ones.
#[test]
fn the_schema_of_suites_has_the_keys_that_the_grader_reads() {
    let schema = schema("suite");
    for (definition, body) in [
        ("", "zz = 1"),
        ("/$defs/limits", "limits.zz = 1"),
        ("/$defs/group", "[[group]]\nzz = 1"),
        ("/$defs/generate", "[[group]]\ngenerate.zz = 1"),
        ("/$defs/step", "[[group]]\nsteps = [{ zz = 1 }]"),
        ("/$defs/case", "[[case]]\nzz = 1"),
    ] {
        let message = Desk::with_suite(body).grader(&["verify"]).stderr;
        let read: BTreeSet<&str> =
            message.lines().next().unwrap().split('`').skip(3).step_by(2).collect();
        let described = schema.pointer(definition).unwrap()["properties"].as_object().unwrap();
        assert_eq!(
            described.keys().map(String::as_str).collect::<BTreeSet<_>>(),
            read,
            "{message}"
        );
    }
}
