//! A handout's table of points: one with a column `Points`, and a group at the start of each row.

use engine::points::Points;
use engine::suite::{Group, Suite};

/// What stands in a row for the points of its group.
const HOLE: &str = "{points}";

/// A row of such a table.
#[derive(Clone, Copy)]
struct Row<'t> {
    task: &'t str,
    points: &'t str,
}

/// `text` with the points of `suite` in its holes, and without the rows of the dropped groups. A
/// sentence under the table says what is dropped.
pub fn fill(text: &str, suite: Option<&Suite>) -> String {
    let dropped: Vec<_> = suite.into_iter().flat_map(Suite::dropped).collect();
    let lines = lines(text);
    let last = lines.iter().rposition(|(_, row)| row.is_some()).filter(|_| !dropped.is_empty());
    let mut filled = String::new();
    for (at, (line, row)) in lines.into_iter().enumerate() {
        match row {
            Some(row) if dropped.iter().flat_map(|it| &it.groups).any(|it| it == row.task) => {}
            Some(row) => {
                let points = suite.and_then(|it| group(it, row)).map(|it| it.points.to_string());
                filled += &line.replace(HOLE, points.as_deref().unwrap_or("–"));
            }
            None => filled += line,
        }
        if Some(at) == last {
            let names = dropped.iter().map(|it| &*it.name).collect::<Vec<_>>().join(" and ");
            filled += &format!(
                "\nThis course leaves out {names}. Pass over what the given code has for that.\n"
            );
        }
    }
    filled
}

/// A sentence for each difference between the table in `text`, if it has one, and `suite`.
pub fn faults(text: &str, suite: &Suite) -> Vec<String> {
    let (rows, name) = (rows(text), &suite.name);
    if rows.is_empty() {
        return Vec::new();
    }
    let of_row = |&row @ Row { task, points }: &Row| match group(suite, row) {
        None => Some(format!("`{task}` is no group of {name}; remove its row, or add the group")),
        Some(group) if says(points, &group.points) => None,
        Some(Group { points: real, .. }) => Some(format!(
            "`{task}` has {points} points, and {real} in the suite; write {HOLE} in its row"
        )),
    };
    let of_group =
        |Group { name, .. }: &Group| match rows.iter().filter(|row| row.task == name).count() {
            0 => Some(format!("the table of points lacks `{name}`; add | `{name}` | … | {HOLE} |")),
            1 => None,
            _ => Some(format!("`{name}` has several rows; keep one")),
        };
    rows.iter().filter_map(of_row).chain(suite.groups.iter().filter_map(of_group)).collect()
}

/// How many rows in `text` are about a group of `suite`, whether that is dropped or not.
pub fn rows_of(text: &str, suite: &Suite) -> usize {
    let is_staged = |row: Row| suite.dropped().flat_map(|it| &it.groups).any(|it| it == row.task);
    rows(text).into_iter().filter(|&row| group(suite, row).is_some() || is_staged(row)).count()
}

fn group<'s>(suite: &'s Suite, row: Row) -> Option<&'s Group> {
    suite.groups.iter().find(|group| group.name == row.task)
}

fn says(cell: &str, points: &Points) -> bool {
    cell == points.to_string()
        || cell.parse().ok().and_then(Points::from_decimal).is_some_and(|it| it == *points)
}

fn rows(text: &str) -> Vec<Row<'_>> {
    lines(text).into_iter().filter_map(|(_, row)| row).collect()
}

/// Each line with its end, and the row that it is. A group's name is in backticks, so a row for the
/// total or for written questions is none.
fn lines(text: &str) -> Vec<(&str, Option<Row<'_>>)> {
    // Counted from the end, since a cell before it may have a `\|`.
    let mut column = None;
    let read = |line| {
        let cells = str::trim(line).strip_prefix('|').map(|it| it.strip_suffix('|').unwrap_or(it));
        let cells: Vec<&str> = cells.iter().flat_map(|it| it.rsplit('|')).map(str::trim).collect();
        let heading = cells.iter().position(|cell| cell.eq_ignore_ascii_case("points"));
        column = column.filter(|_| !cells.is_empty()).or(heading);
        let task = cells.last().and_then(|cell| cell.strip_prefix('`')?.strip_suffix('`'));
        let points = column.map(|at| cells.get(at).copied().unwrap_or_default());
        (line, task.zip(points).map(|(task, points)| Row { task, points }))
    };
    text.split_inclusive('\n').map(read).collect()
}
