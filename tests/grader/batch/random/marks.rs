//! The rows of a teacher's file of written marks.

use super::dice::Dice;
use super::files::row;
use super::mentions::{self, Key};
use super::truth::{Class, Points, Student};

const MARK_COLUMNS: [&[&str]; 4] = [&["Mark"], &["Mark"], &["Q1", "Q2"], &["Q1", "Q2", "Total"]];

struct Layout {
    key: Key,
    splits_names: bool,
    mark_columns: &'static [&'static str],
    decimal_mark: &'static str,
    /// What follows each mark: `/10`, or nothing.
    denominator: String,
}

pub fn rows(
    class: &Class,
    out_of: u32,
    decimal_mark: &'static str,
    dice: &mut Dice,
) -> Vec<Vec<String>> {
    let has_roster = class.platform.has_roster();
    let (key, mark_columns) = (Key::draw(class, dice), dice.pick(&MARK_COLUMNS));
    let wants_split_names = key == Key::Name && has_roster && dice.chance(35);
    let has_fractions = mark_columns.len() == 1 && dice.chance(30);
    let layout = Layout {
        key,
        splits_names: wants_split_names && mentions::may_use_names_alone(class, dice),
        mark_columns,
        decimal_mark,
        denominator: if has_fractions { format!("/{out_of}") } else { String::new() },
    };

    let mut rows = Vec::new();
    for (team, student) in class.students() {
        let mark = student.mark.filter(|_| team.upload.is_some());
        // Someone without a mark has a blank, or no row.
        if mark.is_some() || has_roster && dice.chance(50) {
            rows.push(layout.row(class, student, mark, dice));
        }
        if let Some(Points(mark)) = mark
            && dice.chance(2)
            && dice.admits("two marks for one student")
        {
            let mistaken = Points((mark + 100) % (100 * out_of));
            rows.push(layout.row(class, student, Some(mistaken), dice));
        }
    }
    dice.shuffle(&mut rows);
    [layout.heading(dice), rows].concat()
}

impl Layout {
    /// The header, perhaps with a title above it. Two columns may do without either.
    fn heading(&self, dice: &mut Dice) -> Vec<Vec<String>> {
        let who: &[&str] = match self.key {
            _ if self.splits_names => &["First name", "Last name"],
            Key::Name => &["Student"],
            Key::Address => &["Email"],
            Key::Id => &["ID"],
            Key::IdNumber => &["ID number"],
        };
        let header = row(&[who, self.mark_columns].concat());
        let mut title = row(&["Homework 1, written part"]);
        title.resize(header.len(), String::new());
        match dice.within(1..=5) {
            1 if header.len() == 2 => Vec::new(),
            2 => vec![title, header],
            _ => vec![header],
        }
    }

    fn row(
        &self,
        class: &Class,
        student: &Student,
        mark: Option<Points>,
        dice: &mut Dice,
    ) -> Vec<String> {
        let mut row = if self.splits_names {
            mentions::in_two_cells(student.name, dice)
        } else {
            vec![self.key.mention(student, class, dice)]
        };
        for column in self.mark_columns {
            row.push(mark.map(|mark| self.cell(mark, column)).unwrap_or_default());
        }
        row
    }

    fn cell(&self, mark: Points, column: &str) -> String {
        // Half of it, in whole points.
        let first_question = mark.0 / 200 * 100;
        let share = match column {
            "Q1" => Points(first_question),
            "Q2" => Points(mark.0 - first_question),
            _ => mark,
        };
        share.to_string().replace('.', self.decimal_mark) + &self.denominator
    }
}
