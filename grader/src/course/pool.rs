//! An assignment's pool of practice programs.

use anyhow::Result;
use engine::practice;
use engine::suite::{Expectations, Group, Part, Suite};

use super::Course;
use crate::exit::refusal;

impl Course {
    /// The pool of practice programs for the assignment `name`, if it has one. It lacks those of the
    /// dropped stages.
    pub fn pool(&self, name: &str) -> Result<Option<Suite>> {
        let path = format!("assignments/{}/{name}.toml", practice::FOLDER);
        let Some(bytes) = self.files.get(&path) else { return Ok(None) };
        let mut pool = self.parse_pool(name, bytes)?;
        if let Some(suite) = self.suites.iter().find(|suite| suite.name == name) {
            pool.remove_practice_dropped_by(suite);
        }
        Ok(Some(pool))
    }

    /// Reads `bytes` as the pool of the assignment `name`.
    pub fn parse_pool(&self, name: &str, bytes: &[u8]) -> Result<Suite> {
        let file = format!("{}/{name}.toml", practice::FOLDER);
        let pool = self.parse(name, (&file, bytes), Expectations::MayBeMissing)?;
        let unknown = pool.parts.iter().find(|it| staff::Language::named(&it.language).is_none());
        if let Some(Part { language, .. }) = unknown {
            let known = staff::LANGUAGES.iter().map(|it| it.name).collect::<Vec<_>>().join(", ");
            return Err(refusal!("{file}: there is no language `{language}`; there are: {known}"));
        }
        let mut named = pool.parts.iter().flat_map(|part| part.needs.iter().chain(&part.runs_on));
        if let Some(name) = named.find(|name| pool.parts.iter().all(|it| it.name != **name)) {
            return Err(refusal!("{file}: there is no part `{name}`; add it, or name another"));
        }
        match pool.groups.iter().find(|group| !pool.parts.iter().any(|it| it.has(&group.name))) {
            Some(Group { name, .. }) => {
                Err(refusal!("{file}: the group `{name}` is of no [[part]]; name it after one"))
            }
            None => Ok(pool),
        }
    }
}
