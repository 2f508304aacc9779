//! What becomes of each file.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use submission::files::{Files, is_code, is_within};
use submission::starter::KIT;

use crate::incoming::Incoming;
use crate::merge::{self, Clash, Versions};
use crate::record::{Record, is_machinery};
use crate::report::{Conflict, Report};
use crate::solutions::Solutions;
use crate::text::{self, in_style_of, is_same};
use crate::workspace::Workspace;

/// Ends the name of the file that a conflict leaves beside the student's, which stays as it is and
/// so builds as it did.
pub const CONFLICT: &str = ".conflict";

/// All that an update changes.
pub struct Plan<'a> {
    workspace: &'a Workspace,
    base: &'a Record,
    incoming: &'a Incoming,
    /// The new content of each file, or `None` for one that goes.
    pub changes: BTreeMap<String, Option<Vec<u8>>>,
    /// What those files hold now.
    pub backup: Files,
    /// The folders to make for the student's attempts.
    pub attempts: Vec<(String, Files)>,
    /// The base of the next update.
    pub record: Record,
    pub report: Report,
}

impl<'a> Plan<'a> {
    pub fn new(workspace: &'a Workspace, base: &'a Record, incoming: &'a Incoming) -> Result<Self> {
        let Solutions { imposed, attempts, news } = Solutions::find(workspace, base, incoming)?;
        let mut record = Record { solved: &base.solved | &incoming.solved, ..base.clone() };
        if record.starters.last() != Some(&incoming.id) {
            record.starters.push(incoming.id);
        }
        record.files.retain(|path, _| !path.ends_with(CONFLICT) || workspace.has(path));
        let (changes, backup) = Default::default();
        let report = Report { solutions: news, ..Report::default() };
        let mut plan =
            Plan { workspace, base, incoming, changes, backup, attempts, record, report };
        let mut gone = plan.dropped()?;
        gone.extend(imposed.iter().filter(|path| !incoming.files.contains_key(*path)).cloned());
        for path in &gone {
            plan.remove(path, imposed.contains(path))?;
        }
        // The top manifest lists the crates that are there in the end.
        let (top, others): (Vec<_>, Vec<_>) =
            incoming.files.iter().partition(|it| it.0 == "Cargo.toml");
        for (path, new) in others.into_iter().chain(top) {
            plan.record.insert(path, new);
            plan.take_in(path, new, imposed.contains(path))?;
        }
        for path in plan.record.files.keys().filter_map(|path| path.strip_suffix(CONFLICT)) {
            plan.report.conflicts.entry(path.to_owned()).or_insert(Conflict::Earlier);
        }
        plan.check_names_of_crates();
        Ok(plan)
    }

    /// A file that lingers in one of the kit's crates can stop its build, whoever put it there.
    fn dropped(&self) -> Result<BTreeSet<String>> {
        let handed_out = self.base.files.keys().filter(|path| !path.ends_with(CONFLICT));
        let mut gone: BTreeSet<_> =
            handed_out.filter(|it| self.incoming.drops(it)).cloned().collect();
        for folder in self.crates_of_the_kit() {
            gone.extend(self.workspace.read_all(folder)?.into_keys().filter(|path| is_code(path)));
        }
        gone.retain(|path| !self.incoming.files.contains_key(path));
        Ok(gone)
    }

    fn crates_of_the_kit(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let manifests =
            self.incoming.files.keys().filter(|it| is_within(it, KIT) && is_machinery(it));
        manifests.filter_map(|path| path.strip_suffix("/Cargo.toml"))
    }

    fn remove(&mut self, path: &str, is_imposed: bool) -> Result<()> {
        let base = self.record.files.remove(path);
        let own = self.workspace.read(path)?;
        let is_given = |own: &Vec<u8>| base.as_ref().is_some_and(|base| is_same(own, base));
        if is_imposed || is_machinery(path) || own.as_ref().is_none_or(is_given) {
            self.report.removed += usize::from(own.is_some());
            self.change(path, own, None);
        } else {
            self.report.notes.push(format!(
                "the starter no longer has {path}, which you changed, so it stays; delete it unless you need it"
            ));
        }
        Ok(())
    }

    fn take_in(&mut self, path: &str, new: &[u8], is_imposed: bool) -> Result<()> {
        let own = self.workspace.read(path)?;
        let is_imposed = is_imposed || is_machinery(path);
        let beside = format!("{path}{CONFLICT}");
        let last = self.base.files.get(path);
        let is_unchanged = last.is_some_and(|last| is_same(new, last));
        // Until a conflict is settled, the student's file lacks the change that it was about.
        let unsettled = self.record.files.get(&beside).cloned();
        let base = unsettled.as_ref().map_or(last, |base| Some(base).filter(|it| !it.is_empty()));
        let outcome = match &own {
            Some(own) if is_same(own, new) => Ok(new.to_vec()),
            _ if is_imposed => Ok(new.to_vec()),
            _ if is_unchanged => return Ok(()),
            None if last.is_none() => Ok(new.to_vec()),
            None => Err((Conflict::Deleted, new.to_vec())),
            Some(own) => self.merge(Versions { path, base: base.map(Vec::as_slice), own, new }),
        };
        let (model, stale) = (own.clone().unwrap_or_default(), self.workspace.read(&beside)?);
        match outcome {
            Ok(content) => {
                if self.record.files.remove(&beside).is_some() {
                    self.change(&beside, stale, None);
                }
                match &own {
                    Some(own) if is_same(own, &content) => return Ok(()),
                    // Cargo changes this one by itself.
                    Some(_) if path == "Cargo.lock" => self.report.replaced += 1,
                    Some(own) if !is_imposed && base.is_none_or(|base| !is_same(own, base)) => {
                        self.report.merged.push(path.to_owned());
                    }
                    Some(_) => self.report.replaced += 1,
                    None => self.report.added += 1,
                }
                self.change(path, own, Some(in_style_of(&model, &content)));
            }
            Err((conflict, content)) => {
                self.report.conflicts.insert(path.to_owned(), conflict);
                self.record.files.insert(beside.clone(), base.cloned().unwrap_or_default());
                self.change(&beside, stale, Some(in_style_of(&model, &content)));
            }
        }
        Ok(())
    }

    fn merge(&mut self, versions: Versions) -> Result<Vec<u8>, Clash> {
        let Versions { path, base, own, new } = versions;
        let is_untouched = base.is_some_and(|base| is_same(own, base));
        match path {
            "Cargo.lock" if is_untouched && self.incoming.is_complete => Ok(new.to_vec()),
            "Cargo.lock" => Ok(merge::manifest::lock(own, new)),
            "Cargo.toml" => self.merge_top_manifest(versions),
            _ if is_untouched => Ok(new.to_vec()),
            _ => merge::file(versions, &|path| {
                let given = self.incoming.files.get(path).cloned();
                given.or_else(|| self.workspace.read(path).ok()?)
            }),
        }
    }

    /// The new kit does not build without the new manifest, so that wins where the two disagree.
    fn merge_top_manifest(&mut self, versions: Versions) -> Result<Vec<u8>, Clash> {
        let Versions { base, own, new, .. } = versions;
        let is_crate = |folder: &str| self.will_have(&format!("{folder}/Cargo.toml"));
        let (text, overruled) =
            merge::manifest::of_workspace(base.unwrap_or_default(), own, new, &is_crate)
                .ok_or_else(|| (Conflict::Unmerged, new.to_vec()))?;
        self.report.notes.extend(overruled.iter().map(|key| {
            format!(
                "`{key}` in Cargo.toml is now the starter's; set it again if you need your value"
            )
        }));
        Ok(text.into_bytes())
    }

    /// Cargo refuses a workspace in which two crates have one name.
    fn check_names_of_crates(&mut self) {
        let name_in = |content: &[u8]| {
            Some(text::document(content)?.get("package")?.get("name")?.as_str()?.to_owned())
        };
        for folder in self.crates_of_the_kit() {
            let name = folder.rsplit('/').next().unwrap_or(folder);
            let own = self.workspace.read(&format!("{name}/Cargo.toml")).ok().flatten();
            if own.and_then(|own| name_in(&own)).as_deref() == Some(name) {
                self.report.notes.push(format!(
                    "the kit now has a crate `{name}`, as you do, and Cargo refuses that; call yours \
                     `my-{name}` in {name}/Cargo.toml, and add `package = \"my-{name}\"` where you depend on it"
                ));
            }
        }
    }

    fn will_have(&self, path: &str) -> bool {
        self.changes.get(path).map_or_else(|| self.workspace.has(path), Option::is_some)
    }

    fn change(&mut self, path: &str, old: Option<Vec<u8>>, new: Option<Vec<u8>>) {
        self.backup.extend(old.map(|old| (path.to_owned(), old)));
        self.changes.insert(path.to_owned(), new);
    }
}
