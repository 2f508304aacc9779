//! Taking crates out of the student's workspace, with the student's own crates that they depend on.
//!
//! A manifest that leaves here inherits nothing from the student's workspace, and the `path` of each
//! dependency is a folder of the workspace that will be built.

use std::collections::BTreeMap;

use anyhow::Result;
use toml::{Table, Value};

use super::crates::{self, MAX_CRATE_BYTES};
use super::listing::Listing;
use crate::files::{self, Files, is_within};
use crate::manifests::{self, at, long_form};
use crate::starter::{KIT, Starter};

/// The files of each crate by its place in the workspace that is built. `places` has the place of
/// each of the submission's folders that holds a crate of the course.
pub fn gather(
    listing: &mut Listing,
    starter: &Starter,
    places: BTreeMap<String, String>,
) -> Result<BTreeMap<String, Files>> {
    let waiting = places.keys().cloned().collect();
    let mut mover = Mover { listing, starter, places, waiting };
    let mut manifests = BTreeMap::new();
    while let Some(folder) = mover.waiting.pop() {
        manifests.extend(mover.standalone_manifest(&folder).map(|manifest| (folder, manifest)));
    }
    let (places, mut budget, mut found) = (mover.places, MAX_CRATE_BYTES, BTreeMap::new());
    for (folder, place) in &places {
        let inner = places.keys().map(String::as_str);
        let inner: Vec<&str> = inner.filter(|o| o != folder && is_within(o, folder)).collect();
        let mut crate_files = crates::read(listing, folder, &inner, &mut budget)?;
        if let Some(manifest) = manifests.get(folder) {
            crate_files.insert("Cargo.toml".to_owned(), toml::to_string(manifest)?.into_bytes());
        }
        found.insert(place.clone(), crate_files);
    }
    Ok(found)
}

struct Mover<'a> {
    listing: &'a Listing<'a>,
    starter: &'a Starter,
    places: BTreeMap<String, String>,
    /// The folders whose manifests are yet to be read.
    waiting: Vec<String>,
}

impl Mover<'_> {
    fn standalone_manifest(&mut self, folder: &str) -> Option<Table> {
        let mut manifest = self.listing.manifest(folder)?;
        let (root, workspace) = self.listing.workspace_above(folder).unwrap_or_default();
        for (key, value) in manifest.get_mut("package")?.as_table_mut()? {
            if let Some(inherited) = at(&workspace, &["workspace", "package", key])
                && value.get("workspace").is_some()
            {
                *value = inherited.clone();
            }
        }
        manifests::change_dependencies(&mut manifest, |name, own| {
            let inherited = at(&workspace, &["workspace", "dependencies", name]);
            let (mut entry, from) = match inherited.filter(|_| own.contains_key("workspace")) {
                Some(inherited) => (merged(long_form(inherited), &own), root),
                None => (own, folder),
            };
            if let Some(path) = entry.remove("path") {
                let place = path.as_str().and_then(|path| self.place_of(from, path, folder));
                entry.extend(place.map(|place| ("path".to_owned(), place.into())));
            }
            Some(entry)
        });
        Some(manifest)
    }

    /// The place of the crate at `path` from the folder `from`, which the crate in `user` needs.
    fn place_of(&mut self, from: &str, path: &str, user: &str) -> Option<String> {
        let wanted = files::follow(from, path)?.to_lowercase();
        // On macOS and Windows, `../util` finds `Util/`.
        let folders = self.listing.files.keys().filter_map(|p| p.strip_suffix("/Cargo.toml"));
        let folders = folders.filter(|folder| folder.to_lowercase() == wanted);
        let folder =
            folders.max_by_key(|found| files::follow(from, path).as_deref() == Some(found))?;
        if let Some(place) = self.places.get(folder) {
            return Some(place.clone());
        }
        let manifest = self.listing.manifest(folder)?;
        let name = manifests::package_name(&manifest)?;
        let is_it =
            |member: &&str| *member == name || is_within(member, KIT) && folder.ends_with(member);
        if let Some(given) = self.starter.members().find(is_it) {
            return Some(given.to_owned());
        }
        let place = self.free_place(folder, user);
        self.places.insert(folder.to_owned(), place.clone());
        self.waiting.push(folder.to_owned());
        Some(place)
    }

    /// The same path from the crate in `user` as in the submission, so that the compiler's messages
    /// name the student's files. Where that is taken, any other.
    fn free_place(&self, folder: &str, user: &str) -> String {
        let (parts, user_parts) = (folder.split('/'), user.split('/').filter(|p| !p.is_empty()));
        let shared = parts.clone().zip(user_parts.clone()).take_while(|(a, b)| a == b).count();
        let way: Vec<&str> =
            user_parts.skip(shared).map(|_| "..").chain(parts.skip(shared)).collect();
        let is_free = |place: &String| {
            let given = self.starter.files.keys().map(String::as_str);
            let taken = given.chain(self.places.values().map(String::as_str));
            !["target", ".home", KIT].iter().any(|reserved| is_within(place, reserved))
                && !self.starter.files.keys().any(|file| is_within(place, file))
                && !taken.into_iter().any(|other| is_within(other, place))
        };
        let same = self.places.get(user).and_then(|from| files::follow(from, &way.join("/")));
        same.filter(is_free).unwrap_or_else(|| format!("own-crate-{}", self.places.len()))
    }
}

/// A crate may add features to what it inherits, and make it optional.
fn merged(mut inherited: Table, own: &Table) -> Table {
    let features = [&inherited, own].map(|entry| manifests::strings(entry.get("features")));
    let features: Vec<&str> = features.into_iter().flatten().collect();
    let features = Value::from(features);
    inherited.insert("features".to_owned(), features);
    inherited
        .extend(own.get_key_value("optional").map(|(key, value)| (key.clone(), value.clone())));
    inherited
}
