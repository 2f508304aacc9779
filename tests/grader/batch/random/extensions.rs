//! The rows of a teacher's file of extensions.

use std::mem::discriminant;

use jiff::ToSpan;

use super::dice::Dice;
use super::files::under_headers;
use super::mentions::Key;
use super::truth::{Class, Extension};

/// There are none if nobody has an extension.
pub fn rows(class: &Class, dice: &mut Dice) -> Option<Vec<Vec<String>>> {
    let lines = lines(class, dice);
    let (_, first) = lines.first()?;
    // The unit can be in the header only if every line has the same.
    let is_uniform = lines.iter().all(|(_, other)| discriminant(other) == discriminant(first));
    let has_unit_in_header = is_uniform && dice.chance(75);
    let header = match first {
        _ if !has_unit_in_header => "extension",
        Extension::Until(_) => "new deadline",
        Extension::Days(_) => "days",
        Extension::Hours(_) => "hours",
    };
    // A date alone lasts to the end of its day.
    let date_format = match class.deadline.hour() {
        23 => dice.pick(&["%F %R", "%F", "%-d %B %Y %R"]),
        _ => "%F %R",
    };
    let value = |extension| match extension {
        Extension::Until(time) => time.strftime(date_format).to_string(),
        Extension::Days(count) | Extension::Hours(count) if has_unit_in_header => count.to_string(),
        Extension::Days(1) => "1 day".to_owned(),
        Extension::Days(days) => format!("{days} days"),
        Extension::Hours(hours) => format!("{hours} hours"),
    };
    let has_requests = header == "new deadline" && dice.chance(40);
    let has_reasons = dice.chance(30);

    let rows = lines.into_iter().map(|(who, extension)| {
        vec![
            (true, "student", who),
            (has_requests, "requested on", (class.deadline + 1.day()).date().to_string()),
            (true, header, value(extension)),
            (has_reasons, "reason", dice.pick(&["", "ill", "away, at a contest"]).to_owned()),
        ]
    });
    let mut rows = under_headers(rows.collect());
    // Without a header, a bare number is of days.
    if header != "hours" && rows[0].len() == 2 && dice.chance(30) {
        rows.remove(0);
    }
    Some(rows)
}

/// Whom each line names, and what it grants. A team goes by its group's name or its file's.
fn lines(class: &Class, dice: &mut Dice) -> Vec<(String, Extension)> {
    let key = Key::draw(class, dice);
    let mut lines = Vec::new();
    for team in &class.teams {
        if let (Some(extension), Some(upload)) = (team.extension, &team.upload) {
            lines.push((team.group.unwrap_or(&upload.stem).to_owned(), extension));
        }
        for student in &team.members {
            if let Some(extension) = student.extension {
                lines.push((key.mention(student, class, dice), extension));
            }
        }
    }
    lines
}
