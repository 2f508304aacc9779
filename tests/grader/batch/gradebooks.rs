//! Classes as Moodle and Canvas export them, and what an import would take.

use std::fs;

use super::class::table;
use super::room::Room;

/// Against the deadline of [`super::room::LATE`].
pub const ON_TIME: &str = "Tuesday, 9 March 2027, 4:40 PM";
pub const TWO_DAYS_LATE: &str = "Friday, 12 March 2027, 9:05 AM";

/// The header of our assignment in Canvas.
pub const COLUMN: &str = "Lab: shout (7302)";

/// A row of Moodle's worksheet, with what that student's own upload earns.
#[derive(Clone, Copy)]
pub struct Participant<'a> {
    pub id: u32,
    pub name: &'a str,
    pub points: Option<usize>,
    /// What is before the `@`. By default it is the name.
    pub login: Option<&'a str>,
    pub status: &'a str,
    /// When submissions open, are due, and close.
    pub dates: Option<[&'a str; 3]>,
    pub group: Option<&'a str>,
    pub grade: &'a str,
    pub can_change: &'a str,
    pub submitted: &'a str,
    pub text: Option<&'a str>,
    pub comment: &'a str,
}

/// One without an upload of their own.
pub const fn enrolled(id: u32, name: &str) -> Participant<'_> {
    Participant {
        id,
        name,
        points: None,
        login: None,
        status: "No submission",
        dates: None,
        group: None,
        grade: "",
        can_change: "Yes",
        submitted: "-",
        text: None,
        comment: "",
    }
}

/// One who handed in on time.
pub const fn earning(points: usize, id: u32, name: &str) -> Participant<'_> {
    let status = "Submitted for grading";
    Participant { points: Some(points), status, submitted: ON_TIME, ..enrolled(id, name) }
}

/// One whose group handed in on time.
pub const fn member<'a>(id: u32, name: &'a str, group: &'a str) -> Participant<'a> {
    Participant { points: None, group: Some(group), ..earning(0, id, name) }
}

pub const INES: Participant = earning(100, 31, "Ines Roca");
pub const OMAR: Participant = earning(80, 32, "Omar Haddad");
pub const LATE_INES: Participant = Participant { submitted: TWO_DAYS_LATE, ..INES };

impl Participant<'_> {
    fn cells(&self) -> Vec<(&'static str, String)> {
        let login = self.login.unwrap_or(self.name).to_lowercase().replace(' ', ".");
        let (identifier, address) = (format!("Participant {}", self.id), login + "@example.org");
        let number = (70_500 + address.bytes().map(u32::from).sum::<u32>()).to_string();
        let date = |at: usize| self.dates.map(|dates| dates[at]);
        let graded_at = if self.grade.is_empty() { "-" } else { "Monday, 22 March 2027, 8:00 AM" };
        let cells = [
            ("Identifier", Some(&*identifier)),
            ("Full name", Some(self.name)),
            ("ID number", Some(&*number)),
            ("Email address", Some(&*address)),
            ("Status", Some(self.status)),
            ("Allow submissions from", date(0)),
            ("Due date", date(1)),
            ("Cut-off date", date(2)),
            ("Group", self.group),
            ("Grade", Some(self.grade)),
            ("Maximum grade", Some("50.00")),
            ("Grade can be changed", Some(self.can_change)),
            ("Last modified (submission)", Some(self.submitted)),
            ("Online text", self.text),
            ("Last modified (grade)", Some(graded_at)),
            ("Feedback comments", Some(self.comment)),
        ];
        cells.into_iter().filter_map(|(header, cell)| Some((header, cell?.to_owned()))).collect()
    }
}

impl Room {
    pub fn with_moodle(class: &[Participant]) -> Room {
        let room = Room::new();
        room.export_moodle(class);
        room
    }

    /// Writes the download and `book.csv` anew, for an assignment out of 50.
    pub fn export_moodle(&self, class: &[Participant]) -> &Room {
        _ = fs::remove_dir_all(self.path("class"));
        let mut book = csv::Writer::from_writer(Vec::from("\u{FEFF}"));
        book.write_record(class[0].cells().iter().map(|(header, _)| header)).unwrap();
        for student @ Participant { id, name, points, .. } in class {
            book.write_record(student.cells().iter().map(|(_, cell)| cell)).unwrap();
            if let Some(points) = points {
                self.upload(&format!("{name}_{id}_assignsubmission_file/work.tar.gz"), *points);
            }
        }
        self.write("book.csv", book.into_inner().unwrap());
        self
    }

    /// Writes `book.csv` from each id, name and cell, for an assignment out of 20.
    pub fn export_canvas(&self, class: &[(u32, &str, &str)]) -> &Room {
        let mut book = format!(
            "Student,ID,SIS Login ID,Section,Essay (7290),{COLUMN},Current Score\n    \
             Points Possible,,,,5.00,20.00,(read only)\n"
        );
        for (id, name, cell) in class {
            book += &format!("\"{name}\",{id},u{id}@example.org,Evening,3.50,{cell},70.00\n");
        }
        self.write("book.csv", book);
        self
    }

    /// `ID: GRADE` for each grade that either platform would take from `gradebook.csv`.
    pub fn imported(&self) -> Vec<String> {
        self.imported_from("out/gradebook.csv")
    }

    pub fn imported_from(&self, path: &str) -> Vec<String> {
        let mut lines = Vec::new();
        for row in table(self, path) {
            if let Some(who) = row.get("Identifier") {
                assert!(row.contains_key("Last modified (grade)"));
                // Moodle skips an empty grade.
                let (id, grade) = (who.trim_start_matches("Participant "), &row["Grade"]);
                lines.extend((!grade.is_empty()).then(|| format!("{id}: {grade}")));
            } else if !row["ID"].is_empty() {
                // Canvas takes it for a change.
                lines.push(format!("{}: {}", row["ID"], row[COLUMN]));
            }
        }
        lines
    }
}
