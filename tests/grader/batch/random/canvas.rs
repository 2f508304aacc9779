//! A class as Canvas writes it: the download and the gradebook.

use super::course::ASSIGNMENT;
use super::dice::Dice;
use super::files::{Content, Files, Sheet, under_headers};
use super::names::Name;
use super::truth::{Cell, Class, Points, Student, Team};

/// The columns of other assignments, before and after ours.
pub const OTHER_COLUMNS: [&str; 2] = ["Quiz 1 (408)", "hw10 (431)"];

/// The endings of an archive whose name the student has used before.
const REPEATED_ENDINGS: [&str; 4] =
    ["-1.tar.gz", "-3.tar.gz", ".tar-1.gz", "-9d41c6a2-50be-4f17-8a3c-e27b60f4d915.tar.gz"];

const TEST_STUDENT: Student = Student {
    name: Name { given: "Test", family: "Student" },
    id: 99,
    due_date: None,
    moodle_extension: None,
    extension: None,
    mark: None,
    cell: None,
};

/// The header of our assignment.
pub fn column() -> String {
    format!("{ASSIGNMENT} (412)")
}

pub fn write(class: &Class, dice: &mut Dice) -> Files {
    // From 998, so that the order of the numbers is not that of their text.
    let numbered = class.teams.iter().zip((998..).step_by(10));
    let mut download: Vec<_> =
        numbered.flat_map(|(team, number)| entries(class, team, number, dice)).collect();
    dice.shuffle(&mut download);
    Files { is_zipped: true, download, sheets: vec![gradebook(class, dice)], options: Vec::new() }
}

fn entries(
    class: &Class,
    team: &Team,
    first_attachment: u32,
    dice: &mut Dice,
) -> Vec<(String, Content)> {
    let Some(upload) = &team.upload else { return Vec::new() };
    let work = |ending, points| (format!("{}{ending}", upload.stem), Content::Work { points });
    let mut attachments = Vec::new();
    attachments.extend(upload.superseded.map(|points| work(".tar.gz", points)));
    if dice.chance(30) {
        attachments.push(("answers.pdf".to_owned(), Content::Prose));
    }
    let is_repeat = upload.superseded.is_some() || dice.chance(30);
    attachments.push(work(
        if is_repeat { dice.pick(&REPEATED_ENDINGS) } else { ".tar.gz" },
        upload.points,
    ));

    let Student { name, id, .. } = team.members[0];
    let mut owner = name.family_first().to_lowercase();
    owner.retain(char::is_alphabetic);
    let late = if upload.days_after(class.deadline) > 0 { "_LATE" } else { "" };
    (attachments.into_iter().zip(first_attachment..))
        .map(|((file, content), number)| (format!("{owner}{late}_{id}_{number}_{file}"), content))
        .collect()
}

fn gradebook(class: &Class, dice: &mut Dice) -> Sheet {
    let (delimiter, decimal_mark) = dice.pick(&[(b',', "."), (b',', "."), (b';', ",")]);
    let (splits_names, has_others) = (dice.chance(35), dice.chance(75));
    let column = column();

    let mut students: Vec<&Student> =
        class.students().into_iter().map(|(_, student)| student).collect();
    students.sort_by_key(|student| student.name.family_first());
    if dice.chance(50) {
        students.push(&TEST_STUDENT);
    }
    let rows = students.into_iter().map(|student| {
        let text =
            |cell: Option<Cell>| cell.map(|cell| cell.text(decimal_mark)).unwrap_or_default();
        let other = [None, Some(Cell::Excused), Some(Cell::Grade(Points(450)))];
        vec![
            (!splits_names, "Student", student.name.family_first()),
            (splits_names, "LastName", student.name.family.to_owned()),
            (splits_names, "FirstName", student.name.given.to_owned()),
            (true, "ID", student.id.to_string()),
            (class.shows_id_numbers, "SIS User ID", student.id_number()),
            (true, "SIS Login ID", student.address()),
            (true, "Section", dice.pick(&["Compilers A", "Compilers B"]).to_owned()),
            (has_others, OTHER_COLUMNS[0], text(dice.pick(&other))),
            (true, column.as_str(), text(student.cell)),
            (has_others, OTHER_COLUMNS[1], text(dice.pick(&other))),
            (true, "Current Score", Points(dice.within(0..=10_000)).padded(decimal_mark)),
        ]
    });
    let mut rows = under_headers(rows.collect());

    let possible = rows[0].iter().map(|header| match header.as_str() {
        "Student" | "LastName" => "    Points Possible".to_owned(),
        "Current Score" => "(read only)".to_owned(),
        ours if ours == column => Points(100 * class.platform_maximum).padded(decimal_mark),
        other if OTHER_COLUMNS.contains(&other) => Points(500).padded(decimal_mark),
        _ => String::new(),
    });
    rows.insert(1, possible.collect());
    if dice.chance(30) {
        let posting =
            rows[0].iter().map(|header| if *header == column { "Manual Posting" } else { "" });
        rows.insert(1, posting.map(str::to_owned).collect());
    }
    let sheet = Sheet::new("gradebook", &rows, delimiter);
    if dice.chance(50) { sheet.with_byte_order_mark() } else { sheet }
}
