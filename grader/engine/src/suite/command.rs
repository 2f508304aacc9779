//! From the steps that a group states to the commands of one case.

use std::collections::{BTreeMap, BTreeSet};

use source::Diagnostic;
use toml::Spanned;

use super::faults::{error, file_name};
use super::{Context, Product, Role, Step, schema};

/// The steps of `group`, with `{file}` and the variables of `case` filled in.
pub fn steps(
    suite: &schema::Suite,
    group: &schema::Group,
    case: &schema::Case,
    file: &str,
    context: &Context,
) -> Result<Vec<Step>, Diagnostic> {
    let written = group.vars.iter().chain(&case.vars);
    let mut values: BTreeMap<_, _> =
        written.map(|(k, v)| (k.as_str(), v.as_ref().as_str())).collect();
    values.insert("file", file);
    let mut filler = Filler { values, used: BTreeSet::new(), case };
    // Every fork copies the pages of a suite, so a case keeps no spare room.
    let mut steps = Vec::with_capacity(group.steps.get_ref().len());
    for raw in group.steps.get_ref() {
        let mut step = step(raw, &mut filler)?;
        step.executable = suite.tools.get(&step.tool).map(|path| path.get_ref().clone());
        check_tool(&step, raw, suite.tool.get_ref(), context)?;
        steps.push(step);
    }
    if !steps.iter().any(|step| step.role == Role::Student) {
        return Err(error(&group.steps, "no step runs the student's tool", "add a `student` step"));
    }
    if let Some((name, value)) = case.vars.iter().find(|(name, _)| !filler.used.contains(*name)) {
        let help = format!("write `{{{name}}}` in a step of the group, or remove the variable");
        return Err(error(value, format!("no step uses `{name}`"), help));
    }
    if let Some(own) = case.file.as_ref().filter(|_| !filler.used.contains("file")) {
        let help = "write `{file}` in the group's steps where they name the input";
        return Err(error(own, "the steps would not find an input of this name", help));
    }
    Ok(steps)
}

fn step(raw: &Spanned<schema::Step>, filler: &mut Filler) -> Result<Step, Diagnostic> {
    let schema::Step { student, reference, given, makes, prints } = raw.get_ref();
    let (role, command) = match (student, reference, given) {
        (Some(command), None, None) => (Role::Student, command),
        (None, Some(command), None) => (Role::Reference, command),
        (None, None, Some(command)) => (Role::Given, command),
        _ => {
            let help = "give it one of the keys `student`, `reference` and `given`";
            return Err(error(raw, "a step runs exactly one command", help));
        }
    };
    let product = match (makes, prints) {
        (Some(name), None) => Some(Product::File(file_name(name)?)),
        (None, Some(name)) => Some(Product::Stdout(file_name(name)?)),
        (None, None) => None,
        (Some(_), Some(name)) => {
            return Err(error(name, "a step hands on one file", "keep `makes` or `prints`"));
        }
    };
    let words = shell_words::split(&filler.fill(command)?)
        .map_err(|cause| error(raw, cause.to_string(), "quote arguments as a shell does"))?;
    match words.split_first() {
        Some((tool, args)) => {
            Ok(Step { role, tool: tool.clone(), executable: None, args: args.to_vec(), product })
        }
        None => Err(error(raw, "the command is empty", "start it with the name of a tool")),
    }
}

fn check_tool(
    step: &Step,
    raw: &Spanned<schema::Step>,
    student_tool: &str,
    context: &Context,
) -> Result<(), Diagnostic> {
    let known = match (step.role, context.known) {
        (Role::Student, _) => &[student_tool],
        _ if step.executable.is_some() => return Ok(()),
        (_, Some(known)) => known.staff_tools,
        (_, None) => return Ok(()),
    };
    if known.contains(&step.tool.as_str()) {
        return Ok(());
    }
    let help = format!("this step can run: {}", known.join(", "));
    Err(error(raw, format!("unknown tool `{}`", step.tool), help))
}

struct Filler<'a> {
    values: BTreeMap<&'a str, &'a str>,
    used: BTreeSet<String>,
    case: &'a schema::Case,
}

impl Filler<'_> {
    /// Replaces each `{name}`. Other braces stay.
    fn fill(&mut self, command: &str) -> Result<String, Diagnostic> {
        let mut pieces = command.split('{');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let is_name = |name: &str| {
                !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            };
            match piece.split_once('}').filter(|(name, _)| is_name(name)) {
                Some((name, rest)) => filled.extend([self.value(name)?, rest]),
                None => filled.extend(["{", piece]),
            }
        }
        Ok(filled)
    }

    fn value(&mut self, name: &str) -> Result<&str, Diagnostic> {
        self.used.insert(name.to_owned());
        self.values.get(name).copied().ok_or_else(|| {
            let help = format!("add `vars.{name} = \"…\"` to the case or to its group");
            error(&self.case.name, format!("the group's steps need `{{{name}}}`"), help)
        })
    }
}
