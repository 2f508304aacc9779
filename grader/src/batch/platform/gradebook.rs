//! What a gradebook says, whichever platform wrote it.

use std::collections::HashMap;

use anyhow::Result;
use engine::points::Points;

use crate::batch::sheet::{self, Row, Table};
use crate::exit::refusal;
use crate::time::Time;

pub struct Gradebook {
    pub table: Table,
    pub students: Vec<Enrolled>,
    /// The column for the grades.
    pub column: usize,
    /// What the assignment is worth there.
    pub out_of: Points,
    /// The header of the students' own due dates, if it has such.
    pub due_heading: Option<String>,
    has_decimal_comma: bool,
    by_id: HashMap<String, usize>,
}

/// A student's row.
#[derive(Clone, Default)]
pub struct Enrolled {
    pub id: String,
    /// As the platform shows it.
    pub name: String,
    pub keys: Vec<Key>,
    /// The group that hands in as one.
    pub group: Option<String>,
    pub cell: Cell,
    /// Whether the platform will take no grade for them.
    pub is_locked: bool,
    /// Their comment so far, if the gradebook takes comments.
    pub comment: Option<String>,
    /// These three are errors where a cell is not understood.
    pub submitted: Option<Result<Time, String>>,
    pub extension: Option<Result<Time, String>>,
    pub due: Option<Result<Time, String>>,
    pub notes: Vec<String>,
    /// Its place among the rows of the table.
    pub row: usize,
}

/// An address or a number by which a student is known.
#[derive(Clone)]
pub struct Key {
    pub heading: String,
    pub value: String,
    /// Whether it is the same in other assignments.
    pub is_lasting: bool,
}

/// What is in the cell for a grade.
#[derive(Clone, Default)]
pub enum Cell {
    #[default]
    Empty,
    Grade(Points),
    /// Such as `EX` or `N/A`.
    Word(String),
}

impl Cell {
    pub fn of(text: &str) -> Cell {
        match sheet::number(text) {
            Some(grade) => Cell::Grade(grade),
            None if ["", "-"].contains(&text) => Cell::Empty,
            None => Cell::Word(crate::batch::names::clean(text)),
        }
    }
}

impl Gradebook {
    /// `out_of` is the cell with the assignment's points.
    pub fn new(table: Table, students: Vec<Enrolled>, column: usize, out_of: &str) -> Result<Self> {
        let (name, heading) = (&table.name, table.rows[0].cell(column));
        let Some(points) = sheet::number(out_of).filter(|points| *points > Points::default())
        else {
            return Err(refusal!(
                "{name} gives no points for `{heading}`; grade it in points, and export again"
            ));
        };
        let mut by_id = HashMap::new();
        for (at, student) in students.iter().enumerate() {
            if by_id.insert(student.id.clone(), at).is_some() {
                let (place, id) = (table.place(&table.rows[student.row]), &student.id);
                return Err(refusal!("{place} is a second row for {id}; export it again"));
            }
        }
        let has_decimal_comma = match out_of.rfind([',', '.']) {
            Some(at) => out_of[at..].starts_with(','),
            None => table.delimiter == Some(b';'),
        };
        let due_heading = None;
        Ok(Gradebook {
            table,
            students,
            column,
            out_of: points,
            due_heading,
            has_decimal_comma,
            by_id,
        })
    }

    pub fn enrolled(&self, id: &str) -> Option<&Enrolled> {
        self.by_id.get(id).map(|&at| &self.students[at])
    }

    pub fn header(&self) -> &Row {
        &self.table.rows[0]
    }

    pub fn row(&self, student: &Enrolled) -> &Row {
        &self.table.rows[student.row]
    }

    /// The cell for so many per cent of the points.
    pub fn grade(&self, percentage: &Points) -> String {
        let grade = self.out_of.percent(percentage).to_string();
        if self.has_decimal_comma { grade.replace('.', ",") } else { grade }
    }
}
