//! The programs that run the staff's steps.

use std::collections::HashMap;
use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use engine::steps::Program;
use engine::suite::Step;

use crate::course::Course;
use crate::files;

pub struct Staff {
    grader: PathBuf,
    /// A copy of each of the suites' own tools, by its path from `assignments/`.
    own: HashMap<String, PathBuf>,
}

impl Staff {
    /// Copies the suites' own tools to `scratch`, since no step may read the course.
    pub fn new(course: &Course, scratch: &Path) -> Result<Staff> {
        let mut own = HashMap::new();
        for path in course.suites.iter().flat_map(|suite| suite.tools.values()) {
            let folder = tempfile::tempdir_in(scratch)?.keep();
            for (name, content) in course.files_of_tool(path) {
                files::write(&folder.join(name), content)?;
            }
            let copy = folder.join(path.rsplit('/').next().unwrap_or(path));
            #[cfg(unix)]
            std::fs::set_permissions(&copy, std::os::unix::fs::PermissionsExt::from_mode(0o755))?;
            own.insert(path.clone(), copy);
        }
        Ok(Staff {
            grader: env::current_exe().context("cannot find the grader's own executable")?,
            own,
        })
    }

    /// The copy of the suite's own tool at `path`.
    pub fn own_tool(&self, path: &str) -> Option<&PathBuf> {
        self.own.get(path)
    }

    /// The program for a step: the suite's own, or else this very binary, as `grader tool NAME`.
    pub fn program(&self, step: &Step) -> Program {
        match step.executable.as_deref().and_then(|path| self.own_tool(path)) {
            Some(path) => Program { trusted: true, ..Program::in_its_folder(path.clone()) },
            None => Program {
                path: self.grader.clone(),
                leading_args: vec!["tool".to_owned(), step.tool.clone()],
                readable: Vec::new(),
                trusted: true,
            },
        }
    }

    /// The same in the student's place, so that a failure is reported as a student's would be.
    pub fn as_student(&self, step: &Step) -> Program {
        Program { trusted: false, ..self.program(step) }
    }
}
