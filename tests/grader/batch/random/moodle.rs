//! A class as Moodle writes it: the download and the grading worksheet.

use jiff::ToSpan;

use super::dice::Dice;
use super::files::{Content, Files, HeadedCell, Sheet, under_headers};
use super::truth::{Class, MoodleAssignment, Points, Student, Team};

/// Text that looks like what other columns hold.
const ONLINE_TEXTS: [&str; 4] =
    ["", "100", "Team 1", "Sorry, late.\nDue date: 3 December 2026, 11:59 PM"];

/// The settings that change Moodle's files, but nobody's grade.
struct Site {
    /// What follows `assignsubmission_file` in the download.
    separator: &'static str,
    has_markers: bool,
    has_workflow: bool,
    has_online_text: bool,
    has_feedback: bool,
    has_cut_off: bool,
    /// From 4.5.
    has_empty_phrases: bool,
}

struct Moodle<'a> {
    class: &'a Class,
    assignment: MoodleAssignment,
    site: Site,
}

pub fn write(class: &Class, assignment: MoodleAssignment, dice: &mut Dice) -> Files {
    let has_workflow = dice.chance(30);
    let site = Site {
        separator: dice.pick(&["/", "/", "_/", "_"]),
        has_markers: has_workflow && dice.chance(70),
        has_workflow,
        has_online_text: dice.chance(30),
        has_feedback: dice.chance(80),
        has_cut_off: dice.chance(60),
        has_empty_phrases: dice.chance(40),
    };
    let moodle = Moodle { class, assignment, site };

    // Groups are numbered apart from participants, so the numbers overlap.
    let numbered = class.teams.iter().zip(dice.pick(&[1, 11])..);
    let download = numbered.flat_map(|(team, number)| moodle.entries(team, number, dice)).collect();
    let rows = class.students().into_iter().map(|(team, student)| moodle.row(team, student, dice));
    let worksheet = Sheet::new("gradebook", &under_headers(rows.collect()), b',');
    Files {
        is_zipped: true,
        download,
        sheets: vec![worksheet.with_byte_order_mark()],
        options: Vec::new(),
    }
}

impl Moodle<'_> {
    fn entries(&self, team: &Team, group_id: u32, dice: &mut Dice) -> Vec<(String, Content)> {
        let Some(upload) = &team.upload else { return Vec::new() };
        let owner = self.owner(team, group_id);
        let path = |plugin, file: &str| {
            format!("{owner}_assignsubmission_{plugin}{}{file}", self.site.separator)
        };
        let work = |suffix, points| {
            (path("file", &format!("{}{suffix}.tar.gz", upload.stem)), Content::Work { points })
        };
        let mut entries = match upload.superseded {
            Some(points) => {
                vec![work("", points), work(dice.pick(&["_v2", " (2)"]), upload.points)]
            }
            None => vec![work("", upload.points)],
        };
        if dice.chance(20) {
            entries.push((path("file", "answers.pdf"), Content::Prose));
        }
        if self.site.has_online_text {
            entries.push((path("onlinetext", "onlinetext.html"), Content::Prose));
        }
        dice.shuffle(&mut entries);
        entries
    }

    /// How the names of a team's entries start.
    fn owner(&self, team: &Team, group_id: u32) -> String {
        let MoodleAssignment { language, blind, .. } = self.assignment;
        let cleaned = |name: &str| name.replace('_', " ").replace(['\'', '&'], "");
        let Student { name, id, .. } = team.members[0];
        match team.group {
            Some(group) if group == language.default_group => group.to_owned(),
            Some(group) => format!("{}_{group_id}", cleaned(group)),
            None if blind => format!("{}_{id}", language.participant_in_zip),
            None => format!("{}_{id}", cleaned(&name.given_first())),
        }
    }

    fn row(&self, team: &Team, student: &Student, dice: &mut Dice) -> Vec<HeadedCell<'static>> {
        let Moodle { class, assignment, site } = self;
        let words = assignment.language;
        let time = |time: Option<_>| time.map_or("-".to_owned(), |time| words.date(time));
        let [opens, due, closes] = self.override_dates(student, dice);
        let grade = student.cell.map(|cell| cell.text(words.decimal_mark));
        let maximum = Points(100 * class.platform_maximum).padded(words.decimal_mark);
        let handed_in_at =
            team.upload.as_ref().filter(|_| has_submitted(team, student)).map(|u| u.time);
        let online_text = handed_in_at.map_or("", |_| dice.pick(&ONLINE_TEXTS));
        let graded_at = student.cell.map(|_| class.deadline + 9.days());
        // The marker has the name of a student.
        let marker = class.teams[0].members[0].name.given_first();

        let is_named = !assignment.blind;
        vec![
            (true, words.identifier, words.identify(student.id)),
            (is_named, words.full_name, student.name.given_first()),
            (is_named && class.shows_id_numbers, words.id_number, student.id_number()),
            (is_named, words.address, student.address()),
            (true, words.status, self.status(team, student)),
            (assignment.has_overrides, words.override_dates[0], opens),
            (assignment.has_overrides, words.override_dates[1], due),
            (assignment.has_overrides, words.override_dates[2], closes),
            (assignment.in_groups, words.group, team.group.unwrap_or_default().to_owned()),
            (site.has_markers, words.marker, dice.pick(&[marker, String::new()])),
            (true, words.grade, grade.unwrap_or_default()),
            (true, words.maximum, maximum),
            (site.has_workflow, words.workflow, words.not_marked.to_owned()),
            (true, words.changeable, words.yes.to_owned()),
            (true, words.handed_in_at, time(handed_in_at)),
            (site.has_online_text, words.online_text, online_text.to_owned()),
            (true, words.graded_at, time(graded_at)),
            (
                site.has_feedback,
                words.feedback,
                dice.pick(&["", "", "Tidy, but see \"main\"."]).to_owned(),
            ),
        ]
    }

    /// A student with an override has only its dates, and others have the assignment's.
    fn override_dates(&self, student: &Student, dice: &mut Dice) -> [String; 3] {
        let deadline = self.class.deadline;
        let cut_off = self.site.has_cut_off.then(|| deadline + 14.days());
        let dates = match student.due_date {
            Some(due_date) => [None, Some(due_date), None],
            None if dice.chance(10) => [None, None, Some(deadline + 21.days())],
            None => [Some(deadline - 14.days()), Some(deadline), cut_off],
        };
        dates.map(|date| date.map(|date| self.assignment.language.date(date)).unwrap_or_default())
    }

    fn status(&self, team: &Team, student: &Student) -> String {
        let words = self.assignment.language;
        let mut phrases = Vec::new();
        match team.upload.as_ref().filter(|_| has_submitted(team, student)) {
            Some(upload) => {
                phrases.push(words.submitted.to_owned());
                let due =
                    student.moodle_extension.or(student.due_date).unwrap_or(self.class.deadline);
                if upload.days_after(due) > 0 {
                    phrases.push(words.late_by(upload.time.duration_since(due)));
                }
            }
            None => phrases.push(words.not_submitted.to_owned()),
        }
        if self.site.has_workflow {
            phrases.push(words.not_marked.to_owned());
        } else if student.cell.is_some() {
            phrases.push(words.graded.to_owned());
        }
        if let Some(time) = student.moodle_extension {
            phrases.push(format!("{}: {}", words.extension, words.date(time)));
        }
        if self.site.has_empty_phrases {
            phrases.extend([String::new(), String::new()]);
        }
        phrases.join(" - ")
    }
}

/// Whether Moodle counts the team's upload as this student's. It knows groups, but not pairs.
fn has_submitted(team: &Team, student: &Student) -> bool {
    team.group.is_some() || team.members[0].id == student.id
}
