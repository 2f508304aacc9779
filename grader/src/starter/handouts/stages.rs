//! The passages of a handout that go with a stage. Each stands between `<!-- stage: NAME -->` and
//! `<!-- end stage -->`, within a line or around whole ones. They may nest.

use engine::suite::Suite;

const START: &str = "stage:";
const END: &str = "end stage";

/// `text` without its markers, and without the passages of the stages that `suite` drops. An error
/// starts with the number of its line.
pub fn without_dropped(text: &str, suite: Option<&Suite>) -> Result<String, String> {
    // For each passage that has not ended, where it starts and whether it is dropped.
    let mut open: Vec<(usize, bool)> = Vec::new();
    let (mut kept, mut from) = (String::new(), 0);
    let fail = |at: usize, cause: &str| format!("{}: {cause}", text[..at].split('\n').count());
    for (at, opening) in text.match_indices("<!--") {
        let Some((inside, rest)) = text[at + opening.len()..].split_once("-->") else { break };
        let name = inside.trim().strip_prefix(START).map(str::trim);
        if at < from || name.is_none() && inside.trim() != END {
            continue;
        }
        if open.iter().all(|(_, is_dropped)| !is_dropped) {
            kept += &text[from..at];
        }
        // A marker on a line of its own takes that line with it.
        let is_first = at == 0 || text[..at].ends_with('\n');
        let next_line = rest.strip_prefix('\n').or(rest.strip_prefix("\r\n"));
        from = text.len() - next_line.filter(|_| is_first).unwrap_or(rest).len();
        let Some(name) = name else {
            open.pop().ok_or_else(|| fail(at, "this ends no stage; remove it"))?;
            continue;
        };
        let stage = suite.and_then(|suite| suite.stages.iter().find(|stage| stage.name == name));
        open.push((at, stage.is_some_and(|stage| stage.is_dropped)));
    }
    match open.last() {
        Some(&(at, _)) => Err(fail(at, &format!("this stage never ends; add `<!-- {END} -->`"))),
        None => Ok(kept + &text[from..]),
    }
}
