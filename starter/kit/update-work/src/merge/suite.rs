//! Merging a suite to which the student has added cases.
//!
//! Cases look much alike and both sides add theirs at the end, so a merge by lines would clash or
//! mix them up. The student's are taken out first, and put back after it.

use engine::suite::{Context, Expectations, Suite};
use source::Source;
use toml_edit::{ArrayOfTables, DocumentMut, Item, Table, value};

use super::{Reader, lines};

/// The merged suite. An error has the text with marks, unless the fault is that it is not valid.
pub fn merge(
    name: &str,
    [base, own, new]: [&str; 3],
    read: Reader,
) -> Result<String, Option<String>> {
    let (rest, added) = split(base, own, new).unwrap_or_else(|| (own.to_owned(), String::new()));
    let merged = lines([base, &rest, new]).map_err(|marked| marked + &added)? + &added;
    let read = &|path: &str| read(&format!("assignments/{path}"));
    let context = Context { read, known: None, expectations: Expectations::MayBeMissing };
    Suite::parse(name, &Source::new(name, &merged), &context).map_err(|_| None)?;
    Ok(merged)
}

/// The student's text without the cases that they added, and those cases.
fn split(base: &str, own: &str, new: &str) -> Option<(String, String)> {
    let [base, own, new] = [base, own, new].map(|text| text.parse::<DocumentMut>().ok());
    let (base, mut own, new) = (base?, own?, new?);
    let own_cases = own.get_mut("case")?.as_array_of_tables_mut()?;
    let mut added = ArrayOfTables::new();
    for case in own_cases.iter().filter(|case| namesake(&base, case).is_none()) {
        let mut case = case.clone();
        match namesake(&new, &case) {
            Some(given) if given.to_string() == case.to_string() && is_bare(&case) => continue,
            Some(_) => case["name"] = value(format!("{} (mine)", key(&case).1.unwrap_or_default())),
            None => {}
        }
        added.push(case);
    }
    own_cases.retain(|case| namesake(&base, case).is_some());
    let mut apart = DocumentMut::new();
    apart.insert("case", Item::ArrayOfTables(added));
    Some((own.to_string(), apart.to_string()))
}

/// Whether no comment would be lost with `case`.
fn is_bare(case: &Table) -> bool {
    case.decor()
        .prefix()
        .and_then(|above| above.as_str())
        .is_none_or(|above| above.trim().is_empty())
}

fn namesake<'s>(suite: &'s DocumentMut, case: &Table) -> Option<&'s Table> {
    suite.get("case")?.as_array_of_tables()?.iter().find(|other| key(other) == key(case))
}

fn key(case: &Table) -> (Option<&str>, Option<&str>) {
    let text = |key| case.get(key).and_then(Item::as_str);
    (text("group"), text("name"))
}
