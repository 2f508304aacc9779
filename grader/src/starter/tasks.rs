//! Cutting the solutions out of a source file.
//!
//! A solution stands between the lines `// task: NAME` and `// end task`. Around the whole body
//! of a function, or all the alternatives of a grammar rule, it becomes `todo!("NAME")`. Around
//! whole items or rules it becomes a comment. So it is while the task is open: see [`Fate`].
//!
//! What stands between `// withheld` and `// end withheld` is the reference's alone, and leaves no
//! trace.

use std::ops::Range;

const START: &str = "// task:";
const END: &str = "// end task";
const WITHHELD: &str = "// withheld";
const END_WITHHELD: &str = "// end withheld";

/// Unwritten functions use neither their parameters nor what was imported for them.
const ALLOWANCE: &str = "\
// Remove this line when no `todo!` is left below.
#![allow(dead_code, unused_imports, unused_variables)]
";

/// What stands in the place of a task.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    /// A placeholder for the student's work.
    Open,
    /// The solution.
    Solved,
    /// Only what the file needs in order to build.
    Dropped,
}

/// A source file without its solutions.
#[derive(Debug)]
pub struct Stripped {
    /// What students get.
    pub text: String,
    /// What they do not.
    pub solutions: Vec<String>,
    /// The name of each task.
    pub tasks: Vec<String>,
}

impl Stripped {
    /// Whether all but its comments was withheld.
    pub fn is_gone(&self) -> bool {
        !self.solutions.is_empty()
            && self.text.lines().all(|line| line.is_empty() || line.starts_with("//!"))
    }
}

/// Strips the file at `path`. An error names the line.
pub fn strip(path: &str, text: &str, fate: &dyn Fn(&str) -> Fate) -> Result<Stripped, String> {
    let (lines, withheld) = without_withheld(path, text)?;
    let (numbers, lines): (Vec<usize>, Vec<&str>) = lines.into_iter().unzip();
    let mut kept: Vec<String> = Vec::new();
    let (mut solutions, mut tasks) = (Vec::new(), Vec::new());
    let mut open: Option<(usize, &str)> = None;
    for (index, line) in lines.iter().enumerate() {
        let fail = |cause: &str| Err(format!("{path}:{}: {cause}", numbers[index]));
        match (line.trim().strip_prefix(START).map(str::trim), line.trim() == END, open) {
            (Some(_), _, Some(_)) => return fail("tasks do not nest; end the one above first"),
            (Some(name), _, None) if !is_name(name) => {
                return fail("name the task with a-z, 0-9, -");
            }
            (Some(name), _, None) => open = Some((index, name)),
            (None, true, None) => return fail("this ends no task; add `// task: NAME` above"),
            (None, true, Some((start, name))) => {
                let solution = lines[start + 1..index].join("\n");
                match fate(name) {
                    Fate::Solved => kept.push(solution),
                    fate => {
                        kept.push(placeholder(&lines, start..index, name, fate));
                        solutions.push(solution);
                    }
                }
                tasks.push(name.to_owned());
                open = None;
            }
            _ if is_misspelt(line) => {
                return fail(
                    "write a marker alone, and in a pair, as in `// task: NAME` and `// end task`",
                );
            }
            (None, false, None) => kept.push(line.to_string()),
            (None, false, Some(_)) => {}
        }
    }
    if let Some((start, _)) = open {
        return Err(format!("{path}:{}: this task never ends; add `{END}`", numbers[start]));
    }
    if !solutions.is_empty() && path.ends_with(".rs") {
        let header = kept.iter().take_while(|line| line.starts_with("//!")).count();
        kept.insert(header, format!("\n{}", ALLOWANCE.trim_end()));
    }
    solutions.extend(withheld);
    Ok(Stripped { text: kept.join("\n") + "\n", solutions, tasks })
}

/// The lines of each task in `text`, from 1.
pub fn lines(text: &str) -> Vec<Range<usize>> {
    let marked =
        |marker| (1..).zip(text.lines()).filter(move |(_, line)| line.trim().starts_with(marker));
    marked(START).zip(marked(END)).map(|((start, _), (end, _))| start + 1..end).collect()
}

/// A line with its number.
type Line<'t> = (usize, &'t str);

/// The lines that are not withheld, and the regions that are.
fn without_withheld<'t>(path: &str, text: &'t str) -> Result<(Vec<Line<'t>>, Vec<String>), String> {
    let (mut kept, mut withheld, mut lines) = (Vec::new(), Vec::new(), (1..).zip(text.lines()));
    while let Some((number, line)) = lines.next() {
        if line.trim() != WITHHELD {
            kept.push((number, line));
            continue;
        }
        let length = lines.clone().position(|(_, line)| line.trim() == END_WITHHELD);
        let length =
            length.ok_or(format!("{path}:{number}: this never ends; add `{END_WITHHELD}`"))?;
        withheld.push(lines.by_ref().take(length).map(|(_, line)| line).collect());
        lines.next();
    }
    Ok((kept, withheld))
}

fn is_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
}

/// A marker that went unnoticed would hand out its solution.
fn is_misspelt(line: &str) -> bool {
    let squeezed = line.to_lowercase().replace(char::is_whitespace, "");
    ["//task:", "//endtask", "//withheld", "//endwithheld"]
        .iter()
        .any(|marker| squeezed.contains(marker))
}

fn placeholder(
    lines: &[&str],
    Range { start, end }: Range<usize>,
    name: &str,
    fate: Fate,
) -> String {
    let indent = &lines[start][..indent_of(lines[start])];
    let is_rule = lines[..start].last().is_some_and(|line| line.ends_with("= {"));
    let left_out = format!("unreachable!(\"this course leaves out {name}\")");
    // `!` is lalrpop's recovery from an error, so any input reaches such an alternative.
    match (fate == Fate::Dropped, is_function_body(lines, start, end), is_rule) {
        (false, true, _) => format!("{indent}todo!(\"{name}\")"),
        (false, _, true) => {
            format!("{indent}// Replace this whole alternative.\n{indent}! => todo!(\"{name}\"),")
        }
        (false, ..) => format!("{indent}// Your own definitions go here, from the task {name} on."),
        (true, true, _) => format!("{indent}{left_out}"),
        (true, _, true) => format!("{indent}! => {left_out},"),
        (true, ..) => format!("{indent}// This course leaves out {name}."),
    }
}

/// Relies on rustfmt's layout: the brace that closes a body is indented as its `fn` is.
fn is_function_body(lines: &[&str], start: usize, end: usize) -> bool {
    let Some(closing) = lines.get(end + 1).filter(|line| line.trim() == "}") else { return false };
    let starts_item = |line: &&&str| {
        indent_of(line) == indent_of(closing)
            && !line.trim_start().starts_with([')', '{'])
            && line.trim() != "where"
    };
    let head = lines[..start].iter().rev().find(starts_item);
    lines[..start].last().is_some_and(|line| line.ends_with('{'))
        && head.is_some_and(|line| line.split_whitespace().any(|word| word == "fn"))
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stripped(text: &str) -> String {
        strip("g.lalrpop", text, &|_| Fate::Open).unwrap().text
    }

    #[test]
    fn a_body_becomes_a_todo_under_a_long_signature() {
        let text = "fn f(\n    x: u8,\n) -> u8 {\n    // task: one\n    x\n    // end task\n}\n";
        assert_eq!(stripped(text), "fn f(\n    x: u8,\n) -> u8 {\n    todo!(\"one\")\n}\n");
    }

    #[test]
    fn items_that_fill_an_impl_become_a_comment() {
        let text = "impl T {\n    // task: one\n    fn f() {}\n    // end task\n}\n";
        let comment = "    // Your own definitions go here, from the task one on.";
        assert_eq!(stripped(text), format!("impl T {{\n{comment}\n}}\n"));
    }

    #[test]
    fn the_alternatives_of_a_rule_become_one_that_takes_any_input() {
        let text = "pub P: u8 = {\n    // task: one\n    N => 1,\n    // end task\n};\n";
        assert!(stripped(text).ends_with("\n    ! => todo!(\"one\"),\n};\n"));
    }

    #[test]
    fn each_task_has_its_own_fate_and_what_is_withheld_stays_so() {
        let task =
            |name| format!("fn f() {{\n    // task: {name}\n    {name}()\n    // end task\n}}\n");
        let text = ["a", "b", "c"].map(task).concat();
        let text = text.replace("a()\n", "a()\n// withheld\nd()\n// end withheld\n");
        let fate = |name: &str| match name {
            "a" => Fate::Solved,
            "b" => Fate::Dropped,
            _ => Fate::Open,
        };
        let stripped = strip("g.lalrpop", &text, &fate).unwrap();
        let bodies: Vec<_> = stripped.text.lines().skip(1).step_by(3).map(str::trim).collect();
        assert_eq!(bodies, ["a()", "unreachable!(\"this course leaves out b\")", "todo!(\"c\")"]);
        assert_eq!(stripped.solutions, ["    b()", "    c()", "d()"]);
    }

    #[test]
    fn what_is_withheld_leaves_no_trace() {
        assert_eq!(stripped("a\n  // withheld\nb\n  // end withheld\nc\n"), "a\nc\n");
    }

    #[test]
    fn a_faulty_marker_is_reported_with_its_line() {
        for text in [
            "\n// task: a\n",
            "\n// end task\n",
            "// task: a\n// task: b\n",
            "\n//Task: a\n",
            "\n// withheld\n",
            "\n// Withheld\n// end withheld\n",
            "\nx // task: a\n",
            "\n// task:\n// end task\n",
        ] {
            let error = strip("f.rs", text, &|_| Fate::Open).unwrap_err();
            assert!(error.starts_with("f.rs:2: "), "{text:?}");
        }
    }
}
