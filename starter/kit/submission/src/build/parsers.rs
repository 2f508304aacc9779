//! Given parsers. Where a grammar is no task, the starter has its parser ready-made, so that nobody
//! waits for lalrpop. Whoever changes such a grammar gets lalrpop all the same.

use toml::Table;

use crate::files::{self, Files, is_within};
use crate::manifests;
use crate::starter::{GENERATED, Starter};

/// Gives the crate at `place` the one of the course's two build scripts that suits its grammars.
/// A script of the student's own is left alone.
pub fn fit(starter: &Starter, place: &str, crate_files: &mut Files, manifest: &mut Table) {
    let versions = [&starter.files, &starter.earlier_parsers];
    let is_made = |path: &str| path == "build.rs" || is_within(path, GENERATED);
    let is_the_courses = |script: &Vec<u8>| {
        let mut ready = versions.iter().filter_map(|it| it.get(&files::join(place, "build.rs")));
        script == starter.lalrpop_script.as_bytes() || ready.any(|ready| ready == script)
    };
    if !files::below(&starter.files, place).any(|(path, _)| is_within(path, GENERATED))
        || !crate_files.get("build.rs").is_some_and(is_the_courses)
    {
        return;
    }
    let has_its_grammars = |version: &&Files| {
        grammars(version, place).next().is_some()
            && grammars(crate_files, "").eq(grammars(version, place))
    };
    let mut lalrpop = Table::from_iter([("workspace".to_owned(), true.into())]);
    if let Some(version) = versions.into_iter().find(has_its_grammars) {
        let made = files::below(version, place).filter(|(path, _)| is_made(path));
        crate_files.extend(made.map(|(path, content)| (path.to_owned(), content.clone())));
        lalrpop.insert("optional".to_owned(), true.into());
    } else {
        crate_files.insert("build.rs".to_owned(), starter.lalrpop_script.clone().into_bytes());
    }
    // The student may have switched lalrpop on, by the feature of that name.
    let features = manifest.get_mut("features").and_then(toml::Value::as_table_mut);
    for enables in features.into_iter().flatten().filter_map(|(_, list)| list.as_array_mut()) {
        enables.retain(|entry| !entry.as_str().is_some_and(|name| name.ends_with("lalrpop")));
    }
    if let Some(dependencies) = manifests::table_in(manifest, "build-dependencies") {
        dependencies.insert("lalrpop".to_owned(), lalrpop.into());
    }
}

fn grammars<'f>(all: &'f Files, place: &str) -> impl Iterator<Item = (&'f str, &'f Vec<u8>)> {
    files::below(all, &files::join(place, "src")).filter(|(path, _)| path.ends_with(".lalrpop"))
}
