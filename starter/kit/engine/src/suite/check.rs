//! From the keys of a file to a valid suite. Whatever could give a wrong grade is an error here.

use std::collections::HashSet;
use std::ops::RangeInclusive;
use std::time::Duration;

use source::Diagnostic;
use toml::Spanned;

use super::faults::{Result, error, file_name};
use super::{
    Case, Context, Expectations, Expected, Group, Known, Limits, Role, Suite, command, family,
    generated, schema, stage,
};
use crate::points::Points;

/// What a step may write beyond its three outputs.
const STEP_DISK_BYTES: u64 = 64 << 20;

/// Enough for a runtime that starts a few threads for each core.
const STEP_TASKS: u64 = 256;

pub fn suite(name: &str, raw: &schema::Suite, context: &Context) -> Result<Suite> {
    context.known.map_or(Ok(()), |known| check_crate(raw, known))?;
    if let Some(path) = raw.tools.values().find(|path| (context.read)(path.get_ref()).is_none()) {
        return Err(no_such_file(path));
    }
    let raw_groups = raw.group.get_ref();
    if raw_groups.is_empty() {
        return Err(error(&raw.group, "the suite has no group", "add a `[[group]]`"));
    }
    let mut groups = Vec::new();
    for raw_group in raw_groups {
        let make = |blank: &schema::Case| case(name, raw, raw_group, blank, context);
        let request = raw_group.generate.as_ref();
        let generated = request.map(|raw| generated::check(raw, context, make)).transpose()?;
        groups.push(Group { generated, ..group(raw_group, &groups)? });
    }
    let mut ids = HashSet::new();
    for (position, raw_case) in raw.case.iter().enumerate() {
        let index = find_group(&raw_case.group, &groups, "the groups are")?;
        let case = Case { position, ..case(name, raw, &raw_groups[index], raw_case, context)? };
        if context.expectations == Expectations::Required {
            check_is_telling(&case, raw_case, &raw_groups[index])?;
        }
        if !ids.insert(case.id.clone()) {
            let message = "this group already has a case of that name";
            return Err(error(&raw_case.name, message, "rename one of the two"));
        }
        groups[index].cases.push(case);
    }
    for raw_family in &raw.family {
        let index = find_group(&raw_family.group, &groups, "the groups are")?;
        let make = |keys: &schema::Case| case(name, raw, &raw_groups[index], keys, context);
        let family = family::check(raw_family, make)?;
        for (case, _) in family.cases() {
            if family.has_expectation {
                check_is_telling(&case, &raw_family.case(), &raw_groups[index])?;
            }
            if !ids.insert(case.id) {
                let message = "this group already has a family of that name";
                return Err(error(&raw_family.name, message, "rename one of the two"));
            }
        }
        groups[index].families.push(family);
    }
    let empty = groups.iter().position(|group| {
        group.cases.is_empty() && group.generated.is_none() && group.families.is_empty()
    });
    if let Some(index) = empty.filter(|_| !raw.public_only) {
        let message = "this group has no case, so nobody can earn its points";
        return Err(error(&raw_groups[index].name, message, "add a case or remove the group"));
    }
    Ok(Suite {
        name: name.to_owned(),
        title: raw.title.clone(),
        number: raw.number,
        crate_name: file_name(&raw.crate_name)?,
        tool: file_name(&raw.tool)?,
        tools: raw
            .tools
            .iter()
            .map(|(name, path)| (name.clone(), path.get_ref().clone()))
            .collect(),
        public_only: raw.public_only,
        groups,
        parts: raw.part.clone(),
        stages: stage::check(raw)?,
    })
}

fn check_crate(raw: &schema::Suite, Known { crates, .. }: Known) -> Result<()> {
    let Some(tools) = crates.get(raw.crate_name.get_ref()) else {
        if raw.tools.contains_key(raw.tool.get_ref()) {
            return Ok(());
        }
        let names: Vec<&str> = crates.keys().map(String::as_str).collect();
        return Err(error(
            &raw.crate_name,
            "unknown crate",
            format!(
                "the crates are: {}; for a new one, name its reference in `tools`",
                names.join(", ")
            ),
        ));
    };
    if tools.contains(raw.tool.get_ref()) {
        return Ok(());
    }
    Err(error(
        &raw.tool,
        "the crate builds no such tool",
        format!("it builds: {}", tools.join(", ")),
    ))
}

fn group(raw: &schema::Group, earlier: &[Group]) -> Result<Group> {
    let name = raw.name.get_ref().clone();
    if earlier.iter().any(|group| group.name == name) {
        return Err(error(&raw.name, "there is already a group of this name", "rename one"));
    }
    for needed in &raw.needs {
        find_group(needed, earlier, "a group can need those above it")?;
    }
    let points = Points::from_decimal(*raw.points.get_ref()).ok_or_else(|| {
        error(&raw.points, "impossible points", "write a number from 0 to 1000000, such as 2.5")
    })?;
    let needs = raw.needs.iter().map(|needed| needed.get_ref().clone()).collect();
    Ok(Group { name, points, needs, cases: Vec::new(), generated: None, families: Vec::new() })
}

fn find_group(name: &Spanned<String>, groups: &[Group], choices: &str) -> Result<usize> {
    groups.iter().position(|group| group.name == *name.get_ref()).ok_or_else(|| {
        let names: Vec<&str> = groups.iter().map(|group| group.name.as_str()).collect();
        let message = format!("unknown group `{}`", name.get_ref());
        error(name, message, format!("{choices}: {}", names.join(", ")))
    })
}

fn case(
    assignment: &str,
    suite: &schema::Suite,
    group: &schema::Group,
    raw: &schema::Case,
    context: &Context,
) -> Result<Case> {
    let name = raw.name.get_ref().clone();
    if name.trim().is_empty() || name.contains(char::is_control) {
        return Err(error(&raw.name, "a name is one line of text", "say what the case is about"));
    }
    let file = file_name(raw.file.as_ref().unwrap_or(&group.file))?;
    let input = input(raw, context)?;
    Ok(Case {
        id: format!("{assignment}::{}::{name}", group.name.get_ref()),
        name,
        position: 0,
        hidden: raw.hidden,
        generated: false,
        hint: raw.hint.clone().or_else(|| group.hint.clone()),
        source_file: raw.source_file.as_ref().map(|path| path.get_ref().clone()),
        steps: command::steps(suite, group, raw, &file, context)?,
        expected: expected(raw, &input)?,
        limits: limits([&raw.limits, &group.limits, &suite.limits])?,
        file,
        input,
    })
}

fn input(raw: &schema::Case, context: &Context) -> Result<Vec<u8>> {
    match (&raw.source, &raw.source_file) {
        (Some(text), None) => Ok(text.0.clone().into_bytes()),
        (None, Some(path)) => (context.read)(path.get_ref()).ok_or_else(|| no_such_file(path)),
        _ => Err(error(&raw.name, "a case has one input", "give it `source` or `source_file`")),
    }
}

fn no_such_file(path: &Spanned<String>) -> Diagnostic {
    error(path, "there is no such file", "give its path from the suite's folder, with `/`")
}

fn expected(raw: &schema::Case, input: &[u8]) -> Result<Expected> {
    let exit = match &raw.exit {
        Some(code) => {
            u8::try_from(*code.get_ref()).ok().filter(|&code| code <= 100).ok_or_else(|| {
                error(code, "impossible exit code", "write 0 to 100; a higher one means a crash")
            })?
        }
        None => 0,
    };
    if let Some(line) = &raw.line {
        let last = source::decode(input).split('\n').count();
        if exit == 0 {
            return Err(error(line, "only an error has a line", "add `exit = 1`"));
        } else if !(1..=last).contains(&(*line.get_ref() as usize)) {
            return Err(error(line, "the input has no such line", format!("write 1 to {last}")));
        }
    }
    let stdout = raw.stdout.as_ref().map(|text| text.0.clone());
    Ok(Expected { exit, stdout, line: raw.line.as_ref().map(|line| *line.get_ref()) })
}

/// A case must expect something, and a tool that does nothing or rejects everything must fail it
/// or never reach it.
fn check_is_telling(case: &Case, raw: &schema::Case, group: &schema::Group) -> Result<()> {
    let Expected { exit, stdout, .. } = &case.expected;
    if *exit == 0 && stdout.is_none() {
        let help = "add `stdout = \"…\"` or `exit = 1`, or let `grader bless` fill it in";
        return Err(error(&raw.name, "this case expects nothing", help));
    }
    let hands_on = case.steps.iter().any(|s| s.role == Role::Student && s.product.is_some());
    if stdout.as_ref().is_none_or(String::is_empty) && !hands_on && group.needs.is_empty() {
        let help = "put it in a group that `needs` one whose cases expect output";
        return Err(error(&raw.name, "a tool that does no work could pass this case", help));
    }
    Ok(())
}

/// Each limit comes from the first of `layers` that sets it.
fn limits(layers: [&schema::Limits; 3]) -> Result<Limits> {
    type Key = fn(&schema::Limits) -> &Option<Spanned<f64>>;
    let get = |key: Key, range: RangeInclusive<f64>, default: f64| match layers
        .iter()
        .find_map(|layer| key(layer).as_ref())
    {
        None => Ok(default),
        Some(value) if range.contains(value.get_ref()) => Ok(*value.get_ref()),
        Some(value) => {
            let help = format!("write a number from {} to {}", range.start(), range.end());
            Err(error(value, "impossible limit", help))
        }
    };
    let cpu = get(|layer| &layer.cpu_seconds, 0.1..=3600.0, 2.0)?;
    let wall = get(|layer| &layer.wall_seconds, cpu..=86_400.0, 10.0 * cpu + 10.0)?;
    let memory = get(|layer| &layer.memory_mb, 16.0..=65_536.0, 512.0)?;
    let output = get(|layer| &layer.output_kb, 1.0..=65_536.0, 2048.0)?;
    let output_bytes = (output * 1024.0) as u64;
    Ok(Limits {
        cpu: Duration::from_secs_f64(cpu),
        wall: Duration::from_secs_f64(wall),
        memory_bytes: (memory * 1024.0 * 1024.0) as u64,
        output_bytes,
        disk_bytes: STEP_DISK_BYTES + 3 * output_bytes,
        tasks: STEP_TASKS,
    })
}
