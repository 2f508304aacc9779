//! Stages: the parts of an assignment that a course can leave out.

use super::faults::{Result, error};
use super::{Group, Suite, schema};

/// Some groups that no other group's cases build on.
#[derive(Clone, Debug)]
pub struct Stage {
    /// Its name.
    pub name: String,
    /// The names of its groups.
    pub groups: Vec<String>,
    /// The words by which a practice program is known to need it.
    pub words: Vec<String>,
    /// Whether the suite says to leave it out.
    pub is_dropped: bool,
}

impl Suite {
    /// The stages that it says to leave out. It still has their groups.
    pub fn dropped(&self) -> impl Iterator<Item = &Stage> {
        self.stages.iter().filter(|stage| stage.is_dropped)
    }

    /// Removes the groups of the dropped stages.
    pub fn remove_dropped(&mut self) {
        self.groups.retain(|group| !is_dropped(&group.name, &self.stages));
    }

    /// Removes from this pool the programs that need a stage that `suite` drops, and any group that
    /// has no other. A family goes as a whole.
    pub fn remove_practice_dropped_by(&mut self, suite: &Suite) {
        let dropped: Vec<&str> = suite.dropped().flat_map(|it| &it.words).map(|it| &**it).collect();
        if dropped.is_empty() {
            return;
        }
        let is_kept = |input: &[u8]| {
            let text = String::from_utf8_lossy(input);
            let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
            !words.any(|word| dropped.contains(&word))
        };
        for Group { cases, families, .. } in &mut self.groups {
            cases.retain(|case| is_kept(&case.input));
            families.retain(|family| family.cases().all(|(case, _)| is_kept(&case.input)));
        }
        self.groups.retain(|group| !group.cases.is_empty() || !group.families.is_empty());
    }
}

fn is_dropped(group: &str, stages: &[Stage]) -> bool {
    stages.iter().any(|stage| stage.is_dropped && stage.groups.iter().any(|name| name == group))
}

/// Checks the stages of a suite, and that what is left without the dropped ones can be graded.
pub(super) fn check(raw: &schema::Suite) -> Result<Vec<Stage>> {
    if let Some(name) = raw.drop.iter().find(|name| !raw.stage.contains_key(name.get_ref())) {
        let help = match raw.stage.keys().map(String::as_str).collect::<Vec<_>>().join(", ") {
            names if names.is_empty() => "list its groups in `stage.NAME.groups`".to_owned(),
            names => format!("the stages are: {names}; `stage.NAME.groups` makes another"),
        };
        return Err(error(name, format!("unknown stage `{}`", name.get_ref()), help));
    }
    let groups = raw.group.get_ref();
    let names: Vec<&str> = groups.iter().map(|group| group.name.get_ref().as_str()).collect();
    let mut named = raw.stage.values().flat_map(|stage| &stage.groups);
    if let Some(name) = named.find(|name| !names.contains(&name.get_ref().as_str())) {
        let help = format!("the groups are: {}", names.join(", "));
        return Err(error(name, format!("unknown group `{}`", name.get_ref()), help));
    }
    let stage = |(name, stage): (&String, &schema::Stage)| Stage {
        name: name.clone(),
        groups: stage.groups.iter().map(|name| name.get_ref().clone()).collect(),
        words: stage.words.clone(),
        is_dropped: raw.drop.iter().any(|dropped| dropped.get_ref() == name),
    };
    let stages: Vec<Stage> = raw.stage.iter().map(stage).collect();
    let kept = || groups.iter().filter(|group| !is_dropped(group.name.get_ref(), &stages));
    if let Some(name) = kept().flat_map(|it| &it.needs).find(|it| is_dropped(it.get_ref(), &stages))
    {
        let help = "add the group that needs it to that stage, or let it need another";
        return Err(error(name, "this group is dropped", help));
    }
    match raw.drop.first().filter(|_| kept().next().is_none()) {
        Some(name) => Err(error(name, "no group is left", "drop less, or delete the suite")),
        None => Ok(stages),
    }
}
