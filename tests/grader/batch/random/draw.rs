//! Draws a true class: who is in it, who worked with whom, and who had an extension.

use deunicode::deunicode;
use jiff::ToSpan;
use jiff::civil::{Date, date};
use jiff::tz::TimeZone;

use super::dice::Dice;
use super::languages::LANGUAGES;
use super::names::{self, Name};
use super::truth::{Cell, Class, Extension, MoodleAssignment, Platform, Points, Student, Team};
use super::uploads;

/// Zones, and days on which their clocks change.
const CLOCK_CHANGES: [(&str, Date); 4] = [
    ("America/New_York", date(2026, 11, 1)),
    ("America/Los_Angeles", date(2027, 3, 14)),
    ("Europe/Berlin", date(2027, 3, 28)),
    ("Australia/Sydney", date(2026, 10, 4)),
];

const GROUPS: [&str; 20] = [
    "Lab 1 Team 2",
    "Lab 2 Team 1",
    "Lab 1 Team 1",
    "Lab 2 Team 2",
    "Lab 1 Team 12",
    "Team 1",
    "Team 11",
    "Team 2",
    "Team_3",
    "Group_4_B",
    "Tail_Calls",
    "Die Löwen",
    "Left-Recursive",
    "Grupo A",
    "Grupo B",
    "Shift & Reduce",
    "Phi Nodes",
    "Phi",
    "第一组",
    "第二组",
];

pub fn class(dice: &mut Dice) -> Class {
    let (zone, clock_change) = dice.pick(&CLOCK_CHANGES);
    let (hour, minute) = dice.pick(&[(23, 59), (23, 59), (17, 0)]);
    let mut class = Class {
        platform: platform(dice),
        platform_maximum: dice.pick(&[100, 100, 20, 10, 7]),
        shows_id_numbers: dice.chance(50),
        zone: TimeZone::get(zone).unwrap(),
        deadline: (clock_change - dice.pick(&[1, 1, 2, 3]).days()).at(hour, minute, 0, 0),
        // With marks in halves, an even penalty leaves a score that needs no rounding.
        late_penalty: dice.pick(&[10, 10, 8, 20, 40]),
        marks_out_of: dice.chance(60).then(|| dice.pick(&[10, 20])),
        teams: Vec::new(),
    };
    let mut students = students(&class, dice);
    let roster: Vec<Name> = students.iter().map(|student| student.name).collect();
    let mut groups = group_names(class.platform, dice);
    let extensions = extensions_on_offer(&class, dice);
    while !students.is_empty() {
        let mut team = team(class.platform, &mut students, &roster, &mut groups, dice);
        // Only its file makes a pair known.
        let hands_in = team.group.is_none() && team.members.len() > 1 || dice.chance(80);
        // Without a roster, a line about someone who handed in nothing would fit nobody.
        if hands_in || class.platform.has_roster() {
            grant_extensions(&mut team, &extensions, hands_in, dice);
        }
        team.upload = hands_in.then(|| uploads::draw(&class, &team, &roster, dice));
        class.teams.push(team);
    }
    class
}

fn platform(dice: &mut Dice) -> Platform {
    match dice.within(1..=10) {
        1..=5 => Platform::Moodle(MoodleAssignment {
            language: dice.pick(&LANGUAGES),
            blind: dice.chance(20),
            in_groups: dice.chance(35),
            has_overrides: dice.chance(40),
        }),
        6..=8 => Platform::Canvas { has_times: dice.chance(40) },
        _ => Platform::Folder,
    }
}

fn students(class: &Class, dice: &mut Dice) -> Vec<Student> {
    let count = dice.within(8..=20) as usize;
    let has_roster = class.platform.has_roster();
    let mut names = Vec::new();
    while names.len() < count {
        for name in names::draw(count, dice) {
            if names.len() < count && (has_roster || has_own_handle(name, &names, dice)) {
                names.push(name);
            }
        }
    }
    dice.shuffle(&mut names);
    let mut ids: Vec<u32> = (11..).take(count).collect();
    dice.shuffle(&mut ids);
    names.into_iter().zip(ids).map(|(name, id)| student(class, name, id, dice)).collect()
}

/// In a plain folder, two people with one name would look like one who uploaded twice.
fn has_own_handle(name: Name, others: &[Name], dice: &mut Dice) -> bool {
    let alike = |other: &Name| deunicode(&other.handle()) == deunicode(&name.handle());
    others.iter().all(|other| other.handle() != name.handle())
        && (name.is_chinese()
            || !others.iter().any(alike)
            || dice.admits("two files whose names differ by an accent"))
}

fn student(class: &Class, name: Name, id: u32, dice: &mut Dice) -> Student {
    let mark = (class.marks_out_of.filter(|_| dice.chance(92)))
        .map(|out_of| Points(50 * dice.within(0..=2 * out_of)));
    let by_hand = Cell::Grade(Points(25 * dice.within(0..=4 * class.platform_maximum)));
    let mut student = Student {
        name,
        id,
        due_date: None,
        moodle_extension: None,
        extension: None,
        mark,
        cell: None,
    };
    match class.platform {
        Platform::Moodle(MoodleAssignment { has_overrides, .. }) => {
            student.cell = dice.chance(8).then_some(by_hand);
            student.due_date = (has_overrides && dice.chance(30))
                .then(|| class.deadline + dice.pick(&[-1, 1, 2, 3]).days());
            let due_date = student.due_date.unwrap_or(class.deadline).max(class.deadline);
            student.moodle_extension =
                dice.chance(20).then(|| due_date + dice.pick(&[12, 24, 72]).hours());
        }
        Platform::Canvas { .. } => {
            let cell = dice.pick(&[by_hand, Cell::Excused, Cell::NotAssigned]);
            student.cell = dice.chance(15).then_some(cell);
        }
        Platform::Folder => {}
    }
    student
}

/// Enough for a group each, to be taken from the end. There are none unless the class has groups.
fn group_names(platform: Platform, dice: &mut Dice) -> Vec<&'static str> {
    let Platform::Moodle(MoodleAssignment { in_groups: true, language, .. }) = platform else {
        return Vec::new();
    };
    let mut groups = GROUPS.to_vec();
    dice.shuffle(&mut groups[2..]);
    if dice.chance(50) {
        groups.insert(2, language.default_group);
    }
    if dice.chance(30) && dice.admits("two groups with one name in the download") {
        groups.splice(..0, ["Dead_Code", "Dead Code"]);
    }
    groups.reverse();
    groups
}

/// Takes the next team out of `students`.
fn team(
    platform: Platform,
    students: &mut Vec<Student>,
    roster: &[Name],
    groups: &mut Vec<&'static str>,
    dice: &mut Dice,
) -> Team {
    let group = groups.pop();
    let size = match (platform, &students[..]) {
        (Platform::Moodle(moodle), _) if group == Some(moodle.language.default_group) => 1,
        _ if group.is_some() => students.len().min(dice.pick(&[1, 2, 2, 3])),
        (Platform::Moodle(MoodleAssignment { blind: true, .. }), _) => 1,
        (Platform::Folder, [_, _, ..]) => dice.pick(&[1, 1, 2]),
        (_, [uploader, partner, ..]) if dice.chance(30) => {
            let is_plain =
                partner.name.is_known_by_family(roster) && uploader.name.surnames().len() == 1;
            if is_plain || dice.admits("a pair whose file could name others") { 2 } else { 1 }
        }
        _ => 1,
    };
    Team { members: students.drain(..size).collect(), group, upload: None, extension: None }
}

/// The extensions that this class's teacher gives.
fn extensions_on_offer(class: &Class, dice: &mut Dice) -> Vec<Extension> {
    let dates = [1, 2, 4].map(|days| Extension::Until(class.deadline + days.days()));
    let days = [1, 2, 3].map(Extension::Days);
    // Hours that span a change of the clocks could be counted in two ways.
    let offset = |time| class.zone.to_offset(class.timestamp(time));
    let hours: Vec<_> = ([6, 12, 24, 36].into_iter())
        .filter(|&hours| {
            offset(class.deadline + i64::from(hours).hours()) == offset(class.deadline)
        })
        .map(Extension::Hours)
        .collect();
    let mixed = [&dates[..], &days, &hours].concat();
    dice.pick(&[&[][..], &dates, &dates, &days, &hours, &hours, &mixed]).to_vec()
}

fn grant_extensions(team: &mut Team, on_offer: &[Extension], hands_in: bool, dice: &mut Dice) {
    // For one who has a date of their own in Moodle, "two days" could start from either.
    let is_plain_for = |extension: &Extension, student: &Student| {
        matches!(extension, Extension::Until(_))
            || student.due_date.or(student.moodle_extension).is_none()
    };
    if on_offer.is_empty() {
        return;
    }
    if hands_in && team.members.len() > 1 && dice.chance(30) {
        team.extension = Some(dice.pick(on_offer))
            .filter(|extension| team.members.iter().all(|member| is_plain_for(extension, member)));
        return;
    }
    for student in &mut team.members {
        student.extension = Some(dice.pick(on_offer))
            .filter(|extension| is_plain_for(extension, student) && dice.chance(30));
    }
}
