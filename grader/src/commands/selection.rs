//! Which assignments and cases a command works on.

use anyhow::Result;
use engine::practice;
use engine::suite::Suite;

use crate::course::Course;
use crate::exit::refusal;
use crate::intake::Submission;

/// The options that choose cases.
#[derive(clap::Args, Clone, Default)]
pub struct Selection {
    /// Only this assignment (repeatable)
    #[arg(short, long = "assignment", value_name = "NAME")]
    pub assignments: Vec<String>,
    /// Only the cases whose `assignment::group::name` holds this text (repeatable)
    #[arg(long = "case", visible_alias = "filter", value_name = "TEXT")]
    pub filters: Vec<String>,
    /// Whether practice programs count as cases.
    #[arg(skip)]
    pub has_practice: bool,
}

impl Selection {
    /// The suites from which a case is chosen.
    pub fn suites<'c>(&self, course: &'c Course) -> Result<Vec<&'c Suite>> {
        self.matching(course, course.select(&self.assignments)?)
    }

    /// The suites on which `submission` is graded, where `has_program` does not provide the tool.
    /// They are those that are named, else those that it says it is for, else all that it holds.
    /// It gets a warning for what is passed over.
    pub fn suites_for<'c>(
        &self,
        course: &'c Course,
        submission: &mut Submission,
        has_program: impl Fn(&Suite) -> bool,
    ) -> Result<Vec<&'c Suite>> {
        let Selection { assignments, filters, .. } = self;
        let recorded = &submission.handed_in;
        if !recorded.is_empty() && assignments.iter().any(|name| !recorded.contains(name)) {
            submission
                .warnings
                .push(format!("this work was handed in for {}", recorded.join(" and ")));
        }
        let named =
            if assignments.is_empty() && filters.is_empty() { recorded } else { assignments };
        let is_present = |suite: &&Suite| has_program(suite) || submission.holds(&suite.crate_name);
        let mut suites = course.select(named)?;
        suites.retain(|suite| !named.is_empty() || is_present(suite));
        let mut suites = self.matching(course, suites)?;
        // The work may be there in a form that was not recognised, so this is no zero.
        if let Some(Suite { name, crate_name, .. }) = suites.iter().find(|suite| !is_present(suite))
        {
            let warnings: String =
                submission.warnings.iter().map(|w| format!("\nwarning: {w}")).collect();
            return Err(refusal!(
                "{name} needs the crate {crate_name} or a --program, and there is neither; hand in \
                 the starter's folder, packed with `cargo pack`{warnings}"
            ));
        }
        let doubt = |suite: &Suite| {
            submission.doubts.get(&suite.crate_name).filter(|_| !has_program(suite))
        };
        let doubts: Vec<_> =
            suites.iter().filter_map(|suite| Some((&suite.name, doubt(suite)?))).collect();
        if let Some((_, doubt)) =
            doubts.first().filter(|_| !named.is_empty() || doubts.len() == suites.len())
        {
            return Err(refusal!("{doubt}"));
        }
        let warnings: Vec<_> =
            doubts.iter().map(|(name, doubt)| format!("{name} was not graded: {doubt}")).collect();
        suites.retain(|suite| doubt(suite).is_none());
        submission.warnings.extend(warnings);
        Ok(suites)
    }

    fn matching<'c>(&self, course: &Course, mut suites: Vec<&'c Suite>) -> Result<Vec<&'c Suite>> {
        let in_practice = |suite: &Suite| {
            let pool = course.pool(&suite.name).ok().flatten();
            let mut programs = pool
                .iter()
                .flat_map(|it| it.parts.iter().flat_map(|part| practice::programs(it, part)));
            programs.any(|(case, _)| case.matches(&self.filters))
        };
        suites.retain(|suite| {
            suite.matches(&self.filters) || self.has_practice && in_practice(suite)
        });
        if suites.is_empty() {
            let filters = self.filters.join("` or `");
            return Err(refusal!("no case matches `{filters}`; give a part of a case's name"));
        }
        Ok(suites)
    }
}
