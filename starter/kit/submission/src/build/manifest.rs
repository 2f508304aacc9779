//! Fitting a student's manifest to the course's workspace.
//!
//! Only what describes the crate itself is kept. Versions of dependencies and profiles are the
//! course's. Whatever is left out must not break a build that does not need it.

use std::collections::BTreeSet;

use engine::harmless;
use toml::{Table, Value};

use crate::files::Files;
use crate::intake::Submission;
use crate::manifests::{self, DEPENDENCY_TABLES, at, long_form, strings};
use crate::starter::{Assignment, Starter};

/// Fits the manifests of one build.
pub struct Fitter<'a> {
    starter: &'a Starter,
    submission: &'a Submission,
    tool: &'a str,
    /// The starter's `[workspace.dependencies]`.
    offered: Table,
    only_the_courses_features: bool,
    pub has_own_features: bool,
    pub warnings: Vec<String>,
}

/// What became of the dependencies of one crate, by name.
#[derive(Default)]
struct Dependencies {
    kept: BTreeSet<String>,
    refused: BTreeSet<String>,
    with_own_features: BTreeSet<String>,
    /// The folders of those that are in the workspace.
    places: Vec<String>,
}

impl<'a> Fitter<'a> {
    pub fn new(
        starter: &'a Starter,
        submission: &'a Submission,
        assignment: &'a Assignment,
        only_the_courses_features: bool,
    ) -> Self {
        let workspace = starter.manifest("");
        let offered = at(&workspace, &["workspace", "dependencies"]).and_then(Value::as_table);
        Fitter {
            starter,
            submission,
            tool: &assignment.tool,
            offered: offered.cloned().unwrap_or_default(),
            only_the_courses_features,
            has_own_features: false,
            warnings: Vec::new(),
        }
    }

    /// The manifest among `crate_files`. The starter's stands in for one that is not valid.
    pub fn manifest_of(&mut self, place: &str, crate_files: &Files) -> Table {
        let Some(own) = crate_files.get("Cargo.toml") else { return self.starter.manifest(place) };
        manifests::parse(own)
            .filter(|m| m.get("package").is_some_and(Value::is_table))
            .unwrap_or_else(|| {
                let warning = format!(
                    "{place}/Cargo.toml is not a valid manifest, so the starter's was used"
                );
                self.warnings.push(warning);
                self.starter.manifest(place)
            })
    }

    /// Fits the manifest of the crate at `place`, and gives the folders of those that it depends on.
    pub fn fit(&mut self, place: &str, manifest: &mut Table, crate_files: &Files) -> Vec<String> {
        let own_keys = ["package", "lib", "bin", "features", "target"];
        manifest.retain(|key, _| own_keys.contains(&key) || DEPENDENCY_TABLES.contains(&key));
        for platform in manifests::platforms(manifest) {
            platform.retain(|key, _| DEPENDENCY_TABLES.contains(&key));
        }
        // Another assignment's executable may have been deleted.
        if let Some(bins) = manifest.get_mut("bin").and_then(Value::as_array_mut) {
            bins.retain(|bin| bin.get("name").and_then(Value::as_str) == Some(self.tool));
        }
        rename(manifest, self.package_at(place).as_deref(), crate_files.contains_key("src/lib.rs"));
        let mut found = Dependencies::default();
        manifests::change_dependencies(manifest, |name, own| {
            let fitted = self.dependency(place, name, own, &mut found);
            if fitted.is_some() { &mut found.kept } else { &mut found.refused }
                .insert(name.to_owned());
            fitted
        });
        prune_features(manifest, &found.kept);
        self.warn(place, &found);
        found.places
    }

    /// The name that the package at `place` must have: the course's for one of the starter's, and
    /// a new one for a crate of the student's that is called as one of the kit's is.
    fn package_at(&self, place: &str) -> Option<String> {
        let name_of = |member: &'a str| member.rsplit('/').next().unwrap_or(member);
        if let Some(member) = self.starter.members().find(|member| *member == place) {
            return Some(name_of(member).to_owned());
        }
        let manifest = manifests::parse(self.submission.crates.get(place)?.get("Cargo.toml")?)?;
        let own = manifests::package_name(&manifest)?;
        self.starter.members().any(|member| name_of(member) == own).then(|| format!("own-{own}"))
    }

    /// The entry for the dependency `name` of the crate at `user`, unless it cannot be had.
    fn dependency(
        &self,
        user: &str,
        name: &str,
        own: Table,
        found: &mut Dependencies,
    ) -> Option<Table> {
        let text = |table: &Table, key| table.get(key).and_then(Value::as_str).map(str::to_owned);
        let package = text(&own, "package").unwrap_or(name.to_owned());
        let is_there = |place: &String| {
            self.submission.crates.contains_key(place) || self.package_at(place).is_some()
        };
        let mut entry = match text(&own, "path").filter(is_there) {
            Some(_) => own.clone(),
            None => long_form(self.offered.get(&package)?),
        };
        let package = if let Some(place) = text(&entry, "path") {
            entry.retain(|key, _| key == "default-features");
            entry.extend(own.get("features").map(|list| ("features".to_owned(), list.clone())));
            entry.insert(
                "path".to_owned(),
                format!("{}{place}", "../".repeat(user.split('/').count())).into(),
            );
            let package = self.package_at(&place).unwrap_or(package);
            found.places.push(place);
            package
        } else {
            let mut wanted = extra_features(&own, &entry);
            // Earlier starters ask for this. Alone it changes nothing, but takes long to build.
            if package == "lalrpop-util" && wanted == ["std"] {
                wanted.clear();
            }
            if !wanted.is_empty() {
                found.with_own_features.insert(name.to_owned());
            }
            if !self.only_the_courses_features {
                let all: Vec<&str> = strings(entry.get("features")).chain(wanted).collect();
                let all = Value::from(all);
                entry.insert("features".to_owned(), all);
            }
            package
        };
        entry.extend((package != name).then(|| ("package".to_owned(), package.into())));
        entry.extend(own.get("optional").map(|optional| ("optional".to_owned(), optional.clone())));
        Some(entry)
    }

    fn warn(&mut self, place: &str, found: &Dependencies) {
        let list = |names: &BTreeSet<String>| {
            harmless::short_line(names.iter().cloned().collect::<Vec<_>>().join(", ").as_bytes())
        };
        let place = harmless::short_line(place.as_bytes());
        if !found.refused.is_empty() {
            let offered: Vec<&str> = self.offered.keys().map(String::as_str).collect();
            self.warnings.push(format!(
                "{place} was built without {}, which the course does not offer; it offers {}, and \
                 crates of your own that you hand in",
                list(&found.refused),
                offered.join(", ")
            ));
        }
        self.has_own_features |= !found.with_own_features.is_empty();
        if self.only_the_courses_features && !found.with_own_features.is_empty() {
            self.warnings.push(format!(
                "{place} was built with the course's features of {}, since its own need more than \
                 the course offers",
                list(&found.with_own_features)
            ));
        }
    }
}

/// The features that `own` asks for and that the `offered` entry lacks.
fn extra_features<'t>(own: &'t Table, offered: &Table) -> Vec<&'t str> {
    let has_defaults = |entry: &Table| entry.get("default-features") != Some(&false.into());
    let adds_defaults = own.contains_key("version") && has_defaults(own) && !has_defaults(offered);
    let is_new = |feature: &&str| strings(offered.get("features")).all(|other| other != *feature);
    strings(own.get("features")).filter(is_new).chain(adds_defaults.then_some("default")).collect()
}

/// A package takes the course's `name`, if it has one. Its library keeps the name by which the
/// code knows it.
fn rename(manifest: &mut Table, name: Option<&str>, has_library: bool) -> Option<()> {
    let package = manifest.get_mut("package")?.as_table_mut()?;
    package.retain(|key, _| ["name", "description", "build", "version", "edition"].contains(&key));
    let name = name?;
    let own_name = package.insert("name".to_owned(), name.into())?.as_str()?.replace('-', "_");
    if own_name != name && (has_library || manifest.contains_key("lib")) {
        manifests::table_in(manifest, "lib")?.entry("name").or_insert(own_name.into());
    }
    Some(())
}

/// Cargo refuses a feature that names a dependency which is not there.
fn prune_features(manifest: &mut Table, dependencies: &BTreeSet<String>) {
    let Some(features) = manifest.get_mut("features").and_then(Value::as_table_mut) else { return };
    let own: BTreeSet<String> = features.keys().cloned().collect();
    for enables in features.iter_mut().filter_map(|(_, list)| list.as_array_mut()) {
        enables.retain(|entry| {
            let entry = entry.as_str().unwrap_or_default();
            own.contains(entry) || dependencies.contains(entry.trim_start_matches("dep:"))
        });
    }
}
